import type { Id, Paginated, PaginationOptions, Query } from '@feathersjs/feathers'
import { multiNotAllowed } from '../errors.js'
import { asQuery } from '../query/parse.js'
import { Adapter, sanitizeAtOnce, type AnyParams } from './adapter.js'
import type {
  AdapterId,
  AdapterParams,
  CommonOptions,
  PageFor,
  PagingParams,
  Typed,
  WithOperators,
  WriteParams
} from './types.js'

/**
 * The types of the six public methods of a service. See {@link addPublicMethods}.
 *
 * @example
 * ```ts
 * type Messages = PublicMethods<{ id: number; text: string }, { text: string }, AdapterParams, { text?: string }>
 * ```
 */
export interface PublicMethods<Result, Data, ServiceParams, PatchData, IdType = AdapterId> {
  /** The matches of `params.query`: a page under `paginate`, a cursor page with `$after`, and otherwise an array. */
  find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>

  /** The record with this id. It is NotFound if there is none, or if it does not match `params.query`. */
  get(id: IdType, params?: ServiceParams): Promise<Result>

  /** Stores a record, or under `multi` an array of them. With `params.upsert` it merges into an existing one. */
  create(data: Data, params?: ServiceParams): Promise<Result>
  create(data: Data[], params?: ServiceParams): Promise<Result[]>
  create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>

  // Without the first form, an app that has no types for its services would not accept this one.
  /** Replaces the record with this id, if it matches `params.query`. */
  update(id: Id, data: Data, params?: ServiceParams): Promise<Result>
  update(id: IdType, data: Data, params?: ServiceParams): Promise<Result>

  /** Changes fields of the record with this id, or with `null` and under `multi` of every match. */
  patch(id: IdType, data: PatchData, params?: ServiceParams): Promise<Result>
  patch(id: IdType, data: WithOperators<PatchData>, params?: ServiceParams): Promise<Result>
  patch(id: null, data: WithOperators<PatchData>, params?: ServiceParams): Promise<Result[]>
  patch(id: null, data: PatchData, params?: ServiceParams): Promise<Result[]>
  patch(id: IdType | null, data: PatchData, params?: ServiceParams): Promise<Result | Result[]>

  /** Removes the record with this id, or with `null` and under `multi` every match, and returns what it removed. */
  remove(id: IdType, params?: ServiceParams): Promise<Result>
  remove(id: null, params?: ServiceParams): Promise<Result[]>
  remove(id: IdType | null, params?: ServiceParams): Promise<Result | Result[]>
}

type Host = Adapter<unknown, unknown, AnyParams & WriteParams, unknown, CommonOptions, unknown>

function withQuery(params: AnyParams | undefined, query: Query): AnyParams {
  // A spread is quick only while it adds no key.
  return params && 'query' in params ? { ...params, query } : Object.assign({ query }, params)
}

/** A write takes every match whatever `paginate` says, so its query is sanitised as if there were none. */
function writeParams(params: AnyParams | undefined, query: Query): AnyParams {
  const { $limit } = asQuery(params?.query)
  return withQuery(params, query.$limit === $limit ? query : withLimit(query, $limit))
}

function withLimit({ $limit: _capped, ...query }: Record<string, unknown>, $limit: unknown): object {
  return $limit === undefined ? query : { ...query, $limit }
}

/** Calls a hook-less method with the sanitised query. Unlike an async function, it makes no promise of its own. */
function sanitized(
  service: Host,
  params: AnyParams | undefined,
  call: (query: Query) => unknown,
  pages = false
): Promise<unknown> {
  try {
    const query = sanitizeAtOnce(service, params, pages)
    return Promise.resolve(query ? call(query) : Promise.resolve(service.sanitizeQuery(params)).then(call))
  } catch (error) {
    return Promise.reject(error)
  }
}

const METHODS = {
  find(this: Host, params?: AnyParams): Promise<unknown> {
    return sanitized(this, params, (query) => this._find(withQuery(params, query)), true)
  },

  get(this: Host, id: unknown, params?: AnyParams): Promise<unknown> {
    return sanitized(this, params, (query) => this._get(id, withQuery(params, query)), true)
  },

  create(this: Host, data: unknown, params?: AnyParams & WriteParams): Promise<unknown> {
    try {
      if (Array.isArray(data) && !this.allowsMulti('create', params)) throw multiNotAllowed('create')
      // Only an upsert reads the query's conditions.
      if (!params?.upsert) return Promise.resolve(this._create(data, params))
    } catch (error) {
      return Promise.reject(error)
    }
    return sanitized(this, params, (query) => this._create(data, writeParams(params, query)))
  },

  update(this: Host, id: unknown, data: unknown, params?: AnyParams): Promise<unknown> {
    return sanitized(this, params, (query) => this._update(id, data, writeParams(params, query)))
  },

  patch(this: Host, id: unknown, data: unknown, params?: AnyParams): Promise<unknown> {
    return sanitized(this, params, (query) => this._patch(id, data, writeParams(params, query)))
  },

  remove(this: Host, id: unknown, params?: AnyParams): Promise<unknown> {
    return sanitized(this, params, (query) => this._remove(id, writeParams(params, query)))
  }
}

const SERVICE = Symbol.for('rachis/service')

/**
 * Gives a subclass of an adapter the six public methods, for a package that offers both an adapter class without
 * them and a service class with them. Merge {@link PublicMethods} into the class for their types.
 *
 * @example
 * ```ts
 * declare class MyAdapter {}
 *
 * interface MyService<Result> extends PublicMethods<Result, Partial<Result>, AdapterParams, Partial<Result>> {}
 * class MyService<Result> extends MyAdapter {}
 * addPublicMethods(MyService)
 * ```
 */
export function addPublicMethods(service: { prototype: object }): void {
  for (const [name, value] of Object.entries(METHODS)) {
    Object.defineProperty(service.prototype, name, { value, writable: true, configurable: true })
  }
  Object.defineProperty(service.prototype, SERVICE, { value: true })
}

export interface AdapterService<
  Result = unknown,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams,
  PatchData = Partial<Data>,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must list the same parameters as the class
  Options extends CommonOptions = CommonOptions,
  IdType = AdapterId
> extends PublicMethods<Result, Data, ServiceParams, PatchData, IdType> {}

/**
 * The base of every service. Its public methods enforce the whitelist and `multi`, then call their hook-less
 * twins. An adapter implements those: it reads their arguments with `parseFind` and its siblings, runs the
 * parsed query, and replies through `findResult` or `recordResult`.
 */
export abstract class AdapterService<
  Result = unknown,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams,
  PatchData = Partial<Data>,
  Options extends CommonOptions = CommonOptions,
  IdType = AdapterId
> extends Adapter<Result, Data, ServiceParams, PatchData, Options, IdType> {}

addPublicMethods(AdapterService)

// Whatever got the public methods is an AdapterService.
Object.defineProperty(AdapterService, Symbol.hasInstance, {
  value(this: object, value: unknown): boolean {
    if (this !== AdapterService) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && SERVICE in value
  }
})
