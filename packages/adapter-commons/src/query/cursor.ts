import { invalid, quoted, unsupported } from '../errors.js'
import { kindOf } from '../evaluate/compare.js'
import { resolveLimits } from '../limits.js'
import { copyBytes, hasValue, isObjectId, isRow } from '../objects.js'
import { isUntyped, type Field } from '../schema.js'
import { tryConvert } from '../values/convert.js'
import { TypedOperands } from './typed-operands.js'
import {
  and,
  KINDS,
  NEVER,
  not,
  or,
  type Condition,
  type Filter,
  type ParsedQuery,
  type SortKey
} from './tree.js'

/** The sort values of the last record of a page. */
export type Position = readonly unknown[]

function signature(sort: readonly SortKey[]): string {
  return JSON.stringify(sort.map(({ field, direction }) => [field.name, direction]))
}

function toJson(field: Field, value: unknown): unknown {
  if (!hasValue(value)) return null
  if (value instanceof Date) return { date: value.getTime() }
  if (value instanceof Uint8Array) return { bytes: [...value] }
  if (isObjectId(value)) return { objectId: value.toHexString() }
  if (typeof value === 'object') throw unsupported('$after on objects and arrays', field.name)
  // A number in stored JSON may be beyond the range of a double.
  if (typeof value === 'number' && !Number.isFinite(value))
    throw unsupported(`$after on ${value}`, field.name)
  return value
}

function fromJson(field: Field, json: unknown): unknown {
  if (!isRow(json)) return Array.isArray(json) ? undefined : tryConvert(field, json)
  const { date, bytes, objectId } = json
  let value: unknown
  if (typeof date === 'number' && Math.abs(date) <= 8.64e15) value = new Date(date)
  else if (Array.isArray(bytes)) value = copyBytes(bytes.map(Number))
  else if (typeof objectId === 'string' && /^[\da-f]{24}$/.test(objectId))
    value = { toHexString: () => objectId }
  return value && tryConvert(field, value)
}

export function encodeCursor(sort: readonly SortKey[], position: Position): string {
  const values = sort.map(({ field }, index) => toJson(field, position[index]))
  const bytes = new TextEncoder().encode(JSON.stringify([signature(sort), ...values]))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function unpack(cursor: unknown): unknown[] | undefined {
  if (typeof cursor !== 'string') return undefined
  try {
    const text = atob(cursor.replaceAll('-', '+').replaceAll('_', '/'))
    const json: unknown = JSON.parse(
      new TextDecoder().decode(Uint8Array.from(text, (char) => char.charCodeAt(0)))
    )
    return Array.isArray(json) ? json : undefined
  } catch {
    return undefined
  }
}

export function decodeCursor(cursor: unknown, sort: readonly SortKey[]): Position {
  const malformed = "$after takes '' or null for the first page, then the endCursor of the last one"
  const [madeFor, ...values] = unpack(cursor) ?? []
  if (typeof madeFor !== 'string') throw invalid(malformed)
  if (madeFor !== signature(sort)) throw invalid('The $after cursor belongs to another $sort')
  if (values.length !== sort.length) throw invalid(malformed)
  const position = sort.map(({ field }, index) => fromJson(field.exact ?? field, values[index]))
  if (position.includes(undefined)) throw invalid(malformed)
  return position
}

/** A cursor shows its sort values to whoever holds it, so the service must have agreed to each field. */
export function checkCursorFields({ sort, idFields }: ParsedQuery, allowed: readonly string[] = []): void {
  if (idFields.length === 0) throw unsupported('$after on records without an id')
  for (const { field } of sort) {
    if (allowed.includes(field.name) || idFields.some(({ name }) => name === field.name)) continue
    throw invalid(
      `$after can not sort by ${quoted(field.name)}. To allow it, list it in the service's 'cursorFields' option`,
      field.name
    )
  }
}

/**
 * The records after a position, as ranges to read one after the other. Records with and without a first
 * sort value get one each, because joined by OR they would no longer be one range of an index.
 */
export function rangesAfter(query: ParsedQuery, position: Position, nullsHighest: boolean): Filter[] {
  const operands = new TypedOperands(resolveLimits(undefined), [...query.values])

  /** For one key: the records that tie with the position, and the two groups that follow it. */
  const split = ({ field: sorted, direction }: SortKey, value: unknown) => {
    const field = sorted.exact ?? sorted
    const empty: Condition = { op: 'null', field }
    const emptyLast = !sorted.required && (direction === -1) !== nullsHighest
    if (value === null)
      return { tie: empty, from: empty, beyond: NEVER, rest: emptyLast ? NEVER : not(empty) }

    const compare = (op: 'eq' | 'lt' | 'lte' | 'gt' | 'gte'): Condition => {
      const leaf = operands.leaf(op, field, value)
      if (!isUntyped(field)) return leaf
      // A comparison looks at an array's members and at no other kind, unlike a sort.
      const sameKind = and([leaf, not({ op: 'kind', field, kinds: ['array'] })])
      const rank = KINDS.indexOf(kindOf(value))
      const kinds = op === 'eq' ? [] : direction === 1 ? KINDS.slice(rank + 1) : KINDS.slice(0, rank)
      return kinds.length > 0 ? or([sameKind, { op: 'kind', field, kinds }]) : sameKind
    }
    const [from, beyond] = direction === 1 ? [compare('gte'), compare('gt')] : [compare('lte'), compare('lt')]
    return { tie: compare('eq'), from, beyond, rest: emptyLast ? empty : NEVER }
  }

  const [first, ...others] = query.sort.map((key, index) => split(key, position[index]))
  const laterKeys = others.reduceRight<Condition>(
    (later, { tie, beyond, rest }) => or([beyond, rest, and([tie, later])]),
    NEVER
  )
  const range = laterKeys === NEVER ? first!.beyond : and([first!.from, or([first!.beyond, laterKeys])])
  return [range, first!.rest]
    .filter((condition) => condition !== NEVER)
    .map((condition) => ({ where: and([query.where, condition]), values: operands.values }))
}
