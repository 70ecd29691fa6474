import type { Row } from '@rachis/adapter-commons'
import { BoundedCache, plainInteger } from '@rachis/adapter-commons/kit'
import { wallClockReader } from '../dialects/clocks.js'
import type { Connection, KnexQuery } from '../knex-internals.js'
import type { Recurring, Result, ResultColumn } from './driver.js'
import { hasSwitchedDatabase } from './mysql-databases.js'

interface Column extends ResultColumn {
  readonly columnType: number
}

interface Mysql2Connection {
  readonly config: Row
  execute(
    options: object,
    done: (error: { errno?: number } | null, rows: unknown, columns: Column[]) => void
  ): void
  unprepare(options: { sql: string }): void
}

/** The server has one allowance for all its connections, by default 16,382. */
const STATEMENTS_PER_CONNECTION = 100
const MAX_BINDINGS = 200
/** The server has no room for another statement, or has lost this one. It has not run. */
const NOT_PREPARED: readonly unknown[] = [1243, 1461, 1615]
const [TIMESTAMP, LONGLONG, DATETIME] = [7, 8, 12]

const statements = new WeakMap<Mysql2Connection, BoundedCache<string>>()

function statementsOn(connection: Mysql2Connection): BoundedCache<string> {
  let known = statements.get(connection)
  if (!known) {
    known = new BoundedCache<string>(STATEMENTS_PER_CONNECTION, (sql) => connection.unprepare({ sql }))
    statements.set(connection, known)
  }
  return known
}

/** Lists, and numbers with more digits than a double has, can only be written into the statement. */
function isBindable(value: unknown): boolean {
  return typeof value !== 'object' || value === null || Buffer.isBuffer(value)
}

function decode(rows: Row[], columns: readonly Column[], timezone: string): Result {
  for (const { name, columnType } of columns) {
    if (columnType !== LONGLONG && columnType !== DATETIME && columnType !== TIMESTAMP) continue
    const readWallClock = columnType === LONGLONG ? undefined : wallClockReader(timezone)
    for (const row of rows) {
      const text = row[name] as string | null
      if (text === null) continue
      // Midnight may come as the day alone.
      const whole = readWallClock && text.length === 10 ? `${text} 00:00:00` : text
      row[name] = readWallClock ? (readWallClock(whole) ?? whole) : plainInteger(text)
    }
  }
  return { rows, columns }
}

/** Runs a read or a small insert by the binary protocol, in which the server parses it once for each connection. */
export function runPrepared(
  { sql, bindings, method }: KnexQuery,
  given: Connection,
  { settings }: Recurring
): Promise<Result | undefined> | undefined {
  const connection = given as unknown as Mysql2Connection
  const { typeCast, decimalNumbers, rowsAsArray, nestTables } = connection.config
  // A number is bound as a double, which would round the sum of an increment.
  const givesRows = method === 'select' || (method === 'insert' && sql.includes(' returning '))
  if (settings.native || settings.driverTypes || !givesRows) return undefined
  if (typeCast !== true || decimalNumbers || rowsAsArray || nestTables) return undefined
  if (bindings.length > MAX_BINDINGS || !bindings.every(isBindable)) return undefined

  // A prepared statement stays with the database in which it was prepared.
  if (hasSwitchedDatabase(given)) return undefined

  const known = statementsOn(connection)
  if (known.get(sql) === undefined) known.set(sql, sql)
  const options = {
    sql,
    values: bindings,
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true
  }
  return new Promise((resolve, reject) =>
    connection.execute(options, (error, rows, columns) => {
      if (!error) return resolve(decode(rows as Row[], columns, settings.timezone))
      if (!NOT_PREPARED.includes(error.errno)) return reject(error)
      known.delete(sql)
      resolve(undefined)
    })
  )
}
