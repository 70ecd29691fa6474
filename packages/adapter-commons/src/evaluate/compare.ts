import { hasValue, isObjectId, isRow, type ObjectIdLike, type Row } from '../objects.js'
import { KINDS, type Kind, type SortKey } from '../query/tree.js'
import type { Field } from '../schema.js'
import { compareDecimals, formatDecimal, parseDecimal } from '../values/decimal.js'
import { fieldReader } from './paths.js'

/** The kind of a value that is not null. */
export function kindOf(value: unknown): Kind {
  const type = typeof value
  if (type === 'string' || type === 'number' || type === 'boolean') return type
  if (type === 'bigint') return 'number'
  if (value instanceof Date) return 'date'
  if (Array.isArray(value)) return 'array'
  if (value instanceof Uint8Array) return 'binary'
  return isObjectId(value) ? 'objectId' : 'object'
}

/** Orders by code point. JavaScript's `<` orders by UTF-16 unit, which puts emoji before U+E000. */
function compareText(a: string, b: string): number {
  if (a === b) return 0
  const length = Math.min(a.length, b.length)
  for (let index = 0; index < length; index++) {
    if (a.charCodeAt(index) !== b.charCodeAt(index)) return a.codePointAt(index)! - b.codePointAt(index)!
  }
  return a.length - b.length
}

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  const length = Math.min(a.length, b.length)
  for (let index = 0; index < length; index++) {
    const order = compareValues(a[index], b[index])
    if (order !== 0) return order
  }
  return a.length - b.length
}

function sortedEntries(row: object): [string, unknown][] {
  return Object.entries(row).sort(([a], [b]) => compareText(a, b))
}

/** The order of values without a type: no value first, then by kind, then within the kind. */
export function compareValues(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b || 0
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b)
  if (!hasValue(a) || !hasValue(b)) return Number(hasValue(a)) - Number(hasValue(b))
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return KINDS.indexOf(kind) - KINDS.indexOf(kindOf(b))
  if (kind === 'array' || kind === 'binary') return compareLists(a as unknown[], b as unknown[])
  if (kind === 'object') return compareLists(sortedEntries(a), sortedEntries(b))
  if (kind === 'objectId')
    return compareText((a as ObjectIdLike).toHexString(), (b as ObjectIdLike).toHexString())
  return Number(a) - Number(b)
}

function compareNumerals(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  const [left, right] = [parseDecimal(a), parseDecimal(b)]
  return left && right ? compareDecimals(left, right) : compareValues(a, b)
}

/** True when the field holds its numbers, or the large ones among them, as strings. */
export function holdsNumerals({ type }: Field): boolean {
  return type === 'integer' || type === 'decimal'
}

/**
 * The order of values: no value first, then by kind, then within the kind. Text compares by code point.
 *
 * @param field Tells, for example, that its decimals and large integers are text.
 *
 * @example
 * ```ts
 * const prices = ['10.5', '9.5'].sort(valueComparator({ ...field, type: 'decimal' })) // ['9.5', '10.5']
 * ```
 */
export function valueComparator(field?: Field): (a: unknown, b: unknown) => number {
  if (!field) return compareValues
  const { compare } = field
  if (compare)
    return (a, b) => (hasValue(a) && hasValue(b) ? compare(a as never, b as never) : compareValues(a, b))
  return holdsNumerals(field) ? compareNumerals : compareValues
}

function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return ['date', value.getTime()]
  if (value instanceof Uint8Array) return ['binary', value.join()]
  if (Array.isArray(value)) return ['array', value.map(canonical)]
  if (isObjectId(value)) return value.toHexString()
  if (!isRow(value)) return ['other', value]
  const entries = sortedEntries(value).filter(([, member]) => member !== undefined)
  return ['object', entries.map(([key, member]) => [key, canonical(member)])]
}

/**
 * A primitive that is the same for two values of a field exactly when they are equal, for maps and sets.
 *
 * @example
 * ```ts
 * valueKey(field, new Date(0)) === valueKey(field, new Date(0)) // true
 * ```
 */
export function valueKey(field: Field, value: unknown): unknown {
  if (field.type === 'decimal' && typeof value === 'string') {
    const decimal = parseDecimal(value)
    if (decimal)
      return decimal.scale > 0 ? formatDecimal(decimal).replace(/\.?0*$/, '') : formatDecimal(decimal)
  }
  if (typeof value === 'object' && value !== null) {
    return isObjectId(value) ? value.toHexString() : `\0${JSON.stringify(canonical(value))}`
  }
  return typeof value === 'string' && value[0] === '\0' ? `\0${value}` : value
}

/** Compiles a query's `sort` into a function for `Array.prototype.sort`. */
export function compileComparator(sort: readonly SortKey[]): (a: object, b: object) => number {
  return sort.reduceRight<(a: object, b: object) => number>(
    (next, { field, direction }) => {
      const read = fieldReader(field)
      const compare = valueComparator(field)
      return (a, b) => direction * compare(read(a as Row), read(b as Row)) || next(a, b)
    },
    () => 0
  )
}
