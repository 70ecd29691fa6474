import { BoundedCache } from '@rachis/adapter-commons/kit'
import { identityOf, type Connection, type KnexQuery } from '../knex-internals.js'
import { warnOnce } from '../warnings.js'
import { STATEMENTS_PER_CONNECTION, type Recurring } from './driver.js'

/** The protocol layer of a `pg` client. `pg-native` has none. */
interface Wire {
  readonly parsedStatements: Record<string, string>
  readonly submittedNamedStatements?: Record<string, string>
  close(statement: { type: 'S'; name: string }): void
}

interface PgClient {
  readonly connection?: Wire
  readonly processID?: number
  query(config: object, done: (error: { code?: unknown } | null, response: unknown) => void): void
}

/** What has been prepared on one connection. */
interface Prepared {
  readonly isPooled: boolean
  readonly names: BoundedCache<string>
  /** Names to close on the server. */
  readonly dropped: string[]
}

/** SQLSTATE classes of a statement that a migration has outdated, or that `DISCARD ALL` took away. */
const OUTDATED = /^(0A|26|42|XX)/
/** The name is unknown to the server, or taken. */
const MISPLACED = /^(26000|42P05)/

const connections = new WeakMap<PgClient, Prepared>()
/** The Knex instances on which preparing has failed behind a pooler. */
const givenUp = new WeakSet<object>()

function ask(client: PgClient, config: object): Promise<unknown> {
  return new Promise((resolve, reject) =>
    client.query(config, (error, response) => (error ? reject(error) : resolve(response)))
  )
}

/** A pooler greets each client with a process id of its own invention. */
export async function isBehindPooler(connection: Connection): Promise<boolean> {
  const client = connection as PgClient
  const { rows } = (await ask(client, { text: 'select pg_backend_pid()', rowMode: 'array' })) as {
    rows: unknown[][]
  }
  return typeof client.processID === 'number' && Number(rows[0]![0]) !== client.processID
}

function warnOfPooler({ client }: Recurring): undefined {
  const message =
    'PostgreSQL is behind a connection pooler, such as PgBouncer, so Rachis prepares no statements. Set `prepare: false` on your services to silence this, or `prepare: true` if the pooler supports prepared statements'
  warnOnce(identityOf(client), 'RACHIS_POOLER', message)
  return undefined
}

/**
 * Unlike DEALLOCATE, the message Close needs no round trip. It must be followed by a statement: a pooler keeps
 * its server connection for this client until it has seen the Sync that ends one.
 */
function closeDropped(wire: Wire, { dropped }: Prepared): void {
  for (const name of dropped.splice(0)) {
    wire.close({ type: 'S', name })
    delete wire.parsedStatements[name]
    delete wire.submittedNamedStatements?.[name]
  }
}

/**
 * Runs a statement under a name, so that the server parses it once per connection. It must be outside a
 * transaction. The answer is `undefined` when the statement has not run, and should be sent plainly.
 */
export function executePrepared(
  query: KnexQuery,
  connection: Connection,
  use: Recurring,
  types: unknown
): Promise<unknown> | undefined {
  const client = connection as PgClient
  if (!client.connection?.parsedStatements) return undefined
  const prepared = connections.get(client)
  if (!prepared) {
    return isBehindPooler(connection).then((isPooled) => {
      const dropped: string[] = []
      const names = new BoundedCache<string>(STATEMENTS_PER_CONNECTION, (name) => dropped.push(name))
      connections.set(client, { isPooled, names, dropped })
      return executePrepared(query, connection, use, types)
    })
  }
  if (prepared.isPooled && (use.settings.prepare !== true || givenUp.has(identityOf(use.client))))
    return warnOfPooler(use)

  const { name } = use
  const earlier = prepared.names.get(name)
  if (!earlier) prepared.names.set(name, name)
  closeDropped(client.connection, prepared)
  return ask(client, { name, text: query.sql, values: query.bindings, types }).catch(
    (error: { code?: unknown }) => {
      const code = String(error.code)
      if (OUTDATED.test(code) || !earlier) prepared.names.delete(name)
      if (prepared.isPooled && MISPLACED.test(code)) givenUp.add(identityOf(use.client))
      // The failed statement changed nothing, so it may run again.
      if (MISPLACED.test(code) && !earlier) return prepared.isPooled ? warnOfPooler(use) : undefined
      if (OUTDATED.test(code) && earlier) return executePrepared(query, connection, use, types)
      throw error
    }
  )
}
