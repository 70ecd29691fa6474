// A column to which the `fields` option gives another type may hold one value in many spellings.
import type { FieldType } from '@rachis/adapter-commons'
import { parseIso } from '@rachis/adapter-commons/kit'
import { constant, sql, type Sql } from '../compile/sql.js'
import type { Dialect } from '../dialects/dialect.js'
import { isCount } from './date-units.js'
import { numeralOf } from './numerals.js'
import { textDates, usualDates } from './text-dates.js'
import { isNumeric, textNumbers } from './text-numbers.js'
import type { Codec, Column, Spelling, SqlField, TableSettings, UsualText } from './types.js'
import { Verbatim } from './verbatim.js'

const isDate = (type: FieldType | undefined): boolean => type === 'date' || type === 'day'

/** SQLite's index finds every spelling of a date, except for digits alone. */
const SQLITE_DATES: UsualText = (stored) => !isCount(stored)

/** The texts for which the index of a column is asked, if `fields` calls it a date or a day. */
export function usualTextOf(column: Column, type: FieldType, dialect: Dialect): UsualText | undefined {
  if (column.list || !dialect.spelling || !isDate(type)) return undefined
  if (dialect.looselyTyped) return (column.type ?? 'string') === 'string' ? SQLITE_DATES : undefined
  return column.type === 'string' ? usualDates(type, column)?.test : undefined
}

/** Ends `Column.regular` when a read or a write meets a spelling that the index is not asked for. */
export function watching(field: SqlField, dialect: Dialect): Partial<SqlField> {
  const { type, decode, store } = field
  const column = field.column!
  const isUsual = column.usualAs === type && usualTextOf(column, type!, dialect)
  if (!isUsual) return {}
  const watch: Codec = (stored) => {
    if (column.regular && typeof stored === 'string' && !isUsual(stored)) column.regular = false
    return stored
  }
  return { decode: decode && ((stored) => decode(watch(stored))), store: (value) => watch(store(value)) }
}

function isCanonical({ type }: SqlField, text: string): boolean {
  if (type === 'day') return /^\d{4}-\d\d-\d\d$/.test(text) && parseIso(text) !== undefined
  return type === 'decimal' ? numeralOf(text) !== undefined : type === 'integer' && /^-?\d+$/.test(text)
}

function roundedFrom({ ref }: SqlField, value: unknown, spelling: Spelling): Sql | undefined {
  // A number that has lost digits shows at least fifteen.
  if (typeof value !== 'number' || String(value).replace(/\D/g, '').length < 15) return undefined
  const margin = Math.abs(value) * 1e-14
  return sql`(${ref} between ${constant(value - margin)} and ${constant(value + margin)} and ${spelling.asDouble(ref)} = ${constant(value)})`
}

export function isInMixedCase(given: unknown): boolean {
  return typeof given === 'string' && /[a-f]/.test(given) && /[A-F]/.test(given)
}

/** Among booleans or UUIDs, other text shows as it is, and so does a UUID in mixed case. */
function oddText({ type, decode, stray }: SqlField): Partial<SqlField> {
  const asItIs: Codec = (value) =>
    typeof value === 'string' && decode?.(value) === value ? new Verbatim(value) : undefined
  return {
    stray: stray ?? asItIs,
    alsoAs: (operand) =>
      operand === '' || (type === 'uuid' && isInMixedCase(operand)) ? asItIs(operand) : undefined
  }
}

/** What a field needs to find its records in every spelling. It is empty for a field with its column's type. */
export function retyped(field: SqlField, spelling: Spelling, settings: TableSettings): Partial<SqlField> {
  const { type } = field
  const column = field.column!
  if (column.type === 'decimal' && type === 'number')
    return { lookalikes: (value) => roundedFrom(field, value, spelling) }
  if (/char|text/.test(column.sqlType) && !column.list && (type === 'boolean' || type === 'uuid'))
    return oddText(field)
  if (column.type !== 'string' || !(isNumeric(type) || isDate(type))) return {}
  const spelt = isDate(type) ? textDates(field, spelling, settings) : textNumbers(field, spelling)
  const { decode = field.decode, meaning } = spelt
  // Text that spells no value of the type shows as it is, and so must be found as it is.
  const stray: Codec = (value) =>
    typeof value === 'string' && decode?.(value) === value && !isCanonical(field, value)
      ? new Verbatim(value)
      : undefined
  const alsoAs = (operand: unknown): unknown =>
    operand === '' || numeralOf(operand) ? stray(operand) : undefined
  return { ...spelt, meaning: settings.native ? undefined : meaning, stray: field.stray ?? stray, alsoAs }
}
