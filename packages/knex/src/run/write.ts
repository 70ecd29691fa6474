import { ERROR, type ParsedQuery, type RecordCall, type Row, type UpdateCall } from '@rachis/adapter-commons'
import { ALWAYS, and, conjuncts, misfit, NEVER, own, reasonOf } from '@rachis/adapter-commons/internal'
import { compileSelect } from '../compile/select.js'
import { changesShape, compileWrite, isPaged, type FieldChange } from '../compile/write.js'
import type { Statement, Table } from '../table/table.js'
import type { Context } from './context.js'
import type { Result } from '../drivers/driver.js'
import { byKeys, keyFieldsOf, type Reader } from './reader.js'
import { Restart } from './session.js'
import { statementShape } from './table-reader.js'

interface Write {
  /** Absent for a delete. */
  readonly changes: readonly FieldChange[] | undefined
  /** The write sets every column, so it must know of each. */
  readonly replaces?: boolean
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
  { query }: RecordCall,
  changes: readonly FieldChange[]
): Promise<Row[] | undefined> {
  const { session, table } = context
  const { updateAndRead } = table.dialect
  if (
    !updateAndRead ||
    !table.settings.returning ||
    session.client.transacting ||
    !session.driver.runsCompounds?.(session.connection)
  )
    return undefined
  const action = changesShape(table, changes)
  const statement = table.statement(
    statementShape(table, action && `${action} and read`, query),
    'update',
    () => {
      // The id's conditions come first.
      const byId = { ...query, where: and(conjuncts(query.where).slice(0, query.idFields.length)) }
      const update = compileWrite(table, query, changes, { returning: false, keyFields: [] })
      return updateAndRead(update, compileSelect(table, byId, 'lock'))
    }
  )
  return run(context, statement, query, changes).then(
    ({ rows }) => rows.slice(0, 1),
    (error: unknown) => (reasonOf(error) === 'retry' ? undefined : Promise.reject(error))
  )
}

export async function execute(
  context: Context,
  query: ParsedQuery,
  { changes, replaces }: Write,
  returning: boolean
): Promise<Result> {
  const { table } = context
  const guarded = replaces && returning && table.dialect.sameColumns !== undefined
  const action = table.dialect.needsBuilders ? undefined : changes ? changesShape(table, changes) : 'delete'
  const keyFields = isPaged(query) ? keyFieldsOf(table, query) : []
  const shape = statementShape(table, action && `${action} ${returning} ${guarded}`, query)
  const statement = table.statement(shape, changes ? 'update' : 'del', () =>
    compileWrite(table, query, changes, { returning, guarded, keyFields })
  )
  const result = await run(context, statement, query, changes)
  if (guarded && result.rows.length === 0 && (await context.lookAgain()) !== table) throw new Restart()
  return result
}

/** Updates or deletes a call's matches, and returns them as the write left them. */
export async function write(
  context: Context,
  reader: Reader,
  call: RecordCall,
  action: Write
): Promise<Row[]> {
  const { session, table } = context
  const { query } = call
  const { changes } = action
  if (query.limit === 0) return []
  if (changes?.length === 0) return call.bulk ? [] : reader.read(query, false)

  const canPick = !isPaged(query) || table.dialect.picksInWrite
  if (reader.isPlain && canPick && (call.bulk || table.returns(changes ? 'update' : 'delete'))) {
    return (await execute(context, query, action, !call.bulk)).rows
  }

  const isPatchById = changes && !action.replaces && call.key && reader.isPlain && query.where !== NEVER
  const patched = isPatchById && (await patchAndRead(context, call, changes))
  if (patched) return patched

  // Only a result that shows every column of the table reveals a new one.
  if (action.replaces && !reader.isPlain && (await context.lookAgain()) !== table) throw new Restart()
  return session.atomic(async () => {
    if (changes && call.key && reader.isPlain && table.dialect.reportsWrites) {
      const { matched } = await execute(context, query, action, false)
      const key = Object.fromEntries(query.idFields.map((field, index) => [field.key, call.key![index]]))
      return matched ? reader.readBack(query, [key]) : []
    }
    const rows = await reader.lock(query, !changes && !call.bulk)
    // A builder's conditions may name other tables. The rows met them, and have been locked since.
    const within = reader.isPlain ? query : { ...query, where: ALWAYS, values: [] }
    for (const part of byKeys(table, within, rows)) await execute(context, part, action, false)
    return changes && !call.bulk ? reader.readBack(query, rows) : rows
  })
}

/** The changes that replace a row: what the data omits loses its value. */
export function replacement(
  table: Table,
  { record, query }: UpdateCall,
  preserve: readonly string[] = []
): FieldChange[] {
  const kept = new Set(
    [...query.idFields, ...preserve.map((name) => table.field(name))].map((field) => field?.key)
  )
  const primary = table.description.keys.find((key) => key.primary)?.columns ?? []
  return [...table.columns.values()].flatMap((field) => {
    const value = own(record, field.key)
    const { counter } = field.column!
    // A row keeps the key that the engine knows it by, also when the service's id is another column.
    const isKey = counter !== undefined || primary.includes(field.key)
    if (kept.has(field.key) || field.readOnly || counter === 'always' || (isKey && value === undefined))
      return []
    return [{ op: 'set' as const, field, value: value ?? null }]
  })
}
