import type { Capabilities } from '@rachis/adapter-commons'
import type { Collection, MongoClient } from 'mongodb'

/** Both drivers keep a collection's client here, though neither declares it. */
export function clientOf(holder: object): MongoClient {
  return 'startSession' in holder ? (holder as MongoClient) : (holder as { client: MongoClient }).client
}

const replicated = new WeakMap<MongoClient, boolean>()

/** Whether the server has transactions, as far as the client has learnt. */
function knownToReplicate(client: MongoClient): boolean | undefined {
  if (!replicated.has(client)) {
    const { topology } = client as { topology?: { description: { servers: Map<string, { type: string }> } } }
    const types = [...(topology?.description.servers.values() ?? [])].map(({ type }) => type)
    if (types.some((type) => type !== 'Unknown')) replicated.set(client, !types.includes('Standalone'))
  }
  return replicated.get(client)
}

export async function hasTransactions(client: MongoClient): Promise<boolean> {
  const known = knownToReplicate(client)
  if (known !== undefined) return known
  const hello = await client.db('admin').command({ hello: 1 })
  return replicated.set(client, Boolean(hello.setName) || hello.msg === 'isdbgrid').get(client)!
}

const REPLICATED: Capabilities = Object.freeze({
  transactions: true,
  atomicMulti: true,
  uniqueFields: true,
  compositeIds: true,
  json: true,
  objectEquality: true,
  arrayContains: true,
  zeroId: true,
  emptyId: true,
  replacingUpsert: true,
  relationFilters: true,
  relationWrites: false,
  relationSorts: false,
  aggregates: true
})
const IN_PARTS: Capabilities = Object.freeze({ ...REPLICATED, atomicMulti: false })
const STANDALONE: Capabilities = Object.freeze({ ...REPLICATED, transactions: false, atomicMulti: false })

/** Until the client has connected, it promises only what every server can do. */
export function capabilitiesOf(collection: Collection | undefined, atomicMulti = true): Capabilities {
  if (!collection || !knownToReplicate(clientOf(collection))) return STANDALONE
  return atomicMulti ? REPLICATED : IN_PARTS
}

export interface Index {
  readonly key: Record<string, unknown>
  readonly unique?: boolean
  readonly partialFilterExpression?: object
  readonly collation?: object
  readonly name: string
}

const MAX_AGE_MS = 10_000
const indexes = new WeakMap<MongoClient, Map<string, { readAt: number; list: Promise<Index[]> }>>()

const [NO_SUCH_COLLECTION, IS_A_VIEW] = [26, 166]

/** A collection's own collation is that of its `_id` index. This stands for one that has no index to show it. */
const MAY_COLLATE: Index[] = [{ name: '_id_', key: { _id: 1 }, collation: {} }]

async function withoutIndexes(collection: Collection, code: unknown): Promise<Index[]> {
  if (code === NO_SUCH_COLLECTION) return []
  if (code !== IS_A_VIEW) return MAY_COLLATE
  const db = clientOf(collection).db(collection.dbName)
  const listed = db.listCollections({ name: collection.collectionName }, { nameOnly: false }).toArray()
  const [view] = await listed.catch(() => [])
  return view && !view.options?.collation ? [] : MAY_COLLATE
}

/** A collection's indexes, at most ten seconds old. A view, or a collection that is yet to come, has none. */
export function indexesOf(collection: Collection, fresh = false): Promise<Index[]> {
  let known = indexes.get(clientOf(collection))
  if (!known || known.size > 5000) indexes.set(clientOf(collection), (known = new Map()))
  const entry = known.get(collection.namespace)
  if (entry && !fresh && performance.now() - entry.readAt < MAX_AGE_MS) return entry.list

  const list = (collection.listIndexes().toArray() as Promise<Index[]>).catch((error: Error) => {
    if (error.name === 'MongoServerError')
      return withoutIndexes(collection, (error as { code?: unknown }).code)
    known.delete(collection.namespace)
    throw error
  })
  known.set(collection.namespace, { readAt: performance.now(), list })
  return list
}

export function isUniqueOn(list: readonly Index[], paths: readonly string[]): boolean {
  const isOn = ({ key }: Index): boolean =>
    Object.keys(key).length === paths.length && paths.every((path) => path in key)
  return list.some((index) => index.unique && isOn(index))
}
