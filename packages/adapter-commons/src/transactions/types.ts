import type { HookContext, NextFunction } from '@feathersjs/feathers'
import type { Untyped } from '../untyped.js'

export type Context = HookContext<Untyped, Untyped>

/**
 * What `params.transaction` holds on every engine, beside the driver's handle.
 *
 * @example
 * ```ts
 * interface MyParams extends AdapterParams {
 *   transaction?: (TransactionState & { connection: unknown }) | null
 * }
 * ```
 */
export interface TransactionState {
  /** True until the transaction is asked to end. */
  starting: boolean
  id?: number
  /** Settles with the outermost transaction: true when it was committed. */
  committed?: Promise<boolean>
  /** Resolves when this level has ended. */
  promise?: Promise<unknown>
  resolve?: (committed: boolean) => void
}

/**
 * A transaction or a savepoint that an engine has begun.
 *
 * @example
 * ```ts
 * declare const connection: { query(statement: string): Promise<void>; release(): void }
 *
 * const open: OpenTransaction<typeof connection> = {
 *   handle: connection,
 *   commit: () => connection.query('commit').then(() => connection.release()),
 *   rollback: () => connection.query('rollback').finally(() => connection.release())
 * }
 * ```
 */
export interface OpenTransaction<Handle> {
  /** What statements run through, such as a session. */
  readonly handle: Handle
  /** Commits, and frees what the transaction holds. If it throws, `rollback` follows. */
  commit(): Promise<void>
  /** Undoes the work, and frees what the transaction holds. */
  rollback(): Promise<void>
  /** Throws when the engine has given the transaction up, so that nothing more may run in it. */
  check?(): void
  /** For a handle through which the app can end the transaction itself: resolves to true if that was a commit. */
  readonly ended?: Promise<boolean>
}

/**
 * An engine's side of transactions.
 *
 * @typeParam Db What stands for one database, such as a pool.
 * @typeParam Handle What statements in a transaction run through, such as a connection.
 * @typeParam Config The options that an app gives to the hooks and to `run`.
 * @typeParam Target The first argument of `run`.
 *
 * @example
 * ```ts
 * interface Pool {
 *   begin(outer?: Connection): Promise<OpenTransaction<Connection>>
 * }
 * interface Connection {
 *   pool: Pool
 * }
 *
 * const driver: TransactionDriver<Pool, Connection> = {
 *   key: 'connection',
 *   targetName: 'the pool',
 *   databaseFor: (pool) => pool,
 *   databaseOf: ({ service }) => service.options?.pool,
 *   belongsTo: (connection, pool) => connection.pool === pool,
 *   begin: (pool, outer) => pool.begin(outer)
 * }
 * ```
 */
export interface TransactionDriver<Db extends object, Handle, Config = object, Target = Db> {
  /** The name under which `params.transaction` has the handle, such as `'trx'`. */
  readonly key: string
  /** What `transaction.run` takes as its first argument, in the words of an error message. */
  readonly targetName: string
  /** The database for that argument, or `undefined` if it is none. */
  databaseFor(target: Target): Db | undefined | Promise<Db | undefined>
  /** The database of a call on a service, if it has one. `config` is what the app gave to the hook. */
  databaseOf(context: Context, config: Config | undefined): Db | undefined | Promise<Db | undefined>
  /** An object that is the same for all that stand for one database. The default is the database itself. */
  identify?(db: Db): object
  /** False for a handle that came along in the params from a service on another database. */
  belongsTo(handle: Handle, db: Db): boolean
  /** Opens a transaction, or a nested level of `outer`. */
  begin(db: Db, outer: Handle | undefined, config: Config | undefined): Promise<OpenTransaction<Handle>>
  /** Settles when a transaction has ended that the app opened by itself and passed in the params. */
  whenEnded?(handle: Handle): PromiseLike<unknown> | undefined
}

/**
 * What apps get as an adapter's `transaction`.
 *
 * @example
 * ```ts
 * declare const transaction: TransactionApi<string, unknown, object>
 *
 * const hooks = { around: { create: [transaction.around()] } }
 * await transaction.run('app.db', async () => {
 *   // Each call on that database joins the transaction.
 * })
 * ```
 */
export interface TransactionApi<Target, Handle, Config> {
  /** A `before` hook that opens a transaction, or a nested level of one, as `params.transaction`. */
  start(config?: Config): (context: Context) => Promise<void>
  /** An `after` hook that commits what `start` opened. */
  end(): (context: Context) => Promise<void>
  /** An `error` hook that rolls back what `start` opened. */
  rollback(): (context: Context) => Promise<void>
  /** An `around` hook that opens a transaction, and commits it or rolls it back. Every call on the same database inside it joins the transaction. */
  around(config?: Config): (context: Context, next: NextFunction) => Promise<void>
  /** Runs a function in a transaction, which every call on the same database inside it joins. */
  run<T>(on: Target, work: (handle: Handle) => T | PromiseLike<T>, config?: Config): Promise<T>
  /** Runs a function, and whatever it starts, outside every transaction that is open around it. */
  outside<T>(work: () => T): T
}

/**
 * What {@link createTransactions} gives an adapter.
 *
 * @example
 * ```ts
 * declare const transactions: Transactions<object, { id: number }>
 * declare const database: object
 *
 * function withEngine(request: CallRequest<AdapterParams>) {
 *   return transactions.join(database, request, (handle) => request.run(engine))
 * }
 * ```
 */
export interface Transactions<Db, Handle, Config = object, Target = Db> {
  /** What the adapter exports as `transaction`. */
  readonly api: TransactionApi<Target, Handle, Config>
  /**
   * Runs a call's work in the transaction that it belongs to. Writes in one transaction take turns, a commit
   * waits for the calls that are under way, and a write after a rollback is refused.
   *
   * @param work Gets no handle outside a transaction.
   */
  join<T>(
    db: Db,
    call: { params: object; writes: boolean },
    work: (handle: Handle | undefined) => Promise<T>
  ): Promise<T>
  /** The transaction in which a write with these params would run. */
  handleFor(db: Db, params: object): Handle | undefined
  /**
   * Makes the events of a class's services wait for the commit, and drops them on a rollback.
   *
   * @param locate Gets a service and a call's params, and returns the call's database together with those params.
   */
  holdEventsOf<Service extends object>(
    adapter: { prototype: Service },
    locate: (service: Service, params: Untyped) => readonly [db: Db, params: object] | undefined
  ): void
}
