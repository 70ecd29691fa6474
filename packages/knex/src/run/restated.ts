// A multi patch leaves a column alone in the rows that show its value already. Where the statement cannot tell which
// those are, it first reads the forms that the matches have. That needs no lock, as the write tests for these forms.
import { ALWAYS, Deferred } from '@rachis/adapter-commons/kit'
import { compileCondition } from '../compile/conditions.js'
import { fromClause } from '../compile/joins.js'
import { orderAndPage, output, whereClause } from '../compile/select.js'
import { constant, EXTRA, join, sql, type Sql } from '../compile/sql.js'
import { isPaged, type FieldChange } from '../compile/write.js'
import type { ParsedQuery, RecordCall } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { toJsonText } from '../table/values.js'
import { Verbatim } from '../table/verbatim.js'
import type { Context } from './context.js'
import type { Eventually } from './eventually.js'
import type { Write } from './write-statements.js'

const FORM = `${EXTRA}form`

/** Where such a column has a `doubt`, only the rows that meet it can lose anything. */
const isNested = ({ json, list }: SqlField): boolean => json || list === true

function needsLook(table: Table, { op, field, value }: FieldChange): boolean {
  if (op !== 'set' || value === null || field.path.length > 0) return false
  if (!table.dialect.fingerprint || field.column!.unreadable || table.isExpression(value)) return false
  return isNested(field) || value instanceof Verbatim || table.defers(field, value, false)
}

/** Escapes, indentation and further digits make a stored text longer. Beyond this, it is not worth fetching. */
const longestFor = (value: unknown): number => 5000 + 50 * toJsonText(value).length

function compileForms(table: Table, query: ParsedQuery, { field, value }: FieldChange): Sql {
  const form = table.dialect.fingerprint!(field.ref)
  const select = sql`select ${output(table, field)}, ${form} as ${FORM} from ${fromClause(table, query.sort)}`
  if (isPaged(query)) return sql`${select}${whereClause(table, query)}${orderAndPage(table, query)}`
  const conditions = [
    ...(query.where === ALWAYS ? [] : [compileCondition({ table, args: query }, query.where)]),
    ...(isNested(field) && field.keeping.doubt ? [`(${field.keeping.doubt})`] : []),
    sql`length(${form}) <= ${constant(longestFor(value))}`
  ]
  return sql`${select} where ${join(conditions, ' and ')}`
}

async function withForms(context: Context, query: ParsedQuery, change: FieldChange): Promise<FieldChange> {
  const { table } = context
  const statement = table.statement(undefined, 'select', () => compileForms(table, query, change))
  const { value } = change
  const given = new Deferred(value instanceof Verbatim ? value.stored : value, value)
  const rows = await context.rows(statement, query)
  const forms = new Set(rows.filter((row) => given.restates(row[change.field.key])).map((row) => row[FORM]))
  return forms.size > 0 ? { ...change, keptForms: [...forms] } : change
}

/** A write with `bulk` has asked for no reads. */
export function keepingRestated(
  context: Context,
  call: RecordCall,
  query: ParsedQuery,
  action: Write
): Eventually<Write> {
  const isOpen = (change: FieldChange): boolean => needsLook(context.table, change)
  if (call.key || call.bulk || !action.changes?.some(isOpen)) return action
  return (async () => {
    const changes: FieldChange[] = []
    for (const change of action.changes!)
      changes.push(isOpen(change) ? await withForms(context, query, change) : change)
    return { ...action, changes }
  })()
}
