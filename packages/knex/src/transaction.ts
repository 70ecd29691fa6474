import type { HookContext } from '@feathersjs/feathers'
import { adapterError } from '@rachis/adapter-commons'
import {
  createTransactions,
  reasonOf,
  type OpenTransaction,
  type TransactionApi,
  type Transactions,
  type Untyped
} from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'
import { dialectOf } from './dialects/index.js'
import { translateError } from './errors.js'
import { writerOf } from './interception.js'
import { clientOf, identityOf, type Client, type Connection } from './knex-internals.js'
import { wireOf } from './run/in-transaction.js'
import { Session } from './run/session.js'
import { isOtherDatabase } from './same-database.js'

interface Config extends Pick<Knex.TransactionConfig, 'isolationLevel'> {
  readOnly?: boolean
  /** The database, for a hook on a service that has none of its own. */
  Model?: Knex
  /** Finds the database for each call. Where it gives none, `start` opens no transaction. */
  getKnex?(context: Context): Knex | undefined | Promise<Knex | undefined>
}

type Context = HookContext<Untyped, Untyped>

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
): Promise<OpenTransaction<Knex.Transaction>> {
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
    handle: trx,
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

function getKnex({ service, params }: Context): Knex | undefined {
  // `params.knex` is an instance on a service without a table of its own, and otherwise a builder.
  const candidates = [params.knex, service.getModel?.(params) ?? service.Model, params.transaction?.trx]
  return candidates.find((candidate) => typeof candidate?.transaction === 'function')
}

export const transactions: Transactions<Knex, Knex.Transaction, Config> = createTransactions<
  Knex,
  Knex.Transaction,
  Config
>({
  key: 'trx',
  targetName: 'the Knex instance',
  databaseFor: (knex) => (typeof knex?.transaction === 'function' ? knex : undefined),
  databaseOf: (context, config) => config?.Model ?? (config?.getKnex ?? getKnex)(context),
  identify: (knex) => identityOf(clientOf(knex)),
  belongsTo: (trx, knex) => !isOtherDatabase(clientOf(trx), clientOf(knex)),
  whenEnded: (trx) => trx.executionPromise,
  async begin(knex, outer, config) {
    const base = outer ?? knex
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
export const transaction: TransactionApi<Knex, Knex.Transaction, Config> & {
  /** The Knex instance on which the hooks would open a transaction. */
  getKnex(context: Context): Knex | undefined
} = { ...transactions.api, getKnex }
