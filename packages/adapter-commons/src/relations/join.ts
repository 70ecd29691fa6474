import type { Row } from '../objects.js'
import type { Untyped } from '../untyped.js'

/**
 * The condition that a record has a related one. An adapter that has agreed to a join gets it as the operand of a
 * `native` condition named `$related`, on the field `keyHere`.
 *
 * @example
 * ```ts
 * const tableOf = ({ service, params }: Join) => service.getOptions(params).name
 * ```
 */
export interface Join {
  /** The related service. */
  readonly service: Untyped
  /** The params for that service. Their query has what the related record must meet, with any further joins in it. */
  readonly params: Row & { readonly query: Row }
  readonly keyHere: string
  readonly keyThere: string
}

/**
 * The joins of one call.
 *
 * @example
 * ```ts
 * const statementsSaved = ({ filters, sorts }: Joins) => filters.length + sorts.length
 * ```
 */
export interface Joins {
  /** Those in the conditions, at any depth. One that is inside another comes before it. */
  readonly filters: readonly Join[]
  /** For each name in `$sort` that is a related record's: the way to that record, and its field. */
  readonly sorts: readonly { readonly name: string; readonly path: readonly Join[]; readonly field: string }[]
}

/** The key of the params under which the joins travel. */
export const JOINS: unique symbol = Symbol.for('rachis/joins')

// It makes a join no plain object, so no client can send one, and nothing that copies a query looks inside.
const TAG = 'RachisJoin'

class TaggedJoin {
  get [Symbol.toStringTag](): string {
    return TAG
  }
}

export function makeJoin(join: Join): Join {
  return Object.assign(new TaggedJoin(), join)
}

export function isJoin(value: unknown): value is Join {
  return typeof value === 'object' && (value as TaggedJoin | null)?.[Symbol.toStringTag] === TAG
}
