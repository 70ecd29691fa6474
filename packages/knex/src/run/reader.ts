import { adapterError, type Row, type Schema } from '@rachis/adapter-commons'
import { chunks, fieldReader, filterByKeys, valueKey } from '@rachis/adapter-commons/kit'
import { EXTRA, type Sql } from '../compile/sql.js'
import type { ParsedQuery, Source } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { andThen, type Eventually } from './eventually.js'
import { withRealKey } from './real-key.js'

/** Where a call's rows come from: the table, or an app's own builder. Rows are decoded, under stored names. */
export interface Reader {
  readonly schema: Schema<SqlField>
  /** The table, under the name by which this reader's statements know it. */
  readonly table: Table
  /** The rows are the table's own, so what a write returns needs no second look. */
  readonly isPlain: boolean
  /** The SQL of the app's builder. */
  readonly toText?: () => string
  /** The conditions that the app's builder has from `createQuery`. */
  ownQueries?(): ParsedQuery[]
  /** Learns what lets the conditions of a query use an index. A query is answered rightly without that too. */
  ready(query: ParsedQuery): Eventually<ParsedQuery>
  read(query: ParsedQuery, forCursor: boolean): Eventually<Row[]>
  /** For a caller who needs only the first match. It may give more. */
  readFirst?(query: ParsedQuery): Eventually<Row[]>
  count(query: ParsedQuery): Promise<number>
  /** A page and its total in one round trip. */
  readAndCount?(query: ParsedQuery): Promise<[Row[], number]>
  /** A select of these columns from the matches. There is none if rows are merged on the way. */
  subquery(query: ParsedQuery, columns: Sql): Sql | undefined
  /** Locks the matches for a write and reads them: whole, or only as far as their keys. */
  lock(query: ParsedQuery, whole: boolean): Eventually<Row[]>
  /**
   * Reads rows that were just written, by their keys and in their order.
   *
   * @param locks Under REPEATABLE READ, only a locking read is sure to show the latest version of a row that an
   *   update matched but did not change. A new row needs none, and its writer may lack the privilege.
   */
  readBack(query: ParsedQuery, keys: readonly Row[], locks: boolean): Promise<Row[]>
  /** The columns that the app's builder leaves out of its records. */
  unselected?(query: ParsedQuery): Promise<string[]>
  /** Applies `$select` and Knex's `postProcessResponse`. */
  present(rows: Row[], query: ParsedQuery): Row[]
}

export function sourceOf(reader: Reader, forCursor: boolean, learn?: () => Promise<void>): Source {
  const ready = (query: ParsedQuery): Eventually<ParsedQuery> =>
    learn ? learn().then(() => reader.ready(query)) : reader.ready(query)
  // A cursor would show the real key to its holder, so there the core refuses an id that repeats.
  const ordered = (query: ParsedQuery): ParsedQuery => {
    const { sort } = forCursor || query.sort.length === 0 ? query : withRealKey(reader.table, query)
    return sort === query.sort ? query : { ...query, sort }
  }
  const canDoBoth = !reader.table.dialect.inProcess && reader.readAndCount
  return {
    read: (query) => andThen(ready(query), (known) => reader.read(ordered(known), forCursor)),
    count: async (query) => reader.count(await ready(query)),
    // Without a round trip to save, it is better to count only when the page is full.
    readAndCount: canDoBoth ? async (query) => reader.readAndCount!(ordered(await ready(query))) : undefined,
    position: (row, { sort }) =>
      sort.map(({ field }, index) => {
        const { decode, key } = field.exact ?? field
        const value = row[`${EXTRA}${index}`]
        return fieldReader(field)({ [key]: decode && value !== null ? decode(value) : value })
      }),
    present(rows, query) {
      const extras = forCursor ? query.sort.map((_, index) => `${EXTRA}${index}`) : []
      for (const name of extras) for (const row of rows) delete row[name]
      return reader.present(rows, query)
    }
  }
}

/** The fields that name a row: the id, or for a service without one the primary key. */
export function keyFieldsOf(table: Table, { idFields }: ParsedQuery): readonly SqlField[] {
  // Taken from the table, because a builder may know them under another alias.
  if (idFields.length > 0) return idFields.map((field) => table.columns.get(field.key) ?? field)
  const primary = table.description.keys.find((key) => key.primary)
  if (!primary)
    throw adapterError('internal', "This call needs an id, and there is no field 'id'. Set the 'id' option", {
      fields: ['id']
    })
  return primary.columns.map((name) => table.columns.get(name)!)
}

export function keyOf(fields: readonly SqlField[], row: Row): unknown {
  const parts = fields.map((field) => valueKey(field, row[field.key] ?? null))
  return parts.length === 1 ? parts[0] : JSON.stringify(parts)
}

/** Puts rows in the order of their keys, one for each key that has a row. */
export function inOrderOf(fields: readonly SqlField[], keys: readonly Row[], rows: readonly Row[]): Row[] {
  const byKey = new Map(rows.toReversed().map((row) => [keyOf(fields, row), row]))
  return keys.map((key) => byKey.get(keyOf(fields, key))).filter((row) => row !== undefined)
}

/** Queries that together match the rows with these keys, among the matches of `within`. */
export function byKeys(table: Table, within: ParsedQuery, keys: readonly Row[]): ParsedQuery[] {
  const fields = keyFieldsOf(table, within)
  const size = fields.length > 1 ? 200 : table.dialect.needsBuilders ? 1000 : 10_000
  return chunks(keys, size).map((chunk) => ({
    ...within,
    ...filterByKeys(fields, chunk, within),
    sort: [],
    limit: undefined,
    skip: 0
  }))
}
