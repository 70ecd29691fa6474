import type { Paginated, PaginationOptions, PaginationParams, Query } from '@feathersjs/feathers'
import {
  Adapter,
  findResult,
  parseCreate,
  parseFind,
  parseGet,
  parsePatch,
  parseRemove,
  parseUpdate,
  recordResult,
  type AdapterId,
  type Capabilities,
  type RecordCall,
  type Row
} from '@rachis/adapter-commons'
import {
  addPublicMethods,
  asQuery,
  notFound,
  parseLimit,
  reasonOf,
  type AnyParams,
  type PageFor,
  type PagingParams,
  type PublicMethods,
  type ResolvedOptions,
  type Typed,
  type Untyped
} from '@rachis/adapter-commons/internal'
import { holdEventsOfClass } from '@rachis/adapter-commons/transactions'
import type { Knex } from 'knex'
import { addConditions, addOrder, addSelection, describingFirst } from './builder/create-query.js'
import { fieldChanges } from './compile/write.js'
import { dialectOf } from './dialects/index.js'
import { clientOf, type Builder } from './knex-internals.js'
import { runCall, type CallKind, type Work } from './run/call.js'
import { create } from './run/create.js'
import { sourceOf, type Reader } from './run/reader.js'
import { withRealKey } from './run/real-key.js'
import { checkOptions, knexFor } from './run/target.js'
import { upsert } from './run/upsert.js'
import { replacement, write } from './run/write.js'
import { transactions } from './transaction.js'
import type { KnexAdapterOptions, KnexAdapterParams } from './types.js'

const LIKE_OPERATORS = ['$like', '$notlike', '$ilike']

type AnyAdapter = KnexAdapter<Untyped, Untyped, Untyped, Untyped>

function run<T>(
  service: AnyAdapter,
  params: AnyParams | undefined,
  { writes, ignoresConditions, sweeps }: Omit<CallKind, 'customised'>,
  work: Work<T>
): Promise<T> {
  const { createQuery, db, knexify, filterQuery } = KnexAdapter.prototype
  const customised =
    service.createQuery !== createQuery ||
    service.db !== db ||
    service.knexify !== knexify ||
    service.filterQuery !== filterQuery
  return runCall(service, params ?? {}, { writes, customised, ignoresConditions, sweeps }, work)
}

function reply<Result>(call: RecordCall, reader: Reader, rows: Promise<Row[]>): Promise<Result> {
  return rows.then(
    (found) => recordResult<Result>(call, found, (all, query) => reader.present(all, query)),
    (error: { data?: { fields?: string[] } } & Error) => {
      // Only the engine can tell that an id is no value of its column, such as an enum or an address.
      const [field] = (reasonOf(error) === 'invalid' && error.data?.fields) || []
      throw call.key && call.query.idFields.some(({ name }) => name === field) ? notFound(call.id) : error
    }
  )
}

/** Keeps records in a SQL table, through Knex. It has no public methods; `KnexService` adds them. */
export class KnexAdapter<
  Result,
  Data = Partial<Result>,
  ServiceParams extends KnexAdapterParams<Untyped> = KnexAdapterParams,
  PatchData = Partial<Data>
> extends Adapter<Result, Data, ServiceParams, PatchData, KnexAdapterOptions> {
  declare schema?: string

  constructor(options: KnexAdapterOptions) {
    if (!options?.Model) throw new Error('You must provide a Model (the initialized knex object)')
    if (typeof options.name !== 'string') throw new Error('No table name specified.')
    checkOptions(options)
    super(options)
  }

  get capabilities(): Capabilities {
    return dialectOf(clientOf(this.Model)).capabilities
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
    return this.getOptions(params).Model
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
    const builder = describingFirst(this.db(params) as Builder)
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
    const {
      $select,
      $sort,
      $limit,
      $skip = 0,
      $after: _after,
      $total: _total,
      ...query
    } = asQuery(params.query)
    return { paginate, filters: { $select, $sort, $limit: parseLimit($limit, paginate), $skip }, query }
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

  _find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  _find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>
  _find(given?: ServiceParams): Promise<unknown> {
    return run(this, given, { writes: false }, (_context, reader, params) => {
      const call = parseFind(this, params, reader.schema)
      // A cursor would show the real key to its holder, so there the core refuses an id that repeats.
      const query =
        call.reply === 'cursor' || call.query.sort.length === 0
          ? call.query
          : withRealKey(reader.table, call.query)
      const ordered = query === call.query ? call : { ...call, query: { ...call.query, sort: query.sort } }
      return findResult(ordered, sourceOf(reader, call.reply === 'cursor'))
    })
  }

  _get(id: AdapterId, given?: ServiceParams): Promise<Result> {
    return run(this, given, { writes: false }, (_context, reader, params) => {
      const call = parseGet(this, id, params, reader.schema)
      return reply<Result>(call, reader, reader.read(call.query, false))
    })
  }

  _create(data: Data, params?: ServiceParams): Promise<Result>
  _create(data: Data[], params?: ServiceParams): Promise<Result[]>
  _create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>
  _create(data: unknown, given?: ServiceParams): Promise<unknown> {
    const work: Work<unknown> = (context, reader, params) => {
      const call = parseCreate(this, data, params, reader.schema)
      if (!call.upsert) return reply(call, reader, create(context, reader, call))
      return reply(
        call,
        reader,
        upsert(context, reader, { ...call, preserve: this.getOptions(given).preserve })
      )
    }
    return run(this, given, { writes: true, ignoresConditions: !given?.upsert, sweeps: given?.bulk }, work)
  }

  _update(id: AdapterId, data: Data, given?: ServiceParams): Promise<Result> {
    return run(this, given, { writes: true }, (context, reader, params) => {
      const call = parseUpdate(this, id, data, params, reader.schema)
      const changes = replacement(context.table, call, this.getOptions(given).preserve)
      return reply<Result>(
        call,
        reader,
        write(context, reader, call, { changes, replaces: true, isWhole: true })
      )
    })
  }

  _patch(id: null, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result[]>
  _patch(id: AdapterId, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result>
  _patch(
    id: AdapterId | null,
    data: PatchData | Partial<Result>,
    params?: ServiceParams
  ): Promise<Result | Result[]>
  _patch(id: unknown, data: unknown, given?: ServiceParams): Promise<unknown> {
    return run(this, given, { writes: true, sweeps: id === null }, (context, reader, params) => {
      const call = parsePatch(this, id, data, params, reader.schema)
      return reply(
        call,
        reader,
        write(context, reader, call, { changes: fieldChanges(call.changes), isWhole: call.isWhole })
      )
    })
  }

  _remove(id: null, params?: ServiceParams): Promise<Result[]>
  _remove(id: AdapterId, params?: ServiceParams): Promise<Result>
  _remove(id: AdapterId | null, params?: ServiceParams): Promise<Result | Result[]>
  _remove(id: unknown, given?: ServiceParams): Promise<unknown> {
    return run(this, given, { writes: true, sweeps: id === null }, (context, reader, params) => {
      const call = parseRemove(this, id, params, reader.schema)
      return reply(call, reader, write(context, reader, call, { changes: undefined }))
    })
  }
}

holdEventsOfClass(KnexAdapter.prototype, (service, params) =>
  transactions.scopeFor((service as AnyAdapter).getModel(params), params)
)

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
