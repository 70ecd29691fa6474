// The pages that were read, by `qid`, in the shape that feathers-vuex has.
import { fingerprint, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { PageInfo } from '@rachis/client'
import type { Pagination, QueryInfo } from './types.js'

/** A search box makes a query for each key press. */
const MOST_QUERIES = 100

export function describeQuery(query: Row, page: PageInfo | undefined): QueryInfo {
  const { $limit, $skip, ...queryParams } = query
  const pageParams = {
    $limit: page?.limit ?? ($limit as number),
    $skip: page?.skip ?? (($skip as number) || 0)
  }
  const ids = { queryId: fingerprint(queryParams), pageId: fingerprint(pageParams) }
  return { query, queryParams, pageParams, ...ids, total: page?.total, response: page, queriedAt: Date.now() }
}

export function emptyPagination(): Pagination {
  return { defaultLimit: null, defaultSkip: null } as Pagination
}

export function withPage(
  all: Pagination,
  qid: string,
  mostRecent: QueryInfo,
  ids: readonly unknown[]
): Pagination {
  const { query, queryId, queryParams, pageId, pageParams, queriedAt, total } = mostRecent
  const {
    [queryId]: pages,
    mostRecent: _earlier,
    ...others
  }: Untyped = Object.hasOwn(all, qid) ? all[qid] : {}
  const kept = Object.fromEntries(Object.entries(others).slice(1 - MOST_QUERIES))
  return {
    ...all,
    ...(query.$limit === undefined && { defaultLimit: pageParams.$limit }),
    ...(query.$skip === undefined && { defaultSkip: pageParams.$skip }),
    [qid]: {
      ...kept,
      mostRecent,
      [queryId]: { ...pages, total, queryParams, [pageId]: { pageParams, ids, queriedAt } }
    }
  } as Pagination
}
