import { BoundedCache } from '@rachis/adapter-commons/kit'
import type { Description, SqlField } from './types.js'
import { Verbatim } from './verbatim.js'

function keyOf(field: SqlField, candidate: unknown): string {
  const value = candidate instanceof Verbatim ? candidate.stored : candidate
  const text = Buffer.isBuffer(value)
    ? value.toString('hex')
    : value instanceof Date
      ? value.toJSON()
      : String(value)
  return `${field.key}\0${typeof value}\0${text}`
}

/**
 * Values that a column holds although its type refuses them, such as NaN, or text in an integer column of
 * SQLite. A read returns them, so callers may ask for them and write them, but they cannot bring in new ones.
 */
export class Strays {
  private readonly known = new BoundedCache<true>(1000)

  /** The converted value, if the column has been seen to hold it. */
  admitted(field: SqlField, value: unknown): unknown {
    const candidate = this.known.size > 0 ? field.stray?.(value) : undefined
    return candidate !== undefined && this.known.get(keyOf(field, candidate)) ? candidate : undefined
  }

  admit(field: SqlField, candidate: unknown): void {
    this.known.set(keyOf(field, candidate), true)
  }
}

const byDescription = new WeakMap<Description, Strays>()

export function straysOf(description: Description): Strays {
  if (!byDescription.has(description)) byDescription.set(description, new Strays())
  return byDescription.get(description)!
}
