// The store's live queries as Observables that emit a service's own shapes.
import { isRow, isTransient, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { createStore, type LiveQuery, type Snapshot, type Store, type StoreService } from '@rachis/client'
import { Observable } from 'rxjs'
import type { Options } from './types.js'

const places = new WeakMap<object, { readonly path: string; storeFor(options: Options): Store }>()

/** Returns a function that tells this module where one of the app's services is. */
export function locatorOf(app: Untyped): (service: object, path: string) => void {
  const stores = new Map<string, Store>()
  const storeFor = ({ idField, dataField, versionField }: Options): Store => {
    const key = JSON.stringify([idField, dataField, versionField])
    // Each event is emitted at once, and nothing is kept for a stream that has ended.
    if (!stores.has(key))
      stores.set(key, createStore(app, { idField, dataField, versionField, batchFor: 0, keepFor: 0 }))
    return stores.get(key)!
  }
  return (service, path) => void places.set(service, { path, storeFor })
}

export function inStore(service: object, options: Options): StoreService<Row> {
  const { path, storeFor } = places.get(service)!
  return storeFor(options).service(path)
}

const copies = new WeakMap<object, Row>()

/** Programs change the records that they get, and the store's own must stay as the server sent them. */
function ownCopy(row: unknown): unknown {
  if (!isRow(row)) return row
  let copy = copies.get(row)
  if (!copy) copies.set(row, (copy = { ...row }))
  return copy
}

export function toReply({ data, page }: Snapshot<unknown>, dataField: string): unknown {
  if (!Array.isArray(data)) return ownCopy(data)
  return page ? { ...page, [dataField]: data.map(ownCopy) } : data.map(ownCopy)
}

/**
 * Emits each new result. Once there has been one, a failure that may pass does not end the stream.
 *
 * @param mayGo A NotFound after a result is emitted too, as a snapshot without data.
 */
export function fromQuery(query: LiveQuery<unknown>, mayGo = false): Observable<Snapshot<unknown>> {
  return new Observable((subscriber) => {
    let last: Snapshot<unknown> | undefined
    return query.subscribe((snapshot) => {
      const { status, error, data, page } = snapshot
      if (status === 'loading' || (last && data === last.data && page === last.page)) return
      if (error && last && isTransient(error)) return
      if (error && !(last && mayGo && (error as { code?: number }).code === 404))
        return subscriber.error(error)
      last = snapshot
      subscriber.next(snapshot)
    })
  })
}
