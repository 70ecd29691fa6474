// How two values may compare in a database whose types and collations are not known.
import { compareValues } from '../evaluate/compare.js'
import { hasValue, isObjectId, isRow, own, type Row } from '../objects.js'
import type { SortKey } from '../query/tree.js'
import { parseIso } from '../values/dates.js'
import { compareDecimals, parseDecimal } from '../values/decimal.js'

/** The outcomes that a comparison may have, one bit for each. */
export type Orders = number

export const LESS = 1
export const EQUAL = 2
export const GREATER = 4
/** The values are of different kinds, so no comparison holds. */
const APART = 8
const UNEQUAL = LESS | GREATER
const ANY = LESS | EQUAL | GREATER | APART

export const DAY: RegExp = /^\d{4}-\d\d-\d\d/
const JSON_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/
const PLAIN = /^[\da-z]$/i
const ALIKE: Readonly<Record<string, string>> = { æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', ħ: 'h' }

const BOOLEANS: ReadonlyMap<unknown, number> = new Map(
  [false, true].flatMap((value) =>
    [value, String(value), Number(value), String(Number(value))].map((form) => [form, Number(value)] as const)
  )
)

function signOf(difference: number): Orders {
  return difference < 0 ? LESS : difference > 0 ? GREATER : difference === 0 ? EQUAL : ANY
}

/** Text without case and accents. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase()
  const bare = text.normalize('NFKD').replace(/[\p{M}\p{Cc}\p{Cf}]/gu, '')
  return bare
    .toUpperCase()
    .toLowerCase()
    .replace(/[æœøđðłħ]/g, (letter) => ALIKE[letter]!)
}

/** The same for all texts that a common collation takes for equal. MySQL's older ones have one `s` for `ß`, and one emoji. */
export function looseText(text: string): string {
  return fold(text)
    .trimEnd()
    .replace(/s{2,}/g, 's')
    .replace(/[^\0-\uffff]/gu, '\ufffd')
}

let collators: Intl.Collator[] | undefined

function textOrders(a: string, b: string): Orders {
  if (a === b) return EQUAL
  const exact = signOf(compareValues(a, b))
  let at = 0
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++
  const [x = '', y = ''] = [a[at], b[at]]
  // Where the first difference is between plain letters or digits, all collations agree on it.
  const isPlain = PLAIN.test(x) && PLAIN.test(y) && !/s/i.test(a[at - 1] ?? '')
  if (isPlain && signOf(compareValues(x.toLowerCase(), y.toLowerCase())) === exact) return exact
  if (looseText(a) === looseText(b)) return UNEQUAL | EQUAL
  collators ??= [false, true].map(
    (ignorePunctuation) => new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation })
  )
  const others = [compareValues(fold(a), fold(b)), ...collators.map(({ compare }) => compare(a, b))]
  return others.reduce(
    (orders, difference) => orders | (difference === 0 ? UNEQUAL : signOf(difference)),
    exact
  )
}

/** Decimals and large integers are text in records. */
function numeralOrders(a: unknown, b: unknown): Orders {
  const left = parseDecimal(a)
  const right = left && parseDecimal(b)
  return right ? signOf(compareDecimals(left, right)) : 0
}

function timeOf(value: unknown): number {
  if (typeof value !== 'string')
    return value instanceof Date || typeof value === 'number' ? Number(value) : NaN
  return parseIso(value) ?? (/^-?\d+$/.test(value) ? Number(value) : NaN)
}

/** An ObjectId as its text, and an adapter's wrapper as what it holds. */
export function plain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date || isRow(value)) return value
  if (isObjectId(value)) return value.toHexString()
  const held: unknown = value.valueOf()
  return held === value ? value : plain(held)
}

function storedTextOrders(value: string, operand: unknown, ifUnconverted: Orders): Orders {
  const isInstant = JSON_DATE.test(value)
  const time = isInstant ? timeOf(operand) : NaN
  if (typeof operand !== 'string') {
    if (!Number.isNaN(time)) return signOf(Date.parse(value) - time) | ifUnconverted
    if (typeof operand === 'object') return ANY
    return numeralOrders(value, operand) | textOrders(value, String(operand)) | ifUnconverted
  }
  const asText = textOrders(value, operand) | numeralOrders(value, operand)
  // The record may hold a Date, which has become text on its way.
  if (isInstant) return asText | ifUnconverted | (Number.isNaN(time) ? 0 : signOf(Date.parse(value) - time))
  const isDay = value.length === 10 && DAY.test(value) && DAY.test(operand)
  return isDay ? asText | textOrders(value, operand.slice(0, 10)) : asText
}

/**
 * How a record's value, which is not null, may compare with an operand.
 *
 * @param converts The server is known to convert the operand to the field's type.
 */
export function operandOrders(given: unknown, wanted: unknown, converts: boolean): Orders {
  const [value, operand] = [plain(given), plain(wanted)]
  const ifUnconverted = converts ? 0 : APART
  if (typeof value === 'string') return storedTextOrders(value, operand, ifUnconverted)
  if (value instanceof Date) {
    const order = signOf(Number(value) - timeOf(operand))
    return operand instanceof Date ? order : order | ifUnconverted
  }
  if (typeof value === 'object' || typeof operand === 'object') return ANY
  if (typeof value === typeof operand) return signOf(Number(value) - Number(operand))
  const order =
    typeof value === 'boolean'
      ? BOOLEANS.has(operand) && signOf(Number(value) - BOOLEANS.get(operand)!)
      : numeralOrders(value, BOOLEANS.get(operand) ?? operand)
  return order ? order | ifUnconverted : APART
}

/** A field's value, or `undefined` if the record does not tell it. It goes by the name, as a record may not have the stored key. */
export function readerOf({ name }: { readonly name: string }): (record: Row) => unknown {
  const [key, ...path] = name.split('.') as [string, ...string[]]
  if (path.length === 0) return (record) => own(record, key)
  const step = (value: unknown, next: string): unknown => {
    // Engines differ in whether a path looks into the objects of an array.
    if (Array.isArray(value)) return /^\d+$/.test(next) ? (value[Number(next)] ?? null) : undefined
    return value === undefined ? undefined : isRow(value) ? (own(value, next) ?? null) : null
  }
  return (record) => path.reduce(step, own(record, key))
}

function sortOrders(first: unknown, second: unknown, isWary: boolean): Orders {
  const [a, b] = [plain(first), plain(second)]
  if (a === undefined || b === undefined) return ANY
  if (a === b) return EQUAL
  if (!hasValue(a) || !hasValue(b)) return isWary ? UNEQUAL : signOf(compareValues(a, b))
  if (typeof a === 'string' && typeof b === 'string')
    return textOrders(a, b) | numeralOrders(a, b) | (isWary ? UNEQUAL : 0)
  const isAlike = typeof a === 'object' ? a instanceof Date && b instanceof Date : typeof a === typeof b
  return isAlike ? signOf(Number(a) - Number(b)) : ANY
}

/**
 * Returns a function that tells how two records may sort.
 *
 * @param isWary It relies on no order of text, which may be an enum's, and on none of records without a value.
 */
export function compileOrder(sort: readonly SortKey[], isWary = false): (a: Row, b: Row) => Orders {
  const keys = sort.map(({ field, direction }) => ({ read: readerOf(field), direction }))
  return (a, b) => {
    for (const { read, direction } of keys) {
      const orders = sortOrders(read(a), read(b), isWary)
      if (orders === LESS || orders === GREATER) return direction === 1 ? orders : UNEQUAL - orders
      if (orders !== EQUAL) return ANY
    }
    return EQUAL
  }
}
