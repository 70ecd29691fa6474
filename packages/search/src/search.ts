import type { Row } from '@rachis/adapter-commons'
import { chartOf } from './charts.js'
import type { Caller, Collection } from './collection.js'
import { facetOf, isFacet } from './facets.js'
import { readFilter, type Filter } from './filters.js'
import type { Page, Wanted } from './finds.js'
import type { Input } from './input.js'
import { joinerOf, picked } from './lookups.js'
import { requireVisible } from './visibility.js'

const MOST = { filters: 30, charts: 20, lookups: 10 }
const DEFAULT_PAGE_SIZE = 100
const REPLY_KEYS = ['results', 'resultsCount', 'charts', 'schema']

function checkKeys(parts: readonly Input[], reserved: readonly string[]): void {
  const taken = new Set(['__proto__', ...reserved])
  for (const part of parts) {
    if (taken.has(part.name('key'))) throw part.invalid("needs a 'key' that nothing else in the reply has")
    taken.add(part.name('key'))
  }
}

function pagingOf(collection: Collection, request: Input, maxResultSize: number): Wanted['paging'] {
  const most = Math.min(maxResultSize, collection.service.options?.paginate?.max || Infinity)
  const $limit = request.whole('pageSize', 0, most) ?? Math.min(DEFAULT_PAGE_SIZE, most)
  const $skip = ((request.whole('page', 1, 1e9) ?? 1) - 1) * $limit
  const [sortField, direction] = [
    request.text('sortField'),
    request.choice('sortDir', ['asc', 'desc'], 'desc')
  ]
  const $sort = sortField !== undefined && { [collection.listed(sortField)]: direction === 'asc' ? 1 : -1 }
  return { $limit, ...($skip > 0 && { $skip }), ...($sort && { $sort }) }
}

/** A hook may allow smaller pages than the service's options say. The pages are then counted in that size. */
async function pageOf(
  collection: Collection,
  conditions: readonly Row[],
  paging: Wanted['paging']
): Promise<Page> {
  const page = await collection.page(conditions, paging)
  const { $limit, $skip } = paging
  if (!$skip || !page.limit || page.limit < 0 || page.limit >= $limit) return page
  return collection.page(conditions, { ...paging, $limit: page.limit, $skip: ($skip / $limit) * page.limit })
}

/** Runs the parts of a search side by side. */
export async function search(caller: Caller, request: Input, maxResultSize: number): Promise<Row> {
  const collection = caller.collection(request.name('collection'))
  const paging = pagingOf(collection, request, maxResultSize)
  const include = request.names('include')
  const join = joinerOf(caller, request.objects('lookup', 'lookup', MOST.lookups))
  const charts = request.objects('charts', 'chart', MOST.charts)
  const filters = await Promise.all(
    request.objects('filters', 'filter', MOST.filters).map((input) => readFilter(collection, input))
  )
  const facets = filters.filter(isFacet)
  checkKeys(charts, [])
  checkKeys(
    facets.map(({ input }) => input),
    REPLY_KEYS
  )

  const conditionsBut = (own?: Filter): Row[] =>
    filters.flatMap((filter) => (filter !== own && filter.condition ? [filter.condition] : []))
  const tested = [
    ...filters.filter(({ condition }) => condition).map(({ field }) => field),
    ...Object.keys(paging.$sort ?? {})
  ]
  const keyed = (inputs: readonly Input[], results: Promise<unknown>[]): Promise<Row> =>
    Promise.all(results).then((all) =>
      Object.fromEntries(all.map((result, at) => [inputs[at]!.name('key'), result]))
    )
  const [page, options, rows] = await Promise.all([
    pageOf(collection, conditionsBut(), paging).then(async ({ data, total }) => ({
      data: await join(data),
      total
    })),
    keyed(
      facets.map(({ input }) => input),
      facets.map((facet) => facetOf(collection, conditionsBut(facet), facet))
    ),
    keyed(
      charts,
      charts.map((chart) => chartOf(collection, conditionsBut(), chart))
    ),
    ...tested.map((field) => requireVisible(collection, field))
  ])
  return {
    ...options,
    results: picked(page.data, include, collection.id),
    resultsCount: { _id: null, count: page.total },
    charts: rows
  }
}
