// MongoDB takes two objects for equal only when their keys are in the same order.
import type { Row } from '@rachis/adapter-commons'
import { isIndex, isRow } from '@rachis/adapter-commons/kit'
import { bsonType, decimalShownAs, inJsonAs, otherShownAs } from '../values.js'

const MAX_ORDERS = 200

/** A text inside an object or an array, with the values of other types that show as it. */
class Shown {
  constructor(readonly forms: readonly unknown[]) {}
}

/** The same value with a `Shown` for each text that may stand for another type. */
function withShown(value: unknown, found: Shown[]): unknown {
  if (Array.isArray(value)) return value.map((member) => withShown(member, found))
  if (isRow(value))
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withShown(member, found)]))
  const others =
    typeof value === 'string' ? [otherShownAs(value), decimalShownAs(value), inJsonAs(value)] : []
  if (!others.some(Boolean)) return value
  found.push(new Shown([value, ...others.filter(Boolean)]))
  return found.at(-1)
}

function countOrders(value: unknown): number {
  if (value instanceof Shown) return value.forms.length
  if (Array.isArray(value)) return value.reduce<number>((count, member) => count * countOrders(member), 1)
  if (!isRow(value)) return 1
  return Object.values(value).reduce<number>(
    (count, member, index) => count * (index + 1) * countOrders(member),
    1
  )
}

function ordersOf(value: unknown): unknown[] {
  if (value instanceof Shown) return [...value.forms]
  if (Array.isArray(value)) {
    if (countOrders(value) === 1) return [value]
    const extend = (lists: unknown[][], member: unknown) =>
      lists.flatMap((list) => ordersOf(member).map((form) => [...list, form]))
    return value.reduce<unknown[][]>(extend, [[]])
  }
  if (!isRow(value) || Object.keys(value).length === 0) return [value]
  // An object would put keys of digits first again.
  const keepsOrder = !Object.keys(value).some(isIndex)
  return ordersOfEntries(Object.entries(value)).map((entries) =>
    keepsOrder ? Object.fromEntries(entries) : new Map(entries)
  )
}

type Entry = [key: string, member: unknown]

function ordersOfEntries(entries: readonly Entry[]): Entry[][] {
  if (entries.length === 0) return [[]]
  return entries.flatMap(([key, member], at) => {
    const rests = ordersOfEntries(entries.filter((_, other) => other !== at))
    return ordersOf(member).flatMap((form) => rests.map((rest): Entry[] => [[key, form], ...rest]))
  })
}

/** A value in every order of its keys, which an index can look up, or `undefined` when there are too many. */
export function keyOrders(value: unknown): unknown[] | undefined {
  return countOrders(value) <= MAX_ORDERS ? ordersOf(value) : undefined
}

function equals(actual: unknown, expected: unknown): Row {
  const when = (guard: Row, size: unknown, length: number, members: Row[]): Row => ({
    $let: {
      vars: { it: actual },
      in: { $cond: [guard, { $and: [{ $eq: [{ $size: size }, length] }, ...members] }, false] }
    }
  })
  if (Array.isArray(expected)) {
    const members = expected.map((member, index) => equals({ $arrayElemAt: ['$$it', index] }, member))
    return when({ $isArray: '$$it' }, '$$it', expected.length, members)
  }
  if (expected instanceof Shown) {
    // A decimal equals a number of any type, which text must not match.
    const isNumber = { $in: [{ $type: actual }, ['int', 'double']] }
    const isSmallLong = {
      $and: [{ $eq: [{ $type: actual }, 'long'] }, !expected.forms.some((form) => bsonType(form) === 'Long')]
    }
    return {
      $and: [{ $in: [actual, { $literal: expected.forms }] }, { $not: { $or: [isNumber, isSmallLong] } }]
    }
  }
  if (!isRow(expected)) return { $eq: [actual, { $literal: expected }] }
  const members = Object.entries(expected).map(([key, member]) =>
    equals({ $getField: { field: { $literal: key }, input: '$$it' } }, member)
  )
  return when({ $eq: [{ $type: '$$it' }, 'object'] }, { $objectToArray: '$$it' }, members.length, members)
}

/** Compares key by key: the value at a path, or any member if that is an array. No index serves it. */
export function equalsInAnyOrder(path: string, expected: unknown): Row {
  const value = `$${path}`
  const candidates = { $concatArrays: [[value], { $cond: [{ $isArray: value }, value, []] }] }
  return { $expr: { $anyElementTrue: [{ $map: { input: candidates, in: equals('$$this', expected) } }] } }
}

/** Matches the objects or arrays in which other types show as the texts of this one. Absent if none could. */
export function showsOtherTypes(path: string, expected: unknown): Row | undefined {
  const found: Shown[] = []
  const shown = withShown(expected, found)
  if (found.length === 0) return undefined
  const forms = keyOrders(shown)
  const listed = forms && { [path]: { $in: forms } }
  const hasNumbers = found.some((one) =>
    one.forms.some((form) => /^(Decimal128|Long)$/.test(bsonType(form) ?? ''))
  )
  if (listed && !hasNumbers) return listed
  // An expression cannot name the member of an array.
  if (path === '' || path.split('.').some(isIndex)) return undefined
  return { ...listed, ...equalsInAnyOrder(path, shown) }
}
