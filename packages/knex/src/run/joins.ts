// Gets the tables of a call's relations ready.
import { parseQuery, type ParseOptions, type Schema } from '@rachis/adapter-commons'
import { invalid, optionsFor, quoted, unsupported, type Join, type Joins } from '@rachis/adapter-commons/kit'
import { underAlias } from '../builder/schema.js'
import { compileCondition } from '../compile/conditions.js'
import { outerJoin, readyJoins, type Joined } from '../compile/joins.js'
import { EXTRA, withArgs } from '../compile/sql.js'
import { declareTypes, describe, isCurrent, knownTable, locate } from '../table/catalog.js'
import { fieldShape, tableName } from '../table/names.js'
import type { Table } from '../table/table.js'
import type { SqlField, TableName } from '../table/types.js'
import type { Context } from './context.js'
import { isUniqueBy } from './real-key.js'
import type { Session } from './session.js'
import { reusableShape } from './statements.js'
import { settingsOf, type Options } from './target.js'

export function allOf({ filters, sorts }: Joins): readonly Join[] {
  return sorts.length === 0 ? filters : [...filters, ...sorts.flatMap(({ path }) => path)]
}

function targetOf({ client }: Session, { service, params }: Join): { name: TableName; options: Options } {
  const options: Options = optionsFor<unknown, Options>(service, params)
  return { name: tableName(client, options.name, options.schema), options }
}

/** The names of the joined tables, as words. */
export function joinedTables(session: Session, joins: Joins): string {
  return allOf(joins)
    .map((join) => targetOf(session, join).name.name)
    .join(' ')
}

/** True when the joined tables can be used without a word to the database. */
export function areJoinedCurrent(session: Session, joins: Joins): boolean {
  if (session.dialect.locate) return false
  return allOf(joins).every((join) => {
    const { name, options } = targetOf(session, join)
    if (options.fields) declareTypes(session, name, options.fields)
    return isCurrent(session, name)
  })
}

/** @returns Whether the description of any of the tables is a new one. */
export async function describeJoined(session: Session, joins: Joins, force: boolean): Promise<boolean> {
  let changed = false
  for (const join of allOf(joins)) {
    const { name, options } = targetOf(session, join)
    await locate(session, name, false)
    if (options.fields) declareTypes(session, name, options.fields)
    if ((force || !isCurrent(session, name)) && (await describe(session, name, force))) changed = true
  }
  return changed
}

function fieldOf(table: Table, name: string): SqlField {
  const field = table.field(name)
  if (!field) throw invalid(`Unknown field ${quoted(name)}`, name)
  return field
}

function prepare({ session, table: own }: Context, join: Join, at: number, isWrite: boolean): Joined {
  const { name, options } = targetOf(session, join)
  const table = underAlias(knownTable(session, name, settingsOf(options, session.client))!, `${EXTRA}${at}`)
  const { id, idSeparator, limits, emptyAsNull } = options as ParseOptions
  const query = parseQuery(join.params.query, { id, idSeparator, limits, emptyAsNull }, table)
  const there = fieldOf(table, join.keyThere)
  const writes = !isWrite ? undefined : name.name === own.name.name ? 'same' : 'other'
  const inner = reusableShape(table, query)
  return {
    table,
    there,
    isUnique: !there.json && !there.list && isUniqueBy(table, [there]),
    query,
    shape: inner && `${table.serial} ${fieldShape(there)} ${writes} ${inner}`,
    writes
  }
}

/** A related record's field, under the name by which `$sort` asks for it. */
function sortField(own: Table, { name, path, field: last }: Joins['sorts'][number]): SqlField {
  let table = own
  const joins = path.map((join) => {
    const [here, joined] = [fieldOf(table, join.keyHere), readyJoins.get(join)!]
    table = joined.table
    const { query } = joined
    return outerJoin(
      here,
      joined,
      withArgs(compileCondition({ table, args: query }, query.where), () => query)
    )
  })
  const field = fieldOf(table, last)
  const renamed = { key: name, required: false, isRelated: true, joins }
  return {
    ...field,
    ...renamed,
    name,
    exact: field.exact && { ...field.exact, ...renamed, name: `${name}\0` }
  }
}

/** Parses the joins, and returns the schema that also has the related fields of `$sort`. */
export function withJoins(
  context: Context,
  schema: Schema<SqlField>,
  joins: Joins,
  writes: boolean
): Schema<SqlField> {
  for (const [at, join] of allOf(joins).entries()) readyJoins.set(join, prepare(context, join, at, writes))
  if (joins.sorts.length === 0) return schema
  if (schema !== context.table)
    throw unsupported('sorting through a relation in params.knex', joins.sorts[0]!.name)
  const sorted = new Map(joins.sorts.map((sort) => [sort.name, sortField(context.table, sort)]))
  const field = (name: string): SqlField | undefined => sorted.get(name) ?? schema.field(name)
  return Object.create(schema, { field: { value: field }, writable: { value: schema } }) as Schema<SqlField>
}
