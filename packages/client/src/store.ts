import type { Untyped } from '@rachis/adapter-commons/live'
import { Collection } from './collection.js'
import type { Entry } from './entry.js'
import { dehydrate, hydrate } from './hydration.js'
import { connectionLost, Link } from './link.js'
import { Notifier } from './notifier.js'
import { storeService } from './service.js'
import type { Store, StoreOptions, StoreService } from './types.js'

const DURATIONS = ['keepFor', 'keepServerFor', 'batchFor', 'maxDelay'] as const

function check(app: Untyped, options: StoreOptions): void {
  if (typeof app?.service !== 'function') throw new TypeError('createStore takes a Feathers client or app')
  for (const name of DURATIONS) {
    const value = options[name] ?? 0
    if (typeof value !== 'number' || !(value >= 0))
      throw new TypeError(`The option '${name}' takes a number of milliseconds, 0 or more`)
  }
}

/**
 * Makes a store of live queries for a Feathers client or server app. Configure the app's transport and
 * authentication first.
 *
 * @example
 * ```ts
 * const tasks = createStore(client).service('tasks')
 * const stop = tasks.find({ query: { done: false } }).subscribe(({ data }) => console.log(data))
 * ```
 */
export function createStore<Services = Untyped>(
  app: { readonly services?: Services; service(path: never): unknown },
  options: StoreOptions = {}
): Store<Services> {
  return openStore(app, options)
}

/** @param onCollection Is told of each service before its first use, for a binding that follows single records. */
export function openStore(
  app: Untyped,
  options: StoreOptions,
  onCollection?: (collection: Collection) => void
): Store {
  check(app, options)
  const collections = new Map<string, Collection>()
  const services = new Map<Collection, StoreService<Untyped>>()
  const notifier = new Notifier(options.batchFor ?? 10)
  let isClosed = false

  const eachEntry = (action: (entry: Entry) => void): void =>
    collections.forEach(({ entries }) => entries.forEach(action))
  const clear = (error?: Error): void => collections.forEach((collection) => collection.clear(error))
  const link = new Link(
    app,
    { ...options.params },
    {
      lost(isFinal) {
        if (isFinal) return clear(connectionLost(', as the server has ended it'))
        eachEntry((entry) => {
          entry.source.pause()
          entry.changed(true)
        })
      },
      resumed: (user) =>
        eachEntry((entry) => {
          const isTheirs = user !== undefined && entry.renderedFor === user
          entry.renderedFor = undefined
          if (isTheirs) return
          entry.source.pause()
          entry.source.invalidate()
          entry.changed(true)
        }),
      userLeft: clear
    }
  )
  link.open()

  const collectionOf = (given: string): Collection => {
    const path = given.replace(/^\/+|\/+$/g, '')
    if (!collections.has(path)) {
      const collection = new Collection(path, link, notifier, options, collectionOf)
      onCollection?.(collection)
      collections.set(path, collection)
    }
    return collections.get(path)!
  }
  const checkOpen = (): void => {
    if (isClosed) throw new Error('The store is closed')
  }

  return {
    service(path) {
      const collection = collectionOf(path)
      if (!services.has(collection)) services.set(collection, storeService(collection, checkOpen))
      return services.get(collection)!
    },
    dehydrate: () => dehydrate(collections.values(), link),
    hydrate(state, { refetch = false } = {}) {
      checkOpen()
      hydrate(state, refetch, link, collectionOf)
    },
    clear: () => clear(),
    close() {
      isClosed = true
      link.close()
      collections.forEach((collection) => collection.entries.forEach((entry) => collection.evict(entry)))
    }
  }
}
