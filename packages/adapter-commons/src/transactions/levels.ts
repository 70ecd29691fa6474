import { scopeFor, within } from './ambient.js'
import { Scope, TOO_LATE } from './scope.js'
import type { TransactionDriver } from './types.js'

/** Where a call runs. */
interface Place<Handle> {
  /** Absent outside a transaction. */
  readonly handle: Handle | undefined
  /** Absent as well in a transaction that the app opened itself. */
  readonly scope: Scope | undefined
}

/** Opens the levels of one engine's transactions, and finds the level to which a call belongs. */
export class Levels<Db extends object, Handle, Config> {
  constructor(readonly driver: TransactionDriver<Db, Handle, Config, never>) {}

  /** The level in which a call on this database takes part. It may have ended. */
  scopeFor(db: Db, params: object): Scope | undefined {
    return scopeFor(this.identify(db), this.transactionIn(params, db))
  }

  /**
   * Where a call runs. Once a transaction is committed, what it left running is on its own. After a rollback
   * only reads are: a write would be the stray half of something that was undone.
   */
  placeOf(db: Db, params: object, writes: boolean): Place<Handle> {
    const found = this.scopeFor(db, params)
    if (!found) return { handle: this.transactionIn(params, db)?.[this.driver.key], scope: undefined }
    let scope = found.owner
    while (scope?.rolledBack && !writes) scope = scope.parent?.owner
    return { handle: scope?.handle as Handle | undefined, scope }
  }

  /** Runs a call in its place. If that is committed before the call's turn comes, the call gets a new place. */
  join<T>(
    db: Db,
    params: object,
    writes: boolean,
    work: (handle: Handle | undefined) => Promise<T>
  ): Promise<T> {
    const { handle, scope } = this.placeOf(db, params, writes)
    if (!scope) return work(handle)
    // Checked before waiting too, as a level that was undone may never give up its turn.
    if (writes) scope.checkOpen()
    return (writes ? scope.write(() => work(handle)) : scope.read(() => work(handle))).then((result) =>
      result === TOO_LATE ? this.join(db, params, writes, work) : result
    )
  }

  async run<T>(db: Db, work: (handle: Handle) => T | PromiseLike<T>, config?: Config): Promise<T> {
    const scope = await this.open(db, {}, config)
    let result: T
    try {
      result = await within(scope, true, () => work(scope.handle))
    } catch (error) {
      await scope.rollback()
      throw error
    }
    await scope.commit()
    return result
  }

  async open(db: Db, params: object, config: Config | undefined): Promise<Scope<Handle>> {
    const { driver } = this
    const found = this.scopeFor(db, params)
    const parent = found?.owner
    // Without a scope, what the params hold is a transaction that the app opened itself.
    const outer = found ? parent?.transaction : (this.transactionIn(params, db) ?? undefined)
    await parent?.turn.acquire()
    if (parent && parent.owner !== parent) {
      // It was committed meanwhile.
      parent.turn.release()
      return this.open(db, params, config)
    }
    try {
      parent?.checkOpen()
      const opened = await driver.begin(
        db,
        (outer as Record<string, Handle> | undefined)?.[driver.key],
        config
      )
      return new Scope(this.identify(db), driver.key, opened, parent, outer)
    } catch (error) {
      parent?.turn.release()
      throw error
    }
  }

  private identify(db: Db): object {
    return this.driver.identify?.(db) ?? db
  }

  /** A call's `params.transaction`, unless that belongs to another database. */
  private transactionIn(params: object, db: Db): Record<string, Handle> | null | undefined {
    const { transaction } = params as { transaction?: Record<string, Handle> | null }
    if (transaction === null) return null
    const handle = transaction?.[this.driver.key]
    return handle && this.driver.belongsTo(handle, db) ? transaction : undefined
  }
}
