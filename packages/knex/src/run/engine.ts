import type { AdapterError, Row } from '@rachis/adapter-commons'
import { invalid, quoted, reasonOf, unsupported, type Engine } from '@rachis/adapter-commons/kit'
import type { ParsedQuery, RecordCall } from '../table/parsed.js'
import type { SqlField } from '../table/types.js'
import { Context } from './context.js'
import { create } from './create.js'
import { group } from './group.js'
import { joinedTables, withJoins } from './joins.js'
import type { CallKind } from './plan.js'
import { sourceOf, type Reader } from './reader.js'
import { replacement } from './replacement.js'
import { uniqueKeyOn } from './merge.js'
import { upsert } from './upsert.js'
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

/** The schema knows a related field for the sake of `$sort`. */
function refuseRelatedSelection({ query }: { query: ParsedQuery }): void {
  const related = query.select?.fields.find(({ isRelated }) => isRelated)
  if (related) throw invalid(`Unknown field ${quoted(related.name)}`, related.name)
}

/**
 * Runs a call on one connection, by one description of its table.
 *
 * @param preserve Gives the columns that a replacement leaves as they are, unless the data has them.
 */
export function engineOn(
  context: Context,
  reader: Reader,
  { joins, writes }: CallKind,
  preserve: () => readonly string[] | undefined
): Engine<SqlField> {
  const { table } = context
  const get = (call: RecordCall): Promise<Row[]> => unlessBadId(call, reader.read(call.query, false))
  const change = (call: RecordCall, action: Write): Promise<Row[]> =>
    unlessBadId(call, write(context, reader, call, action))
  return {
    schema: joins ? withJoins(context, reader.schema, joins, writes) : reader.schema,
    alsoReads: joins
      ? () => `${joinedTables(context.session, joins)} ${reader.toText?.() ?? ''}`
      : reader.toText,
    check: joins && refuseRelatedSelection,
    isUniqueKey(fields) {
      if (!table.dialect.upsert) throw unsupported('upsert on this kind of database')
      return uniqueKeyOn(table, fields) !== undefined
    },
    find: ({ reply }) => sourceOf(reader, reply === 'cursor'),
    group: (query, groupings) => group(context, reader, query, groupings),
    get,
    create: (call) =>
      call.upsert
        ? upsert(context, reader, { ...call, preserve: preserve() })
        : create(context, reader, call),
    update(call) {
      const changes = replacement(table, call, preserve())
      // The table may have no column but its id.
      return changes.length === 0 ? get(call) : change(call, { changes, replaces: true, isWhole: true })
    },
    patch: (call, changes) => change(call, { changes, isWhole: call.isWhole }),
    remove: (call) => change(call, { changes: undefined }),
    present: (rows, query) => reader.present(rows, query)
  }
}
