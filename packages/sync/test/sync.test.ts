import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { inspect } from 'node:util'
import { feathers } from '@feathersjs/feathers'
import { KnexService, transaction } from '@rachis/knex'
import { MemoryService } from '@rachis/memory'
import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { Redis } from 'ioredis'
import knex from 'knex'
import { MongoClient } from 'mongodb'
import { createClient } from 'redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import byDefault, { core, isRelayed, sync, SYNC } from '../src/index.js'
import { eventually, group, instance, network } from './setup.js'

describe('over a transport of your own', () => {
  function linked() {
    const both = [instance(core), instance(core)]
    for (const { app } of both)
      app.on('sync-out', (payload) => both.forEach((to) => to.app.emit('sync-in', payload)))
    return both
  }

  it('tells local events from relayed ones, and relays each once', async () => {
    const [a, b] = linked()
    await a.messages.create({ text: 'hi' })
    b.app.emit('sync-in', a.sent[0])
    expect([a, b].map(({ heard }) => heard.map(({ context }) => isRelayed(context)))).toEqual([
      [false],
      [true]
    ])
    expect(b.heard[0].context).toMatchObject({ path: 'messages', method: 'create', event: 'created' })
    expect([a, b].map(({ heard }) => heard[0].context.type)).toEqual(['around', 'around'])
    expect(b.heard[0].context.service).toBe(b.messages)
    expect(b.sent).toEqual([])
  })

  it('gives the type of the sender, and the usual one if an older sender left it out', () => {
    const [a, b] = linked()
    a.messages.emit('created', {}, { method: 'create', type: 'after' })
    const context = { path: 'messages', method: 'create', params: {} }
    b.app.emit(
      'sync-in',
      JSON.stringify({ event: 'created', path: 'messages', data: {}, context, origin: 'old', seq: 1 })
    )
    expect(b.heard.map(({ context }) => context.type)).toEqual(['after', 'around'])
  })

  it('keeps Dates, Buffers and bigints', () => {
    const [a, b] = linked()
    const data = {
      at: new Date(5),
      list: [Buffer.from('ab'), { big: 2n ** 70n }],
      like: '1970-01-01T00:00:00.000Z'
    }
    a.messages.emit('created', data)
    expect(b.heard[0].data).toEqual(data)
  })

  it("sends the provider and the user's id, and nothing else of the caller", async () => {
    const [a] = linked()
    const secret = { accessToken: 'secret' }
    await a.messages.create(
      {},
      { provider: 'rest', user: { id: 7, password: 'secret' }, authentication: secret, headers: secret }
    )
    expect(JSON.parse(a.sent[0])).toMatchObject({ event: 'created', path: 'messages', data: { id: 0 } })
    expect(JSON.parse(a.sent[0]).context.params).toEqual({ provider: 'rest', user: { id: 7 } })
    expect(a.sent[0]).not.toContain('secret')
  })

  it('sends messages that do not grow with a multi write', async () => {
    const [[few], [many]] = [linked(), linked()]
    await few.messages.create([{ text: 'x' }])
    await many.messages.create(Array.from({ length: 500 }, () => ({ text: 'x' })))
    expect(many.sent[0].length).toBe(few.sent[0].length)
  })

  it('keeps an event here under SYNC, or when its service opts out', async () => {
    const [a] = linked()
    a.messages.hooks({ before: { create: [(context) => void (context[SYNC] = false)] } })
    await a.messages.create({ text: 'hook' })
    a.messages.emit('created', { text: 'manual' }, { [SYNC]: false })
    await a.app
      .use('own', new MemoryService({ sync: false }))
      .service('own')
      .create({})
    expect([a.texts(), a.sent]).toEqual([['hook', 'manual'], []])
  })

  it('sends the events of a transaction after its commit only', async () => {
    const [a] = linked()
    const db = knex({
      client: 'better-sqlite3',
      connection: { filename: ':memory:' },
      useNullAsDefault: true
    })
    onTestFinished(() => db.destroy())
    await db.schema.createTable('rows', (table) => table.increments())
    const rows = a.app.use('rows', new KnexService({ Model: db, name: 'rows' })).service('rows')
    await expect(
      transaction.run(db, () => rows.create({ id: 1 }).then(() => Promise.reject(new Error('no'))))
    ).rejects.toThrow('no')
    await transaction.run(db, async () => {
      await rows.create({ id: 2 })
      expect(a.sent).toEqual([])
    })
    expect(a.sent.map((payload) => JSON.parse(payload).data)).toEqual([{ id: 2 }])
  })
})

it('refuses bad options at once', () => {
  expect(byDefault).toBe(sync)
  expect(() => sync({})).toThrow(/`uri`/)
  expect(() => sync({ uri: 'http://user:secret@x' })).toThrow(/^The `uri` of sync must start with [^@]*$/)
  expect(() => sync({ uri: 'redis://x', serialize: 1 })).toThrow(/'serialize' must be a function/)
  expect(() => feathers().configure(sync({ uri: 'redis://x', params: ['authentication'] }))).toThrow(
    /credentials/
  )
})

describe.runIf(serverUrl('redis'))('on Redis', () => {
  const uri = serverUrl('redis')
  async function pair(first = {}, second = first) {
    const key = randomUUID()
    const both = [first, second].map((options) => instance(sync({ uri, key, ...options })))
    await Promise.all(both.map(({ app }) => app.sync.ready))
    return [...both, key]
  }

  it.each([
    ['node-redis', () => createClient({ url: uri }), (client) => client.close()],
    ['ioredis', () => new Redis(uri), (client) => client.quit()]
  ])('uses a client of %s, and leaves it open', async (_name, create, close) => {
    const redisClient = create()
    const [a, b] = await pair({ redisClient, uri: undefined }, {})
    await a.messages.create({ text: 'there' })
    await eventually(b.texts).toEqual(['there'])
    await b.messages.create({ text: 'back' })
    await eventually(a.texts).toEqual(['there', 'back'])
    expect(a.app.sync.type).toBe('redis')
    await a.app.teardown()
    expect(await redisClient.ping()).toBe('PONG')
    await close(redisClient)
  })

  it('takes a serializer, more params, and a choice of services', async () => {
    const [a, b] = await pair({
      serialize: (message) => Buffer.from(JSON.stringify(message)).reverse(),
      deserialize: (payload) => JSON.parse(payload.reverse()),
      params: ['user.team'],
      services: ['messages']
    })
    await a.app.service('logs').create({ text: 'log' })
    await a.messages.create({ text: 'hi' }, { user: { id: 1, team: 'red' } })
    await eventually(b.texts).toEqual(['hi'])
    expect(b.heard[0].context.params).toEqual({ user: { team: 'red' } })
  })

  it('lets a worker only send, up to its teardown', async () => {
    const [a, b, key] = await pair({})
    const worker = instance(sync({ uri, key, sendOnly: true }))
    await worker.messages.create({ text: 'early' })
    await eventually(a.texts).toEqual(['early'])
    await a.messages.create({ text: 'unheard' })
    await eventually(b.texts).toEqual(['early', 'unheard'])
    await worker.messages.create({ text: 'last' })
    await worker.app.teardown()
    await eventually(b.texts).toEqual(['early', 'unheard', 'last'])
    expect(worker.texts()).toEqual(['early', 'last'])
  })

  it('drops and reports what it cannot use, and goes on', async () => {
    const [a, b, key] = await pair()
    const stray = [
      '{"secret',
      'null',
      { event: 'created', path: 'constructor' },
      { event: 'error', path: 'messages' }
    ]
    for (const payload of stray)
      await a.app.sync.pub.publish(key, typeof payload === 'string' ? payload : JSON.stringify(payload))
    const circular = {}
    circular.self = circular
    a.app.service('logs').emit('created', circular)
    b.messages.once('created', () => {
      throw new Error('A listener failed')
    })
    await a.messages.create([{ text: 'one' }, { text: 'two' }])
    await eventually(b.texts).toEqual(['one', 'two'])
    expect(b.drops.map(({ reason }) => reason)).toEqual([
      'malformed',
      'malformed',
      'unknown',
      'unknown',
      'listener'
    ])
    expect(b.drops[0].error.message).not.toContain('secret')
    expect(a.drops).toContainEqual(expect.objectContaining({ reason: 'unserializable', path: 'logs' }))
  })

  it('drops what arrives during set-up, and reports a gap', async () => {
    const [a, b] = await pair()
    b.app.hooks({
      setup: [(_context, next) => Promise.all([once(b.app.sync, 'drop'), a.messages.create({})]).then(next)]
    })
    await b.app.setup()
    b.app.emit('sync-in', JSON.stringify({ ...JSON.parse(a.sent[0]), data: { text: 'late' }, seq: 4 }))
    expect([b.drops, b.texts()]).toMatchObject([
      [{ reason: 'starting' }, { reason: 'missed', count: 2 }],
      ['late']
    ])
  })
})

it.runIf(canStartLocally('redis'))('keeps the latest events for a broker that is not there yet', async () => {
  const server = await startLocally('redis')
  onTestFinished(() => server.stop())
  await server.kill()
  const net = await network(server.url)
  net.cut()
  const [a, b] = [net.url, server.url].map((uri) => instance(sync({ uri, maxQueue: 2 })))
  await Promise.all([
    expect(a.app.sync.ready).rejects.toThrow(),
    expect(b.app.sync.ready).rejects.toThrow(/ECONNREFUSED/)
  ])
  await a.messages.create(['one', 'two', 'three'].map((text) => ({ text })))
  expect([a.texts(), a.drops]).toEqual([['one', 'two', 'three'], [{ reason: 'overflow', count: 1 }]])
  await server.restart()
  // However long the receiver takes, it is back before the sender.
  await eventually(() => b.app.sync.connected).toBe(true)
  net.mend()
  await eventually(b.texts).toEqual(['two', 'three'])
})

it.each(['redis', 'amqp', 'mongodb'].filter(serverUrl))(
  'puts no credentials into errors from %s',
  async (broker) => {
    const uri = Object.assign(new URL(serverUrl(broker)), { username: 'nobody', password: 'hunter2' }).href
    const { app, messages } = instance(sync({ uri }))
    const error = await app.sync.ready.catch((cause) => cause)
    expect(error).toBeInstanceOf(Error)
    expect(`${error.stack} ${JSON.stringify(error)}`).not.toContain('hunter2')
    expect(await messages.create({})).toEqual({ id: 0 })
  }
)

it.runIf(serverUrl('nats'))('skips only the event that the broker refuses', async () => {
  const options = { uri: serverUrl('nats'), key: randomUUID() }
  const [a, b] = [instance(sync.nats(options)), instance(sync.nats(options))]
  await Promise.all([a.app.sync.ready, b.app.sync.ready])
  await a.messages.create([{ text: 'one' }, { text: 'x'.repeat(2 ** 21) }, { text: 'two' }])
  await eventually(b.texts).toEqual(['one', 'two'])
  expect(a.drops).toMatchObject([{ reason: 'rejected', count: 1 }])
})

it.runIf(serverUrl('mongodb'))("uses a MongoDB Db and a collection of the app's choice", async () => {
  const client = await MongoClient.connect(serverUrl('mongodb'))
  const db = client.db(`rachis_${randomUUID().slice(0, 8)}`)
  onTestFinished(() => db.dropDatabase().then(() => client.close()))
  const [a, b] = [db, Promise.resolve(db)].map((given) => instance(sync({ db: given, collection: 'relay' })))
  await Promise.all([a.app.sync.ready, b.app.sync.ready])
  await a.messages.create({ text: 'hi' })
  await eventually(b.texts).toEqual(['hi'])
  expect(await db.collection('relay').isCapped()).toBe(true)

  await db.createCollection('events')
  await expect(instance(sync.mongodb({ db })).app.sync.ready).rejects.toThrow(/'events' is not capped/)
})

describe('beside the habits of an app', () => {
  function linked(prepare = () => undefined) {
    const both = [instance(core), instance(core)]
    for (const { app } of both) {
      prepare(app)
      app.on('sync-out', (payload) => both.forEach((to) => to.app.emit('sync-in', payload)))
    }
    return both
  }

  it('reports a listener that rejects, and goes on to the others', async () => {
    const [a, b] = linked()
    b.messages.prependListener('created', () => Promise.reject(new Error('late')))
    await a.messages.create({ text: 'hi' })
    await eventually(() => b.drops).toMatchObject([{ reason: 'listener', error: { message: 'late' } }])
    expect(b.heard[0].context.data.text).toBe('hi')
  })

  it('sends an event once for a service that has two paths', async () => {
    const [a, b] = linked((app) => app.use('v2', app.service('messages')))
    for (const path of ['messages', 'v2']) await a.app.service(path).create({ text: path })
    a.messages.emit('created', { text: 'manual' })
    expect([b.texts(), b.sent]).toEqual([['messages', 'v2', 'manual'], []])
  })

  it('keeps the event of _emit on its instance', () => {
    const [a] = linked()
    a.messages._emit('created', { text: 'local' })
    expect([a.sent, a.heard]).toMatchObject([
      [],
      [{ context: { path: 'messages', result: { text: 'local' } } }]
    ])
  })

  it.each([
    [{ uri: 'nats://127.0.0.1:1', key: 'my app' }, 'NATS subject'],
    [{ uri: 'redis://127.0.0.1:1', services: 'messages' }, "'services'"],
    [{ uri: 'redis://127.0.0.1:1', params: 'user.id' }, "'params'"],
    [{ uri: 'redis://127.0.0.1:1', maxQueue: -1 }, "'maxQueue'"],
    [{ uri: 'redis://127.0.0.1:1', maxQueueBytes: '1' }, "'maxQueueBytes'"],
    [{ uri: 'redis://127.0.0.1:1', order: 'total' }, "'order'"],
    [
      { uri: 'redis://user:hunter#2@127.0.0.1:1' },
      expect.toSatisfy((error) => !inspect(error).includes('hunter'))
    ]
  ])('refuses the options %j at once', (options, expected) => {
    expect(() => feathers().configure(sync(options))).toThrow(expected)
  })

  it.runIf(canStartLocally('redis'))('reports a Redis that stops answering, and its return', async () => {
    const server = await startLocally('redis')
    onTestFinished(() => server.stop())
    const [{ app }] = await group({ uri: server.url })
    const pid = Number(/process_id:(\d+)/.exec(await app.sync.pub.info())[1])
    process.kill(pid, 'SIGSTOP')
    await eventually(() => app.sync.connected)
      .toBe(false)
      .finally(() => process.kill(pid, 'SIGCONT'))
    await eventually(() => app.sync.connected).toBe(true)
  })
})
