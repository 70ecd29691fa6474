import { Forbidden, Timeout } from '@feathersjs/errors'
import { feathers } from '@feathersjs/feathers'
import { describe, expect, it } from 'vitest'
import { createStore } from '../src/index.js'
import { connect, eventually, gate, memory, overRest, serve, settle, sleep, watching } from './setup.js'

const numbered = (count, make = () => ({})) =>
  Array.from({ length: count }, (_, at) => ({ rank: at + 1, ...make(at) }))

async function setUp(records, options = {}, storeOptions = {}) {
  const server = await serve((app) => app.use('tasks', memory(options)))
  const stored = server.app.service('tasks')
  await stored.create(records)
  const connected = await connect(server, storeOptions)
  return { ...server, ...connected, stored, tasks: connected.store.service('tasks') }
}

describe('a live query', () => {
  it('shares one request among equal queries, and makes none before it is used', async () => {
    const { tasks, reads } = await setUp(numbered(2, () => ({ a: 1, b: 2 })))
    const [one, same] = [tasks.find({ query: { a: 1, b: 2 } }), tasks.find({ query: { b: 2, a: 1 } })]
    expect([one.snapshot.status, reads]).toEqual(['loading', []])
    const [first, second] = await Promise.all([one.load(), same.load()])
    expect(first).toBe(second)
    expect(first).toMatchObject({
      status: 'success',
      page: undefined,
      isFetching: false,
      data: [{ id: 1 }, { id: 2 }]
    })
    await Promise.all(
      [
        { a: 1, b: 1 },
        { b: 1, a: 1 }
      ].map(($sort) => tasks.find({ query: { $sort } }).load())
    )
    expect(reads).toHaveLength(3)
  })

  it('keeps the identity of unchanged records, through events and requests', async () => {
    const { tasks, stored } = await setUp(numbered(3))
    const { query, shows } = await watching(tasks.find())
    const before = query.snapshot.data
    await stored.patch(2, { rank: 20 })
    await shows([1, 20, 3], 'rank')
    const after = query.snapshot.data
    expect(after.map((record, at) => record === before[at])).toEqual([true, false, true])
    expect((await query.refetch()).data).toBe(after)
    expect((await tasks.get(3).load()).data).toBe(before[2])
  })

  it('notifies once for a burst of events', async () => {
    const { tasks, stored } = await setUp([], {}, { batchFor: 200 })
    const { snapshots } = await watching(tasks.find())
    snapshots.length = 0
    await stored.create(numbered(300))
    await eventually(() => expect(snapshots.map(({ data }) => data.length)).toEqual([300]))
  })

  it('needs no request for new messages and edits in place, also with operands from a route', async () => {
    const fields = { rank: 'integer', room: 'integer', at: 'date' }
    const message = (at) => ({ rank: at, room: 1 + (at % 2), at: new Date(1e12 + at), text: 'hi' })
    const { tasks, stored, reads } = await setUp(numbered(20, message), {
      fields,
      paginate: { default: 3, max: 3 }
    })
    const since = new Date(0)
    const { query, shows } = await watching(
      tasks.find({ query: { room: '1', at: { $gt: since }, $sort: { at: -1 }, $limit: 50 } })
    )
    await settle()
    for (let at = 20; at < 60; at++) await stored.create(message(at))
    await shows([59, 57, 55])
    await settle()
    await stored.patch(57, { text: 'edited' })
    await stored.remove(59)
    await shows(['edited', 'hi', 'hi'], 'text')
    await settle()
    expect([query.snapshot.page, reads.length]).toEqual([{ total: 29, limit: 3, skip: 0 }, 1])
  })

  it.each([
    [true, 1],
    [false, 2]
  ])(
    'with wholeEvents: %s makes %i requests for a record that lacks a tested field',
    async (wholeEvents, count) => {
      const { tasks, stored, reads } = await setUp(numbered(1), {}, { wholeEvents })
      const { shows } = await watching(tasks.find({ query: { deleted: { $ne: true } } }))
      await stored.create({ rank: 2 })
      await shows([1, 2])
      await settle()
      expect(reads).toHaveLength(count)
    }
  )

  it('fills a page again with one request for a burst', async () => {
    const { tasks, stored, reads } = await setUp(numbered(10), { paginate: { default: 4 } })
    const { query, shows } = await watching(tasks.find())
    await settle()
    await stored.remove(null, { query: { rank: { $lte: 3 } } })
    await shows([4, 5, 6, 7])
    expect([query.snapshot.page.total, reads.length]).toEqual([7, 2])
  })

  it('stops trusting its own matcher once a reply contradicts it', async () => {
    const { tasks, stored } = await setUp([{ owner: 'ada' }])
    stored.hooks({ before: { find: [({ params }) => void (params.query.owner = 'ada')] } })
    const { shows } = await watching(tasks.find({ query: { owner: 'me' } }))
    await stored.create([{ owner: 'me' }, { owner: 'ada' }])
    await shows([1, 3])
  })

  it.each([
    [
      'an operator that it does not know',
      { $mine: true },
      (stored) => stored.create([{ rank: 0 }, { rank: 5 }]),
      [1, 5]
    ],
    [
      'an event without data',
      {},
      (stored) => stored._create({ rank: 5 }).then(() => stored.emit('created', null)),
      [1, 5]
    ],
    [
      'an event with a part of its record',
      {},
      (stored) => stored.create({ rank: 5 }, { query: { $select: [] } }),
      [1, 5]
    ]
  ])('asks the server after %s', async (_what, query, write, ranks) => {
    const { tasks, stored } = await setUp(numbered(1))
    stored.hooks({ before: { find: [({ params }) => void (params.query = { rank: { $gt: 0 } })] } })
    const { shows } = await watching(tasks.find({ query }))
    await write(stored)
    await shows(ranks, 'rank')
  })

  it('follows a get through its removal and return', async () => {
    const { tasks, stored } = await setUp(numbered(1))
    const { query, fails } = await watching(tasks.get('1'))
    await stored.remove(1)
    await fails('NotFound')
    await stored.create({ id: 1, rank: 7 })
    await eventually(() => expect(query.snapshot).toMatchObject({ status: 'success', data: { rank: 7 } }))
  })

  it('keeps its data through a failure that passes, and loses it with a refusal', async () => {
    const { tasks, stored } = await setUp(numbered(1))
    const errors = []
    stored.hooks({ before: { find: [() => (errors.length > 0 ? Promise.reject(errors.pop()) : undefined)] } })
    const { query } = await watching(tasks.find())
    errors.push(new Timeout())
    expect(await query.refetch()).toMatchObject({ status: 'error', data: [{ id: 1 }] })
    await eventually(() => expect(query.snapshot.status).toBe('success'))
    errors.push(new Forbidden())
    expect(await query.refetch()).toMatchObject({ status: 'error', data: undefined })
  })

  it('keeps its data while a REST server is away', async () => {
    const server = await setUp(numbered(1))
    const { query } = await watching(overRest(server).store.service('tasks').find())
    await server.stop()
    expect(await query.refetch()).toMatchObject({ error: { name: 'Unavailable' }, data: [{ id: 1 }] })
  })

  it('stays current for a while when nobody watches, and then leaves nothing behind', async () => {
    const { tasks, stored, socket, reads } = await setUp([], {}, { keepFor: 1500 })
    const { stop, shows, query } = await watching(tasks.find())
    stop()
    await stored.create({ rank: 1 })
    await shows([1])
    await eventually(() => expect(query.snapshot.status).toBe('loading'))
    expect([socket.listeners('tasks created'), reads.length]).toEqual([[], 1])
  })

  it('catches up after a reconnect', async () => {
    const { tasks, stored, socket } = await setUp(numbered(1))
    const { query, shows } = await watching(tasks.find())
    socket.disconnect()
    expect(query.snapshot).toMatchObject({ isOffline: true, data: [{ id: 1 }] })
    await stored.create({})
    socket.connect()
    await shows([1, 2])
    expect(query.snapshot.isOffline).toBe(false)
  })

  it.each([[{}], [{ $after: '' }]])('loads more pages of %j, reading only the new one', async (start) => {
    const { tasks, stored, reads } = await setUp(numbered(5), {
      paginate: { default: 2 },
      whitelist: ['$after']
    })
    const { query, values, shows } = await watching(tasks.find({ query: start }))
    await Promise.all([query.loadMore(), query.loadMore()])
    expect([values(), reads.length]).toEqual([[1, 2, 3, 4], 2])
    expect(await query.loadMore()).toMatchObject({ hasMore: false })
    await stored.create([{}, {}])
    await shows([1, 2, 3, 4, 5, 6])
    await eventually(() => expect(query.snapshot.hasMore).toBe(true))
    expect((await tasks.find({ query: start, allPages: true }).load()).data).toHaveLength(7)
  })

  it('ends a walk over all pages of a service that ignores $skip', async () => {
    const store = createStore(feathers().use('fixed', { find: async () => [{ id: 1 }] }))
    expect(
      (
        await store
          .service('fixed')
          .find({ query: { $limit: 1 }, allPages: true })
          .load()
      ).data
    ).toEqual([{ id: 1 }])
    store.close()
  })

  it('names what is wrong with bad input', () => {
    const app = feathers().use('tasks', memory())
    const store = createStore(app)
    expect(() => createStore({})).toThrow('Feathers client or app')
    expect(() => createStore(app, { keepFor: -1 })).toThrow("'keepFor'")
    expect(() => store.service('tasks').find({ realtime: 'yes' })).toThrow("'realtime'")
    expect(() => store.service('tasks').get(undefined)).toThrow('needs an id')
    expect(() => store.hydrate('{')).toThrow('dehydrate')
    store.close()
    expect(() => store.service('tasks').find().load()).toThrow('closed')
  })
})

describe('a write through the store', () => {
  async function gated(...args) {
    const set = await setUp(...args)
    const { hook, hold } = gate()
    set.stored.hooks({ before: { create: [hook], patch: [hook], remove: [hook] } })
    return { ...set, hold }
  }
  const optimistic = { optimistic: true }

  it('shows without an event, and is counted once when that comes late', async () => {
    const { tasks, stored, app, reads } = await setUp(numbered(3), { paginate: { default: 2 } })
    stored.publish(() => sleep(300).then(() => app.channel('everybody')))
    const { query } = await watching(tasks.find())
    await settle()
    await tasks.create({ rank: 4 })
    expect(query.snapshot.page.total).toBe(4)
    await settle()
    expect([query.snapshot.page.total, reads.length]).toEqual([4, 1])
  })

  it('takes back only the one that fails, of several that overlap', async () => {
    const { tasks, hold } = await gated([{ n: 0, title: 'a' }], { dataOperators: ['$inc'] })
    const { query } = await watching(tasks.get(1))
    const first = await hold(() => tasks.patch(1, { title: 'b', $inc: { n: 1 } }, optimistic))
    const second = await hold(() => tasks.patch(1, { $inc: { n: 10 } }, optimistic))
    const third = await hold(() => tasks.patch(1, { $inc: { n: 100 } }, optimistic))
    expect(query.snapshot.data).toEqual({ id: 1, n: 111, title: 'b' })
    second.open()
    await second.call
    expect(query.snapshot.data).toEqual({ id: 1, n: 111, title: 'b' })
    first.fail(new Forbidden())
    await expect(first.call).rejects.toMatchObject({ name: 'Forbidden' })
    expect(query.snapshot.data).toEqual({ id: 1, n: 110, title: 'a' })
    third.open()
    expect(await third.call).toEqual(query.snapshot.data)
  })

  it('moves, removes and adds records at once, and never shows a new one twice', async () => {
    const { tasks, hold } = await gated(numbered(3), { paginate: { default: 9 } }, { batchFor: 0 })
    const { query, values, snapshots } = await watching(tasks.find({ query: { $sort: { rank: 1 } } }))
    const held = [
      await hold(() => tasks.patch(1, { rank: 9 }, optimistic)),
      await hold(() => tasks.remove(2, optimistic)),
      await hold(() => tasks.create({ rank: 5 }, optimistic))
    ]
    expect([values(), query.snapshot.page.total]).toEqual([[3, expect.stringMatching(/^temporary-/), 1], 3])
    snapshots.length = 0
    for (const { open } of held) open()
    await Promise.all(held.map(({ call }) => call))
    expect(values()).toEqual([3, 4, 1])
    expect(new Set(snapshots.map(({ data }) => data.map(({ rank }) => rank).join()))).toEqual(
      new Set(['3,5,9'])
    )
  })

  it('is taken back when the connection drops, and shows again if it was applied', async () => {
    const { tasks, hold, socket } = await gated(numbered(1))
    const { values, shows } = await watching(tasks.find())
    const { call, open } = await hold(() => tasks.patch(1, { rank: 2 }, optimistic))
    socket.disconnect()
    await expect(call).rejects.toMatchObject({ name: 'Unavailable' })
    await expect(tasks.remove(1, optimistic)).rejects.toThrow('not sent')
    expect(values('rank')).toEqual([1])
    open()
    socket.connect()
    await shows([2], 'rank')
  })

  it('shows when it repeats an earlier one that has been undone since', async () => {
    const { tasks, stored } = await setUp([{ done: false }])
    stored.publish(() => undefined)
    const { query, values } = await watching(tasks.find())
    await tasks.patch(1, { done: true })
    await stored.patch(1, { done: false })
    await query.refetch()
    await tasks.patch(1, { done: true })
    expect(values('done')).toEqual([true])
  })

  it('is refused for a temporary id, and shows a new record only under its own route', async () => {
    const { tasks, hold } = await gated([])
    const [here, there] = await Promise.all([1, 2].map((room) => watching(tasks.find({ route: { room } }))))
    await hold(() => tasks.create({}, { ...optimistic, route: { room: 1 } }))
    expect(there.values()).toEqual([])
    await expect(tasks.patch(here.values()[0], {})).rejects.toThrow('temporary')
  })

  it('is refused as optimistic in a store that was made offline', async () => {
    const { client, socket } = await setUp([])
    socket.disconnect()
    const store = createStore(client)
    await expect(store.service('tasks').create({}, optimistic)).rejects.toThrow('not sent')
    store.close()
  })

  it('is refused as optimistic without an id', async () => {
    const { tasks, stored } = await setUp(numbered(1))
    await expect(tasks.remove(null, optimistic)).rejects.toThrow('needs an id')
    expect(await stored.find()).toHaveLength(1)
  })

  it.each([false, true])('updates queries over REST, as a refetch does (server: %s)', async (server) => {
    const set = await setUp(numbered(2), { fields: { rank: 'integer' } })
    const tasks = overRest(set, { server }).store.service('tasks')
    const { query, shows, values } = await watching(tasks.find({ query: { rank: { $gt: 1 } } }))
    await tasks.create({ rank: 3 })
    await shows([2, 3])
    await settle()
    await set.stored.create({ rank: 4 })
    await query.refetch()
    expect(values()).toEqual([2, 3, 4])
  })
})
