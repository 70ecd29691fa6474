// A write that locks its matches first, where one statement cannot both pick and return them.
import { adapterError, applyChanges, type Row } from '@rachis/adapter-commons'
import { ALWAYS, leavesOf } from '@rachis/adapter-commons/kit'
import { isPaged, type FieldChange } from '../compile/write.js'
import type { ParsedQuery, RecordCall } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import { Verbatim } from '../table/verbatim.js'
import type { Context } from './context.js'
import { byKeys, keyFieldsOf, keyOf, type Reader } from './reader.js'
import { showsUniquely } from './real-key.js'
import { keepingRestated } from './restated.js'
import { TableReader } from './table-reader.js'
import { needsStoredText, settle } from './unchanged.js'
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

/** A row that a write has taken out of its view, as far as the changes tell. */
function afterChanges(table: Table, row: Row, changes: readonly FieldChange[]): Row {
  const known = changes.flatMap(({ op, field, value }) => {
    if (op === 'keep' || op === 'default' || table.isExpression(value) || value instanceof Verbatim) return []
    return [{ op: op === 'unset' && field.path.length === 0 ? 'set' : op, field, value }]
  })
  return applyChanges(row, known)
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
  const mayVanish = reader.isPlain && table.description.keys.length === 0
  const rows = await reader.lock(query, (!changes || mayVanish) && !bulk)
  if (call.key && rows.length > 1) throw sharedId(call.query)
  // A builder's conditions may name other tables. The rows met them, and have been locked since.
  // A relation may lead to rows that an earlier part has written.
  const testsAgain =
    reader.isPlain &&
    !leavesOf(query.where).some((leaf) => leaf.op === 'native' && leaf.name === '$related' && rows.length > 1)
  const within = testsAgain ? query : { ...query, where: ALWAYS, values: [] }
  const goesByRow = changes?.some(needsStoredText)
  const parts = goesByRow ? rows.flatMap((row) => byKeys(table, within, [row])) : byKeys(table, within, rows)
  const isExact = showsUniquely(table, keyFieldsOf(table, query))
  if ((isPaged(query) || call.key || goesByRow) && !isExact) await checkReach(context, parts, rows.length)
  for (const part of parts) {
    const settled = goesByRow ? ((await settle(context, part, changes!, false)) ?? changes) : changes
    await execute(
      context,
      part,
      await keepingRestated(context, call, part, { ...action, changes: settled }),
      false
    )
  }
  if (!changes || bulk) return rows
  const written = await reader.readBack(query, rows, true)
  if (!mayVanish || written.length >= rows.length) return written
  const fields = keyFieldsOf(table, query)
  const shown = new Map(written.map((row) => [keyOf(fields, row), row]))
  return rows.map((row) => shown.get(keyOf(fields, row)) ?? afterChanges(table, row, changes))
}
