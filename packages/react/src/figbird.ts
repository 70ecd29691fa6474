import { BoundedCache, fingerprint, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { createStore, type Store } from '@rachis/client'
import type { Adapter, FeathersAdapter, FeathersAdapterOptions } from './adapter.js'
import { appFor, FIND_ALL } from './bridge.js'
import { Query, type QueryRef, type Shared } from './query.js'
import type { DefinitionsOf, ItemOf, Schema } from './schema.js'
import type { FindConfig, Id, MutationParams, Params, QueryState } from './types.js'

export interface FigbirdOptions<Definitions, A> {
  adapter: A
  /** Gives the hooks their types. Without one, they follow from the types of the Feathers client. */
  schema?: Schema<Definitions>
  /** Components render once events have paused for this many milliseconds. The default is 10. */
  eventBatchProcessingInterval?: number
}

export interface QueryDescriptor<Name = string> {
  serviceName: Name
  method: 'find' | 'get'
  /** The id, for `get`. */
  resourceId?: Id | null | undefined
  params?: (Params & FindConfig) | undefined
}

export interface MutationDescriptor<Name = string> {
  serviceName: Name
  method: 'create' | 'update' | 'patch' | 'remove'
  id?: Id | null
  data?: unknown
  params?: MutationParams
}

/** The queries of a service that are being watched, for debugging. */
export interface ServiceState {
  readonly queries: Map<string, { desc: QueryDescriptor; state: QueryState<unknown> }>
}

/** The same for two calls that differ at most in the identity of their instances and functions. */
export function keyOf({ serviceName, method, resourceId, params = {} }: QueryDescriptor): string {
  return fingerprint([serviceName, method, resourceId, params], (opaque) =>
    typeof opaque === 'function' ? String(opaque) : ''
  )
}

/** The cache behind the hooks. Make one for an app in the browser, and one for each request on a server. */
export class Figbird<Definitions = never, A extends Adapter = Adapter> {
  readonly adapter: A
  readonly schema: Schema<Definitions> | undefined
  /** The store of `rachis/client` that holds the results. Its `dehydrate`, `hydrate` and `close` are for server rendering. */
  readonly store: Store
  private readonly options: FeathersAdapterOptions
  private readonly matcher: FindConfig['matcher']
  private readonly shared = new BoundedCache<Shared>(1000)
  private readonly watched = new Set<[QueryDescriptor, Query]>()
  private readonly listeners = new Set<(state: Map<string, ServiceState>) => void>()

  constructor({ adapter, schema, eventBatchProcessingInterval: batchFor }: FigbirdOptions<Definitions, A>) {
    this.adapter = adapter
    this.schema = schema
    this.matcher = adapter.matcher?.bind(adapter)
    const options = (this.options = (adapter as Partial<FeathersAdapter>).options ?? {})
    const versionField = options.updatedAtField ?? ((item: Row) => item.updatedAt ?? item.updated_at)
    this.store = createStore(appFor(adapter), {
      batchFor,
      versionField,
      idField: adapter.getId?.bind(adapter),
      ...options
    })
  }

  query<Name extends Names<Definitions, A>>(
    desc: QueryDescriptor<Name> & { method: 'find' },
    config?: FindConfig
  ): QueryRef<Item<Definitions, A, Name>[]>
  query<Name extends Names<Definitions, A>>(
    desc: QueryDescriptor<Name>,
    config?: FindConfig
  ): QueryRef<Item<Definitions, A, Name>>
  query(desc: QueryDescriptor, config?: FindConfig): QueryRef {
    const { serviceName, method, resourceId } = desc
    const [adapter, options] = [this.adapter, this.options]
    const {
      skip,
      fetchPolicy,
      suspense,
      keepPreviousData: _keeps,
      parallel,
      parallelLimit = 4,
      matcher,
      ...rest
    } = { ...desc.params, ...config }
    let params: Untyped = { ...rest, matcher: method === 'find' ? (matcher ?? this.matcher) : undefined }
    const $limit =
      params.query?.$limit ??
      ((params.allPages && options.defaultPageSizeWhenFetchingAll) || options.defaultPageSize)
    if ($limit && method === 'find' && !params.follows) params.query = { ...params.query, $limit }
    if (params.allPages && adapter.findAll) params[FIND_ALL] = true
    if (parallel) params.parallel = parallelLimit

    const key = keyOf({ ...desc, params: { ...params, query: params.query ?? {} } })
    const shared = this.shared.get(key) ?? this.shared.set(key, {})
    if (suspense) params = shared.params ??= params
    const service = this.store.service(serviceName)
    const isSkipped = skip || (method === 'get' && resourceId == null)
    const live = isSkipped
      ? undefined
      : method === 'get'
        ? service.get(resourceId!, params)
        : service.find(params)
    const server = params.server ?? options.services?.[serviceName]?.server ?? options.server
    const policy = {
      fetchPolicy,
      server: server && (adapter as Untyped).feathers?.io && params.realtime !== 'disabled'
    }
    return new Query(live as Untyped, shared, policy, (query, onChange) =>
      this.watch([desc, query], onChange)
    )
  }

  /** Writes through the cache, so that every query shows the result. */
  async mutate({
    serviceName,
    method,
    id,
    data,
    params
  }: MutationDescriptor<Names<Definitions, A>>): Promise<Untyped> {
    const args = method === 'create' ? [data] : method === 'remove' ? [id] : [id, data]
    return (this.store.service(serviceName)[method] as Untyped)(...args, params)
  }

  getState(): Map<string, ServiceState> {
    const state = new Map<string, ServiceState>()
    for (const [desc, query] of this.watched) {
      const { queries = new Map() } = state.get(desc.serviceName) ?? {}
      state.set(desc.serviceName, { queries: queries.set(keyOf(desc), { desc, state: query.getSnapshot() }) })
    }
    return state
  }

  subscribeToStateChanges(listener: (state: Map<string, ServiceState>) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  private watch(watched: [QueryDescriptor, Query], onChange: () => void): () => void {
    this.watched.add(watched)
    const stop = watched[1].live!.subscribe(() => {
      onChange()
      for (const listener of this.listeners) listener(this.getState())
    })
    return () => {
      this.watched.delete(watched)
      stop()
    }
  }
}

/** Those of the schema, or else those of the adapter's client. */
export type Resolved<Definitions, A> = [Definitions] extends [never] ? DefinitionsOf<A> : Definitions
type Names<Definitions, A> = keyof Resolved<Definitions, A> & string
type Item<Definitions, A, Name> = ItemOf<Resolved<Definitions, A>[Name & Names<Definitions, A>]>
