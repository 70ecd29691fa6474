// MongoDB takes two objects for equal only when their keys are in the same order.
import type { Row } from '@rachis/adapter-commons'
import { isIndex, isRow } from '@rachis/adapter-commons/kit'

const MAX_ORDERS = 200

function countOrders(value: unknown): number {
  if (Array.isArray(value)) return value.reduce<number>((count, member) => count * countOrders(member), 1)
  if (!isRow(value)) return 1
  return Object.values(value).reduce<number>(
    (count, member, index) => count * (index + 1) * countOrders(member),
    1
  )
}

function ordersOf(value: unknown): unknown[] {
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
