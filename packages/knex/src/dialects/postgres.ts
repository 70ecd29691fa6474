import { parsePattern, type PatternPart } from '@rachis/adapter-commons/kit'
import { bind, constant, sql } from '../compile/sql.js'
import { clockText, wallClockWriter } from './clocks.js'
import type { Dialect, Subject } from './dialect.js'
import { compareAtMilliseconds, isFinerThanOperands, spanOf } from './instants.js'
import { describePostgres, placeOf, wireTypesOf } from './postgres-catalog.js'
import { json } from './postgres-json.js'
import { postgresLookalikes, spelling } from './postgres-lookalikes.js'
import { refinePostgres, walkPostgres, WITHOUT_EQUALITY } from './postgres-values.js'
import { compiled, likePattern, nullTest, operand } from './standard.js'

function regex(part: PatternPart): string {
  if (typeof part === 'string') return part === 'many' ? '.*' : '.'
  return part.length > 1 ? `[${part.join('')}]` : part[0]!.replace(/[\\^$.|?*+()[\]{}]/, '\\$&')
}

/**
 * An untyped parameter takes the column's type, but a large operand would overflow an `integer`, and for a row
 * type or `regclass` the engine guesses wrong.
 */
function castOf({ type, field: { column, list } }: Pick<Subject, 'type' | 'field'>): string {
  if (!column || list) return ''
  if (column.type === undefined) return `::${compiled.escapeMarks(column.castType!)}`
  return (type === 'integer' || type === 'date' || type === 'day') && column.type === 'integer'
    ? '::bigint'
    : ''
}

function comparesAsText({ field }: Subject): boolean {
  return WITHOUT_EQUALITY.test(field.column?.sqlType ?? '') && !field.list
}

const ARRAY_TYPES = /^(bool|int[248]|float[48]|numeric|text|varchar|uuid|date|timestamp(tz)?|jsonb?)$/
const TEXT_TYPES = /^(text|varchar|bpchar|name)$/

export const postgres: Dialect = {
  ...compiled,
  describe: describePostgres,
  locate: placeOf,
  wireTypes: wireTypesOf,
  sameColumns: (table, { columnCount }) =>
    sql`(select relnatts from pg_catalog.pg_class where oid = to_regclass(${constant(table)})) = ${String(columnCount)}`,

  picksInWrite: true,
  upsert: 'on conflict',
  maxBindings: 65_535,
  plansByLimit: true,
  keepsPlans: true,
  readOnly: 'after begin',
  nullsHighest: true,
  decodes: [],
  listOperators: { $contains: '@>', $contained: '<@', $overlap: '&&' },
  json,
  spelling,

  encode(_type, column, timezone) {
    // Under `semantics: 'native'` the driver reads a day as its local midnight.
    const zone = column?.type === 'day' ? 'local' : column?.zoneless ? timezone : undefined
    const write = zone ? wallClockWriter(zone) : (date: Date) => clockText(date, 'Z')
    return (value) => (value instanceof Date && column ? write(value) : value)
  },

  refine: (field, settings) => ({ ...refinePostgres(field), ...postgresLookalikes(field, settings) }),

  compare(subject, op, get) {
    if (op === 'eq' && comparesAsText(subject))
      return sql`${subject.sql}::text = ${operand(subject, get)}${castOf(subject)}::text`
    if (op === 'eq' && subject.field.column?.list && subject.field.column.sqlType === 'json')
      return sql`${subject.sql}::jsonb[] = ${operand(subject, get)}::jsonb[]`
    if (isFinerThanOperands(subject)) return compareAtMilliseconds(subject, op, get)
    return sql`${compiled.compare(subject, op, get)}${castOf(subject)}`
  },

  oneOf(subject, operands) {
    const cast = castOf(subject) && `${castOf(subject)}[]${comparesAsText(subject) ? '::text[]' : ''}`
    const list = sql`any(${bind((args) => operands(args).map(subject.encode), subject.field.name)}${cast})`
    if (!isFinerThanOperands(subject))
      return sql`${subject.sql}${comparesAsText(subject) ? '::text' : ''} = ${list}`
    return sql`(${spanOf(subject, operands)} and date_trunc('milliseconds', ${subject.sql}) = ${list})`
  },

  like(subject, pattern, ignoreCase) {
    const isText = subject.field.json || TEXT_TYPES.test(subject.field.column?.sqlType ?? '')
    const text = isText ? subject.sql : sql`${subject.sql}::text`
    if (!ignoreCase) return sql`${text} like ${bind((args) => likePattern(pattern(args)))} escape '!'`
    // Beyond ASCII, ILIKE follows the collation, and "C" folds nothing. So the regex decides, and
    // ILIKE narrows the rows first, which a trigram index can serve.
    const foldsAlike = (char: string): boolean => char < '\x80' || char.toLowerCase() === char.toUpperCase()
    const loose = bind((args) => likePattern(pattern(args), foldsAlike))
    const strict = bind((args) => {
      const needed = ![...pattern(args)].every(foldsAlike)
      return needed ? `^${parsePattern(pattern(args), true).map(regex).join('')}$` : ''
    })
    return sql`(${text} ilike ${loose} escape '!' and ${text} ~ ${strict})`
  },
  nativeIlike: 'ilike',

  // The offset keeps the subquery from being merged, so the index is searched once for each range.
  inRanges(list, { ref, column }, { from, alias }, conditions) {
    const type = TEXT_TYPES.test(column!.sqlType) ? column!.sqlType : compiled.escapeMarks(column!.castType!)
    const [low, high] = [0, 1].map((end) => `(rachis_range.pair ->> ${end})::${type}`) as [string, string]
    return sql`unnest(array(select jsonb_array_elements(${list}::jsonb))) as rachis_range (pair) cross join lateral
      (select ${ref} from ${from} where ${ref} >= ${low} and ${ref} < ${high} and ${conditions} offset 0) as ${alias}`
  },

  arrayType: ({ sqlType, list }) =>
    list || !ARRAY_TYPES.test(sqlType) ? undefined : `pg_catalog.${sqlType}[]`,

  newKey: ({ defaultSql, castType }) => defaultSql && compiled.escapeMarks(`(${defaultSql})::${castType}`),

  asText: (ref) => `${ref}::text`,
  fingerprint: (ref) => `(${ref}::text collate "C")`,
  asDouble: (number) => `(${number})::float8`,
  asTime: ({ ref }) => `(date_part('epoch', ${ref}) * 1000)`,
  placeAmong(value, edges, isExact) {
    const type = isExact ? 'numeric' : 'float8'
    return sql`width_bucket(${value}::${type}, ${constant(edges)}::${type}[])`
  },
  walk: walkPostgres,
  compareInWalk: (twin, op, get) =>
    sql`${compiled.compareInWalk(twin, op, get)}${castOf({ type: undefined, field: twin })}`,

  // An index sorts nulls highest, so it cannot give them lowest in one pass.
  sortedParts: (field, _direction, _from, mayLackValue) =>
    mayLackValue && !field.json
      ? [
          { where: (conditions) => sql`${conditions} and ${nullTest(field, true)}`, order: undefined },
          { where: (conditions) => sql`${conditions} and ${nullTest(field, false)}`, order: field.ref }
        ]
      : undefined
}
