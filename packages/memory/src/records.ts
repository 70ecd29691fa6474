import type { Row } from '@rachis/adapter-commons'
import type { Key } from './values.js'

/** Records by their keys in the store. Most values of an index have one record, and that needs no map. */
export class Records {
  private key: Key | undefined
  private record: Row | undefined
  private many: Map<Key, Row> | undefined

  get size(): number {
    return this.many?.size ?? (this.record ? 1 : 0)
  }

  set(key: Key, record: Row): void {
    if (!this.many && this.record && this.key !== key) {
      this.many = new Map<Key, Row>().set(this.key!, this.record)
      this.record = undefined
    }
    if (this.many) return void this.many.set(key, record)
    this.key = key
    this.record = record
  }

  delete(key: Key): boolean {
    if (this.many) return this.many.delete(key)
    if (!this.record || this.key !== key) return false
    this.record = undefined
    return true
  }

  values(): Iterable<Row> {
    return this.many?.values() ?? (this.record ? [this.record] : [])
  }
}
