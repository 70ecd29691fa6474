// Chooses how to update or delete, by what the engine and the table allow.
import type { Row } from '@rachis/adapter-commons'
import { ALWAYS, NEVER } from '@rachis/adapter-commons/kit'
import { sortsByRelated } from '../compile/joins.js'
import { isPaged } from '../compile/write.js'
import type { ParsedQuery, RecordCall } from '../table/parsed.js'
import { rowsOf, type Context } from './context.js'
import { andThen, type Eventually } from './eventually.js'
import { byKeys, keyFieldsOf, type Reader } from './reader.js'
import { isUniqueBy, showsUniquely, withKeysSelected, withRealKey } from './real-key.js'
import { keepingRestated } from './restated.js'
import { Restart } from './session.js'
import { needsStoredText, doubtOf, isDeferred, settle } from './unchanged.js'
import { checkReach, writeLocked } from './write-locked.js'
import { execute, patchAndRead, type Write } from './write-statements.js'

function writeSettled(context: Context, reader: Reader, call: RecordCall, action: Write): Eventually<Row[]> {
  const { table } = context
  if (!call.key || !reader.isPlain || showsUniquely(table, call.query.idFields))
    return writeInReach(context, reader, call, action)
  return checkReach(context, [call.query], 1).then(() => writeInReach(context, reader, call, action))
}

function writeInReach(context: Context, reader: Reader, call: RecordCall, action: Write): Eventually<Row[]> {
  const { table } = context
  const query = withKeysSelected(withRealKey(table, call.query))
  const canPick =
    !sortsByRelated(query.sort) &&
    !action.changes?.some(needsStoredText) &&
    (!isPaged(query) || (table.dialect.picksInWrite && isUniqueBy(table, keyFieldsOf(table, query))))
  if (reader.isPlain && canPick && (call.bulk || table.returns(action.changes ? 'update' : 'delete')))
    return andThen(keepingRestated(context, call, query, action), (keeping) =>
      andThen(execute(context, query, keeping, !call.bulk), rowsOf)
    )
  return writeInSteps(context, reader, call, query, action)
}

async function writeInSteps(
  context: Context,
  reader: Reader,
  call: RecordCall,
  query: ParsedQuery,
  action: Write
): Promise<Row[]> {
  const { session, table } = context
  const { changes } = action
  // A view has no keys, and may no longer show a row after the write.
  const hasKeys = table.description.keys.length > 0
  const readsById = call.key && reader.isPlain && hasKeys && query.idFields === call.query.idFields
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
export function write(context: Context, reader: Reader, call: RecordCall, action: Write): Eventually<Row[]> {
  const { table } = context
  const { changes, isWhole = false } = action
  if (!changes || !call.key) return writeSettled(context, reader, call, action)
  if (changes.some(isDeferred) || changes.some(needsStoredText))
    return settleAndWrite(context, reader, call, action)

  const doubts = changes.flatMap((change) => doubtOf(table, change, isWhole) ?? [])
  if (doubts.length === 0) return writeSettled(context, reader, call, action)
  // Doubts seldom hold, so the write is tried first, where it can tell that it matched nothing.
  const canTry = reader.isPlain && (table.returns('update') || table.dialect.reportsWrites)
  const tried = canTry ? writeSettled(context, reader, call, { ...action, doubts }) : []
  return andThen(tried, (rows) => (rows.length > 0 ? rows : settleAndWrite(context, reader, call, action)))
}

/** Reads the row first, to see which of its values the data only restates. */
function settleAndWrite(context: Context, reader: Reader, call: RecordCall, action: Write): Promise<Row[]> {
  const { session, table } = context
  const { changes, isWhole = false } = action
  return session.atomic(async () => {
    const { query, key } = call
    const id = Object.fromEntries(query.idFields.map((field, index) => [field.key, key![index]]))
    // A builder's conditions may name other tables.
    const [row] = byKeys(table, reader.isPlain ? query : { ...query, where: ALWAYS, values: [] }, [id])
    const settled = await settle(context, row!, changes!, isWhole)
    if (!settled) return []
    const needed = action.omitsUnchanged ? settled.filter(({ op }) => op !== 'keep') : settled
    return needed.length > 0
      ? writeSettled(context, reader, call, { ...action, changes: needed })
      : reader.read(query, false)
  })
}
