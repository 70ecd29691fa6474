import type { Untyped } from '@rachis/adapter-commons/live'
import type { SearchRequest, SearchResult } from '@rachis/search/types'
import type { CreateOf, ItemOf, MethodsOf, PatchOf, QueryOf, UpdateOf } from './schema.js'

export type Id = string | number

/** What a page has beside its records. */
export interface FindMeta {
  /** It is -1 while it is unknown, and for a service without pages. */
  readonly total: number
  readonly limit: number
  readonly skip: number
  readonly [key: string]: unknown
}

export interface QueryConfig {
  /** Makes no request. */
  skip?: boolean
  /** What an event does: it is applied where that is safe, or always causes a request, or is ignored. The default is `'merge'`. */
  realtime?: 'merge' | 'refetch' | 'disabled'
  /** What a cached result does on mount: it is shown and checked, or just shown, or not shown. The default is `'swr'`. */
  fetchPolicy?: 'swr' | 'cache-first' | 'network-only'
  /** The server keeps the result current, through `rachis/live`. The default is the adapter's. */
  server?: boolean
  /** The component suspends until there is data, and an error without data goes to the nearest error boundary. */
  suspense?: boolean
  /** While a changed query loads, the last one's data stays. */
  keepPreviousData?: boolean
}

export interface FindConfig<Item = Untyped> extends QueryConfig {
  /** Reads every page, and not only the first. */
  allPages?: boolean
  /** With `allPages`, asks for several pages at a time. */
  parallel?: boolean
  /** How many. The default is 4. */
  parallelLimit?: number
  /** Makes the test of whether a record meets the query. It may depend on nothing but that query. */
  matcher?: (query: Untyped) => (item: Item) => unknown
}

/** Further params go to the service. */
export type Params<Query = Untyped> = { query?: Query; [param: string]: unknown }

export type MutationParams<Query = Untyped> = Params<Query> & {
  /** Shows the write at once, and takes it back if it fails. */
  optimistic?: boolean
}

/** The state of a query. It and its records never change: a change makes a new one. */
export type QueryState<Data, Meta = FindMeta> = {
  readonly meta: Meta
  /** The first load, a `refetch` or a `loadMore` is under way. */
  readonly isFetching: boolean
  /** `loadMore` may find further records. */
  readonly hasMore: boolean
  /** The connection is lost, so the data may be out of date. */
  readonly isOffline: boolean
} & (
  | { readonly status: 'loading'; readonly data: null; readonly error: null }
  | { readonly status: 'success'; readonly data: Data; readonly error: null }
  /** The data stays through an outage, and goes with any other error. */
  | { readonly status: 'error'; readonly data: Data | null; readonly error: Error }
)

export type QueryResult<Data, Meta = FindMeta> = QueryState<Data, Meta> & {
  /** Asks the server again. It never rejects. */
  readonly refetch: () => Promise<void>
  /** Adds the next page to a list. */
  readonly loadMore: () => Promise<void>
}

/** Under `suspense`, a component that renders has its data. */
export type SuspendedResult<Data> = QueryResult<Data> & { readonly data: Data }

type Suspending = { suspense: true; skip?: false }

export type MutationResult<
  Definition = { item: Untyped },
  Item = ItemOf<Definition>,
  Own = MutationParams<QueryOf<Definition>>
> = {
  /** These three are about the latest call. */
  readonly status: 'idle' | 'loading' | 'success' | 'error'
  readonly data: Item | Item[] | null
  readonly error: Error | null
  create(data: readonly CreateOf<Definition>[], params?: Own): Promise<Item[]>
  create(data: CreateOf<Definition>, params?: Own): Promise<Item>
  update(id: Id, data: UpdateOf<Definition>, params?: Own): Promise<Item>
  patch(id: Id, data: PatchOf<Definition>, params?: Own): Promise<Item>
  patch(id: null, data: PatchOf<Definition>, params?: Own): Promise<Item[]>
  remove(id: Id, params?: Own): Promise<Item>
  remove(id: null, params?: Own): Promise<Item[]>
}

type TypedService<
  Definition,
  Item = ItemOf<Definition>,
  Own = Params<QueryOf<Definition>>
> = MethodsOf<Definition> &
  Omit<MutationResult<Definition, Item, Own>, 'status' | 'data' | 'error'> & {
    find(params?: Own): Promise<Item[] | (FindMeta & { data: Item[] })>
    get(id: Id, params?: Own): Promise<Item>
  }

/** A Feathers client whose services have the types of a schema. */
export interface TypedFeathersClient<Definitions> {
  service<Name extends keyof Definitions>(name: Name): TypedService<Definitions[Name]>
}

type FacetKeys<Request> = Request extends { filters: readonly (infer Filter)[] }
  ? Filter extends { type: `${string}acet`; key: infer Key extends string }
    ? string extends Key
      ? never
      : Key
    : never
  : never

type Found<Definitions, Request extends SearchRequest> = SearchResult<
  Request['collection'] extends keyof Definitions
    ? ItemOf<Definitions[Request['collection']]>
    : Record<string, unknown>,
  FacetKeys<Request>
>

type FindParams<Definition> = Params<QueryOf<Definition>> & FindConfig<ItemOf<Definition>>
type GetParams<Definition> = Params<QueryOf<Definition>> & QueryConfig

export interface Hooks<Definitions = Record<string, { item: Untyped }>, Client = Untyped> {
  /** The matches of a query, kept current. */
  useFind: {
    <Name extends keyof Definitions & string>(
      name: Name,
      params: FindParams<Definitions[Name]> & Suspending
    ): SuspendedResult<ItemOf<Definitions[Name]>[]>
    <Name extends keyof Definitions & string>(
      name: Name,
      params?: FindParams<Definitions[Name]>
    ): QueryResult<ItemOf<Definitions[Name]>[]>
  }
  /** One record, kept current. Without an id it makes no request. */
  useGet: {
    <Name extends keyof Definitions & string>(
      name: Name,
      id: Id,
      params: GetParams<Definitions[Name]> & Suspending
    ): SuspendedResult<ItemOf<Definitions[Name]>>
    <Name extends keyof Definitions & string>(
      name: Name,
      id: Id | null | undefined,
      params?: GetParams<Definitions[Name]>
    ): QueryResult<ItemOf<Definitions[Name]>>
  }
  /** The writes of a service. `params` are the defaults for each. */
  useMutation: <Name extends keyof Definitions & string>(
    name: Name,
    params?: MutationParams<QueryOf<Definitions[Name]>>
  ) => MutationResult<Definitions[Name]>
  /** A search of `rachis/search`, kept current. The last result stays while the next one loads. */
  useSearch: {
    <const Request extends SearchRequest>(
      request: Request,
      config: QueryConfig & Suspending
    ): SuspendedResult<Found<Definitions, Request>>
    <const Request extends SearchRequest>(
      request: Request,
      config?: QueryConfig
    ): QueryResult<Found<Definitions, Request>>
  }
  useFeathers: () => Client
}
