import { adapterError, type Reason } from '@rachis/adapter-commons'
import { failure } from '@rachis/adapter-commons/kit'
import type { Table } from './table/table.js'

/** The properties that one driver or another puts on an error. */
interface DriverError {
  name?: string
  message?: string
  code?: string | number
  errno?: number
  sqlState?: string
  sqlMessage?: string
  severity?: string
  column?: string
  constraint?: string
  where?: string
  routine?: string
  cause?: unknown
}

type Rules<Key> = readonly (readonly [Key, Reason])[]

/** By SQLSTATE, and in the end by its class. */
const STATES: Rules<RegExp> = [
  [/^23505|^23P01/, 'unique'],
  [/^23502/, 'required'],
  [/^2350[13]|^23001/, 'reference'],
  [/^40001|^40P01/, 'retry'],
  [/^57014|^55P03/, 'timeout'],
  [/^08P01/, 'internal'],
  [/^57P0|^53300|^25P03/, 'unavailable'],
  [/^42501/, 'forbidden'],
  [/^42(70[23]|804|883|8C9|P10)/, 'invalid'],
  [/^08/, 'unavailable'],
  [/^22/, 'invalid'],
  // Constraints, the check option of a view, and what a trigger signals or raises.
  [/^23|^44|^45|^P0001/, 'check'],
  [/^54/, 'limit']
]

/** By PgBouncer's message. */
const POOLER: Rules<RegExp> = [
  [/timeout/, 'timeout'],
  [
    /conn crashed|shutting down|has been failing|cannot connect|connect failed|no more connections/,
    'unavailable'
  ]
]

/** By error number. */
const MYSQL: Rules<readonly number[]> = [
  [[1022, 1062, 1586], 'unique'],
  [[1048, 1364], 'required'],
  [[1216, 1217, 1451, 1452], 'reference'],
  [[1369, 1643, 1644, 3819, 4025], 'check'],
  [[1142, 1143], 'forbidden'],
  // A way of logging in that the driver lacks. Its class is that of a lost connection.
  [[1251], 'internal'],
  [[1020, 1213], 'retry'],
  [[1205, 1317, 1969, 3024], 'timeout'],
  [[1040, 1053, 1927, 4031], 'unavailable'],
  [[1038, 1153, 1301, 3157, 4040], 'limit'],
  [
    [1052, 1054, 1264, 1265, 1267, 1270, 1271, 1292, 1366, 1406, 1416, 1525, 1690, 3140, 3854, 3988],
    'invalid'
  ]
]

/** By message, because the `sqlite3` driver gives every constraint the same code. */
const SQLITE: Rules<RegExp> = [
  [/^UNIQUE constraint/, 'unique'],
  [/^NOT NULL constraint/, 'required'],
  [/^FOREIGN KEY constraint/, 'reference'],
  [/^CHECK constraint/, 'check'],
  [/^database (table )?is locked/, 'timeout'],
  [/^unable to open database/, 'unavailable'],
  [/^string or blob too big|^too many SQL variables|^parser stack overflow/, 'limit'],
  [/^no such column|^table .* has no column|^ambiguous column|^datatype mismatch|^cannot store/, 'invalid'],
  [/^ON CONFLICT clause does not match|^integer overflow/, 'invalid']
]

const LOST_CODES =
  /^(E(CONN|PIPE|HOST|NET|NOTFOUND|AI_AGAIN|TIMEDOUT)|PROTOCOL_(CONNECTION_LOST|ENQUEUE_AFTER))/
const LOST_MESSAGES =
  /(^| - )(Connection terminated|Client (has encountered a connection error|was closed)|Can't (add new command when connection is|write) in closed state|This socket has been ended|Unable to acquire a connection|aborted$)/

/** The engine's own words. Knex puts the statement, with its values, in front of them. */
function engineMessage({ sqlMessage, message = '' }: DriverError): string {
  return (
    sqlMessage ??
    message
      .split(' - ')
      .at(-1)!
      .replace(/^SQLITE_\w+: /, '')
  )
}

/** True for a driver's error about a column that is computed or generated, or on MySQL is in a second table of a view. */
export function refusesColumn(cause: unknown): boolean {
  const { code, errno, routine, sqlState } = (cause ?? {}) as DriverError
  if (sqlState) return [1348, 1393, 1906, 3105].includes(errno!)
  // Older versions of PostgreSQL call a value for a generated column a syntax error.
  const isGenerated = code === '428C9' || (code === '42601' && routine === 'rewriteTargetListIU')
  return isGenerated || (code === '0A000' && routine === 'rewriteTargetView')
}

function reasonFor(error: DriverError): Reason {
  if (refusesColumn(error)) return 'invalid'
  const code = String(error.code)
  const find = <Key>(rules: Rules<Key>, matches: (key: Key) => boolean): Reason | undefined =>
    rules.find(([key]) => matches(key))?.[1]
  const byState = (state: string): Reason | undefined => find(STATES, (pattern) => pattern.test(state))
  if (code === 'SQLITE_BUSY_SNAPSHOT') return 'retry'
  if (code.startsWith('SQLITE_')) {
    // A trigger's RAISE has a message of the app's own, which may look like any other.
    const named = code.endsWith('_TRIGGER')
      ? undefined
      : find(SQLITE, (pattern) => pattern.test(engineMessage(error)))
    return named ?? (code.startsWith('SQLITE_CONSTRAINT') ? 'check' : 'internal')
  }
  if (error.sqlState)
    return find(MYSQL, (numbers) => numbers.includes(error.errno!)) ?? byState(error.sqlState) ?? 'internal'
  // PgBouncer reports its own troubles as a violation of the protocol.
  if (code === '08P01' && !error.routine)
    return find(POOLER, (pattern) => pattern.test(engineMessage(error))) ?? 'internal'
  if (error.severity) return byState(code) ?? (error.routine === 'exec_stmt_raise' ? 'check' : 'internal')
  if (LOST_CODES.test(code) || LOST_MESSAGES.test(error.message ?? '')) return 'unavailable'
  const timedOut =
    code === 'PROTOCOL_SEQUENCE_TIMEOUT' || /(Query read timeout|timeout expired)$/.test(error.message ?? '')
  return error.name === 'KnexTimeoutError' || timedOut ? 'timeout' : 'internal'
}

/** The columns that an error is about, as far as its text or its constraint tells. */
function columnsOf(error: DriverError, table: Table | undefined): readonly string[] {
  if (error.column) return [error.column]
  const message = engineMessage(error)
  const keyName = error.constraint ?? / for key '(?:[^']*\.)?([^']+)'$/.exec(message)?.[1]
  const key = table?.description.keys.find(({ name }) => name === keyName)
  if (key) return key.columns
  const listed = /^(?:UNIQUE|NOT NULL) constraint failed: (.+)$/.exec(message)?.[1]
  if (listed) return listed.split(', ').map((name) => name.slice(name.indexOf('.') + 1))
  // Anchored, so that a value quoted in the message cannot pass for a name.
  const named =
    /^(?:Column|Field|Unknown column) '([^']+)'/.exec(message) ??
    / for column (?:`.+`\.)?['`]([^'`]+)['`] at row \d+$/.exec(message) ??
    /^(?:no such column:|ambiguous column name:|column(?: reference)?) "?([\w.]+)/.exec(message)
  return named ? [named[1]!] : []
}

export interface ErrorContext {
  readonly table?: Table | undefined
  /** The field of each binding of the statement that failed. */
  readonly bindings?: readonly { readonly field?: string }[]
  readonly values?: readonly unknown[]
}

/** The place of the binding that PostgreSQL refused. Before version 14 it only quotes the value. */
function refusedBinding(error: DriverError, values: readonly unknown[] = []): number {
  const named = /parameter \$(\d+)/.exec(error.where ?? '')?.[1]
  if (named || !error.severity || !String(error.code).startsWith('22')) return Number(named) - 1
  return values.findIndex((value) =>
    [value].flat().some((member) => engineMessage(error).includes(`"${String(member)}"`))
  )
}

/** Turns a driver's error into a Feathers error that is safe to show to a client. */
export function translateError(cause: unknown, { table, bindings, values }: ErrorContext = {}): Error {
  const error = (cause ?? {}) as DriverError
  const reason = reasonFor(error)
  const parameter = bindings?.[refusedBinding(error, values)]?.field
  const columns = reason === 'internal' || reason === 'forbidden' ? [] : columnsOf(error, table)
  const fields = parameter
    ? [parameter.replace('\0', '')]
    : columns.map((name) => (table ? table.appName(name) : name))

  if (error.code !== '25P02') return failure(reason, fields, cause)
  const message =
    'An earlier statement failed, so the database refuses all others until the transaction is rolled back'
  return adapterError(reason, message, { cause })
}

/** Throws the Feathers error for an error of Knex's. The original is under `error[ERROR]`. */
export function errorHandler(error: unknown): never {
  throw translateError(error)
}
