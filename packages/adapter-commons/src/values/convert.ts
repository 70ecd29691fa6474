import { invalid, quoted } from '../errors.js'
import { copyBytes, hasValue, isObjectId, isRow } from '../objects.js'
import type { Field, FieldType } from '../schema.js'
import { toDay, toInstant } from './dates.js'
import { floorDecimal, formatDecimal, parseDecimal, plainInteger } from './decimal.js'

const INT64: readonly [bigint, bigint] = [-(2n ** 63n), 2n ** 63n - 1n]

// PostgreSQL cannot hold NUL, and half a surrogate pair does not survive UTF-8.
const UNSTORABLE = /[\0\p{Surrogate}]/u

const BOOLEANS = new Map<unknown, boolean>([
  [true, true],
  ['true', true],
  [1, true],
  ['1', true],
  [false, false],
  ['false', false],
  [0, false],
  ['0', false]
])

export function rangeOf(field: Field): readonly [bigint, bigint] {
  return field.range ?? INT64
}

export function isStorableText(text: string): boolean {
  return !UNSTORABLE.test(text)
}

function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return isStorableText(value) ? value : undefined
  if (Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint') return String(value)
  if (value instanceof Date) return toInstant(value)?.toISOString()
  return isObjectId(value) ? value.toHexString() : undefined
}

function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : parseDecimal(value) && Number(value)
  return Number.isFinite(number) ? (number as number) + 0 : undefined
}

function toInteger(value: unknown, field: Field): number | string | undefined {
  const [min, max] = rangeOf(field)
  if (Number.isSafeInteger(value))
    return !field.range || ((value as number) >= min && (value as number) <= max)
      ? (value as number) + 0
      : undefined
  const decimal = parseDecimal(value)
  if (!decimal) return undefined
  const { floor, whole } = floorDecimal(decimal)
  return whole && floor >= min && floor <= max ? plainInteger(floor) : undefined
}

function toDecimal(value: unknown): string | undefined {
  const decimal = parseDecimal(value)
  return decimal && formatDecimal(decimal)
}

function toBytes(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value
  if (typeof value === 'string') return copyBytes(new TextEncoder().encode(value))
  // A Buffer that went through JSON, as when a client sends a fetched record back.
  const bytes: unknown = isRow(value) && value.type === 'Buffer' && value.data
  if (!Array.isArray(bytes)) return undefined
  const numbers = bytes.map((byte) => toNumber(byte) ?? -1)
  return numbers.every((byte) => byte === (byte & 255)) ? copyBytes(numbers) : undefined
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const OBJECT_ID = /^[\da-f]{24}$/i

function toHex(value: unknown, pattern: RegExp): string | undefined {
  const text = toText(value)
  return text !== undefined && pattern.test(text) ? text.toLowerCase() : undefined
}

interface Converter {
  readonly expected: string
  readonly convert: (value: unknown, field: Field) => unknown
}

const CONVERTERS: Record<Exclude<FieldType, 'json'>, Converter> = {
  string: { expected: 'text, without NUL or half a surrogate pair', convert: toText },
  number: { expected: 'a number', convert: toNumber },
  integer: { expected: 'an integer within its range', convert: toInteger },
  decimal: { expected: 'a decimal number', convert: toDecimal },
  boolean: { expected: 'true or false', convert: (value) => BOOLEANS.get(value) },
  date: { expected: 'an ISO 8601 date in the years 1 to 9999', convert: toInstant },
  day: { expected: 'a date as YYYY-MM-DD', convert: toDay },
  uuid: { expected: 'a UUID', convert: (value) => toHex(value, UUID) },
  objectId: { expected: 'an ObjectId', convert: (value) => toHex(value, OBJECT_ID) },
  binary: { expected: 'binary data', convert: toBytes }
}

/**
 * Converts one value to its field's type. It gives `null` for no value, and `undefined` for one that does not fit.
 *
 * @example
 * ```ts
 * tryConvert({ ...field, type: 'boolean' }, 'maybe') // undefined
 * ```
 */
export function tryConvert(field: Field, value: unknown): unknown {
  if (!hasValue(value)) return null
  const { type } = field
  const untyped = type === undefined || type === 'json'
  if (value === '' && !untyped && type !== 'string') return null
  if (field.convert) return field.convert(value)
  if (untyped) return typeof value === 'bigint' ? plainInteger(value) : value
  return CONVERTERS[type].convert(value, field) ?? field.fallback?.(value)
}

const REFUSED = Symbol('refused')

/** A value that did not fit its field. */
type Refused = {
  readonly field: Field
  readonly value: unknown
}

/** Notes on an error which value it is about, for an adapter whose engine may hold that value after all. */
export function refusing<E extends Error>(error: E, field: Field, value: unknown): E {
  return Object.defineProperty(error, REFUSED, { value: { field, value }, configurable: true })
}

/**
 * The field and the value for which a conversion threw. Other programs may have stored such a value, NaN for
 * example. An adapter that finds it there can accept it through `Field.fallback`, and run the call again.
 *
 * @example
 * ```ts
 * try {
 *   convert({ ...field, type: 'number' }, 'NaN')
 * } catch (error) {
 *   refusedBy(error)?.value // 'NaN'
 * }
 * ```
 */
export function refusedBy(error: unknown): Refused | undefined {
  return (error as { [REFUSED]?: Refused } | undefined)?.[REFUSED]
}

export function wrongType({ name, type }: Field): Error {
  const expected = type === undefined || type === 'json' ? 'another kind of value' : CONVERTERS[type].expected
  return invalid(`Invalid value for ${quoted(name)}: expected ${expected}`, name)
}

/**
 * Converts one value to its field's type, or throws a BadRequest that names the field. The parser has done this for
 * conditions and data, so it is for the operands of an engine's own operators.
 *
 * @param options With `required`, `null` and `''` are refused too, instead of giving `null`.
 *
 * @example
 * ```ts
 * convert({ name: '$ttl', key: '$ttl', path: [], type: 'integer' }, '60') // 60
 * ```
 */
export function convert(field: Field, value: unknown, options?: { required: boolean }): unknown {
  const converted = tryConvert(field, value)
  if (converted === undefined) throw refusing(wrongType(field), field, value)
  if (converted === null && options?.required) throw wrongType(field)
  return converted
}
