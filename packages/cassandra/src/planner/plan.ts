import type { Filter, ParsedQuery, SortKey } from '@rachis/adapter-commons'
import { ALWAYS, chunks, NEVER } from '@rachis/adapter-commons/internal'
import { columnsIn } from '../conditions.js'
import type { Directives } from '../directives.js'
import { quote, type Column, type Layout, type Table } from '../table.js'
import { encode } from '../values.js'
import { listTerm, Restrictions, type Listed, type Term } from './restrictions.js'

/** One coordinator gathers every partition of a statement, so a long list is read in parts. */
const PARTITIONS_PER_STATEMENT = 250

export interface PlanInput {
  readonly table: Table
  /** The views that may be used, or a single layout that must be. */
  readonly layouts: readonly Layout[]
  readonly directives: Directives
  /** The query goes on with a read through an index, so it uses that within a partition too. */
  readonly prefersIndex?: boolean
}

export interface Plan {
  readonly layout: Layout
  readonly access: 'partition' | 'index' | 'scan'
  /** The WHERE clause of each statement. There is none when nothing can match. */
  readonly wheres: readonly Term[]
  readonly orderBy: string
  readonly allowFiltering: boolean
  /** The conditions that are left to the process. */
  readonly residual: Filter
  /** The order to deliver, without keys that are the same in every row. Empty for the table's own order. */
  readonly sort: readonly SortKey[]
  /** How many of those keys the rows arrive sorted by. */
  readonly presorted: number
  /** The columns to read. Absent for all, without functions. */
  readonly columns: readonly Column[] | undefined
  /** The key columns that are held to one value. */
  readonly fixed: ReadonlyMap<string, unknown>
}

function neededColumns({ table }: PlanInput, query: ParsedQuery): Column[] | undefined {
  const { select, sort } = query
  const named = [
    ...sort.map(({ field }) => field as Column),
    ...columnsIn(query),
    ...((select?.keep ? select.fields : []) as Column[])
  ]
  if (!select?.keep && named.every(({ definition }) => definition)) return undefined
  const all = [...(select?.keep ? table.key : table.columns.values()), ...named]
  return [...new Map(all.map((column) => [column.key, column])).values()]
}

function fits(
  layout: Layout,
  { table }: PlanInput,
  restrictions: Restrictions,
  needed: readonly Column[] | undefined
): boolean {
  if (!layout.partition.every((column) => restrictions.has(column, 'eq', 'in'))) return false
  // A view lacks the rows without a value in one of its keys, so the query must rule those out.
  const excludesNull = (column: Column): boolean =>
    column.required || restrictions.has(column, 'eq', 'in', 'lt', 'lte', 'gt', 'gte')
  const holds = ({ key }: Column): boolean => layout.columns?.includes(key) ?? true
  return (
    layout.clustering.every(({ column }) => excludesNull(column)) &&
    (needed ?? [...table.columns.values()]).every(holds)
  )
}

function clusteringTerms(layout: Layout, restrictions: Restrictions, lists: Listed[]): Term[] {
  for (const { column } of layout.clustering) {
    const listed = restrictions.takeList(column)
    if (!listed) return restrictions.takeRange(column)
    lists.push(listed)
  }
  return []
}

/** Several SAI indexes work together. Of any other kind, a statement can use one. */
function indexTerms({ indexes }: Table, restrictions: Restrictions): Term[] {
  const together = indexes
    .filter(({ kind }) => kind === 'sai')
    .flatMap((index) => restrictions.takeIndexed(index))
  for (const index of together.length > 0 ? [] : indexes) {
    const terms = restrictions.takeIndexed(index)
    if (terms.length > 0) return terms
  }
  return together
}

/** What the server can test row by row under ALLOW FILTERING. It takes no second kind of test on a column. */
function filteringTerms({ table }: PlanInput, layout: Layout, restrictions: Restrictions): Term[] {
  const isKey = (column: Column): boolean =>
    layout.partition.includes(column) || layout.clustering.some((key) => key.column === column)
  return [...table.columns.values()].flatMap((column) => {
    if (isKey(column) || table.indexes.some((index) => index.column === column)) return []
    if (column.type === undefined) return restrictions.takeContains(column, ['$contains', '$containsKey'])
    const equality = restrictions.takeEquality(column)
    return equality.length > 0 ? equality : restrictions.takeRange(column)
  })
}

function tokenTerms({ table: { base }, directives: { tokens = [] } }: PlanInput): Term[] {
  const [columns, marks] = [
    base.partition.map(({ cql }) => cql).join(', '),
    base.partition.map(() => '?').join(', ')
  ]
  return tokens.map(({ operator, values }) => ({
    cql: `token(${columns}) ${operator} token(${marks})`,
    params: base.partition.map(({ cqlType }, index) => encode(cqlType, values[index]))
  }))
}

function toWheres(partition: readonly Listed[], others: readonly Term[]): Term[] {
  const [first, ...rest] = partition
  const parts = first
    ? chunks(first.values, PARTITIONS_PER_STATEMENT).map((values) => [listTerm({ ...first, values })])
    : [[]]
  return parts.map((leading) => {
    const terms = [...leading, ...rest.map(listTerm), ...others]
    return {
      cql: terms.length > 0 ? ` WHERE ${terms.map(({ cql }) => cql).join(' AND ')}` : '',
      params: terms.flatMap(({ params }) => params)
    }
  })
}

/** How far rows arrive in the order of a sort, and whether they must be read backwards for it. */
function presorting(
  layout: Layout,
  partition: readonly Listed[],
  fixed: Plan['fixed'],
  sort: readonly SortKey[],
  canReverse: boolean
): [number, boolean] {
  // Listed partitions arrive in the order of their values, each in clustering order.
  const natural = [...partition.map(({ column }) => ({ column, direction: 1 })), ...layout.clustering].filter(
    ({ column }) => !fixed.has(column.key)
  )
  const reversed = canReverse && natural[0]?.direction !== sort[0]?.direction
  const agrees = ({ field, direction }: SortKey, at: number): boolean =>
    natural[at]?.column.key === field.key &&
    natural[at].column.cqlType.name !== 'inet' &&
    direction === (reversed ? -1 : 1) * natural[at].direction
  const count = sort.findIndex((key, at) => !agrees(key, at))
  const presorted = count < 0 ? sort.length : count
  return [presorted, reversed && presorted > 0]
}

/** Decides what CQL does for a query, and what is left to the process. It does no I/O. */
export function plan(input: PlanInput, query: ParsedQuery): Plan {
  const { table, layouts, directives } = input
  const restrictions = new Restrictions(query)
  const columns = neededColumns(input, query)
  const keyed = directives.tokens
    ? undefined
    : layouts.find((layout) => fits(layout, input, restrictions, columns))
  const layout = keyed ?? table.base

  // Cassandra refuses the empty text as a partition's whole key, so no row has it.
  const isStorable = (value: unknown): boolean => value !== '' || layout.partition.length > 1
  const partition = (keyed?.partition ?? [])
    .map((column) => restrictions.takeList(column)!)
    .map((listed) => ({ ...listed, values: listed.values.filter(isStorable) }))
  const isOnePartition = keyed !== undefined && partition.every(({ values }) => values.length === 1)
  const clustering: Listed[] = []
  const ranges = keyed ? clusteringTerms(layout, restrictions, clustering) : []
  // Within a partition an index would cost the order, and seldom save much. It serves where keys do not.
  const mayIndex =
    !keyed ||
    (input.prefersIndex && clustering.every(({ values }) => values.length === 1)) ||
    (isOnePartition &&
      layout === table.base &&
      clustering.length === 0 &&
      ranges.length === 0 &&
      layout.clustering.length > 0 &&
      !query.sort.some(({ implied }) => !implied))
  const indexed = mayIndex ? indexTerms(table, restrictions) : []
  const filtered = directives.allowFiltering ? filteringTerms(input, layout, restrictions) : []

  const lists = [...partition, ...clustering]
  const residual = restrictions.rest
  const isEmpty = residual.where === NEVER || lists.some(({ values }) => values.length === 0)
  const fixed = new Map(
    lists.filter(({ values }) => values.length === 1).map(({ column, values }) => [column.key, values[0]])
  )
  // Without `$sort`, pages follow the table's own order. Across listed partitions, a cursor must hold their keys for that.
  const isInId = ({ key }: Column): boolean => query.sort.some(({ field }) => field.key === key)
  const isOwnOrder =
    query.sort[0]?.implied && (!keyed || isOnePartition || (layout === table.base && table.key.every(isInId)))
  const sort = isOwnOrder ? [] : query.sort.filter(({ field }) => !fixed.has(field.key))
  const [presorted, reversed] =
    keyed && indexed.length === 0 ? presorting(layout, partition, fixed, sort, isOnePartition) : [0, false]
  const { column: leading, direction } = layout.clustering[0] ?? {}

  return {
    layout,
    access: keyed ? 'partition' : indexed.length > 0 ? 'index' : 'scan',
    wheres: isEmpty
      ? []
      : toWheres(partition, [
          ...clustering.map(listTerm),
          ...ranges,
          ...tokenTerms(input),
          ...indexed,
          ...filtered
        ]),
    orderBy: reversed ? ` ORDER BY ${leading!.cql} ${direction === 1 ? 'DESC' : 'ASC'}` : '',
    allowFiltering: filtered.length > 0,
    residual,
    sort,
    presorted,
    columns,
    fixed
  }
}

export function selectList(columns: readonly Column[] | undefined): string {
  return (
    columns?.map(({ cql, key, definition }) => (definition ? cql : `${cql} AS ${quote(key)}`)).join(', ') ??
    '*'
  )
}

export function isExact({ residual }: Plan): boolean {
  return residual.where === ALWAYS
}

/** @param limits What the server may cut off, per partition and in all. */
export function statementsOf(
  chosen: Plan,
  selected: string,
  limits: { perPartition?: number; rows?: number } = {}
): Term[] {
  const { perPartition, rows } = limits
  const ending = `${chosen.orderBy}${perPartition ? ' PER PARTITION LIMIT ?' : ''}${rows ? ' LIMIT ?' : ''}${chosen.allowFiltering ? ' ALLOW FILTERING' : ''}`
  return chosen.wheres.map(({ cql, params }) => ({
    cql: `SELECT ${selected} FROM ${chosen.layout.from}${cql}${ending}`,
    params: [
      ...params,
      ...(perPartition ? [perPartition] : []),
      ...(rows ? [Math.min(rows, 2 ** 31 - 1)] : [])
    ]
  }))
}
