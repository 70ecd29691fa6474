import type { HookContext, NextFunction } from '@feathersjs/feathers'
import { adapterError } from '@rachis/adapter-commons'
import { reasonOf, type Untyped } from '@rachis/adapter-commons/internal'
import {
  outside,
  Transactions,
  type Opened,
  type TransactionContext
} from '@rachis/adapter-commons/transactions'
import type { Knex } from 'knex'
import { dialectOf } from './dialects/index.js'
import { translateError } from './errors.js'
import { writerOf } from './interception.js'
import { clientOf, identityOf, type Client, type Connection } from './knex-internals.js'
import { Session, wireOf } from './run/session.js'
import { isOtherDatabase } from './same-database.js'
import type { KnexAdapterParams } from './types.js'

interface Handle {
  trx: Knex.Transaction
}

interface Config extends Pick<Knex.TransactionConfig, 'isolationLevel'> {
  readOnly?: boolean
  /** The database, for a hook on a service that has none of its own. */
  Model?: Knex
  /** Finds the database for each call. Where it gives none, `start` opens no transaction. */
  getKnex?(context: Context): Knex | undefined | Promise<Knex | undefined>
}

type Context = HookContext<Untyped, Untyped>

/** A call's `params.transaction`, unless it came along from a service on another database. */
function transactionIn(params: object, knex: Knex): Handle | null | undefined {
  const { transaction: given } = params as KnexAdapterParams
  if (given === null) return null
  return given?.trx && !isOtherDatabase(clientOf(given.trx), clientOf(knex)) ? (given as Handle) : undefined
}

/** True when the engine answered a failed statement by ending the transaction. What follows would autocommit. */
function endsTransaction(cause: unknown, client: Client, connection: Connection): boolean {
  if ((connection as { inTransaction?: boolean }).inTransaction === false) return true
  return client.dialect === 'mysql' && reasonOf(translateError(cause)) === 'retry'
}

async function open(
  base: Knex,
  pool: Client,
  connection: Connection,
  config: Config | undefined
): Promise<Opened<Handle>> {
  const client = clientOf(base)
  const nested = client.transacting
  // Knex ignores `readOnly` before 2.5, so it is said here where the dialect knows how.
  const readOnly = config?.readOnly && !nested ? dialectOf(client).readOnly : undefined
  const sayReadOnly = (): Promise<void> =>
    new Session(client, connection).command('set transaction read only')
  const options = nested ? {} : { ...config, ...(readOnly && { readOnly: false }) }
  if (readOnly === 'before begin') await sayReadOnly()
  const trx = await new Promise<Knex.Transaction>((resolve, reject) => {
    base.transaction(resolve, { ...options, connection, doNotRejectOnRollback: false }).catch(reject)
  })
  // Knex hands over a transaction even when BEGIN failed.
  if (trx.isCompleted()) await trx.executionPromise
  if (readOnly === 'after begin') await sayReadOnly()
  const savepoint = connection.__knexTxId

  let abandoned: Error | undefined
  trx.on('query-error', (cause: unknown) => {
    if (endsTransaction(cause, client, connection)) abandoned ??= translateError(cause)
  })

  let freed = false
  const free = async (undo: boolean): Promise<void> => {
    if (freed) return
    freed = true
    try {
      // A failed COMMIT leaves SQLite's transaction open, and Knex will no longer run anything in it.
      if (undo)
        await new Session(client, connection).command(
          nested ? `rollback to savepoint ${savepoint}` : 'rollback',
          true
        )
    } catch (error) {
      if (nested) throw error
    } finally {
      if (!nested) delete connection.__knexTxId
      void pool.releaseConnection(connection)
    }
  }

  let endedByUs = false
  const wire = wireOf(connection)
  return {
    handle: { trx },
    check() {
      if (abandoned) throw abandoned
    },
    commit: () =>
      wire.run(async () => {
        endedByUs = true
        // The app may have ended it a moment ago, through `trx`.
        const endedByApp = trx.isCompleted()
        const reply = (endedByApp || (await trx.commit())) as { response?: { command?: string } } | undefined
        await trx.executionPromise.catch((cause: unknown) => {
          throw endedByApp
            ? adapterError('internal', 'The transaction of this call was rolled back', { cause })
            : translateError(cause)
        })
        // PostgreSQL answers the COMMIT of a transaction in which a statement failed by rolling back.
        if (reply?.response?.command === 'ROLLBACK') {
          throw adapterError(
            'internal',
            'The transaction was rolled back, because a statement in it had failed'
          )
        }
        await free(false)
      }),
    rollback: () =>
      wire.run(async () => {
        const rolledBack = new Error('Rolled back')
        const triedToCommit = endedByUs
        endedByUs = true
        if (!triedToCommit) await trx.rollback(rolledBack)
        await free((await trx.executionPromise.catch((error: unknown) => error)) !== rolledBack)
      }),
    ended: trx.executionPromise
      .then(
        () => true,
        () => false
      )
      .then(async (committed) => {
        if (!endedByUs) await wire.run(() => free(!committed && !nested))
        return committed
      })
  }
}

function getKnex(context: TransactionContext): Knex | undefined {
  const { knex } = context.params as { knex?: Partial<Knex> }
  const service = context.service as {
    Model?: Partial<Knex>
    getModel?: (params: object) => Partial<Knex> | undefined
  }
  // `params.knex` is an instance on a service without a table of its own, and otherwise a builder.
  const candidates = [
    knex,
    service.getModel?.(context.params) ?? service.Model,
    (context.params as KnexAdapterParams).transaction?.trx
  ]
  return candidates.find((candidate) => typeof candidate?.transaction === 'function') as Knex | undefined
}

export const transactions: Transactions<Knex, Handle, Config> = new Transactions<Knex, Handle, Config>({
  databaseOf: (context, config) => config?.Model ?? (config?.getKnex ?? getKnex)(context as Context),
  identify: (knex) => identityOf(clientOf(knex)),
  transactionIn,
  async begin(knex, outer, config) {
    const base = outer?.trx ?? knex
    const pool = writerOf(clientOf(base))
    let connection: Connection | undefined
    try {
      // Taken here and not by Knex, which would return it to the pool before a failed commit is cleaned up.
      connection = await pool.acquireConnection()
      return await open(base, pool, connection, config)
    } catch (error) {
      if (connection) void pool.releaseConnection(connection)
      throw translateError(error)
    }
  }
})

/** Transactions across service calls. Events of the services in one wait for its commit. */
export const transaction: {
  /** A `before` hook that opens a transaction, or a savepoint inside one, as `params.transaction`. */
  start(config?: Config): (context: Context) => Promise<void>
  /** An `after` hook that commits what `start` opened. */
  end(): (context: Context) => Promise<void>
  /** An `error` hook that rolls back what `start` opened. */
  rollback(): (context: Context) => Promise<void>
  /** An `around` hook that does all three. Every call on the same database inside it joins the transaction. */
  around(config?: Config): (context: Context, next: NextFunction) => Promise<void>
  /** Runs a function in a transaction, which every call on the same database inside it joins. */
  run<T>(knex: Knex, work: (trx: Knex.Transaction) => T | PromiseLike<T>, config?: Config): Promise<T>
  /** Runs a function, and whatever it starts, outside every transaction that is open around it. */
  outside<T>(work: () => T): T
  /** The Knex instance on which the hooks would open a transaction. */
  getKnex(context: Context): Knex | undefined
} = {
  start: (config) => transactions.start(config),
  end: () => transactions.end(),
  rollback: () => transactions.rollback(),
  around: (config) => transactions.around(config),
  async run(knex, work, config) {
    if (typeof knex?.transaction !== 'function' || typeof work !== 'function')
      throw adapterError('internal', 'transaction.run() takes the Knex instance, and then a function')
    return transactions.run(knex, ({ trx }) => work(trx), config)
  },
  outside,
  getKnex
}
