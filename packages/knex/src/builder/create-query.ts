// `createQuery` and `knexify` are synchronous, but what they add depends on the table's columns and on
// joins that come later. So they add raw SQL that is only written when Knex compiles the builder.
import { parseQuery, type ParseOptions, type Row } from '@rachis/adapter-commons'
import { ALWAYS, invalid, isRow, quoted } from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'
import { compileCondition } from '../compile/conditions.js'
import { orderTerms } from '../compile/order.js'
import { bindingsOf, join, sql, type Args, type Sql } from '../compile/sql.js'
import { dialectOf } from '../dialects/index.js'
import { clientOf, namingContextOf, type Builder, type Client } from '../knex-internals.js'
import { Context } from '../run/context.js'
import { learnRare } from '../run/rare.js'
import { Session } from '../run/session.js'
import { settingsOf, type Options } from '../run/target.js'
import { describe, knownTable, locate } from '../table/catalog.js'
import type { ParsedQuery } from '../table/parsed.js'
import { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { fromTables, OWN, statementsOf, tablesOf, type Mark, type Marked } from './inspect.js'
import { BuilderSchema, underAlias } from './schema.js'

type QueryOptions = Options & ParseOptions

/** The schema of the builder that a service is compiling right now. Compiling is synchronous. */
let compiling: BuilderSchema | undefined

export function compileWith<T>(schema: BuilderSchema, compile: () => T): T {
  const outer = compiling
  compiling = schema
  try {
    return compile()
  } finally {
    compiling = outer
  }
}

function schemaFor(builder: Builder, options: QueryOptions): BuilderSchema {
  const client = clientOf(builder)
  const [from] = fromTables(client, builder)
  // A builder without a table is a group of conditions inside another.
  if (compiling && (!from || compiling.own.quote(from.alias) === compiling.own.alias)) return compiling
  const settings = settingsOf(options, client, namingContextOf(builder))
  const name = from?.table ?? { name: from?.alias ?? options.name, schema: undefined }
  const table =
    knownTable({ client }, name, settings) ??
    new Table(client, name, { columns: [], keys: [], returning: [] }, dialectOf(client), settings)
  return new BuilderSchema(underAlias(table, from?.alias ?? name.name), table, builder)
}

/** Raw SQL that is written each time Knex asks for it. */
export function lateRaw(client: Client, write: () => [Sql, Args]): Knex.Raw {
  const toSQL = (): object => {
    const [fragment, args] = write()
    return { method: 'raw', sql: fragment.text, bindings: bindingsOf(fragment, args) }
  }
  return Object.assign(client.raw(''), { toSQL })
}

function addLate(
  builder: Builder,
  options: QueryOptions,
  query: Row,
  add: (raw: Knex.Raw) => void,
  write: (schema: BuilderSchema, parsed: ParsedQuery) => Sql
): void {
  const mark: Mark = {
    names: isRow(query.$sort) ? Object.keys(query.$sort) : [],
    parse: (schema) => parseQuery(query, { ...options, paginate: false }, schema)
  }
  add(
    lateRaw(clientOf(builder), () => {
      const schema = schemaFor(builder, options)
      const parsed = { ...mark.parse(schema), usual: schema.usual.get(mark) }
      return [write(schema, parsed), parsed]
    })
  )
  const statement: Marked = builder._statements.at(-1)!
  statement[OWN] = mark
}

export function addConditions(builder: Builder, options: QueryOptions, conditions: Row): void {
  if (Object.keys(conditions).length === 0) return
  const add = (raw: Knex.Raw): void => void builder.whereRaw('?', [raw])
  addLate(builder, options, { ...conditions }, add, ({ own }, query) =>
    compileCondition({ table: own, args: query }, query.where)
  )
}

export function addOrder(builder: Builder, options: QueryOptions, $sort: unknown): void {
  if ($sort === undefined || (isRow($sort) && Object.keys($sort).length === 0)) return
  const add = (raw: Knex.Raw): void => void builder.orderByRaw('?', [raw])
  addLate(builder, options, { $sort }, add, ({ own }, { sort }) =>
    join(
      orderTerms(
        own,
        sort.filter(({ implied }) => !implied),
        ALWAYS
      ),
      ', '
    )
  )
}

export function addSelection(builder: Builder, options: QueryOptions, $select: unknown): void {
  const add = (raw: Knex.Raw): void => void builder.select(raw)
  addLate(builder, options, { $select }, add, (schema, { select }) => {
    const { own } = schema
    // A bare name must not reach into a joined table, whose columns the builder did not choose to show.
    const isOffered = (field: SqlField): boolean =>
      schema.isOwn(field) || schema.isAlias(field) || field.name.includes('.')
    const stray = own.columns.size > 0 && select!.fields.find((field) => !isOffered(field))
    if (stray) throw invalid(`Unknown field ${quoted(stray.name)}`, stray.name)
    const named = (select!.fields as SqlField[]).filter(
      (field) => !schema.isAlias(field) || own.columns.size === 0
    )
    const omits = (field: SqlField): boolean =>
      named.some(({ ref, path }) => ref === field.ref && path.length === 0)
    const fields = select!.keep ? named : [...own.columns.values()].filter((field) => !omits(field))
    for (const field of fields) if (field.column && !schema.isOwn(field)) schema.outputs.set(field.key, field)
    return sql`${[...new Set(fields.map(({ ref }) => ref))].join(', ') || `${own.alias}.*`}`
  })
}

/** The conditions that `createQuery` and `knexify` have added to a builder. */
export function markedQueries(builder: Builder, schema: BuilderSchema): ParsedQuery[] {
  return statementsOf(builder, 'where').flatMap(({ [OWN]: mark }) => (mark ? [mark.parse(schema)] : []))
}

/** Describes the tables that a builder reads. A joined name may be no table, such as one from a WITH clause. */
export async function describeTables(session: Session, builder: Builder, force: boolean): Promise<boolean> {
  const withNames = builder._statements.map((statement) => statement.alias)
  let changed = false
  for (const { table } of tablesOf(session.client, builder)) {
    if (!table || withNames.includes(table.name)) continue
    await locate(session, table, false)
    if (await describe(session, table, force).catch(() => false)) changed = true
  }
  return changed
}

/** Makes a builder that an app awaits itself, and each clone of it, learn its tables' columns first. */
export function describingFirst(builder: Builder, options: QueryOptions): Builder {
  const prototype = Object.getPrototypeOf(builder) as Builder
  const learn = async (): Promise<unknown> =>
    Session.use(clientOf(builder), async (session) => {
      await describeTables(session, builder, false)
      const schema = schemaFor(builder, options)
      if (schema.own.watched.length === 0) return
      for (const query of markedQueries(builder, schema))
        await learnRare(new Context(session, schema.writable), schema.own, query)
    })
  // If that fails, so will the builder, with the error that its caller expects of Knex.
  const then: Builder['then'] = (resolve, reject) =>
    ((builder as { _connection?: unknown })._connection ? Promise.resolve() : learn())
      .catch(() => undefined)
      .then(() => prototype.then.call(builder, (result: unknown) => result))
      .then(resolve, reject)
  const clone = (): Builder => describingFirst(prototype.clone.call(builder) as Builder, options)
  return Object.defineProperties(builder, { then: { value: then }, clone: { value: clone } })
}
