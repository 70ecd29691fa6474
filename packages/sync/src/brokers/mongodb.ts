// A capped collection, read through a tailable cursor. Unlike a change stream, that needs no replica set.
import type { Untyped } from '@rachis/adapter-commons/internal'
import type { Broker } from '../types.js'
import { loadClient, reconnecting, toBuffer, type Session } from './client.js'

const CAPPED_BYTES = 32 * 2 ** 20
const NAMESPACE_EXISTS = 48

export const mongodbBroker: Broker = (
  { uri, key, db: given, mongoOptions, collection: name = 'events' },
  signals
) => {
  const library = given ? undefined : loadClient('mongodb')
  /** The last document that was read. After an outage, reading goes on behind it. */
  let position: Untyped

  async function cappedCollection(db: Untyped): Promise<Untyped> {
    await db
      .createCollection(name, { capped: true, size: CAPPED_BYTES })
      .catch((error: Untyped) => error.code === NAMESPACE_EXISTS || Promise.reject(error))
    const collection = db.collection(name)
    if (await collection.isCapped()) return collection
    throw new Error(`The collection '${name}' is not capped. Name another in the sync option 'collection'`)
  }

  /** Ids from different processes have no order, so the position is found by reading up to it. */
  async function follow(cursor: Untyped, startsBehind: boolean): Promise<void> {
    let isBehind = startsBehind
    for await (const { _id, key: channel, message } of cursor) {
      if (isBehind) isBehind = !_id.equals(position)
      else {
        position = _id
        if (channel === key)
          signals.message!(typeof message === 'string' ? message : toBuffer(message.buffer ?? message))
      }
    }
  }

  async function open(): Promise<Session> {
    const client =
      library && new library.MongoClient(uri, { serverSelectionTimeoutMS: 2000, ...mongoOptions })
    let cursor: Untyped
    const close = async (): Promise<unknown> =>
      Promise.all([cursor?.close().catch(() => undefined), client?.close()])
    try {
      // Before 4.7, the driver does not connect by itself.
      await client?.connect()
      const collection = await cappedCollection((await given) ?? client.db())
      let lose!: (cause: unknown) => void
      const lost = new Promise((resolve) => (lose = resolve))
      if (signals.message) {
        // It marks where this instance came in, and a tailable cursor on an empty collection would end at once.
        const { insertedId } = await collection.insertOne({})
        position ??= insertedId
        const isStillThere = (await collection.findOne({ _id: position })) !== null
        cursor = collection.find({}, { tailable: true, awaitData: true, maxAwaitTimeMS: 500 })
        follow(cursor, isStillThere).then(lose, lose)
      }
      const publish: Session['publish'] = (payloads) =>
        collection.insertMany(payloads.map((message) => ({ key, message }))).catch((error: Error) => {
          if (/Network|ServerSelection|BulkWrite/.test(error.name) && !(error as Untyped).writeErrors?.length)
            lose(error)
          throw error
        })
      return { lost, publish, close }
    } catch (error) {
      await close()
      throw error
    }
  }
  return reconnecting(open, signals)
}
