import { adapterError } from '../errors.js'
import { ambientScope, scopeFor, within } from './ambient.js'
import { holdEvents } from './events.js'
import { afterErrorHooks, wrappingRest } from './hook-chain.js'
import { TOO_LATE, Scope, type Opened } from './scope.js'

/** What the hooks need of a hook context. */
export interface TransactionContext {
  readonly service: object
  params: object
  event?: string | null
  error?: unknown
}

/** An engine's side of transactions. `Db` is what an app holds, such as a Knex instance. */
export interface TransactionEngine<Db, Handle extends object, Config> {
  /** The database of a hooked call, if it has one. */
  databaseOf(
    context: TransactionContext,
    config: Config | undefined
  ): Db | undefined | Promise<Db | undefined>
  /** An object that is the same for every handle on one database. */
  identify(db: Db): object
  /** A call's `params.transaction`, unless that belongs to another database. */
  transactionIn(params: object, db: Db): Handle | null | undefined
  /** Opens a transaction, or a level inside `outer`. */
  begin(db: Db, outer: Handle | undefined, config: Config | undefined): Promise<Opened<Handle>>
}

/** Where a call runs. */
export interface Place<Handle> {
  /** Absent outside a transaction. */
  readonly handle: Handle | undefined
  /** Absent as well in a transaction that the app opened itself. */
  readonly scope: Scope | undefined
}

type Hook = (context: TransactionContext) => Promise<void>
type AroundHook = (context: TransactionContext, next: () => Promise<unknown>) => Promise<void>

/** A transaction that a hook started, and what `params.transaction` was before. */
interface Started {
  readonly scope: Scope
  readonly previous: object | null | undefined
}

function setTransaction(context: TransactionContext, transaction: object | null | undefined): void {
  context.params = { ...context.params, transaction }
}

/** Hooks and `run` for one engine. */
export class Transactions<Db, Handle extends object, Config> {
  /**
   * The key under which a context lists what it started. It is not in the params, which calls share: a hook
   * ends only what its own call started.
   */
  private readonly started = Symbol('started')

  constructor(private readonly engine: TransactionEngine<Db, Handle, Config>) {}

  /** The level in which a call on this database takes part. It may have ended. */
  scopeFor(db: Db, params: object): Scope | undefined {
    return scopeFor(this.engine.identify(db), this.engine.transactionIn(params, db))
  }

  /**
   * Where a call runs. Once a transaction is committed, what it left running is on its own. After a rollback
   * only reads are: a write would be the stray half of something that was undone.
   */
  placeOf(db: Db, params: object, writes: boolean): Place<Handle> {
    const found = this.scopeFor(db, params)
    if (!found) return { handle: this.engine.transactionIn(params, db) ?? undefined, scope: undefined }
    let scope = found.owner as Scope<Handle> | undefined
    while (scope?.rolledBack && !writes) scope = scope.parent?.owner as Scope<Handle> | undefined
    return { handle: scope?.transaction, scope }
  }

  /**
   * Runs a call in its place. If that is committed before the call's turn comes, the call gets a new place.
   *
   * @param prepare Returns the call's work for a place.
   */
  perform<T>(
    db: Db,
    params: object,
    writes: boolean,
    prepare: (handle: Handle | undefined) => () => Promise<T>
  ): Promise<T> {
    const { handle, scope } = this.placeOf(db, params, writes)
    const work = prepare(handle)
    if (!scope) return work()
    // Checked before waiting too, as a level that was undone may never give up its turn.
    if (writes) scope.checkOpen()
    return (writes ? scope.write(work) : scope.read(work)).then((result) =>
      result === TOO_LATE ? this.perform(db, params, writes, prepare) : result
    )
  }

  async run<T>(db: Db, work: (handle: Handle) => T | PromiseLike<T>, config?: Config): Promise<T> {
    const scope = await this.open(db, {}, config)
    let result: T
    try {
      result = await within(scope, true, () => work(scope.transaction))
    } catch (error) {
      await scope.rollback()
      throw error
    }
    await scope.commit()
    return result
  }

  around(config?: Config): AroundHook {
    return async (context, next) => {
      const started = await this.openFor(context, config)
      if (!started) {
        throw adapterError(
          'internal',
          'transaction.around() finds no database on this service. Pass one as { Model }'
        )
      }
      try {
        await within(started.scope, true, next)
        await started.scope.commit()
      } catch (error) {
        await started.scope.rollback()
        throw error
      } finally {
        setTransaction(context, started.previous)
      }
    }
  }

  start(config?: Config): Hook {
    return (context) => {
      let started: Started | undefined
      const open = async (): Promise<void> => {
        started = await this.openFor(context, config)
        if (started) this.startedIn(context).push(started)
      }
      return wrappingRest(open(), async (rest) => {
        const scope = started?.scope
        if (!scope) return rest()
        try {
          // Inside `around` or `run`, calls that would join that transaction must join this level of it.
          const implicit = scope.parent !== undefined && ambientScope(scope.database)?.owner !== undefined
          return await (scope.parent ? within(scope, implicit, rest) : rest())
        } catch (error) {
          afterErrorHooks(context, () => void this.undoAll(context))
          throw error
        }
      })
    }
  }

  end(): Hook {
    return async (context) => {
      const started = this.startedIn(context).pop()
      if (!started) return
      setTransaction(context, started.previous)
      await started.scope.commit()
    }
  }

  rollback(): Hook {
    return (context) => this.undoLast(context)
  }

  private startedIn(context: TransactionContext): Started[] {
    return ((context as unknown as Record<symbol, Started[]>)[this.started] ??= [])
  }

  private async undoLast(context: TransactionContext): Promise<void> {
    const started = this.startedIn(context).pop()
    if (!started) return
    setTransaction(context, started.previous)
    // A later hook may still turn the error into a result, but nothing was written.
    context.event = null
    await started.scope.rollback()
  }

  private async undoAll(context: TransactionContext): Promise<void> {
    while (this.startedIn(context).length > 0) await this.undoLast(context)
  }

  private async openFor(
    context: TransactionContext,
    config: Config | undefined
  ): Promise<Started | undefined> {
    const db = await this.engine.databaseOf(context, config)
    if (!db) return undefined
    holdEvents(context.service, (_service, params) => this.scopeFor(db, params))
    const previous = (context.params as { transaction?: object | null }).transaction
    const scope = await this.open(db, context.params, config)
    setTransaction(context, scope.transaction)
    return { scope, previous }
  }

  private async open(db: Db, params: object, config: Config | undefined): Promise<Scope<Handle>> {
    const found = this.scopeFor(db, params)
    const parent = found?.owner as Scope<Handle> | undefined
    // Without a scope, what the params hold is a transaction that the app opened itself.
    const outer = found ? parent?.transaction : (this.engine.transactionIn(params, db) ?? undefined)
    await parent?.turn.acquire()
    if (parent && parent.owner !== parent) {
      // It was committed meanwhile.
      parent.turn.release()
      return this.open(db, params, config)
    }
    try {
      parent?.checkOpen()
      return new Scope(this.engine.identify(db), await this.engine.begin(db, outer, config), parent, outer)
    } catch (error) {
      parent?.turn.release()
      throw error
    }
  }
}
