// A subscription can never show what a find by that client could not.
import { AsyncLocalStorage } from 'node:async_hooks'
import { authenticate } from '@feathersjs/authentication'
import { Forbidden } from '@feathersjs/errors'
import { hooks, resolve } from '@feathersjs/schema'
import { describe, expect, it } from 'vitest'
import {
  connect,
  eventually,
  gate,
  memory,
  serve,
  settle,
  watching,
  withUsers
} from '../../client/test/setup.js'
import { live } from '../src/index.js'

describe.each([false, true])('with shareReads: %s', (shareReads) => {
  async function setUp() {
    let logIn
    const { hook, hold } = gate()
    const server = await serve(async (app) => {
      app.configure(live({ services: ['notes', 'internal', 'closed'], shareReads }))
      app.publish(() => undefined)
      logIn = withUsers(app, [
        { id: 1, role: 'admin' },
        { id: 2, role: 'reader' }
      ])
      app.use('notes', memory()).use('unlisted', memory())
      app.use('internal', memory(), { methods: [] }).use('closed', memory(), { methods: ['get'] })
      await app.service('notes').create({ text: 'a', secret: 'hidden' })
      const needsRole = ({ params }) =>
        params.provider && !params.user.role ? Promise.reject(new Forbidden()) : undefined
      const secret = async (value, _note, { params }) => (params.user?.role === 'admin' ? value : undefined)
      app.service('notes').hooks({
        around: { all: [authenticate('jwt'), hooks.resolveExternal(resolve({ secret }))] },
        before: { all: [needsRole] },
        after: { find: [hook] }
      })
    })
    const as = async (id, options) => {
      const connected = await connect(server, { server: true })
      await logIn(connected.client, id, options)
      return { ...connected, notes: await watching(connected.store.service('notes').find()) }
    }
    return { ...server, as, hold, notes: server.app.service('notes') }
  }

  it('hides fields for each client as its find would', async () => {
    const { as, notes } = await setUp()
    const [admin, reader] = [await as(1), await as(2)]
    await notes.patch(1, { text: 'b' })
    await Promise.all([admin, reader].map((client) => client.notes.shows(['b'], 'text')))
    expect([admin.notes.values('secret'), reader.notes.values('secret')]).toEqual([['hidden'], [undefined]])
  })

  it('loses its data with a revoked role, and gets it back with the role', async () => {
    const { as, app } = await setUp()
    const { notes } = await as(2)
    await app.service('users')._patch(2, { role: null })
    await notes.fails('Forbidden')
    await app.service('users').patch(2, { role: 'admin' })
    await notes.shows(['hidden'], 'secret')
  })

  it('loses its data when a hook refuses with a plain error', async () => {
    const { as, notes } = await setUp()
    const watched = (await as(2)).notes
    notes.hooks({ before: { find: [() => Promise.reject(new Error('Not for you'))] } })
    await notes.patch(1, { text: 'b' })
    await watched.fails('Error')
  })

  it('sends nothing after a logout, not even a run that was under way', async () => {
    const { as, notes, hold } = await setUp()
    const { client, socket, notes: watched } = await as(1)
    const received = []
    socket.onAny((...args) => received.push(JSON.stringify(args)))
    const { open } = await hold(() => notes.patch(1, { text: 'private' }))
    // The store does not hear of this logout, so only the server can protect the data.
    await client.service('authentication').remove(null)
    open()
    await watched.fails('NotAuthenticated')
    expect(received.join()).not.toContain('private')
  })

  it('ends with its token', async () => {
    const { as, app } = await setUp()
    const { notes, socket } = await as(1, { expiresIn: '3s' })
    expect(notes.values()).toEqual([1])
    await notes.fails('Unavailable')
    expect(app.live.subscriptions).toBe(0)
    socket.connect()
    await notes.fails('NotAuthenticated')
  })

  it('is refused for a service or a method that clients are not offered', async () => {
    const { as, app } = await setUp()
    const { store } = await as(1)
    const errorOf = async (path) => (await store.service(path).find().load()).error
    expect(await errorOf('internal')).toMatchObject({ name: 'MethodNotAllowed' })
    expect(await errorOf('closed')).toMatchObject({ name: 'MethodNotAllowed' })
    expect((await errorOf('unlisted')).message).toContain("'services' option")
    expect(await errorOf('missing')).toMatchObject({ name: 'NotFound' })
    expect(app.live.subscriptions).toBe(1)
  })
})

it("runs in no async context of the writer's", async () => {
  const tenant = new AsyncLocalStorage()
  const seen = []
  const server = await serve((app) => app.configure(live({ services: ['notes'] })).use('notes', memory()))
  const notes = server.app
    .service('notes')
    .hooks({ before: { find: [() => void seen.push(tenant.getStore())] } })
  const { shows } = await watching((await connect(server)).store.service('notes').find({ server: true }))
  await tenant.run('writer', () => notes.create({}))
  await shows([1])
  expect(seen).toEqual([undefined, undefined])
})

it("shares no read of a service that picks its records by the caller's params", async () => {
  const server = await serve(async (app) => {
    const notes = memory()
    notes.getQuery = ({ connection }) => ({ query: connection ? { room: connection.room } : {}, filters: {} })
    let rooms = 0
    app.on('connection', (connection) => (connection.room = ++rooms))
    app.configure(live({ services: ['notes'], shareReads: true })).use('notes', notes)
  })
  const lists = []
  for (let left = 2; left > 0; left--)
    lists.push(await watching((await connect(server)).store.service('notes').find({ server: true })))
  await server.app.service('notes').create([{ room: 1 }, { room: 2 }])
  await Promise.all([lists[0].shows([1]), lists[1].shows([2])])
})

it("takes nothing but the query from a client, and keeps connections' keys apart", async () => {
  const server = await serve((app) => app.configure(live({ services: ['notes'] })).use('notes', memory()))
  const seen = []
  server.app.service('notes').hooks({ before: { find: [({ params }) => void seen.push(params)] } })
  const [one, other] = [await connect(server), await connect(server)].map(({ client }) =>
    client.service('rachis-live')
  )
  const request = { key: 'k', path: 'notes', method: 'find', query: {}, pages: 1, dataField: 'data' }
  await one.create({ ...request, params: { user: 1 }, user: 1, provider: null })
  await other.remove('k')
  await eventually(() => expect(seen).toMatchObject([{ provider: 'socketio' }]))
  expect(seen[0]).not.toHaveProperty('user')
  for (const wrong of [
    request,
    null,
    { ...request, key: 'l', method: 'remove' },
    { ...request, key: 'm', query: 1 }
  ])
    await expect(one.create(wrong)).rejects.toMatchObject({ name: 'BadRequest' })
  await settle()
  expect(server.app.live.subscriptions).toBe(1)
})
