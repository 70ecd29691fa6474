// The instances that an app holds. What is not a record's data stays outside it, in its `State`.
import { copyOf, isRow, isSame, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { WriteParams } from '@rachis/client'
import * as Vue from 'vue'
import { changesOf, fieldsOf, merge, overwrite } from './merge.js'

export type SaveParams = WriteParams & {
  /** What to send in place of the instance's changes. */
  data?: object
  [param: string]: unknown
}

type Write = 'create' | 'update' | 'patch' | 'remove'

/** What an instance needs of its service. */
export interface Owner {
  readonly prefersUpdate: boolean
  idOf(record: object): unknown
  isPending(method?: Write, id?: unknown): boolean
  /** Resolves once the reply is in the store, in this original. */
  writeFor(original: Model, method: Write, data: Row | undefined, params: Row): Promise<unknown>
  forget(original: Model): void
  /** Gives an instance the accessors among the service's defaults. */
  equip(instance: Model): void
}

export interface State {
  readonly owner: Owner
  /** For a clone, the instance in the store. */
  readonly original: Model | undefined
  /** What its changes are measured against: `latest`, with `saving` on top. */
  base: Row
  /** The version that the store last gave it. */
  latest: Row
  /** The values that it has sent, while no reply has come. */
  saving: Row
  /** Set from `new` on. It stays after the save, so that it can be a stable key. */
  tempId?: string
  isTemp?: boolean
  readonly clones: Set<WeakRef<Model>>
}

const states = new WeakMap<object, State>()
/** It runs inside the next constructor, so that a subclass's constructor finds the data in place. */
let initialise: ((instance: Model) => void) | undefined

export function stateOf(value: unknown): State {
  return states.get(Vue.toRaw(value) as object)!
}

export function originalOf(instance: Model): Model {
  return stateOf(instance).original ?? instance
}

export const asRow = (instance: Model): Row => instance as unknown as Row

export function holdsInstances(value: unknown): boolean {
  return [value].flat().some(stateOf)
}

/** A copy of the data. An instance inside it becomes its data too, except where it closes a cycle. */
export function plainOf(record: object, outer: readonly unknown[] = []): Row {
  const plain = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(plain)
    if (!stateOf(value)) return copyOf(value)
    return outer.includes(value) ? undefined : plainOf(value as Model, [...outer, record])
  }
  return Object.fromEntries(Object.entries(fieldsOf(record)).map(([name, value]) => [name, plain(value)]))
}

export function changesIn(instance: Model): Row {
  return changesOf(fieldsOf(instance), stateOf(instance).base)
}

export function attach(instance: Model, owner: Owner, data: Row, original?: Model): void {
  const base = original ? stateOf(original).base : data
  const state = { owner, original, base, latest: base, saving: {}, clones: new Set<never>() }
  states.set(Vue.toRaw(instance), Vue.shallowReactive(state))
  owner.equip(instance)
  Object.assign(instance, copyOf(data))
}

export function instantiate(Class: Untyped, owner: Owner, data: Row, original?: Model): Model {
  initialise = (instance) => attach(instance, owner, data, original)
  try {
    return new Class(copyOf(data), { clone: Boolean(original) }) as Model
  } finally {
    initialise = undefined
  }
}

function move(instance: Model, latest: Row): void {
  const { base, saving } = Vue.toRaw(stateOf(instance))
  const next = { ...latest, ...saving }
  merge(asRow(instance), base, next)
  Object.assign(stateOf(instance), { base: next, latest })
}

/**
 * Counts the sent values as an instance's base, so that changing one back is an edit.
 *
 * @returns What ends that. After a success the instance takes the server's form of them, and after a failure they are edits again.
 */
function markSaving(instance: Model, sent: Row): (isSaved: boolean) => void {
  const state = stateOf(instance)
  const own = Object.keys(sent).filter((name) => isSame(asRow(instance)[name] ?? null, sent[name]))
  for (const name of own) state.saving[name] = sent[name]
  state.base = { ...state.base, ...state.saving }
  return (isSaved) => {
    for (const name of own) if (state.saving[name] === sent[name]) delete state.saving[name]
    if (!isSaved) state.base = { ...state.latest, ...state.saving }
    move(instance, state.latest)
  }
}

/**
 * Brings a new version of a record to its instance and all clones, around their edits.
 *
 * @param shown It also has the optimistic writes. A clone does not follow those, as a rollback would take its edit away.
 */
export function rebase(original: Model, confirmed: Row, shown: Row): void {
  move(original, shown)
  const { clones } = Vue.toRaw(stateOf(original))
  for (const reference of clones) {
    const clone = reference.deref()
    if (clone) move(clone, confirmed)
    else clones.delete(reference)
  }
}

/** Saves an instance. `changes` are what a patch sends by default. */
export async function send(
  instance: Model,
  method: Exclude<Write, 'remove'>,
  given?: SaveParams,
  changes?: Row
): Promise<Model> {
  // A handler such as `@click="todo.save"` gets an event.
  const { data, ...params }: SaveParams = isRow(given) ? given : {}
  const original = originalOf(instance)
  const sent = plainOf(data ?? (method === 'patch' ? (changes ?? changesIn(instance)) : instance))
  if (method === 'patch' && Object.keys(sent).length === 0) return original
  const ends = [...new Set([instance, original])].map((one) => markSaving(one, sent))
  let isSaved = false
  try {
    await stateOf(instance).owner.writeFor(original, method, sent, params)
    isSaved = true
    return original
  } finally {
    for (const end of ends) end(isSaved)
  }
}

/** A reactive record of a service. Its own keys are the record's fields. */
export class Model {
  constructor() {
    const [instance, run] = [Vue.reactive(this) as Model, initialise]
    initialise = undefined
    run?.(instance)
    return instance
  }

  /** It has not been saved yet. */
  get isTemp(): boolean {
    return Boolean(stateOf(originalOf(this)).isTemp)
  }

  /** The key of a record that was made by `new`. It stays after the save. */
  get tempId(): string | undefined {
    return stateOf(originalOf(this)).tempId
  }

  get isClone(): boolean {
    return stateOf(this).original !== undefined
  }

  /** It has changes that are not saved. */
  get isDirty(): boolean {
    return Object.keys(changesIn(this)).length > 0
  }

  /** A call for this record is under way. */
  get isPending(): boolean {
    const { owner } = stateOf(this)
    return owner.isPending(undefined, this.isTemp ? this.tempId : owner.idOf(originalOf(this)))
  }

  /** Creates a temporary record, and patches any other. It resolves to the instance in the store. */
  save(params?: SaveParams): Promise<this> {
    const { owner, isTemp } = stateOf(originalOf(this))
    return (isTemp ? this.create : owner.prefersUpdate ? this.update : this.patch).call(
      this,
      params
    ) as Promise<this>
  }

  create(params?: SaveParams): Promise<this> {
    return send(this, 'create', params) as Promise<this>
  }

  /** Sends the fields that have changed, and makes no request if there are none. */
  patch(params?: SaveParams): Promise<this> {
    return send(this, 'patch', params) as Promise<this>
  }

  /** Replaces the whole record. */
  update(params?: SaveParams): Promise<this> {
    return send(this, 'update', params) as Promise<this>
  }

  /** A temporary record only leaves the store. */
  async remove(params?: SaveParams): Promise<this> {
    const original = originalOf(this)
    const { owner, isTemp } = stateOf(original)
    if (isTemp) owner.forget(original)
    else await owner.writeFor(original, 'remove', undefined, isRow(params) ? params : {})
    return original as this
  }

  /** A copy to edit. Remote changes reach the fields that you have not changed. */
  clone(changes?: object): this {
    const original = originalOf(this)
    const { owner, clones } = Vue.toRaw(stateOf(original))
    const clone = instantiate(
      Object.getPrototypeOf(this).constructor,
      owner,
      copyOf(fieldsOf(Vue.toRaw(this))) as Row,
      original
    )
    clones.add(new WeakRef(clone))
    return Object.assign(clone, changes && copyOf(fieldsOf(changes))) as this
  }

  /** Copies a clone's changes to the instance in the store, without a request, and returns that. */
  commit(): this {
    const original = originalOf(this)
    const [mine, { base }] = [fieldsOf(this), stateOf(this)]
    const changed = Object.keys(changesOf(mine, base)).map((name) => [name, mine[name]])
    overwrite(asRow(original), { ...fieldsOf(original), ...Object.fromEntries(changed) })
    return original as this
  }

  /** A clone becomes equal to the instance in the store, and that one to what the server has. */
  reset(): this {
    const { original, base } = stateOf(this)
    overwrite(asRow(this), original ? fieldsOf(original) : base)
    return this
  }

  /** The record's data, without its relations. */
  toJSON(): Record<string, unknown> {
    return plainOf(this)
  }
}
