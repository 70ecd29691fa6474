// Where a SQL service keeps its records, whichever package it comes from.
import type { KnexAdapterOptions } from '@rachis/knex'
import { tableOfBuilder } from '@rachis/knex/inspect'
import { Obstacle } from '../failures.js'

/** What the services of `@feathersjs/knex`, `feathers-knex` and Rachis have in common. */
export interface SqlService {
  readonly options: KnexAdapterOptions
  readonly Model?: KnexAdapterOptions['Model']
  getOptions?(params: object): KnexAdapterOptions
  db(params: object): Builder
}

interface Builder {
  readonly client?: { readonly logger?: unknown }
  readonly _single?: { readonly table?: unknown; readonly schema?: string }
  queryContext?(): unknown
}

export function isSqlService(service: unknown): service is SqlService {
  const { db, knexify } = Object(service) as Record<string, unknown>
  return typeof db === 'function' && typeof knexify === 'function'
}

/** An overridden `db` may choose another table. If it needs a caller's params, the options are all there is. */
function builderOf(service: SqlService): Builder {
  try {
    return service.db({ transaction: null })
  } catch {
    return {}
  }
}

function placeOf(
  builder: Builder,
  { name, schema }: KnexAdapterOptions
): { name: string; schema?: string | undefined } {
  const target = builder._single
  if (!target?.table) return { name, schema }
  // The app's own spelling is best, as the name passes through its `wrapIdentifier` again.
  if (typeof target.table === 'string' && builder.queryContext?.() === undefined)
    return { name: target.table.replace(/\s+as\s.*/i, ''), schema: target.schema }
  return tableOfBuilder(builder, name) ?? { name, schema }
}

/** The options that decide how Rachis reads the table. The others differ in form between the packages. */
export function optionsOf(service: SqlService): KnexAdapterOptions {
  const given = service.getOptions?.({}) ?? service.options
  const { id, tableOptions, fields, semantics, timezone, driverTypes, storeDatesAs, prepare, emptyAsNull } =
    given
  const Model = service.Model ?? given.Model
  const builder = builderOf(service)
  const { client } = builder
  // A transaction has a client of its own, but shares the logger of its Knex instance.
  if (client && client.logger !== (Model.client as Builder['client'])?.logger)
    throw new Obstacle('Its `db` method uses another Knex instance than its `Model`')
  const reading = { fields, semantics, timezone, driverTypes, storeDatesAs, prepare, emptyAsNull }
  return { Model, id: id ?? 'id', tableOptions, ...placeOf(builder, given), ...reading }
}
