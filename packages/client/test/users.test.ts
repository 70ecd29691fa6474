// One user's data must never reach another: through a logout, or through server rendering.
import { runInNewContext } from 'node:vm'
import { authenticate } from '@feathersjs/authentication'
import { hooks, resolve } from '@feathersjs/schema'
import { expect, it } from 'vitest'
import { createStore } from '../src/index.js'
import { connect, gate, memory, serve, settle, watching, withUsers } from './setup.js'

const MARKUP = '</script><!-- \u2028 & <script>alert(1)</script>'

async function setUp() {
  let logIn
  const { hook, hold } = gate()
  const server = await serve(async (app) => {
    logIn = withUsers(app, [{ id: 1 }, { id: 2 }])
    app.use('notes', memory({ fields: { at: 'date' } }))
    await app
      .service('notes')
      .create([1, 2].map((userId) => ({ userId, text: MARKUP, secret: 'hidden', at: new Date(userId) })))
    const own = ({ params }) =>
      void (params.user && (params.query = { ...params.query, userId: params.user.id }))
    app.service('notes').hooks({
      around: {
        all: [authenticate('jwt'), hooks.resolveExternal(resolve({ secret: async () => undefined }))]
      },
      before: { find: [own] },
      after: { find: [hook], patch: [hook] }
    })
  })
  return { ...server, logIn, hold }
}

it('empties the store at a logout, whatever comes late', async () => {
  const server = await setUp()
  const { client, store } = await connect(server)
  await server.logIn(client, 1)
  const notes = store.service('notes')
  const idle = notes.find({ query: { $limit: 5 } })
  await idle.load()
  const { query, snapshots, fails } = await watching(notes.find())
  const late = [
    await server.hold(() => query.refetch()),
    await server.hold(() => notes.patch(1, { text: 'late' }, { optimistic: true }))
  ]
  await client.logout()
  expect([query.snapshot.data, idle.snapshot.data]).toEqual([undefined, undefined])
  snapshots.length = 0
  for (const { open } of late) open()
  await fails('NotAuthenticated')
  await settle()
  expect(snapshots.filter(({ data }) => data)).toEqual([])
  expect(JSON.parse(store.dehydrate()).queries).toEqual([])
})

it("drops one user's data when another logs in, and keeps it when the same one does", async () => {
  const server = await setUp()
  const { client, store } = await connect(server)
  const { values, shows, fails } = await watching(store.service('notes').find())
  await fails('NotAuthenticated')
  await server.logIn(client, 1)
  await shows([1])
  await server.logIn(client, 1)
  expect(values()).toEqual([1])
  await server.logIn(client, 2)
  expect(values()).toBeUndefined()
  await shows([2])
})

it('renders for concurrent visitors, and hydrates without a second request', async () => {
  const server = await setUp()
  const query = { at: { $gte: new Date(0) } }
  const render = async (id) => {
    const accessToken = await server.logIn.tokenOf(id)
    const store = createStore(server.app, {
      params: { provider: 'rest', authentication: { strategy: 'jwt', accessToken } }
    })
    await store.service('notes').find({ query }).load()
    await store
      .service('notes')
      .find({ headers: { cookie: 'hidden' } })
      .load()
    // An event in the server's process has passed no channel.
    await server.app.service('notes').create({ userId: 3, secret: 'hidden', at: new Date() })
    const state = store.dehydrate()
    store.close()
    expect(state).not.toMatch(/[<>&\u2028]|hidden|accessToken/)
    return runInNewContext(`JSON.stringify(${state})`)
  }
  const listeners = server.app.service('notes').listenerCount('created')
  const states = await Promise.all([1, 2, 1, 2].map(render))
  expect(server.app.service('notes').listenerCount('created')).toBe(listeners)

  for (const id of [1, 2]) {
    const { client, store } = await connect(server)
    await server.logIn(client, id)
    store.hydrate(states[id - 1])
    server.reads.length = 0
    const notes = await watching(store.service('notes').find({ query }))
    expect(notes.snapshots[0].data).toEqual([{ id, userId: id, text: MARKUP, at: new Date(id).toJSON() }])
    await settle()
    expect(server.reads).toEqual([])
    await server.app.service('notes').patch(id, { text: 'live' })
    await notes.shows(['live'], 'text')
    store.close()
  }
})

it('empties the store when the server refuses the logout', async () => {
  const server = await setUp()
  const { client, store } = await connect(server)
  await server.logIn(client, 1)
  const { values } = await watching(store.service('notes').find())
  await server.app.service('users').remove(1)
  expect([await client.logout(), values()]).toEqual([null, undefined])
})

it.each([
  ['keeps a hydrated result when its user logs in', 1, [1], 0],
  ['drops it when another does', 2, [2], 1]
])('%s', async (_title, id, ids, requests) => {
  const server = await setUp()
  const authentication = { strategy: 'jwt', accessToken: await server.logIn.tokenOf(1) }
  const rendering = createStore(server.app, { params: { provider: 'rest', authentication } })
  await rendering.service('notes').find().load()
  const { client, store } = await connect(server)
  store.hydrate(rendering.dehydrate())
  rendering.close()
  server.reads.length = 0
  await server.logIn(client, id)
  expect((await watching(store.service('notes').find())).values()).toEqual(ids)
  await settle()
  expect(server.reads.filter(({ path }) => path === 'notes')).toHaveLength(requests)
})
