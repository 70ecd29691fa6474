import { AsyncLocalStorage } from 'node:async_hooks'
import { scopeOf, type Scope } from './scope.js'

/** The transactions inside which the running code was called, innermost first. */
interface Frame {
  readonly scope: Scope
  /** Calls join this transaction without being passed it. */
  readonly implicit: boolean
  readonly outer: Frame | undefined
}

// On the global object, so that an app that loads both the ES module and the CommonJS build has one.
const STORAGE = Symbol.for('rachis/ambient-transactions')
const storage = ((globalThis as { [STORAGE]?: AsyncLocalStorage<Frame | undefined> })[STORAGE] ??=
  new AsyncLocalStorage())

export function within<T>(scope: Scope, implicit: boolean, work: () => T): T {
  return storage.run({ scope, implicit, outer: storage.getStore() }, work)
}

/** Runs code as if no transaction had been open around it. */
export function outside<T>(work: () => T): T {
  return storage.getStore() ? storage.run(undefined, work) : work()
}

/** True in code that began inside a transaction and has outlived its rollback. */
export function isAfterRollback(): boolean {
  return storage.getStore()?.scope.rolledBack ?? false
}

export function ambientScope(database: object): Scope | undefined {
  for (let frame = storage.getStore(); frame; frame = frame.outer) {
    if (frame.implicit && frame.scope.database === database) return frame.scope
  }
  return undefined
}

/**
 * The level to which a call belongs, which may have ended.
 *
 * @param transaction The call's `params.transaction`. `null` keeps the call out of any transaction.
 */
export function scopeFor(database: object, transaction: object | null | undefined): Scope | undefined {
  if (transaction === undefined) return ambientScope(database)
  const given = scopeOf(transaction)
  // Code inside a nested level that passes the outer one still runs in the nested one: they share a connection.
  for (let frame = given && storage.getStore(); frame; frame = frame.outer) {
    if (frame.scope.isWithin(given!))
      return frame.scope.rolledBack ? frame.scope : (frame.scope.owner ?? given)
  }
  return given
}
