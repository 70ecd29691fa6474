// The transactions that a multi write opens by itself.
import { adapterError, ERROR } from '@rachis/adapter-commons'
import { CONTENDED, reasonOf, untilUncontended } from '@rachis/adapter-commons/kit'
import type { Context } from './context.js'
import { hasLabel, translateError } from './errors.js'
import { clientOf, hasTransactions } from './server.js'
import { commit } from './transaction.js'

type Work<T> = (context: Context) => Promise<T | typeof CONTENDED>
type Failure = Error & { [ERROR]?: { code?: unknown; name?: string } }

const SIZE_CODES: readonly unknown[] = [257, 290, 334, 388]
const LONG_MS = 10_000
const NOT_IN_TRANSACTION = 263
/** An election fails a transaction or two. A server that keeps failing them is unavailable. */
const MOST_INTERRUPTIONS = 5

export function tooLargeForTransaction(cause?: unknown): Error {
  const message =
    'The write is too large for one transaction. Set `atomicMulti: false`, or pass `bulk: true` in params, to run it outside one'
  return adapterError('limit', message, { cause })
}

/** False on a standalone server, and for writes that nobody acknowledges. */
export async function canOpenTransaction({ collection, driver }: Context): Promise<boolean> {
  const { w } = (driver.writeConcern ?? collection.writeConcern ?? {}) as { w?: unknown }
  return w !== 0 && hasTransactions(clientOf(collection))
}

/** True for the failure of a write that no transaction can hold, as in a capped or time series collection. */
export function needsNoTransaction(error: unknown): boolean {
  return (error as Failure)[ERROR]?.code === NOT_IN_TRANSACTION
}

/** Runs work in a transaction, once. It gives `CONTENDED` after a conflict, when nothing is written. */
export async function tryInTransaction<T>(context: Context, work: Work<T>): Promise<T | typeof CONTENDED> {
  // These belong to the transaction, and no statement in it may have its own.
  const {
    session: given,
    writeConcern = context.collection.writeConcern,
    readConcern: _read,
    ...rest
  } = context.driver
  const session = given ?? clientOf(context.collection).startSession()
  const abort = async (): Promise<unknown> =>
    session.inTransaction() && session.abortTransaction().catch(() => undefined)
  try {
    // Not the driver's `withTransaction`, which would try again for minutes while the server is down.
    for (let interruptions = 0; ; interruptions++) {
      const start = performance.now()
      session.startTransaction({
        readPreference: 'primary',
        writeConcern: writeConcern as object | undefined
      })
      try {
        const result = await work({ ...context, driver: { ...rest, session } })
        await (result === CONTENDED ? abort() : commit(session))
        return result
      } catch (cause) {
        await abort()
        const error = translateError(cause) as Failure
        const isConflict = reasonOf(error) === 'retry'
        // A transaction that outgrows the cache or its lifetime is ended as if by a conflict, but late.
        if (SIZE_CODES.includes(error[ERROR]?.code) || (isConflict && performance.now() - start > LONG_MS))
          throw tooLargeForTransaction(cause)
        if (isConflict) return CONTENDED
        // With this label the driver vouches that nothing was committed.
        const isSafe =
          hasLabel(error, 'TransientTransactionError') && error[ERROR]?.name !== 'MongoServerSelectionError'
        if (!isSafe || interruptions === MOST_INTERRUPTIONS) throw error
      }
    }
  } finally {
    if (!given) await session.endSession()
  }
}

/**
 * Runs several statements as one write: in the caller's transaction, or in one of its own.
 *
 * @param otherwise Does the same without one, where there can be none or the service wants none.
 */
export async function atomicallyOr<T>(
  context: Context,
  work: Work<T>,
  otherwise: () => Promise<T>
): Promise<T> {
  if (context.driver.session?.inTransaction()) return work(context) as Promise<T>
  if (context.options.atomicMulti === false || !(await canOpenTransaction(context))) return otherwise()
  const remedy = 'Try again, or set `atomicMulti: false` to write without one transaction around all records'
  return untilUncontended(() => tryInTransaction(context, work), { remedy }).catch((error: unknown) =>
    needsNoTransaction(error) ? otherwise() : Promise.reject(error)
  )
}
