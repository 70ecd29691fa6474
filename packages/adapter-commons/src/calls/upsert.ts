import { hasValue, own, type Row } from '../objects.js'
import type { CreateCall } from './types.js'

/** What an upsert does to an existing record. */
type Merge = {
  /** The stored keys that keep their values: the id, and the key by which the record was found. */
  readonly kept: readonly string[]
  /** The values to write. Under `call.replace`, whatever is neither here nor kept loses its value. */
  readonly data: Row
  /** The whole record as the caller gave it, before its values were converted. */
  readonly given: Row
}

const givenRecords = new WeakMap<Row, Row>()

export function noteGiven(record: Row, given: Row): void {
  givenRecords.set(record, given)
}

/**
 * What one record of an upsert does to the stored record with the same key: `data` has the values to write, and
 * `kept` lists the keys that keep their stored values, also under `call.replace`. `given` has the
 * values before their conversion. It gives `undefined` when the record is a plain insert:
 * the call is no upsert, or the key has no value and so collides with nothing.
 *
 * @example
 * ```ts
 * const store = (call: CreateCall, record: Row, existing: Row) => {
 *   const merge = mergeOf(call, record)
 *   return merge ? { ...existing, ...merge.data } : record
 * }
 * ```
 */
export function mergeOf(call: CreateCall, record: Row): Merge | undefined {
  const { upsert, query } = call
  if (!upsert?.every(({ key }) => hasValue(own(record, key)))) return undefined
  const kept = [...query.idFields, ...upsert].map(({ key }) => key)
  const data = Object.fromEntries(Object.entries(record).filter(([key]) => !kept.includes(key)))
  return { kept, data, given: givenRecords.get(record) ?? record }
}
