// What an app holds of a service and of a query. A query's entry may come and go behind it.
import { adapterError, copyOf, isRow, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { keyOfCall, type Collection } from './collection.js'
import { LOADING, type Entry } from './entry.js'
import type { Call } from './source.js'
import type { FindParams, LiveList, StoreService } from './types.js'
import { write } from './writes.js'

function toCall(
  { path, records }: Collection,
  method: Call['method'],
  id: unknown,
  given: FindParams | null | undefined
): Call {
  const {
    server = records.options.server,
    realtime = 'merge',
    allPages,
    parallel = 1,
    follows,
    matcher,
    ...params
  } = given ?? {}
  if (!['merge', 'refetch', 'disabled'].includes(realtime))
    throw adapterError('invalid', "The param 'realtime' takes 'merge', 'refetch' or 'disabled'")
  if (params.query != null && !isRow(params.query))
    throw adapterError('invalid', 'The query must be an object')
  if (method === 'get' && id == null) throw adapterError('invalid', 'A live get needs an id')
  const options = {
    server: Boolean(server),
    realtime,
    allPages: Boolean(allPages),
    ...(parallel > 1 && { parallel }),
    ...(follows && { follows }),
    ...(matcher && { matcher })
  }
  // The caller may go on to change its query, as a form does.
  return { path, method, id, params: { ...params, query: copyOf(params.query ?? {}) as Row }, options }
}

function liveQuery(collection: Collection, call: Call, checkOpen: () => void): LiveList<Untyped> {
  const key = keyOfCall(call)
  const started = (ifKnown?: (entry: Entry) => void): Entry => {
    checkOpen()
    const known = collection.entries.get(key)
    const entry = known ?? collection.add(key, call)
    if (known) ifKnown?.(known)
    else entry.load()
    return entry
  }
  return {
    get snapshot() {
      return collection.entries.get(key)?.snapshot ?? LOADING
    },
    subscribe: (listener) => started().subscribe(listener),
    load: () => started().whenLoaded(),
    refetch: () => started((entry) => entry.load()).whenLoaded(),
    loadMore: () => started((entry) => entry.loadMore()).whenLoaded()
  }
}

export function storeService(collection: Collection, checkOpen: () => void): StoreService<Untyped> {
  const read = (method: Call['method'], id: unknown, params?: FindParams): LiveList<Untyped> =>
    liveQuery(collection, toCall(collection, method, id, params), checkOpen)
  return {
    find: (params) => read('find', undefined, params),
    get: (id, params) => read('get', id, params),
    create: (data: unknown, params?: Untyped): Untyped =>
      write(collection, { method: 'create', data }, params),
    update: (id, data, params: Untyped) => write(collection, { method: 'update', id, data }, params),
    patch: (id: unknown, data: unknown, params?: Untyped): Untyped =>
      write(collection, { method: 'patch', id, data }, params),
    remove: (id: unknown, params?: Untyped): Untyped => write(collection, { method: 'remove', id }, params),
    invalidate() {
      for (const { source } of collection.entries.values()) source.invalidate()
    }
  }
}
