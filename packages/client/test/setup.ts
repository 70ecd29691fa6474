import { once } from 'node:events'
import { AuthenticationService, JWTStrategy } from '@feathersjs/authentication'
import authenticationClient, { MemoryStorage } from '@feathersjs/authentication-client'
import { feathers } from '@feathersjs/feathers'
import { bodyParser, errorHandler, koa, rest } from '@feathersjs/koa'
import restClient from '@feathersjs/rest-client'
import socketio from '@feathersjs/socketio'
import socketioClient from '@feathersjs/socketio-client'
import { MemoryService } from '@rachis/memory'
import { io } from 'socket.io-client'
import { expect, onTestFinished, vi } from 'vitest'
import { createStore } from '../src/index.js'

const defaultOf = (module) => module.default ?? module

export const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay))
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })
/** Longer than the store waits before any request that it still means to make. */
export const settle = () => sleep(450)

export function memory(options = {}) {
  return new MemoryService({ multi: true, startId: 1, ...options })
}

/** A real server on a free port. Unless `configure` says otherwise, every event goes to everybody. */
export async function serve(configure, port = 0) {
  const app = koa(feathers())
  app.use(errorHandler()).use(bodyParser()).configure(rest()).configure(socketio())
  app.on('connection', (connection) => app.channel('everybody').join(connection))
  app.publish(() => app.channel('everybody'))
  /** The reads that clients have made. */
  const reads = []
  const note = ({ path, params }) =>
    void (params.provider && reads.push({ path, query: params.query, live: params.live }))
  app.hooks({ before: { find: [note], get: [note] } })
  await configure(app)
  const server = await app.listen(port, '127.0.0.1')
  if (!server.listening) await once(server, 'listening')
  let stopped
  const stop = () =>
    (stopped ??= (async () => {
      for (const socket of Object.values(app.io.engine.clients)) socket.close()
      server.closeAllConnections()
      await app.teardown()
    })())
  onTestFinished(stop)
  return { app, reads, stop, port: server.address().port }
}

function withStore(client, options) {
  client.configure(defaultOf(authenticationClient)({ storage: new MemoryStorage() }))
  // Feathers calls this after a disconnect, and leaves its failure unhandled.
  const reAuthenticate = client.authentication.reAuthenticate.bind(client.authentication)
  client.authentication.reAuthenticate = (...args) => reAuthenticate(...args).catch(() => undefined)
  const store = createStore(client, options)
  onTestFinished(() => store.close())
  return { client, store }
}

export async function connect({ port }, options = {}) {
  const socket = io(`http://127.0.0.1:${port}`, {
    transports: ['websocket'],
    forceNew: true,
    reconnectionDelay: 30,
    reconnectionDelayMax: 60
  })
  onTestFinished(() => void socket.close())
  await once(socket, 'connect')
  /** Breaks the connection as a network would, so that the client comes back by itself. */
  const drop = () => socket.io.engine.close()
  return { ...withStore(feathers().configure(defaultOf(socketioClient)(socket)), options), socket, drop }
}

export function overRest({ port }, options = {}) {
  return withStore(
    feathers().configure(defaultOf(restClient)(`http://127.0.0.1:${port}`).fetch(fetch)),
    options
  )
}

/** Adds JWT authentication for the service `users`. It returns a function that logs a client in as one of them. */
export function withUsers(app, users) {
  app.set('authentication', {
    secret: 'for tests',
    entity: 'user',
    service: 'users',
    authStrategies: ['jwt'],
    jwtOptions: {}
  })
  app.use(
    'users',
    memory({ store: Object.fromEntries(users.map((user) => [user.id, user])), fields: { id: 'integer' } })
  )
  const service = new AuthenticationService(app)
  service.register('jwt', new JWTStrategy())
  app.use('authentication', service)
  const tokenOf = (id, options) => service.createAccessToken({}, { subject: String(id), ...options })
  const logIn = async (client, id, options) =>
    client.authenticate({ strategy: 'jwt', accessToken: await tokenOf(id, options) })
  return Object.assign(logIn, { tokenOf })
}

/** Subscribes, and resolves once the query is loaded. */
export async function watching(query) {
  const snapshots = []
  const stop = query.subscribe((snapshot) => snapshots.push(snapshot))
  await query.load()
  const values = (field = 'id') => query.snapshot.data?.map((record) => record[field])
  const shows = (expected, field) => eventually(() => expect(values(field)).toEqual(expected))
  const fails = (name) =>
    eventually(() =>
      expect(query.snapshot).toMatchObject({ status: 'error', data: undefined, error: { name } })
    )
  return { query, snapshots, stop, values, shows, fails }
}

/** A hook that holds up the next call, until `open` or `fail` is called. */
export function gate() {
  const held = []
  let waiting = 0
  return {
    hook: () =>
      waiting-- > 0
        ? new Promise((open, fail) => held.push({ open: () => open(), fail }))
        : void (waiting = 0),
    /** Resolves to the handle of the call that `start` causes. */
    async hold(start) {
      const at = held.length
      waiting++
      const call = start?.()
      call?.catch?.(() => undefined)
      await eventually(() => expect(held).toHaveLength(at + 1))
      return { ...held[at], call }
    }
  }
}
