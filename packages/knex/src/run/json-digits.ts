// JSON text may have more digits than a double. While such text is changed here, those numbers travel as marked strings.
import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { applyChanges, type Row } from '@rachis/adapter-commons'
import {
  cannotChange,
  Deferred,
  fieldReader,
  isRow,
  keepUnchanged,
  unsupported,
  type FieldChange as Change
} from '@rachis/adapter-commons/kit'
import type { FieldChange } from '../compile/write.js'
import type { SqlField } from '../table/types.js'
import { toJsonText } from '../table/values.js'
import { Verbatim } from '../table/verbatim.js'

/** Starts a text that stands for a number. No caller can know it. */
const NUMERAL = randomUUID()

function withNumbers(value: unknown): unknown {
  if (typeof value === 'string')
    return value.startsWith(NUMERAL) ? Number(value.slice(NUMERAL.length)) : value
  if (Array.isArray(value)) return value.map(withNumbers)
  return isRow(value)
    ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withNumbers(member)]))
    : value
}

function withMarks(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
    token[0] === '"' || String(Number(token)) === token ? token : `"${NUMERAL}${token}"`
  )
}

function withoutMarks(value: unknown): Verbatim {
  return new Verbatim(toJsonText(value).replace(new RegExp(`"${NUMERAL}([^"]*)"`, 'g'), '$1'))
}

/** A changed JSON value, in which the parts that the caller did not change keep their types and all their digits. */
export function withStoredDigits(field: SqlField, change: Deferred, storedText: unknown): unknown {
  const [given, value] = [change.given, change.asChange()]
  if (typeof storedText !== 'string' || value === null || value instanceof Verbatim) return value
  const marked = withMarks(storedText)
  const isConverted = !isDeepStrictEqual(given, value)
  if (!isConverted && (marked === storedText || typeof value !== 'object')) return value
  let stored: unknown
  try {
    stored = fieldReader(field)({ [field.key]: JSON.parse(marked) })
  } catch {
    // SQLite accepts any text in a JSON column.
    return value
  }
  return withoutMarks(keepUnchanged(given, value, stored, { show: withNumbers }))
}

function changeAtPath(row: Row, { op, field, value: given }: FieldChange): Row {
  const stored = fieldReader(field)(row)
  const value = given instanceof Deferred ? given.asChange() : given
  if (typeof (value as { toSQL?: unknown } | null)?.toSQL === 'function')
    throw unsupported('raw SQL inside a JSON value', field.name)
  const set = (next: unknown): Row => applyChanges(row, [{ op: 'set', field, value: next }])
  if (op === 'set')
    return set(
      keepUnchanged(given instanceof Deferred ? given.given : value, value, stored, { show: withNumbers })
    )
  const numeral = typeof stored === 'string' && stored.startsWith(NUMERAL) && stored.slice(NUMERAL.length)
  if (op === 'inc' && numeral && /^-?\d+$/.test(numeral) && /^-?\d+$/.test(String(value)))
    return set(`${NUMERAL}${BigInt(numeral) + BigInt(String(value))}`)
  return applyChanges(numeral ? set(Number(numeral)) : row, [{ op, field, value } as Change])
}

/** The text of a JSON column after changes at paths in it. */
export function changedText(changes: readonly FieldChange[], storedText: unknown): Verbatim {
  const { key } = changes[0]!.field
  let stored: unknown = null
  try {
    if (typeof storedText === 'string') stored = JSON.parse(withMarks(storedText))
  } catch {
    throw cannotChange(changes.map(({ field }) => field.name))
  }
  return withoutMarks(changes.reduce(changeAtPath, { [key]: stored })[key])
}
