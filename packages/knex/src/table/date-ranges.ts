// Where an index of texts has the spellings of a date that its column's usual form does not account for.
import { DAY, isCompact, timeOf, UNITS, type UnitName } from './date-units.js'
import { startingWith } from './numeral-ranges.js'
import type { Asked, Extent, Forms, Range } from './types.js'

/** A list of more dates than this is looked for as the span from its first to its last. */
const MAX_SPANS = 50

/** Sorts after every text that starts with a digit. */
export const PAST_DIGITS = 'A'

export function isoAt(time: number): string {
  const text = new Date(time).toJSON() ?? ''
  return /^\d/.test(text) ? text : time < 0 ? '0' : PAST_DIGITS
}

type Span = readonly [first: number, last: number]

function spansOf(values: readonly unknown[], step: number): Span[] {
  const times = values.map(timeOf).filter((time) => !Number.isNaN(time))
  if (times.length <= MAX_SPANS) return times.map((time) => [time, time + step])
  const sorted = times.toSorted((a, b) => a - b)
  return [[sorted[0]!, sorted.at(-1)! + step]]
}

/** With any offset, a time is spelt with its own day or one beside it. `length` cuts those to their years. */
function daysAround([first, last]: Span, length = 10): Range {
  return [isoAt(first - DAY).slice(0, length), `${isoAt(last + DAY).slice(0, length)}z`]
}

/** Digits that count in a unit. An index has each number of digits in another place. */
function countsWithin([first, last]: Span, unit: UnitName): Range[] {
  const [low, high] = [first - 1, last].map((time) => Math.floor(UNITS[unit].fromTime(time))) as [
    number,
    number
  ]
  const ranges: Range[] = low < 0 ? [startingWith('-')] : []
  for (let least = 1; least <= high; least *= 10) {
    const [from, to] = [Math.max(low, least), Math.min(high, least * 10 - 1)]
    if (from <= to) ranges.push([String(from), `${to}z`])
  }
  return ranges
}

/** Digits alone that may show as one of these dates. */
export function countsNear(values: readonly unknown[], step: number, { units = [] }: Forms): Range[] {
  // Every compact form starts with the day's digits.
  const distinct = new Set<UnitName>([
    ...units.map((unit) => (isCompact(unit) ? 'digits' : unit)),
    'milliseconds'
  ])
  const ranges = spansOf(values, step).flatMap((span) =>
    [...distinct].flatMap((unit) => countsWithin(span, unit))
  )
  return ranges.length > 0 ? [startingWith('0'), ...ranges] : []
}

/** All that starts with a digit or a sign, apart from the dates of the years that the column is known to have. */
export function betweenYears({ years }: Extent): Range[] {
  const starts = ['-', ...years.map((year) => `${year}-z`)]
  return starts.map((start, at) => [start, years[at] ? `${years[at]}-` : PAST_DIGITS])
}

/** The ranges with every text that a condition by the column's usual form would judge wrongly. */
export function rangesOfDates({ equal, edges }: Asked, step: number, forms: Forms, extent: Extent): Range[] {
  const isText = typeof forms.dates !== 'string'
  const near = spansOf(isText ? [...equal, ...edges] : equal, step)
  // A day is the one that its text starts with, whatever follows.
  const days = isText && step === DAY ? [] : near.map((span) => daysAround(span))
  if (isText)
    return [...days, ...countsNear(equal, step, forms), ...(edges.length > 0 ? betweenYears(extent) : [])]
  // Within a year, the dates with dashes and those without may be apart.
  const years = spansOf(edges, step).map((span) => daysAround(span, 5))
  return [...days, ...years, ...countsNear([...equal, ...edges], step, forms)]
}

const FIRST_LIKELY_YEAR = 1900

/** The years of these texts, and the likely ones between them. */
export function yearsOf(texts: readonly string[]): string[] {
  const seen = texts.flatMap((text) => /^\d{4}(?=-)/.exec(text) ?? []).map(Number)
  const now = new Date().getUTCFullYear()
  const first = Math.min(now, ...seen.filter((year) => year >= FIRST_LIKELY_YEAR))
  const between = Array.from({ length: now + 2 - first }, (_, at) => first + at)
  const years = [...new Set([...between, ...seen])].toSorted((a, b) => a - b).slice(-300)
  return years.map((year) => String(year).padStart(4, '0'))
}
