import { parsePattern, type PatternPart } from '@rachis/adapter-commons/internal'
import { bind, sql, type Args, type Part } from '../compile/sql.js'
import type { Dialect, JsonDialect, Subject } from './dialect.js'
import { describeSqlite } from './sqlite-catalog.js'
import { dateArms, isMixed, normalised, withinRanges } from './sqlite-dates.js'
import { compiled, extremes, jsonPath } from './standard.js'

/** `json_each` gives SQL values. This is such a value as JSON again. */
const MEMBER = `(case rachis_member.type when 'text' then json_quote(rachis_member.value)
  when 'real' then quote(rachis_member.value) when 'true' then 'true' when 'false' then 'false'
  else rachis_member.value end)`

const json: JsonDialect = {
  of: (column) => column,
  member: (value, key) => sql`(${value} -> ${jsonPath(key)})`,
  memberAt: (value, index) =>
    sql`coalesce(${value} -> ${jsonPath(index, true)}, ${value} -> ${jsonPath(index)})`,
  typeOf: (value) => sql`json_type(${value})`,
  types: {
    null: "'null'",
    number: "'integer', 'real'",
    string: "'text'",
    boolean: "'true', 'false'",
    object: "'object'",
    array: "'array'"
  },
  number: (value) => sql`(${value} ->> '$')`,
  boolean: (value) => sql`(${value} ->> '$')`,
  text: (value) => sql`(${value} ->> '$')`,
  parse: (text) => sql`json(${text})`,
  // json_quote keeps only 15 digits of a fraction.
  fromNumber: (number) =>
    sql`json(iif(${number} = cast(${number} as integer), cast(${number} as integer), quote(${number})))`,
  length: (array) => sql`json_array_length(${array})`,
  some: (array, test) =>
    sql`exists (select 1 from json_each(${array}) as rachis_member where ${test(MEMBER)})`,
  set: (container, key, inArray, value) =>
    sql`json_set(${container}, ${jsonPath(key, inArray)}, json(${value}))`,
  remove: (object, key) => sql`json_remove(${object}, ${jsonPath(key)})`,
  fail: (value) => sql`json('!' || coalesce(${value}, ''))`,
  failure: /malformed JSON/
}

function glob(part: PatternPart): string {
  if (typeof part === 'string') return part === 'many' ? '*' : '?'
  return part.length > 1 || '*?['.includes(part[0]!) ? `[${part.join('')}]` : part[0]!
}

/** SQLite reads a very large or small number from text a bit off, so those travel as mantissa and exponent. */
function exactNumber(value: number): string {
  if (!String(value).includes('e')) return String(value)
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))) - 53, -1074)
  return `[${BigInt(value / 2 ** exponent)},${exponent}]`
}

/** A list as one JSON parameter, so that its length neither changes the statement nor meets a limit. */
function listOf({ type, encode }: Subject): {
  member: string
  write: (values: readonly unknown[]) => string
} {
  const spelt = (spell: (value: never) => string) => (values: readonly unknown[]) =>
    `[${values.map((value) => spell(encode(value) as never)).join()}]`
  if (type === 'binary')
    return { member: 'unhex(value)', write: spelt((bytes: Buffer) => `"${bytes.toString('hex')}"`) }
  if (type === 'integer' || type === 'decimal') return { member: 'value', write: spelt(String) }
  if (type !== 'number') return { member: 'value', write: (values) => JSON.stringify(values.map(encode)) }
  return {
    member: "iif(type = 'array', (value ->> 0) * pow(2, value ->> 1), value)",
    write: spelt(exactNumber)
  }
}

function subjectSql(subject: Subject): Part {
  return isMixed(subject.field) ? normalised(subject.field) : subject.sql
}

export const sqlite: Dialect = {
  ...compiled,
  capabilities: Object.freeze({ ...compiled.capabilities, objectEquality: false }),
  describe: describeSqlite,
  schemaVersion: (catalog, { schema }) => `pragma ${catalog.quote(schema ?? 'main')}.schema_version`,

  inProcess: true,
  // A deferred transaction that reads first fails, without waiting, when another process writes meanwhile.
  begin: 'begin immediate',
  locks: 'none',
  picksInWrite: true,
  returnsUnordered: true,
  upsert: 'on conflict',
  maxBindings: 32_766,
  noLimit: '-1',
  plansByLimit: true,
  decodes: ['boolean', 'date', 'day', 'integer', 'decimal', 'json'],
  json,

  escapeMarks: (text) => text,
  encode: () => (value) => (typeof value === 'boolean' || value instanceof Date ? Number(value) : value),

  compare(subject, op, get) {
    const test = compiled.compare({ ...subject, sql: subjectSql(subject) }, op, get)
    if (!isMixed(subject.field)) return test
    return withinRanges(subject, test, op[0] === 'l' ? undefined : get, op[0] === 'g' ? undefined : get)
  },

  oneOf(subject, operands) {
    const { member, write } = listOf(subject)
    const test = sql`${subjectSql(subject)} in (select ${member} from json_each(${bind((args) => write(operands(args)))}))`
    if (!isMixed(subject.field)) return test
    const bound = (end: 0 | 1) => (args: Args) => extremes(operands(args) as Date[])[end]
    return withinRanges(subject, test, bound(0), bound(1))
  },

  // LIKE ignores the case of ASCII, and only of ASCII. GLOB respects case, and its classes take any letter.
  like: (subject, pattern, ignoreCase) =>
    sql`${subject.sql} glob ${bind((args) => parsePattern(pattern(args), ignoreCase).map(glob).join(''))}`,
  nativeIlike: 'like',

  increment(field, amount) {
    if (field.type === 'integer') {
      // better-sqlite3 binds every number as a double. Past 64 bits a sum becomes one too, so that must fail.
      const sum = sql`coalesce(${field.ref}, 0) + cast(${bind(amount)} as integer)`
      return sql`case when typeof(${field.ref}) = 'integer' and typeof(${sum}) = 'real'
        then abs(-9223372036854775807 - (${field.ref} is not null)) else ${sum} end`
    }
    const sum = compiled.increment(field, amount)
    if (field.type !== 'decimal') return sum
    // A decimal is stored as a double, which holds 15 digits and noise after them.
    const scale = field.column?.scale
    return scale === undefined
      ? sql`cast(printf('%.15g', ${sum}) as real)`
      : sql`round(${sum}, ${String(scale)})`
  },

  defaultValue: (column) => column.defaultSql ?? 'null',
  sortable: (field) => (isMixed(field) ? normalised(field) : field.ref),

  // Both drivers read an integer as a double.
  output: ({ type }, ref) =>
    type === 'integer'
      ? `case when ${ref} between -9007199254740991 and 9007199254740991 then ${ref} else cast(${ref} as text) end`
      : undefined,

  arms: (field, direction, from) =>
    isMixed(field) && field.column?.indexed ? dateArms(field, direction, from) : undefined
}
