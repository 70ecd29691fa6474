// A write that locks its matches first, where one statement cannot both pick and return them.
import { adapterError, type Row } from '@rachis/adapter-commons'
import { ALWAYS, leavesOf } from '@rachis/adapter-commons/kit'
import { isPaged } from '../compile/write.js'
import type { ParsedQuery, RecordCall } from '../table/parsed.js'
import type { Context } from './context.js'
import { byKeys, keyFieldsOf, type Reader } from './reader.js'
import { showsUniquely } from './real-key.js'
import { keepingRestated } from './restated.js'
import { TableReader } from './table-reader.js'
import { addsToText, settle } from './unchanged.js'
import { execute, type Write } from './write-statements.js'

function sharedId({ idFields }: ParsedQuery): Error {
  const message =
    "Several records share this id, so the write would reach more of them than it names. Set the 'id' option to a unique key"
  return adapterError('unsupported', message, { fields: idFields.map(({ name }) => name) })
}

/** Refuses a write whose queries would reach more rows than it has picked. */
export async function checkReach(
  context: Context,
  parts: readonly ParsedQuery[],
  picked: number
): Promise<void> {
  let reached = 0
  for (const part of parts) reached += await new TableReader(context).count(part)
  if (reached > picked) throw sharedId(parts[0]!)
}

/** Locks the matches, writes them by their keys, and reads them again. */
export async function writeLocked(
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
  // A relation may lead to rows that an earlier part has written.
  const testsAgain =
    reader.isPlain &&
    !leavesOf(query.where).some((leaf) => leaf.op === 'native' && leaf.name === '$related' && rows.length > 1)
  const within = testsAgain ? query : { ...query, where: ALWAYS, values: [] }
  const goesByRow = changes?.some(addsToText)
  const parts = goesByRow ? rows.flatMap((row) => byKeys(table, within, [row])) : byKeys(table, within, rows)
  const isExact = showsUniquely(table, keyFieldsOf(table, query))
  if ((isPaged(query) || call.key || goesByRow) && !isExact) await checkReach(context, parts, rows.length)
  for (const part of parts) {
    const settled = goesByRow
      ? { ...action, changes: (await settle(context, part, changes!, false)) ?? changes }
      : await keepingRestated(context, call, part, action)
    await execute(context, part, settled, false)
  }
  return changes && !bulk ? reader.readBack(query, rows, true) : rows
}
