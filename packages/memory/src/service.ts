import type { Params, Query } from '@feathersjs/feathers'
import {
  findResult,
  parseCreate,
  parseFind,
  parseQuery,
  type AdapterParams,
  type Capabilities,
  type Row
} from '@rachis/adapter-commons'
import {
  addPublicMethods,
  EngineAdapter,
  type CallRequest,
  type PublicMethods,
  type Untyped
} from '@rachis/adapter-commons/kit'
import { CAPABILITIES } from './capabilities.js'
import { createRecords } from './create.js'
import { MemoryEngine, type State } from './engine.js'
import { withOverrides } from './overrides.js'
import type { Overrides } from './search.js'
import { Table, type Store } from './table.js'
import type { MemoryServiceOptions, MemoryServiceStore } from './types.js'

type AnyParams = Params<Untyped>

/** Feathers registers a service through `Object.create`, so what changes lives in an object that both share. */
const STATE = Symbol('state')

function stateOf(service: object): State {
  return (service as { [STATE]: State })[STATE]
}

function makeTable(store: Store, { fields, indexes = [], unique = [] }: MemoryServiceOptions): Table {
  const resolve = (option: string, names: unknown) => {
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string'))
      throw new Error(`The option '${option}' takes a list of field names, each of which stands on its own`)
    return names.map((name) => parseQuery({ $sort: { [name]: 1 } }, { fields }).sort[0]!.field)
  }
  return new Table(store, resolve('indexes', indexes), resolve('unique', unique))
}

/** Applies what an app has replaced: `getQuery`, the matcher or the sorter. */
function prepare<P extends AnyParams>(
  service: MemoryAdapter<Untyped, Untyped, Untyped, Untyped>,
  params: P
): [P, Overrides] {
  if (service.getQuery === MemoryAdapter.prototype.getQuery) return withOverrides(service.options, params)
  const { query, filters } = service.getQuery(params)
  return withOverrides(service.options, { ...params, query: { ...query, ...filters } })
}

// As in the official adapter, `_create` takes partial data.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must list the same parameters as the class
export interface MemoryAdapter<Result, Data, ServiceParams extends AnyParams, PatchData> {
  _create(data: Partial<Data>, params?: ServiceParams): Promise<Result>
  _create(data: Partial<Data>[], params?: ServiceParams): Promise<Result[]>
  _create(data: Partial<Data> | Partial<Data>[], params?: ServiceParams): Promise<Result | Result[]>
}

/** Keeps records in the process. It has no public methods; `MemoryService` adds them. */
export class MemoryAdapter<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams<Query>,
  PatchData = Partial<Data>
> extends EngineAdapter<Result, Data, ServiceParams, PatchData, MemoryServiceOptions<Result>> {
  constructor(options: MemoryServiceOptions<Result> = {}) {
    super({ store: {}, ...options, id: options.id ?? options.idField, startId: options.startId ?? 0 })
    const table = makeTable({}, this.options)
    Object.defineProperty(this, STATE, { value: { table, nextId: options.startId ?? 0 } satisfies State })

    const [id, ...moreIds] = parseQuery({}, this.options).idFields
    for (const [key, record] of Object.entries(options.store ?? {})) {
      const data =
        moreIds.length > 0 || Object.hasOwn(record as Row, id!.key) ? record : { ...record, [id!.key]: key }
      createRecords(table, parseCreate(this, data, {} as ServiceParams), () => this._uId++, undefined)
    }
  }

  get capabilities(): Capabilities {
    return CAPABILITIES
  }

  /** The records by id. With `indexes` or `unique`, replace an entry rather than change it in place. */
  get store(): MemoryServiceStore<Result> {
    return stateOf(this).table.view as MemoryServiceStore<Result>
  }

  set store(store: MemoryServiceStore<Result>) {
    const state = stateOf(this)
    if (store !== state.table.view) state.table = makeTable(store as Store, this.options)
  }

  /** The next generated id. */
  get _uId(): number {
    return stateOf(this).nextId
  }

  set _uId(id: number) {
    stateOf(this).nextId = id
  }

  /** Every match, whatever `paginate` says. */
  async getEntries(params?: ServiceParams): Promise<Result[]> {
    return this._find({ ...params, paginate: false } as ServiceParams & { paginate: false })
  }

  /** Splits a query into its conditions and the keys that shape the reply. */
  getQuery(params: ServiceParams): { query: Query; filters: Query } {
    const { $skip, $sort, $limit, $select, ...query } = (params.query ?? {}) as Record<string, unknown>
    return { query, filters: { $skip, $sort, $limit, $select } }
  }

  _withEngine(request: CallRequest<ServiceParams>): Promise<unknown> {
    const ignoresConditions = request.method === 'create' && !(request.params as AdapterParams).upsert
    const [params, overrides] = ignoresConditions ? [request.params, {}] : prepare(this, request.params)
    return request.run(new MemoryEngine(stateOf(this), overrides), params)
  }

  /** The records are in memory already, so one pass is cheaper than a search for each batch. */
  override async *_iterate(given?: ServiceParams): AsyncGenerator<Result, void, undefined> {
    const isPlain =
      (given?.query as Row | undefined)?.$after === undefined && !this.getOptions(given).relations
    if (!isPlain) return yield* super._iterate(given)
    const adapter = { ...(given as AdapterParams | undefined)?.adapter, paginate: false }
    const [params, overrides] = prepare(this, {
      ...given,
      adapter,
      aggregate: undefined
    } as unknown as ServiceParams)
    const call = parseFind(this, params)
    const source = new MemoryEngine(stateOf(this), overrides).find()
    // Each record is copied only when its turn comes.
    for (const row of await findResult<Row>(call, { ...source, present: (rows) => rows }))
      yield source.present!([row], call.query)[0] as Result
  }
}

export interface MemoryService<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams<Query>,
  PatchData = Partial<Data>
> extends PublicMethods<Result, Data, ServiceParams, PatchData> {}

/** A Feathers service that keeps its records in the process. */
export class MemoryService<Result, Data, ServiceParams extends AnyParams, PatchData> extends MemoryAdapter<
  Result,
  Data,
  ServiceParams,
  PatchData
> {}

addPublicMethods(MemoryService)

export function memory<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams<Query>
>(options: MemoryServiceOptions<Result> = {}): MemoryService<Result, Data, ServiceParams> {
  return new MemoryService(options)
}
