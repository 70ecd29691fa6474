// A live result is one reply, or several pages read one after the other.
import { isRow, type Row } from '../objects.js'
import { toCount } from '../query/paging.js'
import { isSame } from './values.js'

export interface Result {
  /** For a reply that is no list, this holds that reply alone. */
  readonly rows: readonly Row[]
  readonly isList: boolean
  /** The keys beside the records, if the reply is a page. */
  readonly page?: Row | undefined
  /** The most records in one page. It is absent when there is no limit. */
  readonly pageSize?: number | undefined
  /** The number of pages that were read. */
  readonly pages: number
}

function sizeOf(limit: unknown): number | undefined {
  return toCount(limit) >= 0 ? toCount(limit) : undefined
}

/** @param dataField The key of a page that holds its records. It is absent for the reply of a `get`. */
export function toResult(reply: unknown, query: Row, dataField?: string): Result {
  if (dataField !== undefined && Array.isArray(reply))
    return { rows: reply, isList: true, pageSize: sizeOf(query.$limit), pages: 1 }
  if (dataField === undefined || !isRow(reply) || !Array.isArray(reply[dataField]))
    return { rows: [reply as Row], isList: false, pages: 1 }
  const { [dataField]: rows, ...page } = reply
  return { rows: rows as Row[], isList: true, page, pageSize: sizeOf(page.limit ?? query.$limit), pages: 1 }
}

/** Without a total or a cursor, a full last page may or may not be followed by another. */
export function hasMore({ rows, page, pageSize, pages }: Result): boolean {
  if (!pageSize) return false
  if (typeof page?.hasNextPage === 'boolean') return page.hasNextPage
  if (typeof page?.total === 'number') return Number(page.skip ?? 0) + pageSize * pages < page.total
  return rows.length >= pageSize * pages
}

interface Reading {
  readonly pages: number
  readonly dataField: string
  /** Pages that are known already, and current. */
  readonly earlier?: Result | undefined
  /** How many requests may be under way, where a total tells which pages there are. */
  readonly parallel?: number | undefined
}

export async function readPages(
  find: (query: Row) => Promise<unknown>,
  query: Row,
  { pages, dataField, earlier, parallel = 1 }: Reading
): Promise<Result> {
  let result = earlier ?? toResult(await find(query), query, dataField)
  const rows = [...result.rows]
  const asked: Promise<unknown>[] = []
  for (let first = rows[0]; result.pages < pages && hasMore(result);) {
    const { page, pageSize } = result
    const isCursor = typeof page?.hasNextPage === 'boolean'
    for (let at = result.pages + asked.length; asked.length < parallel && at < pages; at++) {
      if (asked.length > 0 && (isCursor || !hasMore({ ...result, pages: at }))) break
      const reply = find({
        ...query,
        ...(isCursor ? { $after: page.endCursor } : { $skip: Number(query.$skip ?? 0) + pageSize! * at })
      })
      // It may fail before its turn comes.
      reply.catch(() => undefined)
      asked.push(reply)
    }
    const next = toResult(await asked.shift(), query, dataField)
    // A service that ignores `$skip` would give its first page for ever.
    if (!next.isList || (first && isSame(first, next.rows[0]) && typeof page?.total !== 'number')) break
    first = next.rows[0]
    for (const row of next.rows) rows.push(row)
    const joined = next.page && { ...next.page, ...(page && 'skip' in page && { skip: page.skip }) }
    result = { ...result, rows, page: joined, pages: result.pages + 1 }
  }
  return result
}
