// A name means another table once its connection has been switched to another database, as some apps do for
// each tenant. The drivers do not report that, so their connections are watched.
import type { Connection } from '../knex-internals.js'

interface MysqlConnection {
  query(statement: string | { sql: string }, ...rest: unknown[]): unknown
  changeUser(...args: unknown[]): unknown
}

interface State {
  database: string | undefined
  hasSwitched: boolean
}

const SWITCHES_DATABASE = /\buse\b(?!\s+(index|key)\b)/i

const states = new WeakMap<Connection, State>()

function stateOf(given: Connection): State {
  const known = states.get(given)
  if (known) return known
  const state: State = { database: undefined, hasSwitched: false }
  const connection = given as MysqlConnection
  const { query, changeUser } = connection
  const switched = (): void => void Object.assign(state, { database: undefined, hasSwitched: true })
  connection.query = (statement, ...rest) => {
    if (SWITCHES_DATABASE.test(typeof statement === 'string' ? statement : statement.sql)) switched()
    return query.call(connection, statement, ...rest)
  }
  connection.changeUser = (...args) => {
    switched()
    return changeUser.apply(connection, args)
  }
  states.set(given, state)
  return state
}

export function knownDatabase(connection: Connection): string | undefined {
  return stateOf(connection).database
}

export function noteDatabase(connection: Connection, database: string): void {
  stateOf(connection).database = database
}

export function hasSwitchedDatabase(connection: Connection): boolean {
  return stateOf(connection).hasSwitched
}
