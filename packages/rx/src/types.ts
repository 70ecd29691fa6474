import type { Id, NullableId, Paginated, Params, Query } from '@feathersjs/feathers'
import type { Untyped } from '@rachis/adapter-commons/live'
import type { Observable, OperatorFunction } from 'rxjs'

/** Makes the stream of a `find`. `source$` makes the call on each subscription, and `this` is the service. */
export type ListStrategy = (
  this: Untyped,
  source$: Observable<Untyped>,
  options: Required<Options>,
  args: Untyped[]
) => Observable<Untyped>

export interface Options {
  /** The field that names a record. */
  idField: string
  /** The key of a page that holds its records. The default is `'data'`. */
  dataField?: string
  /** How a `find` is kept current. The default is `'smart'`. */
  listStrategy?: 'smart' | 'always' | 'never' | (string & {}) | ListStrategy
  /** Strategies of your own, by name. */
  listStrategies?: Record<string, ListStrategy>
  /** Makes the test of whether a record meets a query. */
  matcher?: (query: Query) => (record: Untyped) => unknown
  /** Makes a function that sorts and trims a whole result. */
  sorter?: (query: Query, options: Required<Options>) => (result: Untyped) => Untyped
  /** Operators for every stream. */
  pipe?: OperatorFunction<Untyped, Untyped> | OperatorFunction<Untyped, Untyped>[]
  /** The server keeps `find` and `get` current, through `rachis/live`. */
  server?: boolean
  /** A field that grows with each write. With one, two quick events for a record cost no request. */
  versionField?: string
}

/** The methods of a service as Observables. Nothing is called until one is subscribed to. */
export interface ReactiveService<T = Untyped> {
  find<Result = T[] | Paginated<T>>(params?: Params): Observable<Result>
  /** It emits `null` when the record is removed. */
  get(id: Id, params?: Params): Observable<T>
  create(data: Partial<T>[], params?: Params): Observable<T[]>
  create(data: Partial<T>, params?: Params): Observable<T>
  update(id: NullableId, data: T, params?: Params): Observable<T>
  patch(id: null, data: Partial<T>, params?: Params): Observable<T[]>
  patch(id: NullableId, data: Partial<T>, params?: Params): Observable<T>
  remove(id: null, params?: Params): Observable<T[]>
  remove(id: NullableId, params?: Params): Observable<T>
}

type RecordOf<S> = 0 extends 1 & S
  ? Untyped
  : S extends { get(...args: never[]): Promise<infer T> }
    ? T
    : Untyped

/* eslint-disable @typescript-eslint/no-unused-vars -- each must list the same parameters as the original */
declare module '@feathersjs/feathers/lib/declarations.js' {
  interface Params<Q> {
    rx?: Partial<Options>
  }
  interface ServiceAddons<A, S> {
    watch(options?: Partial<Options>): ReactiveService<RecordOf<S>>
    /** Sets this service's options. */
    rx(options?: Partial<Options>): this
    /** Makes the smart lists of every service ask the server again. */
    reset(): void
    readonly created$: Observable<RecordOf<S>>
    readonly updated$: Observable<RecordOf<S>>
    readonly patched$: Observable<RecordOf<S>>
    readonly removed$: Observable<RecordOf<S>>
    readonly reset$: Observable<void>
  }
}
