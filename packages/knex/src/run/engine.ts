import type { AdapterError, FindCall, PatchCall, Row, Schema, UpdateCall } from '@rachis/adapter-commons'
import {
  invalid,
  quoted,
  reasonOf,
  unsupported,
  type Engine,
  type FieldChange,
  type Grouping
} from '@rachis/adapter-commons/kit'
import type { CreateCall, ParsedQuery, RecordCall, Source } from '../table/parsed.js'
import type { SqlField } from '../table/types.js'
import type { Context } from './context.js'
import { create } from './create.js'
import { andThen, orElse, type Eventually } from './eventually.js'
import { group } from './group.js'
import { joinedTables, withJoins } from './joins.js'
import type { CallKind } from './plan.js'
import { after, learnerOf, type Learn } from './learn.js'
import { sourceOf, type Reader } from './reader.js'
import { replacement } from './replacement.js'
import { uniqueKeyOn } from './merge.js'
import { upsert } from './upsert.js'
import type { Write } from './write-statements.js'
import { mayBeView, writeToView } from './write-view.js'
import { write } from './write.js'

/** Only the engine can tell that an id is no value of its column, such as an enum or an address. It names no row. */
function unlessBadId({ key, query }: RecordCall, run: () => Eventually<Row[]>): Eventually<Row[]> {
  return orElse(run, (error) => {
    const [field] = (reasonOf(error) === 'invalid' && (error as AdapterError).data.fields) || []
    if (key && query.idFields.some(({ name }) => name === field)) return []
    throw error
  })
}

/** The schema knows a related field for the sake of `$sort`. */
function refuseRelatedSelection({ query }: { query: ParsedQuery }): void {
  const related = query.select?.fields.find(({ isRelated }) => isRelated)
  if (related) throw invalid(`Unknown field ${quoted(related.name)}`, related.name)
}

/** Runs a call on one connection, by one description of its table. */
export class SqlEngine implements Engine<SqlField> {
  readonly schema: Schema<SqlField>
  readonly alsoReads: Engine['alsoReads']
  readonly check: Engine<SqlField>['check']
  private readonly joins: CallKind['joins']

  /** @param preserve The columns that a replacement leaves as they are, unless the data has them. */
  constructor(
    private readonly context: Context,
    private readonly reader: Reader,
    { joins, writes }: CallKind,
    private readonly preserve: readonly string[] | undefined
  ) {
    this.schema = joins ? withJoins(context, reader.schema, joins, writes) : reader.schema
    this.alsoReads = joins
      ? () => `${joinedTables(context.session, joins)} ${reader.toText?.() ?? ''}`
      : reader.toText
    this.joins = joins
    this.check = joins && refuseRelatedSelection
  }

  isUniqueKey(fields: readonly SqlField[]): boolean {
    const { table } = this.context
    if (!table.dialect.upsert) throw unsupported('upsert on this kind of database')
    return uniqueKeyOn(table, fields) !== undefined
  }

  find({ reply, query }: FindCall<SqlField>): Source {
    return sourceOf(this.reader, reply === 'cursor', this.learning(query))
  }

  async group(query: ParsedQuery, groupings: readonly Grouping<SqlField>[]): ReturnType<typeof group> {
    await this.learning(query)?.()
    return group(this.context, this.reader, query, groupings)
  }

  get(call: RecordCall): Eventually<Row[]> {
    const { reader } = this
    const read = (): Eventually<Row[]> =>
      reader.readFirst && !call.multi ? reader.readFirst(call.query) : reader.read(call.query, false)
    return unlessBadId(call, after(this.learning(call.query), read))
  }

  create(call: CreateCall): Eventually<Row[]> {
    const { context, reader, preserve } = this
    if (!call.upsert) return create(context, reader, call)
    return andThen(call.replace ? reader.unselected?.(call.query) : undefined, (unselected) =>
      upsert(context, reader, { ...call, preserve, unselected })
    )
  }

  update(call: UpdateCall<SqlField>): Eventually<Row[]> {
    const replace = (unselected: string[] | undefined): Eventually<Row[]> => {
      const changes = replacement(this.context.table, call, this.preserve, unselected)
      // The table may have no column but its id.
      return changes.length === 0
        ? this.get(call)
        : this.change(call, { changes, replaces: true, isWhole: true })
    }
    const { reader } = this
    return reader.unselected
      ? unlessBadId(call, () => reader.unselected!(call.query).then(replace))
      : replace(undefined)
  }

  patch(call: PatchCall<SqlField>, changes: readonly FieldChange<SqlField>[]): Eventually<Row[]> {
    return this.change(call, { changes, isWhole: call.isWhole })
  }

  remove(call: RecordCall): Eventually<Row[]> {
    return this.change(call, { changes: undefined })
  }

  present(rows: Row[], query: ParsedQuery): Row[] {
    return this.reader.present(rows, query)
  }

  private change(call: RecordCall, action: Write): Eventually<Row[]> {
    const { context, reader } = this
    const writeOne = action.isWhole && mayBeView(context.table) ? writeToView : write
    const learn = this.learning(call.query)
    if (call.key)
      return unlessBadId(
        call,
        after(learn, () => writeOne(context, reader, call, action))
      )
    // Where the app routes each statement, a replica would answer for rows that it may not have yet.
    const ready = after(learn, () => (context.session.connection ? reader.ready(call.query) : call.query))
    return andThen(ready(), (query) => write(context, reader, { ...call, query }, action))
  }

  private learning(query: ParsedQuery): Learn | undefined {
    return learnerOf(this.context, this.reader, this.joins, query)
  }
}
