// Hours, days, weeks, months and years in a time zone. Engines differ in which zones they know, so the core decides.
import { BoundedCache } from '../bounded-cache.js'
import type { CalendarUnit } from './types.js'

const HOUR = 3_600_000
const DAY = 24 * HOUR

/** The usual length of each unit, or for a month and a year the shortest. */
export const WIDTHS: Readonly<Record<CalendarUnit, number>> = {
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: 28 * DAY,
  year: 365 * DAY
}

/** 29 December 1969. */
const A_MONDAY = -3 * DAY

const floorTo = (time: number, width: number): number => Math.floor(time / width) * width

/** The start of a unit on a clock that is never put forward or back. */
function truncate(clock: number, unit: Exclude<CalendarUnit, 'hour'>): number {
  if (unit === 'week') return A_MONDAY + floorTo(clock - A_MONDAY, WIDTHS.week)
  if (unit === 'day') return floorTo(clock, DAY)
  const day = new Date(floorTo(clock, DAY))
  return unit === 'month' ? day.setUTCDate(1) : day.setUTCMonth(0, 1)
}

const calendars = new BoundedCache<Calendar>(50)

export class Calendar {
  /** The offset at the start of each day in UTC. Asking `Intl` takes microseconds. */
  private readonly offsets = new Map<number, number>()

  /** @param spell Gives a text that ends in the offset at an instant. */
  private constructor(private readonly spell: (time: number) => string) {}

  /** The calendar of an IANA zone, or of a fixed offset such as `'+02:00'`. */
  static in(zone: unknown): Calendar | undefined {
    if (typeof zone !== 'string') return undefined
    try {
      return calendars.get(zone) ?? calendars.set(zone, Calendar.make(zone))
    } catch {
      return undefined
    }
  }

  private static make(zone: string): Calendar {
    const isFixed = zone === 'UTC' || /^[+-]([01]\d|2[0-3]):[0-5]\d$/.test(zone)
    if (isFixed) return new Calendar(() => zone)
    return new Calendar(
      new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' }).format
    )
  }

  /** How far the zone's clock is ahead of UTC. */
  offsetAt(time: number): number {
    const day = floorTo(time, DAY)
    const offset = this.offsetOn(day)
    return offset === this.offsetOn(day + DAY) ? offset : offsetIn(this.spell(time))
  }

  /** The first instant of the unit that holds this one. An hour that the clock repeats counts as two. */
  startOf(time: number, unit: CalendarUnit): number {
    const offset = this.offsetAt(time)
    if (unit === 'hour') {
      const start = floorTo(time + offset, HOUR) - offset
      return this.offsetAt(start) === offset ? start : this.changeBetween(start, time)
    }
    const clock = truncate(time + offset, unit)
    // A clock that is put back just after midnight shows the day before again, though the next has begun.
    const next = this.firstAt(truncate(clock + WIDTHS[unit] * 1.5, unit))
    return next <= time ? next : this.firstAt(clock)
  }

  /** The first instant at which the clock shows this time, or jumps past it. */
  firstAt(clock: number): number {
    const [before, after] = [this.offsetAt(clock - DAY), this.offsetAt(clock + DAY)]
    const offset = [before, after].find((candidate) => this.offsetAt(clock - candidate) === candidate)
    return offset === undefined ? this.changeBetween(clock - after, clock - before) : clock - offset
  }

  private offsetOn(day: number): number {
    let offset = this.offsets.get(day)
    if (offset !== undefined) return offset
    if (this.offsets.size > 50_000) this.offsets.clear()
    this.offsets.set(day, (offset = offsetIn(this.spell(day))))
    return offset
  }

  /** The first instant that has the offset of the later one. */
  private changeBetween(earlier: number, later: number): number {
    const offset = this.offsetAt(later)
    let [low, high] = [earlier, later]
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2)
      if (this.offsetAt(middle) === offset) high = middle
      else low = middle
    }
    return high
  }
}

/** Reads the offset at the end of a text such as `1/1/2020, GMT+05:30`. Without one it is 0. */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(text) ?? []
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000
  return sign === '+' ? size : 0 - size
}
