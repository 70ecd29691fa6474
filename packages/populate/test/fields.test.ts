// Which fields are read, joined and shown.
import { randomUUID } from 'node:crypto'
import { hooks as local } from '@feathersjs/authentication-local'
import { hooks, resolve } from '@feathersjs/schema'
import { KnexService, transaction } from '@rachis/knex'
import { serverUrl } from '@rachis/servers'
import knex from 'knex'
import { describe, expect, it, onTestFinished } from 'vitest'
import { populate, shallowPopulate } from '../src/index.js'
import { appWith, ids } from './setup.js'

const author = { service: 'users', nameAs: 'author', keyHere: 'by', keyThere: 'id', asArray: false }
const ADA = { id: 1, name: 'Ada', mail: 'ada@example.com', home: { city: 'London', street: 'Strand' } }
const blog = (options) => appWith({ posts: [{ id: 1, by: 1, votes: [{ by: 1 }] }], users: [ADA] }, options)

describe('a relation that is loaded after the reply was prepared', () => {
  const include = [
    author,
    { ...author, nameAs: 'editor' },
    { ...author, keyHere: 'votes.by', nameAs: 'votes.user' }
  ]
  const external = (properties) => hooks.resolveExternal(resolve(properties))
  const hide = external({
    author: async () => undefined,
    votes: async (votes) => votes?.map(({ by }) => ({ by }))
  })
  const call = (service, method, ...args) => service[method](...args, service[method].createContext())
  const SHOWN = { id: 1, by: 1, votes: [{ by: 1 }], editor: ADA }

  it.each([
    ['resolveExternal', (app, hook) => app.service('posts').hooks({ around: { all: [hook, hide] } })],
    [
      "resolveExternal, under the app's hook",
      (app, hook) => {
        app.service('posts').hooks({ around: { all: [hide] } })
        app.hooks({ after: { all: [(context) => (context.path === 'posts' ? hook(context) : context)] } })
      }
    ],
    [
      'protect',
      (app, hook) =>
        app.service('posts').hooks({ after: { all: [local.protect('author', 'votes.0.user'), hook] } })
    ]
  ])('stays hidden by %s, and the others are sent', async (_, register) => {
    const app = blog({ posts: { paginate: { default: 5 } } })
    register(app, shallowPopulate({ include }))
    const posts = app.service('posts')
    expect((await call(posts, 'get', 1, { provider: 'rest' })).dispatch).toEqual(SHOWN)
    expect((await call(posts, 'find', { provider: 'rest' })).dispatch.data).toEqual([SHOWN])
    const { result, dispatch } = await call(posts, 'patch', null, {}, {})
    expect([result[0].author, dispatch]).toEqual([ADA, [SHOWN]])
  })

  it('is shown as the resolver decides for each caller, also under $select', async () => {
    const posts = blog().service('posts')
    const onlyName = external({
      author: async (user, post, { params }) =>
        params.user?.id === post.by ? user : user && { name: user.name }
    })
    posts.hooks({
      around: { all: [shallowPopulate({ include: author }), onlyName, hooks.resolveResult(resolve({}))] }
    })
    const seenBy = async (id) =>
      (await call(posts, 'get', 1, { user: { id }, query: { $select: ['by'] } })).dispatch.author
    expect([await seenBy(1), await seenBy(2)]).toEqual([ADA, { name: 'Ada' }])
  })
})

describe("a graph's $select beside the relation's own", () => {
  function asking(own, namedQueries) {
    const app = blog()
    const populates = { author: { ...author, params: { query: { $select: own } } } }
    app.after('posts', populate({ populates, namedQueries, allowUnnamedQueryForExternal: true }))
    app.after(
      'users',
      populate({ populates: { self: { ...populates.author, nameAs: 'self', keyHere: 'id' } } })
    )
    return async ($populateParams, provider) =>
      (await app.service('posts').get(1, { provider, $populateParams })).author
  }

  it.each([
    [['name', 'home'], ['name', 'mail'], { name: 'Ada' }],
    [['name'], ['mail'], {}],
    [['name'], 'mail', {}],
    [['name'], { 0: 'name', 1: 'mail' }, { name: 'Ada' }],
    [['name'], null, {}],
    [['name'], ['*'], { name: 'Ada' }],
    [{ name: 1 }, { name: 'true', mail: 1 }, { name: 'Ada' }],
    [['name', 'home'], { home: 0 }, { name: 'Ada' }],
    [['home.city'], ['home'], { home: { city: 'London' } }],
    [['home'], ['home.city'], { home: { city: 'London' } }],
    [{ mail: 0 }, ['name', 'mail'], { name: 'Ada' }],
    [{ 'home.street': 0 }, ['home'], {}],
    [{ mail: 0 }, { home: '0' }, { name: 'Ada' }]
  ])("narrows %j by a client's %j, at every level", async (own, $select, fields) => {
    const ask = asking(own)
    expect(await ask({ query: { author: { $select } } }, 'rest')).toEqual({ id: 1, ...fields })
    expect((await ask({ query: { author: { self: { $select } } } }, 'rest')).self).toEqual({
      id: 1,
      ...fields
    })
  })

  it("replaces it in the server's own graph", async () => {
    const query = { author: { $select: ['mail'] } }
    const ask = asking(['name'], { mails: query })
    for (const user of [await ask({ query }), await ask({ name: 'mails' }, 'rest')])
      expect(user).toEqual({ id: 1, mail: ADA.mail })
  })
})

it.each([[['name']], ['name']])(
  'joins by the id on a service that gives only what $select %j names',
  async ($select) => {
    const find = async ({ query }) => [
      Object.fromEntries([query.$select].flat().map((name) => [name, ADA[name]]))
    ]
    const app = blog()
    app.after(
      'posts',
      shallowPopulate({ include: { ...author, service: { id: 'id', find }, params: { query: { $select } } } })
    )
    expect((await app.service('posts').get(1)).author).toEqual({ id: 1, name: 'Ada' })
  }
)

it.runIf(serverUrl('postgres'))('joins on an array column of PostgreSQL, without a whitelist', async () => {
  const db = knex({ client: 'pg', connection: serverUrl('postgres') })
  const name = `rachis_${randomUUID().slice(0, 8)}`
  onTestFinished(() => db.schema.dropTable(name).then(() => db.destroy()))
  await db.raw('create table ?? (id serial primary key, members int[], tags text[], open boolean)', [name])
  const app = appWith({ users: [{ id: 1, tag: ['a"b', 'c'] }, { id: 2, tag: 'c' }, { id: 'none' }] })
  const groups = app.use('groups', new KnexService({ Model: db, name, multi: true })).service('groups')
  await groups.create([
    { members: [1, 2], tags: ['a"b'], open: true },
    { members: [2], tags: ['c', 'd'], open: false },
    { members: null, tags: [], open: true }
  ])
  const of = { service: 'groups', nameAs: 'groups', keyHere: 'id', keyThere: 'members' }
  const include = [
    of,
    { ...of, nameAs: 'tagged', keyHere: 'tag', keyThere: 'tags' },
    { ...of, nameAs: 'open', params: { query: { $and: [{ open: true }] } } }
  ]
  const users = app.after('users', shallowPopulate({ include }))
  const found = await transaction.run(db, () => users.find())
  expect(found.map((user) => [user.groups, user.tagged, user.open].map(ids))).toEqual([
    [[1], [1, 2], [1]],
    [[1, 2], [2], [1]],
    [[], [], []]
  ])
  await expect(groups.find({ query: { members: { $overlap: [1] } } })).rejects.toThrow('$overlap')
})
