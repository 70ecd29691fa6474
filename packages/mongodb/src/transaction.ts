import type { HookContext, NextFunction } from '@feathersjs/feathers'
import { adapterError } from '@rachis/adapter-commons'
import { unsupported, type Untyped } from '@rachis/adapter-commons/internal'
import { Mutex, outside, Transactions, type Opened } from '@rachis/adapter-commons/transactions'
import type { ClientSession, Collection, Db, MongoClient, TransactionOptions } from 'mongodb'
import { errorHandler, hasLabel } from './errors.js'
import { clientOf, hasTransactions } from './server.js'
import type { MongoDBAdapterParams } from './types.js'

interface Handle {
  session: ClientSession
}

type Holder = MongoClient | Db | Collection<Untyped>

interface Config extends TransactionOptions {
  /** The database, for a hook on a service that has none of its own. */
  Model?: Holder | PromiseLike<Holder>
}

type Context = HookContext<Untyped, Untyped>

/** A session takes one operation at a time. `writes` counts the calls that wrote through it. */
export interface SessionState {
  readonly turn: Mutex
  writes: number
  /** A write that the server refused, which ends its transaction. */
  refusal?: Error
}

const states = new WeakMap<ClientSession, SessionState>()

export function stateOf(session: ClientSession): SessionState {
  let state = states.get(session)
  if (!state) states.set(session, (state = { turn: new Mutex(), writes: 0 }))
  return state
}

/** A call's `params.transaction`, unless it came along from a service on another database. */
function transactionIn(params: object, client: MongoClient): Handle | null | undefined {
  const { transaction: given } = params as MongoDBAdapterParams
  if (given === null) return null
  return given?.session && clientOf(given.session) === client ? (given as Handle) : undefined
}

/** MongoDB has no savepoints, so a nested level can be undone only while it has written nothing. */
function nestedIn({ session }: Handle): Opened<Handle> {
  const { writes } = stateOf(session)
  return {
    handle: { session },
    commit: async () => undefined,
    rollback: () =>
      stateOf(session).turn.run(async () => {
        if (stateOf(session).writes !== writes) throw unsupported('savepoints')
      })
  }
}

/** Asks again while it is unknown whether the commit went through. The server applies it only once. */
export async function commit(session: ClientSession): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return void (await session.commitTransaction())
    } catch (error) {
      const isWaiting = /Timeout|ServerSelection|WriteConcern/.test((error as Error).name)
      if (tries === 3 || isWaiting || !hasLabel(error, 'UnknownTransactionCommitResult')) throw error
    }
  }
}

async function begin(
  client: MongoClient,
  outer: Handle | undefined,
  options?: Config
): Promise<Opened<Handle>> {
  if (outer) return nestedIn(outer)
  if (!(await hasTransactions(client).catch(errorHandler)))
    throw unsupported('transactions on a standalone server')
  const session = client.startSession()
  session.startTransaction({ ...options, readPreference: 'primary' })
  const { turn } = stateOf(session)
  return {
    handle: { session },
    commit: () => turn.run(() => commit(session).then(() => session.endSession(), errorHandler)),
    // Ending a session aborts its transaction.
    rollback: () => turn.run(() => session.endSession()),
    // The server would report a conflict, which invites a retry that can never succeed.
    check() {
      const { refusal: cause } = stateOf(session)
      if (cause)
        throw adapterError('internal', `The transaction ended when a write in it failed: ${cause.message}`, {
          cause
        })
    }
  }
}

export const transactions: Transactions<MongoClient, Handle, Config> = new Transactions<
  MongoClient,
  Handle,
  Config
>({
  async databaseOf({ service, params }, config) {
    const model = await (config?.Model ??
      (service as { getModel?(params: object): Promise<object> }).getModel?.(params))
    const holder = model ?? (params as MongoDBAdapterParams).transaction?.session
    return holder && clientOf(holder)
  },
  identify: (client) => client,
  transactionIn,
  begin
})

/** The params by which a call finds its transaction. A call with a session of the app's own is in none of ours. */
export function placingParams(collection: Collection, params: MongoDBAdapterParams<unknown>): object {
  const session = params.mongodb?.session
  const isOwn =
    session && session !== transactions.placeOf(clientOf(collection), params, true).handle?.session
  return isOwn ? { transaction: null } : params
}

/** Transactions across service calls, on a replica set. Events of the services in one wait for its commit. */
export const transaction: {
  /** A `before` hook that opens a transaction as `params.transaction`, or joins the one that is there. */
  start(options?: Config): (context: Context) => Promise<void>
  /** An `after` hook that commits what `start` opened. */
  end(): (context: Context) => Promise<void>
  /** An `error` hook that rolls back what `start` opened. */
  rollback(): (context: Context) => Promise<void>
  /** An `around` hook that does all three. Every call on the same client inside it joins the transaction. */
  around(options?: Config): (context: Context, next: NextFunction) => Promise<void>
  /** Runs a function in a transaction, which every call on the same client inside it joins. */
  run<T>(
    on: Holder | PromiseLike<Holder>,
    work: (session: ClientSession) => T | PromiseLike<T>,
    options?: Config
  ): Promise<T>
  /** Runs a function, and whatever it starts, outside every transaction that is open around it. */
  outside<T>(work: () => T): T
} = {
  start: (options) => transactions.start(options),
  end: () => transactions.end(),
  rollback: () => transactions.rollback(),
  around: (options) => transactions.around(options),
  async run(on, work, options) {
    const client = clientOf(Object(await on) as object)
    if (typeof client?.startSession !== 'function' || typeof work !== 'function')
      throw adapterError(
        'internal',
        'transaction.run() takes the client, a Db or a collection, and then a function'
      )
    return transactions.run(client, ({ session }) => work(session), options)
  },
  outside
}
