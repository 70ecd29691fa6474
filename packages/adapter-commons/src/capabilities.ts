/**
 * What an engine can do, among the few things that not every engine can. A service refuses what it
 * declares `false` with a BadRequest whose reason is `unsupported`; it never gives another answer.
 */
export interface Capabilities {
  /** Several calls can share a transaction. */
  readonly transactions: boolean
  /** A multi write that fails part-way is undone. Otherwise its error lists the ids in `data.written`. */
  readonly atomicMulti: boolean
  /** Fields other than the id can be unique, and `upsert` can merge by them. */
  readonly uniqueFields: boolean
  /** The `id` option can name several fields. */
  readonly compositeIds: boolean
  /** Fields can hold JSON values, and dotted names reach into them. */
  readonly json: boolean
  /** A condition can compare a whole object or array. */
  readonly objectEquality: boolean
  /** `{ tags: 'x' }` matches an array that holds `'x'`. */
  readonly arrayContains: boolean
  /** `0` can be given as the value of a generated id. */
  readonly zeroId: boolean
  /** `''` can be an id. */
  readonly emptyId: boolean
  /** `{ upsert: true, replace: true }` inserts or replaces. Leaving it out is the same as `false`. */
  readonly replacingUpsert?: boolean
  /** `find` and `get` can filter through `relations`. This and the following are `false` when they are left out. */
  readonly relationFilters?: boolean
  /** So can a write, if the related service is in the same database. */
  readonly relationWrites?: boolean
  /** `$sort` can name a field of a related record, if its service is in the same database. */
  readonly relationSorts?: boolean
  /** `find` takes `params.aggregate`. */
  readonly aggregates?: boolean
}
