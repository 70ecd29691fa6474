import { refusedBy } from '@rachis/adapter-commons/kit'
import { compareColumn } from '../compile/columns.js'
import { JsonValue } from '../compile/json.js'
import { constant, EXTRA, sql } from '../compile/sql.js'
import type { SqlField } from '../table/types.js'
import type { Context } from './context.js'

/**
 * After a value was refused, looks for it in its column. If another program has stored it there, a read can
 * return it, so from now on it is accepted.
 *
 * @returns Whether the call is worth another try.
 */
export async function admitRefused(context: Context, error: unknown): Promise<boolean> {
  const { table } = context
  const refused = refusedBy(error)
  const field = refused && table.columns.get(refused.field.key)
  const isOwn =
    field && (refused.field as SqlField).column === field.column && refused.field.path.length === 0
  const candidate = isOwn && !field.column!.unreadable ? field.stray?.(refused.value) : undefined
  if (candidate === undefined || table.admitted(field!, refused!.value) !== undefined) return false

  const { ref, type, encode, list } = field!
  const test = field!.json
    ? new JsonValue(table.dialect, field!).equals(() => candidate)
    : list
      ? sql`${constant((encode([candidate]) as unknown[])[0])} = any(${ref})`
      : compareColumn(table, { sql: ref, field: field!, type, encode }, 'eq', () => candidate, { values: [] })
  const statement = table.statement(
    undefined,
    'select',
    () => sql`select 1 as ${EXTRA}found from ${table.from} where ${test} limit 1`
  )
  if ((await context.rows(statement, { values: [] })).length === 0) return false
  table.strays.admit(field!, candidate)
  return true
}
