import type { Row } from '@rachis/adapter-commons'
import { plainInteger } from '@rachis/adapter-commons/internal'
import { wallClockReader } from '../dialects/instants.js'
import { viaKnex, type Driver, type ResultColumn } from './driver.js'
import { runPrepared } from './mysql-prepared.js'

interface MysqlField {
  readonly type: string
  readonly extendedFormat?: string
  string(encoding?: string): string | null
}

type TypeCast = (field: MysqlField, next: () => unknown) => unknown

interface MysqlConnection {
  readonly config: {
    readonly typeCast?: boolean | TypeCast
    readonly charsetNumber?: number
    readonly clientFlags: number
  }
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
const [FOUND_ROWS, MULTI_RESULTS] = [0x2, 0x20000]

export const mysql: Driver = {
  ...viaKnex,
  configure(query, _client, connection, reading) {
    const typeCast = reading && makeTypeCast(connection as MysqlConnection, reading.timezone)
    return {
      ...query,
      bindings: query.bindings.map(safeText),
      options: typeCast ? { typeCast, ...query.options } : query.options
    }
  },
  result(response, query, client) {
    const [rows, columns] = response as [unknown, ResultColumn[]]
    // A compound statement gives the rows of its select, and then its own status.
    if (Array.isArray(rows) && Array.isArray(rows[0]))
      return mysql.result([rows[0], columns[0]], query, client)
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
  runsCompounds: (connection) =>
    (~(connection as MysqlConnection).config.clientFlags & (FOUND_ROWS | MULTI_RESULTS)) === 0,
  // The default of the `mysql` driver, under which an emoji is refused or read as `?`.
  setup: (connection) =>
    (connection as MysqlConnection).config.charsetNumber === UTF8_THREE_BYTES
      ? 'set names utf8mb4'
      : undefined
}

export const mysql2: Driver = { ...mysql, runPrepared }
