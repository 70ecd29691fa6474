// SQLite has no date type. Knex writes milliseconds, `CURRENT_TIMESTAMP` writes text, and its own functions
// also know seconds and Julian days. One column may hold several of these forms. Every number sorts before every
// text, so each form is one range of an index.
import { bind, join, sql, type Getter, type Sql } from '../compile/sql.js'
import type { Codec, Forms, SqlField, TextForm } from '../table/types.js'
import { decodeDate, decodeDay } from '../table/values.js'
import { offsetOf } from './clocks.js'
import type { SortedPart, Subject } from './dialect.js'

const DAY = 86_400_000
const JULIAN_EPOCH = 2_440_587.5
/** The years 1 to 9999. */
const JULIAN_DAYS = [1_721_425.5, 5_373_484.5] as const
const SECONDS = [-62_135_596_800, 253_402_300_800] as const

const within = ([low, high]: readonly [number, number], value: number): boolean =>
  value >= low && value < high
export const isJulian = (value: number): boolean => within(JULIAN_DAYS, value)
export const isSeconds = (value: number): boolean => within(SECONDS, value)

/** As seconds these are the years 1979 to 2037. As milliseconds they are three weeks of January 1970. */
export function looksLikeSeconds(value: number): boolean {
  return value >= 3e8 && value < 2 ** 31 && value % DAY !== 0
}

function spell(date: Date, { separator, digits, omitsZeros, zone }: TextForm): string {
  const offset = /\d/.test(zone) ? offsetOf(zone.trim()) : 0
  const [day, time] = new Date(date.getTime() + offset).toISOString().slice(0, -1).split('T') as [
    string,
    string
  ]
  // The form is stretched where it would cut the value.
  const needed = !time.endsWith('.000') ? 3 : time.endsWith(':00.000') ? -1 : 0
  if (separator === undefined && time === '00:00:00.000') return day
  const places = Math.max(separator === undefined || (omitsZeros && needed < 3) ? 0 : digits, needed)
  return `${day}${separator ?? ' '}${places > 0 ? time.padEnd(9 + places, '0') : time.slice(0, places < 0 ? 5 : 8)}${zone}`
}

export const ISO_TEXT: TextForm = { separator: 'T', digits: 3, zone: 'Z' }
export const PLAIN_TEXT: TextForm = { separator: ' ', digits: 0, zone: '' }

/** Returns the function that writes a Date in a column's form. */
export function dateWriter(
  { dates = 'milliseconds', seconds, julian }: Forms,
  isSampled: boolean
): (date: Date) => unknown {
  if (typeof dates === 'object') return (date) => spell(date, dates)
  if (dates === 'seconds') return (date) => date.getTime() / 1000
  if (dates === 'julian') return (date) => date.getTime() / DAY + JULIAN_EPOCH
  // A number that could be taken for another unit is written as text, which cannot.
  const isAmbiguous = (time: number): boolean =>
    Boolean(
      (seconds && isSeconds(time)) || (julian && isJulian(time)) || (isSampled && looksLikeSeconds(time))
    )
  return (date) => (isAmbiguous(date.getTime()) ? date.toISOString() : date.getTime())
}

export function dateReader({ type, column }: SqlField, { seconds, julian }: Forms): Codec {
  const decode = type === 'date' ? decodeDate : decodeDay
  return (stored) => {
    let value = typeof stored === 'bigint' ? Number(stored) : stored
    if (typeof value !== 'number') {
      const shown = decode(value)
      if (shown === stored && !(type === 'day' && /^\d{4}-\d\d-\d\d$/.test(String(shown))))
        column!.regular = false
      return shown
    }
    if (julian && isJulian(value)) value = Math.round((value - JULIAN_EPOCH) * DAY)
    else if (seconds && isSeconds(value)) value = Math.round(value * 1000)
    else if (seconds || julian) column!.regular = false
    return decode(value)
  }
}

/** A unit in which a column's numbers may count. */
interface Unit {
  readonly range?: readonly [number, number]
  toMilliseconds(ref: string): string
  fromMilliseconds(time: number): number
}

const UNITS = {
  julian: {
    range: JULIAN_DAYS,
    toMilliseconds: (ref) => `(${ref} - ${JULIAN_EPOCH}) * ${DAY}`,
    fromMilliseconds: (time) => time / DAY + JULIAN_EPOCH
  },
  seconds: {
    range: SECONDS,
    toMilliseconds: (ref) => `${ref} * 1000.0`,
    fromMilliseconds: (time) => time / 1000
  },
  milliseconds: { toMilliseconds: (ref) => ref, fromMilliseconds: (time) => time }
} satisfies Record<string, Unit>

function unitsOf({ julian, seconds }: Forms): Unit[] {
  return [...(julian ? [UNITS.julian] : []), ...(seconds ? [UNITS.seconds] : []), UNITS.milliseconds]
}

/** @param whole Rounds to milliseconds, as a record does. */
function numberAsTime({ ref, forms }: SqlField, whole: boolean): string {
  const last = whole ? `cast(${ref} as integer)` : ref
  const others = unitsOf(forms!).flatMap(({ range, toMilliseconds }) =>
    range
      ? [
          `when ${ref} >= ${range[0]} and ${ref} < ${range[1]} then ${whole ? 'round' : ''}(${toMilliseconds(ref)})`
        ]
      : []
  )
  return others.length > 0 ? `case ${others.join(' ')} else ${last} end` : last
}

const STARTS_WITH_DAY = "glob '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*'"

/** SQLite would round the digits after the milliseconds, and it knows only some of the ways to spell an offset. */
function anyIsoAsTime(ref: string): string {
  const zone = `ltrim(substr(${ref}, 17), ':.,0123456789')`
  const clock = `upper(replace(substr(${ref}, 1, min(23, length(${ref}) - length(${zone}))), ',', '.'))`
  const digits = `replace(ltrim(${zone}, ' +-'), ':', '')`
  const offset = `case when upper(${zone}) in ('', 'Z') then 0
    when substr(${digits} || '00', 1, 4) glob '[0-2][0-9][0-5][0-9]' and length(${digits}) in (2, 4)
    then (substr(${digits}, 1, 2) * 60 + substr(${digits}, 3)) * iif(instr(${zone}, '-'), -60000, 60000) end`
  return `round((julianday(${clock}) - ${JULIAN_EPOCH}) * ${DAY}) - ${offset}`
}

function textAsTime(ref: string): string {
  const usual = `case when length(${ref}) <= 19 or substr(${ref}, 24) = 'Z' then round((julianday(${ref}) - ${JULIAN_EPOCH}) * ${DAY}) end`
  // SQLite would carry 30 February over into March.
  const overflows = `substr(${ref}, 9, 2) between '29' and '31' and date(substr(${ref}, 1, 10), '+0 days') <> substr(${ref}, 1, 10)`
  return `case when ${overflows} then null
    when ${ref} ${STARTS_WITH_DAY} then coalesce(${usual}, ${anyIsoAsTime(ref)})
    when ${ref} glob '*[0-9]' and ltrim(${ref}, '-') not glob '*[^0-9.]*' then cast(${ref} as integer) end`
}

/** The column in one form: milliseconds for an instant, `YYYY-MM-DD` for a day, and NULL for what is neither. */
export function normalised(field: SqlField, whole = true): string {
  const [{ ref }, isDay] = [field, field.type === 'day']
  const number = numberAsTime(field, whole || isDay)
  const [fromText, fromNumber] = isDay
    ? [
        `case when ${ref} ${STARTS_WITH_DAY} then substr(${ref}, 1, 10)
          when ${ref} = '0' or length(ltrim(${ref}, '-')) between 9 and 15 and ltrim(${ref}, '-') not glob '*[^0-9]*'
          then date(${ref} / 1000.0, 'unixepoch') end`,
        `date(${number} / 1000.0, 'unixepoch')`
      ]
    : [textAsTime(ref), number]
  return `case typeof(${ref}) when 'text' then ${fromText} when 'blob' then null else ${fromNumber} end`
}

/** The start of the last day that is spelt before a text, found by halving the years 1 to 9999. */
function dayBefore(ref: string): string {
  const [first, last] = JULIAN_DAYS.map(Math.ceil)
  const [middle, isBefore] = ['(low + high) / 2', `date((low + high) / 2) <= ${ref}`]
  return `(with recursive days (low, high) as (select ${first}, ${last} union all
    select iif(${isBefore}, ${middle}, low), iif(${isBefore}, high, ${middle}) from days where high - low > 1)
    select (max(low) - 0.5 - ${JULIAN_EPOCH}) * ${DAY} from days)`
}

/**
 * What the column sorts by. A value that is no date sorts as it is stored. Text such as `2021-13-45` lies among
 * the dates of an index, where no sample is sure to see it, so it sorts among them too.
 */
export function sortKey(field: SqlField): string {
  const { ref, type } = field
  const amongDates = `case when ${ref} between '0001-01-01' and '9999-12-31' then ${dayBefore(ref)} end, `
  return `coalesce(${normalised(field, false)}, ${type === 'date' ? amongDates : ''}${ref})`
}

function timeOf(value: unknown): number {
  return typeof value === 'string' ? Date.parse(value) : Number(value)
}

function dayText(time: number): string {
  const text = new Date(time).toJSON() ?? (time < 0 ? '-' : '+')
  return text[0] === '+' ? 'a' : text.slice(0, 10)
}

/** Adds to a test on the normalised column the ranges, of each form, in which an index finds its matches. */
export function withinRanges(
  { field, form }: Pick<Subject, 'field' | 'form'>,
  test: Sql,
  low?: Getter,
  high?: Getter
): Sql {
  const { ref, column, forms } = field
  // In a text column a number is text too.
  if (!column!.indexed || (column!.type === 'string' && !column!.regular)) return test
  // A day's numbers reach to its end, and any number may have a fraction.
  const bound = (get: Getter, margin: number, unit: Unit): Sql =>
    bind((args) => unit.fromMilliseconds(timeOf(get(args)) + margin))
  const numbers = unitsOf(forms!).map(
    (unit) =>
      sql`(${low ? sql`${ref} >= ${bound(low, -1, unit)} and ` : ''}${high ? sql`${ref} <= ${bound(high, field.type === 'date' ? 1 : DAY, unit)}` : `${ref} < ''`})`
  )
  // Text may carry an offset, so its order is right only to within a day.
  const texts = sql`(${ref} >= ${low ? bind((args) => dayText(timeOf(low(args)) - DAY)) : "''"}${
    high ? sql` and ${ref} < ${bind((args) => dayText(timeOf(high(args)) + 2 * DAY))}` : ''
  })`
  // The numbers of a regular column have one unit.
  const ranges = form === 'number' ? [numbers[0]!] : form === 'text' ? [texts] : [...numbers, texts]
  return sql`((${join(ranges, ' or ')}) and ${test})`
}

export function dateParts(field: SqlField, direction: 1 | -1, from: string): SortedPart[] {
  const { ref } = field
  const textsNearThePage = (conditions: Sql | string, size: Sql): Sql => {
    const [order, margin] = direction === 1 ? ['asc', '+3 days'] : ['desc', '-3 days']
    const day =
      direction === 1 ? `substr(${ref}, 1, 10)` : `min(substr(${ref}, 1, 10), substr(${ref}, 1, 8) || '28')`
    const edge = sql`(select case when ${ref} ${STARTS_WITH_DAY} then date(${day}, '${margin}') end from ${from} where ${conditions} and ${ref} >= ''
      order by ${ref} ${order} limit 1 offset ${size})`
    const window =
      direction === 1 ? sql`${ref} < coalesce(${edge}, x'')` : sql`${ref} >= coalesce(${edge}, '')`
    return sql`${window} and ${conditions} and ${ref} >= ''`
  }
  return [
    { where: (conditions) => sql`${conditions} and ${ref} is null`, order: undefined },
    {
      form: 'number',
      where: (conditions) => sql`${conditions} and ${ref} < ''`,
      order: field.type === 'date' ? ref : sortKey(field)
    },
    { form: 'text', where: textsNearThePage, order: sortKey(field) }
  ]
}
