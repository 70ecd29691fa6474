// Instants as wall-clock time, for columns that store no zone.
import type { SqlField } from '../table/types.js'

const WALL_CLOCK = /^(\d{4,6})-(\d\d)-(\d\d) (\d\d):(\d\d):(\d\d)(?:\.(\d{1,3})\d*)?( BC)?$/

export function offsetOf(timezone: string): number {
  // A `+` in a connection URL arrives as a space.
  const [whole, sign, hours, minutes] = /^(?:Z|UTC|([+\- ])(\d\d):?(\d\d)?)$/i.exec(timezone) ?? []
  if (!whole) throw new Error(`The timezone must be 'local', 'Z' or an offset such as '+02:00'`)
  return (sign === '-' ? -1 : 1) * (Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * 60_000
}

/** The offset under which a wall-clock time is this instant. */
export function zoneOf(clock: string, instant: Date): string {
  const offset = Date.parse(`${clock.replace(' ', 'T')}Z`) - instant.getTime()
  return `${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`
}

/** A time as UTC shows it. Years beyond four digits and before 1 are spelt as PostgreSQL does. */
export function clockText(clock: Date, zone = ''): string {
  const [text, year] = [clock.toISOString(), clock.getUTCFullYear()]
  const rest = `${text.slice(-20, -14)} ${text.slice(-13, -1)}${zone}`
  return `${String(year < 1 ? 1 - year : year).padStart(4, '0')}${rest}${year < 1 ? ' BC' : ''}`
}

/** Returns a function that gives `YYYY-MM-DD HH:MM:SS.mmm` in a zone. */
export function wallClockWriter(timezone: string): (date: Date) => string {
  const offset = timezone === 'local' ? undefined : offsetOf(timezone)
  return (date) => {
    const clock = new Date(date.getTime() + (offset ?? 0))
    if (offset === undefined) {
      clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
      clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds())
    }
    return clockText(clock)
  }
}

/** The reverse. It gives `undefined` for what is no ordinary date, such as `infinity` or `2021-00-00`. */
export function wallClockReader(timezone: string): (text: string) => Date | undefined {
  const offset = timezone === 'local' ? undefined : offsetOf(timezone)
  return (text) => {
    const match = WALL_CLOCK.exec(text)
    if (!match || match[1] === '0000') return undefined
    const [, digits, month, day, hour, minute, second, fraction = '', beforeChrist] = match
    const year = beforeChrist ? 1 - Number(digits) : Number(digits)
    const isoYear =
      year >= 0 && year <= 9999
        ? String(year).padStart(4, '0')
        : `${year < 0 ? '-' : '+'}${String(Math.abs(year)).padStart(6, '0')}`
    const iso = `${isoYear}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, '0')}`
    // Date.parse rolls 30 February over into March.
    if (Number(day) > 28 && new Date(`${iso}Z`).getUTCDate() !== Number(day)) return undefined
    const time = offset === undefined ? Date.parse(iso) : Date.parse(`${iso}Z`) - offset
    return Number.isNaN(time) ? undefined : new Date(time)
  }
}

const LONGEST_JUMP = 3 * 3_600_000

/**
 * A time that the local clock skipped when it was put forward reads as the same time after the jump. This is
 * that skipped time, for an instant that has one.
 */
function skippedClock(date: Date): Date | undefined {
  const before = new Date(date.getTime() - LONGEST_JUMP).getTimezoneOffset()
  if (!(before > date.getTimezoneOffset())) return undefined
  const clock = new Date(date.getTime() - before * 60_000)
  return wallClockReader('local')(clockText(clock))?.getTime() === date.getTime() ? clock : undefined
}

export function checkTimezone(timezone: string): void {
  if (timezone !== 'local') offsetOf(timezone)
}

export function skippedClockOf({ column, timezone }: SqlField, value: unknown): Date | undefined {
  return column?.zoneless && timezone === 'local' && value instanceof Date ? skippedClock(value) : undefined
}
