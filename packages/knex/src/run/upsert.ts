import { ERROR, type Row } from '@rachis/adapter-commons'
import { ALWAYS, mergeOf, NEVER, reasonOf, unsupported } from '@rachis/adapter-commons/kit'
import { isLooseBoolean } from '../compile/columns.js'
import { whereClause } from '../compile/select.js'
import { EXTRA, sql } from '../compile/sql.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import type { Context } from './context.js'
import { checkStorable, create, needsReadBack, readCreated } from './create.js'
import { holderOf, onConflictKeeping, onDuplicateKey, type UpsertCall } from './merge.js'
import { learnRare } from './rare.js'
import type { Reader } from './reader.js'

function mayBeStoredOtherwise(table: Table, field: SqlField): boolean {
  const { keeping, type, forms } = field
  return (
    keeping.by === 'reading' ||
    type === 'date' ||
    Boolean(forms?.units?.length) ||
    isLooseBoolean(table, field)
  )
}

/** The engine looks for a conflict by the stored key, and so would miss a row that only shows the given one. */
async function storedKeyOf(context: Context, call: UpsertCall, record: Row): Promise<Row | undefined> {
  const { table } = context
  const { dialect } = table
  const fields = call.upsert!.filter((field) => mayBeStoredOtherwise(table, field))
  if (fields.length === 0) return undefined
  const holder = holderOf(table, { ...call.query, where: ALWAYS, values: [] }, call.upsert!, record)
  await learnRare(context, table, holder)
  const statement = table.statement(undefined, 'select', () => {
    const stored = fields.map(
      ({ ref, column }, at) => `${dialect.output?.(column!, ref) ?? dialect.asText(ref)} as ${EXTRA}${at}`
    )
    return sql`select ${stored.join(', ')} from ${table.from}${whereClause(table, holder)} limit 2`
  })
  const rows = await context.rows(statement, holder)
  if (rows.length > 1) throw unsupported('an upsert by a key that several records show', fields[0]!.name)
  const stored = fields.flatMap(({ key }, at) => rows.map((row) => [key, new Verbatim(row[`${EXTRA}${at}`])]))
  return Object.fromEntries(stored)
}

export async function upsert(context: Context, reader: Reader, call: UpsertCall): Promise<Row[]> {
  const { session, table } = context
  const key = call.upsert!
  checkStorable(table, call.records)

  const inOneStatement = table.dialect.upsert === 'on conflict'
  const readsBack =
    !call.bulk && (!inOneStatement || needsReadBack(table, reader) || !table.returns('update'))
  const everything: ParsedQuery = { ...call.query, where: ALWAYS, values: [] }

  const merge = inOneStatement ? onConflictKeeping : onDuplicateKey

  /** A builder's conditions cannot go into the statement, so the existing row is locked and tested before it is changed. */
  const mergeThroughBuilder = async (keyed: UpsertCall, record: Row): Promise<Row[]> => {
    const isAllowed = async (): Promise<boolean> =>
      (await reader.lock(holderOf(reader.table, call.query, key, record), false)).length > 0
    // On MySQL, locking a missing row locks its gap, on which two upserts of one new record would deadlock.
    if (!inOneStatement) return onDuplicateKey(context, keyed, everything, record, isAllowed)
    if (await isAllowed()) return merge(context, keyed, everything, record)
    try {
      return await merge(context, keyed, { ...everything, where: NEVER }, record)
    } catch (error) {
      // Another call may have created the row since it was looked for.
      if (ERROR in (error as object)) throw error
      if (reasonOf(error) !== 'unique' || !(await isAllowed())) throw error
      return merge(context, keyed, everything, record)
    }
  }

  const upsertAll = async (): Promise<Row[]> => {
    const written: Row[] = []
    for (const record of call.records) {
      if (!mergeOf(call, record)) {
        written.push(...(await create(context, reader, { ...call, records: [record], multi: false })))
        continue
      }
      const keyed = { ...call, storedKey: await storedKeyOf(context, call, record) }
      const rows = await (reader.isPlain
        ? merge(context, keyed, call.query, record)
        : mergeThroughBuilder(keyed, record))
      written.push(...(readsBack ? await readCreated(reader, call.query, rows, !inOneStatement) : rows))
    }
    return written
  }
  return call.records.length <= 1 && !readsBack && reader.isPlain && inOneStatement
    ? upsertAll()
    : session.atomic(upsertAll)
}
