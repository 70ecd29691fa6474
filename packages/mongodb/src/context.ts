import { ERROR, type Row, type Schema } from '@rachis/adapter-commons'
import { reasonOf } from '@rachis/adapter-commons/kit'
import type { ClientSession, Collection } from 'mongodb'
import { splitPipeline, type Pipeline } from './compile/pipeline.js'
import { translateError } from './errors.js'
import { clientOf } from './server.js'
import { withStrays } from './strays.js'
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
  return transactions.join(
    clientOf(collection),
    { params: placingParams(collection, params), writes },
    (session) => {
      const driver: Context['driver'] = { ignoreUndefined: true, ...params.mongodb }
      if (session) driver.session ??= session
      // What a write reads must be current, and a transaction can read nowhere else.
      if (writes || driver.session?.inTransaction()) driver.readPreference = 'primary'
      const context = { collection, options, schema, driver, pipeline }
      const asks = !writes || Object.keys(params.query ?? {}).length > 0
      return inTurn(context, writes, (inner) => withStrays(inner, work, asks))
    }
  )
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
