import type { FieldType } from '@rachis/adapter-commons'
import { isRow, parseIso, plainInteger } from '@rachis/adapter-commons/kit'
import type { Dialect } from '../dialects/dialect.js'
import { decodeBoolean } from './booleans.js'
import { numeralOf, padded } from './numerals.js'
import type { Codec, Column, Reading } from './types.js'
import { Verbatim } from './verbatim.js'

export function toJsonText(value: unknown): string {
  try {
    return JSON.stringify(value)
  } catch {
    return JSON.stringify(value, (_key, member: unknown) =>
      typeof member === 'bigint' ? plainInteger(member) : member
    )
  }
}

/** The same for a write, whose value may have been merged with the stored text. */
export function storedJson(value: unknown): unknown {
  return value instanceof Verbatim ? value.stored : toJsonText(value)
}

/** True for an object or an array with a number in it, which may be stored with more digits. */
export function holdsNumbers(value: unknown): boolean {
  const members: unknown[] = Array.isArray(value) || isRow(value) ? Object.values(value) : []
  return members.some((member) => typeof member === 'number' || holdsNumbers(member))
}

function inAscii(json: unknown): unknown {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return typeof json === 'string' ? json.replace(/[\x80-\uffff]/g, escape) : json
}

function eachMember(codec: Codec): Codec {
  const apply: Codec = (value) =>
    value === null ? null : Array.isArray(value) ? value.map(apply) : codec(value)
  return apply
}

/** What a column's own type makes of a value, when the `fields` option gave the column another. */
function asStored(type: FieldType | undefined, column: Column | undefined): Codec {
  if (!column?.type || !type || type === column.type) return (value) => value
  if (column.type === 'date') return (value) => value
  if (column.type === 'day')
    return (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : value)
  if (column.type !== 'string')
    return (value) => (typeof value === 'boolean' || value instanceof Date ? Number(value) : value)
  return (value) =>
    value instanceof Date ? value.toISOString() : type === 'boolean' ? String(Number(value)) : String(value)
}

/** Returns the function that turns a converted value, never null, into what the driver binds. */
export function encoderFor(
  type: FieldType | undefined,
  column: Column | undefined,
  dialect: Dialect,
  { native, timezone }: Pick<Reading, 'native' | 'timezone'>
): Codec {
  if (type === 'json' || column?.type === 'json') {
    const encode: Codec = (value) => (native && typeof value === 'string' ? value : storedJson(value))
    if (column?.narrowCharset) return (value) => inAscii(encode(value))
    return column?.list ? (values) => (values as unknown[]).map(encode) : encode
  }
  const [store, bindable] = [
    asStored(type, column),
    dialect.encode(column?.type && type && column.type, column, timezone)
  ]
  const encode: Codec = (value) => {
    if (typeof value !== 'object' || value instanceof Date) return bindable(store(value))
    if (value instanceof Verbatim) return value.stored
    if (value instanceof Uint8Array) return Buffer.isBuffer(value) ? value : Buffer.from(value)
    // MySQL's drivers would spread an object into SQL of its own. `pg` knows what to do with its own classes.
    const isDriverValue = !isRow(value) || typeof value.toPostgres === 'function'
    return dialect.listOperators && isDriverValue ? value : toJsonText(value)
  }
  return column?.list ? eachMember(encode) : encode
}

/** PostgreSQL fills a `char(n)` with spaces, which are no part of the value. */
export function unpadded({ sqlType }: Column, stored: unknown): unknown {
  return sqlType === 'bpchar' && typeof stored === 'string' ? stored.trimEnd() : stored
}

function decodeJson(value: unknown): unknown {
  if (typeof value !== 'string') return typeof value === 'bigint' ? Number(value) : value
  try {
    return JSON.parse(value)
  } catch {
    // SQLite accepts any text in a JSON column, and losing it would be worse than returning it.
    return value
  }
}

/** What Ruby and Go put after a time: the zone's name, and Go's monotonic clock. */
const ZONE_NAME = /(?<=:\d\d(?:\.\d+)?) UTC$|(?<= [+-]\d{4}) [A-Z+-][A-Za-z\d]*(?: m=\+[\d.]+)?$/

export function decodeDate(value: unknown): unknown {
  if (value instanceof Date) return value
  const time =
    typeof value === 'string' && !/^-?\d+(\.0)?$/.test(value)
      ? (parseIso(value) ?? parseIso(value.replace(ZONE_NAME, '')))
      : Number(value)
  return time !== undefined && Math.abs(time) <= 8.64e15 && typeof value !== 'object' ? new Date(time) : value
}

export function decodeDay(value: unknown): unknown {
  // A query takes these numerals for milliseconds, so a record must show them as that too.
  if (typeof value === 'string' && !/^(0|-?\d{9,15})$/.test(value))
    return /^\d{4}-\d\d-\d\d/.test(value) ? value.slice(0, 10) : value
  const date = decodeDate(value)
  return date instanceof Date && /^\d{4}-/.test(date.toJSON()) ? date.toISOString().slice(0, 10) : value
}

function decodeInteger(value: unknown): unknown {
  if (typeof value === 'bigint') return plainInteger(value)
  if (typeof value !== 'string') return value
  if (/^-?[1-9]\d*$/.test(value)) return plainInteger(value)
  // A query takes '+7' and '7.0' for 7, so a record must show them as that too.
  const whole = /^(-?\d+)(\.0*)?$/.exec(numeralOf(value) ?? '')?.[1]
  return whole === undefined ? value : plainInteger(whole)
}

function decodeDecimal(value: unknown, scale = 0): unknown {
  const numeral = numeralOf(value)
  return numeral ? padded(numeral, scale) : value
}

export function decodeUuid(value: unknown): unknown {
  if (Buffer.isBuffer(value) && value.length === 16)
    return value.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  const isUpperCase = typeof value === 'string' && /^[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/.test(value)
  return isUpperCase ? value.toLowerCase() : value
}

const DECODERS: Partial<Record<FieldType, Codec>> = {
  boolean: decodeBoolean,
  integer: decodeInteger,
  number: (value) => (numeralOf(value) ? Number(value) : value),
  string: (value) => (typeof value === 'object' ? value : String(value)),
  date: decodeDate,
  day: decodeDay,
  uuid: decodeUuid,
  json: decodeJson
}

/** Returns the function that turns what the driver read, never null, into what records hold. */
export function decoderFor(type: FieldType | undefined, column: Column, dialect: Dialect): Codec | undefined {
  if (!type || (type === column.type && !dialect.decodes.includes(type))) return undefined
  return type === 'decimal' ? (value) => decodeDecimal(value, column.scale) : DECODERS[type]
}
