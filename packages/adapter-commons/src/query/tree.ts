import type { Field } from '../schema.js'

/**
 * The `op` of a condition that compares by order.
 *
 * @example
 * ```ts
 * const SYMBOLS: Record<RangeOperator, string> = { lt: '<', lte: '<=', gt: '>', gte: '>=' }
 * ```
 */
export type RangeOperator = 'lt' | 'lte' | 'gt' | 'gte'

/** What a value can be, in the order in which kinds sort. */
export const KINDS = ['number', 'string', 'object', 'array', 'binary', 'objectId', 'boolean', 'date'] as const
export type Kind = (typeof KINDS)[number]

/**
 * A query's conditions. The tree holds no operand: a `slot` is an index into the query's `values`, so
 * queries that differ only in their values share one tree shape. Logic has two values, operands are
 * converted to their field's type and are never null, and lists are never empty.
 *
 * @typeParam F The fields of the schema by which the query was parsed.
 */
export type Condition<F extends Field = Field> =
  /** An empty `and` matches every record, an empty `or` none. They occur only as the whole tree. */
  | { readonly op: 'and' | 'or'; readonly conditions: readonly Condition<F>[] }
  | { readonly op: 'not'; readonly condition: Condition<F> }
  /** The field has no value. */
  | { readonly op: 'null'; readonly field: F }
  /** The operand of `in` is a list, of `like` and `ilike` a pattern, of `regex` a RegExp. */
  | {
      readonly op: 'eq' | RangeOperator | 'in' | 'like' | 'ilike' | 'regex' | 'size'
      readonly field: F
      readonly slot: number
      /** For a field that may hold anything: the kind of the operand, or of all its members. */
      readonly kind?: Kind
      /** The core made this pattern, from `$startsWith` or `$endsWith`. */
      readonly isAffix?: boolean
      /** The list has the keys of a relation. They also match the members of an array, where other operands may not. */
      readonly ofKeys?: boolean
    }
  /** Cursors use this to step across the kinds in a field that may hold anything. */
  | { readonly op: 'kind'; readonly field: F; readonly kinds: readonly Kind[] }
  /** The fields in `condition` have the key `''`, which stands for one member of the array. */
  | { readonly op: 'elemMatch'; readonly field: F; readonly condition: Condition<F> }
  /** An operator that the schema claimed. */
  | { readonly op: 'native'; readonly name: string; readonly field?: F; readonly slot: number }

export interface SortKey<F extends Field = Field> {
  readonly field: F
  readonly direction: 1 | -1
  /** The caller did not ask for this key. It is part of the id, added so that the order has no ties. */
  readonly implied: boolean
}

/** The fields to return, or those to leave out. The id is always returned. */
export interface Selection<F extends Field = Field> {
  readonly keep: boolean
  readonly fields: readonly F[]
}

/** Conditions with their operands. */
export interface Filter<F extends Field = Field> {
  readonly where: Condition<F>
  readonly values: readonly unknown[]
}

/** One call's query: checked, typed and read-only, with the id already among the conditions. */
export interface ParsedQuery<F extends Field = Field> extends Filter<F> {
  /** Empty when the order does not matter. */
  readonly sort: readonly SortKey<F>[]
  readonly limit: number | undefined
  readonly skip: number
  readonly select: Selection<F> | undefined
  /** Empty when records have no id, as in some views. */
  readonly idFields: readonly F[]
  /** The top-level keys that the schema claimed as filters. */
  readonly filters: Readonly<Record<string, unknown>>
}

/**
 * The condition that every record meets. A query without conditions has this very object as its `where`.
 *
 * @example
 * ```ts
 * const needsWhereClause = query.where !== ALWAYS
 * ```
 */
export const ALWAYS: Condition<never> = { op: 'and', conditions: [] }
/**
 * The condition that no record meets. A query such as `{ id: { $in: [] } }` has this very object as its `where`.
 *
 * @example
 * ```ts
 * const needsNoStatement = query.where === NEVER
 * ```
 */
export const NEVER: Condition<never> = { op: 'or', conditions: [] }

function group<F extends Field>(
  op: 'and' | 'or',
  members: readonly Condition<F>[],
  neutral: Condition<F>,
  decisive: Condition<F>
): Condition<F> {
  const conditions: Condition<F>[] = []
  for (const member of members) {
    if (member === decisive) return decisive
    if (member.op !== op) conditions.push(member)
    else for (const nested of member.conditions) conditions.push(nested)
  }
  return conditions.length > 1 ? { op, conditions } : (conditions[0] ?? neutral)
}

/**
 * The condition that all of these hold. It flattens nested groups, and gives {@link ALWAYS} for none.
 *
 * @example
 * ```ts
 * const withoutEqualities = and(conjuncts(query.where).filter(({ op }) => op !== 'eq'))
 * ```
 */
export function and<F extends Field>(conditions: readonly Condition<F>[]): Condition<F> {
  return group('and', conditions, ALWAYS, NEVER)
}

export function or<F extends Field>(conditions: readonly Condition<F>[]): Condition<F> {
  return group('or', conditions, NEVER, ALWAYS)
}

export function not<F extends Field>(condition: Condition<F>): Condition<F> {
  if (condition === ALWAYS) return NEVER
  if (condition === NEVER) return ALWAYS
  return condition.op === 'not' ? condition.condition : { op: 'not', condition }
}

/**
 * The conditions that must all hold, for choosing those that an index can serve. In a call by id, the first ones
 * are those of the id, one for each of its fields.
 *
 * @example
 * ```ts
 * const equalities = conjuncts(query.where).filter(({ op }) => op === 'eq')
 * ```
 */
export function conjuncts<F extends Field>(condition: Condition<F>): readonly Condition<F>[] {
  return condition.op === 'and' ? condition.conditions : [condition]
}

/**
 * The conditions that are no groups or negations, at any depth.
 *
 * @example
 * ```ts
 * const names = leavesOf(query.where).map(({ field }) => field?.name)
 * ```
 */
export function leavesOf<F extends Field>(
  condition: Condition<F>
): Exclude<Condition<F>, { op: 'and' | 'or' | 'not' }>[] {
  if (condition.op === 'not') return leavesOf(condition.condition)
  return 'conditions' in condition ? condition.conditions.flatMap(leavesOf) : [condition]
}
