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
const shared = globalThis as { [STORAGE]?: Storage }

interface Storage {
  getStore(): Frame | undefined
  run<T>(frame: Frame | undefined, work: () => T): T
}

function currentFrame(): Frame | undefined {
  return shared[STORAGE]?.getStore()
}

export function within<T>(scope: Scope, implicit: boolean, work: () => T): T {
  // Not imported, so that the kit also loads in a browser, where nothing opens a transaction.
  shared[STORAGE] ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<
    Frame | undefined
  >()
  return shared[STORAGE].run({ scope, implicit, outer: currentFrame() }, work)
}

/** Runs code as if no transaction had been open around it. */
export function outside<T>(work: () => T): T {
  return currentFrame() ? shared[STORAGE]!.run(undefined, work) : work()
}

/** True in code that began inside a transaction and has outlived its rollback. */
export function isAfterRollback(): boolean {
  return currentFrame()?.scope.rolledBack ?? false
}

export function ambientScope(database: object): Scope | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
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
  for (let frame = given && currentFrame(); frame; frame = frame.outer) {
    if (frame.scope.isWithin(given!))
      return frame.scope.rolledBack ? frame.scope : (frame.scope.owner ?? given)
  }
  return given
}
