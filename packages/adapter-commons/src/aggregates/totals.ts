import { valueComparator } from '../evaluate/compare.js'
import type { Field } from '../schema.js'
import {
  addDecimals,
  floorDecimal,
  formatDecimal,
  parseDecimal,
  plainInteger,
  type Decimal
} from '../values/decimal.js'
import type { Group, Stats } from './types.js'

/** The digits that an exact average has beyond those of the sum, if it does not end before. */
const MORE_DIGITS = 20

function divided({ digits, scale }: Decimal, count: number): Decimal {
  const [dividend, divisor] = [digits * 10n ** BigInt(MORE_DIGITS), BigInt(count)]
  const quotient = {
    digits: (2n * dividend + (digits < 0n ? -divisor : divisor)) / (2n * divisor),
    scale: scale + MORE_DIGITS
  }
  for (; quotient.scale > scale && quotient.digits % 10n === 0n; quotient.scale--) quotient.digits /= 10n
  return quotient
}

/** Sums up the numbers of a field: exactly for integers and decimals, and otherwise as doubles. */
export class Totals {
  private count = 0
  private min: unknown = null
  private max: unknown = null
  /** The sum is that of these two. */
  private double = 0
  private exact: Decimal | undefined
  private readonly compare: (a: unknown, b: unknown) => number

  constructor(private readonly field: Field) {
    this.compare = valueComparator({ ...field, type: 'decimal', compare: undefined })
  }

  add(value: number | string): void {
    this.include(1, value, value, value)
  }

  merge({ count, min, max, sum }: NonNullable<Group['stats']>): void {
    if (count > 0) this.include(count, min, max, sum)
  }

  result(): Stats {
    const { count, double, field } = this
    const [min, max] = [this.min, this.max] as [Stats['min'], Stats['max']]
    if (count === 0) return { count, min, max, sum: field.type === 'decimal' ? '0' : 0, avg: null }
    if (!this.exact) return { count, min, max, sum: double, avg: double / count }
    const exact = addDecimals(this.exact, parseDecimal(double)!)
    const [sum, avg] = [formatDecimal(exact), formatDecimal(divided(exact, count))]
    if (field.type !== 'integer' && field.type !== 'number') return { count, min, max, sum, avg }
    const { floor, whole } = floorDecimal(exact)
    return {
      count,
      min,
      max,
      sum: whole && field.type === 'integer' ? plainInteger(floor) : Number(sum),
      avg: Number(avg)
    }
  }

  private include(count: number, min: unknown, max: unknown, sum: unknown): void {
    if (this.count === 0 || this.compare(min, this.min) < 0) this.min = min
    if (this.count === 0 || this.compare(max, this.max) > 0) this.max = max
    this.count += count
    const { type } = this.field
    const fitsDouble =
      typeof sum === 'number' &&
      (type === 'integer'
        ? Number.isSafeInteger(sum) && Number.isSafeInteger(this.double + sum)
        : type !== 'decimal')
    if (fitsDouble) this.double += sum
    else this.exact = addDecimals(this.exact ?? { digits: 0n, scale: 0 }, parseDecimal(sum)!)
  }
}
