import { adapterError, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { openStore } from '@rachis/client/internal'
import * as Vue from 'vue'
import { plainOf, stateOf, type Model } from './records/model.js'
import { Service, type Home } from './service.js'
import type { FeathersStore, FeathersStoreOptions, ServiceSettings } from './types.js'

export const STORE: unique symbol = Symbol.for('rachis/vue')

/** The store as this package sees it. */
export interface Services extends Omit<FeathersStore, 'install' | 'service'> {
  readonly client: Untyped
  /** Those of a service can be set until it is first used. */
  readonly settings: Record<string, ServiceSettings>
  /** Other names for paths. */
  readonly aliases: Map<string, string>
  service(path: string): Service
}

export function openServices(client: Untyped, options: FeathersStoreOptions): Services {
  if (!Vue.onWatcherCleanup) throw new Error(`rachis/vue needs Vue 3.5 or later, and found ${Vue.version}`)
  const trim = (path: string): string => path.replace(/^\/+|\/+$/g, '')
  const settings = Object.fromEntries(
    Object.entries(options.services ?? {}).map(([path, own]) => [trim(path), own])
  )
  const [services, aliases] = [new Map<string, Service>(), new Map<string, string>()]
  const { handleEvents, paramsForServer } = options
  // A server and a browser count alike, so their markup agrees.
  let temps = 0

  const home: Home = {
    rowsOf: (path) => rows.service(path),
    nextTempId: () => `new-${++temps}`,
    serviceOf(name) {
      const path = aliases.get(name) ?? trim(name)
      rows.service(path)
      return services.get(path)!
    }
  }
  const rows = openStore(client, { ...options, services: settings }, (collection) => {
    const own = settings[collection.path]
    const all = {
      paramsForServer,
      context: { store },
      ...own,
      handleEvents: { ...handleEvents, ...own?.handleEvents }
    }
    services.set(collection.path, new Service(collection, all, home))
  })

  const store: Services = Vue.markRaw({
    ...{ client, settings, aliases },
    service: home.serviceOf,
    dehydrate: rows.dehydrate,
    clear: rows.clear,
    hydrate(state, hydration) {
      rows.hydrate(state, hydration)
      for (const service of services.values()) service.takeHydrated()
    },
    reviveInstance(reduced) {
      const [path, json, isTemp] = Array.isArray(reduced) ? reduced : []
      if (typeof json !== 'string')
        throw adapterError('invalid', 'reviveInstance takes what reduceInstance has returned')
      const [service, row] = [home.serviceOf(path), JSON.parse(json) as Row]
      const key = service.table.keyOf(row)
      return (
        isTemp || key === undefined
          ? service.new(row)
          : (service.getFromStore(key) ?? service.addToStore(row))
      ) as Untyped
    },
    close() {
      rows.close()
      for (const { keeper } of services.values()) keeper.close()
    }
  })
  return store
}

/** For a serializer of payloads, such as Nuxt's: plain data for an instance, and `undefined` for any other value. */
export function reduceInstance(value: unknown): unknown {
  const state = stateOf(value)
  return state && [(state.owner as Service).path, JSON.stringify(plainOf(value as Model)), state.isTemp]
}

/** The store that the app has installed. Call it during `setup`. */
export function useFeathersStore<Services = Untyped>(): FeathersStore<Services> {
  const store = Vue.hasInjectionContext() && Vue.inject<FeathersStore<Services> | null>(STORE, null)
  if (!store)
    throw new Error(
      'There is no store here. Call this during setup, in an app that has app.use(createFeathersStore(client))'
    )
  return store
}

/** The service that a composable or a component is given: by its path, as itself, or by its model's class. */
export function serviceFor(given: Untyped): Service {
  const service =
    typeof given === 'string' ? useFeathersStore().service(given) : (given?.serviceStore ?? given)
  if (!(service instanceof Service))
    throw new TypeError("The option 'service' takes a path, or what store.service(path) returns")
  return service
}
