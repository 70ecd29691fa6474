import type { Row } from '@rachis/adapter-commons'
import { BoundedCache, parseIso, plainInteger } from '@rachis/adapter-commons/internal'
import { wallClockReader } from '../dialects/instants.js'
import type { Client, Connection, KnexQuery } from '../knex-internals.js'
import type { Reading } from '../table/types.js'
import { executePrepared } from './pg-prepared.js'

export interface ResultColumn {
  readonly name: string
}

export interface Result {
  readonly rows: Row[]
  readonly columns?: readonly ResultColumn[]
  /** The rows that an update matched, and the first id that an insert generated. See `reportsWrites`. */
  readonly matched?: number
  readonly insertId?: number | string
}

/** How statements reach one driver, and how its results are read. */
export interface Driver {
  /** Sets the driver's options and bindings. Without `reading`, values come back as the app configured. */
  configure(query: KnexQuery, client: Client, connection: Connection, reading: Reading | undefined): KnexQuery
  execute(query: KnexQuery, client: Client, connection: Connection): Promise<unknown> | unknown
  /** Like `execute`, for a statement that will recur under this key. It is used outside transactions only. */
  executePrepared?(query: KnexQuery, client: Client, connection: Connection, key: string): Promise<unknown>
  result(response: unknown, query: KnexQuery, client: Client): Result
  wireType?(column: ResultColumn): number
  /** A statement to run before a connection's first. */
  setup?(connection: Connection): string | undefined
}

const viaKnex: Driver = {
  configure: (query) => query,
  execute: async (query, client, connection) => (await client._query(connection, query)).response,
  result: (response, query, client) => ({
    rows: query.method === 'select' ? (client.processResponse({ ...query, response }) as Row[]) : []
  })
}

/** Knex drops the rows of any SQLite statement that it takes for a write. */
const sqlite3: Driver = {
  ...viaKnex,
  execute: (query, client, connection) => viaKnex.execute({ ...query, method: 'raw' }, client, connection),
  result: (response) => ({ rows: Array.isArray(response) ? (response as Row[]) : [] })
}

interface PreparedStatement {
  readonly reader: boolean
  all(bindings: readonly unknown[]): Row[]
  run(bindings: readonly unknown[]): unknown
}

const prepared = new WeakMap<Connection, BoundedCache<PreparedStatement>>()

const betterSqlite3: Driver = {
  ...sqlite3,
  execute({ sql, bindings }, _client, connection) {
    let statements = prepared.get(connection)
    if (!statements) prepared.set(connection, (statements = new BoundedCache(200)))
    let statement = statements.get(sql)
    if (!statement) {
      statement = (connection as { prepare(sql: string): PreparedStatement }).prepare(sql)
      if (sql.length < 50_000) statements.set(sql, statement)
    }
    // An app's own builder or raw SQL may bind these, and the driver takes neither.
    const values = bindings.map((value) =>
      typeof value === 'boolean' || value instanceof Date ? Number(value) : value
    )
    return statement.reader ? statement.all(values) : statement.run(values)
  }
}

type Parser = (text: string) => unknown

interface PgTypes {
  getTypeParser(oid: number, format?: string): Parser
}

const pgTypes = new WeakMap<Connection, Map<string, PgTypes>>()

/** Parsers for the types whose form is promised. The app's own stay in force for the rest. */
function makePgTypes(fallback: PgTypes, timezone: string): PgTypes {
  const readWallClock = wallClockReader(timezone)
  const text: Parser = (value) => value
  const scalars: [oid: number, arrayOid: number, Parser][] = [
    [20, 1016, plainInteger],
    [1700, 1231, text],
    [1082, 1182, text],
    [114, 199, JSON.parse],
    [3802, 3807, JSON.parse],
    [1114, 1115, (value) => readWallClock(value) ?? fallback.getTypeParser(1114)(value)],
    [
      1184,
      1185,
      (value) =>
        parseIso(value) === undefined ? fallback.getTypeParser(1184)(value) : new Date(parseIso(value)!)
    ]
  ]
  const parsers = new Map<number, Parser>()
  for (const [oid, arrayOid, parse] of scalars) {
    const each = (member: unknown): unknown =>
      Array.isArray(member) ? member.map(each) : member && parse(member as string)
    parsers.set(oid, parse).set(arrayOid, (value) => each(fallback.getTypeParser(TEXT_ARRAY)(value)))
  }
  return { getTypeParser: (oid, format) => parsers.get(oid) ?? fallback.getTypeParser(oid, format) }
}

const TEXT_ARRAY = 1009

/** `pg` leaves an array of a type that it does not know, such as an enum, as text. */
export function listDecoder({ driver }: Client): (value: unknown) => unknown {
  const parse = (driver as { types: PgTypes }).types.getTypeParser(TEXT_ARRAY)
  return (value) => (typeof value === 'string' ? parse(value) : value)
}

const pg: Driver = {
  ...viaKnex,
  executePrepared,
  configure(query, _client, connection, reading) {
    if (!reading) return query
    let byZone = pgTypes.get(connection)
    if (!byZone) pgTypes.set(connection, (byZone = new Map<string, PgTypes>()))
    if (!byZone.has(reading.timezone))
      byZone.set(reading.timezone, makePgTypes(connection as PgTypes, reading.timezone))
    return { ...query, options: { types: byZone.get(reading.timezone), ...query.options } }
  },
  result(response) {
    const { rows, fields } = response as { rows: Row[]; fields: ResultColumn[] }
    return { rows, columns: fields }
  },
  wireType: (column) => (column as ResultColumn & { dataTypeID: number }).dataTypeID
}

interface MysqlField {
  readonly type: string
  readonly extendedFormat?: string
  string(encoding?: string): string | null
}

type TypeCast = (field: MysqlField, next: () => unknown) => unknown

interface MysqlConnection {
  readonly config: { readonly typeCast?: boolean | TypeCast; readonly charsetNumber?: number }
}

function makeTypeCast({ config }: MysqlConnection, timezone: string): TypeCast {
  const readWallClock = wallClockReader(timezone)
  const appCast = typeof config.typeCast === 'function' ? config.typeCast : undefined
  return (field, next) => {
    const { type } = field
    if (type === 'JSON' || field.extendedFormat === 'json') return field.string('utf8')
    if (type === 'DATE' || type === 'NEWDECIMAL') return field.string()
    if (type !== 'LONGLONG' && type !== 'DATETIME' && type !== 'TIMESTAMP')
      return appCast ? appCast(field, next) : next()
    const text = field.string()
    return text && (type === 'LONGLONG' ? plainInteger(text) : (readWallClock(text) ?? null))
  }
}

/** The drivers put values into the statement, escaped by backslashes, which `NO_BACKSLASH_ESCAPES` turns off. */
function safeText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(safeText)
  // eslint-disable-next-line no-control-regex -- these are the characters that the drivers escape
  if (typeof value !== 'string' || !/[\0\b\t\n\r\x1a"'\\]/.test(value)) return value
  return { toSqlString: () => `_utf8mb4 x'${Buffer.from(value).toString('hex')}'` }
}

const UTF8_THREE_BYTES = 33

const mysql: Driver = {
  ...viaKnex,
  configure(query, _client, connection, reading) {
    const typeCast = reading && makeTypeCast(connection as MysqlConnection, reading.timezone)
    return {
      ...query,
      bindings: query.bindings.map(safeText),
      options: typeCast ? { typeCast, ...query.options } : query.options
    }
  },
  result(response) {
    const [rows, columns] = response as [unknown, ResultColumn[]]
    if (Array.isArray(rows)) return { rows: rows.map((row: Row) => ({ ...row })), columns }
    const { affectedRows, insertId, info, message } = rows as Record<string, number | string | undefined>
    // `affectedRows` counts only changed rows when the app turned the flag FOUND_ROWS off.
    const matched = Number(/\d+/.exec(String(info ?? message))?.[0] ?? affectedRows)
    return { rows: [], matched, insertId }
  },
  wireType(column) {
    const { columnType, type, decimals, charsetNr, characterSet, length, columnLength } =
      column as unknown as Record<string, number>
    const isBinary = (characterSet ?? charsetNr) === 63
    return (
      (columnType ?? type!) * 1024 +
      decimals! * 4 +
      Number(isBinary) * 2 +
      Number((columnLength ?? length) === 1)
    )
  },
  // The default of the `mysql` driver, under which an emoji is refused or read as `?`.
  setup: (connection) =>
    (connection as MysqlConnection).config.charsetNumber === UTF8_THREE_BYTES
      ? 'set names utf8mb4'
      : undefined
}

export function driverOf({ dialect, driverName }: Client): Driver {
  if (dialect === 'sqlite3') return driverName === 'better-sqlite3' ? betterSqlite3 : sqlite3
  return dialect === 'postgresql' ? pg : dialect === 'mysql' ? mysql : viaKnex
}
