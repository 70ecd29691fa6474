import { ALWAYS, leavesOf } from '@rachis/adapter-commons/kit'
import type { SortedPart } from '../dialects/dialect.js'
import type { ParsedQuery, Selection, SortKey } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { compileCondition } from './conditions.js'
import { fromClause, sortsByRelated } from './joins.js'
import { sortsByMeaning } from './meaning.js'
import { directionOf, mayLackValue, orderTerms, sortedBy, sortingWhole } from './order.js'
import { bind, EXTRA, join, sql, type Part, type Sql } from './sql.js'

export const TOTAL = 'rachis_total'
/** Starts the name of a column that is there for its type alone. */
const TYPE_PROBE = 'rachis:'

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

/** The columns to read for a selection. None means all, which a star gives. */
function shownColumns({ columns }: Table, select: Selection | undefined): readonly SqlField[] {
  if (select?.keep) return select.fields
  // A star is preferred, as its result shows a column that a migration has added. It takes every privilege, though.
  const all = select ? [...columns.values()] : []
  if (!all.some(({ column }) => column!.unreadable || column!.partlyGranted)) return []
  const isOmitted = ({ key }: SqlField): boolean =>
    select!.fields.some((field) => field.key === key && field.path.length === 0)
  return all.filter((field) => !isOmitted(field) && !field.column!.hidden)
}

/** @param qualified RETURNING takes no table before a column on every engine. */
export function selectedColumns(table: Table, select: Selection | undefined, qualified = true): string {
  const shown = shownColumns(table, select)
  if (shown.length === 0 && !table.dialect.output) return qualified ? `${table.alias}.*` : '*'
  const fields = shown.length > 0 ? new Map(shown.map((field) => [field.key, field])) : table.columns
  return [...fields.values()]
    .map((field) => output(table, field, qualified ? field.ref : table.quote(field.key)))
    .join(', ')
}

/** The columns in a query's conditions and order. */
function namedIn({ columns }: Table, { where, sort }: ParsedQuery): SqlField[] {
  return [...leavesOf(where), ...sort].flatMap(({ field }) => columns.get(field?.key ?? '') ?? [])
}

/**
 * For each column that a query names and does not return, a NULL of its type. The result then shows when a
 * migration has retyped it, and so outdated the query's operands.
 */
function typeProbes(
  table: Table,
  query: ParsedQuery,
  shown: readonly SqlField[],
  asNull: (ref: string) => string
): string[] {
  const named = namedIn(table, query).map(({ key }) => key)
  return [...table.columns.values()].flatMap(({ key, ref, column }, index) =>
    column!.wireType !== undefined && named.includes(key) && !shown.some((field) => field.key === key)
      ? [`${asNull(ref)} as ${table.quote(`${TYPE_PROBE}${index}`)}`]
      : []
  )
}

/** The columns from which a cursor takes its position. */
export function cursorColumns(table: Table, sort: readonly SortKey[]): string[] {
  return sort.map((key, index) => {
    const field = key.field
    if (!field.exact) return output(table, field, field.ref, `${EXTRA}${index}`)
    return `${field.exact.walk!.read} as ${table.quote(`${EXTRA}${index}`)}`
  })
}

export function whereClause(table: Table, query: ParsedQuery): Part {
  return query.where === ALWAYS ? '' : sql` where ${compileCondition({ table, args: query }, query.where)}`
}

export function orderAndPage(table: Table, query: ParsedQuery, forCursor = false): Sql {
  const { sort, limit, skip } = query
  const order =
    sort.length > 0 ? sql` order by ${join(orderTerms(table, sort, query.where, forCursor), ', ')}` : ''
  if (limit === undefined && skip === 0) return sql`${order}`
  return sql`${order} limit ${limit === undefined ? table.dialect.noLimit : (literalLimit(table, query) ?? LIMIT)}${skip > 0 ? sql` offset ${SKIP}` : ''}`
}

/** The first rows of each part. Sorting those few again gives the page. */
function unionOfParts(
  table: Table,
  query: ParsedQuery,
  parts: readonly SortedPart[],
  shown: readonly SqlField[]
): Sql {
  const [first, ...rest] = query.sort as [SortKey, ...SortKey[]]
  const { ref } = first.field
  const literal = literalLimit(table, query)
  const size = literal === undefined ? SKIP_AND_LIMIT : sql`${literal}`
  const needed = shown.length > 0 ? [...shown, ...namedIn(table, query)] : []
  const columns = [...new Set(needed.map((field) => field.ref))].join(', ') || '*'
  const selects = parts.map(({ form, where, order }) => {
    const conditions = compileCondition({ table, args: query, part: { ref, form } }, query.where)
    const terms = [
      ...(order ? [sql`${order} ${directionOf(first)}`] : []),
      ...orderTerms(table, rest, query.where)
    ]
    const orderBy = terms.length > 0 ? sql` order by ${join(terms, ', ')}` : ''
    const part = sql`select ${columns} from ${table.from} where ${where(conditions, size)}${orderBy}`
    return sql`select * from (${part} limit ${size}) as ${table.alias}`
  })
  return sql`(${join(selects, ' union all ')}) as ${table.alias}`
}

function sortedPartsOf(
  { dialect, settings, from }: Table,
  { sort, limit, where }: ParsedQuery
): SortedPart[] | undefined {
  const [first] = sort
  if (!first || first.implied || limit === undefined || settings.native || sortsByMeaning(first))
    return undefined
  const field = first.field
  return dialect.sortedParts?.(field, first.direction, from, mayLackValue(field, where))
}

/** The test under which a page can be sorted by its first key as that is stored, if there is one. */
export function storedOrderTest(
  { dialect, settings, from }: Table,
  { sort, limit }: ParsedQuery
): string | undefined {
  const [first] = sort
  if (!first || first.implied || limit === undefined || settings.native || sortsByRelated(sort))
    return undefined
  return dialect.sortsAsStoredIf?.(first.field, from)
}

/** It gives no row when the test fails. As part of the statement, the test cannot be outdated by another write. */
function pageAsStored(table: Table, query: ParsedQuery): Sql {
  const [first, ...rest] = query.sort as [SortKey, ...SortKey[]]
  const terms = [`${first.field.ref} ${directionOf(first)}`, ...orderTerms(table, rest, query.where)]
  // Without the ranges for text, a condition on the same column is one range of its index.
  const conditions = compileCondition(
    { table, args: query, part: { ref: first.field.ref, form: 'number' } },
    query.where
  )
  const limit = sql`case when ${storedOrderTest(table, query)!} then ${literalLimit(table, query) ?? LIMIT} else 0 end`
  return sql`${table.from} where ${conditions} order by ${join(terms, ', ')} limit ${limit}${query.skip > 0 ? sql` offset ${SKIP}` : ''}`
}

/**
 * True when the rows without a value come last, and need a part of their own. Planning that part costs about as much
 * as the page, and few pages reach it.
 */
export function endsInPartWithoutValue(table: Table, query: ParsedQuery): boolean {
  const [first] = query.sort
  if (!table.dialect.nullsHighest || first?.direction !== -1 || sortsByRelated(query.sort)) return false
  return sortedPartsOf(table, query) !== undefined
}

function pageWithValue(table: Table, query: ParsedQuery): Sql {
  const [, ...rest] = query.sort
  const { where, order } = sortedPartsOf(table, query)!.at(-1)!
  const conditions = where(compileCondition({ table, args: query }, query.where), SKIP_AND_LIMIT)
  const terms = [`${order!} desc`, ...orderTerms(table, rest, query.where)]
  return sql`${table.from} where ${conditions} order by ${join(terms, ', ')} limit ${literalLimit(table, query) ?? LIMIT}${query.skip > 0 ? sql` offset ${SKIP}` : ''}`
}

/**
 * MySQL carries whole JSON values through a sort, and fails on large ones. So the page is found by its keys, and
 * the rows are joined to those afterwards. The last sort reads the keys alone.
 */
function keysThenRows(
  table: Table,
  query: ParsedQuery,
  shown: readonly SqlField[],
  forCursor: boolean
): Sql | undefined {
  const { dialect, description, columns } = table
  const read = shown.length > 0 ? shown : [...columns.values()]
  if (
    !dialect.burdensSort ||
    query.sort.length === 0 ||
    !read.some(({ column }) => dialect.burdensSort!(column!))
  )
    return undefined
  const key = description.keys.find(({ primary }) => primary)?.columns.map((name) => columns.get(name)!)
  if (!key || key.some(({ column }) => column!.unreadable) || query.sort.some(({ field }) => field.json))
    return undefined

  const terms = query.sort.flatMap((sorted) =>
    sortedBy(table, sorted, forCursor).map((term) => [term, directionOf(sorted)] as const)
  )
  const inner = [
    ...key.map(({ ref }, at) => `${ref} as k${at}`),
    ...terms.map(([term], at) => `${term} as s${at}`)
  ]
  // Without a limit, the subquery would be merged into the statement again.
  const page = sql`${orderAndPage(table, query, forCursor)}${query.limit === undefined && query.skip === 0 ? ` limit ${dialect.noLimit}` : ''}`
  const on = key.map(({ ref }, at) => `${ref} = rachis_page.k${at}`).join(' and ')
  const order = terms.map(([, direction], at) => `rachis_page.s${at} ${direction}`).join(', ')
  return sql`(select ${inner.join(', ')} from ${fromClause(table, query.sort)}${whereClause(table, query)}${page}) as rachis_page
    straight_join ${table.from} on ${on} order by ${order}`
}

export type SelectMode = 'plain' | 'counted' | 'cursor' | 'lock' | 'asStored' | 'countedWithValue'

export function compileSelect(table: Table, query: ParsedQuery, mode: SelectMode): Sql {
  const [locks, forCursor] = [mode === 'lock', mode === 'cursor']
  const shown = shownColumns(table, query.select)
  const columns = [
    selectedColumns(table, query.select),
    ...(shown.length > 0 ? typeProbes(table, query, shown, (ref) => `case when 1 = 0 then ${ref} end`) : []),
    ...(forCursor ? cursorColumns(table, query.sort) : []),
    ...(mode === 'counted' || mode === 'countedWithValue'
      ? [sql`(select count(*) from ${table.from}${whereClause(table, query)}) as ${TOTAL}`]
      : [])
  ]
  const isJoined = sortsByRelated(query.sort)
  const parts = locks || isJoined ? undefined : sortedPartsOf(table, query)
  const joined = locks || table.settings.native ? undefined : keysThenRows(table, query, shown, forCursor)
  const source = (): Sql =>
    parts
      ? unionOfParts(table, query, parts, shown)
      : sql`${fromClause(table, query.sort)}${whereClause(table, query)}`
  const rest =
    mode === 'asStored'
      ? pageAsStored(table, query)
      : mode === 'countedWithValue'
        ? pageWithValue(table, query)
        : (joined ?? sql`${source()}${orderAndPage(table, query, forCursor)}`)
  const { text, bindings } =
    sql`select ${join(columns, ', ')} from ${rest}${locks ? lockClause(table, isJoined) : ''}`
  return { text: sortingWhole(table, text, query.sort), bindings }
}

/** Locks a query's matches and reads these columns. A JSON column also comes as its text, under `EXTRA`. */
export function compileStored(table: Table, query: ParsedQuery, fields: readonly SqlField[]): Sql {
  const columns = fields.flatMap((field, at) => [
    output(table, field),
    ...(field.json ? [`${table.dialect.asText(field.ref)} as ${EXTRA}${at}`] : [])
  ])
  return sql`select ${columns.join(', ')} from ${table.from}${whereClause(table, query)}${lockClause(table)}`
}

/** @param isJoined PostgreSQL cannot lock the far side of an outer join. */
export function lockClause({ dialect, description, alias }: Table, isJoined = false): string {
  if (dialect.locks === 'none' || description.unlockable) return ''
  return isJoined && dialect.locks === 'plain' ? ` for update of ${alias}` : ' for update'
}

export function compileCount(table: Table, query: ParsedQuery): Sql {
  const asNull = (ref: string): string => `(select ${ref} from ${table.from} where 1 = 0)`
  const columns = [`count(*) as ${TOTAL}`, ...typeProbes(table, { ...query, sort: [] }, [], asNull)]
  return sql`select ${join(columns, ', ')} from ${table.from}${whereClause(table, query)}`
}
