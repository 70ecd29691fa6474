import { GeneralError } from '@feathersjs/errors'
import type { Paginated, PaginationOptions } from '@feathersjs/feathers'
import {
  AdapterService,
  findResult,
  parseCreate,
  parseFind,
  parseGet,
  parsePatch,
  parseRemove,
  parseUpdate,
  recordResult,
  type AdapterId,
  type ParsedQuery,
  type RecordCall,
  type Row
} from '@rachis/adapter-commons'
import {
  asQuery,
  invalid,
  isRow,
  unsupported,
  type PageFor,
  type PagingParams,
  type Typed,
  type Untyped
} from '@rachis/adapter-commons/internal'
import { patchAssignments, replacement, type Assignment } from './assignments.js'
import { checkConditions } from './conditions.js'
import { clientOf, type Client, type Context } from './context.js'
import { create } from './create.js'
import { readAfter } from './cursor.js'
import { DIRECTIVE_KEYS, splitQuery } from './directives.js'
import { checkLevels, withLevels } from './levels.js'
import { hasHook, hookOptions, runHook } from './model.js'
import { explain, sourceOf } from './read.js'
import { tableOf } from './table.js'
import type {
  CassandraCapabilities,
  CassandraModel,
  CassandraParams,
  CassandraServiceOptions,
  Explanation,
  MaterializedView
} from './types.js'
import { get, write, writesConditionally } from './write.js'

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
  replacingUpsert: true
}

/** A call's context, and its params without Cassandra's own keys. */
function prepare(service: AnyService, given: Params, client: Client): [Context, Params] {
  const options = service.getOptions(given)
  const table = tableOf(service.getModel(given))
  const [query, directives] = splitQuery(table, given.query)
  const layouts = [table.base, ...table.views(options.materializedViews)]
  return [
    { client, table, layouts, options, directives, queryOptions: withLevels(options, given.queryOptions) },
    { ...given, query }
  ]
}

async function connect(service: AnyService, given: Params): Promise<[Context, Params]> {
  return prepare(service, given, await clientOf(service.getModel(given)))
}

function checked<Call extends { query: ParsedQuery }>(call: Call): Call {
  checkConditions(call.query)
  return call
}

function isObject(data: unknown): boolean {
  return typeof data === 'object' && data !== null
}

/** A hook may change what it is given, and the caller's own must stay as it is. */
function copyOf(data: unknown): unknown {
  return isRow(data) ? { ...data } : data
}

/** Runs a write between the model's hooks, which get the query and the data as the caller wrote them. */
async function change<Result>(
  service: AnyService,
  given: Params,
  hook: { name: 'update' | 'delete'; id: unknown; data?: unknown },
  parse: (context: Context, params: Params, data: unknown) => [RecordCall, Assignment[] | undefined],
  noSelect?: Row
): Promise<Result> {
  const table = tableOf(service.getModel(given))
  const [query, data] = [{ ...asQuery(given.query) }, copyOf(hook.data)]
  const args = [query, ...(hook.name === 'update' ? [data] : []), hookOptions(query), hook.id]
  // Data that is no object is for the parser to refuse.
  if (hook.name === 'delete' || isObject(data)) runHook(table, `before_${hook.name}`, ...args)
  const [context, params] = await connect(service, { ...given, query })
  const [call, assignments] = parse(context, params, data)
  const skipsReply = context.directives.noSelect && noSelect
  const records = await write(
    context,
    checked(skipsReply && call.multi ? { ...call, bulk: true } : call),
    assignments
  )
  const result = recordResult<Result>(call, records)
  runHook(table, `after_${hook.name}`, ...args)
  return skipsReply && !call.multi ? (noSelect as Result) : result
}

/** A Feathers service that keeps its records in the table of an express-cassandra model. */
export class CassandraService<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends CassandraParams<Untyped> = CassandraParams,
  PatchData = Partial<Data>
> extends AdapterService<Result, Data, ServiceParams, PatchData, CassandraServiceOptions> {
  constructor(options: CassandraServiceOptions) {
    if (!options?.model) throw new GeneralError('You must provide an ExpressCassandra Model')
    if (!(typeof (options.scanLimit ?? 0) === 'number' && (options.scanLimit ?? 0) >= 0))
      throw new GeneralError("The option 'scanLimit' takes a number, 0 or more")
    checkLevels(options)
    const table = tableOf(options.model)
    const key = table.key.map(({ name }) => name)
    super({ ...options, id: options.id ?? (key.length === 1 ? key[0] : key) })
    // A view with an unknown key should fail at start-up, not at the first call.
    table.views(options.materializedViews)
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
    const { query, total } = checked(parseFind(this, params, context.table))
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

  _find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  _find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>
  async _find(given: Params = {}): Promise<unknown> {
    const [context, params] = await connect(this, given)
    const call = checked(parseFind(this, params, context.table))
    if (call.reply === 'cursor' && context.directives.limitPerPartition)
      throw unsupported('$limitPerPartition with $after or _iterate')
    return findResult(call, {
      ...sourceOf(context),
      readAfter: (query, position) => readAfter(context, query, position)
    })
  }

  async _get(id: AdapterId, given: ServiceParams = {} as ServiceParams): Promise<Result> {
    const [context, params] = await connect(this, given)
    const call = checked(parseGet(this, id, params, context.table))
    return recordResult<Result>(call, await get(context, call))
  }

  _create(data: Data, params?: ServiceParams): Promise<Result>
  _create(data: Data[], params?: ServiceParams): Promise<Result[]>
  _create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>
  async _create(given: unknown, givenParams: Params = {}): Promise<unknown> {
    const [context, params] = await connect(this, givenParams)
    const { table } = context
    const options = hookOptions(asQuery(givenParams.query))
    if (givenParams.query?.$if !== undefined && !givenParams.upsert)
      throw invalid('$if on create needs params.upsert')
    let data = given
    if (hasHook(table, 'before_save')) {
      data = Array.isArray(given) ? given.map(copyOf) : copyOf(given)
      for (const item of [data].flat().filter(isObject)) runHook(table, 'before_save', item, options)
    }
    const call = checked(parseCreate(this, data, params, table))
    const records = await create(context, { ...call, bulk: call.bulk && !hasHook(table, 'after_save') })
    for (const record of records) runHook(table, 'after_save', record, options)
    return recordResult(call, records)
  }

  _update(id: AdapterId, data: Data, given: ServiceParams = {} as ServiceParams): Promise<Result> {
    return change<Result>(this, given, { name: 'update', id, data }, (context, params, hooked) => {
      const call = parseUpdate(this, id, hooked, params, context.table)
      return [call, replacement(context, call.record)]
    })
  }

  _patch(id: null, data: PatchData, params?: ServiceParams): Promise<Result[]>
  _patch(id: AdapterId, data: PatchData, params?: ServiceParams): Promise<Result>
  _patch(id: AdapterId | null, data: PatchData, params?: ServiceParams): Promise<Result | Result[]>
  _patch(id: unknown, data: unknown, given: Params = {}): Promise<unknown> {
    const parse = (context: Context, params: Params, hooked: unknown): [RecordCall, Assignment[]] => {
      const call = parsePatch(this, id, hooked, params, context.table)
      return [call, patchAssignments(context, call.changes)]
    }
    return change(this, given, { name: 'update', id, data }, parse, {})
  }

  _remove(id: null, params?: ServiceParams): Promise<Result[]>
  _remove(id: AdapterId, params?: ServiceParams): Promise<Result>
  _remove(id: AdapterId | null, params?: ServiceParams): Promise<Result | Result[]>
  _remove(id: unknown, given: Params = {}): Promise<unknown> {
    return change(
      this,
      given,
      { name: 'delete', id },
      (context, params) => [parseRemove(this, id, params, context.table), undefined],
      {}
    )
  }
}

/** The factory of `feathers-cassandra`. */
export function service<Result = Untyped>(options: CassandraServiceOptions): CassandraService<Result> {
  return new CassandraService(options)
}
