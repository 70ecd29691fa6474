import type { Paginated, PaginationOptions, Query } from '@feathersjs/feathers'
import {
  Adapter,
  applyChanges,
  documentSchema,
  findResult,
  parseCreate,
  parseFind,
  parseGet,
  parsePatch,
  parseRemove,
  parseUpdate,
  project,
  recordResult,
  type AdapterId,
  type AdapterParams,
  type Capabilities,
  type ParsedQuery,
  type RecordCall,
  type Row
} from '@rachis/adapter-commons'
import {
  addPublicMethods,
  own,
  requireField,
  resolveIdFields,
  type AnyParams,
  type PageFor,
  type PagingParams,
  type PublicMethods,
  type Typed,
  type Untyped
} from '@rachis/adapter-commons/internal'
import { CAPABILITIES } from './capabilities.js'
import { createRecords } from './create.js'
import { withOverrides } from './overrides.js'
import { Search, type Overrides } from './search.js'
import { Table, type Store } from './table.js'
import type { MemoryServiceOptions, MemoryServiceStore } from './types.js'
import { copyRow, copyValue, keptFrom, keyOfRecord, storeKey } from './values.js'

/** Feathers registers a service through `Object.create`, so what changes lives in an object that both share. */
const STATE = Symbol('state')

interface State {
  table: Table
  nextId: number
}

function stateOf(service: object): State {
  return (service as { [STATE]: State })[STATE]
}

function makeTable(store: Store, { fields, indexes = [], unique = [] }: MemoryServiceOptions): Table {
  const resolve = (option: string, names: unknown) => {
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string'))
      throw new Error(`The option '${option}' takes a list of field names, each of which stands on its own`)
    return names.map((name) => requireField(documentSchema(fields), name))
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

function present(rows: Row[], { select }: ParsedQuery): Row[] {
  return project(rows, select).map(copyRow)
}

function matchesOf(table: Table, { query, key, byKeyAlone }: RecordCall, overrides: Overrides): Row[] {
  if (!key) return new Search(table, query, overrides).read()
  const record = table.get(storeKey(query.idFields, key))
  if (!record) return []
  return (byKeyAlone && !overrides.matches) || new Search(table, query, overrides).matches(record)
    ? [record]
    : []
}

/** Replaces each match. Unique values are checked at the end, so the order of the records does not matter. */
function rewrite(table: Table, call: RecordCall, overrides: Overrides, change: (record: Row) => Row): Row[] {
  return table.atomically(() => {
    const written = matchesOf(table, call, overrides).map((old) => {
      const record = change(old)
      table.put(keyOfRecord(call.query.idFields, old), record)
      return record
    })
    for (const record of written) table.checkUnique(record)
    return written
  })
}

/** Keeps records in the process. It has no public methods; `MemoryService` adds them. */
export class MemoryAdapter<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams<Query>,
  PatchData = Partial<Data>
> extends Adapter<Result, Data, ServiceParams, PatchData, MemoryServiceOptions<Result>> {
  constructor(options: MemoryServiceOptions<Result> = {}) {
    super({ store: {}, ...options, id: options.id ?? options.idField, startId: options.startId ?? 0 })
    const table = makeTable({}, this.options)
    Object.defineProperty(this, STATE, { value: { table, nextId: options.startId ?? 0 } satisfies State })

    const [id, ...moreIds] = resolveIdFields(documentSchema(options.fields), this.options)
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

  _find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  _find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>
  async _find(given: ServiceParams = {} as ServiceParams): Promise<unknown> {
    const [params, overrides] = prepare(this, given)
    const search = (query: ParsedQuery) => new Search(stateOf(this).table, query, overrides)
    return findResult(parseFind(this, params), {
      read: (query) => search(query).read(),
      count: (query) => search(query).count(),
      readAndCount: (query) => search(query).readAndCount(),
      present
    })
  }

  /** The records are in memory already, so one pass is cheaper than a search for each batch. */
  override async *_iterate(given?: ServiceParams): AsyncGenerator<Result, void, undefined> {
    if ((given?.query as Row | undefined)?.$after !== undefined) return yield* super._iterate(given)
    const adapter = { ...(given as AdapterParams | undefined)?.adapter, paginate: false }
    const [params, overrides] = prepare(this, { ...given, adapter } as unknown as ServiceParams)
    const { query } = parseFind(this, params)
    for (const row of new Search(stateOf(this).table, query, overrides).read())
      yield present([row], query)[0] as Result
  }

  async _get(id: AdapterId, given: ServiceParams = {} as ServiceParams): Promise<Result> {
    const [params, overrides] = prepare(this, given)
    const call = parseGet(this, id, params)
    return recordResult<Result>(call, matchesOf(stateOf(this).table, call, overrides), present)
  }

  _create(data: Partial<Data>, params?: ServiceParams): Promise<Result>
  _create(data: Partial<Data>[], params?: ServiceParams): Promise<Result[]>
  _create(data: Partial<Data> | Partial<Data>[], params?: ServiceParams): Promise<Result | Result[]>
  async _create(data: unknown, given: ServiceParams = {} as ServiceParams): Promise<unknown> {
    const [params, overrides] = (given as AdapterParams).upsert ? prepare(this, given) : [given, {}]
    const call = parseCreate(this, data, params)
    const state = stateOf(this)
    const rows = state.table.atomically(() =>
      createRecords(state.table, call, () => state.nextId++, overrides.matches)
    )
    return recordResult(call, rows, present)
  }

  async _update(id: AdapterId, data: Data, given: ServiceParams = {} as ServiceParams): Promise<Result> {
    const [params, overrides] = prepare(this, given)
    const call = parseUpdate(this, id, data, params)
    const rows = rewrite(stateOf(this).table, call, overrides, (old) => {
      const record = copyRow(keptFrom(call.record, old) as Row)
      for (const { key } of call.query.idFields) record[key] = old[key]
      return record
    })
    return recordResult<Result>(call, rows, present)
  }

  _patch(id: null, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result[]>
  _patch(id: AdapterId, data: PatchData | Partial<Result>, params?: ServiceParams): Promise<Result>
  _patch(
    id: AdapterId | null,
    data: PatchData | Partial<Result>,
    params?: ServiceParams
  ): Promise<Result | Result[]>
  async _patch(id: unknown, data: unknown, given: ServiceParams = {} as ServiceParams): Promise<unknown> {
    const [params, overrides] = prepare(this, given)
    const call = parsePatch(this, id, data, params)
    const rows = rewrite(stateOf(this).table, call, overrides, (old) => {
      const record = applyChanges(old, call.changes)
      for (const change of call.changes) {
        if (change.op !== 'set') continue
        const { key } = change.field
        record[key] = copyValue(keptFrom(record[key], own(old, key)))
      }
      return record
    })
    // An operator that is not supported is refused even when nothing matches.
    if (rows.length === 0) applyChanges({}, call.changes)
    return recordResult(call, rows, present)
  }

  _remove(id: null, params?: ServiceParams): Promise<Result[]>
  _remove(id: AdapterId, params?: ServiceParams): Promise<Result>
  _remove(id: AdapterId | null, params?: ServiceParams): Promise<Result | Result[]>
  async _remove(id: unknown, given: ServiceParams = {} as ServiceParams): Promise<unknown> {
    const [params, overrides] = prepare(this, given)
    const call = parseRemove(this, id, params)
    const { table } = stateOf(this)
    const rows = matchesOf(table, call, overrides)
    for (const row of rows) table.put(keyOfRecord(call.query.idFields, row), undefined)
    return recordResult(call, rows, present)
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
