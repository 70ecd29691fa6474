// Which keys of a query go through a relation.
import { pastLimit, type AllLimits } from '../limits.js'
import { asList, isRow, own, type Row } from '../objects.js'
import type { Relation, Relations } from './declaration.js'

export const GROUPS: ReadonlySet<string> = new Set(['$and', '$or', '$nor'])
const QUANTIFIERS = /^\$(some|none|every)$/

export interface Reference {
  readonly name: string
  readonly relation: Relation
  /** What follows the relation's name and a dot. */
  readonly field: string | undefined
}

function hasQuantifier(condition: unknown, depth = 0): boolean {
  if (!isRow(condition) || depth > 100) return false
  return (
    Object.keys(condition).some((key) => QUANTIFIERS.test(key)) || hasQuantifier(condition.$not, depth + 1)
  )
}

/** A relation may have the name of its own key, as `author` often does. A plain condition is then on that key. */
export function referenceIn(
  relations: Relations | undefined,
  key: string,
  condition?: unknown
): Reference | undefined {
  const dot = key.indexOf('.')
  const name = dot < 0 ? key : key.slice(0, dot)
  const relation = relations && (own(relations, name) as Relation | undefined)
  if (!relation || (key === relation.keyHere && !hasQuantifier(condition))) return undefined
  return { name, relation, field: dot < 0 ? undefined : key.slice(dot + 1) }
}

/** The first name in a query's conditions or `$sort` that goes through a relation. */
export function relatedNameIn(
  query: Row,
  relations: Relations,
  limits: AllLimits,
  depth = 0
): string | undefined {
  if (depth > limits.queryDepth) throw pastLimit('queryDepth', limits)
  for (const key of Object.keys(query)) {
    const value = query[key]
    if (key[0] !== '$' && referenceIn(relations, key, value)) return key
    if (key[0] !== '$') continue
    const members = GROUPS.has(key) ? (asList(value) ?? []) : key === '$not' || key === '$sort' ? [value] : []
    for (const member of members) {
      const name = isRow(member) && relatedNameIn(member, relations, limits, depth + Number(key !== '$sort'))
      if (name) return name
    }
  }
  return undefined
}
