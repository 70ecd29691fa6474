import type { Row } from '@rachis/adapter-commons'
import { hasFields } from '@rachis/adapter-commons/internal'

export { fieldOf, hasFields, setAt, valuesAt } from '@rachis/adapter-commons/internal'

/** A copy without what lies at a path, through arrays. Only the containers on the way are copied. */
export function without(value: unknown, [name, ...rest]: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((member) => without(member, [name!, ...rest]))
  if (!hasFields(value) || !(name! in value)) return value
  const copy = typeof value.toJSON === 'function' ? { ...(value.toJSON() as Row) } : { ...value }
  if (rest.length === 0) delete copy[name!]
  else copy[name!] = without(copy[name!], rest)
  return copy
}
