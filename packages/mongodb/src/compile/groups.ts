// The stages that group the matches for an aggregate.
import type { Row } from '@rachis/adapter-commons'
import type { Grouping } from '@rachis/adapter-commons/kit'
import { pathOf } from '../schema.js'
import { toBson, type MongoField } from '../values.js'

type By = NonNullable<Grouping<MongoField>['by']>

const valueOf = (field: MongoField): string => `$${pathOf(field)}`

function statsOf(field: MongoField | undefined): Row {
  if (!field) return {}
  const isNumber = { $isNumber: valueOf(field) }
  const number = { $cond: [isNumber, valueOf(field), null] }
  return {
    values: { $sum: { $cond: [isNumber, 1, 0] } },
    min: { $min: number },
    max: { $max: number },
    sum: { $sum: field.type === 'decimal' ? { $toDecimal: number } : number }
  }
}

const MERGED_STATS = {
  values: { $sum: '$values' },
  min: { $min: '$min' },
  max: { $max: '$max' },
  sum: { $sum: '$sum' }
}

/** Lists are unwound after the first grouping, so a field of single values does not pay for that. */
function byTerms(field: MongoField, { stats, limit, isDistinct }: Grouping<MongoField>): Row[] {
  // Other programs often store a reference as its text.
  const member =
    field.type === 'objectId'
      ? { $convert: { input: '$member', to: 'objectId', onError: '$member' } }
      : '$member'
  if (isDistinct) {
    const members = [{ $project: { member: '$_id' } }, { $unwind: '$member' }, { $group: { _id: member } }]
    return [{ $group: { _id: valueOf(field) } }, ...members, { $limit: limit }]
  }
  return [
    { $group: { _id: valueOf(field), count: { $sum: 1 }, ...statsOf(stats) } },
    { $addFields: { member: { $setUnion: [{ $cond: [{ $isArray: ['$_id'] }, '$_id', ['$_id']] }] } } },
    { $unwind: { path: '$member', preserveNullAndEmptyArrays: true } },
    { $group: { _id: member, count: { $sum: '$count' }, ...(stats && MERGED_STATS) } },
    { $sort: { count: -1, _id: 1 } },
    { $limit: limit }
  ]
}

/** The number of edges that are not above a value, by binary search. */
function placeAmong(value: string, edges: readonly unknown[], low = 0, high = edges.length): unknown {
  if (low === high) return low
  const middle = (low + high) >> 1
  const isBelow = { $lt: [value, { $literal: edges[middle] }] }
  return {
    $cond: [isBelow, placeAmong(value, edges, low, middle), placeAmong(value, edges, middle + 1, high)]
  }
}

function stepOf(by: Exclude<By, { op: 'terms' }>): unknown {
  const value = valueOf(by.field)
  if (by.op === 'edges')
    return placeAmong(
      value,
      by.edges.map((edge) => toBson(by.field, edge))
    )
  const distance = by.isDate
    ? {
        $subtract: [
          by.field.type === 'day' ? { $convert: { input: value, to: 'date', onError: null } } : value,
          new Date(by.origin)
        ]
      }
    : value
  return { $floor: { $divide: [distance, by.width] } }
}

export function compileGroups(grouping: Grouping<MongoField>): Row[] {
  const { by, stats, limit } = grouping
  if (!by) return [{ $group: { _id: null, count: { $sum: 1 }, ...statsOf(stats) } }]
  if (by.op === 'terms') return byTerms(by.field, grouping)
  const value = valueOf(by.field)
  const fits = by.isDate
    ? { $eq: [{ $type: value }, by.field.type === 'day' ? 'string' : 'date'] }
    : { $isNumber: value }
  return [
    { $match: { $expr: fits } },
    {
      $group: {
        _id: stepOf(by),
        count: { $sum: 1 },
        first: { $min: value },
        last: { $max: value },
        ...statsOf(stats)
      }
    },
    { $limit: limit }
  ]
}
