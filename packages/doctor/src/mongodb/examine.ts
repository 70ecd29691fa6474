// The driver is never imported, as an app on SQL does not have it. These are the parts of it that are used.
import type { CommonOptions, Row } from '@rachis/adapter-commons'
import { declaredType, hasValue } from '@rachis/adapter-commons/internal'
import { checkEmpty } from '../empty.js'
import type { Finding } from '../types.js'
import { checkBson } from './bson.js'

interface Cursor<T> {
  toArray(): Promise<T[]>
}

interface Collection {
  find(filter: object, options: object): Cursor<Row>
  listIndexes(): Cursor<{ key: Row; unique?: boolean }>
}

type Options = CommonOptions & { rawValues?: boolean; disableObjectify?: boolean }

/** What the services of `@feathersjs/mongodb` and Rachis have in common. */
export interface MongoService {
  getOptions(params: object): Options
  getModel(params: object): Collection | Promise<Collection>
}

export function isMongoService(service: unknown): service is MongoService {
  const { getModel, getObjectId } = Object(service) as Record<string, unknown>
  return typeof getModel === 'function' && typeof getObjectId === 'function'
}

/** Each value keeps its BSON class, whatever the app has set on its client. */
const AS_STORED = {
  promoteValues: false,
  promoteBuffers: false,
  useBigInt64: false,
  raw: false,
  maxTimeMS: 10_000
}

/** The server's codes for a collection that is yet to be made, and for a view. */
const WITHOUT_INDEXES: readonly unknown[] = [26, 166]

/** Reads at most `size` documents, half of them from each end of the collection. */
async function readSample(collection: Collection, size: number): Promise<Row[]> {
  const read = (options: object): Promise<Row[]> =>
    collection.find({}, { ...AS_STORED, ...options }).toArray()
  const half = Math.ceil(size / 2)
  const first = await read({ limit: half })
  if (first.length < half || size === 1) return first
  // Not every view can be read backwards.
  const limit = size - half
  return [
    ...first,
    ...(await read({ limit, hint: { $natural: -1 } }).catch(() => read({ limit, skip: half })))
  ]
}

async function hasUniqueIndex(collection: Collection, id: readonly string[]): Promise<boolean> {
  const indexes = await collection
    .listIndexes()
    .toArray()
    .catch((error: { code?: unknown }) => (WITHOUT_INDEXES.includes(error.code) ? [] : Promise.reject(error)))
  return indexes.some(({ key, unique }) => unique && Object.keys(key).every((name) => id.includes(name)))
}

async function checkId(
  collection: Collection,
  id: readonly string[],
  sample: readonly Row[]
): Promise<Finding[]> {
  if (id.includes('_id')) return []
  const valueAt = (document: Row, path: string): unknown =>
    path.split('.').reduce<unknown>((parent, step) => (parent as Row | null | undefined)?.[step], document)
  const missing = id
    .filter((path) => sample.some((document) => !hasValue(valueAt(document, path))))
    .map((column): Finding => ({
      code: 'id-missing',
      severity: 'advice',
      column,
      message:
        'Some documents have no value in the id field, so no call by id finds them and pages cannot order them.',
      remedy: "Set `id: '_id'`, or give those documents an id."
    }))
  if (await hasUniqueIndex(collection, id)) return missing
  const repeating = id.map((column): Finding => ({
    code: 'id-not-unique',
    severity: 'advice',
    column,
    message:
      'The id has no unique index. `create` stored a repeated id. It now looks for the id first and answers Conflict, but two calls at once can both pass. `upsert` is refused.',
    remedy: `Add the index with \`createIndex(${JSON.stringify(Object.fromEntries(id.map((name) => [name, 1])))}, { unique: true })\`.`
  }))
  return [...missing, ...repeating]
}

function checkHexIds({ disableObjectify, fields }: Options, sample: readonly Row[]): Finding[] {
  const isHexText = ({ _id }: Row): boolean => typeof _id === 'string' && /^[\da-f]{24}$/i.test(_id)
  if (disableObjectify || declaredType(fields, '_id').type || !sample.some(isHexText)) return []
  return [
    {
      code: 'id-hex-text',
      severity: 'data',
      column: '_id',
      message:
        'Some ids are text of 24 hex digits. `create` stored such an id as text, and now stores it as an ObjectId, even beside a document with the same digits as text.',
      remedy: 'Set `disableObjectify: true` to keep such ids as text.'
    }
  ]
}

export async function examineCollection(service: MongoService, size: number): Promise<Finding[]> {
  const options = service.getOptions({})
  const { id = '_id', fields = {}, rawValues, emptyAsNull } = options
  const collection = await service.getModel({})
  const sample = await readSample(collection, size)
  const optional = Object.keys(fields).filter((path) => path !== '_id')
  return [
    ...(await checkId(collection, [id].flat(), sample)),
    ...checkHexIds(options, sample),
    ...(rawValues ? [] : checkBson(sample, fields)),
    ...optional.flatMap((path) => checkEmpty(path, declaredType(fields, path).type, emptyAsNull))
  ]
}
