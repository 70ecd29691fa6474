import { BoundedCache } from '@rachis/adapter-commons/internal'
import type { Connection, KnexQuery } from '../knex-internals.js'
import { STATEMENTS_PER_CONNECTION } from './driver.js'

/** The protocol layer of a `pg` client. `pg-native` has none. */
interface Wire {
  readonly parsedStatements: Record<string, string>
  readonly submittedNamedStatements?: Record<string, string>
  close(statement: { type: 'S'; name: string }): void
}

interface PgClient {
  readonly connection?: Wire
  query(config: object, done: (error: { code?: unknown } | null, response: unknown) => void): void
}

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
export function executePrepared(
  { sql: text, bindings: values }: KnexQuery,
  connection: Connection,
  key: string,
  types: unknown
): Promise<unknown> | undefined {
  const client = connection as PgClient
  if (!client.connection?.parsedStatements) return undefined
  const known = namesOn(client.connection)
  const earlier = known.get(key)
  const name = earlier ?? known.set(key, `${prefix}${++lastName}`)
  return new Promise((resolve, reject) =>
    client.query({ name, text, values, types }, (error, response) => {
      if (!error) return resolve(response)
      const isOutdated = OUTDATED.test(String(error.code))
      if (isOutdated || !earlier) known.delete(key)
      // The failed statement changed nothing, so it may run again.
      if (isOutdated && earlier)
        resolve(executePrepared({ sql: text, bindings: values, method: 'raw' }, connection, key, types))
      else reject(error)
    })
  )
}
