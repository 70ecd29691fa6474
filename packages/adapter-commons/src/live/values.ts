import { copyBytes, isRow, type Row } from '../objects.js'

/** True when two values have the same content, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((member, at) => isSame(member, b[at]))
  if (isRow(a) && isRow(b)) {
    const keys = Object.keys(a)
    return keys.length === Object.keys(b).length && keys.every((key) => key in b && isSame(a[key], b[key]))
  }
  return a.constructor === b.constructor && fingerprint(a) === fingerprint(b)
}

/** A deep copy of records, lists, Dates and bytes. Other instances, such as ObjectIds, are shared. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (value instanceof Date) return new Date(value)
  if (value instanceof Uint8Array) return copyBytes(value)
  return isRow(value)
    ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]))
    : value
}

const identities = new WeakMap<object, number>()
let identified = 0

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, ++identified)
  return `#${identities.get(value)}`
}

function describe(
  value: unknown,
  keepsOrder: boolean,
  outer: readonly unknown[],
  name: typeof identityOf
): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return name(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (outer.includes(value)) return name(value)
  const inner = [...outer, value]
  if (Array.isArray(value)) return `[${value.map((member) => describe(member, false, inner, name)).join()}]`
  if (value instanceof RegExp) return String(value)
  if (value instanceof ArrayBuffer) return `<${new Uint8Array(value).join()}>`
  if (value instanceof Uint8Array) return `<${value.join()}>`
  if (typeof (value as Row).toJSON === 'function') return `(${JSON.stringify(value)})`
  // An instance, such as a builder or a session, may hold anything.
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return name(value)
  const keys = keepsOrder ? Object.keys(value) : Object.keys(value).sort()
  const members = keys.map(
    (key) => `${JSON.stringify(key)}:${describe((value as Row)[key], key === '$sort', inner, name)}`
  )
  return `{${members.join()}}`
}

/**
 * A text that is the same for equal params. The order of keys counts only in `$sort`.
 *
 * @param name Describes a function or an instance. By default each differs from all others.
 */
export function fingerprint(value: unknown, name: (opaque: object) => string = identityOf): string {
  return describe(value, false, [], name)
}

/** True for a failure that says nothing about what the call would return, so that it is worth another try. */
export function isTransient(error: unknown): boolean {
  const code = (error as { code?: unknown } | undefined)?.code
  return typeof code !== 'number' || code === 408 || code < 400 || (code >= 500 && code !== 501)
}

/** True when the server or its database could not be reached. Any other failure may be a hook's refusal. */
export function isOutage(error: unknown): boolean {
  return [408, 502, 503, 504].includes((error as { code?: number } | undefined)?.code ?? 0)
}
