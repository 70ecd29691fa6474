// How the core and the compliance suite reach the transactions of a service, whatever its adapter.

export interface TransactionLink {
  /** Calls back once a call's transaction is committed, or at once if it has none. */
  afterCommit(service: object, params: object, callback: () => void): void
  /** Runs a function in a transaction on the service's database. */
  run<T>(service: object, work: () => Promise<T>): Promise<T>
}

const LINK = Symbol.for('rachis/transactions')

export function linkTransactions(prototype: object, link: TransactionLink): void {
  Object.defineProperty(prototype, LINK, { value: link, configurable: true })
}

export function transactionsOf(service: object): TransactionLink | undefined {
  return (service as { [LINK]?: TransactionLink })[LINK]
}
