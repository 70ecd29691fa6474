import type { RangeOperator } from '@rachis/adapter-commons/kit'
import { bind, constant, sql, SYMBOLS, type Getter, type Sql } from '../compile/sql.js'
import { retyped } from '../table/retyped.js'
import { wallClockReader, wallClockWriter } from './clocks.js'
import type { Dialect, Subject } from './dialect.js'
import { compareAtMilliseconds, isFinerThanOperands, spanOf } from './instants.js'
import { repeatsKey } from './mariadb-keys.js'
import { describeMysql, wireTypesOf } from './mysql-catalog.js'
import { json, mariaDbJson } from './mysql-json.js'
import { isShape, showsShape } from './mysql-shapes.js'
import {
  hasZeroDates,
  isLongKey,
  isZeroDate,
  Numeral,
  refineMysql,
  showsRounded,
  walkMysql
} from './mysql-values.js'
import { spellingBy } from './spellings.js'
import { compiled, extremes, likePattern } from './standard.js'

const { asDouble } = compiled
const spelling = spellingBy('regexp', {
  plain: (column) => `concat(${column})`,
  asDouble,
  toDouble: asDouble,
  toDecimal: (text) =>
    `if(abs(${asDouble(text)}) < 1e34, cast(${text} as decimal(65, 30)), sign(${asDouble(text)}) * 1${'0'.repeat(34)})`,
  daysSince1970: (day) => `datediff(${day}, '1970-01-01')`
})

/** With an exponent a number is a double, and not a decimal that would be compared to a few digits only. */
function double(value: number): Numeral {
  return new Numeral(Math.max(Math.min(value, Number.MAX_VALUE), -Number.MAX_VALUE).toExponential())
}

const MAX_RANGES = 200

/**
 * A FLOAT shows six digits, and has single precision. It equals the value that it shows, and the value from
 * which it was stored. The range around those is there for an index.
 */
function roundedOneOf(
  { sql: column, field }: Subject,
  operands: Getter<readonly unknown[]>,
  isList = false
): Sql {
  const { sqlType } = field.column!
  const round = sqlType.startsWith('float') ? Math.fround : Number
  const lastDigit = 10 ** -Number(/,(\d+)\)/.exec(sqlType)?.[1] ?? 44)
  const list = (each: (value: number) => number): Sql =>
    bind((args) => operands(args).map((value) => double(each(Number(value)))))
  const edge = (value: number, side: 1 | -1): Numeral =>
    double(value + side * (Math.abs(value) * 1e-5 + lastDigit))
  const bound = (end: 0 | 1): Sql =>
    bind((args) => edge(extremes(operands(args).map(Number))[end], end ? 1 : -1))
  // Bound as one piece of text, so that the statement is the same for lists of any length. It has only numbers.
  const eachRange = bind((args) => {
    const values = operands(args).map(Number)
    const ranges = values.map(
      (value) => `${field.ref} between ${edge(value, -1).toString()} and ${edge(value, 1).toString()}`
    )
    const text = values.length > 0 && values.length <= MAX_RANGES ? ranges.join(' or ') : '1'
    return { toSqlString: () => text }
  })
  return sql`(${column} between ${bound(0)} and ${bound(1)}${isList ? sql` and (${eachRange})` : ''}
    and (${column} + 0e0 in (${list(round)}) or cast(${column} as char) + 0e0 in (${list(Number)})))`
}

function compareRounded(subject: Subject, op: 'eq' | RangeOperator, get: Getter): Sql {
  const equals = roundedOneOf(subject, (args) => [get(args)])
  if (op === 'eq') return equals
  const beyond = sql`${subject.sql} ${op[0] === 'g' ? '>' : '<'} ${bind((args) => double(Number(get(args))))}`
  return op.endsWith('e') ? sql`(${beyond} or ${equals})` : sql`(${beyond} and not ${equals})`
}

/** As `to_seconds` counts them. */
const SECONDS_BEFORE_1970 = 62_167_219_200

const OUT_OF_SORT_MEMORY = 1038
/** MySQL takes this much only as far as it needs it. */
const LARGE_SORT = 'SET_VAR(sort_buffer_size = 268435456)'
/** Enough for the longest value that an index can hold. */
const WHOLE_KEYS = 'max_sort_length = 12288'

/** A select takes one comment with hints, right after its keyword. */
function withHint(select: string, hint: string): string {
  return select.replace(
    /^((?:\/\*.*?\*\/ )*\(?select )(?:\/\*\+ (.*?) \*\/ )?/is,
    (_all, start: string, others = '') => `${start}/*+ ${hint} ${others} */ `
  )
}

const refineOnBoth: Dialect['refine'] = (field, settings) => ({
  ...refineMysql(field, settings),
  ...retyped(field, spelling, settings)
})

export const mysql: Dialect = {
  ...compiled,
  capabilities: Object.freeze({ ...compiled.capabilities, zeroId: false }),

  async describe(catalog, table) {
    const { flavour, ...description } = await describeMysql(catalog, table)
    return { ...description, dialect: { mysql, mariaDb, mariaDbAsOracle }[flavour] }
  },
  locate: async (catalog) => String((await catalog.rows('select database() as name'))[0]!.name),
  wireTypes: wireTypesOf,

  // Under MariaDB's `sql_mode = ORACLE`, `begin` starts a block.
  begin: 'start transaction',
  readOnly: 'before begin',
  locks: 'any',
  shareLock: ' lock in share mode',
  copiesWrittenTable: true,
  reportsWrites: true,
  upsert: 'on duplicate key',
  maxBindings: 65_535,
  // A quarter of the smallest default `max_allowed_packet`, as escaping can multiply a value's size.
  maxBytes: 1_000_000,
  noLimit: '18446744073709551615',
  decodes: ['boolean', 'json'],
  json,
  spelling,

  escapeMarks: (text) => text,

  encode(type, column, timezone) {
    if (type === 'integer' || type === 'decimal' || type === 'number') {
      return (value) => (typeof value === 'string' ? new Numeral(value, column?.name) : value)
    }
    const write = wallClockWriter(timezone)
    return (value) => {
      if (value instanceof Date) return write(value)
      if (typeof value !== 'number' && typeof value !== 'boolean') return value
      // Against a number, text counts as 0. Against text, a number column still compares as a number.
      return column ? Number(value) : String(Number(value))
    }
  },

  refine(field, settings) {
    const refined = refineOnBoth(field, settings)
    const rewritesText = field.json && field.column!.type === 'string'
    return rewritesText
      ? { ...refined, keeping: { ...(refined.keeping ?? field.keeping), rewritesText } }
      : refined
  },

  remedy: (text, error) =>
    (error as { errno?: number }).errno === OUT_OF_SORT_MEMORY &&
    /^select /i.test(text) &&
    !text.includes(LARGE_SORT)
      ? withHint(text, LARGE_SORT)
      : undefined,

  compare(subject, op, get) {
    if (showsRounded(subject.field.column)) return compareRounded(subject, op, get)
    const test = (isFinerThanOperands(subject) ? compareAtMilliseconds : compiled.compare)(subject, op, get)
    return op[0] === 'l' && hasZeroDates(subject.field)
      ? sql`(${test} and not (${isZeroDate(subject.field)}))`
      : test
  },

  // A strict server refuses a date such as `2021-00-00` as an operand.
  compareVerbatim(field, op, value) {
    if (isShape(field.column)) return showsShape(field, JSON.parse(value.stored as string))
    const isDate = field.column?.type === 'date' || field.column?.type === 'day'
    return isDate && !wallClockReader('Z')(String(value.stored))
      ? sql`cast(${field.ref} as char) ${SYMBOLS[op]} ${constant(value.stored)}`
      : compiled.compareVerbatim(field, op, value)
  },

  showsNoValue: (field) => (hasZeroDates(field) ? isZeroDate(field) : undefined),

  // The driver spreads an array into a list.
  oneOf(subject, operands) {
    if (showsRounded(subject.field.column)) return roundedOneOf(subject, operands, true)
    const list = bind((args) => operands(args).map(subject.encode))
    if (!isFinerThanOperands(subject)) return sql`${subject.sql} in (${list})`
    const rounded = sql`${subject.sql} - interval (microsecond(${subject.sql}) % 1000) microsecond`
    return sql`(${spanOf(subject, operands)} and ${rounded} in (${list}))`
  },

  like(subject, pattern, ignoreCase) {
    const spelt = bind((args) => likePattern(pattern(args)))
    const text = sql`convert(${subject.sql} using utf8mb4)`
    if (ignoreCase) return sql`lower(${text}) collate utf8mb4_bin like lower(${spelt}) escape '!'`
    const strict = sql`${text} collate utf8mb4_bin like ${spelt} escape '!'`
    if (subject.field.column?.type !== 'string') return strict
    // The column's own collation may ignore case, but only a LIKE under it can use an index.
    const loose = bind((args) => likePattern(pattern(args), (char) => char < '\x80'))
    return sql`(${subject.sql} like ${loose} escape '!' and ${strict})`
  },
  nativeIlike: 'like',

  defaultRow: '() values ()',
  // MySQL fixes the types of a statement's parameters when it prepares it, and converts later values to those.
  canPrepare: () => false,
  burdensSort: ({ type, sqlType }) => type === 'json' || (type === undefined && !sqlType.startsWith('bit')),
  // ENUM and SET sort by their members' positions but compare as text, which would mislead a cursor.
  sortable: ({ ref, column }) => (/^(enum|set)\(/.test(column?.sqlType ?? '') ? `concat(${ref})` : ref),
  sortingWhole: (select, fields) =>
    fields.some(isLongKey) ? withHint(select, `SET_VAR(${WHOLE_KEYS})`) : select,
  asText: (ref) => `cast(${ref} as char)`,
  fingerprint: (ref) => `hex(cast(${ref} as binary))`,
  asTime: ({ ref }) => `((to_seconds(${ref}) - ${SECONDS_BEFORE_1970}) * 1000)`,
  walk: walkMysql
}

const mariaDb: Dialect = {
  ...mysql,
  remedy: undefined,
  burdensSort: undefined,
  refine(field, settings) {
    const refined = refineOnBoth(field, settings)
    const { keeping } = refined
    if (field.type !== 'json' || !keeping) return refined
    const doubt = `${keeping.doubt} or ${repeatsKey(`convert(${field.ref} using utf8mb4)`)}`
    return { ...refined, keeping: { ...keeping, doubt } }
  },
  sortingWhole: (select, fields) =>
    fields.some(isLongKey) ? `set statement ${WHOLE_KEYS} for ${select}` : select,
  // The binary protocol gives a FLOAT other digits, for one.
  canPrepare: (columns) =>
    columns.every(({ type, sqlType }) => type !== undefined && !/^(float|bit|time\b|year)/.test(sqlType)),
  updateAndRead: (update, select) =>
    sql`begin not atomic declare exit handler for sqlexception begin rollback; resignal; end; start transaction; ${update}; if row_count() > 0 then ${select}; end if; commit; end`,
  json: mariaDbJson
}

/** Compound statements have another syntax there. */
const mariaDbAsOracle: Dialect = { ...mariaDb, updateAndRead: undefined }
