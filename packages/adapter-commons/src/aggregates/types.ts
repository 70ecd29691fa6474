import type { Field } from '../schema.js'

export type CalendarUnit = 'hour' | 'day' | 'week' | 'month' | 'year'

/** One entry of `params.aggregate`. With `stats` beside `terms` or `histogram`, each bucket gets those. */
export type AggregateSpec =
  | { terms: string; limit?: number; stats?: string }
  | { histogram: string; interval: number | CalendarUnit | (string & {}); timezone?: string; stats?: string }
  | { stats: string }

export type AggregateSpecs = Readonly<Record<string, AggregateSpec>>

/** Figures of the records that have a number in a field. Decimals, and integers that a number cannot hold, are text. */
export interface Stats {
  count: number
  min: number | string | null
  max: number | string | null
  sum: number | string
  avg: number | string | null
}

/** The records with one value. `null` stands for those without any. */
export interface TermsBucket {
  value: unknown
  count: number
}

/** The records in one interval. */
export interface HistogramBucket {
  from: number | string | Date
  count: number
}

type WithStats<Spec> = Spec extends { stats: string } ? { stats: Stats } : { stats?: Stats }

type ResultOf<Spec> = Spec extends { terms: string }
  ? (TermsBucket & WithStats<Spec>)[]
  : Spec extends { histogram: string }
    ? (HistogramBucket & WithStats<Spec>)[]
    : Stats

/** The `aggregates` of a page, for these specs. */
export type Aggregates<Specs extends AggregateSpecs = AggregateSpecs> = {
  -readonly [Name in keyof Specs]: ResultOf<Specs[Name]>
}

/** The buckets of a histogram, each under a key. The keys are in the order of the buckets. */
export interface Scale {
  /** It gives `undefined` for a value of another kind, which is in no bucket. */
  keyOf(value: unknown): bigint | undefined
  /** The start of a bucket, as the reply shows it. */
  startOf(key: bigint): HistogramBucket['from']
  /** The least value that the field can hold in a bucket. */
  edgeOf(key: bigint): unknown
  /** The keys between two others, or about `most` of them at even distances. */
  between(first: bigint, last: bigint, most: number): bigint[]
}

/**
 * How an engine is to group the matches of a query.
 *
 * A histogram needs no calendar and no exact arithmetic of the engine. It groups by `steps`, roughly or even all in
 * one, and reports each group's least and greatest value. If a group straddles buckets, the core asks again by `edges`.
 *
 * @example
 * ```ts
 * const toSql = ({ by }: Grouping) => (by?.op === 'terms' ? `group by ${by.field.key}` : '')
 * ```
 */
export interface Grouping<F extends Field = Field> {
  /** Without it, all matches are one group. */
  readonly by?:
    /** By value, with the largest groups first, and then by value. A list counts once for each distinct member. */
    | { readonly op: 'terms'; readonly field: F }
    /** By `floor((value - origin) / width)`, with dates as milliseconds. Records without a value are left out. */
    | {
        readonly op: 'steps'
        readonly field: F
        readonly isDate: boolean
        readonly origin: number
        readonly width: number
        readonly scale: Scale
      }
    /** By the last of these ascending values that is not above the record's. Lower values are a group too. */
    | {
        readonly op: 'edges'
        readonly field: F
        readonly isDate: boolean
        readonly edges: readonly unknown[]
      }
    | undefined
  /** The field whose numbers each group sums up. */
  readonly stats?: F | undefined
  /** Under `terms`, only the values are needed. An engine may then give them in any order, each with a count of 1. */
  readonly isDistinct?: boolean | undefined
  /** The most groups that are needed. */
  readonly limit: number
}

/**
 * Some matches, as an engine has counted them. Values are as records show them.
 *
 * @example
 * ```ts
 * const dramas: Group = { value: 'drama', count: 2, stats: { count: 2, min: 90, max: 120, sum: 210 } }
 * ```
 */
export interface Group {
  readonly count: number
  /** Under `terms`, the value, or `null` for none. */
  readonly value?: unknown
  /** Under `steps` and `edges`, the least and the greatest value. */
  readonly span?: readonly [unknown, unknown] | undefined
  readonly stats?:
    | { readonly count: number; readonly min: unknown; readonly max: unknown; readonly sum: unknown }
    | undefined
}

/** One parsed entry of `params.aggregate`. */
export interface Aggregate<F extends Field = Field> extends Grouping<F> {
  readonly name: string
  /** The limit `buckets`. */
  readonly buckets: number
}
