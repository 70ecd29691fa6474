// The units in which programs store a date as a number.
import { parseIso } from '@rachis/adapter-commons/kit'

export const DAY = 86_400_000
export const JULIAN_EPOCH = 2_440_587.5

export interface Unit {
  /** The numbers that a column with this unit holds in it. Any others are milliseconds. */
  readonly range?: readonly [number, number]
  /** In whole milliseconds, or `undefined` for a number that is no date. */
  toTime(number: number): number | undefined
  fromTime(time: number): number
}

const LAST_SECOND = 253_402_300_800

export const UNITS: Readonly<Record<UnitName, Unit>> = {
  julian: {
    range: [1_721_425.5, 5_373_484.5],
    toTime: (days) => Math.round((days - JULIAN_EPOCH) * DAY),
    fromTime: (time) => time / DAY + JULIAN_EPOCH
  },
  digits: {
    range: [10_000_101, 100_000_000],
    toTime: (digits) => parseIso(String(digits).replace(/^(\d{4})(\d\d)/, '$1-$2-')),
    fromTime(time) {
      const date = new Date(time)
      return date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate()
    }
  },
  minutes: {
    range: [190_001_010_000, 220_001_010_000],
    toTime: (digits) => UNITS.clock.toTime(digits * 100),
    fromTime: (time) => Math.floor(UNITS.clock.fromTime(time) / 100)
  },
  clock: {
    range: [19_000_101_000_000, 22_000_101_000_000],
    toTime: (digits) => parseIso(String(digits).replace(/^(....)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:')),
    fromTime(time) {
      const date = new Date(time)
      const clock = date.getUTCHours() * 10_000 + date.getUTCMinutes() * 100 + date.getUTCSeconds()
      return UNITS.digits.fromTime(time) * 1_000_000 + clock
    }
  },
  seconds: {
    range: [-62_135_596_800, LAST_SECOND],
    toTime: (seconds) => Math.round(seconds * 1000),
    fromTime: (time) => time / 1000
  },
  microseconds: {
    range: [LAST_SECOND * 1000, Number.MAX_SAFE_INTEGER],
    toTime: (microseconds) => Math.floor(microseconds / 1000),
    fromTime: (time) => time * 1000
  },
  milliseconds: { toTime: (time) => time, fromTime: (time) => time }
}

/** A date without its punctuation: 20210131, 202101311200 or 20210131120000. */
export const COMPACT = ['digits', 'minutes', 'clock'] as const

export type UnitName = (typeof COMPACT)[number] | 'julian' | 'seconds' | 'microseconds' | 'milliseconds'

export function isCompact(unit: unknown): unit is (typeof COMPACT)[number] {
  return (COMPACT as readonly unknown[]).includes(unit)
}

/** Among dates such as 20210131, a zero is not the start of 1970. */
export function meansNoDate(number: number, form: unknown): boolean {
  return number === 0 && isCompact(form)
}

/** The unit in which to write a time. A compact one is stretched as far as the seconds, if it would cut the time. */
export function unitToWrite(unit: UnitName, time: number): UnitName {
  return isCompact(unit) && Math.floor(time / 1000) % (unit === 'digits' ? DAY / 1000 : 60) !== 0
    ? 'clock'
    : unit
}

export function fits(unit: UnitName, number: number): boolean {
  const { range } = UNITS[unit]
  return !range || (number >= range[0] && number < range[1])
}

/** `fits` in SQL. */
export function isInUnit(number: string, unit: UnitName): string {
  const [low, high] = UNITS[unit].range!
  return `${number} >= ${low} and ${number} < ${high}`
}

/** The unit of a stored number, in a column that has these besides milliseconds. */
export function unitOf(number: number, units: readonly UnitName[] = []): UnitName {
  return units.find((unit) => fits(unit, number)) ?? 'milliseconds'
}

/** As seconds these are the years 1979 to 2037. As milliseconds they are three weeks of January 1970. */
export function looksLikeSeconds(value: number): boolean {
  return value >= 3e8 && value < 2 ** 31 && value % DAY !== 0
}

/** True for a text that is a number, and so counts in one of the units. */
export function isCount(stored: unknown): stored is string {
  return typeof stored === 'string' && /^-?\d{1,16}(\.\d{1,9})?$/.test(stored)
}

/** The milliseconds of a converted date or day. */
export function timeOf(value: unknown): number {
  return typeof value === 'string' ? Date.parse(value) : Number(value)
}
