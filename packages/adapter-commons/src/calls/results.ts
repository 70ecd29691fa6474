import type { Paginated } from '@feathersjs/feathers'
import type { Group, Grouping } from '../aggregates/types.js'
import { notFound, unsupported } from '../errors.js'
import { compileComparator, compareValues } from '../evaluate/compare.js'
import { fieldReader } from '../evaluate/paths.js'
import { project } from '../evaluate/project.js'
import type { Row } from '../objects.js'
import { encodeCursor, rangesAfter } from '../query/cursor.js'
import type { ParsedQuery } from '../query/tree.js'
import type { Field } from '../schema.js'
import type { CursorPage } from '../service/types.js'
import { report } from './observers.js'
import type { FindCall, RecordCall } from './types.js'

/** How `findResult` gets at an engine's records. */
export interface Source<F extends Field = Field> {
  /** The matches in order, within `skip` and `limit`. They hold at least the selected and the sort fields. */
  read(query: ParsedQuery<F>): Row[] | Promise<Row[]>
  /** The number of matches, whatever `skip` and `limit` say. */
  count(query: ParsedQuery<F>): number | Promise<number>
  /** Both at once, for an engine that is faster that way. */
  readAndCount?(query: ParsedQuery<F>): [Row[], number] | Promise<[Row[], number]>
  /** A page, its total and what `Engine.group` would give, for an engine that can get all three in one pass. */
  readAndGroup?(
    query: ParsedQuery<F>,
    groupings: readonly Grouping<F>[]
  ): Promise<[Row[], number, (Group[] | undefined)[]]>
  /**
   * The matches after a cursor's position, for an engine with a better way than conditions on the sort. Where it
   * has none, it returns `undefined`, or calls `byConditions` with an adjusted query.
   */
  readAfter?(
    query: ParsedQuery<F>,
    position: readonly unknown[],
    byConditions: (query: ParsedQuery<F>) => Promise<Row[]>
  ): Promise<Row[]> | undefined
  /** A row's sort values, when they are not simply its fields. */
  position?(row: Row, query: ParsedQuery<F>): unknown[]
  /** Turns rows into the caller's records. The default applies `query.select`. */
  present?(rows: Row[], query: ParsedQuery<F>): Row[]
}

/** Whichever form the call asked for. It fits every overload of a hook-less method. */
export type Reply<Result> = Result & Result[] & Paginated<Result> & CursorPage<Result>

function present(source: Source, rows: Row[], query: ParsedQuery): Row[] {
  return source.present ? source.present(rows, query) : project(rows, query.select)
}

async function readAndCount(source: Source, query: ParsedQuery): Promise<[Row[], number]> {
  if (query.limit === 0) return [[], await source.count(query)]
  if (source.readAndCount) return source.readAndCount(query)
  const rows = await source.read(query)
  // A page that is not full is the last one, which tells the total without a count.
  const isLast = rows.length < (query.limit ?? Infinity) && (rows.length > 0 || query.skip === 0)
  return [rows, isLast ? query.skip + rows.length : await source.count(query)]
}

/** Reads the records after a cursor, one range after the other, until the query's limit is reached. */
async function readAfter(
  source: Source,
  query: ParsedQuery,
  after: NonNullable<FindCall['after']>
): Promise<Row[]> {
  let rows: Row[] = []
  for (const { where, values } of rangesAfter(query, after.position, after.nullsHighest)) {
    const limit = query.limit === undefined ? undefined : query.limit - rows.length
    if (limit === 0) break
    rows = rows.concat(await source.read({ ...query, where, values, limit }))
  }
  return rows
}

function sharesId({ idFields }: ParsedQuery, a: Row, b: Row): boolean {
  return idFields.every(({ key }) => compareValues(a[key], b[key]) === 0)
}

export async function cursorPage(
  { query, after, total }: FindCall,
  source: Source
): Promise<CursorPage<Row>> {
  const size = query.limit ?? Infinity
  // One record more than the page holds shows whether another page follows.
  const limit = query.limit === undefined ? undefined : Math.min(size + 1, Number.MAX_SAFE_INTEGER)
  const wider = { ...query, limit }
  const byConditions = (adjusted: ParsedQuery): Promise<Row[]> => readAfter(source, adjusted, after!)
  const rows = await (after
    ? (source.readAfter?.(wider, after.position, byConditions) ?? byConditions(wider))
    : source.read(wider))
  const hasNextPage = rows.length > size
  const next = hasNextPage ? rows.pop() : undefined
  const last = rows.at(-1)
  const cursorAt = (row: Row): string =>
    encodeCursor(
      query.sort,
      source.position?.(row, query) ?? query.sort.map(({ field }) => fieldReader(field)(row))
    )
  const endCursor = last ? cursorAt(last) : (after?.cursor ?? null)
  if (last && next && sharesId(query, last, next) && cursorAt(next) === endCursor) {
    const remedy = "Name a unique key in the 'id' option, or sort by one as well"
    throw unsupported(`a walk through records that share an id. ${remedy}`, query.idFields[0]!.name)
  }
  // The engine compares the last sort values otherwise than it orders them, so the walk would never end.
  if (last && endCursor === after?.cursor)
    throw unsupported('a walk past this value', query.sort[0]!.field.name)
  const page = { data: present(source, rows, query), limit: query.limit ?? -1, endCursor, hasNextPage }
  return total ? { total: await source.count(query), ...page } : page
}

/** Reads what a `find` asks for and wraps it as an array, a page or a cursor page. */
export async function findResult<Result, F extends Field = Field>(
  call: FindCall<F>,
  source: Source<F>
): Promise<Reply<Result>> {
  const { query, reply } = call
  const { limit, skip } = query
  let page: { data: Row[] } & Partial<Paginated<Row>>
  if (reply === 'cursor') page = await cursorPage(call, source)
  else if (call.total) {
    const [rows, total] = await readAndCount(source, query)
    page = { total, limit, skip, data: present(source, rows, query) }
  } else page = { limit, skip, data: limit === 0 ? [] : present(source, await source.read(query), query) }
  report(call, page.data)
  return (reply === 'array' ? page.data : page) as Reply<Result>
}

/**
 * The reply of `get` or a write: the one record or NotFound, all of them, or `[]` under `bulk`.
 *
 * @param toRecords Turns rows into the caller's records. The default applies `query.select`.
 */
export function recordResult<Result, F extends Field = Field>(
  call: RecordCall<F>,
  rows: Row[],
  toRecords: (rows: Row[], query: ParsedQuery<F>) => Row[] = (all, { select }) => project(all, select)
): Reply<Result> {
  const { query, bulk, multi } = call
  // No engine promises an order for what a write returns.
  const sorts = multi && !bulk && query.sort.length > 0 && !query.sort.some(({ field }) => field.isRelated)
  const ordered = sorts ? rows.toSorted(compileComparator(query.sort)) : rows
  const records = bulk || (rows.length === 0 && !multi) ? [] : toRecords(ordered, query)
  report(call, bulk ? undefined : records)
  if (rows.length === 0 && !multi && !bulk) throw notFound(call.id)
  return (multi || bulk ? records : records[0]) as Reply<Result>
}
