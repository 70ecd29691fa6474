import type { Paginated, PaginationOptions, Query } from '@feathersjs/feathers'
import {
  Adapter,
  adapterError,
  findResult,
  parseCreate,
  parseFind,
  parseGet,
  parsePatch,
  parseQuery,
  parseRemove,
  parseUpdate,
  recordResult,
  type Capabilities,
  type ParsedQuery,
  type RecordCall,
  type Row
} from '@rachis/adapter-commons'
import {
  addPublicMethods,
  type AnyParams,
  type PageFor,
  type PagingParams,
  type PublicMethods,
  type Typed,
  type Untyped
} from '@rachis/adapter-commons/internal'
import { holdEventsOfClass } from '@rachis/adapter-commons/transactions'
import { ObjectId, type AggregationCursor, type Collection, type Document, type FindCursor } from 'mongodb'
import { patch, replace } from './actions.js'
import { compileFilter } from './compile/filter.js'
import { compilePipeline } from './compile/pipeline.js'
import { compileProjection } from './compile/shape.js'
import { decode, runCall, type Context } from './context.js'
import { create } from './create.js'
import { checkDriverVersion } from './driver.js'
import { errorHandler } from './errors.js'
import { joinQuery, splitQuery } from './filter-query.js'
import { count, findCursor, get, select, sourceOf } from './read.js'
import { schemaFor } from './schema.js'
import { capabilitiesOf, clientOf } from './server.js'
import { placingParams, transactions } from './transaction.js'
import type { AdapterId, MongoDBAdapterOptions, MongoDBAdapterParams, NullableAdapterId } from './types.js'
import { HEX_ID } from './values.js'
import { write } from './write.js'

type AnyAdapter = MongoDbAdapter<Untyped, Untyped, Untyped, Untyped>
type Params = MongoDBAdapterParams<Untyped>

const NO_STAGES = { before: [], after: [] }

/** The collection behind each promise of one, for what cannot wait: `capabilities` and events. */
const resolved = new WeakMap<object, Collection>()
/** The collection of each service's latest call, which covers a subclass's own `getModel`. */
const latest = new WeakMap<object, Collection>()

function knownCollection(service: AnyAdapter, params: Params): Collection | undefined {
  const { Model } = service.getOptions(params)
  return Model && !('then' in Model) ? Model : (resolved.get(Model) ?? latest.get(service))
}

/** Subclasses scope every call by overriding `filterQuery`, so then the conditions are what that returns. */
function scoped(service: AnyAdapter, id: unknown, params: Params): Params {
  if (service.filterQuery === MongoDbAdapter.prototype.filterQuery) return params
  const split = service.filterQuery(id as AdapterId, params)
  return { ...params, query: joinQuery(split, params.query, service.getOptions(params).paginate) }
}

async function run<T>(
  service: AnyAdapter,
  params: Params,
  writes: boolean,
  work: (context: Context) => Promise<T>
): Promise<T> {
  const options = service.getOptions(params)
  const collection = await Promise.resolve(service.getModel(params)).catch(errorHandler)
  if (typeof collection?.findOne !== 'function')
    throw adapterError('internal', "This service has no collection. Give it one as the option 'Model'")
  latest.set(service, collection)
  return runCall({ collection, options, schema: schemaFor(options) }, params, writes, work)
}

function parsed(service: AnyAdapter, params: Params): ParsedQuery {
  const options = service.getOptions(params)
  return parseQuery(scoped(service, null, params).query, options, schemaFor(options))
}

function reply<Result>(context: Context, call: RecordCall, documents: Row[]): Result {
  return recordResult<Result>(call, documents, (rows, query) => select(context, rows, query))
}

/** Keeps records in a MongoDB collection. It has no public methods; `MongoDBService` adds them. */
export class MongoDbAdapter<
  Result,
  Data = Partial<Result>,
  ServiceParams extends MongoDBAdapterParams<Untyped> = MongoDBAdapterParams,
  PatchData = Partial<Data>
> extends Adapter<Result, Data, ServiceParams, PatchData, MongoDBAdapterOptions, AdapterId> {
  constructor(options: MongoDBAdapterOptions) {
    if (!options) throw new Error('MongoDB options have to be provided')
    checkDriverVersion()
    super({ ...options, id: options.id ?? '_id' })
    const { Model } = options
    // A failure to connect is for the first call to report.
    if (Model && 'then' in Model)
      Model.then((collection) => resolved.set(Model, collection)).catch(() => undefined)
  }

  get capabilities(): Capabilities {
    return capabilitiesOf(knownCollection(this, {}), this.options.atomicMulti)
  }

  async getModel(params: ServiceParams = {} as ServiceParams): Promise<Collection<Untyped>> {
    return this.getOptions(params).Model
  }

  /** The ObjectId that a hex string stands for as an `_id`. Any other id stays as it is. */
  getObjectId(id: AdapterId): AdapterId {
    const { disableObjectify, fields } = this.options
    const converts = !disableObjectify && this.id === '_id' && fields?._id !== 'string'
    return converts && typeof id === 'string' && HEX_ID.test(id) ? new ObjectId(id) : id
  }

  /** Splits a query into its conditions, with the id among them, and the keys that shape the reply. */
  filterQuery(id: NullableAdapterId, params: ServiceParams): { filters: Query; query: Query } {
    return splitQuery(this, id, params.query, this.getOptions(params).paginate)
  }

  /** MongoDB's projection for a `$select`. */
  getProjection($select?: string[] | Record<string, number>): Record<string, number> | undefined {
    return compileProjection(parseQuery({ $select }, this.options).select) as
      Record<string, number> | undefined
  }

  /** Data without `_id`, or with a custom id set to the given one. */
  normalizeId<D>(id: NullableAdapterId, data: D): D {
    const { _id: _ignored, ...rest } = data as Row
    return (this.id === '_id' ? rest : id === null ? data : { ...data, [this.id]: id }) as D
  }

  /** The stages that stand for the query in a pipeline. */
  makeFeathersPipeline(params: ServiceParams): Document[] {
    const query = parsed(this, params)
    const stages = compilePipeline(NO_STAGES, compileFilter(query), query)
    return stages.map((stage) =>
      stage.$sort instanceof Map ? { $sort: Object.fromEntries(stage.$sort) } : stage
    )
  }

  /** The driver's cursor on the matches. */
  findRaw(params: ServiceParams): Promise<FindCursor> {
    return run(this, params, false, async (context) => {
      const query = parsed(this, params)
      return findCursor(
        context,
        query.limit === 0 ? { $expr: false } : compileFilter(query),
        query,
        compileProjection(query.select)
      )
    })
  }

  /** The driver's cursor on `params.pipeline`, with the query's stages in their place. */
  aggregateRaw(params: ServiceParams): Promise<AggregationCursor> {
    return run(this, params, false, async ({ collection, driver, pipeline = NO_STAGES }) => {
      const query = parsed(this, params)
      return collection.aggregate(compilePipeline(pipeline, compileFilter(query), query), driver)
    })
  }

  countDocuments(params: ServiceParams): Promise<number> {
    return run(this, params, false, (context) => count(context, parsed(this, params)))
  }

  _find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  _find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>
  async _find(given: Params = {}): Promise<unknown> {
    const params = scoped(this, null, given)
    return run(this, params, false, (context) => {
      const call = parseFind(this, params, context.schema)
      return findResult(call, sourceOf(context, call.reply === 'cursor'))
    })
  }

  /** A pipeline may reshape its rows at will, so only the driver's own cursor can follow one. */
  override async *_iterate(params?: ServiceParams): AsyncGenerator<Result, void, undefined> {
    if (!params?.pipeline) return yield* super._iterate(params)
    const cursor = await this.aggregateRaw({ ...params, adapter: { ...params.adapter, paginate: false } })
    try {
      for await (const document of cursor)
        yield decode({ options: this.getOptions(params) }, [document])[0] as Result
    } catch (error) {
      errorHandler(error)
    }
  }

  async _get(id: AdapterId, given: ServiceParams = {} as ServiceParams): Promise<Result> {
    const params = scoped(this, id, given)
    return run(this, params, false, async (context) => {
      const call = parseGet(this, id, params, context.schema)
      return reply<Result>(context, call, decode(context, await get(context, call)))
    })
  }

  _create(data: Data, params?: ServiceParams): Promise<Result>
  _create(data: Data[], params?: ServiceParams): Promise<Result[]>
  _create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>
  async _create(data: unknown, given: Params = {}): Promise<unknown> {
    const params = given.upsert ? scoped(this, null, given) : given
    return run(this, params, true, async (context) => {
      const call = parseCreate(this, data, params, context.schema)
      return reply(context, call, await create(context, call))
    })
  }

  async _update(id: AdapterId, data: Data, given: ServiceParams = {} as ServiceParams): Promise<Result> {
    const params = scoped(this, id, given)
    return run(this, params, true, async (context) => {
      const call = parseUpdate(this, id, data, params, context.schema)
      return reply<Result>(context, call, await replace(context, call))
    })
  }

  _patch(id: null, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result[]>
  _patch(id: AdapterId, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result>
  _patch(
    id: NullableAdapterId,
    data: PatchData | Partial<Result>,
    params?: ServiceParams
  ): Promise<Result | Result[]>
  async _patch(id: unknown, data: unknown, given: Params = {}): Promise<unknown> {
    const params = scoped(this, id, given)
    return run(this, params, true, async (context) => {
      const call = parsePatch(this, id, data, params, context.schema)
      return reply(context, call, await patch(context, call))
    })
  }

  _remove(id: null, params?: ServiceParams): Promise<Result[]>
  _remove(id: AdapterId, params?: ServiceParams): Promise<Result>
  _remove(id: NullableAdapterId, params?: ServiceParams): Promise<Result | Result[]>
  async _remove(id: unknown, given: Params = {}): Promise<unknown> {
    const params = scoped(this, id, given)
    return run(this, params, true, async (context) => {
      const call = parseRemove(this, id, params, context.schema)
      return reply(context, call, await write(context, call, { remove: true }))
    })
  }
}

holdEventsOfClass(MongoDbAdapter.prototype, (service, params) => {
  const collection = knownCollection(service as AnyAdapter, params)
  return collection && transactions.scopeFor(clientOf(collection), placingParams(collection, params))
})

export interface MongoDBService<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = MongoDBAdapterParams,
  PatchData = Partial<Data>
> extends PublicMethods<Result, Data, ServiceParams, PatchData, AdapterId> {}

/** A Feathers service that keeps its records in a MongoDB collection. */
export class MongoDBService<Result, Data, ServiceParams extends AnyParams, PatchData> extends MongoDbAdapter<
  Result,
  Data,
  ServiceParams,
  PatchData
> {}

addPublicMethods(MongoDBService)
