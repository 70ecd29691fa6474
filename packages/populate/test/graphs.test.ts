import { hooks, resolve, virtual } from '@feathersjs/schema'
import { describe, expect, it } from 'vitest'
import plugin, { loader, populate, populateUtil } from '../src/index.js'
import { appWith, ids, range } from './setup.js'

const posts = { service: 'posts', nameAs: 'posts', keyHere: 'id', keyThere: 'by' }
const comments = { service: 'comments', nameAs: 'comments', keyHere: 'id', keyThere: 'post' }
const author = { service: 'users', nameAs: 'author', keyHere: 'by', keyThere: 'id', asArray: false }
const TABLES = {
  users: range(2),
  posts: range(4, (id) => ({ by: id % 2, draft: id === 0 })),
  comments: range(8, (id) => ({ post: id % 4 }))
}

function blog(options = {}) {
  const app = appWith(TABLES, { posts: { graphPopulate: { whitelist: ['draft'] } } })
  const namedQueries = { flat: { posts: {} }, deep: { posts: { comments: {} } } }
  app.after('users', populate({ populates: { posts }, namedQueries, ...options }))
  app.service('posts').hooks({ around: { all: [populate({ populates: { comments, author } })] } })
  return Object.assign(app, {
    user: ($populateParams, more) => app.service('users').get(0, { $populateParams, ...more })
  })
}

describe('populate', () => {
  it('loads nothing unless asked, or the default', async () => {
    expect(await blog().user()).toEqual({ id: 0 })
    expect(await blog().user({ name: 'constructor' })).toEqual({ id: 0 })
    expect(ids((await blog({ defaultQueryName: 'flat' }).user()).posts)).toEqual([0, 2])
  })

  it('makes one find for each relation at each level', async () => {
    const app = blog()
    const users = await app.service('users').find({ $populateParams: { name: 'deep' } })
    expect(users.map((user) => user.posts.map((post) => ids(post.comments)))).toEqual([
      [
        [0, 4],
        [2, 6]
      ],
      [
        [1, 5],
        [3, 7]
      ]
    ])
    expect(app.calls.map(({ path }) => path)).toEqual(['users', 'posts', 'comments'])
  })

  it('takes filters and whitelisted keys as the query of a node, and ignores unknown relations', async () => {
    const query = {
      posts: { draft: false, by: 1, $select: ['id'], comments: { $sort: { id: -1 }, $limit: 1 } },
      nothing: {}
    }
    expect(await blog().user({ query })).toEqual({
      id: 0,
      posts: [{ id: 2, comments: [{ id: 6, post: 2 }] }]
    })
  })

  it('gives a client named queries only, unless the hook or the app allows more', async () => {
    const ask = (app) => app.user({ query: { posts: { comments: {} } } }, { provider: 'rest' })
    expect(await ask(blog())).toEqual({ id: 0 })
    expect((await blog().user({ name: 'deep' }, { provider: 'rest' })).posts[0].comments).toHaveLength(2)
    expect((await ask(blog({ allowUnnamedQueryForExternal: true }))).posts[0].comments).toHaveLength(2)
    expect((await ask(blog().configure(plugin({ allowUnnamedQueryForExternal: true })))).posts).toHaveLength(
      2
    )
    const refusing = blog({ allowUnnamedQueryForExternal: false }).configure(
      plugin({ allowUnnamedQueryForExternal: true })
    )
    expect(await ask(refusing)).toEqual({ id: 0 })
  })

  it('follows a graph that returns to the same records', async () => {
    const user = await blog().user({ query: { posts: { author: { posts: { author: {} } } } } })
    expect(user.posts[0].author.posts[1].author).toEqual({ id: 0 })
  })

  it("runs the plugin's steps around the relation's own", async () => {
    const step = (name) => (params) => ({ steps: [...(params.steps ?? []), name] })
    const app = blog({ populates: { posts: { ...posts, params: step('relation') } } }).configure(plugin())
    app.graphPopulate.hooks({
      before: { all: [step('app')], find: [step('never')] },
      after: [step('app after')]
    })
    app
      .service('posts')
      .graphPopulate.hooks({ before: { get: step('service') }, after: { all: [step('service after')] } })
    await app.user({ name: 'flat' })
    expect(app.calls[0].steps).toEqual(['app', 'service', 'relation', 'service after', 'app after'])
  })

  it('populates records that are at hand', async () => {
    const params = { $populateParams: { query: { posts: { comments: {} } } } }
    const user = await populateUtil({ id: 1 }, { app: blog(), params, populates: { posts } })
    expect(user.posts.map((post) => ids(post.comments))).toEqual([
      [1, 5],
      [3, 7]
    ])
  })
})

describe('loader', () => {
  function resolving() {
    const app = appWith(TABLES)
    const resolver = resolve({
      author: virtual((post, context) => loader(context).service('users').load(post.by)),
      again: virtual(async (post, context) => {
        await loader(context).service('users').load(post.by)
        return loader(context).service('users').load(post.by)
      }),
      comments: virtual((post, context) =>
        loader(context)
          .service('comments')
          .loadMany(post.id, { keyThere: 'post', query: { $sort: { id: -1 }, $limit: 1 } })
      )
    })
    app.service('posts').hooks({ around: { all: [hooks.resolveResult(resolver)] } })
    return app
  }

  it("batches and caches the loads of a call's resolvers", async () => {
    const app = resolving()
    const found = await app.service('posts').find()
    expect(found.map((post) => [post.author.id, post.again.id, ids(post.comments)])).toEqual([
      [0, 0, [4]],
      [1, 1, [5]],
      [0, 0, [6]],
      [1, 1, [7]]
    ])
    expect(app.calls.map(({ path }) => path).sort()).toEqual(['comments', 'posts', 'users'])
  })

  it('keeps nothing between calls, also of one params object', async () => {
    const [app, params] = [resolving(), {}]
    await app.service('posts').get(1, params)
    await app.service('users').patch(1, { name: 'new' })
    expect((await app.service('posts').get(1, params)).author.name).toBe('new')
    expect(await app.service('posts').create({})).toMatchObject({ author: null, comments: [] })
  })
})
