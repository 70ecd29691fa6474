import type { Id, Params, Query } from '@feathersjs/feathers'
import type { Untyped } from '@rachis/adapter-commons/live'

/** Options for all services of a store, or for one. */
export interface ServiceOptions {
  /** The field or fields that name a record, or a function that gives its id. The default is `id`, or else `_id`. */
  idField?: string | readonly string[] | ((record: Untyped) => unknown)
  /** A field that grows with each write, such as `updatedAt`. With one, two quick events for a record cost no request. */
  versionField?: string | ((record: Untyped) => unknown)
  /** The key of a page that holds its records. The default is `'data'`. */
  dataField?: string
  /** The service's `create` may merge into an existing record, so a `created` event does not prove a new one. */
  upserts?: boolean
  /** No query tests or sorts by a field that events hide, so a field that a record lacks has no value. */
  wholeEvents?: boolean
  /** The default for a query's `server`. */
  server?: boolean
}

export interface StoreOptions extends ServiceOptions {
  /** Options by the path of a service. A service needs no entry. */
  services?: Readonly<Record<string, ServiceOptions>>
  /** Params for every call, such as a visitor's `provider` and `authentication` on a server. They are never dehydrated. */
  params?: Open<Params>
  /** How long a query that nobody watches stays, in milliseconds. The default is 60,000. */
  keepFor?: number
  /** The same for a server subscription. The default is 3,000. */
  keepServerFor?: number
  /** Subscribers are notified once events have paused for this many milliseconds. The default is 10. */
  batchFor?: number
  /** How late an event can be, in milliseconds, against another event or a reply. The default is 250. */
  maxDelay?: number
  /** The `path` option of `rachis/live`, if the server sets it. */
  livePath?: string
}

export interface GetParams extends Params<Query> {
  /** The server keeps the result current, through `rachis/live`. By default the store follows the service's events. */
  server?: boolean
  /** What an event does: it is applied where that is safe, or always causes a request, or is ignored. The default is `'merge'`. */
  realtime?: 'merge' | 'refetch' | 'disabled'
}

export interface FindParams extends GetParams {
  /** Reads every page, and not only the first. */
  allPages?: boolean
  /** With `allPages`, how many pages to ask for at a time. It needs pages with a `total`. The default is 1. */
  parallel?: number
  /** For a service that computes its result from another: the path of that one. Each of its events causes a request. */
  follows?: string
  /** Makes the test of whether a record meets the query, for operators that the store does not know. */
  matcher?: (query: Query) => (record: Untyped) => unknown
}

export interface WriteParams extends Params<Query> {
  /** Shows the write at once, and takes it back if it fails. */
  optimistic?: boolean
}

/** What a page has beside its records. */
export interface PageInfo {
  readonly total?: number
  readonly limit?: number
  readonly skip?: number
  readonly hasNextPage?: boolean
  /** It is absent once events have changed the last record. Use `loadMore` to read on. */
  readonly endCursor?: string | null
  readonly [key: string]: unknown
}

/** The state of a query. It and its records never change: a change makes a new snapshot. */
export type Snapshot<Data> = SnapshotBase &
  (
    | { readonly status: 'loading'; readonly data: undefined; readonly error: undefined }
    | { readonly status: 'success'; readonly data: Data; readonly error: undefined }
    /** The data stays through an outage, such as a timeout, and goes with any other error. */
    | { readonly status: 'error'; readonly data: Data | undefined; readonly error: Error }
  )

interface SnapshotBase {
  /** It is absent when the service does not paginate. */
  readonly page: PageInfo | undefined
  /** `loadMore` may find further records. */
  readonly hasMore: boolean
  /** The first load, `refetch` or `loadMore` is under way. */
  readonly isFetching: boolean
  /** The connection is lost, so the data may be out of date. */
  readonly isOffline: boolean
}

/** A call whose result is kept current. It makes no request until it is subscribed to or loaded. */
export interface LiveQuery<Data> {
  readonly snapshot: Snapshot<Data>
  /** Calls the listener now and after each change, until the returned function is called. */
  subscribe(listener: (snapshot: Snapshot<Data>) => void): () => void
  /** Resolves once there is a result or an error. It never rejects. */
  load(): Promise<Snapshot<Data>>
  /** Asks the server again. */
  refetch(): Promise<Snapshot<Data>>
}

export interface LiveList<T> extends LiveQuery<readonly T[]> {
  /** Adds the next page to the list, by `$skip` or by cursor. */
  loadMore(): Promise<Snapshot<readonly T[]>>
}

/** It may have further keys. Further params go to the service. */
type Open<T> = T | (T & Record<string, unknown>)
type Data<T> = Open<Partial<T>>

/** A service as the store sees it. Its reads are live, and its writes show in them without waiting for an event. */
export interface StoreService<T> {
  find(params?: Open<FindParams>): LiveList<T>
  get(id: Id, params?: Open<GetParams>): LiveQuery<T>
  create(data: readonly Data<T>[], params?: Open<WriteParams>): Promise<T[]>
  create(data: Data<T>, params?: Open<WriteParams>): Promise<T>
  update(id: Id, data: Data<T>, params?: Open<WriteParams>): Promise<T>
  patch(id: null, data: Data<T>, params?: Open<WriteParams>): Promise<T[]>
  patch(id: Id, data: Data<T>, params?: Open<WriteParams>): Promise<T>
  remove(id: null, params?: Open<WriteParams>): Promise<T[]>
  remove(id: Id, params?: Open<WriteParams>): Promise<T>
  /** Makes each of its queries ask the server again, after a custom method for example. */
  invalidate(): void
}

export type RecordOf<Service> = 0 extends 1 & Service
  ? Untyped
  : Service extends { get(...args: never[]): Promise<infer T> }
    ? T
    : Service extends { find(...args: never[]): Promise<infer Found> }
      ? Found extends readonly (infer T)[] | { data: readonly (infer T)[] }
        ? T
        : Untyped
      : Untyped

export interface Store<Services = Untyped> {
  service<Path extends keyof Services & string>(path: Path): StoreService<RecordOf<Services[Path]>>
  /** The results in the store, as JSON text that is safe inside a `<script>`. */
  dehydrate(): string
  /**
   * Takes over the results of another store.
   *
   * @param state The text of `dehydrate`, or its parsed form.
   * @param options With `refetch`, each result is shown and also checked with the server.
   */
  hydrate(state: string | object, options?: { refetch?: boolean }): void
  /** Forgets every result, as a logout does. Queries that are being watched load again. */
  clear(): void
  /** Ends all queries, and stops listening to the app. */
  close(): void
}
