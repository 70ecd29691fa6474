import { project, type Row } from '@rachis/adapter-commons'
import { ALWAYS, fieldReader, unsupported } from '@rachis/adapter-commons/kit'
import type { FindCursor, FindOptions } from 'mongodb'
import { byIdAlone, byIdInTurn, hasFallback } from './compile/by-id.js'
import { allOf, compileFilter, nearPath } from './compile/filter.js'
import { compilePipeline } from './compile/pipeline.js'
import { compileProjection, compileSort } from './compile/shape.js'
import { decode, type Context } from './context.js'
import type { ParsedQuery, RecordCall, Source } from './parsed.js'
import { checkWalkable, pathOf, toPosition } from './schema.js'
import { indexesOf } from './server.js'
import { sortsByFlatIndex } from './sort-plan.js'
import { readInStableOrder, sortsWhole, type Find } from './stable-sort.js'
import { TiedPage } from './tied-pages.js'

export function findCursor(
  { collection, driver }: Context,
  filter: Row,
  query: ParsedQuery,
  projection: Row | undefined
): FindCursor {
  const { sort, skip, limit } = query
  const options: FindOptions = Object.assign({}, driver)
  // Distance, or an order in `params.mongodb`, stands unless the query asks for another.
  const isOrdered = sort[0]?.implied && (driver.sort !== undefined || nearPath(filter) !== undefined)
  if (sort.length > 0 && !isOrdered) options.sort = compileSort(sort)
  if (projection) options.projection = projection
  if (skip > 0) options.skip = skip
  // The first batch is otherwise 101 documents, whatever the limit.
  if (limit !== undefined)
    Object.assign(options, { limit, batchSize: driver.batchSize ?? Math.min(limit + 1, 10_000) })
  return collection.find(filter, options)
}

/** The matches as the driver gives them, without the app's pipeline. They hold the sort fields too. */
async function readPlain(context: Context, filter: Row, query: ParsedQuery): Promise<Row[]> {
  const { sort, select } = query
  const projection = compileProjection(
    select,
    sort.map(({ field }) => field)
  )
  const find: Find = (where, order, skip, limit) =>
    findCursor(context, where, { ...query, sort: order, skip, limit }, projection).toArray()

  const breaksTies = sort.length > 1 && !sort[0]!.implied && sort.at(-1)!.implied
  const seesTies = !context.driver.collation && (projection !== undefined || !context.driver.projection)
  if (!breaksTies || !seesTies || sortsWhole(sort, await indexesOf(context.collection)))
    return find(filter, sort, query.skip, query.limit)
  const tied = new TiedPage(context.collection.namespace, query)
  return readInStableOrder(find, filter, query, tied, () => sortsByFlatIndex(context, filter, query))
}

export function aggregate(
  { collection, driver, pipeline }: Context,
  filter: Row,
  query: ParsedQuery,
  last: Row[] = []
): Promise<Row[]> {
  return collection.aggregate([...compilePipeline(pipeline!, filter, query), ...last], driver).toArray()
}

/** The matches as the driver gives them, through the app's pipeline if there is one. */
export async function read(context: Context, filter: Row, query: ParsedQuery): Promise<Row[]> {
  const { pipeline } = context
  if (!pipeline) return readPlain(context, filter, query)
  const isSortedPage = query.limit !== undefined && query.sort.length > 1 && !query.sort[0]!.implied
  if (!isSortedPage || pipeline.before.length > 0 || '$text' in filter)
    return aggregate(context, filter, query)
  // The page comes first in the pipeline, so it can be found through the sort's index.
  const page = await readPlain(context, filter, { ...query, select: { keep: true, fields: query.idFields } })
  // A record may have changed since, so it must meet the filter again.
  const onPage = allOf([filter, { _id: { $in: page.map(({ _id }) => _id) } }])
  return aggregate(context, onPage, { ...query, skip: 0 })
}

async function firstOf(context: Context, filters: readonly Row[], query: ParsedQuery): Promise<Row[]> {
  for (const filter of filters) {
    const found = await read(context, filter, { ...query, limit: 1 })
    if (found.length > 0) return found
  }
  return []
}

export async function get(context: Context, call: RecordCall): Promise<Row[]> {
  const { query } = call
  const filters = context.pipeline ? undefined : byIdAlone(call)
  if (!filters) return firstOf(context, hasFallback(call) ? byIdInTurn(call) : [compileFilter(query)], query)
  const projection = compileProjection(query.select)
  for (const filter of filters) {
    const document = await context.collection.findOne(
      filter,
      projection ? { ...context.driver, projection } : context.driver
    )
    if (document) return [document]
  }
  return []
}

export async function count(context: Context, query: ParsedQuery): Promise<number> {
  const { collection, driver, options } = context
  const filter = compileFilter(query)
  const needsOrder = context.pipeline?.after.some((stage) => '$limit' in stage || '$skip' in stage)
  const unpaged: ParsedQuery = { ...query, sort: needsOrder ? query.sort : [], skip: 0, limit: undefined }
  // `$near` works in no count, but a pipeline can turn it into `$geoNear`.
  const pipeline =
    context.pipeline ?? (nearPath(filter) === undefined ? undefined : { before: [], after: [] })
  if (pipeline) {
    const [row] = await aggregate({ ...context, pipeline }, filter, unpaged, [{ $count: 'total' }])
    return Number(row?.total ?? 0)
  }
  const estimates =
    options.useEstimatedDocumentCount && query.where === ALWAYS && !driver.session?.inTransaction()
  const { limit: _limit, skip: _skip, ...rest } = driver
  return estimates ? collection.estimatedDocumentCount(rest) : collection.countDocuments(filter, rest)
}

/** With a pipeline, `$select` has been applied at its place there, and later stages add what they like. */
export function select(context: Context, documents: Row[], query: ParsedQuery): Row[] {
  return context.pipeline ? documents : project(documents, query.select)
}

/** Refuses a full page from which a walk could not go on without a loss. */
async function checkWalk(context: Context, query: ParsedQuery, page: readonly Row[]): Promise<void> {
  for (const { field, direction } of query.sort) {
    for (const document of page) checkWalkable(field, document)
    // An empty array sorts below no value, where no later page would look.
    if (direction === 1 || page.every((document) => fieldReader(field)(document) != null)) continue
    const filter = allOf([compileFilter(query), { [pathOf(field)]: { $eq: [] } }])
    const [empty] = await read(context, filter, { ...query, sort: [], skip: 0, limit: 1 })
    if (empty) checkWalkable(field, empty)
  }
}

export function sourceOf(context: Context, forCursor: boolean): Source {
  if (forCursor && context.pipeline?.after.length)
    throw unsupported('$after with stages after the $feathers stage')
  // A cursor needs its sort values, so there the selection waits until they have been read.
  const reading = (query: ParsedQuery): ParsedQuery =>
    forCursor && context.pipeline ? { ...query, select: undefined } : query
  const readPage = (query: ParsedQuery): Promise<Row[]> => read(context, compileFilter(query), reading(query))
  return {
    async read(query) {
      const documents = await readPage(query)
      if (forCursor && documents.length === query.limit) await checkWalk(context, query, documents)
      return documents
    },
    count: (query) => count(context, query),
    // A session takes one operation at a time.
    readAndCount: async (query) =>
      context.driver.session
        ? [await readPage(query), await count(context, query)]
        : Promise.all([readPage(query), count(context, query)]),
    position: (document, { sort }) => sort.map(({ field }) => toPosition(field, document)),
    present: (documents, query) =>
      decode(context, forCursor ? project(documents, query.select) : select(context, documents, query))
  }
}
