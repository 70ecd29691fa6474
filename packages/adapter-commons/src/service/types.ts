import type { AdapterQuery } from '@feathersjs/adapter-commons'
import type { Id, Paginated, PaginationParams, Params } from '@feathersjs/feathers'
import type { Aggregates, AggregateSpecs } from '../aggregates/types.js'
import type { DataOptions } from '../calls/data.js'
import type { ParseOptions } from '../query/parse.js'
import type { WhitelistOptions } from '../query/whitelist.js'

/** The options of every service. */
export interface CommonOptions extends ParseOptions, WhitelistOptions, DataOptions {
  /** Allows array `create`, and `patch` and `remove` with the id `null`: all three, or those listed. */
  multi?: boolean | string[]
  /** Custom events that the service sends. */
  events?: string[]
  /** The fields besides the id by which `$after` may sort. A cursor shows their values to its holder. */
  cursorFields?: string[]
  /** For `rachis/populate`: the keys that a node of a graph may put into this service's query. */
  graphPopulate?: { whitelist?: string[] }
  /** For `rachis/sync`: `false` keeps this service's events on its own instance. */
  sync?: boolean
}

/**
 * Options as `service.options` and `getOptions` type them. For a composite key, `id` holds the array that was
 * given.
 *
 * @example
 * ```ts
 * type MyParams = AdapterParams<AdapterQuery, Partial<ResolvedOptions<CommonOptions & { table: string }>>>
 * ```
 */
export type ResolvedOptions<Options> = Omit<Options, 'id'> & { id?: string }

/** Params that only the server can set. */
export interface WriteParams {
  /** Makes `create` merge into the record with the same id, or with the same values in these unique fields. */
  upsert?: boolean | string[]
  /** With `upsert`, makes `create` replace that record instead of merging into it. */
  replace?: boolean
  /** Makes a multi write return `[]`, so that it reads nothing back and emits no event. */
  bulk?: boolean
}

export interface AdapterParams<Q = AdapterQuery, Overrides = Partial<ResolvedOptions<CommonOptions>>>
  extends Params<Q>, WriteParams {
  /** Replaces options for this call. */
  adapter?: Overrides
  paginate?: PaginationParams
  /** Makes `find` add `aggregates` to its page, over all matches of the query. */
  aggregate?: AggregateSpecs
}

export type IdPart = Id | bigint | boolean | Date | Uint8Array

/** An id. A composite one is `'1,2'`, `[1, 2]` or `{ a: 1, b: 2 }`. */
export type AdapterId = Id | bigint | readonly IdPart[] | { readonly [field: string]: IdPart }

/** The reply to a `find` with `$after`. */
export interface CursorPage<Result> {
  data: Result[]
  /** `-1` when there is no limit. */
  limit: number
  /** The `$after` of the next page. It is `null` only when the first page is empty. */
  endCursor: string | null
  hasNextPage: boolean
  /** Present under `$total: true`. */
  total?: number
}

/** Params that ask for something other than an ordinary page. */
export type PagingParams =
  | { paginate: false }
  | { aggregate: AggregateSpecs }
  | { query: { $after: string | null } | { $total: false } }

type IsAny<T> = 0 extends 1 & T ? true : false

/** The form of the reply, as far as the params' type tells. What is typed `any` tells nothing. */
type FormOf<P, Query = P[keyof P & 'query'], Paginate = P[keyof P & 'paginate']> = [IsAny<Query>, P] extends [
  false,
  { query: { $after: string | null } }
]
  ? 'cursor'
  : [IsAny<Paginate>, P] extends [false, { paginate: false }]
    ? 'array'
    : [IsAny<Query>, P] extends [false, { query: { $total: false } }]
      ? 'uncounted'
      : [IsAny<P>, P] extends [false, { aggregate: AggregateSpecs }]
        ? 'page'
        : IsAny<Query> extends false
          ? 'uncounted'
          : never

/** Leaves params that tell nothing, or whose type is still generic, to the other overloads of `find`. */
export type Typed<P> = P & (P extends unknown ? ([FormOf<P>] extends [never] ? never : unknown) : never)

type WithAggregates<P> = P extends { aggregate: infer Specs extends AggregateSpecs }
  ? { aggregates: Aggregates<Specs> }
  : unknown

/** The reply that such params ask for. It is `any` for `any`, so that a subclass need not repeat this overload. */
export type PageFor<Result, P> =
  IsAny<P> extends true
    ? P
    : {
        cursor: CursorPage<Result>
        array: Result[]
        page: Paginated<Result>
        uncounted: Omit<Paginated<Result>, 'total'>
      }[FormOf<P>] &
        WithAggregates<P>

type Paths<Value> = Readonly<Record<`${string}.${string}`, Value>>
type ByField<Data, Value> = { readonly [Name in keyof Data]?: Value } & Paths<Value>

/** Patch data with the paths and the operators that every engine knows. */
export type WithOperators<Data> = Partial<Data> &
  Paths<unknown> & {
    readonly $set?: Partial<Data> & Paths<unknown>
    readonly $inc?: ByField<Data, number | bigint | string>
    readonly $unset?: ByField<Data, unknown>
  }
