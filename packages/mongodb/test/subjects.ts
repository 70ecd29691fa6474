import { randomUUID } from 'node:crypto'
import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { MongoClient } from 'mongodb'
import { MongoDBService } from '../src/index.js'

/** A database of its own, so that test files can share a server. `options` are the driver's. */
export async function openDatabaseAt(url, options = {}) {
  const client = await MongoClient.connect(url, { monitorCommands: true, ...options })
  const db = client.db(`rachis_${randomUUID().slice(0, 8)}`)
  return { client, db, close: () => db.dropDatabase().finally(() => client.close()) }
}

/** The same on the usual server, or on a standalone one that is started for it. */
export async function openDatabase(standalone = false) {
  const server = standalone ? await startLocally('mongodb', 'standalone') : undefined
  const opened = await openDatabaseAt(server?.url ?? serverUrl('mongodb'), { w: 1 })
  return { ...opened, close: () => opened.close().then(server?.stop) }
}

/** For making a collection or an index. With `w: 1`, the next transaction on a busy server may be too early for it. */
export const SETTLED = { writeConcern: { w: 'majority' } }

const STORED_AS = { string: 'string', integer: 'number' }

export function subject(
  name,
  { id = '_id', standalone = false, open = () => openDatabase(standalone) } = {}
) {
  let opened
  const made = new Set()
  return {
    name,
    id,
    engineFields: ['_id'],
    async makeService(table, options) {
      const { db } = await (opened ??= open())
      const Model = db.collection(table.name)
      if (!made.has(table.name)) {
        made.add(table.name)
        const key = [table.id].flat()
        if (key[0] !== '_id')
          await Model.createIndex(Object.fromEntries(key.map((field) => [field, 1])), { unique: true })
        // A plain unique index would let only one record lack the value.
        for (const field of table.unique) {
          await Model.createIndex(
            { [field]: 1 },
            { unique: true, partialFilterExpression: { [field]: { $type: STORED_AS[table.fields[field]] } } }
          )
        }
        await Model.createIndex({ age: 1 }, SETTLED)
      }
      await Model.deleteMany({})
      return new MongoDBService({ Model, fields: table.fields, ...options })
    },
    close: async () => (await opened)?.close()
  }
}

const onOneNode = serverUrl('mongodb')
  ? [
      subject('mongodb'),
      subject('mongodb, custom id', { id: 'id' }),
      ...(canStartLocally('mongodb') ? [subject('mongodb, standalone', { standalone: true })] : [])
    ]
  : []

const cluster = serverUrl('mongodbcluster')

export const subjects = [
  ...onOneNode,
  ...(cluster ? [subject('mongodb, three members', { open: () => openDatabaseAt(cluster) })] : [])
]
