import type { Field, ParsedQuery, SortKey } from '@rachis/adapter-commons'
import { ALWAYS, leavesOf } from '@rachis/adapter-commons/internal'
import type { Arm } from '../dialects/dialect.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { compileCondition } from './conditions.js'
import { directionOf, mayLackValue, orderTerms } from './order.js'
import { bind, join, sql, type Part, type Sql } from './sql.js'

/** Starts the names of the columns that a statement reads for the adapter's own use. */
export const EXTRA = 'rachis_'
export const TOTAL = 'rachis_total'
/** Starts the name of a column that is there for its type alone. */
const WITNESS = 'rachis:'

const LIMIT = bind(({ limit }) => limit)
const SKIP = bind(({ skip }) => skip)
const SKIP_AND_LIMIT = bind(({ skip = 0, limit = 0 }) => Math.min(skip + limit, Number.MAX_SAFE_INTEGER))

/** The limit of a first page, where the engine does better with it in the statement. Few such limits are in use. */
export function literalLimit({ dialect }: Table, { limit, skip }: ParsedQuery): string | undefined {
  return dialect.plansByLimit && skip === 0 && limit !== undefined && limit <= 1001
    ? String(limit)
    : undefined
}

/** Reads a column without loss, under the name `as`. */
export function output(
  table: Table,
  field: SqlField,
  ref: string = field.ref,
  as: string = field.key
): string {
  const expression =
    field.column && !table.settings.native ? table.dialect.output?.(field.column, ref) : undefined
  return expression || as !== field.key ? `${expression ?? ref} as ${table.quote(as)}` : ref
}

/** Every column. A star is preferred, as its result shows a column that a migration has added. */
export function allColumns(table: Table, qualified: boolean): string {
  if (!table.dialect.output) return qualified ? `${table.alias}.*` : '*'
  const fields = [...table.columns.values()]
  return fields
    .map((field) => output(table, field, qualified ? field.ref : table.quote(field.key)))
    .join(', ')
}

function selectedColumns(table: Table, selected: readonly Field[]): string {
  if (selected.length === 0) return allColumns(table, true)
  const fields = new Map(selected.map((field) => [field.key, field as SqlField]))
  return [...fields.values()].map((field) => output(table, field)).join(', ')
}

/**
 * For each column that a query names and does not return, a NULL of its type. The result then shows when a
 * migration has retyped it, and so outdated the query's operands.
 */
function witnesses(
  table: Table,
  { where, sort }: ParsedQuery,
  shown: readonly Field[],
  asNull: (ref: string) => string
): string[] {
  const named = [...leavesOf(where), ...sort].map(({ field }) => field?.key)
  return [...table.columns.values()].flatMap(({ key, ref, column }, index) =>
    column!.wireType !== undefined && named.includes(key) && !shown.some((field) => field.key === key)
      ? [`${asNull(ref)} as ${table.quote(`${WITNESS}${index}`)}`]
      : []
  )
}

/** The columns from which a cursor takes its position. */
export function cursorColumns(table: Table, sort: readonly SortKey[]): string[] {
  return sort.map((key, index) => {
    const field = key.field as SqlField
    if (!field.exact) return output(table, field, field.ref, `${EXTRA}${index}`)
    return `${table.dialect.exact(field)} as ${table.quote(`${EXTRA}${index}`)}`
  })
}

export function whereClause(table: Table, query: ParsedQuery): Part {
  return query.where === ALWAYS ? '' : sql` where ${compileCondition({ table, args: query }, query.where)}`
}

export function orderAndPage(table: Table, query: ParsedQuery): Sql {
  const { sort, limit, skip } = query
  const order = sort.length > 0 ? sql` order by ${join(orderTerms(table, sort, query.where), ', ')}` : ''
  if (limit === undefined && skip === 0) return sql`${order}`
  return sql`${order} limit ${limit === undefined ? table.dialect.noLimit : (literalLimit(table, query) ?? LIMIT)}${skip > 0 ? sql` offset ${SKIP}` : ''}`
}

/** The first rows of each arm. Sorting those few again gives the page. */
function unionOfArms(table: Table, query: ParsedQuery, arms: readonly Arm[]): Sql {
  const [first, ...rest] = query.sort as [SortKey, ...SortKey[]]
  const { ref } = first.field as SqlField
  const literal = literalLimit(table, query)
  const size = literal === undefined ? SKIP_AND_LIMIT : sql`${literal}`
  const selects = arms.map(({ form, where, order }) => {
    const conditions = compileCondition({ table, args: query, arm: { ref, form } }, query.where)
    const terms = [
      ...(order ? [sql`${order} ${directionOf(first)}`] : []),
      ...orderTerms(table, rest, query.where)
    ]
    const orderBy = terms.length > 0 ? sql` order by ${join(terms, ', ')}` : ''
    const arm = sql`select * from ${table.from} where ${where(conditions, size)}${orderBy}`
    return sql`select * from (${arm} limit ${size}) as ${table.alias}`
  })
  return sql`(${join(selects, ' union all ')}) as ${table.alias}`
}

function armsOf({ dialect, settings, from }: Table, { sort, limit, where }: ParsedQuery): Arm[] | undefined {
  const [first] = sort
  if (!first || first.implied || limit === undefined || settings.native) return undefined
  const field = first.field as SqlField
  return dialect.arms?.(field, first.direction, from, mayLackValue(field, where))
}

export type SelectMode = 'plain' | 'counted' | 'cursor' | 'lock' | 'lock keys'

export function compileSelect(table: Table, query: ParsedQuery, mode: SelectMode): Sql {
  const locks = mode === 'lock' || mode === 'lock keys'
  const selected = mode !== 'lock' && query.select?.keep ? query.select.fields : []
  const columns = [
    selectedColumns(table, selected),
    ...(selected.length > 0
      ? witnesses(table, query, selected, (ref) => `case when 1 = 0 then ${ref} end`)
      : []),
    ...(mode === 'cursor' ? cursorColumns(table, query.sort) : []),
    ...(mode === 'counted'
      ? [sql`(select count(*) from ${table.from}${whereClause(table, query)}) as ${TOTAL}`]
      : [])
  ]
  const arms = locks ? undefined : armsOf(table, query)
  const source = arms ? unionOfArms(table, query, arms) : sql`${table.from}${whereClause(table, query)}`
  return sql`select ${join(columns, ', ')} from ${source}${orderAndPage(table, query)}${locks ? lockClause(table) : ''}`
}

export function lockClause({ dialect }: Table): string {
  return dialect.locks === 'none' ? '' : ' for update'
}

export function compileCount(table: Table, query: ParsedQuery): Sql {
  const asNull = (ref: string): string => `(select ${ref} from ${table.from} where 1 = 0)`
  const columns = [`count(*) as ${TOTAL}`, ...witnesses(table, { ...query, sort: [] }, [], asNull)]
  return sql`select ${join(columns, ', ')} from ${table.from}${whereClause(table, query)}`
}
