// What is special about the values of PostgreSQL's types.
import { isRow } from '@rachis/adapter-commons/kit'
import { asScalar } from '../table/fields.js'
import type { Codec, Keeping, SqlField, Walk } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { UNUSUAL_NUMERAL } from './standard.js'

/** These have no `=`, or one that compares areas, so their text is compared. */
export const WITHOUT_EQUALITY: RegExp =
  /^(point|line|lseg|box|path|polygon|circle|xml|jsonpath|refcursor|(txid|pg)_snapshot)$/

/** The date that a record shows, or its JSON, where that lies outside the years 1 to 9999. */
function distantDate(value: unknown): Date | undefined {
  const date =
    typeof value === 'string' && /^([+-]\d{6}|0000)-\d\d-\d\dT[\d:.]+Z$/.test(value) ? new Date(value) : value
  return date instanceof Date && !Number.isNaN(date.getTime()) ? date : undefined
}

function spelt(pattern: RegExp): Codec {
  return (value) =>
    typeof value !== 'object' && pattern.test(String(value)) ? new Verbatim(String(value)) : undefined
}

const NOT_FINITE = spelt(/^(NaN|-?Infinity)$/)
const UNUSUAL_DATE = spelt(/^(-?infinity|\d{4,7}-\d\d-\d\d( [\d:.+-]+)? BC|\d{5,7}-\d\d-\d\d( [\d:.+-]+)?)$/i)

const STRAYS: Partial<Record<string, Codec>> = {
  number: NOT_FINITE,
  decimal: (value) => NOT_FINITE(value) ?? spelt(/^-?[\d.]{1000,}$/)(value),
  date: (value) => distantDate(value) ?? UNUSUAL_DATE(value),
  day: UNUSUAL_DATE
}

const INTERVAL_UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds']

function numbersIn(value: Record<string, unknown>, keys: readonly string[]): string[] | undefined {
  const fits = Object.keys(value).every((key) => keys.includes(key) && typeof value[key] === 'number')
  return fits ? keys.map((key) => String(value[key] ?? 0)) : undefined
}

/** `pg` reads these types as objects. This is such an object, or its JSON, as text again. */
const OBJECT_TYPES: Partial<Record<string, (value: Record<string, unknown>) => string | undefined>> = {
  point: (value) => numbersIn(value, ['x', 'y'])?.join(),
  circle: (value) => numbersIn(value, ['x', 'y', 'radius'])?.join(),
  interval: (value) =>
    numbersIn(value, INTERVAL_UNITS)
      ?.map(
        (amount, at) =>
          `${Number(amount).toFixed(INTERVAL_UNITS[at]!.endsWith('seconds') ? 3 : 0)} ${INTERVAL_UNITS[at]}`
      )
      .join(' ')
}

/** Some hosts set this, and floats are then shown with 15 digits at most. */
export const ROUNDS_FLOATS = "current_setting('extra_float_digits')::int < 1"

function keepingOf({ type, list, ref, column }: SqlField): Keeping {
  if (list) {
    const isExact = type !== undefined && !['number', 'date', 'json'].includes(type)
    // A record does not show at which index an array starts.
    const doubt = `array_dims(${ref}) ~ '[[]([^1]|1[^:])'`
    // Left to itself, the driver shows an array of enums as text.
    const readsFor = (given: unknown): boolean => typeof given === 'string'
    return isExact ? { by: 'writing', doubt, readsFor } : { by: 'reading' }
  }
  if (column!.sqlType === 'jsonb')
    return { by: 'comparing', doubt: `${ref}::text ~ ${UNUSUAL_NUMERAL}`, hidesValues: true }
  if (type === 'json') return { by: 'reading', hidesValues: true }
  if (type === 'number') return { by: 'comparing', doubt: ROUNDS_FLOATS, hidesValues: true }
  if (type === 'date') return { by: 'comparing', hidesValues: true }
  return { by: 'writing', readsFor: (given) => type === undefined && typeof given === 'object' }
}

export function refinePostgres(field: SqlField): Partial<SqlField> {
  const { type, column } = field
  const toText = OBJECT_TYPES[column!.sqlType]
  const convert: Codec = (value) =>
    Array.isArray(value) ? value.map(convert) : (isRow(value) && toText!(value)) || value
  return {
    keeping: keepingOf(field),
    stray: type && type === column!.type ? STRAYS[type] : undefined,
    ...(toText && type === undefined && { convert })
  }
}

/** The text of a value binds back to exactly that value, whatever its type. */
export function walkPostgres({ type, list, ref, column, encode }: SqlField): Walk | undefined {
  const showsAll = ['integer', 'string', 'boolean', 'uuid', 'binary'].includes(type!)
  if (showsAll && type === column!.type && !list && !column!.appType) return undefined
  const convert: Codec = (value) =>
    value instanceof Date || value instanceof Uint8Array || typeof value === 'boolean'
      ? encode(value)
      : asScalar(value)
  if (column!.type !== 'number' || list) return { read: `${ref}::text`, convert }
  const allDigits = `btrim(to_char(${ref}::float8, '9.9999999999999999EEEE'))`
  return {
    read: `case when ${ROUNDS_FLOATS} and ${ref}::text !~* 'n' then ${allDigits} else ${ref}::text end`,
    convert
  }
}
