import type { FieldType } from '@rachis/adapter-commons'
import { chunks, parsePattern } from '@rachis/adapter-commons/kit'
import { bind, combine, constant, join, sql, SYMBOLS, type Getter, type Sql } from '../compile/sql.js'
import { wordsFor } from '../table/booleans.js'
import { asScalar } from '../table/fields.js'
import type { SqlField } from '../table/types.js'
import type { Dialect, Subject } from './dialect.js'

/** A pattern, in SQL, for JSON text with a number that JavaScript may not write back as it is. */
export const UNUSUAL_NUMERAL =
  "'[0-9.]{17}|[0-9]{16}|([.][0-9]*0|[0-9][eE][-+]{0,1}[0-9]+)[[:space:]]*([],}]|$)'"

export function operand({ encode, field }: Subject, get: Getter): Sql {
  return bind((args) => encode(get(args)), field.name)
}

export function nullTest({ ref, column }: SqlField, isNull: boolean): string {
  if (column?.composite) return `${ref} is ${isNull ? 'not ' : ''}distinct from null`
  return `${ref} is ${isNull ? '' : 'not '}null`
}

/** One step into JSON, in the path syntax of the SQL standard. */
export function jsonPath(key: string, inArray = false): Sql {
  return constant(inArray ? `$[${key}]` : `$.${JSON.stringify(key)}`)
}

/** The first and last of some dates, days or numbers. */
export function extremes<T extends Date | string | number>(values: readonly T[]): [T, T] {
  return values.reduce<[T, T]>(
    ([min, max], value) => [value < min ? value : min, value > max ? value : max],
    [values[0]!, values[0]!]
  )
}

/**
 * A `$like` pattern for `LIKE … ESCAPE '!'`. A backslash would depend on the server's settings.
 *
 * @param keeps Says which characters to keep. The others become `_`.
 */
export function likePattern(pattern: string, keeps: (char: string) => boolean = () => true): string {
  const spell = (char: string): string => (keeps(char) ? char.replace(/[%_!]/, '!$&') : '_')
  return parsePattern(pattern, false)
    .map((part) => (part === 'many' ? '%' : part === 'one' ? '_' : spell(part[0]!)))
    .join('')
}

/** Picks the first type whose pattern matches the engine's name for it. */
export function typeByName(
  names: readonly (readonly [RegExp, FieldType])[],
  name: string
): FieldType | undefined {
  return names.find(([pattern]) => pattern.test(name))?.[1]
}

/** For `Column.indexedAfter`, from the columns of each index. */
export function columnsBefore(indexes: readonly (readonly string[])[], name: string): string[][] {
  return indexes.filter((index) => index.includes(name)).map((index) => index.slice(0, index.indexOf(name)))
}

const TYPES = [
  [/^(bit|bool|boolean)$/, 'boolean'],
  [/^(tiny|small|big)?int(eger|\d)?$/, 'integer'],
  [/char|text|clob/, 'string'],
  [/float|real|double/, 'number'],
  [/^(datetime|timestamp)/, 'date']
] as const

/** Plain SQL through Knex's builders, for the clients without a dialect of their own. The others extend it. */
export const standard: Dialect = {
  capabilities: Object.freeze({
    transactions: true,
    atomicMulti: true,
    uniqueFields: true,
    compositeIds: true,
    json: false,
    objectEquality: false,
    arrayContains: false,
    zeroId: true,
    emptyId: true,
    replacingUpsert: false,
    relationFilters: true,
    relationWrites: false,
    relationSorts: false,
    aggregates: true
  }),

  async describe(catalog, table) {
    const columns = Object.entries(await catalog.columnInfo(table)).map(([name, { type, nullable }]) => {
      const sqlType = type.toLowerCase()
      return { name, sqlType, type: typeByName(TYPES, sqlType), nullable }
    })
    return columns.length > 0 ? { columns, keys: [], returning: [] } : undefined
  },

  needsBuilders: true,
  locks: 'plain',
  maxBindings: 2000,
  noLimit: 'all',
  decodes: ['boolean', 'integer'],

  escapeMarks: (text) => text.replaceAll('?', '\\?'),
  encode: () => (value) => value,
  refine: () => ({}),
  negate: (condition) => sql`case when ${condition} then 1 else 0 end = 0`,
  compare: (subject, op, get) => sql`${subject.sql} ${SYMBOLS[op]} ${operand(subject, get)}`,
  compareVerbatim: ({ ref, name }, op, { stored }) => sql`${ref} ${SYMBOLS[op]} ${bind(() => stored, name)}`,
  isBoolean: ({ ref, column }, value) =>
    column?.type === 'string' ? `${ref} in (${wordsFor(value)})` : `${ref} ${value ? '<>' : '='} 0`,

  oneOf(subject, operands, args) {
    const members = operands(args!).map((value) => operand(subject, () => value))
    // Oracle takes 1,000 members in a list.
    const lists = chunks(members, 1000).map((list) => sql`${subject.sql} in (${join(list, ', ')})`)
    return combine(lists, 'or')
  },

  like(subject, pattern, ignoreCase) {
    const spelt = bind((args) => likePattern(pattern(args)))
    return ignoreCase
      ? sql`lower(${subject.sql}) like lower(${spelt}) escape '!'`
      : sql`${subject.sql} like ${spelt} escape '!'`
  },

  increment: (field, amount) =>
    sql`coalesce(${field.ref}, 0) + ${bind((args) => field.encode(amount(args)))}`,
  defaultValue: () => 'default',
  defaultRow: 'default values',
  sortable: (field) => field.ref,
  asText: (ref) => ref,
  asDouble: (number) => `(${number} + 0e0)`,
  walk: ({ type, ref }) => (type === undefined ? { read: ref, convert: asScalar } : undefined),
  compareInWalk: (twin, op, get) =>
    sql`${twin.walk!.by ?? twin.ref} ${SYMBOLS[op]} ${bind((args) => twin.encode(get(args)), twin.name)}`
}

/** What SQLite, PostgreSQL and MySQL have in common. */
export const compiled: Dialect = {
  ...standard,
  capabilities: Object.freeze({
    ...standard.capabilities,
    json: true,
    objectEquality: true,
    arrayContains: true,
    replacingUpsert: true,
    relationWrites: true,
    relationSorts: true
  }),
  needsBuilders: false,
  begin: 'begin',
  negate: (condition) => sql`(${condition}) is not true`
}
