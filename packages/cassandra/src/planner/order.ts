// How much of a query's order the server gives.
import type { ParsedQuery, SortKey } from '../parsed.js'
import type { Column, Layout, Table } from '../table.js'
import type { Access } from './access.js'
import type { Listed } from './restrictions.js'
import type { Plan } from './types.js'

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

export function chooseOrder(
  table: Table,
  query: ParsedQuery,
  { layout, partition, isOnePartition, usesIndex }: Access,
  fixed: Plan['fixed']
): Pick<Plan, 'sort' | 'presorted' | 'orderBy'> {
  const isKeyed = partition.length > 0
  // Without `$sort`, pages follow the table's own order. Across listed partitions, a cursor must hold their keys for that.
  const isInId = ({ key }: Column): boolean => query.sort.some(({ field }) => field.key === key)
  const isOwnOrder =
    query.sort[0]?.implied &&
    (!isKeyed || isOnePartition || (layout === table.base && table.key.every(isInId)))
  const sort = isOwnOrder ? [] : query.sort.filter(({ field }) => !fixed.has(field.key))
  const [presorted, reversed] =
    isKeyed && !usesIndex ? presorting(layout, partition, fixed, sort, isOnePartition) : [0, false]
  const { column: leading, direction } = layout.clustering[0] ?? {}
  return {
    sort,
    presorted,
    orderBy: reversed ? ` ORDER BY ${leading!.cql} ${direction === 1 ? 'DESC' : 'ASC'}` : ''
  }
}
