import type { Field, Row } from '@rachis/adapter-commons'
import { isIndex } from '@rachis/adapter-commons/kit'
import type { Selection, SortKey } from '../parsed.js'
import { pathOf } from '../schema.js'

/** A Map, because an object would move keys of digits to the front. */
export function compileSort(sort: readonly SortKey[]): Map<string, 1 | -1> {
  return new Map(sort.map(({ field, direction }) => [pathOf(field), direction]))
}

/** @param alsoNeeded Fields that the adapter reads for itself, and removes afterwards. */
export function compileProjection(
  select: Selection | undefined,
  alsoNeeded: readonly Field[] = []
): Row | undefined {
  if (!select) return undefined
  // A projection takes no index into an array.
  const needed = alsoNeeded.map((field) => (field.path.some(isIndex) ? field.key : pathOf(field)))
  const contains = (outer: string, inner: string): boolean => inner.startsWith(`${outer}.`)
  const named = select.fields.map(pathOf)
  const paths = select.keep
    ? [...named, ...needed]
    : named.filter(
        (path) => !needed.some((other) => other === path || contains(path, other) || contains(other, path))
      )
  // MongoDB refuses a path beside its own prefix.
  const outermost = paths.filter((path) => !paths.some((other) => contains(other, path)))
  return outermost.length > 0
    ? Object.fromEntries(outermost.map((path) => [path, select.keep ? 1 : 0]))
    : undefined
}
