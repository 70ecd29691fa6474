// The CQL of a plan.
import { chunks } from '@rachis/adapter-commons/kit'
import { quote, type Column } from '../table.js'
import { listTerm, type Listed, type Term } from './restrictions.js'
import type { Plan } from './types.js'

/** One coordinator gathers every partition of a statement, so a long list is read in parts. */
const PARTITIONS_PER_STATEMENT = 250

export function toWheres(partition: readonly Listed[], others: readonly Term[]): Term[] {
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

export function selectList(columns: readonly Column[] | undefined): string {
  return (
    columns?.map(({ cql, key, definition }) => (definition ? cql : `${cql} AS ${quote(key)}`)).join(', ') ??
    '*'
  )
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
