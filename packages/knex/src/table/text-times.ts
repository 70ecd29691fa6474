// Reads a text as a date in SQL, on the engines that have a type for dates but were not asked to use it.
import { DAY, isInUnit, JULIAN_EPOCH, type UnitName } from './date-units.js'
import type { Forms, Spelling } from './types.js'

const YEAR = '([1-9][0-9]{3}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])'
const FOURTH = '(0[48]|[2468][048]|[13579][26])'

/** Matches the days that exist. Engines fail on any other, or take it for one that does. */
export function dayPattern(dash = '-'): string {
  const days = [
    `(0[1-9]|1[0-2])${dash}(0[1-9]|1[0-9]|2[0-8])`,
    `(0[13-9]|1[0-2])${dash}(29|30)`,
    `(0[13578]|1[02])${dash}31`
  ]
  return `(${YEAR}${dash}(${days.join('|')})|([0-9]{2}${FOURTH}|${FOURTH}00)${dash}02${dash}29)`
}

export const HOUR: string = '([01][0-9]|2[0-3])'
export const SIXTY: string = '[0-5][0-9]'

const NAMED_ZONE = ` [+-]${HOUR}${SIXTY} [A-Z+-][A-Za-z0-9]*( m=[+][0-9.]+)?`
const ZONE = `([Zz]| UTC| ?[+ -]${HOUR}(:?${SIXTY})?|${NAMED_ZONE})?`
const INSTANT = `^${dayPattern()}([Tt ]${HOUR}:${SIXTY}(:${SIXTY}([.,][0-9]+)?)?${ZONE})?$`

/** Matches what `isCount` does. */
const COUNT = '^-?[0-9]{1,16}([.][0-9]{1,9})?$'

/** Matches the numerals that a record shows as milliseconds. */
const millisecondsPattern = (isDay: boolean): string =>
  isDay ? '^(0|-?[0-9]{9,15})$' : '^-?[0-9]{1,16}([.]0)?$'

const exactly = (number: string): string => `cast(${number} as decimal(30, 6))`

/** Reads nothing as 0. */
const digits = (text: string): string => exactly(`concat('0', ${text})`)

const secondsAt = (text: string, hours: number, minutes: number): string =>
  `${digits(`substr(${text}, ${hours}, 2)`)} * 3600 + ${digits(`substr(${text}, ${minutes}, 2)`)} * 60`

type Patterns = NonNullable<Spelling['patterns']>

function startOfDay(day: string, { daysSince1970 }: Patterns): string {
  return `${exactly(daysSince1970(day))} * ${DAY}`
}

function instantIn(text: string, patterns: Patterns): string {
  const rest = `substr(${text}, 17)`
  const spelt = `replace(regexp_replace(substr(${text}, 18), '[^0-9.,].*', ''), ',', '.')`
  const seconds = `case when ${rest} like ':%' then ${digits(`left(${spelt}, 9)`)} else 0 end`
  const zone = `rpad(replace(regexp_replace(${rest}, '^(:[0-9.,]*){0,1}[^0-9]*', ''), ':', ''), 4, '0')`
  const offset = `case when ${rest} like '%-%' then -1 else 1 end * (${secondsAt(`coalesce(${zone}, '')`, 1, 3)})`
  return `${startOfDay(`substr(${text}, 1, 10)`, patterns)} + (${secondsAt(text, 12, 15)} + ${seconds} - ${offset}) * 1000`
}

/** `Unit.toTime` in SQL. It rounds a double where that does. */
function countIn(text: string, unit: UnitName, { asDouble, patterns }: Spelling): string {
  const count = `cast(${text} as decimal(30, 9))`
  if (unit === 'milliseconds') return count
  if (unit === 'microseconds') return `${count} / 1000`
  if (unit === 'seconds') return exactly(`floor(${asDouble(count)} * 1000 + 0.5)`)
  if (unit === 'julian') return exactly(`floor((${asDouble(count)} - ${JULIAN_EPOCH}) * ${DAY} + 0.5)`)
  const clock = { digits: '', minutes: `${HOUR}${SIXTY}`, clock: `${HOUR}${SIXTY}${SIXTY}` }[unit]
  return `case when ${patterns!.matches(text, `^${dayPattern('')}${clock}$`)}
    then ${startOfDay(`substr(${text}, 1, 8)`, patterns!)} + (${secondsAt(text, 9, 11)} + ${digits(`substr(${text}, 13, 2)`)}) * 1000 end`
}

/** The milliseconds that a text spells, or NULL. A day is the one that is spelt, whatever follows it. */
export function timeIn(
  text: string,
  isDay: boolean,
  { units = [], isStrict }: Forms,
  spelling: Spelling
): string {
  const patterns = spelling.patterns!
  const count = countIn(text, 'milliseconds', spelling)
  const inUnits = units.map((unit) => `when ${isInUnit(count, unit)} then ${countIn(text, unit, spelling)}`)
  const inMilliseconds = isStrict
    ? []
    : [`when ${patterns.matches(text, millisecondsPattern(isDay))} then ${count}`]
  return `case when ${patterns.matches(text, isDay ? `^${dayPattern()}` : INSTANT)}
    then ${isDay ? startOfDay(`substr(${text}, 1, 10)`, patterns) : instantIn(text, patterns)}
    when ${patterns.matches(text, COUNT)} then case ${[...inUnits, ...inMilliseconds].join(' ')} end end`
}
