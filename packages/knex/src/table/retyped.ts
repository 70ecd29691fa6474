// A column to which the `fields` option gives another type may hold one value in many spellings.
import type { FieldType } from '@rachis/adapter-commons'
import { constant, join, sql, type Sql } from '../compile/sql.js'
import { numeralOf, padded } from './numerals.js'
import { Verbatim } from './verbatim.js'
import type { Codec, Column, SqlField } from './types.js'

/** How an engine tells what a text spells, in any spelling. None of these tests can use an index. */
export interface SpellingTests {
  /** Casts a decimal column to a double. */
  asDouble(ref: string): string
  /** The double that a text spells, or NULL. */
  numberIn(ref: string): Sql
  /** Holds for a numeral with just these digits between its leading and its trailing zeros. */
  hasDigits(ref: string, digits: string): Sql
  isInstant?(ref: string, value: Date): Sql
}

const PADDINGS = [0, 1, 2, 3, 4, 5, 6, 7, 8]

/** `1.5` as `1.50`, and so on. */
function numerals(value: unknown): string[] {
  const plain = numeralOf(value)?.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1')
  if (!plain) return []
  const places = plain.split('.')[1]?.length ?? 0
  return PADDINGS.map((zeros) => padded(plain, places + zeros))
}

/** An instant in UTC, with each separator, number of digits and mark of the zone. */
function timestamps(date: Date): string[] {
  const [day, time] = date.toISOString().slice(0, -1).split('T') as [string, string]
  const clocks = [time, `${time}000`, time.replace(/\.?0{1,3}$/, ''), time.replace(/:00\.000$/, '')]
  const texts = [...new Set(clocks)].flatMap((clock) =>
    ['T', ' '].flatMap((separator) =>
      ['', 'Z', '+00', '+00:00', ' +00:00'].map((zone) => `${day}${separator}${clock}${zone}`)
    )
  )
  return [...texts, String(date.getTime()), ...(time === '00:00:00.000' ? [day] : [])]
}

/** The spellings, besides the one that Rachis writes, that an index is asked for. */
function usualSpellings(type: FieldType | undefined, value: unknown): string[] {
  if (type === 'date') return value instanceof Date ? timestamps(value) : []
  return type === 'number' || type === 'decimal' ? numerals(value) : []
}

/** Text that starts with a day, or that counts the milliseconds to an instant of it. */
function anyDay(ref: string, day: string, tests: SpellingTests): Sql {
  const start = Date.parse(day)
  const isCount = `(${ref} = '0' or length(replace(${ref}, '-', '')) between 9 and 15 and ${ref} not like '%.%')`
  return sql`(substr(${ref}, 1, 10) = ${constant(day)}
    or ${isCount} and ${tests.numberIn(ref)} between ${constant(start)} and ${constant(start + 86_399_999)})`
}

function anySpelling({ ref, type }: SqlField, value: unknown, tests: SpellingTests): Sql | undefined {
  if (type === 'date') return value instanceof Date ? tests.isInstant?.(ref, value) : undefined
  if (type === 'day') return anyDay(ref, String(value), tests)
  const numeral = numeralOf(value)
  if (!numeral || !Number.isFinite(2 * Number(numeral))) return undefined
  const [number, stored] = [Number(numeral), tests.numberIn(ref)]
  // The digits are compared as text, so the double has to tell only the sign and the place of the point.
  const [low, high] = [number / 2, number * 2].sort((a, b) => a - b).map(constant)
  const digits = numeral.replace(/\D/g, '').replace(/^0+|0+$/g, '')
  const isExact = sql`${stored} between ${low!} and ${high!} and ${tests.hasDigits(ref, digits)}`
  if (type === 'number') return sql`(${stored} = ${constant(number)} or ${isExact})`
  return sql`(${isExact})`
}

/** True for a text column whose type in `fields` has values with several spellings. */
export function hasSpellings(column: Column, type: FieldType | undefined): boolean {
  return column.type === 'string' && ['number', 'integer', 'decimal', 'date', 'day'].includes(type!)
}

/** True for a stored text that the index is asked for when a query has the value that it shows. */
export function isUsualSpelling(type: FieldType | undefined, stored: unknown, shown: unknown): boolean {
  if (shown === stored || (shown instanceof Date ? shown.toISOString() : String(shown)) === stored)
    return true
  return usualSpellings(type, shown).includes(stored as string)
}

/** Ends `Column.regular` when a read meets a spelling that the index is not asked for. */
function watching({ column, type }: SqlField, decode: Codec): Codec {
  return (stored) => {
    const shown = decode(stored)
    if (column!.regular && !isUsualSpelling(type, stored, shown)) column!.regular = false
    return shown
  }
}

function isCanonical({ type }: SqlField, text: string): boolean {
  if (type === 'day') return /^\d{4}-\d\d-\d\d$/.test(text)
  return type === 'decimal' ? numeralOf(text) !== undefined : type === 'integer' && /^-?\d+$/.test(text)
}

function roundedFrom({ ref }: SqlField, value: unknown, tests: SpellingTests): Sql | undefined {
  // A number that has lost digits shows at least fifteen.
  if (typeof value !== 'number' || String(value).replace(/\D/g, '').length < 15) return undefined
  const margin = Math.abs(value) * 1e-14
  return sql`(${ref} between ${constant(value - margin)} and ${constant(value + margin)} and ${tests.asDouble(ref)} = ${constant(value)})`
}

/** What a field needs to find its records in every spelling. It is empty for a field with its column's type. */
export function retyped(field: SqlField, tests: SpellingTests): Partial<SqlField> {
  const { ref, type, decode } = field
  const column = field.column!
  if (column.type === 'decimal' && type === 'number')
    return { lookalikes: (value) => roundedFrom(field, value, tests) }
  if (!hasSpellings(column, type)) return {}
  column.regular ??= column.indexed !== undefined
  const lookalikes = (value: unknown): Sql | undefined => {
    if (!column.regular) return anySpelling(field, value, tests)
    const texts = usualSpellings(type, value)
    return texts.length > 0 ? sql`${ref} in (${join(texts.map(constant), ', ')})` : undefined
  }
  // Text that spells no value of the type shows as it is, and so must be found as it is.
  const stray: Codec = (value) =>
    typeof value === 'string' && decode?.(value) === value && !isCanonical(field, value)
      ? new Verbatim(value)
      : undefined
  const alsoAs = (operand: unknown): unknown =>
    operand === '' || numeralOf(operand) ? stray(operand) : undefined
  return { lookalikes, stray: field.stray ?? stray, alsoAs, decode: decode && watching(field, decode) }
}
