import { adapterError, type Row } from '@rachis/adapter-commons'
import { viaKnex, type Driver, type ResultColumn } from './driver.js'
import { knownDatabase, noteDatabase } from './mysql-databases.js'
import { runPrepared } from './mysql-prepared.js'
import { MARKED_AS_JSON } from '../dialects/mysql-catalog.js'
import { appTypeOf, makeTypeCast } from './mysql-types.js'

interface MysqlConnection {
  readonly config: {
    readonly charsetNumber?: number
    readonly clientFlags: number
    readonly typeCast?: unknown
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
  configure(query, client, connection, reading) {
    const typeCast = reading && makeTypeCast(client, connection, reading)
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
      ((column as { extendedFormat?: string }).extendedFormat === 'json' ? MARKED_AS_JSON : 0) +
      decimals! * 4 +
      Number(isBinary) * 2 +
      Number((columnLength ?? length) === 1)
    )
  },
  appType: appTypeOf,
  databases: { known: knownDatabase, note: noteDatabase },
  runsCompounds: (connection) =>
    (~(connection as MysqlConnection).config.clientFlags & (FOUND_ROWS | MULTI_RESULTS)) === 0,
  setup(connection) {
    const { typeCast, charsetNumber } = (connection as MysqlConnection).config
    if (typeCast === false)
      throw adapterError(
        'internal',
        "Rachis cannot read values under the driver's setting `typeCast: false`. Give a function instead"
      )
    // The default of the `mysql` driver, under which an emoji is refused or read as `?`.
    return charsetNumber === UTF8_THREE_BYTES ? 'set names utf8mb4' : undefined
  }
}

export const mysql2: Driver = { ...mysql, runPrepared }
