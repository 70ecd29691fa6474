import { wrapEmit, type Emit } from '../feathers-internals.js'
import { outside } from './ambient.js'
import { beganAfterRollback, followCallsOf } from './calls.js'
import type { Scope } from './scope.js'

/** Finds the transaction in which a call with these params takes part. */
export type ScopeFinder = (service: object, params: object) => Scope | undefined

const HOLDS = Symbol.for('rachis/holds-events')

// EventEmitter reports on its own listeners through `emit`.
const OWN_EVENTS: ReadonlySet<unknown> = new Set(['newListener', 'removeListener', 'error'])

function holding(emit: Emit, find: ScopeFinder): Emit {
  const hold: Emit = function (event, ...args) {
    const send = (): boolean => emit.call(this, event, ...args)
    if (OWN_EVENTS.has(event)) return send()
    const context = args[1] as { params?: { transaction?: unknown } } | null | undefined
    if (context?.params?.transaction === null) return outside(send)
    const scope = find(this, context?.params ?? {})
    if (!scope) return send()
    // A queue or a socket may stay in a transaction's context for ever. After the rollback nothing can be
    // written in it, so only the event of an earlier call can tell of something that was undone.
    if (scope.rolledBack && (!context?.params || beganAfterRollback(context))) return send()
    scope.afterCommit(send)
    return true
  }
  return hold
}

/** Makes a registered service's events wait for the commit of the transaction that caused them. */
export function holdEvents(service: object, find: ScopeFinder): void {
  const { emit } = service as { emit?: Emit }
  if (!emit || (service as { [HOLDS]?: unknown })[HOLDS] === emit) return
  followCallsOf(service)
  const value = wrapEmit(service, () => holding(emit, find))
  Object.defineProperty(service, HOLDS, { value, configurable: true })
}
