// The engine-neutral part of transactions. It needs Node, so nothing in `index.ts` may import it.
export { outside } from './transactions/ambient.js'
export { holdEventsOfClass } from './transactions/events.js'
export { Transactions, type TransactionContext, type TransactionEngine } from './transactions/hooks.js'
export { Mutex } from './transactions/mutex.js'
export type { Opened, Scope, TransactionState } from './transactions/scope.js'
