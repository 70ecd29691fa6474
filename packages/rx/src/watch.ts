// The six methods as Observables.
import { BoundedCache, fingerprint, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { defer, filter, finalize, map, merge, shareReplay, startWith, switchMap, type Observable } from 'rxjs'
import { fromQuery, inStore, replier } from './from-store.js'
import type { Options, ReactiveService } from './types.js'

type Settled = Required<Options>

const PARAMS_AT = { find: 0, get: 1, create: 1, update: 2, patch: 2, remove: 1 }

function list(service: Untyped, options: Settled, params: Row): Observable<unknown> {
  const { listStrategy, listStrategies } = options
  const strategy =
    typeof listStrategy === 'function'
      ? listStrategy
      : Object.hasOwn(listStrategies, listStrategy) && listStrategies[listStrategy]
  if (!strategy)
    throw new Error(
      `There is no list strategy '${String(listStrategy)}'. Use: ${Object.keys(listStrategies).join(', ')}`
    )
  return strategy.call(
    service,
    defer(() => service.find(params)),
    options,
    [params]
  )
}

function record(
  service: Untyped,
  options: Settled,
  id: Untyped,
  { rx: _own, ...params }: Row
): Observable<unknown> {
  return defer(() =>
    fromQuery(inStore(service, options).get(id, { ...params, server: options.server }))
  ).pipe(map((snapshot) => replier(options.dataField)(snapshot) ?? null))
}

/** A write's result, then each later version of its record, and `null` for its removal. */
function written(service: Untyped, { idField }: Settled, write: () => Promise<Untyped>): Observable<unknown> {
  return defer(write).pipe(
    switchMap((result) => {
      const isIt = filter(
        (other: Untyped) => result?.[idField] != null && String(other?.[idField]) === String(result[idField])
      )
      const changes = merge(service.created$, service.updated$, service.patched$).pipe(isIt)
      return merge(
        changes,
        service.removed$.pipe(
          isIt,
          map(() => null)
        )
      ).pipe(startWith(result))
    })
  )
}

/**
 * Returns a service's `watch`.
 *
 * @param session Changes with each login, logout and disconnect. A stream from before one is not shared again.
 */
export function watcherOf(
  service: Untyped,
  session: () => number,
  settle: (...layers: Partial<Options>[]) => Settled
): (options?: Partial<Options>) => ReactiveService {
  const shared = new BoundedCache<Observable<unknown>>(1000)

  const observe = (
    method: keyof typeof PARAMS_AT,
    own: Partial<Options>,
    given: Untyped[]
  ): Observable<unknown> => {
    const args = Array.from({ length: PARAMS_AT[method] }, (_, at) => given[at])
    const params = given[args.length] ?? {}
    const options = settle(own, params.rx)
    const piped = (stream: Observable<unknown>): Observable<unknown> =>
      [options.pipe].flat().reduce((source, operator) => source.pipe(operator), stream)
    if (method !== 'find' && method !== 'get')
      return piped(written(service, options, () => service[method](...args, params)))

    const key = fingerprint([session(), method, args, params, options])
    const known = shared.get(key)
    if (known) return known
    const stream =
      method === 'find' ? list(service, options, params) : record(service, options, args[0], params)
    return shared.set(
      key,
      piped(stream).pipe(
        finalize(() => shared.delete(key)),
        shareReplay({ bufferSize: 1, refCount: true })
      )
    )
  }

  const methods = (Object.keys(PARAMS_AT) as (keyof typeof PARAMS_AT)[]).filter(
    (name) => typeof service[name] === 'function'
  )
  return (own = {}) =>
    Object.fromEntries(
      methods.map((name) => [name, (...args: unknown[]) => observe(name, own, args)])
    ) as Untyped
}
