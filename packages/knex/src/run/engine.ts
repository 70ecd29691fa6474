import type { AdapterError, Row, Schema } from '@rachis/adapter-commons'
import { quoted, reasonOf, unsupported, type Engine } from '@rachis/adapter-commons/kit'
import type {
  CreateCall,
  FindCall,
  ParsedQuery,
  PatchCall,
  RecordCall,
  Source,
  UpdateCall
} from '../table/parsed.js'
import type { SqlField } from '../table/types.js'
import { Context } from './context.js'
import { create } from './create.js'
import { sourceOf, type Reader } from './reader.js'
import { replacement } from './replacement.js'
import { uniqueKeyOn, upsert } from './upsert.js'
import type { Write } from './write-statements.js'
import { write } from './write.js'

/** Only the engine can tell that an id is no value of its column, such as an enum or an address. It names no row. */
function unlessBadId({ key, query }: RecordCall, rows: Promise<Row[]>): Promise<Row[]> {
  return rows.catch((error: AdapterError) => {
    const [field] = (reasonOf(error) === 'invalid' && error.data.fields) || []
    if (key && query.idFields.some(({ name }) => name === field)) return []
    throw error
  })
}

/** Runs a call on one connection, by one description of its table. */
export class SqlEngine implements Engine<SqlField> {
  readonly schema: Schema<SqlField>

  /** @param preserve Gives the columns that a replacement leaves as they are, unless the data has them. */
  constructor(
    private readonly context: Context,
    private readonly reader: Reader,
    private readonly preserve: () => readonly string[] | undefined
  ) {
    this.schema = reader.schema
  }

  check(call: FindCall | RecordCall | PatchCall): void {
    const native = 'changes' in call && call.changes.find((change) => change.op === 'native')
    if (native) throw unsupported(`the data operator ${quoted(native.name)}`)
  }

  isUniqueKey(fields: readonly SqlField[]): boolean {
    const { table } = this.context
    if (!table.dialect.upsert) throw unsupported('upsert on this kind of database')
    return uniqueKeyOn(table, fields) !== undefined
  }

  find({ reply }: FindCall): Source {
    return sourceOf(this.reader, reply === 'cursor')
  }

  get(call: RecordCall): Promise<Row[]> {
    return unlessBadId(call, this.reader.read(call.query, false))
  }

  create(call: CreateCall): Promise<Row[]> {
    const { context, reader } = this
    return call.upsert
      ? upsert(context, reader, { ...call, preserve: this.preserve() })
      : create(context, reader, call)
  }

  update(call: UpdateCall): Promise<Row[]> {
    const changes = replacement(this.context.table, call, this.preserve())
    // The table may have no column but its id.
    return changes.length === 0
      ? this.get(call)
      : this.write(call, { changes, replaces: true, isWhole: true })
  }

  patch(call: PatchCall): Promise<Row[]> {
    return this.write(call, {
      changes: call.changes.filter((change) => change.op !== 'native'),
      isWhole: call.isWhole
    })
  }

  remove(call: RecordCall): Promise<Row[]> {
    return this.write(call, { changes: undefined })
  }

  present(rows: Row[], query: ParsedQuery): Row[] {
    return this.reader.present(rows, query)
  }

  private write(call: RecordCall, action: Write): Promise<Row[]> {
    return unlessBadId(call, write(this.context, this.reader, call, action))
  }
}
