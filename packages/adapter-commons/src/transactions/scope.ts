import { adapterError } from '../errors.js'
import { Mutex } from '../calls/mutex.js'
import type { OpenTransaction, TransactionState } from './types.js'

/** What a level answers to a call that reached it too late, as it was ending. The call has not run. */
export const TOO_LATE: unique symbol = Symbol.for('rachis/too-late')

const SCOPE = Symbol.for('rachis/transaction-scope')
let lastId = 0

export function scopeOf(transaction: unknown): Scope | undefined {
  return (transaction as { [SCOPE]?: Scope } | null | undefined)?.[SCOPE]
}

/** One level of a transaction, with the events that wait for it. */
export class Scope<Handle = unknown> {
  /** The value of `params.transaction`. */
  readonly transaction: TransactionState & { parent?: object }
  /**
   * Held by a write, or by a nested level for as long as that is open. A write that ran beside an open
   * savepoint would be undone with it.
   */
  readonly turn: Mutex = new Mutex()
  private outcome: 'committed' | 'rolledBack' | undefined
  private ending: Promise<void> | undefined
  private failure: Error | undefined
  private events: (() => void)[] = []
  private readonly reads = new Set<Promise<unknown>>()
  /** The engine is about to be told to commit, so no more reads may start. */
  private isClosing = false
  private markEnded!: (value: unknown) => void

  /** Expects to hold the parent's turn, and gives it back when it ends. */
  constructor(
    readonly database: object,
    key: string,
    private readonly opened: OpenTransaction<Handle>,
    readonly parent: Scope | undefined,
    outer: object | undefined
  ) {
    const state: TransactionState = { starting: true, id: ++lastId }
    state.promise = new Promise((resolve) => (this.markEnded = resolve))
    state.committed = parent?.transaction.committed ?? new Promise((resolve) => (state.resolve = resolve))
    this.transaction = Object.assign(state, { [key]: opened.handle, parent: outer, [SCOPE]: this })
    void opened.ended?.then((committed) => {
      if (!this.ending) this.ending = Promise.resolve(this.settle(committed))
    })
  }

  get handle(): Handle {
    return this.opened.handle
  }

  /** The level that now owns this one's work: itself while open, and none once everything is committed. */
  get owner(): Scope | undefined {
    return this.outcome === 'committed' ? this.parent?.owner : this
  }

  get rolledBack(): boolean {
    return this.outcome === 'rolledBack' || (this.parent?.rolledBack ?? false)
  }

  isWithin(other: Scope): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false)
  }

  /** Throws unless work can still be done here. */
  checkOpen(): void {
    if (this.rolledBack) {
      const remedy =
        'To make a call outside it, pass `transaction: null` in params. Start a queue, timer or socket that outlives it inside `transaction.outside(fn)`'
      throw adapterError('internal', `The transaction of this call was rolled back. ${remedy}`)
    }
    if (this.failure) throw this.failure
    this.opened.check?.()
    this.parent?.checkOpen()
  }

  /** Runs a write once no other write, and no nested level, is under way at this level. */
  write<T>(work: () => Promise<T>): Promise<T | typeof TOO_LATE> {
    return this.turn.run(async () => {
      if (this.outcome === 'committed') return TOO_LATE
      this.checkOpen()
      return work()
    })
  }

  /** Runs a read. The level does not end before it has. */
  async read<T>(work: () => Promise<T>): Promise<T | typeof TOO_LATE> {
    if (this.isClosing) return this.transaction.promise!.then(() => TOO_LATE)
    this.checkOpen()
    const read = work()
    this.reads.add(read)
    return read.finally(() => this.reads.delete(read))
  }

  /** Emits after the outermost commit, or never. */
  afterCommit(emit: () => void): void {
    const { owner } = this
    if (!owner) emit()
    else if (!owner.rolledBack) owner.events.push(emit)
  }

  async commit(): Promise<void> {
    if (!this.ending) return (this.ending = this.commitOrUndo())
    await this.ending
    if (this.rolledBack) this.checkOpen()
  }

  /** Never throws, so that the error that caused it is the one that the caller sees. */
  rollback(): Promise<void> {
    return (this.ending ??= this.undo()).catch(() => undefined)
  }

  private async commitOrUndo(): Promise<void> {
    this.transaction.starting = false
    try {
      await this.turn.run(async () => {
        this.checkOpen()
        this.isClosing = true
        if (this.reads.size > 0) await Promise.allSettled(this.reads)
        await this.opened.commit()
        this.settle(true)
      })
    } catch (error) {
      await this.undo()
      throw error
    }
  }

  private async undo(): Promise<void> {
    this.transaction.starting = false
    // Set first, so that calls still waiting for their turn are refused.
    this.outcome = 'rolledBack'
    try {
      if (this.reads.size > 0) await Promise.allSettled(this.reads)
      if (!this.parent?.rolledBack) await this.opened.rollback()
    } catch (cause) {
      // The parent now holds work that was meant to be undone, so it must not commit.
      const message = 'A nested transaction failed and could not be undone on its own'
      if (this.parent) this.parent.failure ??= adapterError('internal', message, { cause })
    }
    this.settle(false)
  }

  private settle(committed: boolean): void {
    const { events, parent } = this
    this.outcome = committed ? 'committed' : 'rolledBack'
    this.events = []
    this.markEnded(undefined)
    this.transaction.resolve?.(committed)
    parent?.turn.release()
    if (!committed) return
    for (const emit of events) {
      try {
        this.afterCommit(emit)
      } catch (error) {
        // The work is committed, so a listener's failure must neither fail the call nor stop other events.
        process.emitWarning(error instanceof Error ? error : String(error))
      }
    }
  }
}
