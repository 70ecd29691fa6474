import { project, type Row } from '@rachis/adapter-commons'
import { ALWAYS } from '@rachis/adapter-commons/kit'
import { compileCondition } from '../compile/conditions.js'
import { sortsByMeaning } from '../compile/meaning.js'
import { orderTerms, sortedBy, sortingWhole } from '../compile/order.js'
import { cursorColumns, output } from '../compile/select.js'
import { EXTRA, join, sql, type Sql } from '../compile/sql.js'
import type { Result } from '../drivers/driver.js'
import { newBuilder, type Builder, type KnexQuery } from '../knex-internals.js'
import type { Context } from '../run/context.js'
import { byKeys, inOrderOf, keyFieldsOf, keyOf, type Reader } from '../run/reader.js'
import { Restart } from '../run/session.js'
import { withUsual } from '../run/usual.js'
import type { ParsedQuery, SortKey } from '../table/parsed.js'
import { decodeColumn, type Table } from '../table/table.js'
import { compileWith, describeTables, lateRaw, markedQueries } from './create-query.js'
import { mayMergeRows, OWN, selectList, statementsOf, type Marked } from './inspect.js'
import { missingSortKeys } from './order.js'
import type { BuilderSchema } from './schema.js'

const [KEY, PLACE] = [`${EXTRA}key`, `${EXTRA}place`]

/** Reads through a builder of the app's, which may join, group or be distinct. */
export class BuilderReader implements Reader {
  readonly isPlain = false
  readonly toText = (): string => this.builder.toSQL().sql

  /** @param sortsItself The builder was made from this call's `$sort`, which the app may have rewritten. */
  constructor(
    private readonly context: Context,
    readonly schema: BuilderSchema,
    private readonly builder: Builder,
    private readonly sortsItself: boolean
  ) {}

  get table(): Table {
    return this.schema.own
  }

  ownQueries(): ParsedQuery[] {
    return markedQueries(this.builder, this.schema)
  }

  async unselected(query: ParsedQuery): Promise<string[]> {
    const { own, outputs } = this.schema
    const unnamed = [...own.columns.values()]
      .filter(({ key, ref }) => outputs.get(key)?.ref !== ref)
      .map(({ key }) => key)
    if (unnamed.length === 0 || !selectList(this.builder).includes(undefined)) return unnamed
    // Only a row tells which columns raw SQL gives.
    const [row = {}] = await this.read({ ...query, limit: 1 }, false)
    return unnamed.filter((key) => !Object.hasOwn(row, key))
  }

  async ready(query: ParsedQuery): Promise<ParsedQuery> {
    const { context, schema } = this
    if (!schema.own.hasSuspects) return query
    for (const { [OWN]: mark } of statementsOf(this.builder, 'where')) {
      if (mark) schema.usual.set(mark, (await withUsual(context, schema.own, mark.parse(schema))).usual)
    }
    return withUsual(context, schema.own, query)
  }

  read(query: ParsedQuery, forCursor: boolean): Promise<Row[]> {
    const builder = this.paged(query, forCursor)
    return this.rows(
      forCursor ? this.alsoSelect(builder, cursorColumns(this.schema.own, query.sort)) : builder,
      query.sort
    )
  }

  async count(query: ParsedQuery): Promise<number> {
    const inner = this.everyMatch(query)
    const outer = (
      mayMergeRows(inner) ? this.fresh().from(inner.as(`${EXTRA}rows`)) : inner.clearSelect()
    ) as Builder
    const [row] = await this.send(outer.select(this.raw(sql`count(*) as total`)) as Builder)
    return Number(Object.values(row!)[0])
  }

  subquery(query: ParsedQuery, columns: Sql): Sql | undefined {
    const inner = this.everyMatch(query)
    if (mayMergeRows(inner)) return undefined
    const { sql: text, bindings } = compileWith(this.schema, () =>
      inner.clearSelect().select(this.raw(columns)).toSQL()
    )
    return { text, bindings: bindings.map((value) => ({ get: () => value })) }
  }

  async lock(query: ParsedQuery): Promise<Row[]> {
    const { dialect, description } = this.context.table
    const locks = description.unlockable ? 'none' : dialect.locks
    const builder = this.paged(query, false)
    const found = await this.withKeys(locks === 'any' ? (builder.forUpdate() as Builder) : builder, query)
    if (locks !== 'plain') return found

    // PostgreSQL cannot lock through a grouped select. So lock the rows, then see that they still match.
    await this.byKeys(this.bareTable(), { ...query, where: ALWAYS, values: [] }, found, true)
    const rows = await this.byKeys(this.builder, query, found, false)
    return inOrderOf(keyFieldsOf(this.schema.own, query), found, rows)
  }

  async readBack(query: ParsedQuery, keys: readonly Row[], locks: boolean): Promise<Row[]> {
    const fields = keyFieldsOf(this.schema.own, query)
    const locking = locks && this.context.table.dialect.locks === 'any'
    const without = (drops: (statement: Marked) => boolean): Builder => {
      const builder = this.builder.clone() as Builder
      builder._statements = builder._statements.filter((statement) => !drops(statement))
      return builder
    }
    // A write may take a row out of what the builder matches. Each attempt asks less of the rows still missing.
    const attempts = [
      () => this.builder,
      () => without((statement) => statement.grouping === 'where' && statement[OWN] !== undefined),
      () => without(({ grouping }) => grouping === 'where' || grouping === 'having'),
      () => this.bareTable()
    ]
    let [rows, missing] = [[] as Row[], keys]
    for (const attempt of attempts) {
      if (missing.length === 0) break
      const found = await this.byKeys(attempt(), { ...query, where: ALWAYS, values: [] }, missing, locking)
      if (keys.length === 1 && found.length > 0) return found.slice(0, 1)
      const foundKeys = new Set(found.map((row) => keyOf(fields, row)))
      missing = missing.filter((key) => !foundKeys.has(keyOf(fields, key)))
      rows = rows.concat(found)
    }
    return inOrderOf(fields, keys, rows)
  }

  /** `$select` shapes the table's own columns. What the builder adds stays, unless it is left out by name. */
  present(rows: Row[], { select }: ParsedQuery): Row[] {
    const { schema } = this
    let records = rows.map(({ [KEY]: shown, ...row }) => (shown ?? row) as Row)
    if (select && records[0]) {
      const added = Object.keys(records[0]).filter((key) => !schema.own.columns.has(key))
      const named = select.fields.map((field) =>
        schema.isAlias(field) ? { ...field, key: schema.keyOfAlias(field) } : field
      )
      const fields = select.keep ? [...named, ...added.map((key) => ({ name: key, key, path: [] }))] : named
      records = project(records, { keep: select.keep, fields })
    }
    return this.context.session.client.postProcessResponse(records, this.builder.queryContext()) as Row[]
  }

  private fresh(): Builder {
    return newBuilder(this.context.session.client, this.builder.queryContext())
  }

  private bareTable(): Builder {
    const { own, writable } = this.schema
    const table = this.fresh().from(this.raw(sql`${writable.from} ${own.alias}`))
    // A star would take the privilege on every column.
    const readable = [...own.columns.values()].filter(({ column }) => !column!.unreadable)
    return (
      own.isPartlyReadable ? table.select(this.raw(sql`${readable.map(({ ref }) => ref).join(', ')}`)) : table
    ) as Builder
  }

  private raw(fragment: Sql, query?: ParsedQuery): ReturnType<typeof lateRaw> {
    return lateRaw(this.context.session.client, () => [fragment, query ?? { values: [] }])
  }

  /** A copy with the query's conditions ANDed on. The builder's own go in parentheses, as they may hold an OR. */
  private filtered(source: Builder, query: ParsedQuery): Builder {
    const builder = source.clone() as Builder
    if (query.where === ALWAYS) return builder
    const conditions = this.raw(compileCondition({ table: this.schema.own, args: query }, query.where), query)
    const own = statementsOf(builder, 'where')
    void builder.clearWhere()
    if (own.length > 0) void builder.where((group) => void (group as Builder)._statements.push(...own))
    return builder.whereRaw('?', [conditions]) as Builder
  }

  private everyMatch(query: ParsedQuery): Builder {
    const builder = this.filtered(this.builder, query).clearOrder() as Builder
    delete builder._single.limit
    delete builder._single.offset
    return builder
  }

  private paged(query: ParsedQuery, forCursor: boolean): Builder {
    const builder = this.filtered(this.builder, query)
    if (forCursor) void builder.clearOrder()
    const sort = forCursor ? query.sort : missingSortKeys(this.builder, this.schema, query, this.sortsItself)
    if (sort.length > 0) {
      void builder.orderByRaw('?', [
        this.raw(join(orderTerms(this.schema.own, sort, query.where, forCursor), ', '), query)
      ])
    }
    // PostgreSQL sorts a distinct select only by what it selects.
    const isDistinct = builder._statements.some(({ distinct }) => distinct)
    const places = (isDistinct ? query.sort.filter(sortsByMeaning) : []).map(
      (key, at) => `${sortedBy(this.schema.own, key, forCursor)[0]!} as ${PLACE}${at}`
    )
    this.alsoSelect(builder, places)
    if (query.limit !== undefined) void builder.limit(query.limit)
    return query.skip > 0 ? (builder.offset(query.skip) as Builder) : builder
  }

  private alsoSelect(builder: Builder, columns: readonly string[]): Builder {
    if (columns.length === 0) return builder
    const selectsAll =
      selectList(builder).length === 0 && !statementsOf(builder, 'columns').some((entry) => entry[OWN])
    return builder.select(this.raw(sql`${selectsAll ? '*, ' : ''}${columns.join(', ')}`)) as Builder
  }

  /**
   * Reads rows with the table's own key, which the builder may hide or shadow with a joined column. Each
   * comes back as that key, with the row itself aside for `present`, and once however many a join makes.
   */
  private async withKeys(builder: Builder, query: ParsedQuery): Promise<Row[]> {
    const { own } = this.schema
    const fields = keyFieldsOf(own, query)
    const rows = await this.rows(
      this.alsoSelect(
        builder,
        fields.map((field, at) => output(own, field, field.ref, `${KEY}${at}`))
      )
    )
    const unique = new Map<unknown, Row>()
    for (const shown of rows) {
      const row: Row = { [KEY]: shown }
      for (const [at, { key, decode }] of fields.entries()) {
        row[key] = decode ? decode(shown[`${KEY}${at}`]) : shown[`${KEY}${at}`]
        delete shown[`${KEY}${at}`]
      }
      if (!unique.has(keyOf(fields, row))) unique.set(keyOf(fields, row), { ...shown, ...row })
    }
    return [...unique.values()]
  }

  private async byKeys(
    source: Builder,
    within: ParsedQuery,
    keys: readonly Row[],
    locks: boolean
  ): Promise<Row[]> {
    let rows: Row[] = []
    for (const part of byKeys(this.schema.own, within, keys)) {
      const builder = this.filtered(source, part)
      delete builder._single.limit
      delete builder._single.offset
      rows = rows.concat(await this.withKeys(locks ? (builder.forUpdate() as Builder) : builder, part))
    }
    return rows
  }

  private async rows(builder: Builder, sort: readonly SortKey[] = []): Promise<Row[]> {
    const { own, outputs } = this.schema
    let rows = await this.send(builder, sort)
    // SQLite's drivers round a large integer. That is rare, so only then is it read again, as text.
    const rounded = [...outputs].filter(([key, { column }]) => {
      const isInexact = (row: Row): boolean =>
        typeof row[key] === 'number' && Math.abs(row[key]) > Number.MAX_SAFE_INTEGER
      return column && own.dialect.output?.(column, '') && !own.settings.native && rows.some(isInexact)
    })
    if (rounded.length > 0) {
      rows = await this.send(
        this.alsoSelect(
          builder,
          rounded.map(([key, field]) => output(own, field, field.ref, key))
        )
      )
    }
    const places = Object.keys(rows[0] ?? {}).filter((key) => key.startsWith(PLACE))
    for (const key of places) for (const row of rows) delete row[key]
    for (const [key, { decode }] of outputs) if (decode) decodeColumn(rows, key, decode)
    return rows
  }

  private async send(builder: Builder, sort: readonly SortKey[] = []): Promise<Row[]> {
    const { context, schema } = this
    const { session, table } = context
    const { toSQL } = Object.getPrototypeOf(builder) as Builder
    const compile = (own: Builder): KnexQuery => {
      const compiled = compileWith(schema, () => toSQL.call(own)) as unknown as KnexQuery
      return Object.assign(compiled, { sql: sortingWhole(table, compiled.sql, sort) })
    }
    const sendDirectly = async ({ sql: source, bindings, method, options }: KnexQuery): Promise<Result> =>
      session.send(
        { sql: session.client.positionBindings(source), bindings, method, options },
        table.settings,
        { table },
        { source }
      )
    const result = await (session.isDirect
      ? sendDirectly(compile(builder))
      : session.sendThroughKnex({ builder, compile }, table.settings, { table }))
    const unexpected = context.unexpectedColumns(result, schema.outputs)
    if (unexpected) {
      const joinedChanged = await describeTables(session, builder, true)
      if (joinedChanged || (await context.lookAgain(unexpected)) !== table) throw new Restart()
    }
    return result.rows
  }
}
