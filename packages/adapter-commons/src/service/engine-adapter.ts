import type { Paginated, PaginationOptions } from '@feathersjs/feathers'
import { refuseRelatedFields } from '../aggregates/parse.js'
import { asksForAggregates } from '../aggregates/search-part.js'
import type { Method } from '../calls/types.js'
import { unsupported } from '../errors.js'
import { resolveLimits } from '../limits.js'
import { isRow } from '../objects.js'
import { checkRelations, type Relations } from '../relations/declaration.js'
import type { Join } from '../relations/join.js'
import { relatedNameIn } from '../relations/names.js'
import { STOCK } from '../relations/related-service.js'
import { resolveRelations } from '../relations/resolve.js'
import { Adapter, optionsFor, type AnyParams } from './adapter.js'
import type { CallRequest } from './engine.js'
import { Request } from './request.js'
import { addPublicMethods, type PublicMethods } from './service.js'
import type { AdapterId, AdapterParams, CommonOptions, PageFor, PagingParams, Typed } from './types.js'
import type { Untyped } from '../untyped.js'

type AnyAdapter = EngineAdapter<Untyped, Untyped, Untyped, Untyped, Untyped, Untyped>

/** The service's relations, if the call's query goes through one. */
function relationsNamed(service: AnyAdapter, method: Method, params: AdapterParams): Relations | undefined {
  if (!service.options.relations && !params.adapter?.relations) return undefined
  const { relations, limits } = optionsFor<AdapterParams, CommonOptions>(service, params)
  if (method === 'find' && asksForAggregates(service, params))
    refuseRelatedFields(params.aggregate, relations)
  if (!isRow(params.query) || (method === 'create' && !params.upsert)) return undefined
  const name = relations && relatedNameIn(params.query, relations, resolveLimits(limits))
  if (name && !service.capabilities.relationFilters) throw unsupported('filters through relations', name)
  return name ? relations : undefined
}

function send(
  service: AnyAdapter,
  method: Method,
  id: unknown,
  data: unknown,
  given: AnyParams | undefined
): Promise<Untyped> {
  const params = given ?? {}
  try {
    const relations = relationsNamed(service, method, params)
    if (!relations) return service._withEngine(new Request(service, method, id, data, params))
    return resolveRelations(service, params, relations, method !== 'find' && method !== 'get').then((ready) =>
      service._withEngine(new Request(service, method, id, data, ready))
    )
  } catch (error) {
    return Promise.reject(error)
  }
}

/**
 * The base of an adapter that has no public methods. It has the six hook-less ones, which parse each call, hand it
 * to an {@link Engine} and make the reply. Most adapters extend {@link EngineService} instead.
 *
 * @example
 * ```ts
 * abstract class MyAdapter<Result> extends EngineAdapter<Result> {
 *   _withEngine(request: CallRequest<AdapterParams>) {
 *     return request.run(engine)
 *   }
 * }
 * ```
 */
export abstract class EngineAdapter<
  Result = unknown,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams,
  PatchData = Partial<Data>,
  Options extends CommonOptions = CommonOptions,
  IdType = AdapterId
> extends Adapter<Result, Data, ServiceParams, PatchData, Options, IdType> {
  constructor(options: Options) {
    super(options)
    checkRelations(options.relations)
  }

  /**
   * For an adapter whose engine can join. True when it will test a relation in the call's own statement, and then
   * finds the join in `request.joins`. Otherwise the core fetches the related keys first.
   */
  _canJoin?(join: Join, params: ServiceParams): boolean

  /**
   * For an adapter to implement, and not for an app to call. It gets ready for one call, by taking a connection
   * for example, and returns `request.run(engine)`.
   */
  abstract _withEngine(request: CallRequest<ServiceParams>): Promise<unknown>

  _find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  _find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>
  _find(params?: ServiceParams): Promise<unknown> {
    return send(this, 'find', undefined, undefined, params)
  }

  _get(id: IdType, params?: ServiceParams): Promise<Result> {
    return send(this, 'get', id, undefined, params)
  }

  _create(data: Data, params?: ServiceParams): Promise<Result>
  _create(data: Data[], params?: ServiceParams): Promise<Result[]>
  _create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>
  _create(data: unknown, params?: ServiceParams): Promise<unknown> {
    return send(this, 'create', undefined, data, params)
  }

  _update(id: IdType, data: Data, params?: ServiceParams): Promise<Result> {
    return send(this, 'update', id, data, params)
  }

  _patch(id: null, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result[]>
  _patch(id: IdType, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result>
  _patch(
    id: IdType | null,
    data: PatchData | Partial<Result>,
    params?: ServiceParams
  ): Promise<Result | Result[]>
  _patch(id: unknown, data: unknown, params?: ServiceParams): Promise<unknown> {
    return send(this, 'patch', id, data, params)
  }

  _remove(id: null, params?: ServiceParams): Promise<Result[]>
  _remove(id: IdType, params?: ServiceParams): Promise<Result>
  _remove(id: IdType | null, params?: ServiceParams): Promise<Result | Result[]>
  _remove(id: unknown, params?: ServiceParams): Promise<unknown> {
    return send(this, 'remove', id, undefined, params)
  }
}

Object.defineProperty(EngineAdapter.prototype._find, STOCK, { value: true })

export interface EngineService<
  Result = unknown,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams,
  PatchData = Partial<Data>,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must list the same parameters as the class
  Options extends CommonOptions = CommonOptions,
  IdType = AdapterId
> extends PublicMethods<Result, Data, ServiceParams, PatchData, IdType> {}

/**
 * The base of an adapter's service class: an {@link EngineAdapter} with the six public methods. A subclass declares
 * its `capabilities` and implements `_withEngine`.
 *
 * @example
 * ```ts
 * class MyService<Result> extends EngineService<Result> {
 *   get capabilities() {
 *     return capabilities
 *   }
 *
 *   _withEngine(request: CallRequest<AdapterParams>) {
 *     return request.run(engine)
 *   }
 * }
 * ```
 */
export abstract class EngineService<
  Result = unknown,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams,
  PatchData = Partial<Data>,
  Options extends CommonOptions = CommonOptions,
  IdType = AdapterId
> extends EngineAdapter<Result, Data, ServiceParams, PatchData, Options, IdType> {}

addPublicMethods(EngineService)
