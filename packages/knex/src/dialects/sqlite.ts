import { parsePattern, type PatternPart, type RangeOperator } from '@rachis/adapter-commons/kit'
import { bind, constant, sql, SYMBOLS, type Args, type Getter, type Part, type Sql } from '../compile/sql.js'
import { wordsFor } from '../table/booleans.js'
import type { Dialect, JsonDialect, Subject } from './dialect.js'
import { describeSqlite } from './sqlite-catalog.js'
import { dateParts, normalised, sortKey, withinRanges } from './sqlite-dates.js'
import { equalsAsShown, memberAsJson } from './sqlite-json-equality.js'
import { withLastKeys } from './sqlite-keys.js'
import { spelling, sqliteLookalikes } from './sqlite-lookalikes.js'
import { emptyText, refineSqlite, walkSqlite } from './sqlite-values.js'
import { compiled, extremes, jsonPath } from './standard.js'

const MEMBER = memberAsJson('rachis_member')

/** Stands for bytes that are no JSON. It is no value that a caller could name. */
const BYTES = `'{"__proto__":0}'`

const json: JsonDialect = {
  // Text that is no JSON shows as a string.
  of: (column, paths, ref) =>
    withLastKeys(
      ref,
      `(case when typeof(${ref}) <> 'text' then ${column} when json_valid(${ref}) then ${ref} else json_quote(${ref}) end)`,
      paths
    ),
  // As text, a stored double would have only 15 digits.
  readable({ ref, column }) {
    const isJson = `json_valid(${ref}${column?.lacksJsonb ? '' : ', 9'})`
    return `(case typeof(${ref}) when 'real' then quote(${ref}) when 'blob' then iif(${isJson}, ${ref}, ${BYTES}) else ${ref} end)`
  },
  equals: equalsAsShown,
  comparesAsShown: true,
  once: (value, test) =>
    sql`(select ${test('rachis_once.item')} from (select ${value} as item) as rachis_once)`,
  member: (value, key) => sql`(${value} -> ${jsonPath(key)})`,
  memberAt: (value, index) =>
    sql`coalesce(${value} -> ${jsonPath(index, true)}, ${value} -> ${jsonPath(index)})`,
  item: (array, index) => sql`(${array} -> ${jsonPath(String(index), true)})`,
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
  largeSum(value, amount) {
    const sum = sql`(${value} ->> '$') + cast(${amount} as integer)`
    return sql`case when typeof(${sum}) = 'integer' then json(${sum}) end`
  },
  length: (array) => sql`json_array_length(${array})`,
  some: (array, test) =>
    sql`exists (select 1 from json_each(${array}) as rachis_member where ${test(MEMBER)})`,
  members: (array) => [sql`json_each(${array}) as rachis_member`, MEMBER],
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
function exactNumber(value: number | string): string {
  if (typeof value === 'string') return value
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
  if (type !== 'number' && type !== 'integer' && type !== 'decimal')
    return { member: 'value', write: (values) => JSON.stringify(values.map(encode)) }
  return {
    member: "iif(type = 'array', (value ->> 0) * pow(2, value ->> 1), value)",
    write: spelt(exactNumber)
  }
}

function subjectSql(subject: Subject): Part {
  return subject.field.forms ? normalised(subject.field) : subject.sql
}

function inDateRanges(
  subject: Pick<Subject, 'field' | 'form'>,
  test: Sql,
  op: 'eq' | RangeOperator,
  get: Getter
): Sql {
  return withinRanges(subject, test, op[0] === 'l' ? undefined : get, op[0] === 'g' ? undefined : get)
}

export const sqlite: Dialect = {
  ...compiled,
  describe: describeSqlite,
  schemaVersion: (catalog, { schema }) => `pragma ${catalog.quote(schema ?? 'main')}.schema_version`,

  inProcess: true,
  looselyTyped: true,
  // A deferred transaction that reads first fails, without waiting, when another process writes meanwhile.
  begin: 'begin immediate',
  locks: 'none',
  runsSubqueriesAsWritten: true,
  picksInWrite: true,
  returnsUnordered: true,
  upsert: 'on conflict',
  maxBindings: 32_766,
  inRanges: (list, { ref }, { from }, conditions) =>
    sql`json_each(${list}) as rachis_range cross join ${from}
      where ${ref} >= rachis_range.value ->> 0 and ${ref} < rachis_range.value ->> 1 and ${conditions}`,
  noLimit: '-1',
  plansByLimit: true,
  decodes: ['boolean', 'date', 'day', 'integer', 'decimal', 'uuid', 'json'],
  json,
  spelling,

  escapeMarks: (text) => text,
  encode: () => (value) => (typeof value === 'boolean' || value instanceof Date ? Number(value) : value),
  refine(field, settings) {
    const alsoAs = field.type === undefined || field.type === 'string' || field.json ? undefined : emptyText
    const refined = { ...field, alsoAs, ...refineSqlite(field, settings) }
    return { ...refined, ...sqliteLookalikes(refined, settings) }
  },

  compare(subject, op, get) {
    const test = compiled.compare({ ...subject, sql: subjectSql(subject) }, op, get)
    return subject.field.forms ? inDateRanges(subject, test, op, get) : test
  },

  // The plus takes away the cast's affinity, which would keep an index from being used.
  compareVerbatim: ({ ref, walk }, op, { stored, cast }) =>
    sql`${walk?.by ?? ref} ${SYMBOLS[op]} ${cast ? sql`+cast(${constant(stored)} as ${cast})` : constant(stored)}`,

  isBoolean({ ref, column }, value) {
    const listed = `${ref} in (${wordsFor(value)}, ${Number(value)}, x'0${Number(value)}')`
    return value && column?.type !== 'string'
      ? `(${listed} or ${ref} < 0 or ${ref} > 0 and ${ref} < '')`
      : listed
  },

  oneOf(subject, operands) {
    const { member, write } = listOf(subject)
    const test = sql`${subjectSql(subject)} in (select ${member} from json_each(${bind((args) => write(operands(args)))}))`
    if (!subject.field.forms) return test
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
  sortable: (field) => (field.forms ? sortKey(field) : field.ref),
  asTime: (field) => (field.type === 'day' ? `(unixepoch(${normalised(field)}) * 1000)` : normalised(field)),
  fingerprint: (ref) => `typeof(${ref}) || iif(typeof(${ref}) = 'real', quote(${ref}), hex(${ref}))`,
  walk: walkSqlite,

  compareInWalk(twin, op, get, form) {
    const test = compiled.compareInWalk(twin, op, get)
    // What is no date lies outside the ranges. Only at the ends of an index is a sample sure to see it.
    const { regular, indexed } = twin.column ?? {}
    return twin.forms && regular && indexed === 'first'
      ? inDateRanges({ field: twin, form }, test, op, get)
      : test
  },

  output({ type, lacksJsonb }, ref) {
    if (type === 'json' && !lacksJsonb)
      return `case when typeof(${ref}) = 'blob' and json_valid(${ref}, 8) then json(${ref}) else ${ref} end`
    // Both drivers read an integer as a double.
    return ['string', 'number', 'boolean', 'json'].includes(type!)
      ? undefined
      : `case when ${ref} between -9007199254740991 and 9007199254740991 or typeof(${ref}) <> 'integer' then ${ref} else cast(${ref} as text) end`
  },

  // The numbers of a regular column have one unit, and every number sorts before every text.
  sortsAsStoredIf: ({ type, forms, column, ref }, from) =>
    type === 'date' && forms && typeof forms.dates !== 'object' && column!.isSeekable && column!.regular
      ? `not exists (select 1 from ${from} where ${ref} >= '')`
      : undefined,

  sortedParts: (field, direction, from) =>
    field.forms && field.column!.indexed === 'first' && field.column!.regular
      ? dateParts(field, direction, from)
      : undefined
}
