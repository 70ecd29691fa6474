import type { PaginationParams } from '@feathersjs/feathers'
import { invalid, quoted } from '../errors.js'
import { pastLimit, type Limits } from '../limits.js'
import { asList, isRow } from '../objects.js'
import { requireField, sameField, type Field, type Schema } from '../schema.js'
import type { Selection, SortKey } from './tree.js'

const DIRECTIONS = new Map<unknown, 1 | -1>([
  [1, 1],
  ['1', 1],
  ['asc', 1],
  [-1, -1],
  ['-1', -1],
  ['desc', -1]
])

const FLAGS = new Map<unknown, boolean>([
  [1, true],
  ['1', true],
  [true, true],
  ['true', true],
  [0, false],
  ['0', false],
  [false, false],
  ['false', false]
])

export function toDirection(value: unknown): 1 | -1 | undefined {
  return DIRECTIONS.get(typeof value === 'string' ? value.toLowerCase() : value)
}

/** The number that a value spells, or NaN. */
export function toCount(value: unknown): number {
  if (typeof value === 'string') return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : NaN
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN
}

export function parseLimit(value: unknown, paginate: PaginationParams | undefined): number | undefined {
  let limit = toCount(value)
  if (paginate && (paginate.default || paginate.max)) {
    const max = paginate.max || Infinity
    if (!(limit >= 0)) return Math.min(paginate.default || max, max)
    if (limit > max) limit = max
  } else if (value === undefined || limit === -1) return undefined
  if (Number.isSafeInteger(limit) && limit >= 0) return limit
  throw invalid('$limit takes a whole number, 0 or more')
}

export function parseSkip(value: unknown): number {
  const skip = value === undefined ? 0 : toCount(value)
  if (Number.isSafeInteger(skip) && skip >= 0) return skip
  throw invalid('$skip takes a whole number, 0 or more')
}

export function parseTotal(value: unknown): boolean | undefined {
  const total = FLAGS.get(value)
  if (total === undefined && value !== undefined) throw invalid('$total takes true or false')
  return total
}

export function parseSort(value: unknown, schema: Schema, limits: Readonly<Limits>): SortKey[] {
  if (value === undefined) return []
  if (!isRow(value)) throw invalid('$sort takes an object such as { name: 1 }')
  const names = Object.keys(value)
  if (names.length > limits.conditions) throw pastLimit('conditions', limits)
  return names.map((name) => {
    const field = requireField(schema, name)
    const direction = toDirection(value[name])
    if (!direction) throw invalid(`$sort on ${quoted(name)} takes 1, -1, 'asc' or 'desc'`, name)
    return { field, direction, implied: false }
  })
}

/** Lets ties fall to the id, in the direction of the last key, so that one index can serve the whole order. */
export function withTieBreak(sort: readonly SortKey[], idFields: readonly Field[]): SortKey[] {
  const direction = sort.at(-1)?.direction ?? 1
  const keys = [...sort]
  for (const field of idFields) {
    if (!sort.some((key) => sameField(key.field, field))) keys.push({ field, direction, implied: true })
  }
  return keys
}

function selectedNames(value: unknown): { names: readonly unknown[]; flags?: boolean[] } {
  const flags = isRow(value) ? Object.values(value).map((flag) => FLAGS.get(flag)) : [undefined]
  if (flags.includes(undefined)) return { names: asList(value) ?? [value] }
  return { names: Object.keys(value as object), flags: flags as boolean[] }
}

export function parseSelect(
  value: unknown,
  schema: Schema,
  idFields: readonly Field[],
  limits: Readonly<Limits>
): Selection | undefined {
  if (value === undefined) return undefined
  const { names, flags } = selectedNames(value)
  if (names.length > limits.conditions) throw pastLimit('conditions', limits)
  const kept: Field[] = []
  const omitted: Field[] = []
  for (const [index, name] of names.entries()) {
    // A rename would carry a field past whatever hides it by name.
    if (typeof name !== 'string' || /\sas\s|(^|\.)\*$/i.test(name)) {
      throw invalid('$select takes field names: one, a list, { name: 1 } or { name: 0 }')
    }
    const field = requireField(schema, name)
    const list = flags?.[index] === false ? omitted : kept
    if (![idFields, list].some((known) => known.some((other) => sameField(other, field)))) list.push(field)
  }
  if (kept.length > 0 && omitted.length > 0) throw invalid('$select can not both include and exclude fields')
  const keep = kept.length > 0 || !flags?.includes(false)
  return keep ? { keep, fields: [...idFields, ...kept] } : { keep, fields: omitted }
}
