import { isIndex, isRow, own, type Row } from '../objects.js'
import type { Field } from '../schema.js'

function step(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return isIndex(key) ? value[Number(key)] : undefined
  return isRow(value) ? own(value, key) : undefined
}

/**
 * Returns a function that reads a field's value from a record, following its path. A step into an array must be an
 * index.
 *
 * @example
 * ```ts
 * fieldReader({ name: 'a.b', key: 'a', path: ['b'] })({ a: { b: 1 } }) // 1
 * ```
 */
export function fieldReader(field: Field): (record: Row) => unknown {
  const { key, path } = field
  // Only names that every object inherits need the slower check.
  const root = key in Object.prototype ? (record: Row) => own(record, key) : (record: Row) => record[key]
  return path.length === 0 ? root : (record) => path.reduce(step, root(record))
}

/**
 * Returns a function that tests the values at a field. A path that meets an array without an index goes
 * on into each of its objects, and one match is enough.
 */
export function fieldTester(field: Field, test: (value: unknown) => boolean): (record: Row) => boolean {
  const { path } = field
  const root = fieldReader({ ...field, path: [] })
  if (path.length === 0) return (record) => test(root(record))

  const visit = (value: unknown, depth: number): boolean => {
    const key = path[depth]
    if (key === undefined) return test(value)
    if (!Array.isArray(value) || isIndex(key)) return visit(step(value, key), depth + 1)
    const rows = value.filter(isRow)
    return rows.length === 0 ? test(undefined) : rows.some((row) => visit(own(row, key), depth + 1))
  }
  return (record) => visit(root(record), 0)
}
