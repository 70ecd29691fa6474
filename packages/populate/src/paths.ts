import type { Row } from '@rachis/adapter-commons'
import { isObjectId } from '@rachis/adapter-commons/internal'
import { isIndex } from '@rachis/adapter-commons/kit'

/** True for anything with fields of its own. That includes models of an ORM, whose fields may be getters. */
export function hasFields(value: unknown): value is Row {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(value instanceof Date) &&
    !ArrayBuffer.isView(value) &&
    !isObjectId(value)
  )
}

export function fieldOf(holder: Row, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(holder, name) ? undefined : holder[name]
}

/** Every value at a path, through arrays on the way and at its end. No value is left out. */
export function valuesAt(
  value: unknown,
  path: readonly string[],
  depth = 0,
  found: unknown[] = []
): unknown[] {
  const name = path[depth]
  if (Array.isArray(value) && (name === undefined || !isIndex(name))) {
    for (const member of value) valuesAt(member, path, depth, found)
  } else if (name !== undefined) {
    if (hasFields(value)) valuesAt(fieldOf(value, name), path, depth + 1, found)
  } else if (value !== null && value !== undefined) found.push(value)
  return found
}

export function setAt(record: Row, path: readonly string[], value: unknown): void {
  let holder = record
  for (const name of path.slice(0, -1))
    holder = (hasFields(fieldOf(holder, name)) ? holder[name] : (holder[name] = {})) as Row
  holder[path.at(-1)!] = value
}

/** A copy without what lies at a path, through arrays. Only the containers on the way are copied. */
export function without(value: unknown, [name, ...rest]: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((member) => without(member, [name!, ...rest]))
  if (!hasFields(value) || !(name! in value)) return value
  const copy = typeof value.toJSON === 'function' ? { ...(value.toJSON() as Row) } : { ...value }
  if (rest.length === 0) delete copy[name!]
  else copy[name!] = without(copy[name!], rest)
  return copy
}
