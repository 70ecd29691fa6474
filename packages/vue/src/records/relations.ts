// A relation is a view of another service's instances, by the keys that the records have.
import { isRow, own, quoted, valuesAt, type Row } from '@rachis/adapter-commons/live'
import { idKey } from '@rachis/client/internal'
import * as Vue from 'vue'
import type { Relation } from '../types.js'
import { stateOf, type Model } from './model.js'

/** What a relation needs of the table on its far side. */
export interface FarSide {
  readonly instances: ReadonlyMap<string, Model>
  isId(name: string): boolean
  put(row: Row): unknown
}

/** A populated record is put once. Later it may be older than what the store has. */
const unpacked = new WeakSet<object>()

export class LiveRelation<Far extends FarSide = FarSide> {
  readonly #index = Vue.computed(() => {
    const index = new Map<string, Model[]>()
    for (const instance of this.far().instances.values())
      for (const key of this.#keysThere(instance).map(idKey))
        if (!index.get(key)?.push(instance)) index.set(key, [instance])
    return index
  })

  constructor(
    readonly name: string,
    readonly declared: Relation,
    readonly far: () => Far
  ) {
    const missing = (['service', 'keyHere', 'keyThere'] as const).find(
      (key) => typeof declared?.[key] !== 'string'
    )
    if (missing) throw new TypeError(`The relation ${quoted(name)} needs a '${missing}'`)
    if (name === declared.keyHere)
      throw new TypeError(`The relation ${quoted(name)} needs a name other than its 'keyHere'`)
    if ('through' in declared)
      throw new TypeError(
        `The relation ${quoted(name)} has 'through'. Declare one relation for each of its two steps`
      )
  }

  keysHere(record: object): unknown[] {
    return valuesAt(record, this.declared.keyHere.split('.'))
  }

  /** The related instances that the store has, in the order of the keys. */
  of(record: object): Model[] {
    const far = this.far()
    const isById = far.isId(this.declared.keyThere)
    const keys = this.keysHere(record).map(idKey)
    return [...new Set(keys.flatMap((key) => (isById ? far.instances : this.#index.value).get(key) ?? []))]
  }

  view(record: object): Model[] | Model | null {
    return this.declared.asArray === false ? (this.of(record)[0] ?? null) : this.of(record)
  }

  /** Moves what the server has populated from a row to its own service. */
  unpack(row: Row): void {
    if (!Object.hasOwn(row, this.name)) return
    const { keyHere, asArray } = this.declared
    const related = [row[this.name]].flat().filter((record) => isRow(record) || stateOf(record)) as Row[]
    delete row[this.name]
    for (const record of related)
      if (!stateOf(record) && !unpacked.has(record) && unpacked.add(record)) this.far().put(record)
    // The server may have sent the records in place of their keys.
    if (own(row, keyHere) !== undefined || keyHere.includes('.') || !this.far().isId(this.declared.keyThere))
      return
    const keys = related.flatMap((record) => this.#keysThere(record))
    row[keyHere] = asArray === false ? (keys[0] ?? null) : keys
  }

  #keysThere(record: object): unknown[] {
    return valuesAt(record, this.declared.keyThere.split('.'))
  }
}
