import type { Untyped } from '@rachis/adapter-commons/live'
import { Observable, share, Subject } from 'rxjs'
import { matcher, sorter } from './defaults.js'
import { locatorOf } from './from-store.js'
import { strategies } from './strategies.js'
import type { Options } from './types.js'
import { watcherOf } from './watch.js'

function eventsOf(service: Untyped, name: string): Observable<unknown> {
  return new Observable((subscriber) => {
    const listener = (data: unknown): void => subscriber.next(data)
    service.on(name, listener)
    return () => service.removeListener(name, listener)
  }).pipe(share())
}

function merged(layers: readonly (Partial<Options> | undefined)[]): Required<Options> {
  const given = layers
    .flatMap((layer) => Object.entries(layer ?? {}))
    .filter(([, value]) => value !== undefined)
  const listStrategies = Object.assign(strategies(), ...layers.map((layer) => layer?.listStrategies))
  const defaults = { dataField: 'data', listStrategy: 'smart', matcher, sorter, pipe: [], server: false }
  return { ...defaults, ...Object.fromEntries(given), listStrategies } as Untyped
}

function plugin(options: Options = { idField: '_id' }): (app: Untyped) => void {
  // Earlier versions export no operators here. As an ES module, this file does not even load with them.
  if (typeof share !== 'function') throw new Error('rachis/rx needs rxjs 7.2 or later')
  if (!options.idField) throw new Error("rx needs the option 'idField', such as 'id' or '_id'")
  return (app) => {
    const locate = locatorOf(app)
    const resets = new Subject<void>()
    let session = 0
    const turn = (): unknown => session++
    for (const name of ['login', 'logout']) app.on(name, turn)
    if (typeof app.io?.connect === 'function') app.io.on('disconnect', turn)
    const extend = (service: Untyped, path: string): void => {
      let own: Partial<Options> = {}
      locate(service, path)
      for (const name of ['created', 'updated', 'patched', 'removed'])
        service[`${name}$`] = eventsOf(service, name)
      Object.assign(service, {
        reset$: resets.asObservable(),
        reset: () => resets.next(),
        rx(given: Partial<Options> = {}) {
          own = given
          return service
        },
        watch: watcherOf(
          service,
          () => session,
          (...layers) => merged([options, own, ...layers])
        )
      })
    }
    for (const [path, service] of Object.entries(app.services)) extend(service, path)
    app.mixins.push(extend)
  }
}

/**
 * Gives every service a `watch()`, whose methods return Observables. It takes the place of `feathers-reactive`.
 *
 * @example
 * ```ts
 * client.configure(rx({ idField: 'id' }))
 * client.service('tasks').watch().find({ query: { done: false } }).subscribe(console.log)
 * ```
 */
export const rx: ((options?: Options) => (app: Untyped) => void) & {
  /** Returns the built-in list strategies. */
  strategy: typeof strategies
  /** Makes a test for records from a query. */
  sift: typeof matcher
} = Object.assign(plugin, { strategy: strategies, sift: matcher })
