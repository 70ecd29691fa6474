// One instance for each record of a service, made from what the client's store has read and written.
import { copyOf, isSame, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { afterWrites, type Collection } from '@rachis/client/internal'
import * as Vue from 'vue'
import type { ServiceSettings } from '../types.js'
import { fieldsOf } from './merge.js'
import { attach, holdsInstances, instantiate, Model, rebase, stateOf, type Owner } from './model.js'
import { LiveRelation } from './relations.js'

interface Stored {
  row: Row
  instance: Model
  /** The object from which it last got a change. */
  source: Row
  /** It is known only from an optimistic `create`. */
  isProvisional: boolean | undefined
}

interface Putting {
  /** An earlier version from the same source. A field that only that one has is gone. */
  readonly earlier?: Row | undefined
  /** The row is the whole record. */
  readonly replaces?: boolean
  /** The instance that is to stand for the record. */
  readonly instance?: Model | undefined
  readonly isProvisional?: boolean
  /** The table has a later version, so the row only adds the fields that this lacks. */
  readonly isStale?: boolean
}

export class Table {
  readonly instances: Map<string, Model> = Vue.shallowReactive(new Map())
  readonly temps: Map<string, Model> = Vue.shallowReactive(new Map())
  readonly relations: ReadonlyMap<string, LiveRelation<Table>>
  readonly #stored = new Map<string, Stored>()
  readonly #Class: Untyped

  constructor(
    readonly collection: Collection,
    private readonly settings: ServiceSettings,
    private readonly owner: Owner,
    tableOf: (path: string) => Table
  ) {
    this.#Class = settings.Model ?? class extends Model {}
    const declared = Object.entries(settings.relations ?? {})
    this.relations = new Map(
      declared.map(([name, one]) => [name, new LiveRelation(name, one, () => tableOf(one.service))])
    )
    for (const [name, relation] of this.relations)
      Object.defineProperty(this.#Class.prototype, name, {
        configurable: true,
        get() {
          return relation.view(this)
        }
      })
  }

  keyOf(record: unknown): string | undefined {
    return this.collection.records.keyOf(record)
  }

  isId(name: string): boolean {
    const { idNames, options } = this.collection.records
    return typeof options.idField !== 'function' && idNames.length === 1 && idNames[0] === name
  }

  has(key: string): boolean {
    return this.#stored.has(key)
  }

  /** True when the table has a later version of this record. */
  isAheadOf(key: string, row: Row): boolean {
    const stored = this.#stored.get(key)
    return stored !== undefined && this.collection.records.compareVersions(row, stored.row) < 0
  }

  /** An instance that is not in the store. @param blank An object of the class that has no data yet. */
  build(given: Row, blank?: Model): Model {
    return this.#make(this.#unpack(given), blank)
  }

  /** Merges a row into its record's instance, and returns that. */
  put(given: Row, { earlier = {}, replaces, instance, isProvisional, isStale }: Putting = {}): Model {
    const [key, fields] = [this.keyOf(given), this.#unpack(given)]
    if (key === undefined) return instance && stateOf(instance) ? instance : this.#make(fields, instance)
    const known = this.#stored.get(key)
    const row = isStale ? { ...fields, ...known?.row } : { ...(!replaces && known?.row), ...fields }
    for (const name of Object.keys(earlier)) if (!Object.hasOwn(given, name)) delete row[name]
    const adopted = instance && stateOf(instance) && instance
    if (known && (!adopted || adopted === known.instance) && isSame(known.row, row)) {
      known.isProvisional &&= isProvisional
      return known.instance
    }
    const stored = {
      row,
      source: given,
      isProvisional,
      instance: adopted || known?.instance || this.#make(row, instance)
    }
    this.#stored.set(key, stored)
    if (known || adopted || this.collection.pending.length > 0) this.show(key)
    else this.instances.set(key, stored.instance)
    return stored.instance
  }

  /** Notes that a query vouches for the record as it is. */
  credit(key: string, source: Row): void {
    const stored = this.#stored.get(key)
    if (stored) stored.source = source
  }

  /** Drops a record that a query has lost, if nothing else has told of it since. */
  retract(key: string, source: Row, isOutdated: boolean): void {
    const stored = this.#stored.get(key)
    if (stored?.isProvisional || (isOutdated && stored?.source === source)) this.drop(key)
  }

  drop(key: string): void {
    this.#stored.delete(key)
    this.instances.delete(key)
  }

  clear(): void {
    for (const map of [this.#stored, this.instances, this.temps]) map.clear()
  }

  /** Brings an instance up to date with its row and with the optimistic writes. */
  show(key: string): void {
    const stored = this.#stored.get(key)
    if (!stored) return
    const { row, instance } = stored
    const { pending, records } = this.collection
    const writes = pending.filter((write) => write.key === key && write.method !== 'create')
    const shown = writes.length > 0 ? afterWrites(row, writes, records.idNames) : row
    if (!shown) return void this.instances.delete(key)
    const confirmed = this.#prepare(row)
    rebase(instance, confirmed, shown === row ? confirmed : this.#prepare(shown))
    this.instances.set(key, instance)
  }

  defaults(data: Row = {}): object {
    return this.settings.instanceDefaults?.(data, this.settings.context) ?? {}
  }

  #unpack(given: Row): Row {
    const row = fieldsOf(given)
    for (const relation of this.relations.values()) relation.unpack(row)
    return row
  }

  #make(row: Row, blank?: Model): Model {
    if (!blank) return instantiate(this.#Class, this.owner, this.#prepare(row))
    attach(blank, this.owner, this.#prepare(row))
    return blank
  }

  /** A row as an instance has it. */
  #prepare(row: Row): Row {
    const { setupInstance, context } = this.settings
    const data = copyOf({ ...fieldsOf(this.defaults(row)), ...row }) as Row
    const prepared = fieldsOf(setupInstance?.(data, context) ?? data)
    // Otherwise the next set-up would make those instances again, from data that may be old by then.
    for (const name of Object.keys(row)) if (holdsInstances(prepared[name])) row[name] = prepared[name]
    return prepared
  }
}
