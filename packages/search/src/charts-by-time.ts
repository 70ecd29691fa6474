// The charts whose `x` is a date.
import type { HistogramBucket, Row, TermsBucket } from '@rachis/adapter-commons'
import type { Collection } from './collection.js'
import { figureOf, measureOf, type Counted } from './figures.js'
import type { Input } from './input.js'
import { clockAt, zoneOf } from './periods.js'
import { areVisible } from './visibility.js'

export type Chart = (collection: Collection, conditions: readonly Row[], input: Input) => Promise<Row[]>

/** The length of each period's label, as in `2024-03` for a month. A week has the day of its Monday. */
const LABELS = { hour: 16, day: 10, week: 10, month: 7, year: 4 }
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const [DEFAULT_SERIES, MOST_SERIES] = [10, 50]

type Period = keyof typeof LABELS

interface Series<X> {
  readonly id: unknown
  readonly data: { x: X; y: unknown }[]
}

/** @param placeOf Gets the start of a bucket by the zone's clock. Buckets with one place are added up. */
async function seriesOf<X extends number | string>(
  [collection, conditions, input]: Parameters<Chart>,
  interval: Period,
  placeOf: (clock: Date) => X
): Promise<Series<X>[]> {
  const histogram = collection.listed(input.name('x'))
  const group =
    input.text('group') === undefined ? undefined : collection.listed(input.path('group', 'idPath'))
  const { figure, stats } = measureOf(collection, input, 'y')
  const { timezone, calendar } = zoneOf(input)
  const limit = input.whole('size', 1, MOST_SERIES) ?? DEFAULT_SERIES

  const one = async (id: unknown, within: readonly Row[]): Promise<Series<X>> => {
    const buckets = await collection.aggregate<(HistogramBucket & Counted)[]>(within, {
      histogram,
      interval,
      timezone,
      stats
    })
    const places = new Map<X, Counted[]>()
    for (const bucket of buckets ?? []) {
      const { from } = bucket
      const place = placeOf(from instanceof Date ? clockAt(calendar, from.getTime()) : new Date(from))
      if (!places.get(place)?.push(bucket)) places.set(place, [bucket])
    }
    return {
      id,
      data: [...places.keys()]
        .sort((a, b) => (a < b ? -1 : 1))
        .map((x) => ({ x, y: figureOf(figure, places.get(x)!) }))
    }
  }
  const each = async (terms: string): Promise<Series<X>[]> => {
    const groups = (await collection.aggregate<TermsBucket[]>(conditions, { terms, limit })) ?? []
    return Promise.all(groups.map(({ value }) => one(value, [...conditions, { [terms]: value }])))
  }
  const [series, isVisible] = await Promise.all([
    group === undefined ? Promise.all([one('results', conditions)]) : each(group),
    areVisible(collection, [histogram, group, stats])
  ])
  return isVisible ? series : []
}

function byPeriod(args: Parameters<Chart>, fixed?: Period): Promise<Series<string>[]> {
  const period = fixed ?? args[2].choice('period', Object.keys(LABELS) as Period[], 'day')
  return seriesOf(args, period, (clock) => clock.toISOString().slice(0, LABELS[period]))
}

/** One row for each place, with a key for each series. */
function asBars<X extends number | string>(series: readonly Series<X>[], idOf: (x: X) => string): Row[] {
  const places = new Map<X, [string, unknown][]>()
  for (const { id, data } of series)
    for (const { x, y } of data) places.set(x, [...(places.get(x) ?? []), [String(id), y]])
  return [...places.keys()]
    .sort((a, b) => (a < b ? -1 : 1))
    .map((x) => ({ ...Object.fromEntries(places.get(x)!), id: idOf(x) }))
}

const asLines = (series: readonly Series<unknown>[]): Row[] => series.map((one) => ({ ...one }))

const dateLine: Chart = async (...args) => asLines(await byPeriod(args))

export const CHARTS_BY_TIME: Record<string, Chart> = {
  dateLineSingle: dateLine,
  dateLineMultiple: dateLine,
  dateIntervalBars: async (...args) => asBars(await byPeriod(args), String),
  quantityByPeriodCalendar: async (...args) =>
    (await byPeriod(args, 'day')).flatMap(({ data }) => data.map(({ x, y }) => ({ day: x, value: y }))),
  dayOfWeekSummaryBars: async (...args) =>
    asBars(await seriesOf(args, 'day', (clock) => clock.getUTCDay()), (day) => WEEKDAYS[day]!),
  hourOfDaySummaryLine: async (...args) =>
    asLines(await seriesOf(args, 'hour', (clock) => clock.getUTCHours()))
}
