// Records show several BSON types as plain text or numbers, and JSON does the same to dates and ObjectIds. So a
// write by id may read the document first, and send the stored form of each value that the caller did not change.
// That needs no lock: if another write comes between, this one still stores what its caller gave.
import type { Field, Row } from '@rachis/adapter-commons'
import {
  and,
  conjuncts,
  Deferred,
  fieldReader,
  isRow,
  keepUnchanged,
  parseIso
} from '@rachis/adapter-commons/kit'
import {
  Decimal128,
  Double,
  Long,
  ObjectId,
  type Binary,
  type CollationOptions,
  type FindOptions
} from 'mongodb'
import { compileFilter } from './compile/filter.js'
import { decode, type Context } from './context.js'
import { BSON, UUID } from './driver.js'
import { inStoredOrder } from './key-order.js'
import { lookUpOptions } from './driver-options.js'
import type { RecordCall } from './parsed.js'
import { valuesAt } from './positional.js'
import { fieldOfKey } from './schema.js'
import {
  bsonType,
  dataToBson,
  decimalShownAs,
  Encoded,
  fromBson,
  HEX_ID,
  inJsonAs,
  isUntyped,
  numbersIn,
  UUID_TEXT
} from './values.js'

/** A changed value takes the type of the one that it replaces, if it is a value of that type. */
function like(value: unknown, stored: unknown): unknown {
  const type = stored instanceof Date ? 'Date' : stored instanceof UUID ? 'UUID' : bsonType(stored)
  if (typeof value === 'number') {
    if (type === 'Double') return new Double(value)
    if (type === 'Decimal128' && Number.isFinite(value)) return Decimal128.fromString(String(value))
    return type === 'Long' && Number.isSafeInteger(value) ? Long.fromNumber(value) : value
  }
  if (typeof value !== 'string') return value
  if (type === 'ObjectId' && HEX_ID.test(value)) return new ObjectId(value)
  if (type === 'UUID' && UUID_TEXT.test(value)) return new UUID(value)
  if (type === 'Binary' && (stored as Binary).sub_type === 3 && bsonType(inJsonAs(value)) === type)
    return inJsonAs(value)
  if (type === 'Date') return parseIso(value) === undefined ? value : new Date(parseIso(value)!)
  if (type === 'Long' && /^-?\d{16,19}$/.test(value) && Long.fromString(value).toString() === value)
    return Long.fromString(value)
  return (type === 'Decimal128' && /^-?\d+(\.\d+)?$/.test(value) && decimalShownAs(value)) || value
}

const storedBytes = new WeakMap<Row, Buffer>()

/** A value for a path of a document that was read here, with the stored order of its keys. */
export function inOrderOf(document: Row, path: readonly string[], value: unknown): unknown {
  return inStoredOrder(value, storedBytes.get(document), path)
}

/** The document of a call by id, with each value in its own BSON type. */
export function readStored(context: Context, { query }: RecordCall, keys?: readonly string[]): Promise<Row> {
  // The id's conditions come first.
  const where = and(conjuncts(query.where).slice(0, query.idFields.length))
  return readMatch(context, compileFilter({ where, values: query.values }), keys)
}

function storedOptions({ driver }: Context, keys: readonly string[] | undefined): FindOptions {
  return {
    ...lookUpOptions(driver),
    collation: driver.collation as CollationOptions | undefined,
    readPreference: 'primary',
    // A key with a dot would be taken for a path.
    ...(keys &&
      !keys.some((name) => name === '' || name.includes('.')) && {
        projection: Object.fromEntries(keys.map((name) => [name, 1]))
      }),
    // With `promoteValues: false` the driver would not know an error by its code, and so not retry after an election.
    raw: true
  }
}

function parse(stored: unknown): Row {
  if (!(stored instanceof Uint8Array)) return {}
  const bytes = Buffer.from(stored)
  const document = BSON.deserialize(bytes, { promoteValues: false, promoteLongs: false, bsonRegExp: true })
  storedBytes.set(document, bytes)
  return document
}

/** It is empty if there is no match. */
export async function readMatch(context: Context, filter: Row, keys?: readonly string[]): Promise<Row> {
  return parse(await context.collection.findOne(filter, storedOptions(context, keys)))
}

export async function* readMatches(
  context: Context,
  filter: Row,
  keys: readonly string[]
): AsyncGenerator<Row> {
  for await (const stored of context.collection.find(filter, storedOptions(context, keys)))
    yield parse(stored)
}

function shownAt(context: Context, field: Field, stored: unknown): unknown {
  if (typeof stored !== 'object' || stored === null) return stored
  const plain = BSON.deserialize(BSON.serialize({ [field.key]: stored }))
  return field.path.length > 0 ? fromBson(plain[field.key]) : decode(context, [plain])[0]![field.key]
}

/** What to write for a value of data, given the document as it is stored. */
export function settle(
  context: Context,
  field: Field,
  value: unknown,
  document: Row,
  isWhole: boolean
): unknown {
  if (!(value instanceof Deferred)) return value
  const show = (stored: unknown): unknown => shownAt(context, field, stored)
  const stored = fieldReader(field)(document)
  const encoded = (settled: unknown): Encoded =>
    new Encoded(inOrderOf(document, [field.key, ...field.path], settled))
  if (stored !== undefined && value.restates(show(stored), isWhole)) return encoded(stored)
  const takesForm =
    isUntyped(field) || field.type === 'number' || (field.type === 'integer' && bsonType(stored) === 'Long')
  const forms = takesForm ? { show, like } : { show }
  return encoded(
    keepUnchanged(value.given, dataToBson(context.schema, field, value.asChange()), stored, forms)
  )
}

/** The same at a positional path. Each part goes by a member that shows it already, or else by the type of all. */
export function settleInMembers(context: Context, field: Field, value: Deferred, document: Row): Encoded {
  const settlePart = (given: unknown, encoded: unknown, candidates: readonly unknown[]): unknown => {
    const deferred = new Deferred(given, encoded)
    const same = candidates.find((stored) => deferred.restates(shownAt(context, field, stored), false))
    if (same !== undefined) return same
    if (Array.isArray(given) && Array.isArray(encoded))
      return encoded.map((member, at) => settlePart(given[at], member, valuesAt(candidates, ['$'])))
    if (isRow(given) && isRow(encoded)) {
      const settleKey = (key: string): unknown =>
        settlePart(given[key], encoded[key], valuesAt(candidates, [key]))
      return Object.fromEntries(Object.keys(encoded).map((key) => [key, settleKey(key)]))
    }
    const types = new Set(candidates.map((stored) => (Object(stored) as object).constructor))
    return types.size === 1 && (isUntyped(field) || field.type === 'number')
      ? like(encoded, candidates[0])
      : encoded
  }
  const encoded = dataToBson(context.schema, field, value.asChange())
  return new Encoded(settlePart(value.given, encoded, valuesAt([document], [field.key, ...field.path])))
}

/**
 * The data of a merge, in which each value that restates the matching document is the stored one.
 *
 * @param isWhole The record has its id, so it may be one that the caller has fetched.
 */
export async function settleMerge(
  context: Context,
  filter: Row,
  data: Row,
  given: Row,
  isWhole: boolean
): Promise<Row> {
  const fields = Object.keys(data).map((name) => fieldOfKey(context.schema, name))
  if (
    !fields.some(
      (field) =>
        isWhole ||
        numbersIn(given[field.key], '').length > 0 ||
        context.schema.defers!(field, given[field.key], false)
    )
  )
    return data
  const stored = await readMatch(context, filter, Object.keys(data))
  const settled = (field: Field): unknown =>
    settle(context, field, new Deferred(given[field.key], data[field.key]), stored, isWhole)
  return Object.fromEntries(fields.map((field) => [field.key, settled(field)]))
}
