// The `matcher` and `sorter` that strategies of the app's own get in their options.
import type { Query } from '@feathersjs/feathers'
import { compileComparator, compileMatcher, parseQuery, type Untyped } from '@rachis/adapter-commons/live'
import type { Options } from './types.js'

/** Makes a test for records from a query, by the rules of the Rachis adapters. */
export function matcher(query: Query = {}): (record: Untyped) => boolean {
  return compileMatcher(parseQuery(query))
}

export function sorter(
  { $sort, $limit }: Query,
  { idField, dataField }: Required<Options>
): (result: Untyped) => Untyped {
  const compare = compileComparator(parseQuery({ $sort: $sort ?? { [idField]: 1 } }, { id: idField }).sort)
  return (result) => {
    const limit = Number(result.limit ?? $limit)
    const rows = [...(Array.isArray(result) ? result : result[dataField])]
      .sort(compare)
      .slice(0, limit >= 0 ? limit : undefined)
    return Array.isArray(result) ? rows : { ...result, [dataField]: rows }
  }
}
