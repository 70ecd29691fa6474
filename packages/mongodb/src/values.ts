import type { Field, Row, Schema } from '@rachis/adapter-commons'
import { invalid, isRow, mapTypedPaths, parseIso, plainInteger, quoted } from '@rachis/adapter-commons/kit'
import { Decimal128, Long, ObjectId, type Binary } from 'mongodb'
import { BSON, UUID } from './driver.js'

export const HEX_ID: RegExp = /^[\da-f]{24}$/i
export const UUID_TEXT: RegExp = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

export const JSON_DATE: RegExp = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/
/** The JSON of 16 bytes. The older drivers for Java, C# and Python store a UUID as a Binary of the subtype 3. */
const LEGACY_UUID = /^[\w+/]{21}[AQgw]==$/
const NUMERAL = /^(-?(\d+(\.\d+)?(E[+-]\d+)?|Infinity)|NaN)$/

/** True for a value with text in it that could be how a record shows another type. */
export function mayRestate(given: unknown): boolean {
  if (typeof given === 'string')
    return [NUMERAL, HEX_ID, UUID_TEXT, JSON_DATE, LEGACY_UUID].some((pattern) => pattern.test(given))
  if (Array.isArray(given)) return given.some(mayRestate)
  return isRow(given) && (given.type === 'Buffer' || Object.values(given).some(mayRestate))
}

/** A filter tests no more numbers of one value than this. */
const MAX_NUMBERS = 20

/** The numbers of a value, each with its path. */
export function numbersIn(value: unknown, path: string): [path: string, number: number][] {
  if (typeof value === 'number') return [[path, value]]
  return isRow(value)
    ? Object.entries(value).flatMap(([key, member]) => numbersIn(member, `${path}.${key}`))
    : []
}

/** True for a value that may show as one that is stored otherwise, where no filter on its numbers can tell. */
export function mayHideForm(given: unknown): boolean {
  if (Array.isArray(given))
    return given.some((member) => numbersIn(member, '').length > 0 || mayHideForm(member))
  // A RegExp does not show all its flags.
  if (!isRow(given))
    return given instanceof RegExp || /^(Code|DBRef)$/.test(bsonType(given) ?? '') || mayRestate(given)
  // An object puts keys of digits first, and no path can name the others.
  const hasOddKey = Object.keys(given).some((key) => /^\d*$|^\$|\./.test(key))
  return (
    hasOddKey ||
    given.type === 'Buffer' ||
    Object.values(given).some(mayHideForm) ||
    numbersIn(given, '').length > MAX_NUMBERS
  )
}

export interface MongoField extends Field {
  /** An `_id` of unknown type, for which a string may stand for a value that JSON cannot carry. */
  readonly objectified?: boolean
  /** Compares in sort order, across types. Only cursors do. */
  readonly inSortOrder?: boolean
}

/** True when the field may hold a value of any kind. */
export function isUntyped({ type }: Field): boolean {
  return type === undefined || type === 'json'
}

/** A value of data that is in its stored form already. */
export class Encoded {
  constructor(readonly value: unknown) {}
}

/** An operand as the caller gave it, which is looked for as in a field without a type. */
export class AsGiven {
  constructor(readonly value: unknown) {}

  valueOf(): unknown {
    return this.value
  }
}

export function bsonType(value: unknown): string | undefined {
  return typeof value === 'object' && value !== null && !isRow(value)
    ? (value as { _bsontype?: string })._bsontype
    : undefined
}

/** A deep copy as BSON would give it back, so that a reply needs no second read. */
function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? Long.fromBigInt(value) : value
  if (value instanceof ObjectId || value instanceof RegExp) return value
  // A UUID has `toHexString` too.
  if (isObjectId(value) && bsonType(value) !== 'Binary') return new ObjectId(value.toHexString())
  if (Array.isArray(value)) return Array.from(value, (member) => copy(member) ?? null)
  if (value instanceof Date) return new Date(value.getTime())
  if (value instanceof Uint8Array) return Buffer.from(value)
  if (bsonType(value)) return value
  if (!isRow(value) || typeof value.toBSON === 'function')
    return BSON.deserialize(BSON.serialize({ value })).value
  const row: Row = {}
  for (const key of Object.keys(value)) if (value[key] !== undefined) row[key] = copy(value[key])
  return row
}

/** True for an ObjectId of any copy of the driver. */
export function isObjectId(value: unknown): value is Pick<ObjectId, 'toHexString'> {
  return typeof (value as Partial<ObjectId> | null | undefined)?.toHexString === 'function'
}

/** A converted value in the BSON type of its field. */
export function toBson(field: Field, value: unknown): unknown {
  if (value === null || field.type === undefined || field.type === 'json') return copy(value)
  if (Array.isArray(value)) return value.map((member) => toBson(field, member))
  switch (field.type) {
    case 'objectId':
      return typeof value === 'string' && HEX_ID.test(value) ? new ObjectId(value) : copy(value)
    case 'uuid':
      return typeof value === 'string' && UUID_TEXT.test(value) ? new UUID(value) : value
    // The driver would store a large number as a double.
    case 'integer':
      return typeof value === 'number' && value === (value | 0) ? value : Long.fromString(String(value))
    case 'decimal':
      try {
        return Decimal128.fromString(String(value))
      } catch {
        throw invalid(`Invalid value for ${quoted(field.name)}: expected at most 34 digits`, field.name)
      }
    default:
      return copy(value)
  }
}

/** The same for data, with the typed paths inside the value. */
export function dataToBson(schema: Schema, field: Field, value: unknown): unknown {
  if (value instanceof Encoded) return value.value
  return mapTypedPaths(schema, field, toBson(field, value), toBson)
}

/** What may be stored for an operand, the likeliest first. */
export function storedForms(field: MongoField, value: unknown): unknown[] {
  if (field.inSortOrder) return [value]
  if (value instanceof AsGiven) return [value.value]
  // Other programs often store a reference as its text.
  if ((field.type === 'objectId' || field.type === 'uuid') && typeof value === 'string')
    return [toBson(field, value), value]
  if (!field.objectified || typeof value !== 'string') return [toBson(field, value)]
  if (HEX_ID.test(value)) return [new ObjectId(value), value]
  if (UUID_TEXT.test(value)) return [value, new UUID(value)]
  const other = isLongText(value) ? Long.fromString(value) : inJsonAs(value)
  return other ? [value, other] : [value]
}

function isLongText(text: string): boolean {
  return /^-?[1-9]\d{15,18}$/.test(text) && Long.fromString(text).toString() === text
}

/** The Decimal128 that shows as this text. */
export function decimalShownAs(text: string): Decimal128 | undefined {
  if (text.length > 45 || !NUMERAL.test(text)) return undefined
  try {
    const decimal = Decimal128.fromString(text)
    return String(decimal) === text ? decimal : undefined
  } catch {
    return undefined
  }
}

/** The UUID or Long that shows as this text. A smaller Long shows as a number. */
export function otherShownAs(text: string): unknown {
  if (UUID_TEXT.test(text)) return new UUID(text)
  return isLongText(text) && !Number.isSafeInteger(Number(text)) ? Long.fromString(text) : undefined
}

/** The ObjectId, Date or legacy UUID that JSON turns into this text. A write may have stored the text as one. */
export function inJsonAs(text: string): unknown {
  if (HEX_ID.test(text)) return new ObjectId(text)
  if (LEGACY_UUID.test(text)) return new BSON.Binary(Buffer.from(text, 'base64'), 3)
  const time = JSON_DATE.test(text) ? parseIso(text) : undefined
  return time === undefined ? undefined : new Date(time)
}

/** Turns the driver's classes into the values that records hold, in place. ObjectIds stay. */
export function fromBson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? plainInteger(value) : value
  if (value instanceof ObjectId || value instanceof Date) return value
  if (Array.isArray(value) || isRow(value)) {
    const container = value as Row
    for (const key in container) {
      const member = container[key]
      if (typeof member === 'object' || typeof member === 'bigint') container[key] = fromBson(member)
    }
    return value
  }
  switch (bsonType(value)) {
    case 'Long':
      return plainInteger(String(value))
    case 'Decimal128':
      return String(value)
    case 'Int32':
    case 'Double':
      return Number(value)
    case 'Binary': {
      const binary = value as Binary
      if (binary.sub_type === 4 && binary.length() === 16) return binary.toUUID().toString()
      return binary.sub_type === 0 ? Buffer.from(binary.value()) : value
    }
    default:
      return value
  }
}

/** BSON's types in the order in which they sort. An array sorts by one of its members. */
export const SORTED_TYPES: readonly string[] = [
  'number',
  'string',
  'object',
  'binData',
  'objectId',
  'bool',
  'date',
  'timestamp',
  'regex',
  'javascript',
  'javascriptWithScope',
  'maxKey'
]

const TYPE_NAMES: Partial<Record<string, string>> = {
  number: 'number',
  bigint: 'number',
  string: 'string',
  boolean: 'bool',
  Long: 'number',
  Int32: 'number',
  Double: 'number',
  Decimal128: 'number',
  Binary: 'binData',
  ObjectId: 'objectId',
  Timestamp: 'timestamp'
}

/** The type of a scalar, by which it sorts among others. */
export function scalarType(value: unknown): string | undefined {
  if (value instanceof Date) return 'date'
  return value instanceof Uint8Array ? 'binData' : TYPE_NAMES[bsonType(value) ?? typeof value]
}
