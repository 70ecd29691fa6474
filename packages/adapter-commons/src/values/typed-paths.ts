import { isIndex, isRow } from '../objects.js'
import { picksMember, type Field, type Schema } from '../schema.js'

/** The typed paths inside a field's value, each with the steps that lead there from it. */
function typedBelow({ typedPaths = [] }: Schema, { key, path }: Field): [Field, string[]][] {
  const found: [Field, string[]][] = []
  for (const inner of typedPaths) {
    const steps = path.filter((step, at) => step === inner.path[at] || !picksMember(step))
    const isBelow = inner.path.length > steps.length && steps.every((step, at) => step === inner.path[at])
    if (inner.key === key && isBelow) found.push([inner, inner.path.slice(steps.length)])
  }
  return found
}

/** Converts what lies at a path inside a value, copying only the containers on the way. */
function convertAt(value: unknown, path: readonly string[], apply: (value: unknown) => unknown): unknown {
  const [key, ...rest] = path
  if (key === undefined) return apply(value)
  if (Array.isArray(value)) {
    return value.map((member: unknown, index) => {
      if (!isIndex(key)) return convertAt(member, path, apply)
      return index === Number(key) ? convertAt(member, rest, apply) : member
    })
  }
  if (!isRow(value) || !Object.hasOwn(value, key) || value[key] === undefined) return value
  return { ...value, [key]: convertAt(value[key], rest, apply) }
}

/**
 * Maps those parts of a JSON value to which the `fields` option gives a type, for an engine that stores them in
 * that type. It copies only the containers on the way to them.
 *
 * @example
 * ```ts
 * const schema = documentSchema({ 'order.price': 'decimal' })
 * mapTypedPaths(schema, schema.field('order')!, { price: '1.50' }, (inner, part) => ({ [inner.type!]: part }))
 * ```
 */
export function mapTypedPaths(
  schema: Schema,
  field: Field,
  value: unknown,
  map: (inner: Field, part: unknown) => unknown
): unknown {
  if (typeof value !== 'object') return value
  let result: unknown = value
  for (const [inner, steps] of typedBelow(schema, field))
    result = convertAt(result, steps, (part) => map(inner, part))
  return result
}
