import { BoundedCache } from '@rachis/adapter-commons/internal'
import type { Client, Connection, KnexQuery } from '../knex-internals.js'

/** The protocol layer of a `pg` client. `pg-native` has none. */
interface Wire {
  readonly parsedStatements: Record<string, string>
  readonly submittedNamedStatements?: Record<string, string>
  close(statement: { type: 'S'; name: string }): void
}

const STATEMENTS_PER_CONNECTION = 200

/** SQLSTATE classes of a statement that a migration has outdated, or that `DISCARD ALL` or a pooler took away. */
const OUTDATED = /^(0A|26|42|XX)/

// Two copies of this module may share a connection.
const prefix = `rachis_${Math.random().toString(36).slice(2, 10)}_`
let lastName = 0
const names = new WeakMap<Wire, BoundedCache<string>>()

function namesOn(wire: Wire): BoundedCache<string> {
  let known = names.get(wire)
  if (known) return known
  // Unlike DEALLOCATE, this message needs no round trip, and it is no error if the statement is gone.
  known = new BoundedCache<string>(STATEMENTS_PER_CONNECTION, (name) => {
    wire.close({ type: 'S', name })
    delete wire.parsedStatements[name]
    delete wire.submittedNamedStatements?.[name]
  })
  names.set(wire, known)
  return known
}

/** Runs a statement under a name, so that the server parses it once per connection. It must be outside a transaction. */
export async function executePrepared(
  query: KnexQuery,
  client: Client,
  connection: Connection,
  key: string
): Promise<unknown> {
  const wire = (connection as { connection?: Wire }).connection
  if (wire?.parsedStatements) {
    const known = namesOn(wire)
    const earlier = known.get(key)
    const name = earlier ?? known.set(key, `${prefix}${++lastName}`)
    try {
      return (await client._query(connection, { ...query, options: { ...query.options, name } })).response
    } catch (error) {
      const isOutdated = OUTDATED.test(String((error as { code?: unknown }).code))
      if (isOutdated || !earlier) known.delete(key)
      // The failed statement changed nothing, so it may run again.
      if (!isOutdated || !earlier) throw error
    }
  }
  return (await client._query(connection, query)).response
}
