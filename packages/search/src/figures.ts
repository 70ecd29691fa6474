import type { Stats } from '@rachis/adapter-commons'
import { Totals } from '@rachis/adapter-commons/internal'
import type { Collection } from './collection.js'
import type { Input } from './input.js'
import type { Figure } from './types.js'

export const FIGURES: readonly Figure[] = ['count', 'sum', 'avg', 'min', 'max']

export interface Counted {
  readonly count: number
  readonly stats?: Stats
}

/** Which figure of which field a chart shows. A count needs no field. */
export interface Measure {
  readonly figure: Figure
  readonly stats: string | undefined
}

export function measureOf(collection: Collection, input: Input, fieldKey: string): Measure {
  const figure = input.choice('agg', FIGURES, input.text(fieldKey) === undefined ? 'count' : 'sum')
  return { figure, stats: figure === 'count' ? undefined : collection.listed(input.name(fieldKey)) }
}

/** A figure of the records in some buckets together. */
export function figureOf(figure: Figure, buckets: readonly Counted[]): number | string | null {
  if (figure === 'count') return buckets.reduce((sum, { count }) => sum + count, 0)
  if (buckets.length === 1) return buckets[0]!.stats![figure]
  const totals = new Totals({ name: '', key: '', path: [] })
  for (const { stats } of buckets) totals.merge(stats!)
  return totals.result()[figure]
}
