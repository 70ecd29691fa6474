import { adapterError } from '@rachis/adapter-commons'
import { BoundedCache, quoted } from '@rachis/adapter-commons/internal'
import { dialectOf } from '../dialects/index.js'
import { identityOf, storedName, type Client } from '../knex-internals.js'
import type { Session } from '../run/session.js'
import { Table, type TableSettings } from './table.js'
import type { Description, TableName } from './types.js'

/**
 * Failures and results reveal a changed column at once. This bounds how long the rest can go unnoticed:
 * a dropped NOT NULL, a new key, a new precision.
 */
const MAX_AGE_MS = 10_000
/** While nobody else uses the pool, SQLite is asked for its schema's version no more often than this. */
const TRUST_MS = 1

interface Entry {
  readonly description: Description
  readonly fingerprint: string
  /** One for each set of options in use. */
  readonly tables: Table[]
  version: unknown
  /** When, and in which period of a lease, `version` was last found to be current. */
  checkedAt: number
  checkedIn?: object | undefined
  readAt: number
}

const databases = new WeakMap<object, BoundedCache<Entry>>()

function entriesOf(client: Client): BoundedCache<Entry> {
  let entries = databases.get(identityOf(client))
  if (!entries) databases.set(identityOf(client), (entries = new BoundedCache(5000)))
  return entries
}

function keyOf({ schema, name }: TableName): string {
  return schema === undefined ? name : `${schema}\0${name}`
}

/** Reads a name as Knex does, which takes `'schema.table'` too. */
export function tableName(client: Client, name: string, schema: string | undefined): TableName {
  const dot = name.indexOf('.')
  const inSchema = dot < 0 ? schema || undefined : name.slice(0, dot)
  return { name: storedName(client, name.slice(dot + 1)), schema: inSchema && storedName(client, inSchema) }
}

function sameSettings(a: TableSettings, b: TableSettings): boolean {
  return (
    a.fields === b.fields &&
    a.extendedOperators === b.extendedOperators &&
    a.native === b.native &&
    a.timezone === b.timezone &&
    a.only === b.only &&
    a.returning === b.returning &&
    a.prepare === b.prepare
  )
}

/** The table as last described, without asking the database. */
export function knownTable(client: Client, name: TableName, settings: TableSettings): Table | undefined {
  const entry = entriesOf(client).get(keyOf(name))
  if (!entry) return undefined
  let table = entry.tables.find((known) => sameSettings(known.settings, settings))
  if (!table) {
    table = new Table(detached(client), name, entry.description, dialectOf(client), settings)
    if (entry.tables.push(table) > 16) entry.tables.shift()
  }
  return table
}

/** A transaction's client holds its connection, which a cached table must not keep alive. */
function detached(client: Client): Client {
  if (!client.transacting) return client
  const { config, logger, driver } = client
  return Object.assign(Object.create(Object.getPrototypeOf(client) as object) as Client, {
    config,
    logger,
    driver
  })
}

/** True when the table's description can be used without a word to the database. */
export function isCurrent({ client, dialect, lease }: Session, name: TableName): boolean {
  const known = entriesOf(client).get(keyOf(name))
  const now = performance.now()
  if (!known || now - known.readAt >= MAX_AGE_MS) return false
  return (
    !dialect.schemaVersion ||
    (lease !== undefined && known.checkedIn === lease.period && now - known.checkedAt < TRUST_MS)
  )
}

/**
 * Describes a table unless it is known. It asks on the call's own connection, which may be the pool's
 * only one, or the only one that sees the table yet.
 *
 * @returns Whether the description is a new one.
 */
export async function describe(session: Session, name: TableName, force: boolean): Promise<boolean> {
  const { dialect, catalog } = session
  const entries = entriesOf(session.client)
  const known = entries.get(keyOf(name))
  const period = session.lease?.period
  const asked = dialect.schemaVersion && (await catalog.rows(dialect.schemaVersion(catalog, name)))
  const version = asked && Object.values(asked[0]!)[0]
  const now = performance.now()
  if (known && !force && known.version === version && now - known.readAt < MAX_AGE_MS) {
    known.checkedAt = now
    known.checkedIn = period
    return false
  }

  // Calls that arrive meanwhile keep to the known description, instead of all asking at once.
  if (known) known.readAt = now
  const description = await dialect.describe(catalog, name)
  if (!description) {
    entries.delete(keyOf(name))
    throw adapterError('internal', `The table ${quoted(name.name)} does not exist`)
  }
  const fingerprint = JSON.stringify({ ...description, dialect: undefined }, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value
  )
  const current = entries.get(keyOf(name))
  if (current?.fingerprint === fingerprint) current.version = version
  else
    entries.set(keyOf(name), { description, fingerprint, tables: [], version, checkedAt: now, readAt: now })
  return known?.fingerprint !== fingerprint
}

/** Describes a known table again if a column has come, gone or changed its type. */
export async function confirmTypes(session: Session, name: TableName): Promise<void> {
  const types = await session.dialect.wireTypes?.(session.catalog, name)
  const columns = entriesOf(session.client).get(keyOf(name))?.description.columns
  if (
    !types ||
    (columns?.length === types.size && columns.every((one) => types.get(one.name) === one.wireType))
  )
    return
  await describe(session, name, true)
}

/** Makes the next call describe the table again. */
export function forget(client: Client, name: TableName): void {
  const entry = entriesOf(client).get(keyOf(name))
  if (entry) entry.readAt = -Infinity
}
