// The calls of one service. Each goes through the client's store, and gives instances in place of rows.
import { adapterError, copyOf, isRow, quoted, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { LiveList, Snapshot, StoreService } from '@rachis/client'
import { idKey, type Collection } from '@rachis/client/internal'
import * as Vue from 'vue'
import { Activity } from './activity.js'
import { describeQuery, emptyPagination, withPage } from './pagination.js'
import { Keeper } from './records/keeper.js'
import { findIn } from './records/local-query.js'
import { plainOf, stateOf, type Model, type Owner } from './records/model.js'
import { Table } from './records/table.js'
import type { LocalPage, LocalParams, Method, Pagination, QueryInfo, ServiceSettings } from './types.js'

type Write = Exclude<Method, 'find' | 'get'>

/** What a service needs of its store. */
export interface Home {
  rowsOf(path: string): StoreService<Row>
  serviceOf(path: string): Service
  nextTempId(): string
}

/** Params without refs and proxies, and without those that only this layer reads. */
export function paramsToSend(given: Row): Row {
  const { qid: _qid, temps: _temps, copies: _copies, debounce: _debounce, ...params } = Vue.toRaw(given)
  // In feathers-vuex, this asks for the server's page.
  if (params.paginate === true) delete params.paginate
  if (given.query) params.query = copyOf((Vue.reactive(given) as Row).query)
  return params
}

export const rowsIn = ({ data }: Snapshot<unknown>): Row[] => [data ?? []].flat() as Row[]

export class Service implements Owner {
  readonly path: string
  readonly table: Table
  readonly keeper: Keeper
  readonly activity: Activity = new Activity()
  /** The data of hydrated results that no call has asked for yet. */
  readonly #rendered = new WeakSet<object>()
  readonly #pages = Vue.shallowRef(emptyPagination())
  /** The same outside the tracking of effects. */
  #latestPages = this.#pages.value

  constructor(
    readonly collection: Collection,
    readonly settings: ServiceSettings,
    readonly home: Home
  ) {
    this.path = collection.path
    this.table = new Table(collection, settings, this, (path) => home.serviceOf(path).table)
    this.keeper = new Keeper(this.table, settings)
    collection.onClear = () => {
      for (const part of [this.table, this.keeper, this.activity]) part.clear()
      this.#pages.value = this.#latestPages = emptyPagination()
    }
    Vue.markRaw(this)
  }

  get pagination(): Pagination {
    return this.#pages.value
  }

  get prefersUpdate(): boolean {
    return Boolean(this.settings.preferUpdate)
  }

  live(method: 'find' | 'get', id: unknown, params: Row): LiveList<Row> {
    const rows = this.home.rowsOf(this.path)
    return method === 'find' ? rows.find(params) : (rows.get(id as string, params) as Untyped)
  }

  async find(params: Row = {}): Promise<Untyped> {
    const [snapshot, data] = await this.#read('find', undefined, params ?? {})
    this.notePage(params ?? {}, snapshot)
    return snapshot.page ? { ...snapshot.page, data } : data
  }

  async get(id: unknown, params: Row = {}): Promise<Model> {
    return (await this.#read('get', id, params ?? {}))[1][0]!
  }

  async count(params?: Row): Promise<number> {
    const [{ page }] = await this.#read('find', undefined, {
      ...params,
      query: { ...(params?.query as Row), $limit: 0 }
    })
    if (page?.total === undefined)
      throw adapterError('unsupported', `${quoted(this.path)} has no pages, which count needs`)
    return page.total
  }

  create(data: unknown, params?: Row): Promise<Untyped> {
    const isTemp = stateOf(data) && (data as Model).isTemp
    return isTemp ? (data as Model).create(params) : this.#write('create', undefined, data, params)
  }

  update(id: unknown, data: unknown, params?: Row): Promise<Untyped> {
    return this.#write('update', id, data, params)
  }

  patch(id: unknown, data: unknown, params?: Row): Promise<Untyped> {
    return this.#write('patch', id, data, params)
  }

  remove(id: unknown, params?: Row): Promise<Untyped> {
    return this.#write('remove', id, undefined, params)
  }

  findInStore(params?: LocalParams | null): LocalPage<Model> {
    const { query } = paramsToSend({ query: params?.query }) as LocalParams
    return findIn(
      this.table,
      { query, temps: params?.temps },
      this.settings.paramsForServer ?? ['$populateParams']
    )
  }

  getFromStore(id: unknown): Model | null {
    const { instances, temps } = this.table
    return id == null ? null : (instances.get(idKey(id)) ?? temps.get(idKey(id)) ?? null)
  }

  countInStore(params?: LocalParams): number {
    return this.findInStore(params).total
  }

  /** @param blank An object of the model's class that has no data yet. */
  new(data: object = {}, blank?: Model): Model {
    const [instance, tempId] = [this.table.build(data as Row, blank), this.home.nextTempId()]
    Object.assign(stateOf(instance), { tempId, isTemp: true })
    this.table.temps.set(tempId, instance)
    return instance
  }

  addToStore(data: object, blank?: Model): Model {
    if (this.table.keyOf(data) === undefined)
      throw adapterError(
        'invalid',
        `addToStore needs a record of ${quoted(this.path)} with its id. Use new() for one without`
      )
    return this.table.put(data as Row, { instance: blank })
  }

  removeFromStore(id: unknown): void {
    this.table.drop(idKey(id))
    this.table.temps.delete(idKey(id))
  }

  isPending(method?: Method, id?: unknown): boolean {
    return this.activity.isPending(method, id)
  }

  errorOf(method?: Method, id?: unknown): Error | null {
    return this.activity.errorOf(method, id)
  }

  invalidate(): void {
    this.home.rowsOf(this.path).invalidate()
  }

  idOf(record: object): unknown {
    const { idNames, options } = this.collection.records
    if (typeof options.idField === 'function') return options.idField(record)
    const ids = idNames.map((name) => (record as Row)[name])
    return ids.length > 1 ? ids : ids[0]
  }

  forget(original: Model): void {
    const { isTemp, tempId } = stateOf(original)
    this.removeFromStore(isTemp ? tempId : this.idOf(original))
  }

  equip(instance: Model): void {
    for (const [name, { get, set }] of Object.entries(
      Object.getOwnPropertyDescriptors(this.table.defaults())
    ))
      if (get) Object.defineProperty(Vue.toRaw(instance), name, { get, set, configurable: true })
  }

  async writeFor(original: Model, method: Write, data: Row | undefined, params: Row): Promise<unknown> {
    const { isTemp, tempId, base } = stateOf(original)
    if (isTemp && method !== 'create')
      throw adapterError('invalid', `A temporary record takes no ${method}. Use save()`)
    if (isTemp && this.isPending('create', tempId))
      throw adapterError('invalid', 'This record is being created already')
    const id = method === 'create' ? tempId : this.idOf(base)
    return this.#write(method, id, data, params, original)
  }

  /** Puts the results that `hydrate` has brought into the table. */
  takeHydrated(): void {
    for (const { snapshot } of this.collection.entries.values() as Iterable<{ snapshot: Snapshot<object> }>) {
      if (!snapshot.data) continue
      this.#rendered.add(snapshot.data)
      this.#instancesFor(rowsIn(snapshot))
    }
  }

  notePage(params: Row, snapshot: Snapshot<unknown>): QueryInfo {
    const info = describeQuery((paramsToSend(params).query ?? {}) as Row, snapshot.page)
    const ids = rowsIn(snapshot).map((row) => this.idOf(row))
    if (snapshot.page)
      this.#pages.value = this.#latestPages = withPage(
        this.#latestPages,
        String(params.qid ?? 'default'),
        info,
        ids
      )
    return info
  }

  #instancesFor(rows: readonly Row[]): Model[] {
    return rows.map((row) => {
      const key = this.table.keyOf(row)
      if (key !== undefined) this.keeper.take(key, row)
      return this.table.instances.get(key!) ?? this.table.build(row)
    })
  }

  #read(method: 'find' | 'get', id: unknown, given: Row): Promise<[Snapshot<unknown>, Model[]]> {
    return this.activity.track(method, id, async () => {
      const params = paramsToSend(given)
      let { snapshot } = this.live(method, id, params)
      if (!this.#rendered.delete(snapshot.data!)) {
        // One answer needs no subscription.
        const live = this.live(method, id, { server: false, ...params })
        snapshot = await live[live.snapshot.isFetching ? 'load' : 'refetch']()
      }
      if (snapshot.error) throw snapshot.error
      return [snapshot, this.#instancesFor(rowsIn(snapshot))]
    })
  }

  /** @param original The instance that is being saved, which is to stand for the record afterwards. */
  #write(method: Write, id: unknown, data: unknown, params: Row = {}, original?: Model): Promise<unknown> {
    const { table, collection, keeper } = this
    const { generation } = collection
    const key = method === 'create' || id == null ? undefined : idKey(id)
    const removed = original ?? Vue.toRaw(table.instances).get(key!)
    const plain = (item: unknown): unknown => (isRow(item) || stateOf(item) ? plainOf(item as object) : item)
    const args = [
      ...(method === 'create' ? [] : [id]),
      ...(method === 'remove' ? [] : [Array.isArray(data) ? data.map(plain) : plain(data)])
    ]
    const showPending = (): void => void (params?.optimistic && key !== undefined && table.show(key))
    const send = (): Promise<Row | Row[]> => {
      const reply = (this.home.rowsOf(this.path) as Untyped)[method](...args, paramsToSend(params ?? {}))
      showPending()
      return reply
    }

    return this.activity.track(method, id, async () => {
      try {
        const [reply, isOutdated] = await keeper.during(key, send)
        const take = (row: Row): unknown => {
          const own = table.keyOf(row)
          if (own === undefined) return row
          // After a logout the reply must not fill the store again.
          if (collection.generation !== generation) return table.build(withoutRelations(row, table))
          if (method === 'remove') {
            const gone = removed ?? table.instances.get(own) ?? table.build(row)
            table.drop(own)
            return gone
          }
          if (original) this.#settle(original)
          const isStale = table.has(own) && isOutdated(row)
          return table.put(row, {
            instance: original,
            isStale,
            replaces: method === 'update' || Boolean(this.settings.replaceItems)
          })
        }
        return Array.isArray(reply) ? reply.map(take) : take(reply)
      } finally {
        showPending()
      }
    })
  }

  #settle(original: Model): void {
    const state = stateOf(original)
    this.table.temps.delete(state.tempId!)
    state.isTemp = false
  }
}

function withoutRelations(row: Row, { relations }: Table): Row {
  return Object.fromEntries(Object.entries(row).filter(([name]) => !relations.has(name)))
}
