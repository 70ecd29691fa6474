import type { Row } from '@rachis/adapter-commons'
import { invalid, isRow } from '@rachis/adapter-commons/kit'
import type { ParsedQuery } from '../parsed.js'
import { nearPath } from './filter.js'
import { compileProjection, compileSort } from './shape.js'

const MUST_LEAD = [
  '$geoNear',
  '$search',
  '$searchMeta',
  '$vectorSearch',
  '$collStats',
  '$indexStats',
  '$rankFusion'
]
const DISTANCE = 'rachis_distance'

/** An app's stages, around the place of the query's own. */
export interface Pipeline {
  readonly before: readonly Row[]
  readonly after: readonly Row[]
}

function mustLead(stage: Row | undefined): boolean {
  if (!stage) return false
  return MUST_LEAD.some((name) => name in stage) || (isRow(stage.$match) && '$text' in stage.$match)
}

export function splitPipeline(stages: unknown): Pipeline {
  if (!Array.isArray(stages) || !stages.every(isRow)) throw invalid('params.pipeline takes a list of stages')
  const marker = stages.findIndex((stage) => '$feathers' in stage)
  const before = stages.slice(0, Math.max(marker, 0))
  const after = stages.slice(marker + 1)
  return before.length === 0 && mustLead(after[0])
    ? { before: after.slice(0, 1), after: after.slice(1) }
    : { before, after }
}

/** Takes from a filter what works only at the start of a pipeline: `$text`, and `$near` as a `$geoNear`. */
function leadingStages({ $text, ...filter }: Row): [Row[], Row] {
  if ($text !== undefined) return [[{ $match: { $text } }], filter]
  const key = nearPath(filter)
  if (key === undefined) return [[], filter]
  const { [key]: operators, ...others } = filter
  const { $near, $nearSphere, $minDistance, $maxDistance, ...rest } = operators as Row
  const near = ($near ?? $nearSphere) as Row
  const $geoNear = {
    key,
    near: near.$geometry ?? near,
    spherical: $nearSphere !== undefined,
    minDistance: near.$minDistance ?? $minDistance,
    maxDistance: near.$maxDistance ?? $maxDistance,
    distanceField: DISTANCE
  }
  return [
    [{ $geoNear }, { $unset: DISTANCE }],
    Object.keys(rest).length > 0 ? { ...others, [key]: rest } : others
  ]
}

export function compilePipeline({ before, after }: Pipeline, filter: Row, query: ParsedQuery): Row[] {
  const { sort, skip, limit, select } = query
  const [leading, $match] = leadingStages(filter)
  // Distance, relevance or the app's own $sort is the order, unless the query asks for another.
  const isOrdered =
    nearPath(filter) !== undefined ||
    before.some((stage) => '$sort' in stage || MUST_LEAD.some((name) => name in stage))
  const sorts = sort.length > 0 && !(isOrdered && sort[0]!.implied)
  const $project = compileProjection(select)
  return [
    ...leading,
    ...before,
    { $match },
    ...(sorts ? [{ $sort: compileSort(sort) }] : []),
    ...(skip > 0 ? [{ $skip: skip }] : []),
    ...(limit === undefined ? [] : [limit > 0 ? { $limit: limit } : { $match: { $expr: false } }]),
    ...($project ? [{ $project }] : []),
    ...after
  ]
}
