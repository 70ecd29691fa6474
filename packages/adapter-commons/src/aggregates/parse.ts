import { invalid, quoted, unsupported } from '../errors.js'
import { pastLimit, type AllLimits } from '../limits.js'
import { isRow, own, type Row } from '../objects.js'
import { toCount } from '../query/paging.js'
import type { Relations } from '../relations/declaration.js'
import { referenceIn } from '../relations/names.js'
import { isUntyped, protoKey, requireField, type Field, type Schema } from '../schema.js'
import { parseDecimal } from '../values/decimal.js'
import { Calendar, WIDTHS } from './calendar.js'
import { calendarScale, numberScale } from './scales.js'
import type { Aggregate, CalendarUnit, Grouping } from './types.js'

const DEFAULT_TERMS = 10
const KEYS = {
  terms: ['terms', 'limit', 'stats'],
  histogram: ['histogram', 'interval', 'timezone', 'stats'],
  stats: ['stats']
}
const KINDS = ['terms', 'histogram', 'stats'] as const
const NUMBERS: readonly unknown[] = ['number', 'integer', 'decimal']

/** In a document, the name of a related field would be taken for a path that has no value. */
export function refuseRelatedFields(specs: unknown, relations: Relations | undefined): void {
  for (const spec of Object.values(isRow(specs) ? specs : {}).filter(isRow)) {
    for (const name of [spec.terms, spec.histogram, spec.stats])
      if (typeof name === 'string' && referenceIn(relations, name))
        throw unsupported('an aggregate through a relation', name)
  }
}

/** Marks a `terms` spec whose result is a plain list of the values, in any order. */
export const DISTINCT: unique symbol = Symbol.for('rachis/distinct')

class SpecParser {
  constructor(
    private readonly name: string,
    private readonly spec: Row,
    private readonly schema: Schema,
    private readonly limits: AllLimits
  ) {}

  grouping(): Grouping {
    const { spec } = this
    const kind = KINDS.find((key) => spec[key] !== undefined)
    if (!kind) throw this.invalid("needs 'terms', 'histogram' or 'stats'")
    const stray = Object.keys(spec).find((key) => !KEYS[kind].includes(key) && spec[key] !== undefined)
    if (stray) throw this.invalid(`can not have ${quoted(stray)} beside '${kind}'`)
    const stats = spec.stats === undefined ? undefined : this.field('stats', NUMBERS, 'numbers')
    if (kind === 'stats') return { stats, limit: 1 }
    if (kind === 'terms')
      return {
        by: { op: 'terms', field: this.field(kind) },
        stats,
        limit: this.termsLimit(),
        isDistinct: DISTINCT in spec
      }
    // An engine's steps need not start where the buckets do, so one bucket can take three.
    return { by: this.histogram(), stats, limit: 3 * this.limits.buckets + 1 }
  }

  private termsLimit(): number {
    const limit = toCount(this.spec.limit ?? Math.min(DEFAULT_TERMS, this.limits.buckets))
    if (!Number.isSafeInteger(limit) || limit < 1)
      throw this.invalid("takes a whole number, 1 or more, as its 'limit'")
    if (limit > this.limits.buckets) throw pastLimit('buckets', this.limits)
    return limit
  }

  private histogram(): Grouping['by'] {
    const { interval, timezone } = this.spec
    if (typeof interval === 'string' && own(WIDTHS, interval))
      return this.byCalendar(interval as CalendarUnit)
    const [step, width] = [parseDecimal(interval), Number(interval)]
    if (!step || !(width > 0 && width < Infinity))
      throw this.invalid(
        `takes a positive number as its 'interval', or one of: ${Object.keys(WIDTHS).join(', ')}`
      )
    if (timezone !== undefined)
      throw this.invalid("can not have a 'timezone' beside a number as its 'interval'")
    const field = this.field('histogram', NUMBERS, "numbers, as its 'interval' is a number")
    return { op: 'steps', field, isDate: false, origin: 0, width, scale: numberScale(field, step) }
  }

  private byCalendar(unit: CalendarUnit): Grouping['by'] {
    const field = this.field(
      'histogram',
      unit === 'hour' ? ['date'] : ['date', 'day'],
      `dates for the interval '${unit}'`
    )
    const zoned = Calendar.in(this.spec.timezone ?? 'UTC')
    if (!zoned) throw this.invalid("takes an IANA zone such as 'Europe/Lisbon' as its 'timezone'")
    // A day without a time is the same in every zone.
    const calendar = field.type === 'day' ? Calendar.in('UTC')! : zoned
    const origin = calendar.startOf(Date.now(), unit)
    return {
      op: 'steps',
      field,
      isDate: true,
      origin,
      width: WIDTHS[unit],
      scale: calendarScale(field, calendar, unit)
    }
  }

  /** @param types Those that it may have, if it has one. Without them it may also be a list. */
  private field(key: string, types?: readonly unknown[], what?: string): Field {
    const name = this.spec[key]
    if (typeof name !== 'string') throw this.invalid(`takes the name of a field as its '${key}'`)
    const field = requireField(this.schema, name)
    if (types && (field.list || !(isUntyped(field) || types.includes(field.type))))
      throw this.invalid(`needs a field of ${what}, and ${quoted(name)} is not one`, name)
    return field
  }

  private invalid(problem: string, field?: string): Error {
    return invalid(`The aggregate ${quoted(this.name)} ${problem}`, field)
  }
}

export function parseAggregates(specs: unknown, schema: Schema, limits: AllLimits): Aggregate[] {
  if (!isRow(specs)) throw invalid("params.aggregate takes an object such as { genres: { terms: 'genre' } }")
  const names = Object.keys(specs)
  if (names.length > limits.aggregates) throw pastLimit('aggregates', limits)
  return names.map((name) => {
    if (name === '__proto__') throw protoKey()
    const spec = specs[name]
    const { by, stats, limit, isDistinct } = new SpecParser(
      name,
      isRow(spec) ? spec : {},
      schema,
      limits
    ).grouping()
    return { by, stats, limit, isDistinct, name, buckets: limits.buckets }
  })
}
