// Where a column has no type for dates, booleans or UUIDs, each program stores them in a form of its own. A sample
// of its values tells which.
import type { FieldType } from '@rachis/adapter-commons'
import { own, quoted } from '@rachis/adapter-commons/kit'
import { offsetOf } from '../dialects/clocks.js'
import type { DateForm } from '../types.js'
import { warnOnce } from '../warnings.js'
import { WORDS } from './booleans.js'
import {
  COMPACT,
  fits,
  isCompact,
  isCount,
  looksLikeSeconds,
  unitOf,
  UNITS,
  type UnitName
} from './date-units.js'
import { numeralOf } from './numerals.js'
import { isNumeric, paddingOf } from './text-numbers.js'
import type { Codec, Column, Forms, SqlField, TableSettings, TextForm } from './types.js'
import { decodeDate } from './values.js'

export function offsetIn(zone: string): number {
  return /\d/.test(zone) ? offsetOf(zone.trim().split(' ')[0]!) : 0
}

export function spell(date: Date, { separator, digits, omitsZeros, zone }: TextForm): string {
  const [day, time] = new Date(date.getTime() + offsetIn(zone)).toISOString().slice(0, -1).split('T') as [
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

const DATE_TEXT =
  /^\d{4}-\d\d-\d\d(?:([T ])\d\d:\d\d(:\d\d(?:\.(\d+))?)?(Z| UTC| [+-]\d{4} [A-Z]+| ?[+-]\d\d(?::?\d\d)?)?)?(?: m=\S+)?$/

function textFormOf(value: unknown): TextForm | undefined {
  const match = typeof value === 'string' && decodeDate(value) instanceof Date && DATE_TEXT.exec(value)
  if (!match) return undefined
  const [, separator, seconds, fraction = '', zone = ''] = match
  return { separator, digits: seconds ? fraction.length : -1, zone }
}

function commonest<T>(values: readonly T[]): T {
  const keys = values.map((value) => JSON.stringify(value))
  const counts = keys.map((key) => keys.filter((other) => other === key).length)
  return values[counts.indexOf(Math.max(...counts))]!
}

function commonForm(forms: readonly TextForm[], values: readonly unknown[]): TextForm {
  const fractional = forms.filter(({ digits }) => digits > 0)
  const omitsZeros =
    fractional.length > 0 &&
    forms.some(({ digits }) => digits === 0) &&
    !values.some((value) => /\.0+(\D|$)/.test(String(value)))
  return omitsZeros ? { ...commonest(fractional), omitsZeros } : commonest(forms)
}

const isIn = (unit: UnitName) => (value: unknown) =>
  typeof value === 'number' && fits(unit, value) && UNITS[unit].toTime(value) !== undefined

/** The units, besides milliseconds, that a column's numbers are in. */
function unitsOf(numbers: readonly number[], { defaultSql = '' }: Column): UnitName[] {
  // One value that looks like seconds may be a day in January 1970, so it takes most of them.
  const most = (test: (value: number) => boolean): boolean => numbers.filter(test).length > numbers.length / 2
  const signs: [UnitName, boolean][] = [
    [
      'julian',
      /^\(*julianday\([^()]*\)+$/i.test(defaultSql) ||
        numbers.some((value) => fits('julian', value) && !Number.isInteger(value))
    ],
    ['digits', most(isIn('digits'))],
    // Milliseconds of 1976 have twelve digits too, and one of those may spell a time by chance.
    ['minutes', numbers.length > 1 && numbers.every(isIn('minutes'))],
    ['clock', most(isIn('clock'))],
    ['seconds', /unixepoch\(|'%s'/i.test(defaultSql) || most(looksLikeSeconds)],
    ['microseconds', numbers.some((value) => fits('microseconds', value))]
  ]
  return signs.filter(([, isSeen]) => isSeen).map(([unit]) => unit)
}

function dateForms(
  type: FieldType | undefined,
  values: readonly unknown[],
  column: Column
): [Forms, boolean] {
  const numbers = values.filter((value) => typeof value === 'number')
  // Zero often stands for "never", in any unit.
  const telling = numbers.filter((value) => value !== 0)
  const texts = values.flatMap((value) => textFormOf(value) ?? [])
  const units = unitsOf(telling, column)
  const [first = 'milliseconds'] = units
  const unit = isCompact(first) || telling.every((value) => fits(first, value)) ? first : 'milliseconds'
  const dates =
    texts.length === 0 && (type === 'day' ? telling : numbers).length > 0
      ? unit
      : numbers.length === 0 && texts.length > 0
        ? commonForm(texts, values)
        : undefined
  const hasOneUnit =
    units.length === 0 || (numbers.length > 0 && numbers.every((value) => fits(first, value)))
  return [{ units, dates }, hasOneUnit && numbers.length + texts.length === values.length]
}

/** In a text column, digits are more often a compact date than a count. */
function textDateForms(
  type: FieldType | undefined,
  values: readonly unknown[],
  column: Column
): [Forms, boolean] {
  const telling = values.filter((value) => !isPlaceholder(type, value))
  const filled = telling.length > 0 ? telling : values.filter((value) => value !== '')
  const isMost = (some: readonly unknown[]): boolean => some.length > filled.length / 2
  const compact = filled.flatMap((value) => COMPACT.filter((unit) => isIn(unit)(value)))
  if (isMost(compact)) return [{ units: COMPACT, dates: commonest(compact), isStrict: true }, false]
  const [forms, isRegular] = dateForms(type, values, column)
  if (isMost(filled.filter((value) => typeof value === 'number'))) return [forms, isRegular]
  // Twelve digits may as well be milliseconds.
  return [{ ...forms, units: [...new Set([...forms.units!, 'digits', 'clock'] as const)] }, isRegular]
}

/** True for what programs store in place of no value. It says nothing of a column's form. */
export function isPlaceholder(type: FieldType | undefined, value: unknown): boolean {
  return value === '' || ((type === 'date' || type === 'day') && (value === 0 || value === '0'))
}

/** The first values that tell a form, and one of each placeholder. */
export function tellingOf(type: FieldType | undefined, values: readonly unknown[], most: number): unknown[] {
  const placeholders = new Set(values.filter((value) => isPlaceholder(type, value)))
  return [...values.filter((value) => !placeholders.has(value)).slice(0, most), ...placeholders]
}

/** The forms of a column's values, and whether they are regular. */
export function formsOf(
  type: FieldType | undefined,
  values: readonly unknown[],
  column: Column
): [Forms, boolean] {
  // An import of CSV stores `''` for no value.
  const filled = values.filter((value) => value !== '')
  const most = (test: (value: unknown) => boolean): boolean => filled.filter(test).length > filled.length / 2
  if (type === 'boolean') {
    const words = WORDS.find((pair) => most((value) => pair.includes(value as string)))
    return [{ words }, true]
  }
  if (isNumeric(type))
    return [{ padding: paddingOf(filled.filter((value) => numeralOf(value) !== undefined)) }, true]
  if (type !== 'uuid') {
    const counted = values.map((value) => (isCount(value) ? Number(value) : value))
    return (column.type === 'string' ? textDateForms : dateForms)(type, counted, column)
  }
  if (most((value) => Buffer.isBuffer(value) && value.length === 16)) return [{ uuids: 'binary' }, true]
  const isUpper = most((value) => /^[\dA-F-]{32,36}$/.test(String(value))) && /[A-F]/.test(values.join())
  if (most((value) => /^[\da-f]{32}$/i.test(String(value))))
    return [{ uuids: isUpper ? 'upperHex' : 'hex' }, true]
  return [{ uuids: isUpper ? 'upper' : undefined }, true]
}

/** Reads a text that is a number. It is left to `decode` if it is in none of the units, and shown as it is if it is no date. */
export function readCount(stored: string, { units, isStrict }: Forms, decode: Codec): unknown {
  const unit = unitOf(Number(stored), units)
  if (unit === 'milliseconds') return isStrict ? stored : decode(stored)
  const time = isCompact(unit) && !/^[1-9]\d*$/.test(stored) ? undefined : UNITS[unit].toTime(Number(stored))
  return time === undefined ? stored : decode(time)
}

/** What the `storeDatesAs` option says of a field. */
export function chosenForm({ name, key }: SqlField, { storeDatesAs }: TableSettings): DateForm | undefined {
  if (typeof storeDatesAs !== 'object') return storeDatesAs
  return (own(storeDatesAs, name) ?? own(storeDatesAs, key)) as DateForm | undefined
}

/** No reading suits both writers of such a number, so the app is told that it has to choose. */
export function warningOfSeconds({ name, column }: SqlField, decode: Codec): Codec {
  const message = `The column ${quoted(name)} holds a number that may count seconds, and Rachis reads it as milliseconds in January 1970. Set \`storeDatesAs\` for it to 'seconds' to read it as seconds, or to 'milliseconds' to silence this`
  return (stored) => {
    if ((typeof stored === 'number' || isCount(stored)) && looksLikeSeconds(Number(stored)))
      warnOnce(column!, 'RACHIS_DATE_UNIT', message)
    return decode(stored)
  }
}
