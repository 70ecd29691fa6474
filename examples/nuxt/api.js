// The Feathers server. Each user has their own todos, and all share the tags.
import { randomUUID } from 'node:crypto'
import { authenticate, AuthenticationService, JWTStrategy } from '@feathersjs/authentication'
import { hooks, LocalStrategy } from '@feathersjs/authentication-local'
import { feathers } from '@feathersjs/feathers'
import { bodyParser, errorHandler, koa, parseAuthentication, rest } from '@feathersjs/koa'
import socketio from '@feathersjs/socketio'
import { MemoryService } from 'rachis/memory'

const app = koa(feathers()).use(errorHandler()).use(parseAuthentication()).use(bodyParser())
app.configure(rest()).configure(socketio())

const options = {
  startId: 1,
  multi: ['create'],
  emptyAsNull: false,
  paginate: { default: 20, max: 100 },
  fields: { id: 'integer' }
}
app.use('users', new MemoryService(options), { methods: ['get'] })
app.use('tags', new MemoryService(options))
app.use('todos', new MemoryService(options))

app.set('authentication', {
  secret: randomUUID(),
  entity: 'user',
  service: 'users',
  authStrategies: ['jwt', 'local'],
  jwtOptions: { expiresIn: '1d' },
  local: { usernameField: 'name', passwordField: 'password' }
})
const authentication = new AuthenticationService(app)
authentication.register('jwt', new JWTStrategy())
authentication.register('local', new LocalStrategy())
app.use('authentication', authentication)

function onlyOwn({ params, data }) {
  if (!params.user) return
  params.query = { ...params.query, userId: params.user.id }
  for (const todo of [data ?? []].flat()) todo.userId = params.user.id
}

for (const path of ['users', 'tags', 'todos']) app.service(path).hooks({ around: [authenticate('jwt')] })
app.service('users').hooks({
  before: { create: [hooks.hashPassword('password')] },
  after: { all: [hooks.protect('password')] }
})
app.service('todos').hooks({ before: { all: [onlyOwn] } })

app.on(
  'login',
  ({ user }, { connection }) => connection && app.channel('users', `users/${user.id}`).join(connection)
)
app.service('tags').publish(() => app.channel('users'))
app.service('todos').publish(({ userId }) => app.channel(`users/${userId}`))

const server = await app.listen(Number(process.env.PORT ?? 3031), '127.0.0.1')
for (const name of ['ada', 'bob']) await app.service('users').create({ name, password: 'secret' })
await app.service('tags').create([{ name: 'home' }, { name: 'work' }, { name: 'urgent' }])
await app.service('todos').create([
  { userId: 1, title: 'Water the plants', notes: '', tagIds: [1] },
  { userId: 1, title: 'Write the report', notes: '', tagIds: [3, 2] },
  { userId: 2, title: 'Mend the bicycle', notes: '', tagIds: [1] }
])
console.log(`Listening on http://127.0.0.1:${server.address().port}`)
