// The statements that insert one record, or merge it into the row that has its key.
import type { Row } from '@rachis/adapter-commons'
import { Deferred, failure, mergeOf, own, reasonOf, unsupported } from '@rachis/adapter-commons/kit'
import { sql } from '../compile/sql.js'
import {
  batchShape,
  comparedShape,
  compileInsert,
  onConflictClause,
  returningClause,
  type FieldChange
} from '../compile/write.js'
import { fieldShape } from '../table/names.js'
import type { CreateCall, ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField, UniqueKey } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { toBatch } from './batches.js'
import type { Context } from './context.js'
import { create, keysAfterInsert } from './create.js'
import { byKeys } from './reader.js'
import { replacement } from './replacement.js'
import { statementFor } from './statements.js'
import { TableReader } from './table-reader.js'
import { doubtOf, isDeferred, settle } from './unchanged.js'
import { execute } from './write-statements.js'

/** What an insert reports as its id when it met an existing row. No counter gets this far. */
const MET_EXISTING = 9_007_199_254_740_991

export interface UpsertCall extends CreateCall {
  /** The columns that a replacement leaves as they are, unless the data has them. */
  readonly preserve: readonly string[] | undefined
  readonly unselected: readonly string[] | undefined
  /** The columns that show what the data gives already. */
  readonly unchanged?: readonly string[]
  /** The key of the existing row as it is stored, where it shows otherwise. */
  readonly storedKey?: Row | undefined
  /** Conditions under which the statement must leave the existing row alone. */
  readonly doubts?: readonly string[]
}

/**
 * The fields that a merge writes: neither the key that found the row, nor its id. A replacement also gives the
 * omitted ones their defaults.
 */
function mergedFields(table: Table, call: UpsertCall, record: Row): SqlField[] {
  const { query, preserve, unchanged = [] } = call
  const kept = [...mergeOf(call, record)!.kept, ...unchanged]
  const replaced = call.replace
    ? replacement(table, { record: {}, query }, preserve, call.unselected).map(({ field }) => field.key)
    : []
  return [...table.columns.values()].filter(
    ({ key }) => !kept.includes(key) && (own(record, key) !== undefined || replaced.includes(key))
  )
}

/** A merge as the changes of a patch. */
function mergeChanges(
  table: Table,
  call: UpsertCall,
  record: Row
): { changes: FieldChange[]; isWhole: boolean } {
  const isWhole = call.query.idFields.every(({ key }) => own(record, key) !== undefined)
  const { given } = mergeOf(call, record)!
  const changes = mergedFields(table, call, record).map((field): FieldChange => {
    const value = own(record, field.key)
    if (value === undefined) return { op: 'default', field, value: null }
    const defers = !(value instanceof Verbatim) && table.defers(field, given[field.key], isWhole)
    return { op: 'set', field, value: defers ? new Deferred(given[field.key], value) : value }
  })
  return { changes, isWhole }
}

/** The unique key on exactly these fields. One that covers all rows is preferred to a partial one. */
export function uniqueKeyOn({ description }: Table, fields: readonly SqlField[]): UniqueKey | undefined {
  const keys = description.keys.filter(
    ({ columns, incomplete }) =>
      !incomplete &&
      columns.length === fields.length &&
      fields.every(({ key, path }) => path.length === 0 && columns.includes(key))
  )
  return keys.find(({ where }) => !where) ?? keys[0]
}

/** Matches the row that holds the record's values in the key, if it meets the query's conditions. */
export function holderOf(
  table: Table,
  query: ParsedQuery,
  key: readonly SqlField[],
  record: Row
): ParsedQuery {
  return { ...byKeys(table, { ...query, idFields: key }, [record])[0]!, idFields: query.idFields }
}

async function onConflict(
  context: Context,
  call: UpsertCall,
  query: ParsedQuery,
  record: Row
): Promise<Row[]> {
  const { table } = context
  const [key, doubts] = [call.upsert!, call.doubts ?? []]
  const batch = toBatch(table, [{ ...record, ...call.storedKey }])
  const identity = batch.fields.find(({ column }) => column!.counter === 'always')
  if (identity)
    throw unsupported(
      'an upsert that gives a value to a column that is GENERATED ALWAYS AS IDENTITY. Use update',
      identity.name
    )
  const shape = batchShape(table, batch)
  const fixed = [...key, ...query.idFields].map(fieldShape).join()
  const merged = mergedFields(table, call, record)
  const compared = comparedShape(
    table,
    merged.map((field) => ({ field, value: record[field.key] }))
  )
  const prefix =
    shape === undefined || compared === undefined
      ? undefined
      : `upsert ${key.length} ${fixed} ${shape} ${merged.map(fieldShape).join('')} ${compared} ${doubts.join()}`
  const statement = statementFor(table, prefix, query, 'insert', () => {
    const clause = onConflictClause(table, query, uniqueKeyOn(table, key)!, merged, batch, doubts)
    return sql`${compileInsert(table, batch)}${clause}${returningClause(table, query.select)}`
  })
  const attempt = async (): Promise<Row[]> =>
    context.rows(statement, { values: query.values, data: batch.data })
  // Two upserts of one new record can both pass PostgreSQL's check of the key, and then collide on another.
  const canRetry = !context.session.isAtomic && !context.session.client.transacting
  const rows = await attempt().catch((error: Error) =>
    canRetry && reasonOf(error) === 'unique' ? attempt() : Promise.reject(error)
  )
  if (rows.length === 0 && doubts.length === 0) throw failure('unique', key)
  return rows
}

/**
 * ON DUPLICATE KEY merges on a collision with any key. So it only locks the row that it meets here, and a
 * second statement merges if that row is the one with the right key.
 *
 * @param isAllowed A further test of that row.
 */
export async function onDuplicateKey(
  context: Context,
  call: UpsertCall,
  query: ParsedQuery,
  record: Row,
  isAllowed?: () => Promise<boolean>
): Promise<Row[]> {
  const { table } = context
  const key = call.upsert!
  const batch = toBatch(table, [{ ...record, ...call.storedKey }])
  const column = table.quote(key[0]!.key)
  const statement = table.statement(undefined, 'insert', () => {
    const mark = `if(last_insert_id(${MET_EXISTING}), ${column}, ${column})`
    return sql`${compileInsert(table, batch)} on duplicate key update ${column} = ${mark}`
  })
  const { insertId = 0 } = await context.run(statement, { values: [], data: batch.data })
  if (Number(insertId) !== MET_EXISTING) return keysAfterInsert(table, query, [record], insertId)

  const holder = holderOf(table, query, key, record)
  const keys = await new TableReader(context).lock(holder, false)
  if (keys.length === 0 || (isAllowed && !(await isAllowed()))) {
    // Whichever key collided, the plain insert's error names it.
    await create(context, new TableReader(context), { ...call, records: [record], multi: false, bulk: true })
    throw failure('unique', key)
  }
  const { changes, isWhole } = mergeChanges(table, call, record)
  const settled = (await settle(context, holder, changes, isWhole))!
  if (settled.length > 0) await execute(context, holder, { changes: settled }, false)
  return keys
}

/** Tries one statement, which is enough for a new record. If only a look at the row can tell, it settles that first. */
export async function onConflictKeeping(
  context: Context,
  call: UpsertCall,
  query: ParsedQuery,
  record: Row
): Promise<Row[]> {
  const { session, table } = context
  const { changes, isWhole } = mergeChanges(table, call, record)
  const doubts = changes.flatMap((change) =>
    isDeferred(change) ? '1 = 1' : (doubtOf(table, change, isWhole) ?? [])
  )
  const rows = await onConflict(context, { ...call, doubts }, query, record)
  if (rows.length > 0) return rows
  return session.atomic(async () => {
    const settled =
      (await settle(context, holderOf(table, query, call.upsert!, record), changes, isWhole)) ?? []
    const unchanged = settled.filter(({ op }) => op === 'keep').map(({ field }) => field.key)
    const changed = settled.filter(({ op }) => op === 'set').map(({ field, value }) => [field.key, value])
    return onConflict(context, { ...call, unchanged }, query, { ...record, ...Object.fromEntries(changed) })
  })
}
