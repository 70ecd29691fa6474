import type { Field, Row } from '@rachis/adapter-commons'
import { copyBytes, isObjectId, isRow, own, plainInteger, valueKey } from '@rachis/adapter-commons/internal'

/** A deep copy, so that the store and its callers never share an object. */
export function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? plainInteger(value) : value
  if (Array.isArray(value)) return Array.from(value, (member) => copyValue(member) ?? null)
  if (isRow(value)) return copyRow(value)
  if (value instanceof Date) return new Date(value.getTime())
  if (value instanceof Uint8Array) return copyBytes(value)
  if (isObjectId(value)) return value.toHexString()
  // Another class cannot be rebuilt, so it is kept as the value that it would be sent as.
  const { toJSON } = value as { toJSON?: () => unknown }
  return toJSON ? copyValue(toJSON.call(value)) : structuredClone(value)
}

export function copyRow(row: Row): Row {
  const copy = { ...row }
  for (const key in copy) {
    const value = copy[key]
    if (value === undefined) delete copy[key]
    else if (typeof value === 'object' || typeof value === 'bigint') copy[key] = copyValue(value)
  }
  return copy
}

/** The store's key for an id. `1` and `'1'` share one, as a URL cannot tell them apart. */
export function storeKey(idFields: readonly Field[], parts: readonly unknown[]): string {
  if (parts.length === 1) return String(valueKey(idFields[0]!, parts[0]))
  return JSON.stringify(idFields.map((field, index) => String(valueKey(field, parts[index]))))
}

export function keyOfRecord(idFields: readonly Field[], record: Row): string {
  return storeKey(
    idFields,
    idFields.map(({ key }) => own(record, key))
  )
}
