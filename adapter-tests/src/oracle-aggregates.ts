// The meaning of an aggregate. Like the oracle of queries, it shares no code with the core.
import { order, type Value } from './oracle.js'

type Item = Record<string, unknown>

export interface Spec {
  terms?: string
  limit?: number
  histogram?: string
  interval?: number | string
  timezone?: string
  stats?: string
}

function statsOf(items: readonly Item[], field: string): object {
  const numbers = items.map((item) => item[field]).filter((value) => typeof value === 'number')
  if (numbers.length === 0) return { count: 0, min: null, max: null, sum: 0, avg: null }
  const sum = numbers.reduce((a, b) => a + b)
  return {
    count: numbers.length,
    min: Math.min(...numbers),
    max: Math.max(...numbers),
    sum,
    avg: sum / numbers.length
  }
}

const QUARTER_HOUR = 900_000
const starts = new Map<string, number>()

/** Steps back in time until the clock shows another unit. Zones are whole quarters of an hour from UTC since 1980. */
function startOf(time: number, unit: string, timeZone = 'UTC'): number {
  const known = starts.get(`${time} ${unit} ${timeZone}`)
  if (known !== undefined) return known
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' })
  const labelOf = (at: number): string => {
    const clock = format.format(at)
    const asUtc = Date.parse(`${clock.replace(' ', 'T')}Z`)
    if (unit === 'hour') return `${clock.slice(0, 13)} ${asUtc - at}`
    if (unit !== 'week') return clock.slice(0, { day: 10, month: 7, year: 4 }[unit])
    return new Date(asUtc - ((new Date(asUtc).getUTCDay() + 6) % 7) * 86_400_000).toISOString().slice(0, 10)
  }
  let start = Math.floor(time / QUARTER_HOUR) * QUARTER_HOUR
  const label = labelOf(start)
  for (const step of [960, 96, 8, 1])
    while (labelOf(start - step * QUARTER_HOUR) === label) start -= step * QUARTER_HOUR
  starts.set(`${time} ${unit} ${timeZone}`, start)
  return start
}

function keysOf(item: Item, { terms, histogram, interval, timezone }: Spec): Value[] {
  const value = item[terms ?? histogram!] as Value | Value[]
  if (terms)
    return Array.isArray(value) && value.length > 0
      ? [...new Set(value)]
      : [Array.isArray(value) ? null : (value ?? null)]
  if (value == null) return []
  if (typeof interval === 'number') return [Math.floor(Number(value) / interval) * interval + 0]
  return [new Date(startOf(Number(value), interval!, timezone))]
}

/** What a spec gives for these matches. Their numbers must be ones that doubles add and divide without rounding. */
export function expectedAggregate(items: readonly Item[], spec: Spec): unknown {
  if (!spec.terms && !spec.histogram) return statsOf(items, spec.stats!)
  const buckets: { key: Value; members: Item[] }[] = []
  for (const item of items) {
    for (const key of keysOf(item, spec)) {
      const bucket = buckets.find((other) => order(other.key, key) === 0)
      if (bucket) bucket.members.push(item)
      else buckets.push({ key, members: [item] })
    }
  }
  buckets.sort((a, b) => (spec.terms ? b.members.length - a.members.length : 0) || order(a.key, b.key))
  return buckets.slice(0, spec.terms ? (spec.limit ?? 10) : undefined).map(({ key, members }) => ({
    [spec.terms ? 'value' : 'from']: key,
    count: members.length,
    ...(spec.stats && { stats: statsOf(members, spec.stats) })
  }))
}
