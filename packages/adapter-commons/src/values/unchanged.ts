import { isObjectId, isRow, own, type Row } from '../objects.js'

/**
 * A value in the data of `update` or `patch` whose effect depends on the stored one. An adapter gets these only if
 * its schema has `defers`.
 *
 * @example
 * ```ts
 * const toStore = (value: unknown, stored: unknown) => {
 *   if (!(value instanceof Deferred)) return value
 *   return value.restates(stored) ? stored : value.asChange()
 * }
 * ```
 */
export class Deferred {
  /**
   * @param given The value as the caller gave it.
   * @param converted The same in its field's type, unless there is a `refusal`.
   */
  constructor(
    readonly given: unknown,
    readonly converted: unknown,
    readonly refusal?: Error | undefined
  ) {}

  /**
   * True when the caller has sent back what a record shows: the same value, or what JSON makes of it.
   *
   * @param isWhole The data is a whole record, in which `null` may stand for NaN or an infinity, as it does in JSON.
   */
  restates(shown: unknown, isWhole = true): boolean {
    return isUnchanged(this.given, shown, isWhole)
  }

  /** The value to write, now that it is known to be a change. */
  asChange(): unknown {
    if (this.refusal) throw this.refusal
    return this.converted
  }
}

function isSameInstance(a: object, b: object): boolean {
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime())
  if (a instanceof Uint8Array) {
    return b instanceof Uint8Array && a.length === b.length && a.every((byte, at) => byte === b[at])
  }
  if (a instanceof RegExp) return b instanceof RegExp && String(a) === String(b)
  if (isObjectId(a)) return isObjectId(b) && a.toHexString() === b.toHexString()
  return a.constructor === b.constructor && isUnchanged({ ...a }, { ...b })
}

function isUnchanged(given: unknown, shown: unknown, nullRestates = true): boolean {
  if (Object.is(given, shown) || (given === 0 && shown === 0)) return true
  if (given === null && !nullRestates) return false
  if (typeof shown === 'number') return given === null && !Number.isFinite(shown)
  if (typeof shown !== 'object' || shown === null) return given === null && shown === undefined
  if (Array.isArray(shown)) {
    return (
      Array.isArray(given) &&
      given.length === shown.length &&
      shown.every((member, at) => isUnchanged(given[at], member))
    )
  }
  if (isRow(shown)) {
    return (
      isRow(given) &&
      Object.keys(given).every((key) => given[key] === undefined || Object.hasOwn(shown, key)) &&
      Object.keys(shown).every((key) => isUnchanged(own(given, key), shown[key]))
    )
  }
  if (typeof given === 'object' && given !== null && isSameInstance(shown, given)) return true
  const json: unknown = JSON.parse(JSON.stringify(shown) ?? 'null')
  return isUnchanged(given, json)
}

/** How a store holds the values that records show. */
type StoredForms = {
  show(stored: unknown): unknown
  /** A changed value, in the form of the stored one that it replaces. The default leaves it as it is. */
  like?(value: unknown, stored: unknown): unknown
}

/**
 * The value to store, in which each part that the caller did not change is the stored part.
 *
 * @param given The value as the caller sent it.
 * @param value The same value, converted for storing.
 * @param stored The value that is stored now.
 * @param forms `show` turns a stored value into what a record shows. The optional `like` gives a changed value the
 *   stored type of the one that it replaces.
 *
 * @example
 * ```ts
 * const given = { at: '1970-01-01T00:00:00.000Z', note: 'new' }
 * keepUnchanged(given, given, { at: new Date(0) }, { show: (stored) => stored }) // `at` stays a Date
 * ```
 */
export function keepUnchanged(given: unknown, value: unknown, stored: unknown, forms: StoredForms): unknown {
  if (stored === undefined) return value
  if (Array.isArray(given) && Array.isArray(value) && Array.isArray(stored)) {
    const places = placesOf(given, stored.map(forms.show))
    return value.map((member, at) => keepUnchanged(given[at], member, stored[places[at]!], forms))
  }
  if (isRow(given) && isRow(value) && isRow(stored)) {
    const keys = Object.keys(value)
    // The order of keys is part of what some engines store.
    const sameKeys =
      keys.length === Object.keys(stored).length && keys.every((key) => Object.hasOwn(stored, key))
    return Object.fromEntries(
      (sameKeys ? Object.keys(stored) : keys).map((key) => [
        key,
        keepUnchanged(own(given, key), value[key], own(stored, key), forms)
      ])
    )
  }
  if (isUnchanged(given, forms.show(stored))) return stored
  return forms.like ? forms.like(value, stored) : value
}

/** Beyond this many pairs of members, a changed one is taken to be where it was. */
const MAX_PAIRS = 100_000

/** For each member of a list, its place in the list as it was. A new member gets that of a neighbour. */
function placesOf(given: readonly unknown[], shown: readonly unknown[]): number[] {
  let byJson: Map<string, number> | undefined
  const places = given.map((member, at) => {
    if (isUnchanged(member, shown[at])) return at
    byJson ??= new Map(shown.map((other, place) => [jsonOf(other), place]))
    return byJson.get(jsonOf(member))
  })
  const taken = new Set(places)
  const free = [...shown.keys()].filter((place) => !taken.has(place))
  const canSearch = free.length * places.filter((place) => place === undefined).length <= MAX_PAIRS
  return places.map((place, at) => {
    if (place !== undefined) return place
    const likeness = (other: number): number => sharedMembers(given[at], shown[other])
    const near = Math.min(at, shown.length - 1)
    return canSearch
      ? free.reduce((best, other) => (likeness(other) > likeness(best) ? other : best), near)
      : near
  })
}

/** How many of its values an object or a list has in common with another, at any depth. */
function sharedMembers(given: unknown, shown: unknown): number {
  if (!(isRow(given) && isRow(shown)) && !(Array.isArray(given) && Array.isArray(shown)))
    return Number(shown !== undefined && isUnchanged(given, shown))
  return Object.entries(given).reduce(
    (sum, [key, member]) => sum + sharedMembers(member, own(shown as Row, key)),
    0
  )
}

function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_key, member: unknown) =>
    typeof member === 'bigint' ? String(member) : member
  )
}
