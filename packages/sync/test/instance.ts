// One instance of an app, as a process of its own. It takes the options of sync as JSON.
import { createRequire } from 'node:module'
import { AuthenticationService, JWTStrategy } from '@feathersjs/authentication'
import { feathers } from '@feathersjs/feathers'
import { koa } from '@feathersjs/koa'
import { hooks, resolve } from '@feathersjs/schema'
import socketio from '@feathersjs/socketio'
import { MemoryService } from '@rachis/memory'
import { sync, SYNC } from '../src/index.js'

const { legacy, ...options } = JSON.parse(process.argv[2])
const app = koa(feathers()).configure(socketio())
app.configure(legacy ? createRequire(import.meta.url)('feathers-sync')(options) : sync(options))

app.set('authentication', { secret: 'test', entity: 'user', service: 'users', authStrategies: ['jwt'] })
app.use('users', new MemoryService({ store: { 1: { id: 1 }, 2: { id: 2 } } }))
const authentication = new AuthenticationService(app)
authentication.register('jwt', new JWTStrategy())
app.use('authentication', authentication)

app.use('messages', new MemoryService({ multi: true }), { events: ['typing'] })
const messages = app.service('messages')
messages.hooks({
  around: { all: [hooks.resolveExternal(resolve({ secret: async () => undefined }))] },
  after: { create: [(context) => void (context.data.local && (context[SYNC] = false))] }
})

const reports = []
for (const event of legacy ? [] : ['connect', 'disconnect', 'drop'])
  app.sync.on(event, (detail) => reports.push(detail?.reason ?? event))

app.use('control', {
  find: async () => ({ reports, connected: app.sync.connected, queued: app.sync.queued }),
  get: async (id) => ({ accessToken: await authentication.createAccessToken({}, { subject: String(id) }) }),
  create: async (data) => ({ emitted: messages.emit('typing', data) })
})

app.on('login', ({ user }, { connection }) => app.channel('all', `user/${user.id}`).join(connection))
messages.publish(({ to }, { params }) =>
  app.channel(to ? `user/${to === 'me' ? params.user.id : to}` : 'all')
)

await app.sync.ready
const server = await app.listen(0, '127.0.0.1')
const announce = () => console.log(`Listening on http://127.0.0.1:${server.address().port}`)
if (server.listening) announce()
else server.once('listening', announce)

// Without process.exit, so that a connection which teardown leaves open would keep the process alive.
if (!legacy) {
  process.once('SIGTERM', () => {
    app.io.disconnectSockets(true)
    void app.teardown()
  })
}
