import { spreadOf, type Spread } from './measure.js'

/** Three significant digits. */
export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(value >= 10 ? 1 : 2)
}

/** The median, and half the distance between the quartiles as a share of it. */
export function withSpread({ median, low, high }: Spread): string {
  return `${figure(median)} ±${Math.round((50 * (high - low)) / median)}%`
}

/** The median of a subject's calls per second in each round. */
export function perSecond(rates: readonly number[]): string {
  return figure(spreadOf(rates).median)
}

/** The median time of one call, from the rates of a subject that makes one call at a time. */
export function milliseconds(rates: readonly number[]): string {
  return `${figure(1000 / spreadOf(rates).median)} ms`
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at]?.length ?? 0)))
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, at) => (row[at] ?? '').padEnd(width)).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}
