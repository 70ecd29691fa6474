// Adding the id to a sort makes MongoDB pass over the sort's index and order everything in memory. Leaving it
// out lets ties repeat or vanish between pages. So the page is read without the id, with one more record at
// each edge, and only a tie that crosses an edge is asked for again. For a while after that, the same page starts
// with that second query.
import { compileComparator, type Row } from '@rachis/adapter-commons'
import { fieldReader } from '@rachis/adapter-commons/kit'
import { ObjectId } from 'mongodb'
import { allOf, rangeAcrossTypes } from './compile/filter.js'
import type { ParsedQuery, SortKey } from './parsed.js'
import { pathOf } from './schema.js'
import type { Index } from './server.js'
import type { TiedPage } from './tied-pages.js'

export type Find = (
  filter: Row,
  sort: readonly SortKey[],
  skip: number,
  limit: number | undefined
) => Promise<Row[]>

/** True when the process orders the field's values in these documents exactly as the server does. */
function arePlain({ field }: SortKey, documents: readonly Row[]): boolean {
  const read = fieldReader(field)
  // Without a value at its end, the path may still lead through an array.
  const parents = field.path.map((_, depth) => fieldReader({ ...field, path: field.path.slice(0, depth) }))
  return documents.every((document) => {
    const value = read(document)
    if (value == null) return !parents.some((parent) => Array.isArray(parent(document)))
    return typeof value === 'object'
      ? value instanceof Date || value instanceof ObjectId
      : !Number.isNaN(value)
  })
}

/** The records that do not sort after this one by the first key, as ranges of that key's index. */
function upTo(document: Row, { field, direction }: SortKey): Row {
  const [path, value] = [pathOf(field), fieldReader(field)(document)]
  // An empty array sorts before no value.
  // A path into a list of other values than objects has no value either, though it does not equal `null`.
  const lowest = [
    { [path]: { $in: [null, []] } },
    ...(field.path.length > 0 ? [{ [path]: { $exists: false } }] : [])
  ]
  if (direction === -1) return value != null ? { $or: rangeAcrossTypes(path, 'gte', value) } : {}
  return { $or: value != null ? [...rangeAcrossTypes(path, 'lte', value), ...lowest] : lowest }
}

/** True when the server can be asked for the whole order at once, or must be. */
export function sortsWhole(sort: readonly SortKey[], indexes: readonly Index[]): boolean {
  const wanted = sort.map(({ field }) => pathOf(field)).join()
  const covers = ({ key }: Index): boolean => {
    const signs = new Set(sort.map(({ field, direction }) => direction * Number(key[pathOf(field)])))
    return Object.keys(key).join() === wanted && signs.size === 1
  }
  // Under a collation only the server knows what ties. The collection's own is that of its `_id` index.
  return indexes.some((index) => covers(index) || (index.name === '_id_' && index.collation))
}

/** @param canCut Says whether a range of the first key has all the records that sort inside it. */
export async function readInStableOrder(
  find: Find,
  filter: Row,
  { sort, skip, limit }: ParsedQuery,
  tied: TiedPage,
  canCut: () => Promise<boolean>
): Promise<Row[]> {
  const { range: earlier } = tied
  if (earlier) {
    // The range is a start of the whole order. If it fills the page, that is the right one.
    const page = await find(allOf([filter, earlier]), sort, skip, limit)
    if (page.length === limit) return page
    tied.forget()
  }

  const asked = sort.filter(({ implied }) => !implied)
  const lead = Math.min(skip, 1)
  const window = await find(filter, asked, skip - lead, limit === undefined ? undefined : lead + limit + 1)
  if (!asked.every((key) => arePlain(key, window))) return find(filter, sort, skip, limit)

  // Decimals and large integers are not plain, so no type needs more than the default comparison.
  const comparator = (keys: readonly SortKey[]) =>
    compileComparator(keys.map((key) => ({ ...key, field: { ...key.field, type: undefined } })))
  const compare = comparator(asked)
  const end = Math.min(lead + (limit ?? Infinity), window.length)
  const tiesAt = (edge: number): boolean =>
    edge > 0 && edge < window.length && compare(window[edge - 1]!, window[edge]!) === 0
  if (!window.some((_, at) => tiesAt(at))) return window.slice(lead, end)
  if (!sort.every((key) => !key.implied || arePlain(key, window))) return find(filter, sort, skip, limit)
  if (!tiesAt(lead) && !tiesAt(end)) return window.slice(lead, end).sort(comparator(sort))
  const range = (await canCut()) ? upTo(window[end - 1]!, asked[0]!) : {}
  if (end - lead === limit) tied.note(range)
  return find(allOf([filter, range]), sort, skip, limit)
}
