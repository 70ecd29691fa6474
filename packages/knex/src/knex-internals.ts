// Knex types little of what lies below its builders. This file names the parts that the adapter relies on.
import { isDeepStrictEqual } from 'node:util'
import type { Row } from '@rachis/adapter-commons'
import type { Knex } from 'knex'

export interface Connection {
  __knexUid?: string
  __knexTxId?: string
  /** Makes the pool destroy the connection instead of handing it out again. */
  __knex__disposed?: unknown
}

export interface KnexQuery {
  sql: string
  bindings: readonly unknown[]
  method: string
  options?: Row
  timeout?: number
  cancelOnTimeout?: boolean
  response?: unknown
  output?: (...response: unknown[]) => unknown
}

export interface Pool {
  readonly destroyed: boolean
  readonly max: number
  on(event: 'acquireRequest' | 'release' | 'poolDestroyRequest', listener: () => void): void
  numPendingAcquires(): number
}

export interface ConnectionSettings {
  readonly timezone?: string
  readonly database?: string
  readonly filename?: string
  readonly host?: string
  readonly port?: number | string
  readonly socketPath?: string
  readonly connectionString?: string
  readonly uri?: string
}

export interface Runner {
  readonly client?: Client
  readonly connection?: Connection
  run(): Promise<unknown>
}

export interface Client {
  readonly dialect: string
  readonly driverName: string
  readonly driver: unknown
  readonly transacting?: boolean
  readonly pool?: Pool
  readonly logger: { debug(message: unknown): void }
  readonly config: { debug?: boolean; postProcessResponse?: unknown; wrapIdentifier?: unknown }
  readonly connectionSettings?: ConnectionSettings
  _driver(): unknown
  acquireConnection(): Promise<Connection>
  releaseConnection(connection: Connection): Promise<void>
  query(connection: Connection, query: object): Promise<unknown>
  _query(connection: Connection, query: KnexQuery): Promise<KnexQuery>
  processResponse(query: KnexQuery): unknown
  runner(builder: object): Runner
  transaction(work: () => Promise<unknown>, config: object): PromiseLike<unknown>
  queryBuilder(): Builder
  raw(sql: string): Knex.Raw
  positionBindings(sql: string): string
  postProcessResponse(response: unknown, queryContext?: unknown): unknown
  wrapIdentifier(name: string): string
  wrapIdentifierImpl(name: string): string
  customWrapIdentifier(name: string, wrap: (name: string) => string, queryContext?: unknown): string
  listenerCount(event: string, listener?: unknown): number
  emit(event: string, ...args: unknown[]): boolean
}

export interface BuilderStatement {
  grouping: string
  type?: string
  value?: unknown
  distinct?: boolean
  distinctOn?: boolean
  table?: unknown
  schema?: string
  alias?: string
}

export type Builder = Knex.QueryBuilder & {
  _statements: BuilderStatement[]
  _method: string
  _comments?: { comment: string }[]
  _options?: Row[]
  _connection?: Connection | undefined
  _timeout?: number
  _cancelOnTimeout?: boolean
  _single: {
    table?: unknown
    schema?: string
    only?: boolean
    limit?: unknown
    offset?: unknown
    onConflict?: unknown
  }
}

export function clientOf(holder: { client: unknown }): Client {
  return holder.client as Client
}

/** The driver's module. Knex leaves it unloaded on an instance that has no connection of its own. */
export function moduleOf<Module>(client: Client): Module {
  return (client.driver ?? client._driver()) as Module
}

/** Knex gives transactions and `withUserParams` clients of their own, but all share their origin's logger. */
export function identityOf(client: Client): object {
  return client.logger
}

/** True when all that listens to a client's statements is what passes them on to this instance, where nobody does. */
export function isUnheard(client: Client, knex: Knex): boolean {
  const { _internalListeners: relays } = knex as {
    _internalListeners?: { eventName: string; listener: unknown }[]
  }
  return (
    relays?.every(
      ({ eventName, listener }) =>
        knex.listenerCount(eventName) === 0 &&
        client.listenerCount(eventName) === 1 &&
        client.listenerCount(eventName, listener) === 1
    ) ?? false
  )
}

export function newBuilder(client: Client, queryContext: unknown): Builder {
  const builder = client.queryBuilder()
  if (queryContext !== undefined) void builder.queryContext(queryContext)
  return builder
}

/** A builder's `queryContext`, if the app has a function that could choose names by it. */
export function namingContextOf(builder: Builder): unknown {
  const { wrapIdentifier, postProcessResponse } = clientOf(builder).config
  return wrapIdentifier || postProcessResponse ? builder.queryContext() : undefined
}

/** An identifier as the app spells it, in the database's spelling, without quotes. */
export function storedName(client: Client, name: string, queryContext?: unknown): string {
  return client.customWrapIdentifier(name, (converted) => converted, queryContext)
}

/** A column's name as the app's `postProcessResponse` spells it. */
export function appName(client: Client, stored: string, queryContext?: unknown): string {
  try {
    return (
      Object.keys((client.postProcessResponse([{ [stored]: null }], queryContext) as Row[])[0]!)[0] ?? stored
    )
  } catch {
    return stored
  }
}

/** True when the app's `postProcessResponse` takes a column out of each row, as it may a password. */
export function dropsColumn(client: Client, stored: string, queryContext: unknown): boolean {
  if (!client.config.postProcessResponse) return false
  const shown = (row: Row): unknown => client.postProcessResponse([row], queryContext)
  try {
    return isDeepStrictEqual(shown({ [stored]: '1' }), shown({}))
  } catch {
    return false
  }
}
