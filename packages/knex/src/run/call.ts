import { ERROR, type AdapterError, type Row } from '@rachis/adapter-commons'
import {
  asQuery,
  isFeathersError,
  reasonOf,
  REPLY_KEYS,
  type Untyped
} from '@rachis/adapter-commons/internal'
import type { Knex } from 'knex'
import { describeTables } from '../builder/create-query.js'
import { aliasOf, statementsOf } from '../builder/inspect.js'
import { BuilderReader } from '../builder/reader.js'
import { BuilderSchema, underAlias } from '../builder/schema.js'
import { dialectOf } from '../dialects/index.js'
import { errorHandler } from '../errors.js'
import { clientOf, type Builder, type Client } from '../knex-internals.js'
import {
  confirmTypes,
  declareTypes,
  describe,
  forget,
  isCurrent,
  knownTable,
  locate
} from '../table/catalog.js'
import { tableName } from '../table/names.js'
import type { TableName } from '../table/types.js'
import { transactions } from '../transaction.js'
import type { KnexAdapterParams } from '../types.js'
import { admitRefused } from './admit.js'
import { warnOfOverrides } from './app-settings.js'
import { Context } from './context.js'
import type { Reader } from './reader.js'
import { Restart, Session } from './session.js'
import { TableReader } from './table-reader.js'
import { settingsOf, type Options } from './target.js'

type Params = KnexAdapterParams<Untyped>

/** Each value that a type refuses but its column holds costs a call one more try. */
const MAX_ADMITTED = 100

const LOGICAL = /^\$(and|or|nor|not)$/

/** What a call needs of its service. */
export interface Host {
  getOptions(params: Params): Options
  getModel(params: Params): Knex
  db(params: Params): Knex.QueryBuilder
  createQuery(params: Params): Knex.QueryBuilder
}

export interface CallKind {
  readonly writes: boolean
  /** The service overrides a method that shapes its builders. */
  readonly customised: boolean
  /** Only `$select` counts, as in a plain `create`. */
  readonly ignoresConditions?: boolean
  /** A write by conditions alone, or one without a result. By outdated types it could do much harm unnoticed. */
  readonly sweeps?: boolean
  /** It gives no warnings. */
  readonly isQuiet?: boolean
}

/** A call's work. It may run twice, so it must parse its arguments itself, from the params that it is given. */
export type Work<T> = (context: Context, reader: Reader, params: Params) => Promise<T>

interface Plan {
  readonly client: Client
  readonly name: TableName
  readonly params: Params
  readonly custom?: { readonly builder: Builder; readonly alias: string; readonly sortsItself: boolean }
  /** The builder whose timeout, comments and context hold for the call's statements. */
  readonly settings?: Builder
  /** Conditions that a write must meet even if the app's `createQuery` did not apply them. */
  readonly scoping?: Row
}

function keepKeys(params: Params, keeps: (key: string) => boolean): Params {
  const query: Row = Object.fromEntries(Object.entries(asQuery(params.query)).filter(([key]) => keeps(key)))
  return { ...params, query }
}

/** A WHERE would hold for the first select of a union alone, so a union is read as a subquery. */
function asOneSelect(builder: Builder, alias: string): Builder {
  if (statementsOf(builder, 'union').length === 0) return builder
  return clientOf(builder).queryBuilder().from(builder.clone().as(alias)) as Builder
}

function plan(host: Host, options: Options, knex: Knex, params: Params, kind: CallKind): Plan {
  let client = clientOf(knex)
  let name = tableName(client, options.name, options.schema)
  const given = typeof params.knex?.toSQL === 'function' ? (params.knex as Builder) : undefined
  if (!given && !kind.customised && !dialectOf(client).needsBuilders) return { client, name, params }

  // An overridden `db` may choose another connection or table.
  const base = host.db(params) as Builder
  client = clientOf(base)
  if (typeof base._single.table === 'string')
    name = tableName(client, base._single.table, base._single.schema)

  // Hooks often hand their params on to other services, for which this builder was not made.
  const alias = given && aliasOf(client, given, name)
  if (given && alias !== undefined) {
    // A filter is no condition, and it was the builder's to use.
    const rest = keepKeys(
      params,
      (key) => key[0] !== '$' || !options.filters?.[key] || LOGICAL.test(key) || REPLY_KEYS.has(key)
    )
    const custom = { builder: asOneSelect(given, alias), alias, sortsItself: false }
    return {
      client: client.transacting ? client : clientOf(given),
      name,
      params: rest,
      custom,
      settings: given._timeout === undefined && base._timeout ? base : given
    }
  }
  if (!kind.customised && !dialectOf(client).needsBuilders) return { client, name, params }

  // The conditions are `createQuery`'s to apply: a subclass may give some of them a meaning of its own.
  const builder = host.createQuery(
    kind.ignoresConditions ? keepKeys(params, (key) => key === '$select') : params
  ) as Builder
  const scoping = kind.writes && !kind.ignoresConditions ? asQuery(params.query) : undefined
  const ownAlias = aliasOf(client, builder, name) ?? name.name
  const custom = { builder: asOneSelect(builder, ownAlias), alias: ownAlias, sortsItself: true }
  return {
    client,
    name,
    params: keepKeys(params, (key) => REPLY_KEYS.has(key)),
    custom,
    scoping,
    settings: builder
  }
}

/** Keys that name no column are the subclass's own, so only `createQuery` can apply those. */
function withScoping(params: Params, scoping: Row, schema: BuilderSchema): Params {
  const applies = (key: string): boolean => LOGICAL.test(key) || schema.field(key)?.column !== undefined
  return { ...params, query: { ...keepKeys({ query: scoping }, applies).query, ...params.query } }
}

/** True for a failure that an outdated description of the table could explain. Nothing was written. */
function mayBeOutdated(error: unknown, context: Context): boolean {
  // An id that its column could not hold is NotFound before any statement has run.
  if (isFeathersError(error) && error.code === 404) return !context.hasRun
  const reason = reasonOf(error)
  if (reason === 'invalid' || reason === 'unsupported')
    return (error as AdapterError).data.fields !== undefined || ERROR in (error as object)
  return reason === 'internal' || reason === 'forbidden'
}

async function attempt<T>(
  session: Session,
  options: Options,
  { name, params, custom, scoping }: Plan,
  { sweeps, writes, isQuiet }: CallKind,
  work: Work<T>
): Promise<T> {
  const { client } = session
  const locating = locate(session, name, writes)
  if (locating) await locating
  if (options.fields) declareTypes(session, name, options.fields)
  if (!isCurrent(session, name)) await describe(session, name, false)
  else if (sweeps) await confirmTypes(session, name)
  if (custom) await describeTables(session, custom.builder, false)

  for (let tries = 1, admitted = 0; ; tries++) {
    const table = knownTable(session, name, settingsOf(options, client))!
    if (!isQuiet) warnOfOverrides(table)
    const context = new Context(session, table)
    const schema =
      custom && new BuilderSchema(underAlias(table, custom.alias), table, custom.builder, session)
    const reader = schema
      ? new BuilderReader(context, schema, custom.builder, custom.sortsItself)
      : new TableReader(context)
    try {
      return await work(context, reader, schema && scoping ? withScoping(params, scoping, schema) : params)
    } catch (error) {
      if (admitted < MAX_ADMITTED && (await admitRefused(context, error).catch(() => false))) {
        admitted++
        continue
      }
      if (tries - admitted === 3) throw error
      if (error instanceof Restart) continue
      if (!mayBeOutdated(error, context)) throw error
      // Asking fails too once PostgreSQL has aborted the caller's transaction. The next call will ask.
      forget(session, name)
      const joinedChanged = custom && (await describeTables(session, custom.builder, true))
      if ((await context.lookAgain().catch(() => table)) === table && !joinedChanged) throw error
    }
  }
}

/** Runs a call on one connection, in the transaction that it belongs to, and on the table as it is now. */
export async function runCall<T>(host: Host, params: Params, kind: CallKind, work: Work<T>): Promise<T> {
  const options = host.getOptions(params)
  const root = host.getModel(params)
  return transactions.perform(root, params, kind.writes, (handle) => {
    const knex = handle?.trx ?? root
    // What an app's own `createQuery` throws is the app's to word, so it is not translated.
    const planned = plan(host, options, knex, params, kind)
    const origin = { knex, root, builder: planned.settings }
    return () =>
      Session.use(planned.client, (session) => attempt(session, options, planned, kind, work), origin).catch(
        errorHandler
      )
  })
}
