// Users in SQLite have posts in MongoDB, which have comments in memory, which have authors in SQLite again.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { authenticate, AuthenticationService, JWTStrategy } from '@feathersjs/authentication'
import { hooks as local } from '@feathersjs/authentication-local'
import { feathers } from '@feathersjs/feathers'
import { bodyParser, errorHandler, koa, rest } from '@feathersjs/koa'
import { hooks, resolve, virtual } from '@feathersjs/schema'
import socketio from '@feathersjs/socketio'
import { KnexService, transaction } from '@rachis/knex'
import { MemoryService } from '@rachis/memory'
import { MongoDBService } from '@rachis/mongodb'
import { serverUrl } from '@rachis/servers'
import knex from 'knex'
import { MongoClient } from 'mongodb'
import { describe, expect, it, onTestFinished } from 'vitest'
import { request, socketClient } from '../../../tools/test/programs.js'
import { loader, paramsForServer, paramsFromClient, populate, shallowPopulate } from '../src/index.js'

const author = { service: 'users', nameAs: 'author', keyHere: 'by', keyThere: 'id', asArray: false }
const notes = { service: 'notes', nameAs: 'notes', keyHere: 'id', keyThere: 'comment', asCaller: true }

const HIDERS = {
  resolveExternal: () => ({
    around: { all: [hooks.resolveExternal(resolve({ password: async () => undefined }))] }
  }),
  protect: () => ({ after: { all: [local.protect('password')] } })
}

const onlyOwn = (field) => (context) => {
  const { provider, user, query } = context.params
  if (provider && user) context.params.query = { ...query, [field]: user.id }
}

async function blog(hider, outerResolvers) {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  await db.schema.createTable('users', (table) => [
    table.increments(),
    table.text('name'),
    table.text('password'),
    table.integer('by')
  ])
  const mongo = await MongoClient.connect(serverUrl('mongodb'))
  const Model = mongo.db(`rachis_${randomUUID().slice(0, 8)}`).collection('posts')

  const app = koa(feathers())
  app.use(errorHandler()).use(bodyParser()).configure(rest()).configure(socketio())
  app.set('authentication', { secret: 'test', entity: 'user', service: 'users', authStrategies: ['jwt'] })
  app.use('users', new KnexService({ Model: db, name: 'users', multi: true }))
  app.use('posts', new MongoDBService({ Model, multi: true, paginate: { default: 1 } }))
  app.use('comments', new MemoryService({ multi: true }))
  app.use('notes', new MemoryService({ multi: true }))
  const authentication = new AuthenticationService(app)
  authentication.register('jwt', new JWTStrategy())
  app.use('authentication', authentication)

  await app.service('users').create(['Ada', 'Bo'].map((name) => ({ name, password: 'hunter2' })))
  const posts = await app.service('posts').create([1, 1, 2].map((by, n) => ({ by, n })))
  await app
    .service('comments')
    .create(posts.flatMap(({ _id }) => [1, 2].map((by) => ({ by, post: String(_id) }))))
  await app
    .service('notes')
    .create([1, 2].map((owner) => ({ owner, comment: 0, text: `private to ${owner}` })))

  const finds = []
  const graphs = {
    users: {
      populates: { posts: { service: 'posts', nameAs: 'posts', keyHere: 'id', keyThere: 'by' } },
      namedQueries: {
        all: { posts: { comments: { author: {} } } },
        noted: { posts: { comments: { notes: {} } } }
      }
    },
    posts: {
      populates: { comments: { service: 'comments', nameAs: 'comments', keyHere: '_id', keyThere: 'post' } }
    },
    comments: { populates: { author, notes } },
    notes: { populates: {} }
  }
  app.service('users').hooks(HIDERS[hider]())
  for (const [path, graph] of Object.entries(graphs)) {
    if (outerResolvers && path !== 'users')
      app.service(path).hooks({ around: { all: [hooks.resolveExternal(resolve({}))] } })
    app.service(path).hooks({
      around: { all: [authenticate('jwt'), paramsFromClient('$populateParams'), populate(graph)] },
      before: { find: [() => void finds.push(path)] }
    })
  }
  app.service('users').hooks({ before: { all: [onlyOwn('id')] } })
  app.service('notes').hooks({ before: { all: [onlyOwn('owner')] } })
  app.on('login', (_result, { connection }) => connection && app.channel('users').join(connection))
  app.publish(() => app.channel('users'))

  const server = await app.listen(0, '127.0.0.1')
  if (!server.listening) await once(server, 'listening')
  onTestFinished(async () => {
    await app.teardown()
    await Promise.all([
      db.destroy(),
      mongo
        .db(Model.dbName)
        .dropDatabase()
        .then(() => mongo.close())
    ])
  })
  const origin = `http://127.0.0.1:${server.address().port}`
  const token = (id) => authentication.createAccessToken({}, { subject: String(id) })
  const connect = async (id) => {
    const client = socketClient(origin)
    client.hooks({ before: { all: [paramsForServer('$populateParams')] } })
    await client.service('authentication').create({ strategy: 'jwt', accessToken: await token(id) })
    return client
  }
  return { app, db, origin, finds, token, connect }
}

describe.runIf(serverUrl('mongodb')).each([
  ['resolveExternal', false],
  ['resolveExternal', true],
  ['protect', false],
  ['protect', true]
])('a graph across engines, hidden by %s (resolvers on every service: %s)', (hider, outerResolvers) => {
  const authors = (user) => user.posts.map((post) => post.comments.map((comment) => comment.author.name))
  const EXPECTED = [
    ['Ada', 'Bo'],
    ['Ada', 'Bo']
  ]

  it('takes one call for each relation, and shows no password in a reply or an event', async () => {
    const { origin, finds, token, connect } = await blog(hider, outerResolvers)
    const { body } = await request(
      origin,
      'GET',
      '/users?_$client[_$populateParams][name]=all',
      undefined,
      await token(1)
    )
    expect(body.map(authors)).toEqual([EXPECTED])
    expect(finds.splice(0)).toEqual(['users', 'posts', 'comments', 'users'])

    const [ada, bo] = [await connect(1), await connect(2)]
    const heard = once(bo.service('users'), 'patched')
    const reply = await ada.service('users').patch(1, { name: 'Ada' }, { $populateParams: { name: 'all' } })
    const [event] = await heard
    expect([authors(reply), authors(event)]).toEqual([EXPECTED, EXPECTED])
    expect(finds).toEqual(['posts', 'comments', 'users'])
    expect(JSON.stringify([body, reply, event])).not.toMatch(/password|hunter2/)
    expect(
      await ada.service('users').get(1, { $populateParams: { query: { posts: {} } } })
    ).not.toHaveProperty('posts')
  })

  it('keeps what was loaded as the caller out of events, at any depth', async () => {
    const { connect } = await blog(hider, outerResolvers)
    const [ada, bo] = [await connect(1), await connect(2)]
    const heard = once(bo.service('users'), 'patched')
    const reply = await ada.service('users').patch(1, { name: 'Ada' }, { $populateParams: { name: 'noted' } })
    const [event] = await heard
    expect(reply.posts[0].comments[0].notes.map(({ text }) => text)).toEqual(['private to 1'])
    expect(event.posts[0].comments).toHaveLength(2)
    expect(JSON.stringify(event)).not.toMatch(/private|hunter2/)
  })

  it('does both for each record of a multi write, and hides what a resolver loads', async () => {
    const { app, connect } = await blog(hider, outerResolvers)
    const writer = virtual((comment, context) => loader(context).service('users').load(comment.by))
    app.service('comments').hooks({
      around: { patch: [hooks.resolveResult(resolve({ writer })), shallowPopulate({ include: notes })] }
    })
    const [ada, bo] = [await connect(1), await connect(2)]
    const events = []
    bo.service('comments').on('patched', (comment) => events.push(comment))
    const reply = await ada.service('comments').patch(null, { seen: true }, { query: { id: { $lt: 2 } } })
    await expect
      .poll(() => events.map((comment) => comment.writer.name), { timeout: 60_000 })
      .toEqual(['Ada', 'Bo'])
    expect(reply.map((comment) => comment.notes.length)).toEqual([1, 0])
    expect(JSON.stringify(reply)).not.toContain('hunter2')
    expect(JSON.stringify(events)).not.toMatch(/private|hunter2/)
  })
})

it.runIf(serverUrl('mongodb'))("joins the caller's transaction", async () => {
  const { app } = await blog('protect')
  app.service('users').hooks({
    before: { create: [transaction.start()] },
    after: { create: [shallowPopulate({ include: author }), transaction.end()] },
    error: { create: [transaction.rollback()] }
  })
  // Outside the transaction, SQLite's one connection would never come free.
  expect((await app.service('users').create({ id: 3, by: 3, name: 'Cy' })).author.name).toBe('Cy')
})
