// JavaScript puts the keys of an object that look like indexes first, in ascending order. BSON keeps any order, and
// MongoDB tells two orders apart. So such an object is written as a Map, in the order of the stored bytes.
import { isIndex, isRow } from '@rachis/adapter-commons/kit'

const [DOCUMENT, ARRAY, REGEX] = [3, 4, 11]
/** By BSON's number for a type: the size of its values, or what they have beyond the length with which they start. */
const FIXED: Partial<Record<number, number>> = { 1: 8, 7: 12, 8: 1, 9: 8, 16: 4, 17: 8, 18: 8, 19: 16 }
const BEYOND_LENGTH: Partial<Record<number, number>> = { 2: 4, 3: 0, 4: 0, 5: 5, 12: 16, 13: 4, 14: 4, 15: 0 }

function sizeOf(type: number, bytes: Buffer, at: number): number {
  if (type === REGEX) return bytes.indexOf(0, bytes.indexOf(0, at) + 1) + 1 - at
  const beyond = BEYOND_LENGTH[type]
  return beyond === undefined ? (FIXED[type] ?? 0) : bytes.readInt32LE(at) + beyond
}

/** The keys of a document in their order, each with its bytes if it is a document or an array. */
function membersOf(bytes: Buffer): Map<string, Buffer | undefined> {
  const members = new Map<string, Buffer | undefined>()
  for (let at = 4; bytes[at];) {
    const [type, start] = [bytes[at]!, bytes.indexOf(0, at + 1) + 1]
    const end = start + sizeOf(type, bytes, start)
    const isNested = type === DOCUMENT || type === ARRAY
    members.set(bytes.toString('utf8', at + 1, start - 1), isNested ? bytes.subarray(start, end) : undefined)
    at = end
  }
  return members
}

function hasIndexKeys(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasIndexKeys)
  return isRow(value) && Object.keys(value).some((key) => isIndex(key) || hasIndexKeys(value[key]))
}

/** A value whose objects have their keys in the order of those at a path of the stored bytes, and new keys after those. */
export function inStoredOrder(
  value: unknown,
  document: Buffer | undefined,
  path: readonly string[] = []
): unknown {
  const stored =
    hasIndexKeys(value) && path.reduce((bytes, key) => bytes && membersOf(bytes).get(key), document)
  if (!stored) return value
  const members = membersOf(stored)
  if (Array.isArray(value)) return value.map((member, at) => inStoredOrder(member, members.get(String(at))))
  const given = new Map(Object.entries(value as object))
  const keys = new Set([...members.keys(), ...given.keys()].filter((key) => given.has(key)))
  return new Map([...keys].map((key) => [key, inStoredOrder(given.get(key), members.get(key))]))
}
