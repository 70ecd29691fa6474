import { toResult, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { StoreOptions } from '@rachis/client'
import type { Id } from './types.js'

export type EventHandlers = Record<'created' | 'updated' | 'patched' | 'removed', (item: Untyped) => void>

/** How Figbird reaches an API other than Feathers. */
export interface Adapter {
  /** `meta` may have `total`, `limit` and `skip`, and any other keys. */
  find(name: string, params?: Untyped): Promise<{ data: readonly unknown[]; meta?: object }>
  /** For `allPages`. Without it, `find` is called for each page, with `$skip` in the query. */
  findAll?(name: string, params?: Untyped): Promise<{ data: readonly unknown[]; meta?: object }>
  get(name: string, id: Id, params?: Untyped): Promise<{ data: unknown }>
  /** `args` are those of the Feathers method, with the params last. */
  mutate(name: string, method: string, args: Untyped[]): Promise<unknown>
  /** Tells the handlers of each write, until the returned function is called. */
  subscribe?(name: string, handlers: EventHandlers): () => void
  /** The default is `id`, or else `_id`. */
  getId?(item: Untyped): unknown
  /** For queries that are not in the syntax of Feathers. */
  matcher?(query: Untyped): (item: Untyped) => unknown
}

export interface FeathersAdapterOptions extends StoreOptions {
  /** A field that grows with each write, by which an older event is known. The default is `updatedAt`, or else `updated_at`. */
  updatedAtField?: StoreOptions['versionField']
  /** The `$limit` of a query that has none. */
  defaultPageSize?: number
  /** The same under `allPages`. */
  defaultPageSizeWhenFetchingAll?: number
}

function call(
  { feathers }: FeathersAdapter,
  name: string,
  method: string,
  args: unknown[]
): Promise<unknown> {
  return feathers.service(name)[method](...args)
}

/** Connects Figbird to a Feathers client, or on a server to the app. It also takes the options of a store. */
export class FeathersAdapter<Client = Untyped> implements Adapter {
  constructor(
    readonly feathers: Client,
    readonly options: FeathersAdapterOptions = {}
  ) {}

  async find(name: string, params?: Untyped): Promise<{ data: readonly Row[]; meta?: Row }> {
    const { rows, page } = toResult(await call(this, name, 'find', [params]), {}, 'data')
    return { data: rows, meta: page }
  }

  async get(name: string, id: Id, params?: Untyped): Promise<{ data: unknown }> {
    return { data: await call(this, name, 'get', [id, params]) }
  }

  mutate(name: string, method: string, args: Untyped[]): Promise<unknown> {
    return call(this, name, method, args)
  }
}
