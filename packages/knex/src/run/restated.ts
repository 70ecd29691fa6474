// A multi patch leaves a column alone in the rows that show its value already. Where the statement cannot tell which
// those are, it first reads the forms that the matches have. That needs no lock, as the write tests for these forms.
import { and, Deferred } from '@rachis/adapter-commons/kit'
import { fromClause } from '../compile/joins.js'
import { orderAndPage, output, whereClause } from '../compile/select.js'
import { constant, EXTRA, join, sql, type Sql } from '../compile/sql.js'
import { isPaged, type FieldChange } from '../compile/write.js'
import type { ParsedQuery, RecordCall } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import { Verbatim } from '../table/verbatim.js'
import type { Context } from './context.js'
import type { Eventually } from './eventually.js'
import { learnRare } from './rare.js'
import type { Write } from './write-statements.js'

const FORM = `${EXTRA}form`
/** A write with `bulk` may match more rows than fit into memory. */
const ROWS_AT_ONCE = 500

function mayRestate(table: Table, { op, field, value }: FieldChange): boolean {
  if (op !== 'set' || value === null || field.column!.unreadable || table.isExpression(value)) return false
  if (!table.dialect.fingerprint) return false
  // The statement compares a number at a path in any case.
  if (field.path.length > 0) return typeof value === 'object'
  return field.json || field.list === true || value instanceof Verbatim || table.defers(field, value, false)
}

/** The matches that equal the value, by a test that may also take in others, such as text in another case. */
function equalling(query: ParsedQuery, { field, value }: FieldChange): ParsedQuery {
  const equals = {
    op: 'eq',
    field,
    slot: query.values.length,
    kind: field.list ? 'array' : undefined
  } as const
  return { ...query, where: and([query.where, equals]), values: [...query.values, value], sort: [] }
}

function compileForms(
  table: Table,
  query: ParsedQuery,
  { field }: FieldChange,
  seen: readonly unknown[]
): Sql {
  const form = table.dialect.fingerprint!(field.ref)
  const from = sql`${fromClause(table, query.sort)}${whereClause(table, query)}`
  const select = sql`select ${output(table, field)}, ${form} as ${FORM} from ${from}`
  if (isPaged(query)) return sql`${select}${orderAndPage(table, query)}`
  const isNew = seen.length > 0 ? sql` and ${form} not in (${join(seen.map(constant), ', ')})` : ''
  return sql`${select}${isNew} limit ${String(ROWS_AT_ONCE)}`
}

async function withForms(context: Context, given: ParsedQuery, change: FieldChange): Promise<FieldChange> {
  const { table } = context
  const { field, value } = change
  const query = isPaged(given) ? given : equalling(given, change)
  await learnRare(context, table, query)
  const deferred = new Deferred(value instanceof Verbatim ? value.stored : value, value)
  const restates = new Map<unknown, boolean>()
  for (let hasMore = true; hasMore;) {
    const statement = table.statement(undefined, 'select', () =>
      compileForms(table, query, change, [...restates.keys()])
    )
    const rows = await context.rows(statement, query)
    for (const row of rows) restates.set(row[FORM], deferred.restates(row[field.key]))
    hasMore = !isPaged(query) && rows.length === ROWS_AT_ONCE
  }
  const keptForms = [...restates].flatMap(([form, isKept]) => (isKept ? [form] : []))
  return keptForms.length > 0 ? { ...change, keptForms } : change
}

export function keepingRestated(
  context: Context,
  call: RecordCall,
  query: ParsedQuery,
  action: Write
): Eventually<Write> {
  const { table } = context
  if (call.key || !action.changes?.some((change) => mayRestate(table, change))) return action
  return (async () => {
    const changes: FieldChange[] = []
    for (const change of action.changes!) {
      if (!mayRestate(table, change)) changes.push(change)
      else if (change.field.json) changes.push({ ...change, keepsEqual: true })
      else changes.push(await withForms(context, query, change))
    }
    return { ...action, changes }
  })()
}
