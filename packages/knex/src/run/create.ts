import { adapterError, type Field, type Row } from '@rachis/adapter-commons'
import { ALWAYS, failure, own, plainInteger, unsupported, valueComparator } from '@rachis/adapter-commons/kit'
import { bind, sql } from '../compile/sql.js'
import { batchShape, compileInsert, returningClause } from '../compile/write.js'
import { translateError } from '../errors.js'
import { fieldShape } from '../table/names.js'
import type { CreateCall, ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { splitRecords, toBatch } from './batches.js'
import type { Context } from './context.js'
import { andThen, type Eventually } from './eventually.js'
import { learnRare } from './rare.js'
import { byKeys, inOrderOf, keyFieldsOf, type Reader } from './reader.js'
import { isUniqueBy, withKeysSelected, withRealKey } from './real-key.js'
import { TableReader } from './table-reader.js'

/** Refuses what the engine would not store as given. */
export function checkStorable(table: Table, records: readonly Row[]): void {
  const counter = table.dialect.capabilities.zeroId ? undefined : table.counter
  if (counter && records.some((record) => own(record, counter.key) === 0)) {
    throw unsupported('0 in an auto-increment column, where it asks for a new value', counter.name)
  }
}

/** The keys of inserted rows, from their data and the first id that the engine generated. */
export function keysAfterInsert(
  table: Table,
  query: ParsedQuery,
  records: readonly Row[],
  insertId: number | string
): Row[] {
  const fields = keyFieldsOf(table, query)
  const step = BigInt(table.description.counterStep ?? 1)
  return records.map((record, index) => {
    const entries = fields.map((field) => {
      const value = own(record, field.key)
      if (value !== undefined && !table.isExpression(value)) return [field.key, value]
      if (field.column!.counter) return [field.key, plainInteger(BigInt(insertId) + BigInt(index) * step)]
      // The transaction around the insert takes it back.
      throw unsupported(
        'a key that the database generates, other than an auto-increment. Give it in the data',
        field.name
      )
    })
    return Object.fromEntries(entries) as Row
  })
}

function inInputOrder(table: Table, query: ParsedQuery, records: readonly Row[], rows: Row[]): Row[] {
  if (rows.length < 2 || !table.dialect.returnsUnordered) return rows
  const counter = table.counter
  if (counter && own(records[0]!, counter.key) === undefined) {
    const compare = valueComparator(counter)
    return rows.sort((a, b) => compare(a[counter.key], b[counter.key]))
  }
  const matched = inOrderOf(query.idFields, records, rows)
  return query.idFields.length > 0 && matched.length === rows.length ? matched : rows
}

/** Only Knex knows how each of its other clients returns a key. */
async function insertByBuilder({ session, table }: Context, query: ParsedQuery, record: Row): Promise<Row[]> {
  const { name, schema } = table.name
  const keys = query.idFields.map(({ key }) => key)
  const builder = session.client.queryBuilder().connection(session.connection)
  const [returned] = (await (schema ? builder.withSchema(schema) : builder)
    .into(name)
    .insert(record, keys, { includeTriggerModifications: true })
    .catch((error: unknown) => Promise.reject(translateError(error, { table })))) as unknown[]
  const values: unknown[] =
    typeof returned === 'object' && returned !== null ? Object.values(returned) : [returned]
  return table.decode([
    Object.fromEntries(keys.map((key, index) => [key, own(record, key) ?? values[index]]))
  ])
}

interface Insert {
  readonly query: ParsedQuery
  /** What to learn of the new rows. */
  readonly wants: 'nothing' | 'keys' | 'rows'
  /** The records have values for a key that the engine would otherwise insist on generating. */
  readonly overrides?: boolean
}

/** Inserts one statement's records. */
function insert(
  context: Context,
  { query, wants, overrides }: Insert,
  records: readonly Row[]
): Eventually<Row[]> {
  const { table } = context
  if (table.dialect.needsBuilders) return insertByBuilder(context, query, records[0]!)
  const returning = wants !== 'nothing' && table.returns('insert')
  const select = wants === 'keys' ? { keep: true, fields: keyFieldsOf(table, query) } : query.select
  // The order of the rows is told by the counter.
  const shown =
    select?.keep && table.counter && table.dialect.returnsUnordered
      ? { keep: true, fields: [...select.fields, table.counter] }
      : select
  const batch = toBatch(table, records)
  const shape = batchShape(table, batch)
  const variant = `${returning} ${overrides} ${shown ? `${shown.keep}${shown.fields.map(fieldShape).join('')}` : ''}`
  const statement = table.statement(shape && `insert ${variant} ${shape}`, 'insert', () => {
    return sql`${compileInsert(table, batch, overrides)}${returning ? returningClause(table, shown) : ''}`
  })
  return andThen(context.run(statement, { values: [], data: batch.data }), ({ rows, insertId = 0 }) => {
    if (wants === 'nothing') return []
    return returning
      ? inInputOrder(table, query, records, rows)
      : keysAfterInsert(table, query, records, insertId)
  })
}

/** Keys that an engine stores as they are given, so that a row can be found by what was sent. */
const PLAIN_KEY = /^(int[248]|uuid|text|varchar)$/

/** The key's fields, if an insert can do without RETURNING by knowing them beforehand, and is meant to. */
function keysToAssign(
  table: Table,
  query: ParsedQuery,
  records: readonly Row[]
): readonly SqlField[] | undefined {
  const { dialect, description, settings } = table
  const isMeant = description.beforeInsert === 'routes' || (!settings.returning && !description.beforeInsert)
  if (!dialect.newKey || !isMeant) return undefined
  const fields = keyFieldsOf(table, query)
  const isKnown = ({ key, column }: SqlField, record: Row): boolean =>
    own(record, key) === undefined ? dialect.newKey!(column!) !== undefined : !table.isExpression(record[key])
  const canAssign = (field: SqlField): boolean =>
    PLAIN_KEY.test(field.column!.sqlType) && records.every((record) => isKnown(field, record))
  return fields.every(canAssign) ? fields : undefined
}

/** Gives records the values that the defaults of these columns would. */
async function withNewKeys(
  context: Context,
  fields: readonly SqlField[],
  given: readonly Row[]
): Promise<Row[]> {
  const { table } = context
  const records = given.map((record) => ({ ...record }))
  for (const { key, column } of fields) {
    const lacking = records.filter((record) => own(record, key) === undefined)
    if (lacking.length === 0) continue
    const statement = table.statement(`new ${key}`, 'select', () => {
      const count = bind(({ limit }) => limit)
      return sql`select ${table.dialect.newKey!(column!)!} as ${table.quote(key)} from generate_series(1, ${count}::int)`
    })
    const rows = await context.rows(statement, { values: [], limit: lacking.length })
    for (const [at, record] of lacking.entries()) record[key] = rows[at]![key]
  }
  return records
}

/** True when what an insert returns is not yet the record to reply with. */
export function needsReadBack(table: Table, reader: Reader): boolean {
  const { changesAfterInsert, beforeInsert } = table.description
  const trusted =
    table.returns('insert') && table.settings.returning && !changesAfterInsert && beforeInsert !== 'routes'
  return !trusted || !reader.isPlain
}

/** Reads back what a call created. Replying with fewer records would shift them against the caller's data. */
export async function readCreated(
  reader: Reader,
  query: ParsedQuery,
  keys: readonly Row[],
  locks = false
): Promise<Row[]> {
  const rows = await reader.readBack(query, keys, locks)
  if (rows.length === keys.length) return rows
  throw adapterError('internal', 'A created record could not be read back by its id, so nothing was created')
}

/** The query by which to find new rows again: by the table's own key, if the id may repeat and that key is known. */
function queryForNew(table: Table, { query, records }: CreateCall): ParsedQuery {
  const real = withRealKey(table, query)
  const isKnown = (field: Field): boolean =>
    table.returns('insert') ||
    field === table.counter ||
    records.every((record) => own(record, field.key) !== undefined)
  return withKeysSelected(real === query || real.idFields.every(isKnown) ? real : query)
}

/** A unique key on text lets `100` in beside `0100`, though `fields` makes one id of them. */
async function refuseRespeltIds(context: Context, { query, records }: CreateCall): Promise<void> {
  const { table } = context
  const { idFields } = query
  const hasId = (record: Row): boolean =>
    idFields.every(({ key }) => own(record, key) !== undefined && !table.isExpression(record[key]))
  for (const holders of byKeys(table, { ...query, where: ALWAYS, values: [] }, records.filter(hasId))) {
    await learnRare(context, table, holders)
    if ((await new TableReader(context).count(holders)) > 0) throw failure('unique', idFields)
  }
}

export function create(context: Context, reader: Reader, call: CreateCall): Eventually<Row[]> {
  const { idFields } = call.query
  const hasSpellings = idFields.some(({ meaning, column }) => meaning && !column!.unreadable)
  if (!hasSpellings || !isUniqueBy(context.table, idFields)) return insertRecords(context, reader, call)
  return refuseRespeltIds(context, call).then(() => insertRecords(context, reader, call))
}

function insertRecords(context: Context, reader: Reader, call: CreateCall): Eventually<Row[]> {
  const { session, table } = context
  checkStorable(table, call.records)
  const readsBack = !call.bulk && needsReadBack(table, reader)
  const query = readsBack ? queryForNew(table, call) : call.query
  const assigned = readsBack ? keysToAssign(table, query, call.records) : undefined
  const overrides = assigned?.some(
    ({ key, column }) =>
      column!.counter === 'always' && call.records.every((record) => own(record, key) === undefined)
  )
  const wants = call.bulk || assigned ? 'nothing' : readsBack ? 'keys' : 'rows'
  const split = (records: readonly Row[]): (readonly Row[])[] =>
    splitRecords(table, records, call.multi ? table.counter?.key : undefined)
  const insertAll = async (runs: readonly (readonly Row[])[]): Promise<Row[]> => {
    const written: Row[] = []
    for (const run of runs)
      for (const row of await insert(context, { query, wants, overrides }, run)) written.push(row)
    return written
  }

  if (!readsBack) {
    const runs = split(call.records)
    return runs.length === 1
      ? insert(context, { query, wants }, runs[0]!)
      : session.atomic(() => insertAll(runs))
  }
  return session.atomic(async () => {
    const records = assigned ? await withNewKeys(context, assigned, call.records) : call.records
    const keys = await insertAll(split(records))
    return readCreated(reader, query, assigned ? records : keys)
  })
}
