// Turns an engine's groups into an aggregate of the reply.
import { adapterError, quoted, unsupported } from '../errors.js'
import { kindOf, valueComparator, valueKey } from '../evaluate/compare.js'
import { TopItems } from '../evaluate/top.js'
import { copyBytes } from '../objects.js'
import type { Field } from '../schema.js'
import { Totals } from './totals.js'
import type { Aggregate, Group, HistogramBucket, Scale, Stats, TermsBucket } from './types.js'

type Counted = { count: number; stats?: Stats }

function statsOf(field: Field, groups: readonly Group[]): Stats {
  const totals = new Totals(field)
  for (const { stats } of groups) totals.merge(stats!)
  return totals.result()
}

function countOf(groups: readonly Group[]): number {
  return groups.reduce((sum, { count }) => sum + count, 0)
}

function counted({ stats }: Aggregate, groups: readonly Group[]): Counted {
  return { count: countOf(groups), ...(stats && { stats: statsOf(stats, groups) }) }
}

/** An engine may give several groups for one bucket, such as one for each stored form of a value. */
function byKey<Key>(groups: readonly Group[], keyOf: (group: Group) => Key): Map<Key, Group[]> {
  const buckets = new Map<Key, Group[]>()
  for (const group of groups) {
    const key = keyOf(group)
    if (!buckets.get(key)?.push(group)) buckets.set(key, [group])
  }
  return buckets
}

/** A copy, as the memory adapter hands over the values that it stores. */
function termOf(field: Field, value: unknown): unknown {
  const kind = value === null ? undefined : kindOf(value)
  if (kind === 'object' || kind === 'array')
    throw unsupported('counting by objects, or by lists in a list', field.name)
  return kind === 'date'
    ? new Date(value as Date)
    : kind === 'binary'
      ? copyBytes(value as Uint8Array)
      : value
}

function terms(aggregate: Aggregate, field: Field, groups: readonly Group[]): TermsBucket[] {
  const compare = valueComparator(field)
  const top = new TopItems<{ value: unknown; count: number; members: Group[] }>(
    aggregate.limit,
    (a, b) => b.count - a.count || compare(a.value, b.value)
  )
  for (const members of byKey(groups, ({ value }) => valueKey(field, value ?? null)).values())
    top.add({ value: members[0]!.value ?? null, count: countOf(members), members })
  const { stats } = aggregate
  return top.finish().map(({ value: stored, count, members }) => {
    const value = termOf(field, stored)
    return stats ? { value, count, stats: statsOf(stats, members) } : { value, count }
  })
}

/** A value that is stored in several forms may come once for each, unless that would look like too many. */
function distinct({ limit }: Aggregate, field: Field, groups: readonly Group[]): unknown[] {
  const values = groups.map(({ value = null }) => (typeof value === 'object' ? termOf(field, value) : value))
  if (values.length < limit - 1) return values
  return [...new Map(values.map((value) => [valueKey(field, value), value])).values()]
}

export function pastBuckets({ name, buckets }: Aggregate): Error {
  const message = `The aggregate ${quoted(name)} is past the limit 'buckets' of ${buckets}. Use a larger interval`
  return adapterError('limit', message)
}

export function ascending(a: bigint, b: bigint): number {
  return a < b ? -1 : Number(a > b)
}

function histogram(aggregate: Aggregate, scale: Scale, groups: readonly Group[]): HistogramBucket[] {
  const buckets = byKey(groups, ({ span }) => scale.keyOf(span![0])!)
  if (buckets.size > aggregate.buckets) throw pastBuckets(aggregate)
  return [...buckets.keys()]
    .sort(ascending)
    .map((key) => ({ from: scale.startOf(key), ...counted(aggregate, buckets.get(key)!) }))
}

/** @param groups For a histogram, each lies within one bucket. */
export function resultOf(aggregate: Aggregate, groups: readonly Group[]): unknown {
  const { by, stats } = aggregate
  const filled = groups.filter(({ count }) => count > 0)
  if (by?.op === 'terms')
    return aggregate.isDistinct ? distinct(aggregate, by.field, filled) : terms(aggregate, by.field, filled)
  return by?.op === 'steps' ? histogram(aggregate, by.scale, filled) : statsOf(stats!, filled)
}
