// What is special about SQLite's values: any column can hold any of them.
import { isRow, tryConvert } from '@rachis/adapter-commons/kit'
import { takingFlags } from '../table/booleans.js'
import { isCompact, isCount, timeOf, unitOf } from '../table/date-units.js'
import { chosenForm, ISO_TEXT, offsetIn, PLAIN_TEXT, warningOfSeconds } from '../table/forms.js'
import { numeralOf } from '../table/numerals.js'
import type { Codec, Forms, SqlField, TableSettings, Walk } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { dateReader, dateWriter, rareDates, sortKey } from './sqlite-dates.js'

const BYTES = { name: '', key: '', path: [], type: 'binary' } as const

/** Any value that a column could hold, as a record or its JSON shows it. */
function stray(value: unknown): Verbatim | undefined {
  if (typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value)))
    return new Verbatim(value)
  const bytes = value instanceof Uint8Array || isRow(value) ? tryConvert(BYTES, value) : undefined
  return bytes === undefined ? undefined : new Verbatim(Buffer.from(bytes as Uint8Array))
}

/** A CSV import stores `''` in columns of every type. In a query, `''` finds that besides the rows without a value. */
export function emptyText(operand: unknown): Verbatim | undefined {
  return operand === '' ? new Verbatim('') : undefined
}

function dateField(field: SqlField, settings: TableSettings): Partial<SqlField> {
  const { type, column } = field
  const chosen = chosenForm(field, settings)
  const sampled = column!.forms ?? {}
  const isText = column!.type === 'string'
  let forms: Forms =
    isText && !sampled.dates ? { ...sampled, dates: type === 'date' ? ISO_TEXT : undefined } : sampled
  if (chosen === 'text' || chosen === 'iso')
    forms = { ...sampled, dates: chosen === 'iso' ? ISO_TEXT : PLAIN_TEXT }
  else if (chosen) forms = { dates: chosen, units: chosen === 'milliseconds' ? [] : [chosen] }

  const write = dateWriter(forms, !chosen, isText)
  // A day is text, unless its column holds days in another form.
  const keepsDays = !forms.dates || (chosen !== undefined && typeof settings.storeDatesAs !== 'object')
  const store: Codec = (value) => {
    if (value instanceof Verbatim) return value.stored
    if (value instanceof Date) return write(value)
    if (keepsDays) return value
    return write(new Date(timeOf(value) - (typeof forms.dates === 'object' ? offsetIn(forms.dates.zone) : 0)))
  }
  const encode: Codec = (value) =>
    value instanceof Date ? value.getTime() : value instanceof Verbatim ? value.stored : value
  // Digits that are no date show as they are.
  const alsoAs: Codec = (operand) =>
    (
      forms.isStrict
        ? isCount(operand)
        : typeof operand === 'number' && isCompact(operand === 0 ? forms.dates : unitOf(operand, forms.units))
    )
      ? new Verbatim(operand)
      : emptyText(operand)
  const read = dateReader(field, forms)
  return {
    forms,
    encode,
    store,
    alsoAs,
    decode: chosen || forms.units?.includes('seconds') ? read : warningOfSeconds(field, read),
    searchRare: rareDates(field, forms)
  }
}

/** SQLite's own reading of a long numeral can be off in the last digit, so a decimal goes as a number if it is one. */
function decimalAsNumber(value: unknown): unknown {
  const number = Number(value)
  const [given, exact] = [numeralOf(value), numeralOf(number)]
  const trimmed = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text)
  const isInt64 = Math.abs(number) > Number.MAX_SAFE_INTEGER && Math.abs(number) <= 2 ** 63
  if (!given) return value
  // With a point in it, even a whole number would be read as a double.
  const text = trimmed(given)
  return !isInt64 && text === exact ? number : text
}

export function refineSqlite(field: SqlField, settings: TableSettings): Partial<SqlField> {
  const { type, encode } = field
  const column = field.column!
  if (field.json) return { keeping: { by: 'reading', hidesValues: true } }
  switch (type) {
    case 'date':
    case 'day': {
      // A record can show a date for text that SQLite's own functions do not read as that.
      const doubt = `typeof(${field.ref}) = 'text' and (julianday(${field.ref}) is null or ${field.ref} not glob '[0-9][0-9][0-9][0-9]-*')`
      const readsFor = (given: unknown): boolean => typeof given === 'string' && /^-?\d+$/.test(given)
      return {
        ...dateField(field, settings),
        stray,
        keeping: { by: 'comparing', doubt, readsFor, hidesValues: true }
      }
    }
    case 'boolean': {
      const words = column.forms?.words
      const store: Codec = (value) =>
        words && typeof value === 'boolean' ? words[Number(value)] : encode(value)
      return { stray, store, keeping: { by: 'comparing' } }
    }
    case 'decimal': {
      const exact: Codec = (value) =>
        typeof value === 'string' && column.type !== 'string' ? decimalAsNumber(value) : encode(value)
      return { stray, encode: exact, store: exact, keeping: { by: 'writing', hidesValues: true } }
    }
    case 'integer':
    case 'number': {
      const numeric = {
        stray,
        holdsFractions: !column.counter,
        keeping: { by: 'writing', hidesValues: true }
      } as const
      // Laravel and Sequelize declare a boolean as this.
      return type === 'integer' && /^tinyint\(1\)/.test(column.sqlType)
        ? { ...numeric, convert: takingFlags(field) }
        : numeric
    }
    case 'binary':
      return {
        stray,
        spellings: [{ type: 'string', encode: (bytes) => String(encode(bytes)) }],
        keeping: { by: 'writing', readsFor: (given) => typeof given === 'string', hidesValues: true }
      }
    case undefined:
      return {
        stray: (value) => (typeof value === 'number' ? stray(value) : undefined),
        convert: (value) =>
          (isRow(value) && tryConvert(BYTES, value)) || tryConvert({ ...BYTES, type: undefined }, value),
        keeping: { by: 'reading', hidesValues: true }
      }
    default:
      return { stray }
  }
}

/**
 * A position is the stored value with its kind, as no column's type says what is in it. What a driver would read
 * with a loss travels as text behind a mark: a large integer, an infinity, or bytes that are no UTF-8. So does
 * text that the column's type would refuse.
 */
export function walkSqlite(field: SqlField): Walk | undefined {
  const { ref, forms, column, encode } = field
  if (column!.counter) return undefined
  const by = forms ? sortKey(field) : undefined
  const key = by ?? ref
  const read = `(select case typeof(k) when 'integer' then 'i' || k when 'text' then 't' || hex(k) || ':' || k else k end
    from (select ${key} as k))`
  const fits = (text: string): boolean =>
    !text.includes('\0') &&
    (field.type === 'day' || !forms) &&
    tryConvert({ ...field, convert: undefined }, text) != null
  const decode: Codec = (value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return `\0numeric:${value < 0 ? '-' : ''}9e999`
    if (typeof value !== 'string') return value
    if (value[0] === 'i')
      return Number.isSafeInteger(Number(value.slice(1)))
        ? Number(value.slice(1))
        : `\0numeric:${value.slice(1)}`
    const end = value.indexOf(':')
    const text = value.slice(end + 1)
    return fits(text) && !text.includes('\ufffd') ? text : `\0text:${value.slice(1, end)}`
  }
  const convert: Codec = (value) => {
    if (value instanceof Uint8Array) return new Verbatim(Buffer.from(value))
    if (value instanceof Date || typeof value === 'boolean') return encode(value)
    if (typeof value === 'number') return field.type === 'day' ? new Verbatim(value) : value
    if (typeof value !== 'string') return undefined
    const [, cast, text] = /^\0(numeric|text):(.*)$/.exec(value) ?? []
    if (cast) return new Verbatim(cast === 'text' ? Buffer.from(text!, 'hex') : text, cast)
    return fits(value) ? value : undefined
  }
  return { read, decode, by, convert }
}
