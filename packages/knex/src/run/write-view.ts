// A view may show columns that no statement can set, not even to themselves: computed or generated ones, or on MySQL
// those of a second table. The catalogue does not say which. So once the engine has refused a whole record, a write
// reads the row first, and names only the columns that it changes.
import { ERROR, type Row } from '@rachis/adapter-commons'
import { Deferred } from '@rachis/adapter-commons/kit'
import type { FieldChange } from '../compile/write.js'
import type { RecordCall } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { Description } from '../table/types.js'
import type { Context } from './context.js'
import type { Reader } from './reader.js'
import { isDeferred } from './unchanged.js'
import type { Write } from './write-statements.js'
import { write } from './write.js'

const partlyWritable = new WeakSet<Description>()

export function mayBeView({ description, dialect }: Table): boolean {
  return description.keys.length === 0 && dialect.refusesColumn !== undefined
}

function deferred(table: Table, change: FieldChange): FieldChange {
  const { op, field, value } = change
  const isPlain = op === 'set' && field.path.length === 0 && !table.isExpression(value)
  return isPlain && !isDeferred(change) ? { op, field, value: new Deferred(value, value) } : change
}

/** Writes a whole record by its id. */
export async function writeToView(
  context: Context,
  reader: Reader,
  call: RecordCall,
  action: Write
): Promise<Row[]> {
  const { session, table } = context
  if (!partlyWritable.has(table.description)) {
    const writeAll = async (): Promise<Row[]> => write(context, reader, call, action)
    try {
      // Without a savepoint, the refusal would end the caller's transaction on PostgreSQL.
      return await (session.client.transacting ? session.atomic(writeAll) : writeAll())
    } catch (error) {
      const cause = (error as { [ERROR]?: object })[ERROR]
      if (!cause || !table.dialect.refusesColumn!(cause)) throw error
      partlyWritable.add(table.description)
    }
  }
  const changes = action.changes!.map((change) => deferred(table, change))
  return write(context, reader, call, { ...action, changes, omitsUnchanged: true })
}
