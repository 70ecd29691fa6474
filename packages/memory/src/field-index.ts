import type { Field, Row } from '@rachis/adapter-commons'
import { fieldReader, isRow, valueComparator, valueKey } from '@rachis/adapter-commons/kit'
import { Records } from './records.js'
import type { Key } from './values.js'

/** The records that share one value. */
export interface Bucket {
  readonly value: unknown
  readonly records: Records
}

/** Inclusive bounds. A missing one is open. */
export interface Bounds {
  low?: unknown
  high?: unknown
}

/** Records by the value of one field. Writes cost a map update; order is restored when a read needs it. */
export class FieldIndex {
  /** Records whose value is an array or object, or lies behind one. Any condition may match them. */
  readonly irregular: Records = new Records()
  private readonly buckets = new Map<unknown, Bucket>()
  private readonly read: (record: Row) => unknown
  private readonly compare: (a: unknown, b: unknown) => number
  /** Buckets in order. Emptied ones stay until there are many. */
  private ordered: Bucket[] | undefined
  private unordered: Bucket[] = []

  constructor(readonly field: Field) {
    this.read = fieldReader(field)
    this.compare = valueComparator(field)
  }

  /** Follows a write to the store. */
  update(id: Key, old: Row | undefined, record: Row | undefined): void {
    const stays = old && record && this.field.path.length === 0 && this.read(old) === this.read(record)
    if (old && !stays) this.delete(id, old)
    if (record) this.add(id, record)
  }

  private add(id: Key, record: Row): void {
    const value = this.read(record) ?? null
    if (this.isIrregular(record, value)) return void this.irregular.set(id, record)
    const key = valueKey(this.field, value)
    let bucket = this.buckets.get(key)
    if (!bucket) {
      this.buckets.set(key, (bucket = { value, records: new Records() }))
      if (this.ordered) this.unordered.push(bucket)
    }
    bucket.records.set(id, record)
  }

  private delete(id: Key, record: Row): void {
    if (this.irregular.delete(id)) return
    const key = valueKey(this.field, this.read(record) ?? null)
    const bucket = this.buckets.get(key)
    if (!bucket?.records.delete(id) || bucket.records.size > 0) return
    this.buckets.delete(key)
    if (this.ordered && this.ordered.length + this.unordered.length > 2 * this.buckets.size + 64) {
      this.ordered = undefined
      this.unordered = []
    }
  }

  /** The buckets of these values, `null` included. */
  lookup(values: readonly unknown[]): Bucket[] {
    const found = new Set(values.map((value) => this.buckets.get(valueKey(this.field, value))))
    return [...found].filter((bucket) => bucket !== undefined)
  }

  *range({ low, high }: Bounds, direction: 1 | -1): Generator<Bucket> {
    const ordered = this.inOrder()
    const from = low === undefined ? 0 : this.firstWhere((value) => this.compare(value, low) >= 0)
    const to = high === undefined ? ordered.length : this.firstWhere((value) => this.compare(value, high) > 0)
    for (let step = 0; step < to - from; step++) yield ordered[direction === 1 ? from + step : to - 1 - step]!
  }

  private isIrregular(record: Row, value: unknown): boolean {
    const { field } = this
    if (Array.isArray(value) || isRow(value)) return true
    if (field.path.length === 0) return false
    return field.path.some((_, depth) =>
      Array.isArray(fieldReader({ ...field, path: field.path.slice(0, depth) })(record))
    )
  }

  private inOrder(): Bucket[] {
    if (!this.ordered || this.unordered.length > 32) {
      this.ordered = [...this.buckets.values()].sort((a, b) => this.compare(a.value, b.value))
    } else {
      for (const bucket of this.unordered) {
        const at = this.firstWhere((value) => this.compare(value, bucket.value) > 0)
        this.ordered.splice(at, 0, bucket)
      }
    }
    this.unordered.length = 0
    return this.ordered
  }

  private firstWhere(passes: (value: unknown) => boolean): number {
    const ordered = this.ordered!
    let [low, high] = [0, ordered.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (passes(ordered[middle]!.value)) high = middle
      else low = middle + 1
    }
    return low
  }
}
