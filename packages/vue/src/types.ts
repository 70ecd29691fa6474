import type { Id, Query } from '@feathersjs/feathers'
import type { Untyped } from '@rachis/adapter-commons/live'
import type {
  FindParams,
  GetParams,
  PageInfo,
  ServiceOptions,
  StoreOptions,
  WriteParams
} from '@rachis/client'
import type { RecordOf } from '@rachis/client/internal'
import type { App } from 'vue'
import type { Model } from './records/model.js'

/** A record with the methods of a model. */
export type Instance<T = Untyped> = 0 extends 1 & T ? Model & Record<string, Untyped> : Model & T

export type Method = 'find' | 'get' | 'create' | 'update' | 'patch' | 'remove'

/** A relation in the terms of `rachis/populate`. */
export interface Relation {
  readonly service: string
  readonly keyHere: string
  readonly keyThere: string
  /** `false` gives one instance or `null`. */
  readonly asArray?: boolean
}

/** A false result ignores the event. `[true, record]` applies it with another record. */
export type EventHandler = (data: Untyped, context: Untyped) => unknown

export interface RecordOptions extends ServiceOptions {
  /** Values for the fields that a record lacks. */
  instanceDefaults?(data: Untyped, context: Untyped): object
  /** Gets a copy of each version of a record, and changes it or returns another. */
  setupInstance?(data: Untyped, context: Untyped): object | void
  relations?: Readonly<Record<string, Relation>>
  handleEvents?: Partial<Record<'created' | 'updated' | 'patched' | 'removed', EventHandler>>
  /** Keys of a query that only the server knows, and that `findInStore` leaves out. */
  paramsForServer?: readonly string[]
}

export interface FeathersStoreOptions
  extends Omit<StoreOptions, 'services'>, Pick<RecordOptions, 'handleEvents' | 'paramsForServer'> {
  /** Options by the path of a service. A service needs no entry. */
  services?: Readonly<Record<string, RecordOptions>>
  /** `false` leaves the components unregistered. */
  components?: boolean
}

/** The options of one service, with those that only feathers-vuex has. */
export interface ServiceSettings extends RecordOptions {
  /** The second argument of the app's functions. */
  context?: object
  Model?: unknown
  addOnUpsert?: boolean
  replaceItems?: boolean
  preferUpdate?: boolean
}

type Open<T> = T | (T & Record<string, unknown>)

export type ListParams = Open<
  FindParams & {
    /** The name under which `pagination` has the page. The default is `'default'`. */
    qid?: string
    /** A query on the store also finds temporary records. */
    temps?: boolean
  }
>

export interface LocalParams {
  query?: Query | undefined
  temps?: boolean | undefined
}

export interface LocalPage<Item> {
  total: number
  /** It is 0 without a `$limit`. */
  limit: number
  skip: number
  data: Item[]
}

/** A page that the server has sent. */
export interface QueryInfo {
  readonly query: Query
  /** The query without `$limit` and `$skip`, as an object and as text. */
  readonly queryParams: Query
  readonly queryId: string
  readonly pageParams: { readonly $limit: number; readonly $skip: number }
  readonly pageId: string
  readonly total: number | undefined
  readonly response: PageInfo | undefined
  readonly queriedAt: number
}

/** Under each `queryId` it has `total`, and under each `pageId` in that the `ids` of the page. */
export type PaginationData = { readonly mostRecent: QueryInfo } & Readonly<Record<string, Untyped>>

export type Pagination = {
  readonly defaultLimit: number | null
  readonly defaultSkip: number | null
} & Readonly<Record<string, PaginationData | undefined>>

type Data<T> = Open<Partial<T>>

/** A service whose records are instances. Everything that it tells without a promise is reactive. */
export interface ServiceStore<T = Untyped> {
  readonly path: string
  readonly pagination: Pagination
  /** Resolves to a page, or to an array if the service does not paginate. */
  find(params: ListParams & { paginate: false }): Promise<Instance<T>[]>
  find(params?: ListParams): Promise<PageInfo & { data: Instance<T>[] }>
  get(id: Id, params?: Open<GetParams>): Promise<Instance<T>>
  /** The number of matches on the server. It needs a service with pages. */
  count(params?: ListParams): Promise<number>
  create(data: readonly Data<T>[], params?: Open<WriteParams>): Promise<Instance<T>[]>
  create(data: Data<T>, params?: Open<WriteParams>): Promise<Instance<T>>
  update(id: Id, data: Data<T>, params?: Open<WriteParams>): Promise<Instance<T>>
  patch(id: null, data: Data<T>, params?: Open<WriteParams>): Promise<Instance<T>[]>
  patch(id: Id, data: Data<T>, params?: Open<WriteParams>): Promise<Instance<T>>
  remove(id: null, params?: Open<WriteParams>): Promise<Instance<T>[]>
  remove(id: Id, params?: Open<WriteParams>): Promise<Instance<T>>
  findInStore(params?: LocalParams): LocalPage<Instance<T>>
  /** It also takes the `tempId` of a temporary record. */
  getFromStore(id: Id | null | undefined): Instance<T> | null
  countInStore(params?: LocalParams): number
  /** A temporary record, which `save` creates on the server. */
  readonly new: (data?: Data<T>) => Instance<T>
  /** Merges a record that you got in another way. */
  addToStore(data: Data<T>): Instance<T>
  removeFromStore(id: Id): void
  /** True while a call is under way: any call, or one of this method, for any record or for this one. */
  isPending(method?: Method, id?: Id): boolean
  /** Why the latest such call failed. */
  errorOf(method?: Method, id?: Id): Error | null
  /** Makes each of its queries ask the server again, after a custom method for example. */
  invalidate(): void
}

export interface FeathersStore<Services = Untyped> {
  install(app: App): void
  service<Path extends keyof Services & string>(path: Path): ServiceStore<RecordOf<Services[Path]>>
  /** The results in the store, as JSON text that is safe inside a `<script>`. */
  dehydrate(): string
  /** Takes over the results of the server's store. With `refetch`, each is shown and also checked. */
  hydrate(state: string | object, options?: { refetch?: boolean }): void
  /** The instance for what `reduceInstance` has returned on the server. */
  reviveInstance(reduced: unknown): Instance
  /** Forgets every record, as a logout does. Queries that are being watched load again. */
  clear(): void
  /** Ends all queries, and stops listening to the app. */
  close(): void
}
