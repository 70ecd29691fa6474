import { randomUUID } from 'node:crypto'
import type { Field, Row } from '@rachis/adapter-commons'
import {
  chunks,
  failure,
  filterByKeys,
  mergeOf,
  own,
  reasonOf,
  withWritten,
  writeEach
} from '@rachis/adapter-commons/kit'
import { ObjectId, type FindOptions } from 'mongodb'
import { allOf, compileFilter } from './compile/filter.js'
import { decode, type Context } from './context.js'
import { errorHandler, translateError } from './errors.js'
import { atomicallyOr } from './own-transaction.js'
import { lookUpOptions } from './driver-options.js'
import type { CreateCall } from './parsed.js'
import { fieldOfKey, pathOf } from './schema.js'
import { indexesOf, isUniqueOn } from './server.js'
import { keyOfId, readBack } from './statements.js'
import { settleMerge } from './unchanged.js'
import { dataToBson, storedForms, toBson, type MongoField } from './values.js'

export function toDocument({ schema }: Context, record: Row): Row {
  const document: Row = {}
  for (const key of Object.keys(record)) {
    const field: MongoField = fieldOfKey(schema, key)
    document[key] = field.objectified
      ? storedForms(field, record[key])[0]
      : dataToBson(schema, field, record[key])
  }
  return document
}

/** The id for a record that has none. An `_id` without a type is left to the driver, and so to its `pkFactory`. */
function newId(field: Field, composite: boolean): unknown {
  const { type, key, name } = field
  if (composite || (type && !['string', 'objectId', 'uuid'].includes(type))) throw failure('required', [name])
  if (!type && key === '_id') return undefined
  return toBson(field, type === 'uuid' ? randomUUID() : new ObjectId().toHexString())
}

function withIds(context: Context, idFields: readonly Field[], record: Row): Row {
  const document = toDocument(context, record)
  for (const field of idFields) {
    const id = own(document, field.key) ?? newId(field, idFields.length > 1)
    if (id !== undefined) document[field.key] = id
  }
  return document
}

export async function isUnique(
  { collection }: Context,
  fields: readonly Field[],
  fresh: boolean
): Promise<boolean> {
  const paths = fields.map(pathOf)
  return paths.join() === '_id' || isUniqueOn(await indexesOf(collection, fresh), paths)
}

function onPrimary({ driver }: Context): FindOptions {
  return { ...lookUpOptions(driver), readPreference: 'primary' }
}

/** Only an index keeps a custom id unique under races. Without one, this still refuses an id that is there. */
async function checkCustomIds(context: Context, { records, query: { idFields } }: CreateCall): Promise<void> {
  const given =
    idFields[0]!.key === '_id' ? [] : records.filter((record) => own(record, idFields[0]!.key) !== undefined)
  if (given.length === 0) return
  const whole = (await indexesOf(context.collection)).filter((index) => !index.partialFilterExpression)
  if (isUniqueOn(whole, idFields.map(pathOf))) return
  let taken = new Set(given.map((record) => keyOfId(idFields, record))).size < given.length
  for (const chunk of chunks(given, 1000)) {
    taken ||=
      (await context.collection.findOne(compileFilter(filterByKeys(idFields, chunk)), onPrimary(context))) !==
      null
  }
  if (taken) throw failure('unique', idFields)
}

async function insertAll(
  { collection, driver }: Context,
  { multi }: CreateCall,
  documents: Row[]
): Promise<void> {
  const options = { ...driver, forceServerObjectId: false }
  await (multi ? collection.insertMany(documents, options) : collection.insertOne(documents[0]!, options))
}

function insert(context: Context, call: CreateCall, documents: Row[]): Promise<void> {
  if (!call.multi || context.driver.session?.inTransaction()) return insertAll(context, call, documents)
  const asFarAsItGoes = (): Promise<void> => insertOrListWritten(context, call, documents)
  if (documents.length === 1 || call.bulk) return asFarAsItGoes()
  return atomicallyOr(context, (inner) => insertAll(inner, call, documents), asFarAsItGoes)
}

async function insertOrListWritten(context: Context, call: CreateCall, documents: Row[]): Promise<void> {
  try {
    await insertAll(context, call, documents)
  } catch (cause) {
    const { result } = cause as { result?: { insertedIds?: object; insertedCount?: number } }
    // Driver 6.0 lists every id that it sent.
    const inserted = Object.keys(result?.insertedIds ?? {}).slice(0, result?.insertedCount)
    const error = translateError(cause)
    // After a lost connection the driver's list says what was sent, not what arrived.
    if (reasonOf(error) === 'unavailable' || reasonOf(error) === 'timeout') throw error
    const written = decode(
      context,
      inserted.map((index) => documents[Number(index)]!)
    )
    throw withWritten(error, call.query.idFields, written)
  }
}

/** An equality on a key, as a sharded collection needs. Where a value has several forms, it has the stored one. */
async function keyFilter(context: Context, key: readonly Field[], given: Row, document: Row): Promise<Row> {
  const anyForm = compileFilter(filterByKeys(key, [given]))
  if (key.every((field) => own((anyForm[field.key] ?? {}) as Row, '$eq') !== undefined)) return anyForm
  const projection = Object.fromEntries(key.map((field) => [field.key, 1]))
  const holder =
    (await context.collection.findOne(anyForm, { ...onPrimary(context), projection })) ?? document
  return Object.fromEntries(key.map((field) => [field.key, { $eq: holder[field.key] }]))
}

/** An update that leaves the document, except that the fixed fields keep the values that they have. */
function replacing(document: Row, fixed: readonly string[]): Row[] {
  const kept = fixed.map((name) => [
    name,
    name in document ? { $ifNull: [`$${name}`, { $literal: document[name] }] } : `$${name}`
  ])
  return [{ $replaceWith: { $mergeObjects: [{ $literal: document }, Object.fromEntries(kept)] } }]
}

async function upsertOne(context: Context, call: CreateCall, record: Row): Promise<Row> {
  const { collection, driver } = context
  const document = withIds(context, call.query.idFields, record)
  const merge = mergeOf(call, record)
  if (!merge) {
    await collection.insertOne(document, { ...driver, forceServerObjectId: false })
    return document
  }
  const fixed = ['_id', ...merge.kept]
  const { _id: _kept, ...data } = merge.data
  const byKey = await keyFilter(context, call.upsert!, merge.given, document)
  const isWhole = call.query.idFields.every(({ key }) => own(record, key) !== undefined)
  const $set = toDocument(context, await settleMerge(context, byKey, data, merge.given, isWhole))
  const $setOnInsert = Object.fromEntries(Object.entries(document).filter(([name]) => fixed.includes(name)))
  const conditions = compileFilter(call.query)
  // An insert would take over the filter's equalities, which a double negation hides from it.
  const filter = allOf([byKey, Object.keys(conditions).length > 0 ? { $nor: [{ $nor: [conditions] }] } : {}])
  const options = { ...driver, upsert: true, returnDocument: 'after', includeResultMetadata: false } as const
  const attempt = async (): Promise<Row> =>
    (await collection
      .findOneAndUpdate(
        filter,
        call.replace ? replacing({ ...document, ...$set }, fixed) : { $set, $setOnInsert },
        options
      )
      .catch(errorHandler))!
  // Two upserts can both find nothing, and then one insert fails. A second try finds the other's document.
  return attempt().catch((error: Error) =>
    reasonOf(error) === 'unique' && !driver.session?.inTransaction() ? attempt() : Promise.reject(error)
  )
}

async function upsert(context: Context, call: CreateCall): Promise<Row[]> {
  const { records, bulk } = call
  if (!call.multi) return [await upsertOne(context, call, records[0]!)]
  const oneByOne = (): Promise<Row[]> =>
    writeEach(call, records, 1, (record) => upsertOne(context, call, record).catch(errorHandler))
  const together = async (inner: Context): Promise<Row[]> => {
    const written: Row[] = []
    for (const record of records) written.push(await upsertOne(inner, call, record))
    return written
  }
  return bulk ? oneByOne() : atomicallyOr(context, together, oneByOne)
}

/** Inserts or merges, and returns the documents. Nothing is read back, unless a pipeline shapes the reply. */
export async function create(context: Context, call: CreateCall): Promise<Row[]> {
  let written: Row[]
  if (call.upsert) written = await upsert(context, call)
  else {
    written = call.records.map((record) => withIds(context, call.query.idFields, record))
    await checkCustomIds(context, call)
    await insert(context, call, written)
  }
  if (call.bulk) return []
  return decode(context, context.pipeline ? await readBack(context, call.query, written) : written)
}
