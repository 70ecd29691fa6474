import type { Row } from '@rachis/adapter-commons'
import { reasonOf } from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'
import type { Catalog, Dialect } from '../dialects/dialect.js'
import { dialectOf } from '../dialects/index.js'
import type { Driver, Result } from '../drivers/driver.js'
import { driverOf } from '../drivers/index.js'
import { errorHandler, translateError, type ErrorContext } from '../errors.js'
import { interceptionOf, writerOf } from '../interception.js'
import { isUnheard, type Builder, type Client, type Connection, type KnexQuery } from '../knex-internals.js'
import { quote } from '../table/names.js'
import type { Reading } from '../table/types.js'
import { andFinally, andThen, orElse, type Eventually } from './eventually.js'
import { byStatements, checkNotCompleted, wireOf } from './in-transaction.js'
import { leaseOf, type Lease } from './lease.js'
import { hasTimeout, needsRunner, runThroughKnex, standIn, type Passage } from './through-knex.js'

interface SendOptions {
  /** Knex's listeners are not told. */
  readonly silent?: boolean
  /** The name of a statement that will recur. */
  readonly prepareAs?: string | undefined
  /** The statement with Knex's placeholders, where those differ from the driver's. */
  readonly source?: string
  /** The caller reads only the first row. */
  readonly takesFirst?: boolean
}

/** Where a call comes from. */
export interface Origin {
  /** The client's instance. With it, events are made only while someone listens. */
  readonly knex?: Knex
  /** The instance that the service was given. */
  readonly root?: Knex
  /** The app's own builder, if the call has one. */
  readonly builder?: Builder | undefined
}

const ready = new WeakSet<Connection>()
let lastQuery = 0

/** The statements of one call. They share a connection, unless the app routes each by itself. */
export class Session {
  readonly dialect: Dialect
  readonly driver: Driver
  /** True inside `atomic`, where a failure undoes what was written. */
  isAtomic = false
  /** For names that mean different tables to different calls: which one this call's does. */
  places: Map<string, string> | undefined
  /** The connection of the latest statement, also where the app chose it. */
  latestConnection: Connection | undefined
  /** A statement has timed out and may still be running, so whatever follows would wait for it. */
  isStuck = false

  /** @param isDirect Statements go to the driver, and not through Knex's runner. */
  constructor(
    readonly client: Client,
    public connection: Connection | undefined,
    readonly lease?: Lease | undefined,
    private readonly origin: Origin = {},
    readonly isDirect = true
  ) {
    this.dialect = dialectOf(client)
    this.driver = driverOf(client)
    this.latestConnection = connection
  }

  static use<T>(
    client: Client,
    work: (session: Session) => Eventually<T>,
    origin: Origin = {}
  ): Eventually<T> {
    const interception = interceptionOf(client, origin.root)
    if (interception === 'routed') return work(new Session(client, undefined, undefined, origin, false))
    const isDirect = interception === 'none' && !(origin.builder && needsRunner(origin.builder))
    const lease = dialectOf(client).inProcess ? leaseOf(client) : undefined
    const taken = lease ? lease.take() : client.acquireConnection().catch(errorHandler)
    return andThen(taken, (connection) => {
      const session = new Session(client, connection, lease, origin, isDirect)
      const run = (): Eventually<T> => {
        if (client.transacting) return wireOf(connection).run(() => session.start(connection, work))
        return ready.has(connection) ? work(session) : session.start(connection, work)
      }
      return andFinally(run, () =>
        lease ? lease.giveBack(connection) : void client.releaseConnection(connection)
      )
    })
  }

  /** Rows as the app's `postProcessResponse` makes them. */
  postProcess(rows: Row[]): Row[] {
    return this.client.postProcessResponse(rows, this.origin.builder?.queryContext()) as Row[]
  }

  /** Reads of the catalogue are the adapter's own affair, so Knex's listeners do not hear of them. */
  get catalog(): Catalog {
    const ask = (sql: string, bindings: readonly unknown[] = []): Eventually<Result> =>
      this.send(
        { sql: this.client.positionBindings(sql), bindings, method: 'select' },
        undefined,
        {},
        { silent: true, source: sql }
      )
    return {
      rows: async <T = Row>(sql: string, bindings?: readonly unknown[]) =>
        (await ask(sql, bindings)).rows as T[],
      wireTypes: async (sql) => {
        const { columns = [] } = await ask(sql)
        return new Map(columns.map((column) => [column.name, this.driver.wireType!(column)]))
      },
      columnInfo: ({ name, schema }) => {
        const builder = this.client.queryBuilder().connection(this.connection)
        return (schema ? builder.withSchema(schema) : builder).from(name).columnInfo()
      },
      quote: (...names) => quote(this.client, ...names)
    }
  }

  /** Runs a statement whose placeholders are already the driver's, and tells Knex's listeners as Knex would. */
  send(
    query: KnexQuery,
    settings: Reading | undefined,
    context: ErrorContext,
    { silent, prepareAs: name, source = query.sql, takesFirst }: SendOptions = {}
  ): Eventually<Result> {
    const { client, connection } = this
    const { builder } = this.origin
    if (!connection || (!this.isDirect && (!silent || hasTimeout(builder)))) {
      const passage = standIn(client, { ...query, sql: source }, context.table?.name, builder)
      return this.sendThroughKnex(passage, settings, context)
    }
    const event = silent ? undefined : this.announce(query, connection)
    const tell = (result: Result): Result => {
      client.emit('query-response', result.rows, event, client.raw(query.sql))
      return result
    }
    return orElse(
      () => {
        const result = this.execute(query, connection, settings, name, takesFirst)
        return event ? andThen(result, tell) : result
      },
      (cause) => {
        if (event) client.emit('query-error', cause, event)
        const again = this.dialect.remedy?.(query.sql, cause)
        if (again) return this.send({ ...query, sql: again }, settings, context, { silent })
        throw this.failure(cause, context)
      }
    )
  }

  async sendThroughKnex(
    passage: Passage,
    settings: Reading | undefined,
    context: ErrorContext
  ): Promise<Result> {
    const { client, connection, driver } = this
    const route = { client, driver, connection, like: this.origin.builder }
    let sent: KnexQuery | undefined
    const compile: Passage['compile'] = (builder) => (sent = passage.compile(builder))
    try {
      const [result, used] = await runThroughKnex(
        route,
        { ...passage, compile },
        settings?.native ? undefined : settings
      )
      this.latestConnection = used ?? this.latestConnection
      return result
    } catch (cause) {
      const again = sent && this.dialect.remedy?.(sent.sql, cause)
      if (again) return this.send({ ...sent!, sql: again }, settings, context)
      throw this.failure(cause, context)
    }
  }

  /** Runs several statements as one write: in a transaction, or in a savepoint of the caller's. */
  async atomic<T>(work: () => Promise<T>): Promise<T> {
    if (this.isAtomic) return work()
    if (!this.connection) return this.onWriter(() => this.atomic(work))
    this.isAtomic = true
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          return await (this.dialect.begin ? byStatements(this, work) : this.byKnex(work))
        } catch (error) {
          // The engine undid all of it, and nothing but this call was in the transaction.
          if (reasonOf(error) !== 'retry' || this.client.transacting || attempt === 5) throw error
        }
      }
    } finally {
      this.isAtomic = false
    }
  }

  async command(sql: string, silent = false): Promise<void> {
    await this.send({ sql, bindings: [], method: 'raw' }, undefined, {}, { silent })
  }

  private execute(
    query: KnexQuery,
    connection: Connection,
    settings: Reading | undefined,
    name: string | undefined,
    takesFirst = false
  ): Eventually<Result> {
    const { client, driver } = this
    const inTransaction = client.transacting || this.isAtomic
    const prepared =
      name === undefined
        ? undefined
        : driver.runPrepared?.(query, connection, {
            name,
            client,
            settings: settings!,
            inTransaction,
            takesFirst
          })
    if (prepared instanceof Promise)
      return prepared.then((result) => result ?? this.executePlainly(query, connection, settings))
    return prepared ?? this.executePlainly(query, connection, settings)
  }

  private executePlainly(
    query: KnexQuery,
    connection: Connection,
    settings: Reading | undefined
  ): Eventually<Result> {
    const { client, driver } = this
    const configured = driver.configure(query, client, connection, settings?.native ? undefined : settings)
    return andThen(driver.execute(configured, client, connection), (response) =>
      driver.result(response, configured, client)
    )
  }

  /** Keeps one connection for a while, in a call whose statements are otherwise routed. */
  private async onWriter<T>(work: () => Promise<T>): Promise<T> {
    const writer = writerOf(this.client)
    const connection = (this.connection = await writer.acquireConnection().catch(errorHandler))
    try {
      return await work()
    } finally {
      this.connection = undefined
      void writer.releaseConnection(connection)
    }
  }

  private async start<T>(connection: Connection, work: (session: Session) => Eventually<T>): Promise<T> {
    const { client } = this
    if (client.transacting) await checkNotCompleted(client, connection)
    if (!ready.has(connection)) {
      const setup = this.driver.setup?.(connection)
      if (setup) await this.command(setup, true)
      ready.add(connection)
    }
    return work(this)
  }

  private async byKnex<T>(work: () => Promise<T>): Promise<T> {
    try {
      return (await this.client.transaction(work, { connection: this.connection })) as T
    } catch (error) {
      throw error instanceof Restart ? error : this.failure(error, {})
    }
  }

  private announce(query: KnexQuery, connection: Connection): object | undefined {
    const { client } = this
    if (client.config.debug) client.logger.debug(query)
    if (this.origin.knex && isUnheard(client, this.origin.knex)) return undefined
    const { __knexUid, __knexTxId } = connection
    const event = { __knexUid, __knexTxId, __knexQueryUid: `rachis${++lastQuery}`, ...query }
    client.emit('query', event)
    return event
  }

  private failure(cause: unknown, context: ErrorContext): Error {
    const error = translateError(cause, context)
    const lostOrStillBusy =
      reasonOf(error) === 'unavailable' || /Query (read|inactivity) timeout$/.test((cause as Error).message)
    if (lostOrStillBusy && this.connection) this.connection.__knex__disposed ??= cause
    this.isStuck ||= reasonOf(error) === 'timeout' && this.connection?.__knex__disposed !== undefined
    return error
  }
}

/** Thrown to run a call again, before it has changed anything, because its table was migrated. */
export class Restart extends Error {}
