import { adapterError, ERROR, type Row, type Schema } from '@rachis/adapter-commons'
import { CONTENDED, reasonOf, untilUncontended } from '@rachis/adapter-commons/internal'
import type { ClientSession, Collection } from 'mongodb'
import { splitPipeline, type Pipeline } from './compile/pipeline.js'
import { translateError } from './errors.js'
import { clientOf, hasTransactions } from './server.js'
import { placingParams, stateOf, transactions } from './transaction.js'
import type { MongoDBAdapterOptions, MongoDBAdapterParams } from './types.js'
import { fromBson } from './values.js'

export type Options = Omit<MongoDBAdapterOptions, 'id' | 'Model'>

/** What one call works with. */
export interface Context {
  readonly collection: Collection
  readonly options: Options
  readonly schema: Schema
  /** `params.mongodb`, with the session of the call's transaction. */
  readonly driver: Row & { session?: ClientSession }
  readonly pipeline: Pipeline | undefined
}

/** Runs a call in the transaction that it belongs to, and lets only Feathers errors out. */
export function runCall<T>(
  base: Pick<Context, 'collection' | 'options' | 'schema'>,
  params: MongoDBAdapterParams<unknown>,
  writes: boolean,
  work: (context: Context) => Promise<T>
): Promise<T> {
  const { collection, options, schema } = base
  const pipeline = params.pipeline === undefined ? undefined : splitPipeline(params.pipeline)
  return transactions.perform(clientOf(collection), placingParams(collection, params), writes, (handle) => {
    const driver: Context['driver'] = { ignoreUndefined: true, ...params.mongodb }
    if (handle) driver.session ??= handle.session
    return () => inTurn({ collection, options, schema, driver, pipeline }, writes, work)
  })
}

async function inTurn<T>(
  context: Context,
  writes: boolean,
  work: (context: Context) => Promise<T>
): Promise<T> {
  const { session } = context.driver
  try {
    if (!session) return await work(context)
    const state = stateOf(session)
    return await state.turn.run(async () => {
      const result = await work(context)
      if (writes) state.writes++
      return result
    })
  } catch (cause) {
    const error = translateError(cause) as Error & { [ERROR]?: Error }
    const wasRefused = writes && /^Mongo(Server|BulkWrite)Error$/.test(error[ERROR]?.name ?? '')
    if (session && wasRefused && reasonOf(error) !== 'retry') stateOf(session).refusal ??= error
    throw error
  }
}

export function decode({ options }: Pick<Context, 'options'>, documents: Row[]): Row[] {
  if (options.rawValues) return documents
  for (const document of documents) fromBson(document)
  // The driver gives 2^53 as a number, though that is no longer a safe one.
  for (const key in options.fields) {
    if (options.fields[key] !== 'integer') continue
    for (const document of documents)
      if (Math.abs(document[key] as number) === 2 ** 53) document[key] = String(document[key])
  }
  return documents
}

export function tooLargeForTransaction(cause?: unknown): Error {
  const message =
    'The write is too large for one transaction. Pass `bulk: true` in params to run it outside one'
  return adapterError('limit', message, { cause })
}

const SIZE_CODES: readonly unknown[] = [257, 290, 334, 388]
const LONG_MS = 10_000
const NOT_IN_TRANSACTION = 263

/**
 * Runs several statements as one write: in the caller's transaction, or in one of its own.
 *
 * @param otherwise Does the same without one: on a standalone server, in a capped or time series collection,
 *   and for writes that nobody acknowledges.
 */
export async function atomicallyOr<T>(
  context: Context,
  work: (context: Context) => Promise<T>,
  otherwise: () => Promise<T>
): Promise<T> {
  const { collection, driver } = context
  if (driver.session?.inTransaction()) return work(context)
  const { w } = (driver.writeConcern ?? collection.writeConcern ?? {}) as { w?: unknown }
  if (w === 0 || !(await hasTransactions(clientOf(collection)))) return otherwise()
  return inOwnTransaction(context, work).catch((error: { [ERROR]?: { code?: unknown } }) =>
    error[ERROR]?.code === NOT_IN_TRANSACTION ? otherwise() : Promise.reject(error)
  )
}

async function inOwnTransaction<T>(context: Context, work: (context: Context) => Promise<T>): Promise<T> {
  // These belong to the transaction, and no statement in it may have its own.
  const {
    session: given,
    writeConcern = context.collection.writeConcern,
    readConcern: _read,
    readPreference: _from,
    ...rest
  } = context.driver
  const session = given ?? clientOf(context.collection).startSession()

  // Not the driver's `withTransaction`, which would also try again for minutes while the server is down.
  const attempt = async (): Promise<T | typeof CONTENDED> => {
    const start = performance.now()
    session.startTransaction({ readPreference: 'primary', writeConcern: writeConcern as object | undefined })
    try {
      const result = await work({ ...context, driver: { ...rest, session } })
      await session.commitTransaction()
      return result
    } catch (cause) {
      if (session.inTransaction()) await session.abortTransaction().catch(() => undefined)
      const error = translateError(cause) as Error & { [ERROR]?: { code?: unknown } }
      const isConflict = reasonOf(error) === 'retry'
      // A transaction that outgrows the cache or its lifetime is ended as if by a conflict, but late.
      if (SIZE_CODES.includes(error[ERROR]?.code) || (isConflict && performance.now() - start > LONG_MS))
        throw tooLargeForTransaction(cause)
      if (isConflict) return CONTENDED
      throw error
    }
  }
  try {
    return await untilUncontended(attempt)
  } finally {
    if (!given) await session.endSession()
  }
}
