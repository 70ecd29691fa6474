// Where a call runs, and which of the app's builders has a say in it.
import type { Row } from '@rachis/adapter-commons'
import { asQuery, quoted, splitQuery, type Joins, type Untyped } from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'
import { aliasOf, selectsPartOf, statementsOf, tablesOf } from '../builder/inspect.js'
import { BuilderSchema } from '../builder/schema.js'
import { writtenTableOf } from '../builder/source.js'
import { dialectOf } from '../dialects/index.js'
import {
  clientOf,
  identityOf,
  namingContextOf,
  newBuilder,
  type Builder,
  type Client
} from '../knex-internals.js'
import { mayBeReplica } from '../same-database.js'
import { tableName } from '../table/names.js'
import type { TableName } from '../table/types.js'
import type { KnexAdapterParams } from '../types.js'
import { warnOnce } from '../warnings.js'
import { warnOfBuilder } from './app-settings.js'
import type { Options } from './target.js'
import { hasTimeout } from './through-knex.js'

export type Params = KnexAdapterParams<Untyped>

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
  /** The column types are checked first. A write by conditions alone, or without a result, would not notice a change. */
  readonly confirmsTypes?: boolean
  readonly joins?: Joins | undefined
  /** It gives no warnings. */
  readonly isQuiet?: boolean
}

interface Target {
  readonly client: Client
  readonly name: TableName
  readonly params: Params
  /** The app may choose names by it. */
  readonly queryContext?: unknown
}

export interface Plan extends Target {
  readonly custom?: { readonly builder: Builder; readonly alias: string; readonly sortsItself: boolean }
  /** The builder whose timeout, comments and context hold for the call's statements. */
  readonly settings?: Builder
  /** The table of `db`, which takes the write if the builder reads a view that takes none. */
  readonly fallback?: TableName | undefined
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
  return newBuilder(clientOf(builder), builder.queryContext()).from(builder.clone().as(alias)) as Builder
}

/** The service's table as a builder of the app's has it, which may be in another schema or under another context. */
function seenBy(
  builder: Builder,
  base: Builder,
  { client, name }: Target,
  options: Options
): { name: TableName; alias: string | undefined } {
  const context = namingContextOf(builder)
  const isRenamed = context !== undefined && context !== namingContextOf(base)
  const own = (isRenamed && writtenTableOf(client, base._single, context, options.name)) || name
  const alias = aliasOf(client, builder, own)
  const { table } = tablesOf(client, builder).find((use) => use.alias === alias) ?? {}
  return { name: table?.name === own.name && table.schema !== undefined ? table : own, alias }
}

/** A builder reads where it was made to, but a write stays with `db`, and so does a call in its transaction. */
function clientFor(builder: Builder, { client }: Target, writes: boolean): Client {
  const own = clientOf(builder)
  if (mayBeReplica(client, own)) return client.transacting || (writes && !own.transacting) ? client : own
  if (!writes) return own
  const message =
    'The builder of `createQuery` is on another database than that of `db`, which takes the writes. Override `getModel` or `db` to move them too'
  warnOnce(identityOf(client), 'RACHIS_BUILDER_SETTING', message)
  return client
}

/** The plan for a builder in `params.knex`, unless that was made for another table. */
function planWithGiven(
  target: Target,
  base: Builder,
  given: Builder,
  options: Options,
  kind: CallKind
): Plan | undefined {
  const { client, params } = target
  // Hooks often hand their params on to other services, for which this builder was not made.
  const { name, alias } = seenBy(given, base, target, options)
  if (alias === undefined) {
    const message = `The builder in params.knex joins ${quoted(name.name)}, but does not limit writes to it. Select all of that table's columns with *`
    if (kind.writes && selectsPartOf(client, given, name))
      warnOnce(identityOf(client), 'RACHIS_BUILDER_SETTING', message)
    return undefined
  }
  // A key of the `filters` option is no condition, and it was the builder's to use.
  const { reply } = splitQuery(params.query)
  const isKept = (key: string): boolean =>
    key[0] !== '$' || !options.filters?.[key] || LOGICAL.test(key) || key in reply
  return {
    client: client.transacting ? client : clientOf(given),
    name: kind.ignoresConditions ? target.name : name,
    fallback: target.name,
    params: keepKeys(params, isKept),
    queryContext: namingContextOf(given) ?? target.queryContext,
    custom: { builder: asOneSelect(given, alias), alias, sortsItself: false },
    settings: !hasTimeout(given) && hasTimeout(base) ? base : given
  }
}

/** The conditions are `createQuery`'s to apply: a subclass may give some of them a meaning of its own. */
function planWithCreateQuery(
  target: Target,
  base: Builder,
  host: Host,
  options: Options,
  kind: CallKind
): Plan {
  const { params } = target
  const builder = host.createQuery(
    kind.ignoresConditions ? keepKeys(params, (key) => key === '$select') : params
  ) as Builder
  warnOfBuilder(builder, false)
  const { name, alias = name.name } = seenBy(builder, base, target, options)
  return {
    // A new row goes where `db` says. Any other write goes to the rows that the builder has picked.
    name: kind.ignoresConditions ? target.name : name,
    client: clientFor(builder, target, kind.writes),
    fallback: target.name,
    params: { ...params, query: splitQuery(params.query).reply },
    queryContext: namingContextOf(builder),
    custom: { builder: asOneSelect(builder, alias), alias, sortsItself: true },
    scoping: kind.writes && !kind.ignoresConditions ? asQuery(params.query) : undefined,
    settings: builder
  }
}

/** An override may look for the transaction only in the params, as the replaced package did. */
function withTransaction(params: Params, knex: Knex): Params {
  return params.transaction === undefined
    ? { ...params, transaction: { trx: knex as Knex.Transaction } }
    : params
}

/** An overridden `db` may choose another connection or table. */
function targetOf(base: Builder, options: Options, params: Params): Target {
  const [client, queryContext] = [clientOf(base), namingContextOf(base)]
  const { table, schema } = base._single
  const name =
    typeof table === 'string' && queryContext === undefined && !/\s/.test(table)
      ? tableName(client, table, schema)
      : (writtenTableOf(client, base._single, queryContext, options.name) ??
        tableName(client, options.name, options.schema, queryContext))
  return { client, name, params, queryContext }
}

export function plan(
  host: Host,
  options: Options,
  { knex, root }: { knex: Knex; root: Knex },
  params: Params,
  kind: CallKind
): Plan {
  const client = clientOf(knex)
  const needsBuilder = (used: Client): boolean => kind.customised || Boolean(dialectOf(used).needsBuilders)
  const given = typeof params.knex?.toSQL === 'function' ? (params.knex as Builder) : undefined
  if (!given && !needsBuilder(client))
    return { client, name: tableName(client, options.name, options.schema), params }
  const told = knex === root ? params : withTransaction(params, knex)
  const base = host.db(told) as Builder
  warnOfBuilder(base, kind.writes)
  const target = targetOf(base, options, told)
  const withGiven = given && planWithGiven(target, base, given, options, kind)
  return (
    withGiven ??
    (needsBuilder(target.client) ? planWithCreateQuery(target, base, host, options, kind) : target)
  )
}

/** Keys that name no column are the subclass's own, so only `createQuery` can apply those. */
export function withScoping(params: Params, scoping: Row, schema: BuilderSchema): Params {
  const applies = (key: string): boolean => LOGICAL.test(key) || schema.field(key)?.column !== undefined
  return { ...params, query: { ...keepKeys({ query: scoping }, applies).query, ...params.query } }
}
