// Reading and setting keys in records that may be an app's own objects, for relations of any kind.
import { isIndex, isObjectId, type Row } from './objects.js'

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
