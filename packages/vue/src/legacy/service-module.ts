// A service as a Vuex module. It has no records of its own, and only shows those of the store.
import { copyOf, isRow, type Row, type Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'
import { fieldsOf } from '../records/merge.js'
import { Model, stateOf } from '../records/model.js'
import type { Method } from '../types.js'
import { keyOfInstance, type Registration } from './base-model.js'

const WRITES = ['create', 'update', 'patch', 'remove'] as const
const METHODS = ['find', 'get', ...WRITES] as const

export interface Module {
  state: Untyped
  getters: Untyped
  mutations: Untyped
  actions: Untyped
}

const capital = (name: string): string => name[0]!.toUpperCase() + name.slice(1)

function each(
  methods: readonly Method[],
  name: (method: string) => string,
  make: (method: Method) => unknown
): Row {
  return Object.fromEntries(methods.map((method) => [name(capital(method)), make(method)]))
}

/** These keys are not enumerable, so Vuex's strict mode does not object when the store changes a record by itself. */
export function withViews(state: object, views: Row): object {
  for (const [name, view] of Object.entries(views)) {
    const computed = Vue.computed(view as () => unknown)
    Object.defineProperty(state, name, { get: () => computed.value, configurable: true })
  }
  return state
}

function stateFor({ service, copies }: Registration, options: Untyped): object {
  const { table, activity } = service
  const {
    idField,
    tempIdField,
    modelName,
    autoRemove,
    replaceItems,
    paramsForServer,
    whitelist,
    serverAlias
  } = options
  const settings = {
    idField,
    tempIdField,
    modelName,
    autoRemove,
    replaceItems,
    paramsForServer,
    whitelist,
    serverAlias
  }
  return withViews(
    { ...settings, servicePath: service.path },
    {
      ids: () => Array.from(table.instances.values(), (instance) => service.idOf(instance)),
      keyedById: () => Object.fromEntries(table.instances),
      tempsById: () => Object.fromEntries(table.temps),
      copiesById: () => copies,
      pagination: () => service.pagination,
      ...each(
        METHODS,
        (name) => `is${name}Pending`,
        (method) => () => activity.isPending(method)
      ),
      ...each(
        METHODS,
        (name) => `errorOn${name}`,
        (method) => () => activity.errorOf(method)
      ),
      ...each(
        WRITES,
        (name) => `isId${name}Pending`,
        (method) => () =>
          [...activity.calls].flatMap((call) => (call.method === method ? (call.id ?? []) : []))
      )
    }
  )
}

function gettersFor({ service, copies }: Registration): Row {
  const find = (given: Untyped): Untyped => {
    const params = Vue.unref(given)
    const page = service.findInStore(params)
    return params?.copies
      ? { ...page, data: page.data.map((item) => copies[keyOfInstance(item)] ?? item) }
      : page
  }
  const isAny = (methods: readonly Method[]) => () => (id: unknown) =>
    methods.some((method) => service.isPending(method, id))
  return {
    list: () => [...service.table.instances.values()],
    temps: () => [...service.table.temps.values()],
    find: () => find,
    count: () => (params: unknown) => find(params).total,
    get: () => (id: unknown) => service.getFromStore(Vue.unref(id)),
    getCopyById: () => (id: string) => copies[id],
    ...each(
      WRITES,
      (name) => `is${name}PendingById`,
      (method) => isAny([method])
    ),
    isSavePendingById: isAny(WRITES.slice(0, 3)),
    isPendingById: isAny(WRITES)
  }
}

function mutationsFor({ service, copies }: Registration, { addOnUpsert, replaceItems }: Untyped): Row {
  const { table, activity } = service
  const add = (item: Row): unknown =>
    stateOf(item) ?? (table.keyOf(item) === undefined ? service.new(item) : service.addToStore(item))
  const update = (item: Row): void => {
    if (stateOf(item)) methods.commit.call(item)
    else if (addOnUpsert || table.has(table.keyOf(item)!)) table.put(item, { replaces: replaceItems })
  }
  const remove = (item: Untyped): void => {
    const id = stateOf(item) ? keyOfInstance(item) : isRow(item) ? service.idOf(item) : item
    service.removeFromStore(id)
    delete copies[id]
  }
  const methods = Model.prototype
  const ends = new Map<string, () => void>()
  const setPending = (method: Method, id?: unknown): void => {
    if (!ends.has(`${method} ${id}`)) ends.set(`${method} ${id}`, activity.begin(method, id))
  }
  const unsetPending = (method: Method, id?: unknown): void => {
    ends.get(`${method} ${id}`)?.()
    ends.delete(`${method} ${id}`)
  }
  const byPayload: Record<string, (payload: Untyped) => unknown> = {
    ...{ addItem: add, updateItem: update, removeItem: remove, setPending, unsetPending },
    addItems: (items) => items.forEach(add),
    updateItems: (items) => items.forEach(update),
    removeItems: (items) => items.forEach(remove),
    removeTemps: (items) => items.forEach(remove),
    clearAll: () => service.collection.clear(),
    createCopy: (id) => service.getFromStore(id)?.clone(),
    commitCopy: (id) => copies[id] && methods.commit.call(copies[id]),
    resetCopy: (id) => copies[id] && methods.reset.call(copies[id]),
    clearCopy: (id) => delete copies[id],
    setIdPending: ({ method, id }) => setPending(method, id),
    unsetIdPending: ({ method, id }) => unsetPending(method, id),
    setError: ({ method, error }) => activity.setError(method, error),
    clearError: (method) => activity.setError(method, undefined)
  }
  return Object.fromEntries(
    Object.entries(byPayload).map(([name, run]) => [
      name,
      (_state: unknown, payload: unknown) => void run(payload)
    ])
  )
}

function actionsFor({ service }: Registration, { autoRemove, skipRequestIfExists }: Untyped): Row {
  const listed = (payload: unknown): Untyped[] => (Array.isArray(payload) ? payload : [payload])
  return {
    async find({ dispatch }: Untyped, params: Untyped) {
      const reply = await service.find(params)
      if (autoRemove && Array.isArray(reply)) {
        const found = new Set(reply)
        for (const [key, instance] of service.table.instances)
          if (!found.has(instance)) service.removeFromStore(key)
      }
      await dispatch('afterFind', reply)
      return reply
    },
    afterFind: () => undefined,
    count: (_context: unknown, params: Untyped) => service.count(params),
    get(_context: unknown, payload: unknown) {
      const [id, { skipRequestIfExists: skips = skipRequestIfExists, ...params } = {} as Untyped] =
        listed(payload)
      return (skips && service.getFromStore(id)) || service.get(id, params)
    },
    create: (_context: unknown, payload: unknown) => service.create(...(listed(payload) as [unknown])),
    update: (_context: unknown, [id, data, params]: Untyped) => service.update(id, data, params),
    patch: (_context: unknown, [id, data, { data: instead, ...params } = {} as Untyped]: Untyped) =>
      service.patch(id, instead ?? data, params),
    remove: (_context: unknown, payload: unknown) => service.remove(...(listed(payload) as [unknown]))
  }
}

export function serviceModule(registration: Registration, options: Untyped): Module {
  return {
    state: stateFor(registration, options),
    getters: gettersFor(registration),
    mutations: mutationsFor(registration, options),
    actions: actionsFor(registration, options)
  }
}

/** Adds the app's own parts to a module. */
export function extendModule(module: Module, more: Partial<Module> = {}): void {
  const state = typeof more.state === 'function' ? more.state() : more.state
  for (const [name, value] of Object.entries(copyOf(fieldsOf(state ?? {})) as Row))
    if (!Object.getOwnPropertyDescriptor(module.state, name)?.get) module.state[name] = value
  for (const part of ['getters', 'mutations', 'actions'] as const) Object.assign(module[part], more[part])
}
