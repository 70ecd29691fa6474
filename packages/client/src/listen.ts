import type { Untyped } from '@rachis/adapter-commons/live'

type Listener = (...args: Untyped[]) => void

const groups = new WeakMap<object, Map<string, { listeners: Set<Listener>; relay: Listener }>>()

/**
 * Listens until the returned function is called. All stores share one listener of the emitter's, as a server has a
 * store for each request, and Node warns of more than ten.
 */
export function listen(emitter: Untyped, event: string, listener: Listener): () => void {
  if (typeof emitter?.on !== 'function') return () => undefined
  const byEvent = groups.get(emitter) ?? new Map()
  groups.set(emitter, byEvent)
  if (!byEvent.has(event)) {
    const listeners = new Set<Listener>()
    const relay: Listener = (...args) => listeners.forEach((one) => one(...args))
    byEvent.set(event, { listeners, relay })
    emitter.on(event, relay)
  }
  const { listeners, relay } = byEvent.get(event)!
  listeners.add(listener)
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return
    byEvent.delete(event)
    emitter.removeListener(event, relay)
  }
}
