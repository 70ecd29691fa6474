import { adapterError, type Row } from '@rachis/adapter-commons'
import { quoted } from '@rachis/adapter-commons/kit'
import { columnsIn } from './conditions.js'
import { decoderFor, execute, type Context } from './context.js'
import { Page } from './page.js'
import type { ParsedQuery } from './parsed.js'
import type { Term } from './planner/restrictions.js'
import { selectList, statementsOf } from './planner/statements.js'
import type { Plan } from './planner/types.js'

export const PAGE_SIZE = 2000
/** The driver's own default, for a scan that reads a few columns to count them. */
const COUNTING_PAGE_SIZE = 5000

/** Whether a scan reads on to the end: for the total, or for aggregates. */
type Counting = boolean | 'aggregates'

export function statementsFor(
  { directives, table }: Context,
  chosen: Plan,
  { skip, limit }: ParsedQuery,
  counts: boolean
): Term[] {
  const rows = chosen.isReady && !counts && limit !== undefined && !table.rowMarker ? skip + limit : undefined
  return statementsOf(chosen, selectList(chosen.columns), {
    perPartition: chosen.isExact ? directives.limitPerPartition : undefined,
    rows
  })
}

function pastScanLimit({ table }: Context, chosen: Plan, most: number, counts: Counting): Error {
  const names = (fields: readonly { name: string }[]): string =>
    fields.map(({ name }) => quoted(name)).join(', ')
  const unserved = columnsIn(chosen.residual)
  const unsorted = chosen.sort
    .slice(chosen.presorted)
    .filter(({ implied }) => !implied)
    .map(({ field }) => field)
  const remedies = [
    chosen.access !== 'partition' && `give the partition key (${names(table.base.partition)})`,
    unserved.length > 0 && `use an index or a view on ${names(unserved)} with a plain equality or range`,
    unsorted.length > 0 && `sort by a clustering key, or use a view that is clustered by ${names(unsorted)}`,
    counts === true && 'leave out the total with $total: false or $after',
    !counts && chosen.isReady && 'page with $after in place of $skip',
    'whitelist and pass $allowFiltering'
  ].filter(Boolean)
  const message = `The query would read more than the 'scanLimit' of ${most} rows. To avoid that, ${remedies.join('; or ')}`
  return adapterError('limit', message, { fields: [...unserved, ...unsorted].map(({ name }) => name) })
}

/** Each page of the driver's, over all statements. */
export async function* pagesOf(
  context: Context,
  statements: readonly Term[],
  fetchSize: number
): AsyncGenerator<Row[]> {
  for (const statement of statements) {
    let pageState: string | null | undefined
    do {
      const options = { isIdempotent: true, fetchSize, pageState, autoPage: false }
      const result = await execute(context, statement, options)
      yield result.rows ?? []
      pageState = result.pageState
    } while (pageState)
  }
}

/**
 * Runs a plan, holding no more than the page asked for.
 *
 * @param keep Is told the driver's row for each record.
 */
export async function scan(
  context: Context,
  chosen: Plan,
  query: ParsedQuery,
  counts: Counting,
  keep?: (record: Row, row: Row) => void
): Promise<{ records: Row[]; total: number }> {
  const { directives, options, table } = context
  const most = directives.allowFiltering ? Infinity : (options.scanLimit ?? 10_000)
  if (query.skip > most) throw pastScanLimit(context, chosen, most, false)
  const discards = counts || !chosen.isReady
  const wanted = query.skip + (query.limit ?? Infinity)
  const largest = query.limit === 0 ? COUNTING_PAGE_SIZE : PAGE_SIZE
  const fetchSize = Number(
    context.queryOptions?.fetchSize ?? (discards || wanted > largest ? largest : wanted + 1)
  )
  const decode = decoderFor(table, chosen.columns)
  const page = new Page(chosen, query, directives.limitPerPartition)
  let read = 0
  const statements = statementsFor(context, chosen, query, Boolean(counts))
  reading: for await (const rows of pagesOf(context, statements, fetchSize)) {
    for (const row of rows) {
      if (table.rowMarker && row[table.rowMarker.key] === null) continue
      const record = decode(row)
      if (!counts && page.endsBefore(record)) break reading
      if (discards && ++read > most) throw pastScanLimit(context, chosen, most, counts)
      if (!page.offer(record)) continue
      keep?.(record, row)
      if (!counts && page.isComplete) break reading
    }
  }
  return { records: page.finish(), total: page.total }
}
