import { setTimeout as sleep } from 'node:timers/promises'
import { ObjectId } from 'mongodb'
import { describe, expect, it } from 'vitest'
import { shallowPopulate } from '../src/index.js'
import { appWith, ids, pastCap, range } from './setup.js'

const USERS = [
  { id: 0, name: 'Zed', team: 'a' },
  { id: 1, name: 'Ada', team: 'a' },
  { id: 2, name: 'Bo', team: 'b' },
  { id: 3, name: 'Cy', team: 'a' }
]
const author = { service: 'users', nameAs: 'author', keyHere: 'by', keyThere: 'id', asArray: false }
const readers = { service: 'users', nameAs: 'readers', keyHere: 'readBy', keyThere: 'id' }
const members = { service: 'users', nameAs: 'members', keyHere: 'team', keyThere: 'team' }

async function populated(posts, include, tables = { users: USERS }, options = {}) {
  const app = appWith({ posts: posts.map((post, id) => ({ id, ...post })), ...tables }, options)
  app.after('posts', shallowPopulate({ include }))
  return { app, posts: await app.service('posts').find(), calls: app.calls.slice(1) }
}

describe('keys', () => {
  it('takes 0 as a key and null as none, and gives null or [] for a miss', async () => {
    const { posts, calls } = await populated(
      [{ by: 0 }, { by: null }, {}, { by: 9 }, { by: 0 }],
      [author, readers]
    )
    expect(posts.map((post) => post.author)).toEqual([USERS[0], null, null, null, USERS[0]])
    expect(posts.map((post) => post.readers)).toEqual([[], [], [], [], []])
    expect(calls.map(({ query }) => query)).toEqual([{ id: { $in: [0, 9] } }])
  })

  it('keeps 1 and "1" apart', async () => {
    const codes = [
      { id: 1, code: 1 },
      { id: 2, code: '1' }
    ]
    const { posts } = await populated(
      [{ by: '1' }, { by: 1 }],
      { ...author, keyThere: 'code' },
      { users: codes }
    )
    expect(posts.map((post) => post.author.id)).toEqual([2, 1])
    const { posts: others } = await populated(
      [{ by: '1' }, { by: 1 }],
      { ...author, keyThere: 'code' },
      { users: [codes[0]] }
    )
    expect(others.map((post) => post.author)).toEqual([null, codes[0]])
  })

  it('joins a key that the related service has converted', async () => {
    const { posts } = await populated([{ by: '1' }, { by: 1 }, { by: '2' }], author, undefined, {
      users: { fields: { id: 'integer' } }
    })
    expect(posts.map((post) => post.author?.name)).toEqual(['Ada', 'Ada', 'Bo'])
  })

  it('matches an ObjectId with its hex string, and sends each as it is', async () => {
    const [a, b] = [new ObjectId(), new ObjectId()]
    let sent
    const users = { find: async ({ query }) => ((sent = query.id.$in), [{ id: a }, { id: String(b) }]) }
    const context = { method: 'find', type: 'after', params: {}, result: [{ by: String(a) }, { by: b }] }
    await shallowPopulate({ include: { ...author, service: users } })(context)
    expect(context.result.map((post) => String(post.author.id))).toEqual([String(a), String(b)])
    expect(sent).toEqual([String(a), b])
  })

  it("follows the order of the parent's ids, unless sorted", async () => {
    const sorted = { ...readers, nameAs: 'sorted', params: { query: { $sort: { name: 1 } } } }
    const { posts } = await populated([{ readBy: [3, 0, 9, 1] }], [readers, sorted])
    expect([ids(posts[0].readers), ids(posts[0].sorted)]).toEqual([
      [3, 0, 1],
      [1, 3, 0]
    ])
  })

  it('takes lists and paths on both sides, through embedded arrays', async () => {
    const groups = [
      { id: 1, seats: [{ user: 1 }, { user: 2 }] },
      { id: 2, seats: [{ user: 3 }] }
    ]
    const include = { service: 'groups', nameAs: 'groups', keyHere: 'votes.by', keyThere: 'seats.user' }
    const { posts } = await populated(
      [{ votes: [{ by: [3] }, { by: 1 }, { by: 2 }] }, { votes: [{ by: 2 }] }],
      include,
      { groups }
    )
    expect(posts.map((post) => ids(post.groups))).toEqual([[2, 1], [1]])
  })

  it('gives each member of an embedded array its own', async () => {
    const { posts } = await populated([{ votes: [{ by: 2 }, { by: 9 }] }], {
      ...author,
      keyHere: 'votes.by',
      nameAs: 'votes.user'
    })
    expect(posts[0].votes).toEqual([
      { by: 2, user: USERS[2] },
      { by: 9, user: null }
    ])
  })

  it('may put the records in place of their keys', async () => {
    const { posts } = await populated([{ by: 1 }], [{ ...author, nameAs: 'by' }, author])
    expect(posts).toEqual([{ id: 0, by: USERS[1], author: USERS[1] }])
  })

  it('goes through links, and leaves them out', async () => {
    const likes = [
      [0, 3],
      [1, 2],
      [0, 1],
      [0, 9]
    ].map(([post, user], id) => ({ id, post, user }))
    const through = { service: 'likes', keyHere: 'post', keyThere: 'user' }
    const { posts, calls } = await populated(
      [{}, {}, {}],
      { ...readers, keyHere: 'id', through },
      { users: USERS, likes }
    )
    expect(posts.map((post) => post.readers)).toEqual([[USERS[3], USERS[1]], [USERS[2]], []])
    expect(calls.map(({ path }) => path)).toEqual(['likes', 'users'])
  })
})

describe('params', () => {
  it('applies $select, $sort, $skip and $limit to each parent', async () => {
    const query = { $select: ['name'], $sort: { name: -1 }, $skip: 1, $limit: 1 }
    const { posts } = await populated([{ team: 'a' }, { team: 'b' }], { ...members, params: { query } })
    expect(posts.map((post) => post.members)).toEqual([[{ id: 3, name: 'Cy' }], []])
  })

  it('merges objects and functions in order, and changes none of them', async () => {
    const first = Object.freeze({ query: Object.freeze({ name: { $ne: 'Zed' } }) })
    const params = [
      first,
      async (_params, context, { path }) => ({ origin: [context.path, path] }),
      (given) => void (given.query.$sort = { id: -1 })
    ]
    const { posts, calls } = await populated([{ team: 'a' }], Object.freeze({ ...members, params }))
    expect(ids(posts[0].members)).toEqual([3, 1])
    expect(calls[0].origin).toEqual(['posts', 'users'])
  })

  it("keeps the keys when params has a condition on the key's field", async () => {
    const { posts, calls } = await populated([{ readBy: [1, 2] }], {
      ...readers,
      params: { query: { id: { $ne: 1 } } }
    })
    expect(ids(posts[0].readers)).toEqual([2])
    expect(calls[0].query.id.$in).toEqual([1, 2])
  })

  it('makes a request for each item, a few at a time', async () => {
    let [open, most] = [0, 0]
    const slow = {
      async find({ query }) {
        most = Math.max(most, ++open)
        await sleep(1)
        open--
        return [query]
      }
    }
    const params = function () {
      return this.id > 0 && { query: { of: this.id } }
    }
    const { posts } = await populated(range(50), { service: slow, nameAs: 'own', asArray: false, params })
    expect(posts.map(({ own }) => own)).toEqual(range(50).map(({ id }) => (id > 0 ? { of: id } : null)))
    expect(most).toBe(10)
  })

  it('counts a failure as a miss only under catchOnError', async () => {
    const service = { find: () => Promise.reject(new Error('down')) }
    await expect(populated([{ by: 1 }], { ...author, service })).rejects.toThrow('down')
    const { posts } = await populated(
      [{ by: 1, readBy: [1] }],
      [author, readers].map((relation) => ({ ...relation, service, catchOnError: true }))
    )
    expect(posts[0]).toMatchObject({ author: null, readers: [] })
  })

  it.each([
    [[], /at least one/],
    [{ service: 'users' }, /`service` and `nameAs`/],
    [{ ...author, keyThere: undefined }, /both/],
    [{ ...author, requestPerItem: true }, /together/],
    [[author, author], /of its own/],
    [{ ...author, through: { service: 'links' } }, /through/]
  ])('refuses the relation %j at once', (include, message) => {
    expect(() => shallowPopulate({ include })).toThrow(message)
  })
})

describe('the hook', () => {
  it('populates a page, but takes no record with a `data` field for one', async () => {
    const app = appWith(
      { posts: [{ id: 1, by: 1, data: [{ by: 2 }] }], users: USERS },
      { posts: { paginate: { default: 5 } } }
    )
    app.after('posts', shallowPopulate({ include: author }))
    const expected = { id: 1, by: 1, data: [{ by: 2 }], author: USERS[1] }
    expect(await app.service('posts').get(1)).toEqual(expected)
    expect((await app.service('posts').find()).data).toEqual([expected])
  })

  it('populates the data before, and the result around', async () => {
    const app = appWith({ posts: [], users: USERS })
    app.service('posts').hooks({
      before: { create: [shallowPopulate({ include: author })] },
      around: { create: [shallowPopulate({ include: readers })] }
    })
    const [post] = await app.service('posts').create([{ by: 1, readBy: [2] }])
    expect(post).toMatchObject({ author: USERS[1], readers: [USERS[2]] })
    expect(await app.service('posts').get(post.id)).toEqual({
      id: post.id,
      by: 1,
      readBy: [2],
      author: USERS[1]
    })
  })

  it("runs the related service's hooks also when given its instance", async () => {
    const app = appWith({ posts: [{ id: 1, by: 1 }], users: USERS })
    app.after(
      'posts',
      shallowPopulate({ include: { ...author, service: Object.getPrototypeOf(app.service('users')) } })
    )
    expect((await app.service('posts').get(1)).author).toEqual(USERS[1])
    expect(app.calls).toHaveLength(1)
  })
})

describe('cost', () => {
  it('makes one find, however the related service pages', async () => {
    const users = range(500)
    const { posts, calls } = await populated(
      range(500, (by) => ({ by })),
      author,
      { users },
      { users: { paginate: { default: 2, max: 2 } } }
    )
    expect(posts.map((post) => post.author)).toEqual(users)
    expect(calls).toHaveLength(1)
  })

  it('splits very many keys, and still sorts across the parts', async () => {
    const users = range(25_000)
    const { posts, calls } = await populated(
      [{ readBy: ids(users) }],
      { ...readers, params: { query: { $sort: { id: -1 }, $limit: 2 } } },
      { users }
    )
    expect(ids(posts[0].readers)).toEqual([24_999, 24_998])
    expect(calls.map(({ query }) => query.id.$in.length)).toEqual([20_000, 5000])
  })

  it('ends when services populate each other', async () => {
    const app = appWith({
      posts: [
        { id: 1, by: 1 },
        { id: 2, by: 1 }
      ],
      users: USERS
    })
    app.after('posts', shallowPopulate({ include: author }))
    app.after(
      'users',
      shallowPopulate({ include: { service: 'posts', nameAs: 'posts', keyHere: 'id', keyThere: 'by' } })
    )
    expect(JSON.parse(JSON.stringify(await app.service('posts').get(1))).author.posts).toEqual([
      { id: 1, by: 1 },
      { id: 2, by: 1 }
    ])
  })

  it('caps the depth at 8, also under catchOnError', async () => {
    const app = appWith({ users: range(12, (id) => ({ by: id > 0 ? id - 1 : null })) })
    app.after('users', shallowPopulate({ include: author, catchOnError: true }))
    expect(JSON.stringify(await app.service('users').get(8)).match(/"id"/g)).toHaveLength(9)
    await expect(app.service('users').get(9)).rejects.toMatchObject(pastCap('maxDepth'))
  })

  it('caps the records in the reply, where a shared one counts each time', async () => {
    const app = appWith({ posts: range(4, () => ({ team: 'a' })), users: USERS })
    app.after('posts', shallowPopulate({ include: members, maxRecords: 10 }))
    expect(await app.service('posts').find({ query: { $limit: 3 } })).toHaveLength(3)
    await expect(app.service('posts').find()).rejects.toMatchObject(pastCap('maxRecords'))
  })
})
