// Zones, and the named intervals of the filter `dateTimeInterval`.
import { Calendar } from '@rachis/adapter-commons/internal'
import type { Input } from './input.js'

const [MINUTE, HOUR] = [60_000, 3_600_000]

export function zoneOf(input: Input): { timezone: string; calendar: Calendar } {
  // As in `Date.getTimezoneOffset`, a zone ahead of UTC has a negative offset.
  const offset = input.whole('offset', -1439, 1439) ?? 0
  const fixed = `${offset > 0 ? '-' : '+'}${new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)}`
  const timezone = input.text('timezone') ?? fixed
  const calendar = Calendar.in(timezone)
  if (!calendar) throw input.invalid("takes an IANA zone such as 'Europe/Lisbon' as 'timezone'")
  return { timezone, calendar }
}

/** A Date whose UTC fields are what the zone's clock shows at an instant. */
export function clockAt(calendar: Calendar, time: number): Date {
  return new Date(time + calendar.offsetAt(time))
}

const MONTHS: Record<string, number> = { Month: 1, Quarter: 3, Year: 12 }
const HOURS: Record<string, number> = { Hour: 1, Day: 24, Week: 168 }
const COUNTS: Record<string, number> = { Two: 2, Three: 3, Four: 4, Eight: 8, Twelve: 12 }

function startOf(calendar: Calendar, time: number, unit: string): number {
  if (unit !== 'Quarter') return calendar.startOf(time, unit.toLowerCase() as 'day')
  const month = clockAt(calendar, time)
  return calendar.firstAt(Date.UTC(month.getUTCFullYear(), month.getUTCMonth() - (month.getUTCMonth() % 3)))
}

function ago(now: number, count: number, unit: string): number {
  if (HOURS[unit]) return now - count * HOURS[unit] * HOUR
  const then = new Date(now)
  then.setUTCMonth(then.getUTCMonth() - count * MONTHS[unit]!)
  // A shorter month has no such day, and ends the interval at its last.
  return then.getUTCDate() === new Date(now).getUTCDate() ? then.getTime() : then.setUTCDate(0)
}

/** The start of a named interval, and its end. One that counts back from now has none, so that a live search shows new records. */
export function endsOf(
  name: string,
  calendar: Calendar,
  now: number
): [from: number, to?: number] | undefined {
  const [, kind, unit] =
    /^(Current|Previous Full) (Day|Week|Month|Quarter|Year)$/.exec(name === 'Today' ? 'Current Day' : name) ??
    []
  if (unit) {
    const start = startOf(calendar, now, unit)
    // Half a unit more is sure to be in the next one.
    const later = start + 1.5 * HOUR * (HOURS[unit] ?? 730 * MONTHS[unit]!)
    return kind === 'Current'
      ? [start, startOf(calendar, later, unit)]
      : [startOf(calendar, start - 1, unit), start]
  }
  const [, count, past] =
    /^Last (?:(Two|Three|Four|Eight|Twelve) )?(Hour|Day|Week|Month|Quarter|Year)s?$/.exec(name) ?? []
  return past ? [ago(now, COUNTS[count!] ?? 1, past)] : undefined
}
