// The store's live queries as Observables that emit a service's own shapes.
import { isRow, type Row, type Untyped } from '@rachis/adapter-commons/live'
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

/** Returns a function that turns one stream's snapshots into replies. */
export function replier(dataField: string): (snapshot: Snapshot<unknown>) => unknown {
  let [earlier, earlierCopies]: (readonly unknown[])[] = [[], []]
  return ({ data, page }) => {
    if (!Array.isArray(data)) return ownCopy(data)
    // Most records follow the same one as before, and finding their copies by position is much faster.
    let next = 0
    const rows = data.map((row: unknown) => {
      if (row === earlier![next + 1]) next++
      return row === earlier![next] ? earlierCopies![next++] : ownCopy(row)
    })
    ;[earlier, earlierCopies] = [data, [...rows]]
    return page ? { ...page, [dataField]: rows } : rows
  }
}

/** What takes the place of a result that the client may no longer show. */
function emptied({ data, page }: Snapshot<unknown>): Snapshot<unknown> {
  const counts = {
    ...(page?.total !== undefined && { total: 0 }),
    ...(page?.hasNextPage && { hasNextPage: false })
  }
  const rest = page && {
    ...(page.limit !== undefined && { limit: page.limit }),
    ...(page.skip !== undefined && { skip: page.skip })
  }
  return {
    data: Array.isArray(data) ? [] : undefined,
    page: rest && { ...rest, ...counts }
  } as Snapshot<unknown>
}

/**
 * Emits each new result. Only a failure of the first call ends the stream, as programs do not expect a later error.
 * When the data goes after that, at a logout for example, it emits an empty result.
 */
export function fromQuery(query: LiveQuery<unknown>): Observable<Snapshot<unknown>> {
  return new Observable((subscriber) => {
    let last: Snapshot<unknown> | undefined
    return query.subscribe((snapshot) => {
      const [{ error, data, page }, earlier] = [snapshot, last]
      if (!earlier && data === undefined) return error && subscriber.error(error)
      if (data === earlier?.data && page === earlier?.page) return
      last = snapshot
      subscriber.next(data === undefined ? emptied(earlier!) : snapshot)
    })
  })
}
