import { feathers } from '@feathersjs/feathers'
import socketio from '@feathersjs/socketio'
import { expect, it } from 'vitest'
import { connect, eventually, gate, memory, serve, settle, sleep, watching } from '../../client/test/setup.js'
import { live } from '../src/index.js'

async function setUp(options = {}, storeOptions = {}, stored = memory(), port = 0) {
  const server = await serve(
    (app) => app.configure(live({ services: ['tasks'], ...options })).use('tasks', stored),
    port
  )
  const connected = await connect(server, { server: true, ...storeOptions })
  return {
    ...server,
    ...connected,
    stored: server.app.service('tasks'),
    tasks: connected.store.service('tasks')
  }
}

it('refuses a subscription past the limit, and takes it once another has gone', async () => {
  const { tasks, app } = await setUp({ maxSubscriptions: 2 }, { keepServerFor: 0 })
  const lists = []
  for (const n of [1, 2, 3]) lists.push(await watching(tasks.find({ query: { n } })))
  expect(lists[2].query.snapshot.error).toMatchObject({
    name: 'TooManyRequests',
    message: expect.stringContaining("'maxSubscriptions' of 2")
  })
  expect(await lists[1].query.refetch()).toMatchObject({ status: 'success' })
  lists[0].stop()
  await lists[2].shows([])
  expect(app.live.subscriptions).toBe(2)
})

it('refuses more pages than maxPages', async () => {
  const { tasks, stored } = await setUp({ maxPages: 2 })
  await stored.create([{}, {}, {}])
  const { values, fails, query } = await watching(tasks.find({ query: { $limit: 2 }, allPages: true }))
  expect(values()).toEqual([1, 2, 3])
  await stored.create([{}, {}])
  await fails('BadRequest')
  expect(query.snapshot.error.message).toContain("'maxPages' of 2")
})

it('keeps the pages that it has when loadMore is past maxPages', async () => {
  const { tasks, stored } = await setUp({ maxPages: 1 })
  await stored.create([{}, {}])
  const { query, shows } = await watching(tasks.find({ query: { $limit: 1 } }))
  expect(await query.loadMore()).toMatchObject({ data: [{ id: 1 }], error: { name: 'BadRequest' } })
  await stored.remove(1)
  await shows([2])
})

it("does not hold up a write for another service's subscription", async () => {
  const server = await serve((app) =>
    app
      .configure(live({ services: ['tasks', 'slow'] }))
      .use('tasks', memory())
      .use('slow', memory())
  )
  const { hook, hold } = gate()
  server.app.service('slow').hooks({ before: { find: [hook] } })
  const { store } = await connect(server, { server: true })
  const { values } = await watching(store.service('tasks').find())
  const { open } = await hold(() => store.service('slow').find().load())
  await store.service('tasks').create({})
  expect(values()).toEqual([1])
  open()
})

it('runs no more subscriptions at once than concurrency allows', async () => {
  const { tasks, stored } = await setUp({ concurrency: 3 })
  let [running, most] = [0, 0]
  const slow = async (_context, next) => {
    most = Math.max(most, ++running)
    await sleep(10).then(next)
    running--
  }
  stored.hooks({ around: { find: [slow] } })
  const lists = await Promise.all(
    Array.from({ length: 12 }, (_, n) => watching(tasks.find({ query: { id: { $gte: -n } } })))
  )
  await stored.create({})
  await Promise.all(lists.map(({ shows }) => shows([1])))
  expect(most).toBe(3)
})

it('gives up on a run that hangs, and tries again', async () => {
  const { tasks, stored } = await setUp({ timeout: 200, concurrency: 1 })
  const { hook, hold } = gate()
  stored.hooks({ before: { find: [hook] } })
  const { snapshots, shows } = await (await hold(() => watching(tasks.find()))).call
  await shows([])
  expect(snapshots.find(({ error }) => error).error.message).toContain("'timeout' of 200 ms")
})

it('sends a slow client only the latest result', async () => {
  const { client, socket, stored, reads } = await setUp()
  const batches = []
  socket.on('rachis-live updates', (updates, confirm) =>
    batches.push({ parts: updates[0].result.parts, confirm })
  )
  await stored.create({ n: 0 })
  await client
    .service('rachis-live')
    .create({ key: 'k', path: 'tasks', method: 'get', id: 1, query: {}, pages: 1, dataField: 'data' })
  for (const n of [1, 2, 3]) {
    await eventually(() => expect(reads).toHaveLength(n))
    await stored.patch(1, { n })
  }
  await settle()
  expect(batches).toHaveLength(1)
  batches[0].confirm([])
  await eventually(() => expect(batches.map(({ parts }) => parts[0].row.n)).toEqual([0, 3]))
})

it('frees a subscription that nobody watches, and all at a disconnect', async () => {
  const { tasks, stored, app, socket, reads } = await setUp({}, { keepServerFor: 100 })
  await tasks.find({ query: { n: 1 } }).load()
  await watching(tasks.find())
  await eventually(() => expect(app.live.subscriptions).toBe(1))
  socket.disconnect()
  await eventually(() => expect(app.live.subscriptions).toBe(0))
  await stored.create({ n: 1 })
  await settle()
  expect(reads).toHaveLength(2)
})

it('resumes after a restart of the server', async () => {
  const kept = memory()
  const { tasks, stop, port, stored } = await setUp({}, {}, kept)
  await stored.create({})
  const { shows, query } = await watching(tasks.find())
  const [first] = query.snapshot.data
  await stop()
  await eventually(() => expect(query.snapshot).toMatchObject({ isOffline: true, data: [first] }))
  await kept.create({})
  const restarted = await setUp({}, {}, kept, port)
  await shows([1, 2])
  expect(query.snapshot.data[0]).toBe(first)
  await restarted.stored.remove(1)
  await shows([2])
})

it('follows a service under a route', async () => {
  const server = await serve((app) =>
    app.configure(live({ services: ['/lists/:list/tasks'] })).use('lists/:list/tasks', memory())
  )
  const stored = server.app.service('lists/:list/tasks')
  stored.hooks({ before: { find: [({ params }) => void (params.query.list = params.route.list)] } })
  const { store } = await connect(server, { server: true })
  const lists = [
    await watching(store.service('lists/a/tasks').find()),
    await watching(store.service('lists/:list/tasks').find({ route: { list: 'b' } }))
  ]
  await stored.create([{ list: 'a' }, { list: 'b' }])
  await Promise.all([lists[0].shows([1]), lists[1].shows([2])])
})

it('says what is wrong with its set-up', async () => {
  expect(() => live()).toThrow("'services'")
  expect(() => live({ services: [], concurrency: 0 })).toThrow("'concurrency'")
  const backwards = feathers()
    .configure(live({ services: [] }))
    .configure(socketio())
  await expect(backwards.setup()).rejects.toThrow('socketio() before live()')
  await backwards.service('rachis-live').teardown()
  const { store } = await connect(await serve((app) => app.use('tasks', memory())))
  expect((await store.service('tasks').find({ server: true }).load()).error.message).toContain(
    'configured rachis/live'
  )
})
