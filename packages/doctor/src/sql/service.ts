// Where a SQL service keeps its records, whichever package it comes from.
import type { KnexAdapterOptions } from '@rachis/knex'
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

/** The options that decide how Rachis reads the table. The others differ in form between the packages. */
export function optionsOf(service: SqlService): KnexAdapterOptions {
  const given = service.getOptions?.({}) ?? service.options
  const { id, tableOptions, fields, semantics, timezone, driverTypes, storeDatesAs, prepare, emptyAsNull } =
    given
  const Model = service.Model ?? given.Model
  const { client, _single: target } = builderOf(service)
  // A transaction has a client of its own, but shares the logger of its Knex instance.
  if (client && client.logger !== (Model.client as Builder['client'])?.logger)
    throw new Obstacle('Its `db` method uses another Knex instance than its `Model`')
  const place =
    typeof target?.table === 'string'
      ? { name: target.table.replace(/\s+as\s.*/i, ''), schema: target.schema }
      : { name: given.name, schema: given.schema }
  const reading = { fields, semantics, timezone, driverTypes, storeDatesAs, prepare, emptyAsNull }
  return { Model, id: id ?? 'id', tableOptions, ...place, ...reading }
}
