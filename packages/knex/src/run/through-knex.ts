import type { EventEmitter } from 'node:events'
import type { Row } from '@rachis/adapter-commons'
import type { Driver, Result } from '../drivers/driver.js'
import {
  identityOf,
  newBuilder,
  type Builder,
  type Client,
  type Connection,
  type KnexQuery,
  type Runner
} from '../knex-internals.js'
import type { Reading, TableName } from '../table/types.js'
import { warnOnce } from '../warnings.js'

/** A statement for Knex's runner. */
export interface Passage {
  /** Its placeholders are Knex's. The runner may ask several times, and after listeners have seen the builder. */
  compile(builder: Builder): KnexQuery
  /** What wrappers and listeners get to see. */
  readonly builder: Builder
}

/** The driver's own timeout, if the builder has one among its `options`. Others, such as `nestTables`, suit only its own SQL. */
function driverTimeoutOf(builder: Builder | undefined): Row | undefined {
  const given = (builder?._options ?? []).flatMap((options) => Object.entries(options))
  const timeouts = given.filter(([name]) => name === 'timeout' || name === 'query_timeout')
  return timeouts.length > 0 ? Object.fromEntries(timeouts) : undefined
}

export function hasTimeout(builder: Builder | undefined): boolean {
  return builder?._timeout !== undefined || driverTimeoutOf(builder) !== undefined
}

const eventsOf = (builder: Builder): EventEmitter => builder as unknown as EventEmitter

/** True when an app's builder asks for something that only Knex's runner does. */
export function needsRunner(builder: Builder): boolean {
  return (
    hasTimeout(builder) || Boolean(builder._comments?.length) || eventsOf(builder).eventNames().length > 0
  )
}

/** A builder that stands for a statement that is already compiled, with the settings of the call's own builder. */
export function standIn(
  client: Client,
  query: KnexQuery,
  table: TableName | undefined,
  like?: Builder
): Passage {
  const builder = newBuilder(client, like?.queryContext())
  Object.assign(builder._single, { table: table?.name, schema: table?.schema })
  builder._method = query.method
  if (like?._comments) builder._comments = [...like._comments]
  const compile = ({ _statements, _comments = [] }: Builder): KnexQuery => {
    if (_statements.length > 0) {
      const message =
        'A wrapper of Knex, or a `start` listener, added a clause to a statement that Rachis had already compiled, where it has no effect. Add it in an override of createQuery'
      warnOnce(identityOf(client), 'RACHIS_BUILDER_CHANGED', message)
    }
    return { ...query, sql: `${_comments.map(({ comment }) => `/* ${comment} */ `).join('')}${query.sql}` }
  }
  return { builder, compile }
}

export interface Route {
  readonly client: Client
  readonly driver: Driver
  /** Absent when the runner is to pick one. */
  readonly connection: Connection | undefined
  /** The call's own builder, whose timeouts and listeners hold for each of its statements. */
  readonly like: Builder | undefined
}

/** Runs a statement as Knex runs a builder. It also returns the connection that was used, if that can be seen. */
export async function runThroughKnex(
  { client, driver, connection, like }: Route,
  { builder, compile }: Passage,
  reading: Reading | undefined
): Promise<[Result, Connection | undefined]> {
  let runner: Runner | undefined = undefined
  let result: Result | undefined
  const driverTimeout = driverTimeoutOf(like)
  const toSQL = (): KnexQuery => {
    const { _timeout: timeout, _cancelOnTimeout: cancelOnTimeout } = builder._timeout
      ? builder
      : (like ?? builder)
    const compiled = { ...compile(builder), timeout, cancelOnTimeout }
    if (driverTimeout) compiled.options = { ...driverTimeout, ...compiled.options }
    const query = { ...driver.configure(compiled, runner?.client ?? client, runner?.connection, reading) }
    // Takes the rows before `postProcessResponse` does, which must see them decoded.
    query.output = () => {
      result = driver.result(query.response, { ...query, output: undefined }, client)
      return client.config.postProcessResponse ? [] : result.rows
    }
    return Object.defineProperty(query, 'toNative', {
      value: () => ({ sql: client.positionBindings(query.sql), bindings: query.bindings })
    })
  }
  Object.assign(builder, { toSQL, _connection: connection })
  for (const event of like && like !== builder ? eventsOf(like).eventNames() : [])
    eventsOf(builder).on(event, (...args: unknown[]) => eventsOf(like!).emit(event, ...args))
  runner = client.runner(builder)
  const returned = await runner.run()
  // A wrapper may answer without the database, as a cache does.
  return [result ?? { rows: Array.isArray(returned) ? returned : [] }, runner.connection]
}
