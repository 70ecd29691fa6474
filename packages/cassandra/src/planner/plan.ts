import { ALWAYS, NEVER } from '@rachis/adapter-commons/kit'
import { columnsIn } from '../conditions.js'
import type { ParsedQuery } from '../parsed.js'
import type { Column } from '../table.js'
import { chooseAccess } from './access.js'
import { chooseOrder } from './order.js'
import { listTerm } from './restrictions.js'
import { toWheres } from './statements.js'
import type { Plan, PlanInput } from './types.js'

function neededColumns({ table }: PlanInput, query: ParsedQuery): Column[] | undefined {
  const { select, sort } = query
  const named = [
    ...sort.map(({ field }) => field),
    ...columnsIn(query),
    ...((select?.keep ? select.fields : []) as Column[])
  ]
  if (!select?.keep && named.every(({ definition }) => definition)) return undefined
  const all = [...(select?.keep ? table.key : table.columns.values()), ...named]
  return [...new Map(all.map((column) => [column.key, column])).values()]
}

/** Decides what CQL does for a query, and what is left to the process. It does no I/O. */
export function plan(input: PlanInput, query: ParsedQuery): Plan {
  const columns = neededColumns(input, query)
  const access = chooseAccess(input, query, columns)
  const { layout, partition, clustering, allowFiltering, residual } = access
  const lists = [...partition, ...clustering]
  const isEmpty = residual.where === NEVER || lists.some(({ values }) => values.length === 0)
  const fixed = new Map(
    lists.filter(({ values }) => values.length === 1).map(({ column, values }) => [column.key, values[0]])
  )
  const order = chooseOrder(input.table, query, access, fixed)
  const isExact = residual.where === ALWAYS
  return {
    layout,
    access: partition.length > 0 ? 'partition' : access.usesIndex ? 'index' : 'scan',
    wheres: isEmpty ? [] : toWheres(partition, [...clustering.map(listTerm), ...access.terms]),
    allowFiltering,
    residual,
    columns,
    fixed,
    ...order,
    isExact,
    isReady: isExact && order.presorted === order.sort.length
  }
}
