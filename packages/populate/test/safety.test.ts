// What must not leak, be lost or be mixed up when hooks are combined.
import { KnexService, transaction } from '@rachis/knex'
import knex from 'knex'
import { describe, expect, it, onTestFinished } from 'vitest'
import plugin, {
  createReferenceFetcher,
  loader,
  paramsForServer,
  paramsFromClient,
  populate,
  populateUtil,
  shallowPopulate
} from '../src/index.js'
import { appWith, ids, range } from './setup.js'

const author = { service: 'users', nameAs: 'author', keyHere: 'by', keyThere: 'id', asArray: false }
const USERS = range(4, (id) => ({ team: id % 2, name: 'dcba'[id] }))
const blog = (options) => appWith({ posts: [{ id: 1, by: 1, tags: [2, 1, 2] }], users: USERS }, options)

describe('what was loaded as the caller', () => {
  const mine = { ...author, asCaller: true }
  const $populateParams = { query: { author: {} } }

  it.each([
    [
      'populateUtil',
      ({ app, params, result }) =>
        populateUtil(result, { app, params: { ...params, $populateParams }, populates: { author: mine } })
    ],
    ['a second read', ({ service, params, result }) => service.get(result.id, params)]
  ])('stays out of the event when it comes by %s', async (_, replace) => {
    const [posts, events] = [blog().service('posts'), []]
    posts.hooks({
      after: {
        get: [shallowPopulate({ include: mine })],
        create: [async (context) => void (context.result = { ...(await replace(context)) })]
      }
    })
    posts.on('created', (data, { result }) => events.push(data, result))
    expect((await posts.create({ id: 2, by: 1 }, { provider: 'rest' })).author).toEqual(USERS[1])
    expect(events).toEqual([
      { id: 2, by: 1 },
      { id: 2, by: 1 }
    ])
  })
})

it('leaves a stored relation alone in a patch that lacks its key', async () => {
  const posts = blog()
    .service('posts')
    .hooks({ before: { patch: [shallowPopulate({ include: author })] } })
  await posts.patch(1, { by: 2 })
  expect((await posts.patch(1, { title: 'x' })).author).toEqual(USERS[2])
  expect((await posts.patch(1, { by: null })).author).toBeNull()
})

it("hands later hooks the accepted graph, and never a client's refused one", async () => {
  const [app, seen] = [blog(), []]
  app.after(
    'posts',
    populate({ populates: { author }, namedQueries: { full: { author: {} } }, defaultQueryName: 'full' })
  )
  app.after('posts', ({ params }) => void seen.push(params.$populateParams.query))
  for (const $populateParams of [
    { name: 'none', query: { boss: {} } },
    { name: '', query: { boss: {} } }
  ])
    await app.service('posts').get(1, { provider: 'rest', $populateParams: Object.freeze($populateParams) })
  expect(seen).toEqual([undefined, { author: {} }])
})

it.each(['$and', '$or'])('keeps an earlier %s when a later step has its own', async (operator) => {
  const app = blog().configure(plugin())
  app.graphPopulate.hooks({ before: { all: [() => ({ query: { [operator]: [{ team: 1 }] } })] } })
  const params = [{ query: { [operator]: [{ id: { $gt: 0 } }] } }, () => ({ query: undefined })]
  app.after(
    'posts',
    populate({ populates: { tagged: { ...author, keyHere: 'tags', asArray: true, params } } })
  )
  expect(
    ids((await app.service('posts').get(1, { $populateParams: { query: { tagged: {} } } })).author)
  ).toEqual([1])
})

it('takes a key that the related field cannot hold for a miss of that parent alone', async () => {
  const app = appWith(
    { posts: ['1', 'abc', ''].map((by, id) => ({ id, by })), users: USERS },
    { users: { fields: { id: 'integer' } } }
  )
  app.after('posts', shallowPopulate({ include: author }))
  expect((await app.service('posts').find()).map((post) => post.author)).toEqual([USERS[1], null, null])
})

it('repeats a record that a list of ids repeats, reads an index in brackets, and limits links', async () => {
  const app = blog()
  const through = {
    service: 'users',
    keyHere: 'team',
    keyThere: 'id',
    params: { query: { $sort: { id: -1 }, $limit: 1 } }
  }
  const include = [
    { ...author, nameAs: 'all', keyHere: 'tags', asArray: true },
    { ...author, nameAs: 'second', keyHere: 'tags[1]' },
    { ...author, nameAs: 'last', asArray: true, through }
  ]
  const { all, second, last } = await app.after('posts', shallowPopulate({ include })).get(1)
  expect([ids(all), second.id, ids(last)]).toEqual([[2, 1, 2], 1, [3]])
})

it("keeps a loader's queries apart that differ only in a pattern or in the order of a sort", async () => {
  const users = loader({ app: blog({ users: { whitelist: ['$regex'] } }), params: {} }).service('users')
  const queries = [
    { $sort: { team: 1, name: 1 } },
    { $sort: { name: 1, team: 1 } },
    { name: /a/ },
    { name: /b/ }
  ]
  const lists = await Promise.all(queries.map((query) => users.loadMany([1, 2, 3], { query })))
  expect(lists.map(ids)).toEqual([[2, 3, 1], [3, 2, 1], [3], [2]])
})

it("does not hand a transaction to another package's service on another database", async () => {
  const [here, there] = [0, 1].map(() =>
    knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  )
  onTestFinished(() => Promise.all([here.destroy(), there.destroy()]))
  await here.schema.createTable('posts', (table) => [table.increments(), table.integer('by')])
  const foreign = (Model) => ({
    options: { Model },
    find: async (params) => [{ id: 1, joined: 'transaction' in params }]
  })
  const include = [here, there].map((db, n) => ({ ...author, nameAs: `on${n}`, service: foreign(db) }))
  const posts = appWith({})
    .use('posts', new KnexService({ Model: here, name: 'posts' }))
    .service('posts')
  posts.hooks({ around: { create: [transaction.around(), shallowPopulate({ include })] } })
  expect(await posts.create({ by: 1 })).toMatchObject({ on0: { joined: true }, on1: { joined: false } })
})

it('sends a graph as text, which no query string can flatten', async () => {
  const $populateParams = { query: { posts: { comments: {} } } }
  const sent = await paramsForServer('$populateParams')({ params: { $populateParams } })
  expect(sent.params.query._$client._$populateParams.query).toBeTypeOf('string')
  const received = await paramsFromClient('$populateParams')({ params: { query: sent.params.query } })
  expect(received.params).toEqual({ query: {}, $populateParams })
})

it('reads pages in populateUtil and in the fetcher, which lists every entity', async () => {
  const params = { $populateParams: { query: { author: {} } } }
  const page = await populateUtil(
    { total: 1, data: [{ by: 1 }] },
    { app: blog(), params, populates: { author } }
  )
  expect(page).toEqual({ total: 1, data: [{ by: 1, author: USERS[1] }] })
  const refs = [{ entity: 'users', fetch: () => [] }]
  expect(
    await createReferenceFetcher()({ entity: 'posts', fetch: () => ({ total: 0, data: [] }), refs })
  ).toEqual({ posts: {}, users: {} })
})

it.each([
  [{ include: author, maxDepth: 'x' }, 'maxDepth'],
  [{ include: { ...author, keyHere: ['a', 'b'] } }, 'one field'],
  [{ include: { ...author, service: {} } }, '`find` method']
])('refuses the options %j at once', (options, message) => {
  expect(() => shallowPopulate(options)).toThrow(message)
})
