import type { Driver, Result } from '../drivers/driver.js'
import {
  identityOf,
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

/** True when an app's builder asks for something that only Knex's runner does. */
export function needsRunner(builder: Builder): boolean {
  return builder._timeout !== undefined || Boolean(builder._comments?.length)
}

/** A builder that stands for a statement that is already compiled, with the settings of the call's own builder. */
export function standIn(
  client: Client,
  query: KnexQuery,
  table: TableName | undefined,
  like?: Builder
): Passage {
  const builder = client.queryBuilder()
  Object.assign(builder._single, { table: table?.name, schema: table?.schema })
  builder._method = query.method
  if (like?.queryContext() !== undefined) void builder.queryContext(like.queryContext())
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
  /** The call's own builder, whose timeout holds for each of its statements. */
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
  const toSQL = (): KnexQuery => {
    const { _timeout: timeout, _cancelOnTimeout: cancelOnTimeout } = builder._timeout
      ? builder
      : (like ?? builder)
    const compiled = { ...compile(builder), timeout, cancelOnTimeout }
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
  runner = client.runner(builder)
  const returned = await runner.run()
  // A wrapper may answer without the database, as a cache does.
  return [result ?? { rows: Array.isArray(returned) ? returned : [] }, runner.connection]
}
