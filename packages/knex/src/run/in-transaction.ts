// What a session needs in order to open a transaction, or to work in the caller's.
import { adapterError } from '@rachis/adapter-commons'
import { Mutex } from '@rachis/adapter-commons/kit'
import type { Dialect } from '../dialects/dialect.js'
import type { Client, Connection } from '../knex-internals.js'

interface Commands {
  readonly client: Client
  readonly dialect: Dialect
  readonly isStuck: boolean
  command(sql: string): Promise<void>
}

const wires = new WeakMap<Connection, Mutex>()

/** Held by whatever is using a transaction's connection, so that the statements of two calls never mix. */
export function wireOf(connection: Connection): Mutex {
  let wire = wires.get(connection)
  if (!wire) wires.set(connection, (wire = new Mutex()))
  return wire
}

/** Runs work in a transaction, or in a savepoint of the caller's. */
export async function byStatements<T>(session: Commands, work: () => Promise<T>): Promise<T> {
  const nested = session.client.transacting
  const release = 'release savepoint rachis_write'
  await session.command(nested ? 'savepoint rachis_write' : session.dialect.begin!)
  try {
    const result = await work()
    await session.command(nested ? release : 'commit')
    return result
  } catch (error) {
    // This fails only when the engine has ended the transaction itself, or the connection is gone.
    const undo = (sql: string): Promise<void> => session.command(sql).catch(() => undefined)
    const undone = undo(nested ? 'rollback to savepoint rachis_write' : 'rollback')
    if (!session.isStuck) await undone.then(() => (nested ? undo(release) : undefined))
    throw error
  }
}

const STILL_OPEN = new Error('The transaction is open')
const PROBE = {
  sql: 'select 1',
  get bindings(): never {
    throw STILL_OPEN
  }
}

/**
 * Only a transaction's `query` knows whether it has ended, and statements here go past that. It checks
 * before it looks at the statement, so one that throws when looked at asks just this question.
 */
export async function checkNotCompleted(client: Client, connection: Connection): Promise<void> {
  const cause = await client.query(connection, PROBE).catch((error: unknown) => error)
  if (cause !== STILL_OPEN)
    throw adapterError('internal', 'The transaction of this call has ended', { cause })
}
