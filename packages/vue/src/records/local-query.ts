import { compileComparator, compileMatcher, parseInClient, type Row } from '@rachis/adapter-commons/live'
import type { LocalPage, LocalParams } from '../types.js'
import { asRow, type Model } from './model.js'
import type { Table } from './table.js'

/** Runs a query on the instances that the store has. Without `$sort`, they are in the order of their arrival. */
export function findIn(table: Table, params: LocalParams, forServer: readonly string[]): LocalPage<Model> {
  const query: Row = { ...params.query }
  for (const name of [...forServer, '$select', '$after', '$total']) delete query[name]
  const id = table.collection.records.idNames
  const parsed = parseInClient(query, { id })
  const [matches, compare] = [compileMatcher(parsed), compileComparator(parsed.sort)]
  const all = [...table.instances.values(), ...(params.temps ? table.temps.values() : [])]
  const data = all.filter((instance) => matches(asRow(instance)))
  if (query.$sort) data.sort((a, b) => compare(asRow(a), asRow(b)))
  const { skip, limit } = parsed
  return {
    total: data.length,
    limit: limit ?? 0,
    skip,
    data: data.slice(skip, limit === undefined ? limit : skip + limit)
  }
}
