import { adapterError, type Row } from '@rachis/adapter-commons'
import { reasonOf } from '@rachis/adapter-commons/internal'
import { Mutex } from '@rachis/adapter-commons/transactions'
import type { Knex } from 'knex'
import type { Catalog, Dialect } from '../dialects/dialect.js'
import { dialectOf } from '../dialects/index.js'
import type { Driver, Result } from '../drivers/driver.js'
import { driverOf } from '../drivers/index.js'
import { errorHandler, translateError, type ErrorContext } from '../errors.js'
import { isUnheard, type Client, type Connection, type KnexQuery } from '../knex-internals.js'
import { quote } from '../table/table.js'
import type { Reading } from '../table/types.js'
import { leaseOf, type Lease } from './lease.js'

interface SendOptions {
  /** Knex's listeners are not told. */
  readonly silent?: boolean
  /** The key of a statement that will recur. */
  readonly prepareAs?: string | undefined
}

const wires = new WeakMap<Connection, Mutex>()
const ready = new WeakSet<Connection>()
let lastQuery = 0

/** Held by whatever is using a transaction's connection, so that the statements of two calls never mix. */
export function wireOf(connection: Connection): Mutex {
  let wire = wires.get(connection)
  if (!wire) wires.set(connection, (wire = new Mutex()))
  return wire
}

/** One connection, for the length of one call. */
export class Session {
  readonly dialect: Dialect
  readonly driver: Driver
  /** True inside `atomic`, where a failure undoes what was written. */
  isAtomic = false

  constructor(
    readonly client: Client,
    readonly connection: Connection,
    readonly lease?: Lease | undefined,
    private readonly knex?: Knex | undefined
  ) {
    this.dialect = dialectOf(client)
    this.driver = driverOf(client)
  }

  /** @param knex The client's instance. With it, events are made only while someone listens. */
  static async use<T>(client: Client, work: (session: Session) => Promise<T>, knex?: Knex): Promise<T> {
    const lease = dialectOf(client).inProcess ? leaseOf(client) : undefined
    const connection = lease?.take() ?? (await client.acquireConnection().catch(errorHandler))
    try {
      const session = new Session(client, connection, lease, knex)
      if (client.transacting) return await wireOf(connection).run(() => session.start(work))
      return await (ready.has(connection) ? work(session) : session.start(work))
    } finally {
      if (!lease?.keep(connection)) void client.releaseConnection(connection)
    }
  }

  /** Reads of the catalogue are the adapter's own affair, so Knex's listeners do not hear of them. */
  get catalog(): Catalog {
    const ask = (sql: string, bindings: readonly unknown[] = []): Promise<Result> =>
      this.send(
        { sql: this.client.positionBindings(sql), bindings, method: 'select' },
        undefined,
        {},
        { silent: true }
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
  async send(
    query: KnexQuery,
    settings: Reading | undefined,
    context: ErrorContext,
    { silent, prepareAs: key }: SendOptions = {}
  ): Promise<Result> {
    const { client, connection, driver } = this
    const reading = settings?.native ? undefined : settings
    const event = silent ? undefined : this.announce(query)
    try {
      const inTransaction = client.transacting || this.isAtomic
      const prepared =
        key === undefined
          ? undefined
          : driver.runPrepared?.(query, connection, { key, reading, inTransaction })
      let result = prepared instanceof Promise ? await prepared : prepared
      if (!result) {
        const configured = driver.configure(query, client, connection, reading)
        result = driver.result(await driver.execute(configured, client, connection), configured, client)
      }
      if (event) client.emit('query-response', result.rows, event, client.raw(query.sql))
      return result
    } catch (cause) {
      if (event) client.emit('query-error', cause, event)
      throw this.failure(cause, context)
    }
  }

  /** Runs a builder's statement through Knex itself, for what only Knex can do, such as its `timeout`. */
  async sendThroughKnex(
    builder: object,
    query: KnexQuery,
    reading: Reading,
    context: ErrorContext
  ): Promise<Result> {
    const { client, connection, driver } = this
    const configured = {
      ...driver.configure(query, client, connection, reading.native ? undefined : reading)
    }
    const runner = client.runner(builder)
    runner.connection = connection
    let result: Result | undefined
    // Takes the rows before `postProcessResponse` does, which must see them decoded.
    configured.output = () => {
      result = driver.result(configured.response, { ...configured, output: undefined }, client)
      return []
    }
    await runner.query(configured).catch((cause: unknown) => {
      throw this.failure(cause, context)
    })
    return result!
  }

  /** Runs several statements as one write: in a transaction, or in a savepoint of the caller's. */
  async atomic<T>(work: () => Promise<T>): Promise<T> {
    if (this.isAtomic) return work()
    this.isAtomic = true
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          return await (this.dialect.begin ? this.byStatements(work) : this.byKnex(work))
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

  private async start<T>(work: (session: Session) => Promise<T>): Promise<T> {
    const { client, connection } = this
    if (client.transacting) await checkNotCompleted(client, connection)
    if (!ready.has(connection)) {
      const setup = this.driver.setup?.(connection)
      if (setup) await this.command(setup, true)
      ready.add(connection)
    }
    return work(this)
  }

  private async byStatements<T>(work: () => Promise<T>): Promise<T> {
    const nested = this.client.transacting
    const release = 'release savepoint rachis_write'
    await this.command(nested ? 'savepoint rachis_write' : this.dialect.begin!)
    try {
      const result = await work()
      await this.command(nested ? release : 'commit')
      return result
    } catch (error) {
      // This fails only when the engine has ended the transaction itself, or the connection is gone.
      const undo = async (): Promise<void> => {
        await this.command(nested ? 'rollback to savepoint rachis_write' : 'rollback')
        if (nested) await this.command(release)
      }
      await undo().catch(() => undefined)
      throw error
    }
  }

  private async byKnex<T>(work: () => Promise<T>): Promise<T> {
    try {
      return (await this.client.transaction(work, { connection: this.connection })) as T
    } catch (error) {
      throw error instanceof Restart ? error : this.failure(error, {})
    }
  }

  private announce(query: KnexQuery): object | undefined {
    const { client, connection } = this
    if (client.config.debug) client.logger.debug(query)
    if (this.knex && isUnheard(client, this.knex)) return undefined
    const { __knexUid, __knexTxId } = connection
    const event = { __knexUid, __knexTxId, __knexQueryUid: `rachis${++lastQuery}`, ...query }
    client.emit('query', event)
    return event
  }

  private failure(cause: unknown, context: ErrorContext): Error {
    const error = translateError(cause, context)
    const lostOrStillBusy =
      reasonOf(error) === 'unavailable' || /Query read timeout$/.test((cause as Error).message)
    if (lostOrStillBusy) this.connection.__knex__disposed ??= cause
    return error
  }
}

/** Thrown to run a call again, before it has changed anything, because its table was migrated. */
export class Restart extends Error {}

const STILL_OPEN = new Error('The transaction is open')
const PROBE = {
  get bindings(): never {
    throw STILL_OPEN
  }
}

/**
 * Only a transaction's `query` knows whether it has ended, and statements here go past that. It checks
 * before it looks at the statement, so one that throws when looked at asks just this question.
 */
async function checkNotCompleted(client: Client, connection: Connection): Promise<void> {
  const cause = await client.query(connection, PROBE).catch((error: unknown) => error)
  if (cause !== STILL_OPEN)
    throw adapterError('internal', 'The transaction of this call has ended', { cause })
}
