// A write by id or an upsert leaves a column alone when the caller gives the value that it shows. For most columns the
// statement can see to that. This file has the rest: it reads the row first.
import { applyChanges, type Row } from '@rachis/adapter-commons'
import { Deferred, isRow, own } from '@rachis/adapter-commons/kit'
import { compileStored } from '../compile/select.js'
import { EXTRA } from '../compile/sql.js'
import type { FieldChange } from '../compile/write.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import { holdsNumbers } from '../table/values.js'
import type { Context } from './context.js'
import { changedText, withStoredDigits } from './json-digits.js'
import { statementFor } from './statements.js'

export function isDeferred({ value }: FieldChange): boolean {
  return value instanceof Deferred
}

/** No engine adds to every spelling of a number without loss. */
function isSumOfText({ op, field }: FieldChange): boolean {
  return op === 'inc' && field.meaning !== undefined
}

function isPathInText({ field }: FieldChange): boolean {
  return field.path.length > 0 && field.keeping.rewritesText === true && !field.column!.unreadable
}

/** True for a change that is worked out here, from the stored text of each row. */
export function needsStoredText(change: FieldChange): boolean {
  return isSumOfText(change) || isPathInText(change)
}

function sumOf({ field, value }: FieldChange, row: Row): unknown {
  const stored = row[field.key] === '' ? {} : { [field.key]: row[field.key] }
  return applyChanges(stored, [{ op: 'inc', field, value }])[field.key]
}

/**
 * A condition under which only a look at the row can tell whether this is a change.
 *
 * @param isWhole The data is a whole record, in which `null` may be the JSON form of what the record showed.
 */
export function doubtOf(
  table: Table,
  { op, field, value }: FieldChange,
  isWhole: boolean
): string | undefined {
  if (op !== 'set' || field.column!.unreadable || table.isExpression(value)) return undefined
  if (field.path.length > 0) return holdsNumbers(value) ? field.keeping.doubt : undefined
  if (value !== null) return field.keeping.doubt
  return isWhole && field.keeping.hidesValues ? `${field.ref} is not null` : undefined
}

/**
 * Locks the row that a query matches, replaces each change that restates it by `keep`, and works out changes to text.
 * It must run in a transaction.
 *
 * @returns `undefined` when there is no such row.
 */
export async function settle(
  context: Context,
  row: ParsedQuery,
  changes: readonly FieldChange[],
  isWhole: boolean
): Promise<FieldChange[] | undefined> {
  const { table, session } = context
  const isOpen = (change: FieldChange): boolean =>
    isDeferred(change) || needsStoredText(change)
      ? !change.field.column!.unreadable
      : doubtOf(table, change, isWhole) !== undefined
  const fields = [...new Set(changes.filter(isOpen).map(({ field }) => table.columns.get(field.key)!))]
  const query = { ...row, select: { keep: true, fields } }
  const statement =
    fields.length > 0 &&
    statementFor(table, 'stored', query, 'select', () => compileStored(table, query, fields))
  const rows = statement ? await context.rows(statement, query) : []
  // The app's `postProcessResponse` has the last word on what a record shows.
  const records = session.postProcess(rows.map((stored) => ({ ...stored })))

  const textOf = ({ key }: FieldChange['field']): unknown =>
    rows[0]?.[`${EXTRA}${fields.findIndex((one) => one.key === key)}`]
  const settled = changes.flatMap((change): FieldChange | FieldChange[] => {
    const { field, value } = change
    if (isPathInText(change) && rows[0]) {
      const inColumn = changes.filter((other) => other.field.key === field.key)
      const whole = table.columns.get(field.key)!
      return change === inColumn[0]
        ? { op: 'set', field: whole, value: changedText(inColumn, textOf(field)) }
        : []
    }
    if (isSumOfText(change)) return rows[0] ? { op: 'set', field, value: sumOf(change, rows[0]) } : change
    const given = value instanceof Deferred ? value : new Deferred(value, value)
    const showsGiven = ({ [field.key]: shown }: Row, at: number): boolean =>
      given.restates(shown, isWhole) ||
      (isRow(records[at]) && given.restates(own(records[at], field.name) ?? shown, isWhole))
    if (isOpen(change) && field.path.length === 0 && rows.length > 0 && rows.every(showsGiven))
      return { op: 'keep', field, value: null }
    return { ...change, value: withStoredDigits(field, given, field.json && textOf(field)) }
  })
  return statement && rows.length === 0 ? undefined : settled
}
