// The model classes of feathers-vuex, whose static members stand for their service.
import { quoted, type Row, type Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'
import { changesIn, Model, originalOf, plainOf, send, stateOf, type SaveParams } from '../records/model.js'
import type { Service } from '../service.js'
import type { Method } from '../types.js'

export interface ModelOptions {
  /** Makes a clone of the record. */
  clone?: boolean
  /** `false` leaves it out of the store. */
  commit?: boolean
}

/** What a service's module has beside the service. */
export interface Registration {
  readonly service: Service
  readonly store: Untyped
  readonly namespace: string
  readonly models: Untyped
  readonly copies: Record<string, Model>
}

export const registrations: WeakMap<object, Registration> = new WeakMap()

function registrationOf(Class: Untyped): Registration {
  const registration = registrations.get(Class)
  if (!registration)
    throw new Error(
      `The model ${quoted(Class.modelName ?? Class.name)} has no service yet. Pass its makeServicePlugin to a Vuex store first`
    )
  return registration
}

export function keyOfInstance(instance: Model): string {
  const { owner, isTemp, tempId } = stateOf(originalOf(instance))
  return String(isTemp ? tempId : owner.idOf(instance))
}

export class BaseModel extends Model {
  [field: string]: Untyped
  declare static modelName: string

  constructor(data: object = {}, { clone, commit }: ModelOptions = {}) {
    super()
    if (stateOf(this)) return
    const { service } = registrationOf(new.target)
    if (commit === false) return service.table.build(data as Row, this) as this
    const hasId = service.table.keyOf(data) !== undefined
    const instance = stateOf(data)
      ? originalOf(data as Model)
      : hasId
        ? service.addToStore(data, this)
        : service.new(data, this)
    return (clone ? instance.clone() : instance) as this
  }

  static instanceDefaults(_data?: Untyped, _context?: Untyped): object {
    return {}
  }

  static setupInstance(data: Untyped, _context?: Untyped): object | void {
    return data
  }

  /** Gets the data of an instance or the changes of a clone, and returns what its `patch` is to send. */
  static diffOnPatch(data: Untyped): Untyped {
    return data
  }

  static get serviceStore(): Untyped {
    return registrationOf(this).service
  }

  static get store(): Untyped {
    return registrationOf(this).store
  }

  static get namespace(): string {
    return registrationOf(this).namespace
  }

  static get models(): Untyped {
    return registrationOf(this).models
  }

  static get servicePath(): string {
    return this.serviceStore.path
  }

  static get idField(): string {
    return this.store.state[this.namespace].idField
  }

  static getId(record: object): Untyped {
    return this.serviceStore.idOf(record)
  }

  static find(params?: Untyped): Promise<Untyped> {
    return this.store.dispatch(`${this.namespace}/find`, Vue.unref(params))
  }

  static count(params?: Untyped): Promise<number> {
    return this.store.dispatch(`${this.namespace}/count`, Vue.unref(params))
  }

  static get(id: Untyped, params?: Untyped): Promise<Untyped> {
    return this.store.dispatch(`${this.namespace}/get`, [Vue.unref(id), Vue.unref(params)])
  }

  static findInStore(params?: Untyped): { total: number; limit: number; skip: number; data: Untyped[] } {
    return this.store.getters[`${this.namespace}/find`](params)
  }

  static countInStore(params?: Untyped): number {
    return this.store.getters[`${this.namespace}/count`](params)
  }

  static getFromStore(id: Untyped): Untyped {
    return this.store.getters[`${this.namespace}/get`](id)
  }

  /** It has nothing to do, as hydrated records are instances already. */
  static hydrateAll(): void {}

  get __isTemp(): boolean {
    return this.isTemp
  }

  get __isClone(): boolean {
    return this.isClone
  }

  get isCreatePending(): boolean {
    return isPending(this, 'create')
  }

  get isUpdatePending(): boolean {
    return isPending(this, 'update')
  }

  get isPatchPending(): boolean {
    return isPending(this, 'patch')
  }

  get isRemovePending(): boolean {
    return isPending(this, 'remove')
  }

  get isSavePending(): boolean {
    return this.isCreatePending || this.isUpdatePending || this.isPatchPending
  }

  /** Outside a clone it sends everything, as `new Model({ id })` and the mutations put unsaved values into the store. */
  override patch(params?: SaveParams): Promise<this> {
    const data = (this.constructor as typeof BaseModel).diffOnPatch(
      this.isClone ? changesIn(this) : plainOf(this)
    )
    return send(this, 'patch', params, data) as Promise<this>
  }

  /** The module's `copiesById` has the latest clone of each record. */
  override clone(changes?: object): this {
    const { copies } = registrationOf(this.constructor)
    return (copies[keyOfInstance(this)] = super.clone(changes))
  }
}

function isPending(instance: Model, method: Exclude<Method, 'find' | 'get'>): boolean {
  return stateOf(instance).owner.isPending(method, keyOfInstance(instance))
}
