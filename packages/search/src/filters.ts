// The condition that each filter of a request stands for.
import type { Row } from '@rachis/adapter-commons'
import { asRelatedKeys, escapePattern, valuesAt } from '@rachis/adapter-commons/internal'
import { parseIso } from '@rachis/adapter-commons/kit'
import type { Collection } from './collection.js'
import type { Input } from './input.js'
import { clockAt, endsOf, zoneOf } from './periods.js'
import type { SearchFilter } from './types.js'
import { requireVisible } from './visibility.js'

/** It gives `undefined` for a filter in which nothing is chosen. */
type Maker = (
  input: Input,
  field: string,
  collection: Collection
) => Row | undefined | Promise<Row | undefined>

/** The ends that are there, under their operators. */
function within(field: string, ends: Row): Row | undefined {
  const given = Object.entries(ends).filter(([, end]) => end !== undefined)
  return given.length > 0 ? { [field]: Object.fromEntries(given) } : undefined
}

const oneOf = (input: Input, field: string, values: unknown[]): Row => ({
  [field]: { [input.flag('exclude') ? '$nin' : '$in']: values }
})

/** What a URL has made text of. Only a field without a type leaves it to the search to convert that. */
function untexted(value: unknown): unknown {
  if (value === 'true' || value === 'false') return value === 'true'
  return typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value
}

async function needsUntexting(
  collection: Collection,
  field: string,
  values: readonly unknown[]
): Promise<boolean> {
  if (values.every((value) => untexted(value) === value)) return false
  const { type = 'json' } = await collection.field(field)
  return type === 'json'
}

const facet: Maker = async (input, field, collection) => {
  const values = input.values('values')
  if (values.length === 0) return undefined
  // The option `2` may be a number or a text, and either is shown as checked.
  const others = (await needsUntexting(collection, field, values)) ? values.map(untexted) : []
  const spelt = new Set(values.map(String))
  return oneOf(input, field, [...new Set([...values, ...others.filter((value) => spelt.has(String(value)))])])
}

const numeric: Maker = async (input, field, collection) => {
  const given = [input.scalar('from'), input.scalar('to')]
  const [$gte, $lte] = (await needsUntexting(collection, field, given)) ? given.map(untexted) : given
  return within(field, { $gte, $lte })
}

/** The other service of a `subqueryFacet`: its field with the key, and its field with the options. */
export function subqueryOf(
  input: Input,
  { caller }: Collection
): { from: Collection; keyField: string; optionField: string } {
  const from = caller.collection(input.name('subqueryCollection'))
  const listed = (name: string): string => (name === from.id ? name : from.listed(name))
  return {
    from,
    keyField: listed(input.path('subqueryField', 'subqueryFieldIdPath')),
    optionField: listed(input.name('subqueryKey'))
  }
}

const subqueryFacet: Maker = async (input, field, collection) => {
  const { from, keyField, optionField } = subqueryOf(input, collection)
  const values = input.values('values')
  if (values.length === 0) return undefined
  const [records] = await Promise.all([from.having(optionField, values), requireVisible(from, optionField)])
  return oneOf(input, field, asRelatedKeys(valuesAt(records, keyField.split('.'))))
}

const dateTimeInterval: Maker = async (input, field, collection) => {
  const { calendar } = zoneOf(input)
  const name = input.text('interval')
  const named = name === undefined ? undefined : endsOf(name, calendar, Date.now())
  if (name !== undefined && !named)
    throw input.invalid(
      "takes a name such as 'Today', 'Last Two Weeks' or 'Previous Full Month' as 'interval'"
    )
  const [from, to] = named?.map((time) => new Date(time!)) ?? [input.scalar('from'), input.scalar('to')]
  if (from === undefined && to === undefined) return undefined
  const { type } = await collection.field(field)
  const operand = (end: unknown): unknown => {
    // A day has no zone, so it is compared with what the zone's clock shows.
    if (type === 'day') return end instanceof Date ? clockAt(calendar, end.getTime()) : end
    const clock = typeof end === 'string' && /^[\d-]{10}([T ][\d:.]+)?$/.test(end) ? parseIso(end) : undefined
    const instant = clock === undefined ? end : new Date(calendar.firstAt(clock))
    // A validator knows only JSON.
    return type === 'date' && instant instanceof Date ? instant.toISOString() : instant
  }
  return within(field, { $gte: operand(from), $lt: operand(to) })
}

/** A list has at least n members when it has one at the index n - 1. */
const arraySize: Maker = (input, field) => {
  const [from, to] = [input.whole('from', 0, 1e6), input.whole('to', 0, 1e6)]
  if (!from && to === undefined) return undefined
  if (to !== undefined && to < (from ?? 0)) return { [field]: { $in: [] } }
  return {
    ...(from && { [`${field}.${from - 1}`]: { $ne: null } }),
    ...(to !== undefined && { [`${field}.${to}`]: null })
  }
}

const hasValue = (input: Input, field: string): Row => ({
  [field]: input.flag('negate') ? null : { $ne: null }
})

const text: Maker = (input, field, collection) => {
  const [value, match] = [input.text('value'), input.choice('match', ['anywhere', 'start'], 'anywhere')]
  if (value === undefined) return undefined
  collection.allow('$ilike')
  return { [field]: { $ilike: `${match === 'start' ? '' : '%'}${escapePattern(value)}%` } }
}

const MAKERS: Record<SearchFilter['type'], Maker> = {
  facet,
  arrayElementPropFacet: facet,
  subqueryFacet,
  numeric,
  arraySize,
  dateTimeInterval,
  boolean: (input, field) =>
    input.flag('checked') ? { [field]: input.flag('negate') ? { $ne: true } : true } : undefined,
  fieldHasTruthyValue: (input, field) => (input.flag('checked') ? hasValue(input, field) : undefined),
  propExists: hasValue,
  text
}

/** A filter of the request. */
export interface Filter {
  readonly input: Input
  readonly type: SearchFilter['type']
  readonly field: string
  readonly condition: Row | undefined
}

export async function readFilter(collection: Collection, input: Input): Promise<Filter> {
  const type = input.choice('type', Object.keys(MAKERS) as Filter['type'][])
  if (type === 'arrayElementPropFacet') input.name('prop')
  const field = collection.listed(input.path('field', 'prop', 'idPath'))
  return { input, type, field, condition: await MAKERS[type](input, field, collection) }
}
