// The store speaks to a Feathers app. So any other adapter is made to look like one.
import { DEFAULT_PATH, type Untyped } from '@rachis/adapter-commons/live'
import { FeathersAdapter, type Adapter, type EventHandlers } from './adapter.js'

/** The param that makes a `find` go to the adapter's `findAll`. */
export const FIND_ALL = '$findAll'

function serviceOf(adapter: Adapter, name: string): object {
  // The store has at most one listener for each event.
  const listeners = new Map<string, (item: unknown) => void>()
  let stop: (() => void) | undefined
  const each = <T>(keys: string[], make: (key: string) => T): Record<string, T> =>
    Object.fromEntries(keys.map((key) => [key, make(key)]))
  const handlers = each(
    ['created', 'updated', 'patched', 'removed'],
    (event) => (item: unknown) => [item].flat().forEach((one) => listeners.get(event)?.(one))
  )
  return {
    ...each(
      ['create', 'update', 'patch', 'remove'],
      (method) =>
        (...args: unknown[]) =>
          adapter.mutate(name, method, args)
    ),
    get: async (id: string, params: unknown) => (await adapter.get(name, id, params)).data,
    async find({ [FIND_ALL]: all, ...params }: Untyped) {
      const { data, meta } = await adapter[all ? 'findAll' : 'find']!(name, params)
      // Without a limit, the store takes a page for the whole list.
      return meta ? { ...meta, data, ...(all && { limit: -1 }) } : data
    },
    on(event: string, listener: () => void) {
      listeners.set(event, listener)
      stop ??= adapter.subscribe?.(name, handlers as EventHandlers)
    },
    removeListener(event: string) {
      if (listeners.delete(event) && listeners.size === 0) stop = void stop?.()
    }
  }
}

/** What the store is to call. A subclass of FeathersAdapter keeps its client's events, socket and logins. */
export function appFor(adapter: Adapter): Untyped {
  const { feathers, options } = adapter as Partial<FeathersAdapter>
  if (adapter.constructor === FeathersAdapter) return feathers
  const services: Record<string, object> = Object.create(null)
  const service = (name: string): object => {
    const [own, bridged] = [feathers?.service(name), serviceOf(adapter, name)]
    if (name === (options?.livePath ?? DEFAULT_PATH)) return own
    return own && !adapter.subscribe
      ? { ...bridged, on: own.on?.bind(own), removeListener: own.removeListener?.bind(own) }
      : bridged
  }
  return Object.assign(Object.create(feathers ?? null), {
    service: (name: string) => (services[name] ??= service(name))
  })
}
