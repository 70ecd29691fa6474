// Aggregates as JSON facets.
import type { Row } from '@rachis/adapter-commons'
import type { Group, Grouping, Untyped } from '@rachis/adapter-commons/kit'
import type { Context } from './core.js'
import type { SolrField } from './schema.js'
import { decodeValue, encode } from './values.js'

type SolrGrouping = Grouping<SolrField>

/** Functions compute in doubles, on single numbers and dates whose name needs no quotes. */
function isComputable({ key, type, storedAs, list, expression }: SolrField): boolean {
  const isOwnType = type === storedAs || (type === 'day' && storedAs === 'date')
  return isOwnType && storedAs !== 'string' && !list && !expression && /^\w+$/.test(key)
}

function canFacet({ by, stats }: SolrGrouping): boolean {
  if (stats && !isComputable(stats)) return false
  if (by?.op !== 'terms') return !by || isComputable(by.field)
  // The terms of analysed text are its words, and those of a number in a string are not in its order.
  const { analysed, expression, type, storedAs } = by.field
  return (
    !analysed && !expression && type !== 'binary' && (type === storedAs || type === 'uuid' || type === 'day')
  )
}

function facetFor({ schema }: Context, { by, stats, limit, isDistinct }: SolrGrouping): Row {
  const facet: Row = {}
  if (stats) {
    const functions = { values: 'countvals', min: 'min', max: 'max', sum: 'sum' }
    for (const [name, applied] of Object.entries(functions)) facet[name] = `${applied}(${stats.key})`
  }
  if (!by) return { type: 'query', q: '*:*', facet }
  const { key: field } = by.field
  // Only with all terms of each shard are the top ones certain.
  if (by.op === 'terms')
    return {
      type: 'terms',
      field,
      missing: !isDistinct,
      limit: schema.core.topology.kind === 'core' ? limit : -1,
      facet
    }
  Object.assign(facet, { first: `min(${field})`, last: `max(${field})` })
  // A range facet needs its ends, so the first answer is one group that tells them.
  if (by.op === 'steps') return { type: 'query', q: `${field}:[* TO *]`, facet }
  const ends = ['*', ...by.edges.map((edge) => String(encode(by.field, edge))), '*']
  const ranges = ends.slice(1).map((end, at) => ({ range: `[${ends[at]},${end}${end === '*' ? ']' : ')'}` }))
  return { type: 'range', field, ranges, mincount: 1, facet }
}

/** A function gives a float with the digits of a double, and a record with the fewest that tell it apart. */
function shown(field: SolrField, value: unknown): unknown {
  if (value === undefined) return null
  if (field.type === 'string' && field.storedAs === 'string') return value
  if (!field.convert || typeof value !== 'number') return decodeValue(field, value)
  const candidates = Array.from({ length: 9 }, (_, at) => Number(value.toPrecision(at + 1)))
  return candidates.find((candidate) => Math.fround(candidate) === Math.fround(value))
}

function toGroup({ by, stats }: SolrGrouping, bucket: Untyped): Group {
  const isByTerms = by?.op === 'terms'
  return {
    count: bucket.count,
    value: isByTerms ? shown(by.field, bucket.val) : undefined,
    span: by && !isByTerms ? [shown(by.field, bucket.first), shown(by.field, bucket.last)] : undefined,
    stats: stats && {
      count: bucket.values ?? 0,
      min: shown(stats, bucket.min),
      max: shown(stats, bucket.max),
      sum: bucket.sum
    }
  }
}

/** True when an integer may have lost digits on its way through a function. */
function mayBeRounded({ by }: SolrGrouping, { span }: Group): boolean {
  return by?.field.type === 'integer' && span!.some((end) => !Number.isSafeInteger(Number(end)))
}

/** The `facet` of a request, with those of the groupings that Solr can answer exactly. */
export function facetsFor(context: Context, groupings: readonly SolrGrouping[]): Row {
  const facets: Row = {}
  groupings.forEach((grouping, at) => canFacet(grouping) && (facets[`g${at}`] = facetFor(context, grouping)))
  return facets
}

export function groupsIn({ facets }: Row, groupings: readonly SolrGrouping[]): (Group[] | undefined)[] {
  return groupings.map((grouping, at) => {
    if (!canFacet(grouping)) return undefined
    // Without a match, Solr leaves the facets out.
    const answer: Untyped = (facets as Row | undefined)?.[`g${at}`] ?? { count: 0 }
    const groups: Group[] = []
    for (const bucket of answer.buckets ?? [answer])
      if (bucket.count > 0) groups.push(toGroup(grouping, bucket))
    if (answer.missing?.count > 0) groups.push(toGroup(grouping, answer.missing))
    return grouping.by?.op !== 'terms' && groups.some((one) => mayBeRounded(grouping, one))
      ? undefined
      : groups
  })
}
