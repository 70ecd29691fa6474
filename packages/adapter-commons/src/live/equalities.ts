// Finds the few queries that a record may meet, among many, by one equality of each.
import type { Row } from '../objects.js'
import { conjuncts, leavesOf, type Condition, type Filter } from '../query/tree.js'
import { DAY, looseText, plain, readerOf } from './orders.js'

/** A field, and the keys of the values of which it must have one. */
export interface Equality {
  readonly name: string
  readonly keys: readonly string[]
}

/** The same for all values that may be equal, or `undefined` for one that has too many spellings, such as a date. */
function keyOf(given: unknown): string | undefined {
  const value = plain(given)
  if (typeof value === 'object' || value === undefined || value === '') return undefined
  const text = looseText(String(value))
  if (DAY.test(text)) return undefined
  if (text === 'true' || text === 'false') return text === 'true' ? '1' : '0'
  const number = Number(text)
  return text === '' || Number.isNaN(number) ? text : String(number)
}

function equalityIn(condition: Condition, values: readonly unknown[]): Equality[] {
  const members = condition.op === 'or' ? condition.conditions : [condition]
  const name = leavesOf(condition)[0]?.field?.name
  const keys = members.flatMap((member) =>
    (member.op === 'eq' || member.op === 'in') && member.field.name === name
      ? (member.op === 'in' ? (values[member.slot] as unknown[]) : [values[member.slot]]).map(keyOf)
      : [undefined]
  )
  return name === undefined || keys.includes(undefined)
    ? []
    : [{ name, keys: [...new Set(keys as string[])] }]
}

export function equalitiesOf({ where, values }: Filter): Equality[] {
  return conjuncts(where).flatMap((condition) => equalityIn(condition, values))
}

interface FieldIndex<T> {
  readonly read: (record: Row) => unknown
  readonly all: Set<T>
  readonly byKey: Map<string, Set<T>>
}

export class EqualityIndex<T> {
  readonly #fields = new Map<string, FieldIndex<T>>()
  readonly #unindexed = new Set<T>()
  readonly #chosen = new Map<T, Equality | undefined>()

  get size(): number {
    return this.#chosen.size
  }

  all(): Iterable<T> {
    return this.#chosen.keys()
  }

  /** Files an item under the equality that it shares with the fewest others. */
  add(item: T, equalities: readonly Equality[]): void {
    const crowd = ({ name, keys }: Equality): number => this.#fields.get(name)?.byKey.get(keys[0]!)?.size ?? 0
    const [equality] = [...equalities].sort((a, b) => crowd(a) - crowd(b))
    this.#chosen.set(item, equality)
    if (!equality) return void this.#unindexed.add(item)
    let field = this.#fields.get(equality.name)
    if (!field)
      this.#fields.set(
        equality.name,
        (field = { read: readerOf(equality), all: new Set(), byKey: new Map() })
      )
    field.all.add(item)
    for (const key of equality.keys) field.byKey.set(key, (field.byKey.get(key) ?? new Set<T>()).add(item))
  }

  delete(item: T): void {
    const equality = this.#chosen.get(item)
    this.#chosen.delete(item)
    if (!equality) return void this.#unindexed.delete(item)
    const { all, byKey } = this.#fields.get(equality.name)!
    all.delete(item)
    for (const key of equality.keys)
      if (byKey.get(key)!.delete(item) && byKey.get(key)!.size === 0) byKey.delete(key)
    if (all.size === 0) this.#fields.delete(equality.name)
  }

  /** Adds to a set the items whose equality the record may meet. */
  collect(record: Row, found: Set<T>): void {
    for (const item of this.#unindexed) found.add(item)
    for (const { read, all, byKey } of this.#fields.values()) {
      const value = read(record)
      for (const member of Array.isArray(value) ? (value as unknown[]) : [value]) {
        if (member === null || member === '') continue
        const key = keyOf(member)
        for (const item of key === undefined ? all : (byKey.get(key) ?? [])) found.add(item)
      }
    }
  }
}
