// Which conditions the server applies: by keys, by an index, or row by row.
import type { Filter, ParsedQuery } from '../parsed.js'
import type { Column, Layout, Table } from '../table.js'
import { encode } from '../values.js'
import { Restrictions, type Listed, type Term } from './restrictions.js'
import type { PlanInput } from './types.js'

export interface Access {
  readonly layout: Layout
  /** The values of the partition key. Empty when the query does not give it. */
  readonly partition: readonly Listed[]
  readonly clustering: readonly Listed[]
  readonly isOnePartition: boolean
  /** The terms besides those for listed key values. */
  readonly terms: readonly Term[]
  readonly usesIndex: boolean
  readonly allowFiltering: boolean
  readonly residual: Filter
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

function partitionLists(layout: Layout, restrictions: Restrictions): Listed[] {
  // Cassandra refuses the empty text as a partition's whole key, so no row has it.
  const isStorable = (value: unknown): boolean => value !== '' || layout.partition.length > 1
  return layout.partition
    .map((column) => restrictions.takeList(column)!)
    .map((listed) => ({ ...listed, values: listed.values.filter(isStorable) }))
}

export function chooseAccess(
  input: PlanInput,
  query: ParsedQuery,
  columns: readonly Column[] | undefined
): Access {
  const { table, layouts, directives } = input
  const restrictions = new Restrictions(query)
  const keyed = directives.tokens
    ? undefined
    : layouts.find((layout) => fits(layout, input, restrictions, columns))
  const layout = keyed ?? table.base
  const partition = keyed ? partitionLists(keyed, restrictions) : []
  const isOnePartition = keyed !== undefined && partition.every(({ values }) => values.length === 1)
  const clustering: Listed[] = []
  const ranges = keyed ? clusteringTerms(layout, restrictions, clustering) : []

  // Within a partition an index would cost the order, and seldom save much. It serves where keys do not.
  const readsWholePartition =
    isOnePartition &&
    layout === table.base &&
    layout.clustering.length > 0 &&
    clustering.length + ranges.length === 0
  const mayIndex =
    !keyed ||
    (input.prefersIndex && clustering.every(({ values }) => values.length === 1)) ||
    (readsWholePartition && query.sort.every(({ implied }) => implied))
  const indexed = mayIndex ? indexTerms(table, restrictions) : []
  const filtered = directives.allowFiltering ? filteringTerms(input, layout, restrictions) : []
  return {
    layout,
    partition,
    clustering,
    isOnePartition,
    terms: [...ranges, ...tokenTerms(input), ...indexed, ...filtered],
    usesIndex: indexed.length > 0,
    allowFiltering: filtered.length > 0,
    residual: restrictions.rest
  }
}
