// Reads an indexed text column to the end, to learn whether it has a spelling for which the index is not asked. Each
// statement takes a short stretch, so that none runs into a timeout.
import type { Catalog, Dialect } from '../dialects/dialect.js'
import type { Column, UsualText } from './types.js'

export const STRETCH = 10_000

export interface ScanTarget {
  readonly catalog: Catalog
  readonly dialect: Dialect
  /** Quoted. */
  readonly table: string
  readonly column: Column
  /** An indexed column by which the stretches are cut. Without one, the table is a single stretch. */
  readonly key: Column | undefined
  readonly usual: UsualText
}

/** The progress through one column. After the last stretch it starts again, to notice what others write. */
export class Scan {
  isRegular = true
  hasSeenAll = false
  stretches = 0
  /** The stretch that some call is reading now. It never rejects. */
  running: Promise<unknown> | undefined
  private after: unknown

  /** Reads the next stretch. */
  step(target: ScanTarget): Promise<void> {
    const reading = this.read(target).finally(() => (this.running = undefined))
    this.running = reading.catch(() => undefined)
    return reading
  }

  private async read({ catalog, dialect, table, column, key, usual }: ScanTarget): Promise<void> {
    const { after } = this
    const [name, by] = [catalog.quote(column.name), key && catalog.quote(key.name)].map(
      (quoted) => quoted && dialect.escapeMarks(quoted)
    ) as [string, string | undefined]
    const from = `from ${dialect.escapeMarks(table)} where ${after === undefined ? `${by ?? name} is not null` : `${by} > ?`}`
    const bindings = after === undefined ? [] : [after]
    const cut = `select ${by} as edge ${from} order by ${by} limit 1 offset ${STRETCH - 1}`
    const [last] = by
      ? await catalog.rows(`select ${dialect.asText('edge')} as edge from (${cut}) as cut`, bindings)
      : []
    // An edge that came back rounded would make no progress.
    const edge = last?.edge === after ? undefined : last?.edge
    // Without patterns the engine is in this process, where it costs little to hand over every value.
    const isUsual = dialect.spelling!.patterns?.matches(name, usual.pattern)
    const conditions = [edge !== undefined && `${by} <= ?`, isUsual && `not (${isUsual})`].filter(Boolean)
    const rows = await catalog.rows(
      [`select ${name} as held ${from}`, ...conditions].join(' and '),
      edge === undefined ? bindings : [...bindings, edge]
    )
    if (rows.some(({ held }) => typeof held === 'string' && !usual.test(held))) this.isRegular = false
    this.after = edge
    this.hasSeenAll ||= edge === undefined
    this.stretches++
  }
}
