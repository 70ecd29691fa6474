import { bind, sql } from '../compile/sql.js'
import type { Dialect, JsonDialect } from './dialect.js'
import { compareAtMilliseconds, isFinerThanOperands, spanOf, wallClockWriter } from './instants.js'
import { describeMysql, wireTypesOf } from './mysql-catalog.js'
import { compiled, jsonPath, likePattern, operand, SYMBOLS } from './standard.js'

/** A number with more digits than a double has. In quotes, MySQL would compare it as one. */
class Numeral {
  constructor(private readonly digits: string) {}

  toSqlString(): string {
    return this.digits
  }

  toString(): string {
    return this.digits
  }
}

const json: JsonDialect = {
  of: (column) => column,
  member: (value, key) => sql`json_extract(${value}, ${jsonPath(key)})`,
  // `$[0]` of anything but an array is the value itself.
  memberAt: (value, index) =>
    sql`json_extract(${value}, if(json_type(${value}) = 'ARRAY', ${jsonPath(index, true)}, ${jsonPath(index)}))`,
  typeOf: (value) => sql`json_type(${value})`,
  types: {
    null: "'NULL'",
    number: "'INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL'",
    string: "'STRING'",
    boolean: "'BOOLEAN'",
    object: "'OBJECT'",
    array: "'ARRAY'"
  },
  number: (value) => sql`(json_unquote(${value}) + 0e0)`,
  boolean: (value) => sql`(json_unquote(${value}) = 'true')`,
  // Even a binary collation ignores trailing spaces. UTF-8 bytes sort as their code points do.
  text: (value) => sql`cast(json_unquote(${value}) as binary)`,
  equals: (value, other) => sql`${value} = cast(${other} as json)`,
  parse: (text) => sql`json_extract(${text}, '$')`,
  fromNumber: (number) => sql`json_extract(concat(${number}), '$')`,
  length: (array) => sql`json_length(${array})`,
  // Named only in the FROM clause, the array would not keep MariaDB from reusing another row's answer.
  some: (array, test) =>
    sql`(select count(*) from json_table(${array}, '$[*]' columns (item json path '$')) as rachis_member
      where ${array} is not null and ${test('rachis_member.item')}) > 0`,
  set: (container, key, inArray, value) =>
    sql`json_set(${container}, ${jsonPath(key, inArray)}, json_extract(${value}, '$'))`,
  remove: (object, key) => sql`json_remove(${object}, ${jsonPath(key)})`,
  fail: (value) => sql`(select ${value} union all select null)`,
  failure: /Subquery returns more than 1 row/
}

export const mysql: Dialect = {
  ...compiled,
  capabilities: Object.freeze({ ...compiled.capabilities, zeroId: false }),

  async describe(catalog, table) {
    const { flavour, ...description } = await describeMysql(catalog, table)
    return { ...description, dialect: { mysql, mariaDb, mariaDbAsOracle }[flavour] }
  },
  wireTypes: wireTypesOf,

  // Under MariaDB's `sql_mode = ORACLE`, `begin` starts a block.
  begin: 'start transaction',
  locks: 'any',
  reportsWrites: true,
  upsert: 'on duplicate key',
  maxBindings: 65_535,
  // A quarter of the smallest default `max_allowed_packet`, as escaping can multiply a value's size.
  maxBytes: 1_000_000,
  noLimit: '18446744073709551615',
  decodes: ['boolean', 'json'],
  json,

  escapeMarks: (text) => text,

  encode(type, column, timezone) {
    if (type === 'integer' || type === 'decimal') {
      return (value) => (typeof value === 'string' ? new Numeral(value) : value)
    }
    const write = wallClockWriter(timezone)
    return (value) => {
      if (value instanceof Date) return write(value)
      if (typeof value !== 'number' && typeof value !== 'boolean') return value
      // Against a number, text counts as 0. Against text, a number column still compares as a number.
      return column ? Number(value) : String(Number(value))
    }
  },

  compare(subject, op, get) {
    if (isFinerThanOperands(subject)) return compareAtMilliseconds(subject, op, get)
    // A FLOAT has single precision, so it never equals the double 0.1.
    if (subject.field.column?.sqlType !== 'float') return compiled.compare(subject, op, get)
    return sql`${subject.sql} ${SYMBOLS[op]} cast(${operand(subject, get)} as float)`
  },

  // The driver spreads an array into a list.
  oneOf(subject, operands) {
    const single = subject.field.column?.sqlType === 'float'
    const list = bind((args) =>
      operands(args).map((value) => (single ? Math.fround(value as number) : subject.encode(value)))
    )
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
  // How MySQL itself types a statement's parameters is untested.
  canPrepare: () => false,
  // An ENUM sorts by its members' positions but compares as text, which would mislead a cursor.
  sortable: ({ ref, column }) => (column?.sqlType.startsWith('enum') ? `concat(${ref})` : ref),
  exact: ({ ref }) => `cast(${ref} as char)`
}

const mariaDb: Dialect = {
  ...mysql,
  // The binary protocol gives a FLOAT other digits, for one.
  canPrepare: (columns) =>
    columns.every(({ type, sqlType }) => type !== undefined && !/^(float|bit|time\b|year)/.test(sqlType)),
  updateAndRead: (update, select) =>
    sql`begin not atomic declare exit handler for sqlexception begin rollback; resignal; end; start transaction; ${update}; if row_count() > 0 then ${select}; end if; commit; end`,
  // Given NULL, its `json_equals` repeats the answer for the previous row.
  json: { ...json, equals: (value, other) => sql`json_equals(coalesce(${value}, 'null'), ${other})` }
}

/** Compound statements have another syntax there. */
const mariaDbAsOracle: Dialect = { ...mariaDb, updateAndRead: undefined }
