// Which writes make a subscription run again.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { KnexService, transaction } from '@rachis/knex'
import { shallowPopulate } from '@rachis/populate'
import { serverUrl } from '@rachis/servers'
import { sync } from '@rachis/sync'
import knex from 'knex'
import { describe, expect, it, onTestFinished } from 'vitest'
import { connect, eventually, gate, memory, serve, settle, watching } from '../../client/test/setup.js'
import { live } from '../src/index.js'

async function database(filename = ':memory:') {
  const db = knex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true })
  onTestFinished(() => db.destroy())
  await db.raw('create table if not exists owners (id integer primary key, name text)')
  await db.raw(
    'create table if not exists tasks (id integer primary key, title text, list integer, "ownerId" integer)'
  )
  return db
}

async function setUp(options = {}, Tasks = KnexService) {
  const db = await database()
  await db('owners').insert([{ name: 'Ada' }, { name: 'Bob' }])
  await db('tasks').insert([1, 1, 1, 2].map((list) => ({ title: 'a', list, ownerId: 1 })))
  const server = await serve((app) => {
    app.configure(live({ services: ['tasks'], ...options }))
    app.use('owners', new KnexService({ Model: db, name: 'owners' }))
    app.use('tasks', new Tasks({ Model: db, name: 'tasks', multi: true, paginate: { default: 2 } }))
  })
  const { store, socket } = await connect(server, { server: true })
  const [tasks, owners] = ['tasks', 'owners'].map((path) => server.app.service(path))
  const list = () => watching(store.service('tasks').find({ query: { list: 1 } }))
  return { ...server, db, store, socket, tasks, owners, list }
}

describe('a subscription', () => {
  it('follows hook-less and bulk writes, other services on its table, and invalidate', async () => {
    const { tasks, list, db, app } = await setUp()
    const { shows } = await list()
    await tasks._patch(1, { title: 'b' })
    await shows(['b', 'a'], 'title')
    await tasks.patch(null, { title: 'c' }, { bulk: true })
    await shows(['c', 'c'], 'title')
    await new KnexService({ Model: db, name: 'tasks' }).patch(2, { title: 'd' })
    await shows(['c', 'd'], 'title')
    await db('tasks').update({ title: 'e' })
    app.live.invalidate('tasks')
    await shows(['e', 'e'], 'title')
    await db('tasks').update({ title: 'f' })
    tasks.emit('patched', { id: 1 })
    await shows(['f', 'f'], 'title')
  })

  it('does not run for writes that cannot touch it, nor for a rollback', async () => {
    const { tasks, owners, list, db, reads } = await setUp()
    const { query } = await list()
    await tasks.patch(4, { title: 'in another list' })
    await Promise.all(['x', 'y'].map((title) => tasks.patch(3, { title })))
    await tasks.create({ list: 2 })
    await owners.patch(1, { name: 'unread' })
    await expect(
      transaction.run(db, () => tasks.remove(1).then(() => Promise.reject(new Error('undo'))))
    ).rejects.toThrow('undo')
    await settle()
    expect(reads).toHaveLength(1)
    await transaction.run(db, () => tasks.patch(3, { list: 2 }))
    await eventually(() => expect(query.snapshot.page.total).toBe(2))
    expect(reads.map((read) => read.live)).toEqual([undefined, true])
  })

  it('follows populated records, and what hooks have looked up', async () => {
    const { tasks, owners, list, app } = await setUp()
    let hidden = 0
    app.use('settings', {
      get: async () => ({ hidden }),
      patch: async (_id, data) => ({ hidden: (hidden = data.hidden) })
    })
    const hide = async ({ params }) =>
      void (params.query.id = { $ne: (await app.service('settings').get(1)).hidden })
    const include = { service: 'owners', nameAs: 'owner', keyHere: 'ownerId', keyThere: 'id', asArray: false }
    tasks.hooks({ before: { find: [hide] }, after: { find: [shallowPopulate({ include })] } })
    const { shows } = await list()
    await owners.patch(1, { name: 'Eve' })
    await shows(Array(2).fill({ id: 1, name: 'Eve' }), 'owner')
    await app.service('settings').patch(1, { hidden: 1 })
    await shows([2, 3])
  })

  it('follows the tables that a builder joins, and those that a hook names', async () => {
    class Joined extends KnexService {
      createQuery(params) {
        return super
          .createQuery(params)
          .join('owners', 'owners.id', 'tasks.ownerId')
          .select('owners.name as owner')
      }
    }
    const { owners, list, tasks, app, db } = await setUp({}, Joined)
    app.use('clock', memory())
    tasks.hooks({ before: { find: [() => app.live.follow('clock')] } })
    const { shows } = await list()
    await owners.patch(1, { name: 'Eve' })
    await shows(['Eve', 'Eve'], 'owner')
    await db('owners').update({ name: 'Zoe' })
    await app.service('clock').create({})
    await shows(['Zoe', 'Zoe'], 'owner')
  })

  it('runs again for a write that lands while it runs', async () => {
    const { tasks, store } = await setUp()
    const { hook, hold } = gate()
    tasks.hooks({ after: { find: [hook] } })
    const { open, call } = await hold(() => watching(store.service('tasks').find()))
    await tasks.remove(1)
    open()
    await (await call).shows([2, 3])
  })

  it("shows the store's own write when that resolves, and gets only what has changed", async () => {
    const { store, list, socket } = await setUp()
    const { values, query } = await list()
    const [kept, received] = [query.snapshot.data[0], []]
    socket.on('rachis-live updates', (updates) => received.push(...updates[0].result.parts))
    const removing = store.service('tasks').remove(2, { optimistic: true })
    expect(values()).toEqual([1])
    await removing
    expect(values()).toEqual([1, 3])
    expect(query.snapshot.data[0]).toBe(kept)
    expect(received).toEqual([[0, 1], { row: expect.objectContaining({ id: 3 }) }])
  })

  it.each([
    [true, 1],
    [false, 6]
  ])('with shareReads: %s makes %i reads for six clients', async (shareReads, count) => {
    const server = await setUp({ shareReads })
    server.tasks.hooks({
      after: { find: [({ result }) => void (result.data[0].tags = (result.data[0].tags ?? 0) + 1)] }
    })
    const lists = await Promise.all(
      Array.from({ length: 6 }, async () =>
        watching((await connect(server)).store.service('tasks').find({ server: true }))
      )
    )
    for (const title of ['b', 'c']) {
      const reads = []
      server.db.on('query', ({ sql }) => /^select .* limit/.test(sql) && reads.push(sql))
      await server.tasks.patch(1, { title })
      await Promise.all(lists.map(({ shows }) => shows([title, 'a'], 'title')))
      expect(reads).toHaveLength(count)
    }
    expect(lists.map(({ values }) => values('tags')[0])).toEqual(Array(6).fill(1))
  })
})

describe.runIf(serverUrl('redis'))('with rachis/sync', () => {
  it('follows every kind of write on another instance, and only those that touch it', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'rachis-live-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    // The reader has its own name for the table, so that nothing but the broker links the two in this process.
    const [writer, reader] = await Promise.all(
      ['tasks', 'seen'].map(async (name) => {
        const db = await database(join(folder, 'db'))
        await db.raw('create view if not exists seen as select * from tasks')
        const server = await serve((app) => {
          app
            .configure(sync({ uri: serverUrl('redis'), key: folder }))
            .configure(live({ services: ['tasks'] }))
          app.use('tasks', new KnexService({ Model: db, name, multi: true }))
        })
        await server.app.sync.ready
        return { ...server, db }
      })
    )
    const { store, socket } = await connect(reader, { server: true })
    const events = []
    socket.onAny((name) => events.push(name))
    const { shows } = await watching(store.service('tasks').find({ query: { list: 1 } }))
    const tasks = writer.app.service('tasks')
    await tasks.create({ title: 'a', list: 1 })
    await shows(['a'], 'title')
    await tasks._patch(1, { title: 'b' })
    await shows(['b'], 'title')
    await tasks.patch(null, { title: 'c' }, { bulk: true })
    await shows(['c'], 'title')
    await writer.db('tasks').update({ title: 'd' })
    writer.app.live.invalidate('tasks')
    await shows(['d'], 'title')
    reader.reads.length = 0
    await tasks.create({ title: 'e', list: 2 })
    await settle()
    expect(reader.reads).toEqual([])
    expect(events).not.toContain('rachis-live written')
  })
})
