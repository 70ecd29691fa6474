// The options of a facet, with their counts.
import { adapterError, type Row, type TermsBucket } from '@rachis/adapter-commons'
import { hasFields, valuesAt } from '@rachis/adapter-commons/internal'
import { quoted, tryConvert, valueComparator, valueKey } from '@rachis/adapter-commons/kit'
import type { Collection } from './collection.js'
import { subqueryOf, type Filter } from './filters.js'
import { labellerOf, type Label } from './labels.js'
import { indexBy, picked, textOf } from './lookups.js'
import type { FacetOption } from './types.js'
import { isVisible } from './visibility.js'

const DEFAULT_SIZE = 100

export function isFacet({ type }: Filter): boolean {
  return /facet$/i.test(type)
}

/** Every value of a field, for what would be wrong with only the most frequent ones. */
export async function allTerms<Bucket>(
  collection: Collection,
  conditions: readonly Row[],
  terms: string,
  stats?: string
): Promise<Bucket[]> {
  const limit = collection.buckets
  const buckets = (await collection.aggregate<Bucket[]>(conditions, { terms, limit, stats })) ?? []
  if (buckets.length < limit) return buckets
  throw adapterError(
    'limit',
    `The field ${quoted(terms)} has too many values for the limit 'buckets' of ${limit}`,
    { fields: [terms] }
  )
}

type Option = Omit<FacetOption, 'checked'>

/** The chosen values as the options have them: a decimal, say, with the digits of its column. */
async function chosenAmong(
  collection: Collection,
  { input, field: name }: Filter,
  buckets: readonly TermsBucket[]
): Promise<unknown[]> {
  const [given, texts] = [input.values('values'), new Set(buckets.map(({ value }) => textOf(value)))]
  if (given.every((value) => texts.has(textOf(value)))) return given
  const field = await collection.field(name)
  const keyOf = (value: unknown): unknown =>
    valueKey(field, value === null ? null : (tryConvert(field, value) ?? (value === '' ? null : value)))
  const known = new Map(buckets.map(({ value }) => [keyOf(value), value]))
  return given.map((value) => (known.has(keyOf(value)) ? known.get(keyOf(value)) : value))
}

/** Adds the chosen values to the most frequent ones, however rare they are, and returns their texts. */
async function addChosen(
  collection: Collection,
  conditions: readonly Row[],
  filter: Filter,
  buckets: TermsBucket[],
  isCut: boolean
): Promise<Set<string>> {
  const { field } = filter
  const listed = new Set(buckets.map(({ value }) => textOf(value)))
  const given = filter.input.values('values').map(textOf)
  if (given.every((text) => listed.has(text))) return new Set(given)
  const others = (await chosenAmong(collection, filter, buckets)).filter(
    (value) => !listed.has(textOf(value))
  )
  const within = [...conditions, { [field]: { $in: others } }]
  const rare =
    (isCut &&
      others.length > 0 &&
      (await collection.aggregate<TermsBucket[]>(within, { terms: field, limit: collection.buckets }))) ||
    []
  const chosen = new Map(
    (await chosenAmong(collection, filter, [...buckets, ...rare])).map((value) => [textOf(value), value])
  )
  const rareBy = new Map(rare.map((bucket) => [textOf(bucket.value), bucket]))
  for (const [text, value] of chosen)
    if (!listed.has(text)) buckets.push(rareBy.get(text) ?? { value, count: 0 })
  return new Set(chosen.keys())
}

async function ownOptions(
  collection: Collection,
  conditions: readonly Row[],
  filter: Filter,
  limit: number
): Promise<FacetOption[]> {
  const { input, field } = filter
  const label = labellerOf(collection, input, field)
  const counted = await collection.aggregate<TermsBucket[]>(conditions, { terms: field, limit })
  if (!counted) return []
  const buckets = [...counted]
  const chosen =
    filter.condition && (await addChosen(collection, conditions, filter, buckets, counted.length === limit))
  const labels =
    label &&
    (await label(
      conditions,
      buckets.map(({ value }) => value)
    ))
  return buckets.map(({ value, count }, at) =>
    Object.assign({ _id: value, count, value, checked: chosen?.has(textOf(value)) ?? false }, labels?.[at])
  )
}

/** Adds up the counts of the keys by what the records of those keys have in a field. */
async function subqueryOptions(
  collection: Collection,
  conditions: readonly Row[],
  { input, field }: Filter
): Promise<FacetOption[]> {
  const { from, keyField, optionField } = subqueryOf(input, collection)
  const buckets = await allTerms<TermsBucket>(collection, conditions, field)
  const keys = buckets.map(({ value }) => value).filter((key) => key !== null)
  const index = indexBy(await from.having(keyField, keys), keyField)
  const options = new Map(
    input.values('values').map((_id): [string, Option] => [textOf(_id), { _id, count: 0, value: _id }])
  )
  const include = input.names('include')
  for (const { value: key, count } of buckets) {
    const reached = new Map<string, Omit<Option, 'count'>>()
    for (const record of index.get(textOf(key)) ?? [])
      for (const _id of valuesAt(record, optionField.split('.')))
        reached.set(textOf(_id), { _id, value: include ? picked([record], include)[0] : _id })
    for (const [text, option] of reached)
      options.set(text, { ...option, count: count + (options.get(text)?.count ?? 0) })
  }
  const chosen = new Set(input.values('values').map(textOf))
  return Array.from(options, ([text, option]) => ({ ...option, checked: chosen.has(text) }))
}

function mentions({ value, lookup }: Label, wanted: string): boolean {
  const shown = lookup ?? value
  const texts = hasFields(shown)
    ? Object.values(shown).filter((member) => typeof member === 'string')
    : [textOf(shown)]
  return texts.some((text) => text.toLowerCase().includes(wanted.toLowerCase()))
}

/** @param conditions Those of the other filters. */
export async function facetOf(
  collection: Collection,
  conditions: readonly Row[],
  filter: Filter
): Promise<FacetOption[]> {
  const { input, field, type } = filter
  const size = input.whole('size', 1, collection.buckets) ?? Math.min(DEFAULT_SIZE, collection.buckets)
  const wanted = input.text('optionSearch')
  const [options, isShown] = await Promise.all([
    type === 'subqueryFacet'
      ? subqueryOptions(collection, conditions, filter)
      : ownOptions(collection, conditions, filter, wanted === undefined ? size : collection.buckets),
    isVisible(collection, field)
  ])
  if (!isShown) return []
  const compare = valueComparator()
  return options
    .filter((option) => option.checked || wanted === undefined || mentions(option, wanted))
    .sort((a, b) => Number(b.checked) - Number(a.checked) || b.count - a.count || compare(a._id, b._id))
    .slice(0, Math.max(size, input.values('values').length))
}
