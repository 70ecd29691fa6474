import type { PaginationParams, Params, Query } from '@feathersjs/feathers'
import type { AdapterId, Capabilities } from '@rachis/adapter-commons'
import {
  addPublicMethods,
  asQuery,
  EngineAdapter,
  optionsFor,
  splitQuery,
  type CallRequest,
  type Join,
  type PublicMethods,
  type ResolvedOptions,
  type Untyped
} from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'
import { addConditions, addOrder, addSelection, describingFirst } from './builder/create-query.js'
import { dialectOf } from './dialects/index.js'
import { clientOf, identityOf, type Builder } from './knex-internals.js'
import { runCall } from './run/call.js'
import { SqlEngine } from './run/engine.js'
import type { Host } from './run/plan.js'
import { checkOptions, knexFor } from './run/target.js'
import { transactions } from './transaction.js'
import type { KnexAdapterOptions, KnexAdapterParams } from './types.js'

const LIKE_OPERATORS = ['$like', '$notlike', '$ilike']

type AnyParams = Params<Untyped>

/** True when a subclass overrides a method that shapes the builders. */
function isCustomised({
  createQuery,
  db,
  knexify,
  filterQuery
}: KnexAdapter<Untyped, Untyped, Untyped, Untyped>): boolean {
  const base = KnexAdapter.prototype
  return (
    createQuery !== base.createQuery ||
    db !== base.db ||
    knexify !== base.knexify ||
    filterQuery !== base.filterQuery
  )
}

/** Plugins wrap these on the registered service, so only its class counts. */
function overridesReading(service: object): boolean {
  const { _find, _withEngine } = Object.getPrototypeOf(service) as KnexAdapter<Untyped>
  return _find !== KnexAdapter.prototype._find || _withEngine !== KnexAdapter.prototype._withEngine
}

/** Keeps records in a SQL table, through Knex. It has no public methods; `KnexService` adds them. */
export class KnexAdapter<
  Result,
  Data = Partial<Result>,
  ServiceParams extends KnexAdapterParams<Untyped> = KnexAdapterParams,
  PatchData = Partial<Data>
> extends EngineAdapter<Result, Data, ServiceParams, PatchData, KnexAdapterOptions> {
  declare schema?: string

  constructor(options: KnexAdapterOptions) {
    if (!options?.Model) throw new Error('You must provide a Model (the initialized knex object)')
    if (typeof options.name !== 'string') throw new Error('No table name specified.')
    checkOptions(options)
    super(options)
  }

  get capabilities(): Capabilities {
    const { capabilities } = dialectOf(clientOf(this.Model))
    return isCustomised(this) ? { ...capabilities, relationSorts: false } : capabilities
  }

  get Model(): Knex {
    return this.getModel()
  }

  /** The table's name, after its schema if it has one. */
  get fullName(): string {
    const { name, schema } = this.getOptions({} as ServiceParams)
    return schema ? `${schema}.${name}` : name
  }

  getModel(params: ServiceParams = {} as ServiceParams): Knex {
    return optionsFor(this, params).Model
  }

  /** A builder on the table, inside the call's transaction if it has one. */
  db(params: ServiceParams = {} as ServiceParams): Knex.QueryBuilder {
    const { name, schema, tableOptions } = this.getOptions(params)
    const builder = knexFor(this.getModel(params), params)(name, tableOptions)
    return schema ? builder.withSchema(schema) : builder
  }

  /** Adds a query's conditions to a builder. With `parentKey`, `query` holds the operators of that field. */
  knexify(builder: Knex.QueryBuilder, query: Query = {}, parentKey?: string): Knex.QueryBuilder {
    addConditions(
      builder as Builder,
      this.options,
      parentKey === undefined ? asQuery(query) : { [parentKey]: query }
    )
    return builder
  }

  /** A builder with the call's selection, conditions and order. Override it to add joins to every call. */
  createQuery(params: ServiceParams = {} as ServiceParams): Knex.QueryBuilder {
    const options = this.getOptions(params)
    const { filters, query } = this.filterQuery(params)
    const builder = describingFirst(this.db(params) as Builder, options)
    const { table } = builder._single
    if (filters.$select !== undefined) addSelection(builder, options, filters.$select)
    else
      void builder.select(
        `${(typeof table === 'string' ? table : options.name).split(/\.|\sas\s/i).at(-1)}.*`
      )
    const filtered = this.knexify(builder, query)
    addOrder(filtered as Builder, options, filters.$sort)
    return filtered
  }

  /** Splits a query into its conditions and the keys that shape the reply. */
  filterQuery(params: ServiceParams): {
    paginate: PaginationParams | undefined
    filters: Query
    query: Query
  } {
    const { paginate } = this.getOptions(params)
    const { filters, query } = splitQuery(params.query, paginate)
    return { paginate, filters, query }
  }

  protected override _defaultOperators({
    extendedOperators
  }: ResolvedOptions<KnexAdapterOptions>): readonly string[] {
    return extendedOperators ? [...LIKE_OPERATORS, ...Object.keys(extendedOperators)] : LIKE_OPERATORS
  }

  /** The record with this id, if there is one, or with `null` every match. */
  async _findOrGet(id: AdapterId | null, params?: ServiceParams): Promise<Result[]> {
    if (id === null) return this._find({ ...params, paginate: false } as ServiceParams & { paginate: false })
    return this._get(id, params).then(
      (record) => [record],
      (error: Error) => (error.name === 'NotFound' ? [] : Promise.reject(error))
    )
  }

  /** A join reads the bare table, so it must not go past a subclass that narrows what its service reads. */
  override _canJoin({ service, params: related }: Join, params: ServiceParams): boolean {
    if (!(service instanceof KnexAdapter) || isCustomised(service) || overridesReading(service)) return false
    const client = clientOf(this.getModel(params))
    if (dialectOf(client).needsBuilders) return false
    // An overridden `db` may choose another connection.
    const used = this.db === KnexAdapter.prototype.db ? client : clientOf(this.db(params))
    return identityOf(used) === identityOf(clientOf(service.getModel(related)))
  }

  _withEngine(request: CallRequest<ServiceParams>): Promise<unknown> {
    const { method, id, writes, params: given, joins } = request
    const kind = {
      writes,
      joins,
      customised: isCustomised(this),
      ignoresConditions: method === 'create' && !given.upsert,
      confirmsTypes: method === 'create' ? given.bulk : writes && method !== 'update' && id === null
    }
    return runCall(this as Host, given, kind, (context, reader, params, { preserve }) =>
      request.runAtOnce(new SqlEngine(context, reader, kind, preserve), params as ServiceParams)
    )
  }
}

transactions.holdEventsOf(KnexAdapter, (service, params) => [service.getModel(params), params])

export interface KnexService<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = KnexAdapterParams,
  PatchData = Partial<Data>
> extends PublicMethods<Result, Data, ServiceParams, PatchData> {}

/** A Feathers service that keeps its records in a SQL table, through Knex. */
export class KnexService<Result, Data, ServiceParams extends AnyParams, PatchData> extends KnexAdapter<
  Result,
  Data,
  ServiceParams,
  PatchData
> {}

addPublicMethods(KnexService)

/** The factory of `feathers-knex`. */
export function service<Result = Untyped>(options: KnexAdapterOptions): KnexService<Result> {
  return new KnexService(options)
}
