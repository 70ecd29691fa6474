import { adapterError, type FieldType, type FieldTypes } from '@rachis/adapter-commons'
import { BoundedCache, quoted } from '@rachis/adapter-commons/kit'
import type { Described } from '../dialects/dialect.js'
import { dialectOf } from '../dialects/index.js'
import { identityOf, storedName, type Client } from '../knex-internals.js'
import type { Session } from '../run/session.js'
import { despiteHiddenRows } from './hidden-rows.js'
import { declaredType } from './names.js'
import { sampleRetyped } from './retyped-sample.js'
import { Table } from './table.js'
import type { TableName, TableSettings } from './types.js'

/**
 * Failures and results reveal a changed column at once. This bounds how long the rest can go unnoticed:
 * a dropped NOT NULL, a new key, a new precision.
 */
const MAX_AGE_MS = 10_000
const LASTING_MS = 600_000
/** While nobody else uses the pool, SQLite is asked for its schema's version no more often than this. */
const TRUST_MS = 1

interface Entry {
  readonly description: Described
  readonly fingerprint: string
  /** One for each set of options in use. */
  readonly tables: Table[]
  version: unknown
  /** When, and in which period of a lease, `version` was last found to be current. */
  checkedAt: number
  checkedIn?: object | undefined
  readAt: number
}

function isOld({ readAt, description }: Entry, now: number): boolean {
  return now - readAt >= (description.isLasting ? LASTING_MS : MAX_AGE_MS)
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

/** Who asks for a table. A session knows which table a name stands for in its call; others get the latest. */
export type Asker = Pick<Session, 'client'> & Partial<Pick<Session, 'places'>>

function entryOf({ client, places }: Asker, name: TableName): Entry | undefined {
  const key = keyOf(name)
  const place = places?.get(key)
  return entriesOf(client).get(place === undefined ? key : `${key}\0\0${place}`)
}

function placeAt(session: Session, name: TableName, place: string): void {
  ;(session.places ??= new Map()).set(keyOf(name), place)
}

function sameSettings(a: TableSettings, b: TableSettings): boolean {
  return (
    a.fields === b.fields &&
    a.extendedOperators === b.extendedOperators &&
    a.native === b.native &&
    a.timezone === b.timezone &&
    a.only === b.only &&
    a.returning === b.returning &&
    a.prepare === b.prepare &&
    a.driverTypes === b.driverTypes &&
    a.storeDatesAs === b.storeDatesAs
  )
}

/** The table as last described, without asking the database. */
export function knownTable(asker: Asker, name: TableName, settings: TableSettings): Table | undefined {
  const { client } = asker
  const entry = entryOf(asker, name)
  if (!entry) return undefined
  // A context may be new for each call, and nothing tells which names depend on it.
  if (settings.queryContext !== undefined)
    return new Table(client, name, entry.description, dialectOf(client), settings)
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

const writtenIn = new WeakMap<Client, Set<string>>()

/** A transaction may have set its own `search_path` or role, perhaps to a schema that did not exist a moment ago. */
function isFirstWrite(client: Client, name: TableName): boolean {
  const written = writtenIn.get(client) ?? new Set()
  if (written.has(keyOf(name))) return false
  writtenIn.set(client, written.add(keyOf(name)))
  return true
}

/** Finds out which table a name stands for in this call. It gives a promise only if it has to ask. */
export function locate(session: Session, name: TableName, writes: boolean): Promise<void> | undefined {
  const { client, connection, dialect, driver } = session
  if (!dialect.locate) return undefined
  const databases = connection && driver.databases
  const known = databases?.known(connection!)
  if (known !== undefined) return void placeAt(session, name, known)
  if (!databases) {
    const latest = entriesOf(client).get(keyOf(name))
    const isFirst = writes && client.transacting && isFirstWrite(client, name)
    if (!latest || !(latest.description.varies || isFirst)) return undefined
  }
  return dialect.locate(session.catalog, name).then((place) => {
    databases?.note(connection!, place)
    placeAt(session, name, place)
  })
}

/** The types that services have given columns, by table. Some engines sample such columns for their form. */
const declarations = new WeakMap<
  object,
  Map<string, { types: Map<string, FieldType>; seen: WeakSet<FieldTypes> }>
>()

export function declareTypes(
  session: Session,
  name: TableName,
  fields: FieldTypes,
  queryContext?: unknown
): void {
  const { client } = session
  let tables = declarations.get(identityOf(client))
  if (!tables) declarations.set(identityOf(client), (tables = new Map()))
  let declared = tables.get(keyOf(name))
  if (!declared) tables.set(keyOf(name), (declared = { types: new Map(), seen: new WeakSet() }))
  if (declared.seen.has(fields)) return
  declared.seen.add(fields)
  for (const field of Object.keys(fields)) {
    const column = storedName(client, field, queryContext)
    if (declared.types.has(column)) continue
    declared.types.set(column, declaredType(fields, field).type!)
    forget(session, name)
  }
}

/** True when the table's description can be used without a word to the database. */
export function isCurrent(session: Session, name: TableName): boolean {
  const { dialect, lease } = session
  const known = entryOf(session, name)
  const now = performance.now()
  if (!known || isOld(known, now)) return false
  if (!dialect.schemaVersion) return !known.description.outdatedBy
  return lease !== undefined && known.checkedIn === lease.period && now - known.checkedAt < TRUST_MS
}

/**
 * Describes a table unless it is known. It asks on the call's own connection, which may be the pool's
 * only one, or the only one that sees the table yet.
 *
 * @returns Whether the description is a new one.
 */
export async function describe(session: Session, name: TableName, force: boolean): Promise<boolean> {
  const { client, dialect, catalog } = session
  const known = entryOf(session, name)
  const period = session.lease?.period
  const asked = dialect.schemaVersion && (await catalog.rows(dialect.schemaVersion(catalog, name)))
  const version = asked && Object.values(asked[0]!)[0]
  const now = performance.now()
  if (known && !force && known.version === version && !isOld(known, now)) {
    const { outdatedBy } = known.description
    if (!outdatedBy || (await catalog.rows(outdatedBy)).length === 0) {
      known.checkedAt = now
      known.checkedIn = period
      return false
    }
  }

  // Calls that arrive meanwhile keep to the known description, instead of all asking at once.
  if (known) known.readAt = now
  const declared = declarations.get(identityOf(client))?.get(keyOf(name))?.types
  const found = await dialect.describe(catalog, name, declared)
  if (!found) {
    if (known) known.readAt = -Infinity
    throw adapterError('internal', `The table ${quoted(name.name)} does not exist`)
  }
  const columns = await sampleRetyped(catalog, dialect, name, found, declared)
  if (found.place !== undefined) placeAt(session, name, found.place)
  let entry = entryOf(session, name)
  const description = despiteHiddenRows(
    catalog,
    name,
    withAppTypes(session, name, { ...found, columns }),
    entry?.description
  )
  const fingerprint = JSON.stringify({ ...description, dialect: undefined }, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value
  )
  if (entry?.fingerprint === fingerprint) Object.assign(entry, { version, readAt: now })
  else entry = { description, fingerprint, tables: [], version, checkedAt: now, readAt: now }
  const place = session.places?.get(keyOf(name))
  if (place !== undefined) entriesOf(client).set(`${keyOf(name)}\0\0${place}`, entry)
  entriesOf(client).set(keyOf(name), entry)
  return known?.fingerprint !== fingerprint
}

function withAppTypes(
  { client, driver, latestConnection }: Session,
  { name }: TableName,
  description: Described
): Described {
  const columns = description.columns.map((column) => ({
    ...column,
    appType: driver.appType?.(column, name, client, latestConnection)
  }))
  return { ...description, columns }
}

/** Describes a known table again if a column has come, gone or changed its type. */
export async function confirmTypes(session: Session, name: TableName): Promise<void> {
  const { columns } = entryOf(session, name)!.description
  const types = await session.dialect.wireTypes?.(session.catalog, name, columns)
  const typed = columns.filter(({ wireType }) => wireType !== undefined)
  if (!types || (typed.length === types.size && typed.every((one) => types.get(one.name) === one.wireType)))
    return
  await describe(session, name, true)
}

/** Makes the next call describe the table again. */
export function forget(asker: Asker, name: TableName): void {
  const entry = entryOf(asker, name)
  if (entry) entry.readAt = -Infinity
}
