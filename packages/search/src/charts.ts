// The charts that count by value, and the table of all charts.
import type { Row, Stats, TermsBucket } from '@rachis/adapter-commons'
import { valuesAt } from '@rachis/adapter-commons/internal'
import { valueComparator } from '@rachis/adapter-commons/kit'
import { CHARTS_BY_TIME, type Chart } from './charts-by-time.js'
import type { Collection } from './collection.js'
import { allTerms } from './facets.js'
import { figureOf, FIGURES, measureOf, type Counted, type Measure } from './figures.js'
import type { Input } from './input.js'
import { labellerOf } from './labels.js'
import { samplesFor, textOf } from './lookups.js'
import type { Figure } from './types.js'
import { areVisible } from './visibility.js'

const MOST_COLUMNS = 30
const compareFigures = valueComparator({ name: '', key: '', path: [], type: 'decimal' })

type Bucket = TermsBucket & Counted

/** The rows, unless the caller may not see one of these fields. */
async function unlessHidden(
  collection: Collection,
  fields: readonly (string | undefined)[],
  rows: Promise<Row[] | undefined>
): Promise<Row[]> {
  const [found, isVisible] = await Promise.all([rows, areVisible(collection, fields)])
  return (isVisible && found) || []
}

const histogram: Chart = (collection, conditions, input) => {
  const field = collection.listed(input.name('field'))
  const spec = { histogram: field, interval: input.name('interval'), timezone: input.text('timezone') }
  return unlessHidden(collection, [field], collection.aggregate(conditions, spec))
}

const topNPie: Chart = (collection, conditions, input) => {
  const terms = collection.listed(input.path('field', 'idPath'))
  const [limit, label] = [
    input.whole('size', 1, collection.buckets) ?? 10,
    labellerOf(collection, input, terms)
  ]
  const rows = collection.aggregate<Bucket[]>(conditions, { terms, limit }).then(async (buckets = []) => {
    const labels = await label?.(
      conditions,
      buckets.map(({ value }) => value)
    )
    return buckets.map(({ value: id, count }, at) => {
      const { value: labelValue, ...lookup } = labels?.[at] ?? { value: id }
      return { id, label: id, value: count, labelValue, ...lookup }
    })
  })
  return unlessHidden(collection, [terms], rows)
}

const fieldStats: Chart = (collection, conditions, input) => {
  const terms = collection.listed(input.path('field', 'idPath'))
  const stats = input.text('statsField') && collection.listed(input.name('statsField'))
  const known = stats ? FIGURES : FIGURES.slice(0, 1)
  const figures = (input.names('include') ?? known) as Figure[]
  if (!figures.every((figure) => known.includes(figure)))
    throw input.invalid(`takes some of these as 'include': ${known.join(', ')}`)
  const sort = input.choice('sort', known, figures[0] ?? 'count')
  const direction = input.choice('sortDir', ['asc', 'desc'], 'desc') === 'asc' ? 1 : -1
  const [page, size] = [input.whole('page', 1) ?? 1, input.whole('pageSize', 1) ?? 100]
  const rows = allTerms<Bucket>(collection, conditions, terms, stats).then((buckets) =>
    buckets
      .toSorted((a, b) => direction * compareFigures(figureOf(sort, [a]), figureOf(sort, [b])))
      .slice((page - 1) * size, page * size)
      .map((bucket) => ({
        ...{ _id: bucket.value, value: bucket.value, count: bucket.count, resultsCount: buckets.length },
        ...Object.fromEntries(figures.map((figure) => [figure, figureOf(figure, [bucket])]))
      }))
  )
  return unlessHidden(collection, [terms, stats], rows)
}

function columnsOf(collection: Collection, input: Input, key: string): (Measure & { key: string })[] {
  // A row without `agg` is a heading, which only the client shows.
  return input
    .objects(key, 'column', MOST_COLUMNS)
    .filter((column) => column.text('agg'))
    .map((column) => ({
      ...measureOf(collection, column, 'field'),
      key: column.text('key') ?? column.name('field')
    }))
}

async function overall(
  collection: Collection,
  conditions: readonly Row[],
  { figure, stats }: Measure
): Promise<unknown> {
  if (stats === undefined) return collection.count(conditions)
  return (await collection.aggregate<Stats>(conditions, { stats }))?.[figure] ?? null
}

function totals([collection, conditions, input]: Parameters<Chart>, key: string): Promise<Row[]> {
  const columns = columnsOf(collection, input, key)
  const entries = Promise.all(
    columns.map(async (column) => [column.key, await overall(collection, conditions, column)])
  )
  return unlessHidden(
    collection,
    columns.map(({ stats }) => stats),
    entries.then((all) => [{ ...Object.fromEntries(all), _id: null }])
  )
}

const summaryTable: Chart = (...args) => {
  const [collection, conditions, input] = args
  if (input.text('group') === undefined) return totals(args, 'rows')
  const [terms, columns] = [collection.listed(input.name('group')), columnsOf(collection, input, 'rows')]
  const [nameField, sortField] = [input.text('nameField'), input.text('sortField')]
  const summed = [...new Set([undefined, ...columns.map(({ stats }) => stats)])]
  const rows = Promise.all(
    summed.map((stats) => allTerms<Bucket>(collection, conditions, terms, stats))
  ).then(async (lists) => {
    const values = lists[0]!.map(({ value }) => value)
    const byValue = lists.map((list) => new Map(list.map((bucket) => [textOf(bucket.value), [bucket]])))
    const samples =
      nameField === undefined ? undefined : await samplesFor(collection, conditions, terms, values)
    const table = values.map((_id): Row => {
      const cell = ({ figure, stats }: Measure): unknown =>
        figureOf(figure, byValue[summed.indexOf(stats)]!.get(textOf(_id)) ?? [])
      const name = samples && { name: valuesAt(samples.get(textOf(_id)), nameField!.split('.'))[0] ?? null }
      return { ...Object.fromEntries(columns.map((column) => [column.key, cell(column)])), ...name, _id }
    })
    return sortField === undefined ? table : table.sort((a, b) => compareFigures(b[sortField], a[sortField]))
  })
  return unlessHidden(collection, [terms, ...summed], rows)
}

const CHARTS: Record<string, Chart> = {
  ...CHARTS_BY_TIME,
  ...{ histogram, topNPie, fieldStats, summaryTable },
  totalsBar: (...args) => totals(args, 'columns')
}

export const chartOf: Chart = async (collection, conditions, input) =>
  CHARTS[input.choice('type', Object.keys(CHARTS))]!(collection, conditions, input)
