import { appOf } from '../feathers-internals.js'
import { isAfterRollback, outside } from './ambient.js'

interface CallContext {
  readonly params?: { readonly transaction?: unknown }
  [BEGAN_LATE]?: true
}

interface App {
  hooks(hooks: { around: { all: (typeof followCall)[] } }): unknown
  [FOLLOWED]?: true
}

const FOLLOWED = Symbol.for('rachis/follows-calls')
const BEGAN_LATE = Symbol.for('rachis/began-after-rollback')

/** A service sees only the end of its call. What the call's hooks do belongs to the call as well. */
function followCall(context: CallContext, next: () => Promise<unknown>): Promise<unknown> {
  if (context.params?.transaction === null) return outside(next)
  if (isAfterRollback()) context[BEGAN_LATE] = true
  return next()
}

/** Adds that hook to the app in which a service has been registered, once. */
export function followCallsOf(service: object): void {
  const app: App | undefined = appOf(service)
  if (!app || app[FOLLOWED]) return
  Object.defineProperty(app, FOLLOWED, { value: true })
  app.hooks({ around: { all: [followCall] } })
}

/** True for the context of a call that began after the transaction around it was rolled back. */
export function beganAfterRollback(context: object): boolean {
  return BEGAN_LATE in context
}
