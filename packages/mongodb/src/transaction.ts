import { adapterError } from '@rachis/adapter-commons'
import {
  createTransactions,
  Mutex,
  unsupported,
  type OpenTransaction,
  type TransactionApi,
  type Transactions,
  type Untyped
} from '@rachis/adapter-commons/kit'
import type { ClientSession, Collection, Db, MongoClient, TransactionOptions } from 'mongodb'
import { errorHandler, hasLabel } from './errors.js'
import { clientOf, hasTransactions } from './server.js'
import type { MongoDBAdapterParams } from './types.js'

type Holder = MongoClient | Db | Collection<Untyped>

interface Config extends TransactionOptions {
  /** The database, for a hook on a service that has none of its own. */
  Model?: Holder | PromiseLike<Holder>
}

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

/** MongoDB has no savepoints, so a nested level can be undone only while it has written nothing. */
function nestedIn(session: ClientSession): OpenTransaction<ClientSession> {
  const { writes } = stateOf(session)
  return {
    handle: session,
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
  outer: ClientSession | undefined,
  options?: Config
): Promise<OpenTransaction<ClientSession>> {
  if (outer) return nestedIn(outer)
  if (!(await hasTransactions(client).catch(errorHandler)))
    throw unsupported('transactions on a standalone server')
  const session = client.startSession()
  session.startTransaction({ ...options, readPreference: 'primary' })
  const { turn } = stateOf(session)
  return {
    handle: session,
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

type Target = Holder | PromiseLike<Holder>

export const transactions: Transactions<MongoClient, ClientSession, Config, Target> = createTransactions({
  key: 'session',
  targetName: 'the client, a Db or a collection',
  async databaseFor(target) {
    const client = clientOf(Object(await target) as object)
    return typeof client?.startSession === 'function' ? client : undefined
  },
  async databaseOf({ service, params }, config) {
    const holder = (await (config?.Model ?? service.getModel?.(params))) ?? params.transaction?.session
    return holder && clientOf(holder)
  },
  belongsTo: (session, client) => clientOf(session) === client,
  begin
})

/** The params by which a call finds its transaction. A call with a session of the app's own is in none of ours. */
export function placingParams(collection: Collection, params: MongoDBAdapterParams<unknown>): object {
  const session = params.mongodb?.session
  const isOwn = session && session !== transactions.handleFor(clientOf(collection), params)
  return isOwn ? { transaction: null } : params
}

/** Transactions across service calls, on a replica set. Events of the services in one wait for its commit. */
export const transaction: TransactionApi<Target, ClientSession, Config> = transactions.api
