import type { Field, Row } from '@rachis/adapter-commons'
import { isIndex, isRow, keepUnchanged, own, plainInteger, valueKey } from '@rachis/adapter-commons/kit'

/** Records have Node's `Buffer` where there is one. */
const Bytes = (globalThis as { Buffer?: { from(bytes: Uint8Array): Uint8Array } }).Buffer ?? Uint8Array

/** A deep copy, so that the store and its callers never share an object. */
export function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? plainInteger(value) : value
  if (Array.isArray(value)) return Array.from(value, (member) => copyValue(member) ?? null)
  if (isRow(value)) return copyRow(value)
  if (value instanceof Date) return new Date(value.getTime())
  if (value instanceof Uint8Array) return Bytes.from(value)
  // Another class cannot be rebuilt, so it is kept as the value that it would be sent as.
  const { toHexString, toJSON } = value as Partial<Record<string, () => unknown>>
  const toPlain = toHexString ?? toJSON
  return toPlain ? copyValue(toPlain.call(value)) : structuredClone(value)
}

const AS_STORED = { show: (stored: unknown) => stored }

/** A new value, with the stored Date or Buffer wherever the caller has sent back the JSON form of one. */
export function keptFrom(value: unknown, stored: unknown): unknown {
  return typeof stored === 'object' && stored !== null
    ? keepUnchanged(value, value, stored, AS_STORED)
    : value
}

export function copyRow(row: Row): Row {
  return detached({ ...row })
}

/** Replaces the objects inside a new row by copies. */
export function detached(copy: Row): Row {
  for (const key in copy) {
    const value = copy[key]
    if (value === undefined) delete copy[key]
    else if (typeof value === 'object' || typeof value === 'bigint') copy[key] = copyValue(value)
  }
  return copy
}

/** A key of the store. One that spells a small whole number is that number, which is much quicker to look up. */
export type Key = string | number

export function toKey(value: unknown): Key {
  if (typeof value === 'number' && value >= 0 && value < 1e9 && Number.isInteger(value)) return value
  const text = String(value)
  return isIndex(text) ? Number(text) : text
}

/** The store's key for an id. `1` and `'1'` share one, as a URL cannot tell them apart. */
export function storeKey(idFields: readonly Field[], parts: readonly unknown[]): Key {
  if (parts.length === 1) return toKey(valueKey(idFields[0]!, parts[0]))
  return JSON.stringify(idFields.map((field, index) => String(valueKey(field, parts[index]))))
}

export function keyOfRecord(idFields: readonly Field[], record: Row): Key {
  if (idFields.length === 1) return toKey(valueKey(idFields[0]!, own(record, idFields[0]!.key)))
  return storeKey(
    idFields,
    idFields.map(({ key }) => own(record, key))
  )
}
