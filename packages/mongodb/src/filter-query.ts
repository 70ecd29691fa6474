// A query in the two parts that `filterQuery` returns, and back, so that a subclass can change it on the way.
import type { PaginationParams, Query } from '@feathersjs/feathers'
import type { Row } from '@rachis/adapter-commons'
import { splitQuery } from '@rachis/adapter-commons/kit'
import type { AdapterId, NullableAdapterId } from './types.js'

interface SplitQuery {
  filters: Query
  query: Query
}

/** The conditions that `splitWithId` made for an id. The parser adds the id itself, in all its forms. */
const idConditions = new WeakSet<object>()

export function splitWithId(
  service: { readonly id: unknown; getObjectId(id: AdapterId): AdapterId },
  id: NullableAdapterId,
  given: unknown,
  paginate: PaginationParams | undefined
): SplitQuery {
  const { filters, query } = splitQuery(given, paginate)
  if (typeof service.id === 'string') {
    if (id !== null) {
      const condition = { [service.id]: service.getObjectId(id) }
      idConditions.add(condition)
      query.$and = [...((query.$and as Row[] | undefined) ?? []), condition]
    }
    if (query[service.id]) query[service.id] = service.getObjectId(query[service.id] as AdapterId)
  }
  return { filters, query }
}

export function joinQuery(
  { filters, query }: SplitQuery,
  given: unknown,
  paginate: PaginationParams | undefined
): Query {
  const { $limit, $after, $total } = splitQuery(given).reply
  const { $and, ...others } = query
  const conditions = Array.isArray($and)
    ? { ...others, $and: $and.filter((one) => !idConditions.has(one)) }
    : query
  // The page's default and cap are for `find` to apply, and must not reach a multi write.
  const isOwnLimit = filters.$limit !== splitQuery(given, paginate).filters.$limit
  return {
    ...conditions,
    ...filters,
    $skip: filters.$skip || undefined,
    $limit: isOwnLimit ? filters.$limit : $limit,
    $after,
    $total
  }
}
