// Bursts, racing writes and failing networks, on real brokers.
import { randomUUID } from 'node:crypto'
import { KnexService, transaction } from '@rachis/knex'
import { serverUrl } from '@rachis/servers'
import { Redis } from 'ioredis'
import knex from 'knex'
import { MongoClient, ObjectId } from 'mongodb'
import { createClient } from 'redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { isRelayed, sync, SYNC } from '../src/index.js'
import {
  eventually,
  expectBurstToArrive,
  expectOneOrder,
  group,
  instance,
  network,
  numbered
} from './setup.js'

const BROKERS = ['redis', 'nats', 'amqp', 'mongodb'].filter(serverUrl)
const reasons = ({ drops }) => [...new Set(drops.map(({ reason }) => reason))]

async function sqlite() {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  onTestFinished(() => db.destroy())
  await db.schema.createTable('rows', (table) => table.increments())
  return db
}

describe.each(BROKERS)('on %s', (broker) => {
  const uri = serverUrl(broker)

  it('delivers a write of many more events than maxQueue, even if the sender is torn down at once', async () => {
    await expectBurstToArrive(3000, { uri, maxQueue: 10 })
  })

  it("gives all instances one order under order: 'broker'", async () => {
    const all = await group(...[0, 1, 2].map(() => ({ uri, order: 'broker' })))
    await expectOneOrder(all)
    // On NATS, one of these has published for the others.
    for (const rest of [all.slice(1), all.slice(2)]) {
      await all.at(-rest.length - 1).app.teardown()
      await expectOneOrder(rest, 5)
    }
    expect(all.flatMap(reasons)).toEqual([])
  })

  it('counts an event as queued until the broker confirms it, and relays it once if it is sent again', async () => {
    const net = await network(uri)
    const [a, b] = await group({ uri: net.url }, { uri })
    await a.messages.create({ text: 'confirmed' })
    await eventually(() => a.app.sync.queued).toBe(0)
    net.freeze()
    await a.messages.create({ text: 'unconfirmed' })
    // MongoDB's client may take a new connection for it.
    await eventually(b.texts).toEqual(['confirmed', 'unconfirmed'])
    if (broker !== 'mongodb') expect(a.app.sync.queued).toBe(1)
    net.cut()
    net.mend()
    await a.messages.create({ text: 'next' })
    await eventually(b.texts).toEqual(['confirmed', 'unconfirmed', 'next'])
  })
})

// All in one test, as each takes about ten seconds of waiting.
it.runIf(BROKERS.length > 0)('notices a frozen connection, and makes a new one', async () => {
  const cases = BROKERS.map((broker) => ({ broker }))
  if (serverUrl('redis')) {
    const ioredis = (url) => {
      const redisClient = new Redis(url).on('error', () => undefined)
      onTestFinished(() => redisClient.disconnect())
      return { redisClient }
    }
    cases.push(
      { broker: 'redis', only: /subscribe/i },
      { broker: 'redis', only: /subscribe/i, options: ioredis },
      { broker: 'redis', options: ioredis }
    )
  }
  const recover = async ({ broker, only, options = (uri) => ({ uri }) }) => {
    const net = await network(serverUrl(broker))
    const [a, b] = await group(options(net.url), { uri: serverUrl(broker) })
    const reports = []
    for (const event of ['disconnect', 'connect']) a.app.sync.on(event, () => reports.push(event))
    net.freeze(only)
    await a.messages.create({ text: 'frozen' })
    // A client with several connections may meet another frozen one later.
    await eventually(() => reports.join()).toMatch(/^(disconnect,connect,?)+$/)
    await eventually(() => [b.texts(), a.app.sync.queued]).toEqual([['frozen'], 0])
    await b.messages.create({ text: 'back' })
    await eventually(a.texts).toEqual(['frozen', 'back'])
  }
  await Promise.all(cases.map(recover))
})

describe.runIf(serverUrl('redis'))('the queue', () => {
  const uri = serverUrl('redis')

  it('keeps a burst that comes before the first connection', async () => {
    const key = randomUUID()
    const [b] = await group({ uri, key })
    const a = instance(sync({ uri, key, maxQueue: 1 }))
    await a.messages.create(numbered(5))
    await eventually(b.texts).toEqual([0, 1, 2, 3, 4])
  })

  it("lets no timeout of the app's client break a burst", async () => {
    const redisClient = (await createClient({ url: uri }).connect()).withCommandOptions({ timeout: 1 })
    const [a, b] = await group({ redisClient }, { uri })
    onTestFinished(() => redisClient.destroy())
    await a.messages.create(numbered(5000))
    await eventually(() => b.heard.length).toBe(5000)
    expect([a.drops, b.drops]).toEqual([[], []])
  })

  it('drops the oldest events past maxQueueBytes', async () => {
    const [a, b] = await group({ uri, maxQueueBytes: 50_000, order: 'broker' }, { uri })
    await a.messages.create(numbered(1000))
    const dropped = a.drops.reduce((sum, { count }) => sum + count, 0)
    expect([reasons(a), dropped > 500]).toEqual([['overflow'], true])
    await eventually(() => [b.texts().at(-1), b.heard.length]).toEqual([999, 1000 - dropped])
    await eventually(a.texts).toEqual(numbered(1000).map(({ text }) => text))
  })
})

it.runIf(serverUrl('nats')).each(['sender', 'broker'])(
  'loses only the refused events of a burst, under order: %j',
  async (order) => {
    const options = { uri: serverUrl('nats'), maxQueue: 1, order }
    const [a, b] = await group(options, options)
    await a.messages.create([{ text: 'first' }, { text: 'large', body: 'x'.repeat(2 ** 20) }, ...numbered(3)])
    await eventually(b.texts).toEqual(['first', 0, 1, 2])
    await eventually(a.texts).toEqual(['first', 'large', 0, 1, 2])
    expect(a.drops).toMatchObject([{ reason: 'rejected', count: 1 }])
  }
)

describe.runIf(serverUrl('redis'))("local listeners under order: 'broker'", () => {
  const options = { uri: serverUrl('redis'), order: 'broker' }

  it("get the call's own context when the event is back, and at once one that stays here", async () => {
    const [a, b] = await group(options, { ...options, order: 'sender' })
    a.app.use('v2', a.messages)
    await a.messages.create({ text: 'shared' }, { own: true })
    a.messages.emit('created', { text: 'local' }, { [SYNC]: false })
    expect(a.texts()).toEqual(['local'])
    await a.app.service('v2').create({ text: 'twin' })
    await eventually(a.texts).toEqual(['local', 'shared', 'twin'])
    await eventually(b.texts).toEqual(['shared', 'twin'])
    expect([isRelayed(a.heard[1].context), a.heard[1].context.params]).toEqual([false, { own: true }])
    expect(a.sent).toHaveLength(2)
  })

  it('get the records as they were when the call ended', async () => {
    const [a] = await group(options)
    for (const record of [await a.messages.create({ text: 'one' })]) record.text = 'changed'
    for (const record of await a.messages.create([{ text: 'two' }, { text: 'three' }]))
      record.text = 'changed'
    await eventually(a.texts).toEqual(['one', 'two', 'three'])
    const [one, two, three] = a.heard
    expect(one.context.result).toBe(one.data)
    expect(three.context.result.indexOf(two.data)).toBe(0)
  })

  it('get events at once while the broker is away, and not again', async () => {
    const net = await network(options.uri)
    const [a, b] = await group({ ...options, uri: net.url }, options)
    net.cut()
    await a.messages.create({ text: 'waiting' })
    await eventually(a.texts).toEqual(['waiting'])
    await a.messages.create({ text: 'away' })
    expect(a.texts()).toEqual(['waiting', 'away'])
    net.mend()
    await eventually(b.texts).toEqual(['waiting', 'away'])
    await a.messages.create({ text: 'back' })
    await eventually(a.texts).toEqual(['waiting', 'away', 'back'])
  })

  it('get only what was committed', async () => {
    const [[a], db] = await Promise.all([group(options), sqlite()])
    const rows = a.app.use('rows', new KnexService({ Model: db, name: 'rows' })).service('rows')
    const heard = []
    rows.on('created', ({ id }) => heard.push(id))
    await expect(
      transaction.run(db, () => rows.create({ id: 1 }).then(() => Promise.reject(new Error('no'))))
    ).rejects.toThrow('no')
    await transaction.run(db, async () => {
      await rows.create({ id: 2 })
      expect(a.sent).toEqual([])
    })
    await eventually(() => heard).toEqual([2])
  })

  it('do not wait on an instance that only sends', async () => {
    const [a] = await group({ ...options, sendOnly: true })
    await a.messages.create({ text: 'now' })
    expect(a.texts()).toEqual(['now'])
  })
})

it.runIf(serverUrl('redis'))(
  "runs a relayed event's listeners outside the transaction that connected",
  async () => {
    const [options, db] = [{ uri: serverUrl('redis'), key: randomUUID() }, await sqlite()]
    let b
    const connectAndFail = async () => {
      b = (await group(options))[0]
      throw new Error('no')
    }
    await expect(transaction.run(db, connectAndFail)).rejects.toThrow('no')
    const rows = new KnexService({ Model: db, name: 'rows' })
    b.messages.on('created', () => rows.create({ id: 7 }))
    const [a] = await group(options)
    await a.messages.create({})
    await eventually(async () => [...b.drops, ...(await db('rows'))]).toEqual([{ id: 7 }])
  }
)

it.runIf(serverUrl('mongodb'))(
  'goes on without old events when its place in the collection is gone',
  async () => {
    const client = await MongoClient.connect(serverUrl('mongodb'))
    const db = client.db(`rachis_${randomUUID().slice(0, 8)}`)
    onTestFinished(() => db.dropDatabase().then(() => client.close()))
    const net = await network(
      Object.assign(new URL(serverUrl('mongodb')), { pathname: db.databaseName }).href
    )
    const [a] = await group({ uri: net.url, key: 'key' })
    net.cut()
    await eventually(() => a.app.sync.connected).toBe(false)

    // As after an election that has undone this instance's mark.
    const event = (text) => ({
      key: 'key',
      message: JSON.stringify({ event: 'created', path: 'logs', data: { text } })
    })
    await db.dropCollection('events')
    const events = await db.createCollection('events', { capped: true, size: 2 ** 20 })
    await events.insertMany([{ _id: ObjectId.createFromTime(1), ...event('old') }, event('new')])
    net.mend()
    await eventually(a.texts).toEqual(['new'])
  }
)
