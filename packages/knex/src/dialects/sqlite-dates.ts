// SQLite has no date type. Knex writes milliseconds, `CURRENT_TIMESTAMP` writes text, and its own functions
// also know seconds and Julian days. One column may hold several of these forms. Every number sorts before every
// text, so each form is one range of an index.
import { bind, join, sql, type Getter, type Sql } from '../compile/sql.js'
import { betweenYears, countsNear } from '../table/date-ranges.js'
import {
  DAY,
  isCount,
  isInUnit,
  JULIAN_EPOCH,
  looksLikeSeconds,
  meansNoDate,
  timeOf,
  unitOf,
  UNITS,
  unitToWrite,
  type UnitName
} from '../table/date-units.js'
import { readCount, spell } from '../table/forms.js'
import type { Codec, Forms, SqlField } from '../table/types.js'
import { decodeDate, decodeDay } from '../table/values.js'
import type { SortedPart, Subject } from './dialect.js'

/** Returns the function that writes a Date in a column's form. */
export function dateWriter(
  { dates = 'milliseconds', units }: Forms,
  isSampled: boolean,
  isText: boolean
): (date: Date) => unknown {
  if (typeof dates === 'object') return (date) => spell(date, dates)
  // A number that could be taken for another unit is written as text, which cannot.
  const isAmbiguous = (number: number, unit: UnitName): boolean =>
    unitOf(number, units) !== unit || (unit === 'milliseconds' && isSampled && looksLikeSeconds(number))
  return (date) => {
    const unit = unitToWrite(dates, date.getTime())
    const number = UNITS[unit].fromTime(date.getTime())
    if (isAmbiguous(number, unit)) return date.toISOString()
    return isText ? String(number) : number
  }
}

export function dateReader({ type, column }: SqlField, forms: Forms): Codec {
  const { units = [] } = forms
  const decode = type === 'date' ? decodeDate : decodeDay
  return (stored) => {
    const value = typeof stored === 'bigint' ? Number(stored) : stored
    if (typeof value !== 'number') {
      const shown = isCount(value) ? readCount(value, forms, decode) : decode(value)
      if (shown === stored && !(type === 'day' && /^\d{4}-\d\d-\d\d$/.test(String(shown))))
        column!.regular = false
      return shown
    }
    if (units.length === 0) return decode(value)
    const unit = unitOf(value, units)
    if (unit === 'milliseconds') column!.regular = false
    if (meansNoDate(value, forms.dates)) return value
    const time = UNITS[unit].toTime(value)
    return time === undefined ? stored : decode(time)
  }
}

/** `Unit.toTime` in SQL. With `whole` it rounds as that does. */
const TO_TIME: Record<UnitName, (ref: string, whole: boolean) => string> = {
  julian: (ref, whole) => `${whole ? 'round' : ''}((${ref} - ${JULIAN_EPOCH}) * ${DAY})`,
  digits(ref) {
    const day = `printf('%04d-%02d-%02d', ${ref} / 10000, ${ref} / 100 % 100, ${ref} % 100)`
    // SQLite would carry 30 February over into March.
    return `case when date(${day}, '+0 days') = ${day} then unixepoch(${day}) * 1000 end`
  },
  minutes: (ref, whole) => TO_TIME.clock(`(${ref} * 100)`, whole),
  clock: (ref) =>
    `unixepoch(printf('%04d-%02d-%02d %02d:%02d:%02d', ${ref} / 10000000000, ${[1e8, 1e6, 1e4, 100, 1].map((place) => `${ref} / ${place} % 100`).join(', ')})) * 1000`,
  seconds: (ref, whole) => `${whole ? 'round' : ''}(${ref} * 1000.0)`,
  microseconds: (ref, whole) => (whole ? `cast(${ref} as integer) / 1000` : `${ref} / 1000.0`),
  milliseconds: (ref, whole) => (whole ? `cast(${ref} as integer)` : ref)
}

/** @param whole Rounds to milliseconds, as a record does. */
function numberAsTime({ ref, forms }: SqlField, whole: boolean): string {
  const last = forms!.isStrict ? 'null' : TO_TIME.milliseconds(ref, whole)
  const others = (forms!.units ?? []).map(
    (unit) => `when ${isInUnit(ref, unit)} then ${TO_TIME[unit](ref, whole)}`
  )
  return others.length > 0 ? `case ${others.join(' ')} else ${last} end` : last
}

const STARTS_WITH_DAY = "glob '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*'"

/** SQLite would round the digits after the milliseconds, and it knows only some of the ways to spell an offset. */
function anyIsoAsTime(ref: string): string {
  const zone = `ltrim(substr(${ref}, 17), ':.,0123456789')`
  const clock = `upper(replace(substr(${ref}, 1, min(23, length(${ref}) - length(${zone}))), ',', '.'))`
  // Go adds the zone's name.
  const digits = `rtrim(replace(substr(ltrim(${zone}, ' +-'), 1, 5), ':', ''))`
  const offset = `case when upper(${zone}) in ('', 'Z', ' UTC') then 0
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
  const { units = [], isStrict } = field.forms!
  const count = `cast(${ref} as numeric)`
  const inText = numberAsTime({ ...field, ref: count }, true)
  const inUnits = isStrict ? '1' : units.map((unit) => isInUnit(count, unit)).join(' or ')
  const counted = inUnits
    ? `case when ltrim(${ref}, '-') not glob '*[^0-9.]*' and ${ref} glob '*[0-9]' and (${inUnits})
        then ${isDay ? `date(${inText} / 1000.0, 'unixepoch')` : inText} else ${fromText} end`
    : fromText
  return `case typeof(${ref}) when 'text' then ${counted} when 'blob' then null else ${fromNumber} end`
}

/** The start of the last day that is spelt before a text, found by halving the years 1 to 9999. */
function dayBefore(ref: string): string {
  const [first, last] = UNITS.julian.range!.map(Math.ceil)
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
  if (!column!.indexed || ((column!.type ?? 'string') === 'string' && !column!.regular)) return test
  // A day's numbers reach to its end, and any number may have a fraction.
  const bound = (get: Getter, margin: number, unit: UnitName): Sql =>
    bind((args) => UNITS[unit].fromTime(timeOf(get(args)) + margin))
  const numbers = [...(forms!.units ?? []), 'milliseconds' as const].map(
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

/** Looks for what the ranges of a regular column leave out: digits among texts, or numbers in a second unit. */
export function rareDates({ ref, type, column }: SqlField, forms: Forms): SqlField['searchRare'] {
  if (column!.usualAs === type) {
    return ({ equal, edges, sorts }) => {
      const step = type === 'day' ? DAY : 1
      const ranges =
        sorts || edges.length > 0 ? betweenYears(column!.extent!) : countsNear(equal, step, forms)
      return { places: { ranges }, isRare: `typeof(${ref}) = 'text' and ${ref} not ${STARTS_WITH_DAY}` }
    }
  }
  const [unit] = forms.units ?? []
  if (!unit || !column!.regular || column!.indexed !== 'first') return undefined
  const [low, high] = UNITS[unit].range!
  const ranges = [[-Number.MAX_VALUE, low] as const, [high, ''] as const]
  return ({ sorts }) => (sorts ? { places: { ranges }, isRare: '1 = 1' } : undefined)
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
