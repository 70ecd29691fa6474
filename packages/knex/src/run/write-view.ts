// A view may show columns that no statement can set, not even to themselves: computed or generated ones, or on MySQL
// those of a second table. The catalogue does not say which. So once the engine has refused a whole record, a write
// reads the row first, and names only the columns that it changes.
import { ERROR, type Row } from '@rachis/adapter-commons'
import { Deferred, NEVER } from '@rachis/adapter-commons/kit'
import type { FieldChange } from '../compile/write.js'
import { refusesColumn } from '../errors.js'
import type { RecordCall } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { Description } from '../table/types.js'
import type { Context } from './context.js'
import type { Reader } from './reader.js'
import { isDeferred } from './unchanged.js'
import { execute, type Write } from './write-statements.js'
import { write } from './write.js'

/** For each view that has refused a record: whether each column that was tried can be set. */
const partlyWritable = new WeakMap<Description, Map<string, boolean>>()

export function mayBeView({ description, dialect }: Table): boolean {
  return description.keys.length === 0 && !dialect.inProcess && !dialect.needsBuilders
}

/** Gives `undefined` if the engine refuses a column. On PostgreSQL that would end the caller's transaction. */
async function unlessRefused<T>({ session }: Context, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await (session.client.transacting ? session.atomic(work) : work())
  } catch (error) {
    if (refusesColumn((error as { [ERROR]?: unknown })[ERROR])) return undefined
    throw error
  }
}

/** Leaves out the columns that the data omits, and that the view could not clear. */
async function withoutUnwritable(
  context: Context,
  { query }: RecordCall,
  changes: readonly FieldChange[]
): Promise<FieldChange[]> {
  const known = partlyWritable.get(context.table.description)!
  for (const change of changes) {
    if (change.op !== 'unset' || known.has(change.field.key)) continue
    const onNoRow = async (): Promise<unknown> =>
      execute(context, { ...query, where: NEVER }, { changes: [change] }, false)
    known.set(change.field.key, (await unlessRefused(context, onNoRow)) !== undefined)
  }
  return changes.filter(({ op, field }) => op !== 'unset' || known.get(field.key))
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
  const { table } = context
  if (!partlyWritable.has(table.description)) {
    const written = await unlessRefused(context, async () => write(context, reader, call, action))
    if (written) return written
    partlyWritable.set(table.description, partlyWritable.get(table.description) ?? new Map<string, boolean>())
  }
  const changes = (await withoutUnwritable(context, call, action.changes!)).map((change) =>
    deferred(table, change)
  )
  if (changes.length === 0) return reader.read(call.query, false)
  return write(context, reader, call, { ...action, changes, omitsUnchanged: true })
}
