// A text column of PostgreSQL or MySQL that the `fields` option calls a date or a day. While all its values have one
// form, their text is in order to within a second, and an index can be used.
import type { FieldType } from '@rachis/adapter-commons'
import type { RangeOperator } from '@rachis/adapter-commons/kit'
import { bind, constant, join, sql, type Getter, type Sql } from '../compile/sql.js'
import { isoAt, PAST_DIGITS, rangesOfDates } from './date-ranges.js'
import { DAY, isCompact, isCount, timeOf, UNITS, unitToWrite, type UnitName } from './date-units.js'
import { chosenForm, ISO_TEXT, offsetIn, PLAIN_TEXT, readCount, spell } from './forms.js'
import { dayPattern, HOUR, SIXTY, timeIn } from './text-times.js'
import type { Codec, Column, Forms, Spelling, SqlField, TableSettings, TextForm, UsualText } from './types.js'

interface UsualDates {
  readonly pattern: string
  readonly test: UsualText
  /** The milliseconds within which the texts may be out of order. */
  readonly grain: number
  /** A text that lies between the values before this time's grain and those in it. */
  textAt(time: number): string
}

function usual(pattern: string, grain: number, textAt: UsualDates['textAt']): UsualDates {
  const compiled = new RegExp(pattern)
  return { pattern, grain, textAt, test: (stored) => stored === '' || compiled.test(stored) }
}

const COUNTS: Partial<Record<UnitName, [width: number, grain: number, pattern?: string]>> = {
  milliseconds: [13, 1],
  microseconds: [16, 1],
  seconds: [10, 1000],
  digits: [8, DAY, dayPattern('')],
  minutes: [12, 60_000, `(19|2[01])[0-9]{10}`],
  clock: [14, 1000, `(19|2[01])[0-9]{12}`]
}

function usualCounts(unit: UnitName): UsualDates | undefined {
  const [width, grain, pattern = `[1-8][0-9]{${width! - 1}}`] = COUNTS[unit] ?? []
  if (!width) return undefined
  return usual(`^${pattern}$`, grain!, (time) => {
    const count = Math.floor(UNITS[unit].fromTime(time))
    return count >= 10 ** width ? PAST_DIGITS : String(Math.max(count, 0)).padStart(width, '0')
  })
}

export function usualDates(type: FieldType, { forms }: Column): UsualDates | undefined {
  const form = forms?.dates ?? ISO_TEXT
  if (typeof form !== 'object') return usualCounts(form)
  const { separator, digits, zone } = form
  if (type === 'day' || separator === undefined)
    return usual(`^${dayPattern()}${type === 'day' ? '' : '$'}`, DAY, (time) => isoAt(time).slice(0, 10))
  const seconds = digits < 0 ? '' : `:${SIXTY}([.][0-9]+)?`
  return usual(
    `^${dayPattern()}${separator}${HOUR}:${SIXTY}${seconds}${zone.replace('+', '[+]')}$`,
    digits < 0 ? 60_000 : 1000,
    (time) =>
      isoAt(time + offsetIn(zone))
        .slice(0, digits < 0 ? 16 : 19)
        .replace('T', separator)
  )
}

/** Tells the instants of one second apart, with any number of digits. */
function hasMilliseconds(ref: string, second: string, time: number, { zone }: TextForm): Sql {
  const millis = new Date(time).toISOString().slice(19, 23)
  const shorter = [0, 2, 3]
    .filter((end) => /^\.?0*$/.test(millis.slice(end)))
    .map((end) => millis.slice(0, end))
  const texts = [...shorter, millis].map((fraction) => constant(`${second}${fraction}${zone}`))
  return sql`(${ref} in (${join(texts, ', ')}) or ${ref} like ${constant(`${second}${millis}%`)})`
}

/** The ranges of an index that hold a time in any spelling: its own day, the two beside it, and digits alone. */
function nearby(ref: string, time: number, units: readonly UnitName[]): Sql {
  const [from, to] = [time - DAY, time + 2 * DAY].map((edge) => constant(isoAt(edge).slice(0, 10)))
  const counts = [time, `${time}.0`, ...units.map((unit) => UNITS[unit].fromTime(time))]
  const listed = join(counts.map(String).map(constant), ', ')
  return sql`(${ref} >= ${from!} and ${ref} < ${to!} or ${ref} in (${listed}) or ${ref} >= '0' and ${ref} < '1')`
}

function writerFor(field: SqlField, settings: TableSettings, read: Codec): Codec {
  const { type, encode } = field
  const chosen = type === 'date' ? chosenForm(field, settings) : undefined
  const form = chosen === 'text' ? PLAIN_TEXT : chosen === 'iso' ? ISO_TEXT : field.column!.forms?.dates
  return (value) => {
    const time = value instanceof Date || typeof value === 'string' ? timeOf(value) : NaN
    if (form === undefined || Number.isNaN(time)) return encode(value)
    if (typeof form === 'object')
      return spell(new Date(time - (type === 'day' ? offsetIn(form.zone) : 0)), form)
    const count = String(UNITS[unitToWrite(form, time)].fromTime(time))
    // A compact date has no milliseconds. What else the column's form cannot hold is written as ISO text.
    const kept = isCompact(form) ? Math.floor(time / 1000) * 1000 : time
    return read(count) !== count && timeOf(read(count)) === kept ? count : encode(value)
  }
}

/** How the field reads digits alone. */
function countsOf(field: SqlField, settings: TableSettings): Forms {
  const chosen = chosenForm(field, settings)
  if (chosen === 'milliseconds' || chosen === 'seconds')
    return { units: chosen === 'seconds' ? [chosen] : [] }
  return field.column!.forms ?? {}
}

export function textDates(field: SqlField, spelling: Spelling, settings: TableSettings): Partial<SqlField> {
  const { ref, type, decode = (value: unknown) => value } = field
  const column = field.column!
  const { forms } = column
  const [counts, step] = [countsOf(field, settings), type === 'day' ? DAY : 1]
  const { units = [] } = counts
  // `storeDatesAs` may read the sample's numbers in another unit.
  const sampled =
    column.usualAs === type && (typeof forms?.dates !== 'string' || String(units) === String(forms.units))
      ? usualDates(type!, column)
      : undefined
  const inOrder = (): UsualDates | undefined => (column.regular ? sampled : undefined)
  // Among counts, one with another number of digits may lie anywhere.
  const ordersRanges = typeof forms?.dates !== 'string' || counts.isStrict === true
  const of = (text: string): string => timeIn(text, type === 'day', counts, spelling)
  const stored = of(ref)
  const exactly = (time: Sql): Sql => sql`cast(${time} as decimal(30, 0))`

  const lookalikes = (value: unknown): Sql | undefined => {
    const [time, form] = [timeOf(value), inOrder()]
    if (!form) {
      const test = sql`floor(${stored} - ${exactly(constant(time))}) between 0 and ${String(step - 1)}`
      return column.indexed && type === 'date' && units.every(isCompact) && time >= 0
        ? sql`(${nearby(ref, time, units)} and ${test})`
        : sql`(${test})`
    }
    const [from, to] = [form.textAt(time), form.textAt(time + Math.max(step, form.grain))]
    const inGrain = sql`${ref} >= ${constant(from)} and ${ref} < ${constant(to)}`
    const text = forms?.dates ?? ISO_TEXT
    if (type === 'date' && typeof text === 'object' && form.grain === 1000)
      return sql`(${inGrain} and ${hasMilliseconds(ref, from, time, text)})`
    return time % form.grain === 0 ? sql`(${inGrain})` : undefined
  }

  const compare = (op: RangeOperator, operand: Getter): Sql => {
    const edge: Getter<number> = (args) => timeOf(operand(args)) + (op === 'gt' || op === 'lte' ? step : 0)
    const test = sql`${stored} ${op[0] === 'g' ? '>=' : '<'} ${exactly(bind(edge))}`
    const form = ordersRanges ? inOrder() : undefined
    if (!form) return test
    const [from, to] = [0, form.grain].map((margin) => bind((args) => form.textAt(edge(args) + margin))) as [
      Sql,
      Sql
    ]
    return op[0] === 'g'
      ? sql`(${ref} >= ${from} and (${ref} >= ${to} or ${test}))`
      : sql`(${ref} > '' and ${ref} < ${to} and (${ref} < ${from} or ${test}))`
  }

  const read: Codec = (text) => (isCount(text) ? readCount(text, counts, decode) : decode(text))
  const store = writerFor(field, settings, read)
  // A condition must not take a date for the one to which it would be cut.
  const encode: Codec = (value) =>
    value instanceof Date && timeOf(read(store(value))) !== value.getTime()
      ? field.encode(value)
      : store(value)
  const meaning = { of, compare, sortsAsText: sampled !== undefined }
  const searchRare: SqlField['searchRare'] =
    sampled &&
    ((asked) => {
      const indexed = ordersRanges ? asked : { ...asked, edges: [] }
      return {
        places: { ranges: rangesOfDates(indexed, step, { ...counts, dates: forms?.dates }, column.extent!) },
        isRare: `not (${spelling.patterns!.matches(ref, sampled.pattern)})`
      }
    })
  return { encode, store, decode: read, lookalikes, meaning, searchRare }
}
