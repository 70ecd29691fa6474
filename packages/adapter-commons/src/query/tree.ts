import type { Field } from '../schema.js'

export type RangeOperator = 'lt' | 'lte' | 'gt' | 'gte'

/** What a value can be, in the order in which kinds sort. */
export const KINDS = ['number', 'string', 'object', 'array', 'binary', 'objectId', 'boolean', 'date'] as const
export type Kind = (typeof KINDS)[number]

/**
 * A query's conditions. The tree holds no operand: a `slot` is an index into the query's `values`, so
 * queries that differ only in their values share one tree shape. Logic has two values, operands are
 * converted to their field's type and are never null, and lists are never empty.
 */
export type Condition =
  /** An empty `and` matches every record, an empty `or` none. They occur only as the whole tree. */
  | { readonly op: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly op: 'not'; readonly condition: Condition }
  /** The field has no value. */
  | { readonly op: 'null'; readonly field: Field }
  /** The operand of `in` is a list, of `like` and `ilike` a pattern, of `regex` a RegExp. */
  | {
      readonly op: 'eq' | RangeOperator | 'in' | 'like' | 'ilike' | 'regex' | 'size'
      readonly field: Field
      readonly slot: number
      /** For a field that may hold anything: the kind of the operand, or of all its members. */
      readonly kind?: Kind
    }
  /** Cursors use this to step across the kinds in a field that may hold anything. */
  | { readonly op: 'kind'; readonly field: Field; readonly kinds: readonly Kind[] }
  /** The fields in `condition` have the key `''`, which stands for one member of the array. */
  | { readonly op: 'elemMatch'; readonly field: Field; readonly condition: Condition }
  /** An operator that the schema claimed. */
  | { readonly op: 'native'; readonly name: string; readonly field?: Field; readonly slot: number }

export interface SortKey {
  readonly field: Field
  readonly direction: 1 | -1
  /** The caller did not ask for this key. It is part of the id, added so that the order has no ties. */
  readonly implied: boolean
}

/** The fields to return, or those to leave out. The id is always returned. */
export interface Selection {
  readonly keep: boolean
  readonly fields: readonly Field[]
}

/** Conditions with their operands. */
export interface Filter {
  readonly where: Condition
  readonly values: readonly unknown[]
}

/** One call's query: checked, typed and read-only, with the id already among the conditions. */
export interface ParsedQuery extends Filter {
  /** Empty when the order does not matter. */
  readonly sort: readonly SortKey[]
  readonly limit: number | undefined
  readonly skip: number
  readonly select: Selection | undefined
  /** Empty when records have no id, as in some views. */
  readonly idFields: readonly Field[]
  /** The top-level keys that the schema claimed as filters. */
  readonly filters: Readonly<Record<string, unknown>>
}

export const ALWAYS: Condition = { op: 'and', conditions: [] }
export const NEVER: Condition = { op: 'or', conditions: [] }

function group(
  op: 'and' | 'or',
  members: readonly Condition[],
  neutral: Condition,
  decisive: Condition
): Condition {
  const conditions: Condition[] = []
  for (const member of members) {
    if (member === decisive) return decisive
    if (member.op !== op) conditions.push(member)
    else for (const nested of member.conditions) conditions.push(nested)
  }
  return conditions.length > 1 ? { op, conditions } : (conditions[0] ?? neutral)
}

export function and(conditions: readonly Condition[]): Condition {
  return group('and', conditions, ALWAYS, NEVER)
}

export function or(conditions: readonly Condition[]): Condition {
  return group('or', conditions, NEVER, ALWAYS)
}

export function not(condition: Condition): Condition {
  if (condition === ALWAYS) return NEVER
  if (condition === NEVER) return ALWAYS
  return condition.op === 'not' ? condition.condition : { op: 'not', condition }
}

/** The conditions that must all hold. */
export function conjuncts(condition: Condition): readonly Condition[] {
  return condition.op === 'and' ? condition.conditions : [condition]
}

/** The conditions that are no groups or negations, at any depth. */
export function leavesOf(condition: Condition): Exclude<Condition, { op: 'and' | 'or' | 'not' }>[] {
  if (condition.op === 'not') return leavesOf(condition.condition)
  return 'conditions' in condition ? condition.conditions.flatMap(leavesOf) : [condition]
}
