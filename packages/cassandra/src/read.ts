import {
  adapterError,
  compileComparator,
  type ParsedQuery,
  type Row,
  type Source
} from '@rachis/adapter-commons'
import { quoted, Top, valueKey } from '@rachis/adapter-commons/internal'
import { columnsIn, matcherOf } from './conditions.js'
import { decoderFor, execute, type Context } from './context.js'
import { isExact, plan, selectList, statementsOf, type Plan } from './planner/plan.js'
import type { Term } from './planner/restrictions.js'
import type { Explanation } from './types.js'

const PAGE_SIZE = 2000

/** True when the server's rows are the reply's, in order, so that it can apply the limit. */
function isReady(chosen: Plan): boolean {
  return isExact(chosen) && chosen.presorted === chosen.sort.length
}

/** A count on the server reads every row that it counts, which for a whole table is a scan like any other. */
function countsOnServer({ directives }: Context, chosen: Plan): boolean {
  return (
    isExact(chosen) &&
    !directives.limitPerPartition &&
    (chosen.access !== 'scan' || directives.allowFiltering === true)
  )
}

function statementsFor(
  { directives, table }: Context,
  chosen: Plan,
  { skip, limit }: ParsedQuery,
  counts: boolean
): Term[] {
  const rows =
    isReady(chosen) && !counts && limit !== undefined && !table.rowMarker ? skip + limit : undefined
  return statementsOf(chosen, selectList(chosen.columns), {
    perPartition: isExact(chosen) ? directives.limitPerPartition : undefined,
    rows
  })
}

function countStatements({ table }: Context, chosen: Plan): Term[] {
  return statementsOf({ ...chosen, orderBy: '' }, `count(${table.rowMarker?.cql ?? '*'}) AS total`)
}

function pastScanLimit({ table }: Context, chosen: Plan, most: number, counts: boolean): Error {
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
    counts
      ? 'leave out the total with $total: false or $after'
      : isReady(chosen) && 'page with $after in place of $skip',
    'whitelist and pass $allowFiltering'
  ].filter(Boolean)
  const message = `The query would read more than the 'scanLimit' of ${most} rows. To avoid that, ${remedies.join('; or ')}`
  return adapterError('limit', message, { fields: [...unserved, ...unsorted].map(({ name }) => name) })
}

/** Each page of the driver's, over all statements. */
async function* pagesOf(
  context: Context,
  statements: readonly Term[],
  fetchSize: number
): AsyncGenerator<Row[]> {
  for (const statement of statements) {
    let pageState: string | null | undefined
    do {
      const result = await execute(context, statement, {
        isIdempotent: true,
        fetchSize,
        pageState,
        autoPage: false
      })
      yield result.rows ?? []
      pageState = result.pageState
    } while (pageState)
  }
}

export interface Found {
  readonly records: Row[]
  readonly total: number
}

/**
 * Runs a plan, holding no more than the page asked for.
 *
 * @param counts Reads on to the end, for the total.
 * @param keep Is told the driver's row for each record.
 */
export async function scan(
  context: Context,
  chosen: Plan,
  query: ParsedQuery,
  counts: boolean,
  keep?: (record: Row, row: Row) => void
): Promise<Found> {
  const { directives, options, table } = context
  const { skip, limit = Infinity } = query
  const [wanted, sorts] = [skip + limit, chosen.presorted < chosen.sort.length]
  const most = directives.allowFiltering ? Infinity : (options.scanLimit ?? 10_000)
  const discards = counts || !isReady(chosen)
  if (skip > most) throw pastScanLimit(context, chosen, most, false)

  const [decode, matches] = [decoderFor(table, chosen.columns), matcherOf(chosen.residual)]
  const samePrefix = compileComparator(chosen.sort.slice(0, chosen.presorted))
  const top = new Top<Row>(wanted, compileComparator(chosen.sort))
  const records: Row[] = []
  const perPartition = new PartitionCap(chosen, directives.limitPerPartition)
  let [read, total, previous] = [0, 0, undefined as Row | undefined]

  const fetchSize = Number(
    context.queryOptions?.fetchSize ?? (discards || wanted > PAGE_SIZE ? PAGE_SIZE : wanted + 1)
  )
  reading: for await (const rows of pagesOf(
    context,
    statementsFor(context, chosen, query, counts),
    fetchSize
  )) {
    for (const row of rows) {
      if (table.rowMarker && row[table.rowMarker.key] === null) continue
      const record = decode(row)
      // Rows that arrive partly sorted can still tie with the last one needed.
      if (!counts && total >= wanted && samePrefix(previous!, record) !== 0) break reading
      if (discards && ++read > most) throw pastScanLimit(context, chosen, most, counts)
      if (!matches(record) || !perPartition.admits(record)) continue
      keep?.(record, row)
      if (sorts) top.add(record)
      else if (total >= skip && total < wanted) records.push(record)
      previous = record
      if (++total >= wanted && !counts && !sorts) break reading
    }
  }
  return { records: sorts ? top.finish().slice(skip) : records, total }
}

/** `$limitPerPartition`, after conditions that the server did not apply. A partition's rows arrive together. */
class PartitionCap {
  private partition: string | undefined
  private seen = 0

  constructor(
    private readonly chosen: Plan,
    private readonly most: number | undefined
  ) {}

  admits(record: Row): boolean {
    if (this.most === undefined) return true
    const partition = JSON.stringify(
      this.chosen.layout.partition.map((column) => valueKey(column, record[column.key]))
    )
    this.seen = partition === this.partition ? this.seen + 1 : 1
    this.partition = partition
    return this.seen <= this.most
  }
}

export async function read(context: Context, query: ParsedQuery): Promise<Row[]> {
  return query.limit === 0 ? [] : (await scan(context, plan(context, query), query, false)).records
}

async function count(context: Context, query: ParsedQuery): Promise<number> {
  const unpaged: ParsedQuery = { ...query, sort: [], skip: 0, limit: 0, select: { keep: true, fields: [] } }
  const chosen = plan(context, unpaged)
  if (!countsOnServer(context, chosen)) return (await scan(context, chosen, unpaged, true)).total
  let total = 0
  for await (const rows of pagesOf(context, countStatements(context, chosen), PAGE_SIZE))
    total += Number(String(rows[0]?.total ?? 0))
  return total
}

async function readAndCount(context: Context, query: ParsedQuery): Promise<[Row[], number]> {
  const chosen = plan(context, query)
  if (isReady(chosen) && countsOnServer(context, chosen)) {
    const [{ records }, total] = await Promise.all([
      scan(context, chosen, query, false),
      count(context, query)
    ])
    return [records, total]
  }
  const { records, total } = await scan(context, chosen, query, true)
  return [records, total]
}

export function sourceOf(context: Context): Source {
  return {
    read: (query) => read(context, query),
    count: (query) => count(context, query),
    readAndCount: (query) => readAndCount(context, query)
  }
}

export function explain(context: Context, query: ParsedQuery, withTotal: boolean): Explanation {
  const chosen = plan(context, query)
  const onServer = withTotal && isReady(chosen) && countsOnServer(context, chosen)
  const counts = withTotal && !onServer
  return {
    from: chosen.layout.name,
    access: chosen.access,
    statements: [
      ...statementsFor(context, chosen, query, counts),
      ...(onServer ? countStatements(context, chosen) : [])
    ],
    inProcess: {
      filter: columnsIn(chosen.residual).map(({ name }) => name),
      sort: chosen.sort.slice(chosen.presorted).map(({ field }) => field.name),
      skip: query.skip,
      count: counts
    }
  }
}
