import { adapterError, type AdapterError } from './errors.js'

/** The largest input that a service accepts. Every engine copes with anything within the defaults. */
export interface Limits {
  /** Levels of `$and`, `$or`, `$nor`, `$not` and `$elemMatch`, and of objects inside an operand. */
  queryDepth: number
  /** Conditions in one query. */
  conditions: number
  /** Members of one list, such as `$in`. */
  listLength: number
  /** Characters in one `$like` pattern. */
  patternLength: number
  /** Levels of objects and arrays in data. */
  dataDepth: number
  /** Records in one array `create`. */
  batchSize: number
  /** Relations that one query goes through. */
  relations?: number
  /** Entries of `params.aggregate`. */
  aggregates?: number
  /** Buckets of one aggregate. */
  buckets?: number
}

export type AllLimits = Readonly<Required<Limits>>

export const DEFAULT_LIMITS: AllLimits = {
  queryDepth: 32,
  conditions: 2000,
  listLength: 100_000,
  patternLength: 2000,
  dataDepth: 100,
  batchSize: 100_000,
  relations: 20,
  aggregates: 50,
  buckets: 10_000
}

/** The `limits` option, with the default for each limit that it leaves out. */
export function resolveLimits(given: Partial<Limits> | undefined): AllLimits {
  if (!given) return DEFAULT_LIMITS
  const limits = { ...DEFAULT_LIMITS }
  for (const name of Object.keys(limits) as (keyof Limits)[]) limits[name] = given[name] ?? limits[name]
  return limits
}

export function pastLimit(name: keyof Limits, limits: Readonly<Limits>): AdapterError {
  return adapterError('limit', `The call is past the limit '${name}' of ${limits[name]}`)
}
