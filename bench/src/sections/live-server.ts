// Requests, reads and the cost of a write, with real sockets and SQLite.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { feathers } from '@feathersjs/feathers'
import knex from 'knex'
import { createStore, type LiveList } from 'rachis/client'
import { KnexService } from 'rachis/knex'
import { live, type LiveOptions } from 'rachis/live'
import { MemoryService } from 'rachis/memory'
import { io } from 'socket.io-client'
import { requireUntyped, type Untyped } from '../engines/engine.js'
import { withSpread } from '../format.js'
import { race, ratioOf } from '../measure.js'

const QUIET_MS = 1000

/** An app with 10,001 rooms of one message each. Without `options` it has no `live`. */
async function start(engine: 'memory' | 'SQLite', options?: Partial<LiveOptions>) {
  const app: Untyped = feathers().configure(requireUntyped('@feathersjs/socketio')({ pingTimeout: 600_000 }))
  if (options) app.configure(live({ services: ['messages'], ...options }))
  const counts = { requests: 0, reads: 0 }
  const settings = { paginate: { default: 20 }, multi: true }
  if (engine === 'memory') app.use('messages', new MemoryService({ ...settings, indexes: ['room'] }))
  else {
    const db = knex({
      client: 'better-sqlite3',
      connection: { filename: ':memory:' },
      useNullAsDefault: true
    })
    // Live queries take tables of one name for the same one, and several of these apps share a process.
    const name = `messages_${Math.random().toString(36).slice(2)}`
    await db.raw(`create table ${name} (id integer primary key, room integer, text text)`)
    await db.raw(`create index by_room on ${name} (room)`)
    db.on(
      'query',
      ({ sql }: { sql: string }) =>
        (counts.reads += Number(
          sql.startsWith(`select`) && sql.includes(` where `) && sql.includes('`room` =')
        ))
    )
    app.use('messages', new KnexService({ Model: db, name, ...settings }))
  }
  const messages = app.service('messages').hooks({ before: { find: [() => void counts.requests++] } })
  await messages.create(Array.from({ length: 10_001 }, (_, room) => ({ id: room + 1, room, text: 'hello' })))
  const server = createServer()
  await app.setup(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')

  async function watch(rooms: readonly number[], isOnServer = true): Promise<LiveList<Untyped>[]> {
    const socket = io(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
      transports: ['websocket'],
      forceNew: true
    })
    const client = feathers().configure(requireUntyped('@feathersjs/socketio-client')(socket))
    const service = createStore(client, { server: isOnServer }).service('messages')
    const lists = rooms.map((room) => service.find({ query: { room, $sort: { id: -1 } } }))
    for (const list of lists) list.subscribe(() => undefined)
    for (const { status } of await Promise.all(lists.map((list) => list.load())))
      assert.equal(status, 'success')
    return lists
  }
  /** What some writes add to the counts, once all has gone quiet. */
  async function counting(work: () => Promise<unknown>): Promise<typeof counts> {
    await sleep(QUIET_MS)
    Object.assign(counts, { requests: 0, reads: 0 })
    await work()
    await sleep(QUIET_MS)
    return { ...counts }
  }
  return { app, messages, watch, counting }
}

export async function measureChat(): Promise<string[][]> {
  const { app, messages, watch, counting } = await start('SQLite')
  app
    .on('connection', (connection: object) => app.channel('all').join(connection))
    .publish(() => app.channel('all'))
  const post = async (count: number): Promise<void> => {
    for (let left = count; left > 0; left--)
      await messages.create({ room: 0, text: 'new' }).then(() => sleep(1))
  }
  await post(50)
  const [list] = await watch([0], false)
  const posts = await counting(() => post(1000))
  const edits = await counting(() =>
    Promise.all(list!.snapshot.data!.map(({ id }) => messages.patch(id, { text: 'edited' })))
  )
  const { data, page } = list!.snapshot
  assert.deepEqual({ ...page, data }, await messages.find({ query: { room: 0, $sort: { id: -1 } } }))
  return [
    ['By events: 1,000 new messages in a chat', `${posts.requests} requests`],
    ['By events: an edit of each of the 20 on screen', `${edits.requests} requests`]
  ]
}

export async function measureUntouched(_url: string, engine: 'memory' | 'SQLite'): Promise<string[][]> {
  const [idle, busy] = [await start(engine, {}), await start(engine, {})]
  for (let first = 1; first <= 10_000; first += 100)
    await busy.watch(Array.from({ length: 100 }, (_, at) => first + at))
  assert.equal(busy.app.live.subscriptions, 10_000)
  const edit =
    ({ messages }: typeof idle) =>
    (count: number) =>
      messages.patch(1, { text: `edit ${count}` })
  let cost = ''
  const { requests } = await busy.counting(async () => {
    const rates = await race({ idle: edit(idle), busy: edit(busy) })
    cost = withSpread(ratioOf(rates.idle, rates.busy))
  })
  return [
    [
      `A write that touches none of 10,000 subscriptions, on ${engine}`,
      `${cost} of its time with none, and ${requests} reads`
    ]
  ]
}

export async function measureWatched(_url: string, shareReads: boolean): Promise<string[][]> {
  const { messages, watch, counting } = await start('SQLite', { shareReads })
  const lists: LiveList<Untyped>[] = []
  while (lists.length < 1000) lists.push(...(await watch([0])))
  const { reads } = await counting(async () => {
    await messages.patch(1, { text: 'seen' })
    while (lists.some(({ snapshot }) => snapshot.data![0].text !== 'seen')) await sleep(10)
  })
  assert.ok(reads > 0)
  return [
    [
      `A write that 1,000 clients watch, ${shareReads ? 'with' : 'without'} \`shareReads\``,
      `${reads.toLocaleString('en')} ${reads === 1 ? 'read' : 'reads'}`
    ]
  ]
}

/** `live` hears of every adapter in its process, so it is switched on for its own turns only. */
export async function measureConfigured(): Promise<string[][]> {
  const [without, within] = [await start('memory'), await start('memory', {})]
  const control = within.app.service('rachis-live')
  const calls = async ({ messages }: typeof without, count: number): Promise<void> => {
    for (let left = 100; left > 0; left--) await messages.patch(1, { text: `edit ${count}` })
  }
  const rates = await race({
    without: (count) => control.teardown().then(() => calls(without, count)),
    within: (count) => control.setup().then(() => calls(within, count))
  })
  return [
    [
      'A write with `live` configured and no subscription, on memory',
      `${withSpread(ratioOf(rates.without, rates.within))} of its time without \`live\``
    ]
  ]
}
