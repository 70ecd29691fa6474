import { adapterError, type CreateCall, type ParsedQuery, type Row } from '@rachis/adapter-commons'
import { own, plainInteger, unsupported, valueComparator } from '@rachis/adapter-commons/internal'
import { sql } from '../compile/sql.js'
import { batchShape, compileInsert, returningClause } from '../compile/write.js'
import { translateError } from '../errors.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { splitRecords, toBatch } from './batches.js'
import type { Context } from './context.js'
import { inOrderOf, keyFieldsOf, type Reader } from './reader.js'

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
  const matched = inOrderOf(query.idFields as SqlField[], records, rows)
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

/** Inserts one statement's records. It returns their rows where the engine can, else their keys. */
async function insert(context: Context, call: CreateCall, records: readonly Row[]): Promise<Row[]> {
  const { table } = context
  if (table.dialect.needsBuilders) return insertByBuilder(context, call.query, records[0]!)
  const returning = !call.bulk && table.returns('insert')
  const batch = toBatch(table, records)
  const shape = batchShape(table, batch)
  const statement = table.statement(shape && `insert ${returning} ${shape}`, 'insert', () => {
    return sql`${compileInsert(table, batch)}${returning ? returningClause(table) : ''}`
  })
  const { rows, insertId = 0 } = await context.run(statement, { values: [], data: batch.data })
  if (call.bulk) return []
  return returning
    ? inInputOrder(table, call.query, records, rows)
    : keysAfterInsert(table, call.query, records, insertId)
}

/** True when what an insert returns is not yet the record to reply with. */
export function needsReadBack(table: Table, reader: Reader): boolean {
  const trusted = table.returns('insert') && table.settings.returning && !table.description.changesAfterInsert
  return !trusted || !reader.isPlain
}

/** Reads back what a call created. Replying with fewer records would shift them against the caller's data. */
export async function readCreated(reader: Reader, query: ParsedQuery, keys: readonly Row[]): Promise<Row[]> {
  const rows = await reader.readBack(query, keys)
  if (rows.length === keys.length) return rows
  throw adapterError('internal', 'A created record could not be read back by its id, so nothing was created')
}

export async function create(context: Context, reader: Reader, call: CreateCall): Promise<Row[]> {
  const { session, table } = context
  if (call.records.length === 0) return []
  checkStorable(table, call.records)
  const readsBack = !call.bulk && needsReadBack(table, reader)
  const runs = splitRecords(table, call.records, call.multi ? table.counter?.key : undefined)
  const insertAll = async (): Promise<Row[]> => {
    const written: Row[] = []
    for (const run of runs) for (const row of await insert(context, call, run)) written.push(row)
    return readsBack ? readCreated(reader, call.query, written) : written
  }
  return runs.length === 1 && !readsBack ? insertAll() : session.atomic(insertAll)
}
