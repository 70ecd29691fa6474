import { identityOf, type Client } from './knex-internals.js'

const DEFAULT_PORTS: Partial<Record<string, string>> = { postgresql: '5432', mysql: '3306' }
const THIS_MACHINE = /^(localhost|127\.0\.0\.1|\[?::1\]?|\/.*)$/

/** The host, port and database, as far as the settings name them. */
function addressOf({ dialect, connectionSettings: to = {} }: Client): (string | undefined)[] {
  const text = to.connectionString ?? to.uri
  const url = text !== undefined && URL.canParse(text) ? new URL(text) : undefined
  const host = (url?.hostname || to.socketPath || to.host)?.toLowerCase()
  const port =
    String(url?.port || to.port || '') || (host && !to.socketPath ? DEFAULT_PORTS[dialect] : undefined)
  const database = to.filename ?? (decodeURIComponent(url?.pathname.slice(1) ?? '') || to.database)
  return [host?.replace(THIS_MACHINE, 'localhost'), port, database]
}

/** Two Knex instances may well reach one database, so only a plain difference counts. */
export function isOtherDatabase(a: Client, b: Client): boolean {
  if (identityOf(a) === identityOf(b)) return false
  if (a.dialect !== b.dialect || a.connectionSettings?.filename === ':memory:') return true
  const other = addressOf(b)
  return addressOf(a).some((part, at) => Boolean(part && other[at]) && part !== other[at])
}

/** A replica is on another server, but has its database under the same name. */
export function mayBeReplica(a: Client, b: Client): boolean {
  if (!isOtherDatabase(a, b)) return true
  const [name, other] = [addressOf(a)[2], addressOf(b)[2]]
  return a.dialect === b.dialect && name !== ':memory:' && (!name || !other || name === other)
}
