import { holdsNumerals, valueKey } from '../evaluate/compare.js'
import { fieldReader, fieldTester } from '../evaluate/paths.js'
import type { Row } from '../objects.js'
import { isUntyped, type Field } from '../schema.js'
import { parseDecimal } from '../values/decimal.js'
import { Totals } from './totals.js'
import type { Group, Grouping } from './types.js'

interface Bucket {
  count: number
  readonly value: unknown
  readonly totals: Totals | undefined
}

function isNumberIn(field: Field, value: unknown): value is number | string {
  return typeof value === 'string'
    ? holdsNumerals(field) && parseDecimal(value) !== undefined
    : Number.isFinite(value)
}

/**
 * Groups records one at a time, for an engine that cannot do it itself. It keeps no record.
 *
 * @example
 * ```ts
 * const tally = new Tally({ by: { op: 'terms', field }, limit: 10 })
 * for (const row of rows) tally.add(row)
 * const groups = tally.groups()
 * ```
 */
export class Tally {
  /** Counts a record. */
  readonly add: (record: Row) => void
  private readonly buckets = new Map<unknown, Bucket>()
  private readonly readNumber: ((record: Row) => unknown) | undefined

  constructor(private readonly grouping: Grouping) {
    const { by, stats } = grouping
    this.readNumber = stats && fieldReader(stats)
    if (by?.op === 'edges') throw new Error('A tally is exact by steps, so it is never asked for edges')
    if (!by) this.add = (record) => this.count(record, null, null)
    else this.add = by.op === 'terms' ? this.byTerms(by.field) : this.bySteps(by)
  }

  /** The groups so far, in no particular order. */
  groups(): Group[] {
    const isHistogram = this.grouping.by?.op === 'steps'
    return Array.from(this.buckets.values(), ({ count, value, totals }) => ({
      count,
      value,
      span: isHistogram ? [value, value] : undefined,
      stats: totals?.result()
    }))
  }

  private byTerms(field: Field): (record: Row) => void {
    const members = new Map<unknown, unknown>()
    const note = (member: unknown): void => void members.set(valueKey(field, member ?? null), member ?? null)
    const visit = fieldTester(field, (value) => {
      if (Array.isArray(value)) value.forEach(note)
      else if (value !== undefined) note(value)
      return false
    })
    const read = fieldReader(field)
    return (record) => {
      const value = read(record)
      if (value !== undefined && !Array.isArray(value))
        return this.count(record, valueKey(field, value), value)
      members.clear()
      visit(record)
      if (members.size === 0) note(null)
      for (const [key, member] of members) this.count(record, key, member)
    }
  }

  private bySteps({ field, isDate, scale }: Extract<Grouping['by'], { op: 'steps' }>): (record: Row) => void {
    const read = fieldReader(field)
    return (record) => {
      const value = read(record)
      const fits = isDate ? value instanceof Date || !isUntyped(field) : isNumberIn(field, value)
      const key = fits ? scale.keyOf(value) : undefined
      // With that many, the core refuses the histogram anyway.
      if (key !== undefined && this.buckets.size < this.grouping.limit) this.count(record, key, value)
    }
  }

  private count(record: Row, key: unknown, value: unknown): void {
    const { stats } = this.grouping
    let bucket = this.buckets.get(key)
    if (!bucket) this.buckets.set(key, (bucket = { count: 0, value, totals: stats && new Totals(stats) }))
    bucket.count++
    const number = this.readNumber?.(record)
    if (stats && isNumberIn(stats, number)) bucket.totals!.add(number)
  }
}
