import {
  adapterError,
  ERROR,
  type ParsedQuery,
  type RecordCall,
  type Row,
  type UpdateCall
} from '@rachis/adapter-commons'
import { ALWAYS, and, conjuncts, misfit, NEVER, own, reasonOf } from '@rachis/adapter-commons/internal'
import { compileSelect } from '../compile/select.js'
import { changesShape, compileWrite, isPaged, type FieldChange } from '../compile/write.js'
import type { Result } from '../drivers/driver.js'
import type { Statement, Table } from '../table/table.js'
import type { Context } from './context.js'
import { byKeys, keyFieldsOf, type Reader } from './reader.js'
import { isUniqueBy, showsUniquely, withKeysSelected, withRealKey } from './real-key.js'
import { Restart } from './session.js'
import { statementFor, TableReader } from './table-reader.js'
import { doubtOf, isDeferred, settle } from './unchanged.js'

interface Write {
  /** Absent for a delete. */
  readonly changes: readonly FieldChange[] | undefined
  /** The write sets every column, so it must know of each. */
  readonly replaces?: boolean
  /** The data is a whole record. */
  readonly isWhole?: boolean | undefined
  /** Conditions under which the statement must leave a row alone. */
  readonly doubts?: readonly string[]
}

async function run(
  context: Context,
  statement: Statement,
  { values, limit, skip }: ParsedQuery,
  changes: Write['changes']
): Promise<Result> {
  try {
    return await context.run(statement, { values, limit, skip, data: changes?.map(({ value }) => value) })
  } catch (error) {
    const paths = changes?.filter(({ field }) => field.json).map(({ field }) => field.name)
    const cause = (error as { [ERROR]?: Error })[ERROR]
    if (paths?.length && cause && context.table.dialect.json!.failure.test(cause.message)) throw misfit(paths)
    throw error
  }
}

/** Patches one row and reads it in a single round trip. It gives `undefined` when that cannot be done, or is to be tried again. */
async function patchAndRead(
  context: Context,
  query: ParsedQuery,
  { changes, doubts }: Write
): Promise<Row[] | undefined> {
  const { session, table } = context
  const { updateAndRead } = table.dialect
  const isAlone = session.isDirect && !session.isAtomic && !session.client.transacting
  if (
    !updateAndRead ||
    !table.settings.returning ||
    !isAlone ||
    !session.driver.runsCompounds?.(session.connection!)
  )
    return undefined
  const action = changesShape(table, changes!)
  const statement = statementFor(table, action && `${action} ${doubts} and read`, query, 'update', () => {
    // The id's conditions come first.
    const byId = { ...query, where: and(conjuncts(query.where).slice(0, query.idFields.length)) }
    const update = compileWrite(table, query, changes, { returning: false, doubts, keyFields: [] })
    return updateAndRead(update, compileSelect(table, byId, 'lock'))
  })
  return run(context, statement, query, changes).then(
    ({ rows }) => rows.slice(0, 1),
    (error: unknown) => (reasonOf(error) === 'retry' ? undefined : Promise.reject(error))
  )
}

export async function execute(
  context: Context,
  query: ParsedQuery,
  { changes, replaces, doubts }: Write,
  returning: boolean
): Promise<Result> {
  const { table } = context
  const guarded = replaces && returning && table.dialect.sameColumns !== undefined
  const action = table.dialect.needsBuilders ? undefined : changes ? changesShape(table, changes) : 'delete'
  const keyFields = isPaged(query) ? keyFieldsOf(table, query) : []
  const prefix =
    action && `${action} ${returning} ${guarded} ${doubts} ${keyFields.map(({ ref }) => ref).join()}`
  const statement = statementFor(table, prefix, query, changes ? 'update' : 'del', () =>
    compileWrite(table, query, changes, { returning, guarded, doubts, keyFields })
  )
  const result = await run(context, statement, query, changes)
  if (guarded && result.rows.length === 0 && (await context.lookAgain()) !== table) throw new Restart()
  return result
}

function sharedId({ idFields }: ParsedQuery): Error {
  const message =
    "Several records share this id, so the write would reach more of them than it names. Set the 'id' option to a unique key"
  return adapterError('unsupported', message, { fields: idFields.map(({ name }) => name) })
}

/** Refuses a write whose queries would reach more rows than it has picked. */
async function checkReach(context: Context, parts: readonly ParsedQuery[], picked: number): Promise<void> {
  let reached = 0
  for (const part of parts) reached += await new TableReader(context).count(part)
  if (reached > picked) throw sharedId(parts[0]!)
}

/** Locks the matches, writes them by their keys, and reads them again. */
async function writeLocked(
  context: Context,
  reader: Reader,
  query: ParsedQuery,
  action: Write,
  call: RecordCall
): Promise<Row[]> {
  const { table } = context
  const { changes } = action
  const { bulk } = call
  const rows = await reader.lock(query, !changes && !bulk)
  if (call.key && rows.length > 1) throw sharedId(call.query)
  // A builder's conditions may name other tables. The rows met them, and have been locked since.
  const parts = byKeys(table, reader.isPlain ? query : { ...query, where: ALWAYS, values: [] }, rows)
  const isExact = showsUniquely(table, keyFieldsOf(table, query))
  if ((isPaged(query) || call.key) && !isExact) await checkReach(context, parts, rows.length)
  for (const part of parts) await execute(context, part, action, false)
  return changes && !bulk ? reader.readBack(query, rows, true) : rows
}

async function writeSettled(
  context: Context,
  reader: Reader,
  call: RecordCall,
  action: Write
): Promise<Row[]> {
  const { session, table } = context
  const { changes } = action
  const query = withKeysSelected(withRealKey(table, call.query))
  if (call.key && reader.isPlain && !showsUniquely(table, call.query.idFields))
    await checkReach(context, [call.query], 1)

  const canPick =
    !isPaged(query) || (table.dialect.picksInWrite && isUniqueBy(table, keyFieldsOf(table, query)))
  if (reader.isPlain && canPick && (call.bulk || table.returns(changes ? 'update' : 'delete'))) {
    return (await execute(context, query, action, !call.bulk)).rows
  }

  // A view has no keys, so there the id is all that a row can be read back by.
  const readsById = call.key && reader.isPlain && query.idFields === call.query.idFields
  const isPatchById = changes && !action.replaces && readsById && query.where !== NEVER
  const patched = isPatchById && (await patchAndRead(context, query, action))
  if (patched) return patched

  // Only a result that shows every column of the table reveals a new one.
  if (action.replaces && !reader.isPlain && (await context.lookAgain()) !== table) throw new Restart()
  return session.atomic(async () => {
    if (!changes || !readsById || !table.dialect.reportsWrites)
      return writeLocked(context, reader, query, action, call)
    const { matched } = await execute(context, query, action, false)
    const key = Object.fromEntries(query.idFields.map((field, index) => [field.key, call.key![index]]))
    return matched ? reader.readBack(query, [key], true) : []
  })
}

/** Updates or deletes a call's matches, and returns them as the write left them. */
export async function write(
  context: Context,
  reader: Reader,
  call: RecordCall,
  action: Write
): Promise<Row[]> {
  const { session, table } = context
  const { changes, isWhole = false } = action
  if (call.query.limit === 0) return []
  if (changes?.length === 0) return call.bulk ? [] : reader.read(call.query, false)
  if (!changes || !call.key) return writeSettled(context, reader, call, action)

  if (!changes.some(isDeferred)) {
    const doubts = changes.flatMap((change) => doubtOf(table, change, isWhole) ?? [])
    if (doubts.length === 0) return writeSettled(context, reader, call, action)
    // Doubts seldom hold, so the write is tried first, where it can tell that it matched nothing.
    const canTry = reader.isPlain && (table.returns('update') || table.dialect.reportsWrites)
    const rows = canTry ? await writeSettled(context, reader, call, { ...action, doubts }) : []
    if (rows.length > 0) return rows
  }
  return session.atomic(async () => {
    const settled = await settle(context, reader, call, changes, isWhole)
    return settled ? writeSettled(context, reader, call, { ...action, changes: settled }) : []
  })
}

/** The changes that replace a row: what the data omits loses its value. */
export function replacement(
  table: Table,
  { record, query }: Pick<UpdateCall, 'record' | 'query'>,
  preserve: readonly string[] = []
): FieldChange[] {
  const kept = new Set(
    [...query.idFields, ...preserve.map((name) => table.field(name))].map((field) => field?.key)
  )
  const primary = table.description.keys.find((key) => key.primary)?.columns ?? []
  return [...table.columns.values()].flatMap((field): FieldChange[] => {
    const value = own(record, field.key)
    const { counter, hidden, unreadable, unwritable } = field.column!
    if (kept.has(field.key) || field.readOnly || counter === 'always') return []
    if (value !== undefined) return [{ op: 'set', field, value }]
    // A row keeps the key that the engine knows it by, also when the service's id is another column. And a
    // caller cannot be expected to send what no record has shown.
    const isKey = counter !== undefined || primary.includes(field.key)
    return isKey || hidden || unreadable || unwritable ? [] : [{ op: 'unset', field, value: null }]
  })
}
