import { GeneralError } from '@feathersjs/errors'
import { parseFind, type Row } from '@rachis/adapter-commons'
import {
  asQuery,
  EngineService,
  invalid,
  isRow,
  type CallRequest,
  type Untyped
} from '@rachis/adapter-commons/kit'
import { checkConditions } from './conditions.js'
import { clientOf, type Client, type Context } from './context.js'
import { DIRECTIVE_KEYS, takeDirectives } from './directives.js'
import { engineOn } from './engine.js'
import { checkLevels, withLevels } from './levels.js'
import { hasHook, hookOptions, runHook } from './model.js'
import { explain } from './read.js'
import { tableOf, type Column } from './table.js'
import type {
  CassandraCapabilities,
  CassandraModel,
  CassandraParams,
  CassandraServiceOptions,
  Explanation,
  MaterializedView
} from './types.js'
import { writesConditionally } from './write.js'

type Params = CassandraParams<Untyped>
type AnyService = CassandraService<Untyped, Untyped, Untyped, Untyped>

/** They mean something only inside `$token`, which has to be whitelisted itself. */
const TOKEN_KEYS = ['$keys', '$condition']

const CAPABILITIES = {
  transactions: false,
  atomicMulti: false,
  uniqueFields: false,
  compositeIds: true,
  json: false,
  objectEquality: false,
  arrayContains: false,
  zeroId: true,
  emptyId: false,
  replacingUpsert: true,
  relationFilters: true,
  relationWrites: false,
  relationSorts: false,
  aggregates: true
}

/** A call's context, and its params without Cassandra's own keys. */
function prepare(service: AnyService, given: Params, client: Client): [Context, Params] {
  const options = service.getOptions(given)
  const table = tableOf(service.getModel(given))
  const [query, directives] = takeDirectives(table, given.query)
  const layouts = [table.base, ...table.views(options.materializedViews)]
  return [
    { client, table, layouts, options, directives, queryOptions: withLevels(options, given.queryOptions) },
    { ...given, query }
  ]
}

async function connect(service: AnyService, given: Params): Promise<[Context, Params]> {
  return prepare(service, given, await clientOf(service.getModel(given)))
}

function isObject(data: unknown): boolean {
  return typeof data === 'object' && data !== null
}

/** A hook may change what it is given, and the caller's own must stay as it is. */
function copyOf(data: unknown): unknown {
  return isRow(data) ? { ...data } : data
}

type Request = CallRequest<Params>

/** Runs a `create` between the model's hooks. */
async function save(service: AnyService, request: Request): Promise<unknown> {
  const { query, upsert } = request.params
  const [context, params] = await connect(service, request.params)
  const { table } = context
  const options = hookOptions(asQuery(query))
  if (query?.$if !== undefined && !upsert) throw invalid('$if on create needs params.upsert')
  let { data } = request
  if (hasHook(table, 'before_save')) {
    data = Array.isArray(data) ? data.map(copyOf) : copyOf(data)
    for (const item of [data].flat().filter(isObject)) runHook(table, 'before_save', item, options)
  }
  const onSaved = (record: Row): void => runHook(table, 'after_save', record, options)
  return request.run(engineOn(context, onSaved), params, data)
}

/** Runs any other write between the model's hooks, which get the query and the data as the caller wrote them. */
async function change(service: AnyService, request: Request): Promise<unknown> {
  const { method, id, params: given } = request
  const hook = method === 'remove' ? 'delete' : 'update'
  const table = tableOf(service.getModel(given))
  const [query, data] = [{ ...asQuery(given.query) }, copyOf(request.data)]
  const args = [query, ...(hook === 'update' ? [data] : []), hookOptions(query), id]
  // Data that is no object is for the parser to refuse.
  if (hook === 'delete' || isObject(data)) runHook(table, `before_${hook}`, ...args)
  const [context, params] = await connect(service, { ...given, query })
  if (context.directives.ifNotExists) throw invalid('$ifNotExists works only with create')
  const skipsReply = context.directives.noSelect && method !== 'update'
  const reply = await request.run(engineOn(context), skipsReply ? { ...params, bulk: true } : params, data)
  runHook(table, `after_${hook}`, ...args)
  return skipsReply && id !== null ? {} : reply
}

/** A Feathers service that keeps its records in the table of an express-cassandra model. */
export class CassandraService<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends CassandraParams<Untyped> = CassandraParams,
  PatchData = Partial<Data>
> extends EngineService<Result, Data, ServiceParams, PatchData, CassandraServiceOptions> {
  constructor(options: CassandraServiceOptions) {
    if (!options?.model) throw new GeneralError('You must provide an ExpressCassandra Model')
    if (!(typeof (options.scanLimit ?? 0) === 'number' && (options.scanLimit ?? 0) >= 0))
      throw new GeneralError("The option 'scanLimit' takes a number, 0 or more")
    checkLevels(options)
    const table = tableOf(options.model)
    const key = table.key.map(({ name }) => name)
    super({ ...options, id: options.id ?? (key.length === 1 ? key[0] : key) })
    table.checkViews(options.materializedViews)
  }

  get capabilities(): CassandraCapabilities {
    return {
      ...CAPABILITIES,
      conditionalWrites: writesConditionally({ options: this.options, table: tableOf(this.Model) })
    }
  }

  get Model(): CassandraModel {
    return this.options.model
  }

  get keyspace(): string {
    return this.Model.get_keyspace_name()
  }

  get tableName(): string {
    return this.Model.get_table_name()
  }

  /** The model's fields. */
  get fields(): Row {
    return tableOf(this.Model).model.fields
  }

  /** The model's filter functions. */
  get filters(): Row {
    return tableOf(this.Model).model.filters ?? {}
  }

  get modelOptions(): Row {
    return tableOf(this.Model).model.options ?? {}
  }

  get idSeparator(): string {
    return this.options.idSeparator ?? ','
  }

  get materializedViews(): MaterializedView[] {
    return this.options.materializedViews ?? []
  }

  getModel(params?: ServiceParams): CassandraModel {
    return params?.adapter?.model ?? this.options.model
  }

  /** The CQL that a `find` would run, and what would be left to the process. It asks the database nothing. */
  explain(given: ServiceParams = {} as ServiceParams): Explanation {
    const [context, params] = prepare(this, given, undefined as never)
    const { query, total } = parseFind<Column>(this, params, context.table)
    checkConditions(query)
    return explain(context, query, total)
  }

  protected override _defaultOperators(): readonly string[] {
    return TOKEN_KEYS
  }

  override create(data: Data, params?: ServiceParams): Promise<Result>
  override create(data: Data[], params?: ServiceParams): Promise<Result[]>
  override create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>
  override async create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]> {
    // `create` ignores conditions, but not `$ttl` and its kin.
    const own = Object.entries(asQuery(params?.query)).filter(([key]) => DIRECTIVE_KEYS.includes(key))
    if (own.length > 0) await this.sanitizeQuery({ ...params!, query: Object.fromEntries(own) })
    return super.create(data, params)
  }

  async _withEngine(request: Request): Promise<unknown> {
    if (request.writes) return (request.method === 'create' ? save : change)(this, request)
    const [context, params] = await connect(this, request.params)
    return request.run(engineOn(context), params)
  }
}

/** The factory of `feathers-cassandra`. */
export function service<Result = Untyped>(options: CassandraServiceOptions): CassandraService<Result> {
  return new CassandraService(options)
}
