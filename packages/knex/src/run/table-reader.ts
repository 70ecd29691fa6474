import { project, type Row } from '@rachis/adapter-commons'
import { ALWAYS, NEVER } from '@rachis/adapter-commons/kit'
import {
  compileCount,
  compileSelect,
  endsInPartWithoutValue,
  storedOrderTest,
  TOTAL,
  whereClause,
  type SelectMode
} from '../compile/select.js'
import { sql, type Sql } from '../compile/sql.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { Column } from '../table/types.js'
import type { Context } from './context.js'
import { andThen, type Eventually } from './eventually.js'
import { byKeys, inOrderOf, keyFieldsOf, type Reader } from './reader.js'
import { statementFor } from './statements.js'
import { withUsual } from './usual.js'

/** The columns by which a descending page has reached the rows without a value. */
const sparse = new WeakSet<Column>()

/** Reads the table through statements that are compiled once per shape. */
export class TableReader implements Reader {
  readonly isPlain = true
  readonly schema: Table
  readonly table: Table

  constructor(private readonly context: Context) {
    this.schema = this.table = context.table
  }

  ready(query: ParsedQuery): Eventually<ParsedQuery> {
    return withUsual(this.context, this.table, query)
  }

  read(query: ParsedQuery, forCursor: boolean): Eventually<Row[]> {
    if (forCursor) return this.select(query, 'cursor')
    if (storedOrderTest(this.table, query) === undefined) return this.select(query, 'plain')
    return andThen(this.select(query, 'asStored'), (rows) =>
      rows.length > 0 ? rows : this.select(query, 'plain')
    )
  }

  readFirst(query: ParsedQuery): Eventually<Row[]> {
    return this.select(query, 'plain', true)
  }

  async count(query: ParsedQuery): Promise<number> {
    if (query.where === NEVER) return (await this.select(query, 'plain')).length
    const { table } = this.context
    const statement = statementFor(table, 'count', query, 'select', () => compileCount(table, query))
    const [row] = await this.context.rows(statement, query)
    return Number(row![TOTAL])
  }

  async readAndCount(query: ParsedQuery): Promise<[Row[], number]> {
    const rows = await this.countedPage(query)
    if (rows.length === 0) return [rows, query.skip === 0 ? 0 : await this.count(query)]
    const total = Number(rows[0]![TOTAL])
    for (const row of rows) delete row[TOTAL]
    return [rows, total]
  }

  subquery(query: ParsedQuery, columns: Sql): Sql {
    return sql`select ${columns} from ${this.table.from}${whereClause(this.table, query)}`
  }

  lock(query: ParsedQuery, whole: boolean): Eventually<Row[]> {
    if (whole) return this.select(query, 'lock')
    return this.select(
      { ...query, select: { keep: true, fields: keyFieldsOf(this.context.table, query) } },
      'lock'
    )
  }

  async readBack(query: ParsedQuery, keys: readonly Row[], locks: boolean): Promise<Row[]> {
    const { table } = this.context
    let rows: Row[] = []
    for (const part of byKeys(table, { ...query, where: ALWAYS, values: [] }, keys)) {
      rows = rows.concat(await this.select(part, locks ? 'lock' : 'plain'))
    }
    // A collation may match a key that is spelt differently, which only one key can tell apart.
    return keys.length === 1 ? rows.slice(0, 1) : inOrderOf(keyFieldsOf(table, query), keys, rows)
  }

  present(rows: Row[], { select }: ParsedQuery): Row[] {
    return this.context.session.postProcess(project(rows, select))
  }

  private async countedPage(query: ParsedQuery): Promise<Row[]> {
    const { table } = this
    const { sort, skip, limit } = query
    if (!endsInPartWithoutValue(table, query) || sparse.has(sort[0]!.field.column!))
      return this.select(query, 'counted')
    const rows = await this.select(query, 'countedWithValue')
    if (rows.length > 0 && rows.length === Math.min(limit!, Number(rows[0]![TOTAL]) - skip)) return rows
    const all = await this.select(query, 'counted')
    if (all.length > rows.length) sparse.add(sort[0]!.field.column!)
    return all
  }

  private select(given: ParsedQuery, mode: SelectMode, takesFirst = false): Eventually<Row[]> {
    const { table } = this.context
    // An operand that its column cannot hold leaves no condition, so only all columns show if it now can.
    const query = given.where === NEVER && !table.isPartlyReadable ? { ...given, select: undefined } : given
    const statement = statementFor(table, mode, query, 'select', () => compileSelect(table, query, mode))
    return this.context.rows(statement, query, takesFirst)
  }
}
