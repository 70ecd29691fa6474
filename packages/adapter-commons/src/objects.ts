/** A record, or any object used as a map. */
export type Row = Record<string, unknown>

/** An id of MongoDB's, recognised without loading its driver. */
export type ObjectIdLike = {
  toHexString(): string
}

/** True for an ObjectId of any version of MongoDB's driver, without loading that driver. */
export function isObjectId(value: unknown): value is ObjectIdLike {
  return typeof (value as Partial<ObjectIdLike> | null | undefined)?.toHexString === 'function'
}

/**
 * True for an object whose keys are its content. Instances of an app's own classes count, so that none can carry an
 * operator past a check. Arrays, dates, binary data and drivers' value classes do not.
 *
 * @example
 * ```ts
 * const kinds = [{ a: 1 }, new Date(), []].map(isRow) // [true, false, false]
 * ```
 */
export function isRow(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    !('_bsontype' in (prototype as object)) &&
    typeof (value as Row).toJSON !== 'function' &&
    !isObjectId(value)
  )
}

/**
 * Reads a key without reaching the prototype, so that `constructor` is an ordinary field name.
 *
 * @example
 * ```ts
 * own({ name: 'Ada' }, 'constructor') // undefined
 * ```
 */
export function own(row: Row, key: string): unknown {
  return Object.hasOwn(row, key) ? row[key] : undefined
}

export function hasValue<T>(value: T): value is NonNullable<T> {
  return value !== null && value !== undefined
}

/**
 * True for a step of a path that can be an index of an array.
 *
 * @example
 * ```ts
 * const steps = ['0', '01', 'a'].map(isIndex) // [true, false, false]
 * ```
 */
export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d{0,8})$/.test(key)
}

/**
 * Reads a list in each form that a query-string parser gives it: an array, `{ 0: …, 1: … }` or one scalar. Any
 * other object gives `undefined`.
 *
 * @example
 * ```ts
 * asList({ 0: 'a', 1: 'b' }) // ['a', 'b']
 * ```
 */
export function asList(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[]
  if (!isRow(value)) return [value]
  const keys = Object.keys(value)
  return keys.length > 0 && keys.every(isIndex) ? Object.values(value) : undefined
}

/** Node's `Buffer` where there is one, so that the core also runs in a browser. */
export function copyBytes(bytes: ArrayLike<number>): Uint8Array {
  const { Buffer } = globalThis as { Buffer?: { from(bytes: ArrayLike<number>): Uint8Array } }
  return Buffer ? Buffer.from(bytes) : Uint8Array.from(bytes)
}

/**
 * Splits a list into lists of at most this size, for statements that take only so many values.
 *
 * @example
 * ```ts
 * chunks([1, 2, 3], 2) // [[1, 2], [3]]
 * ```
 */
export function chunks<T>(items: readonly T[], size: number): T[][] {
  const parts: T[][] = []
  for (let at = 0; at < items.length; at += size) parts.push(items.slice(at, at + size))
  return parts
}
