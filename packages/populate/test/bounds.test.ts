// The caps bound the work, and not only the reply.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { KnexService } from '@rachis/knex'
import knex from 'knex'
import { describe, expect, it, onTestFinished } from 'vitest'
import { loader, populate, shallowPopulate } from '../src/index.js'
import { appWith, ids, pastCap, range } from './setup.js'

const comments = { service: 'comments', nameAs: 'comments', keyHere: 'id', keyThere: 'post' }

/** One post with 3,000 comments in SQLite. `read` notes how many rows each statement gave. */
async function blog(options) {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  onTestFinished(() => db.destroy())
  await db.schema.createTable('comments', (table) => [table.increments(), table.integer('post')])
  await db.batchInsert(
    'comments',
    range(3000, () => ({ post: 0 })),
    500
  )
  await db.raw('create table links as select post, id as comment from comments')
  const app = appWith({ posts: range(1) })
  for (const name of ['comments', 'links'])
    await app
      .use(name, new KnexService({ Model: db, name }))
      .service(name)
      .find({ query: { post: 1 } })
  const read = []
  db.on('query-response', (rows) => read.push(rows.length))
  app.after('posts', shallowPopulate({ include: comments, maxRecords: 100, ...options }))
  return { app, read, post: () => app.service('posts').get(0) }
}

describe('maxRecords', () => {
  const through = { service: 'links', keyHere: 'post', keyThere: 'comment' }

  it.each([
    ['keys', comments],
    ['a request per item', { service: 'comments', nameAs: 'comments', params: { query: { post: 0 } } }],
    [
      'a request with a large limit',
      { service: 'comments', nameAs: 'comments', params: { query: { $limit: 2000 } } }
    ],
    ['links without an id', { ...comments, keyThere: 'id', through }]
  ])('stops reading one record past it, by %s', async (_, include) => {
    const { post, read } = await blog({ include, catchOnError: true })
    await expect(post()).rejects.toMatchObject(pastCap('maxRecords'))
    expect(read).toEqual([101])
  })

  it('allows exactly as many', async () => {
    const { post } = await blog({ maxRecords: 3000 })
    expect((await post()).comments).toHaveLength(3000)
  })

  it("shows the service's hooks no limit, and never passes a cut list for a whole one", async () => {
    const { app, post } = await blog()
    const queries = []
    app.service('comments').hooks({
      before: { find: [({ params }) => void queries.push(params.query)] },
      after: {
        find: [(context) => void (context.result = context.result.filter(({ id }) => id % 100 === 0))]
      }
    })
    await expect(post()).rejects.toMatchObject(pastCap('maxRecords'))
    expect(queries).toEqual([{ post: { $in: [0] } }])
  })

  it('does not limit another service to which a hook hands its params', async () => {
    const { app, post } = await blog({ include: { ...comments, params: { query: { id: 1 } } } })
    let links
    const readLinks = async ({ params }) =>
      void (links = await app.service('links').find({ ...params, query: {} }))
    app.service('comments').hooks({ before: { find: [readLinks] } })
    expect([ids((await post()).comments), links.length]).toEqual([[1], 3000])
  })
})

describe('calls', () => {
  const NAMES = ['a', 'b', 'c', 'd']
  const tree = (depth) => Object.fromEntries(depth > 0 ? NAMES.map((name) => [name, tree(depth - 1)]) : [])

  function people(options) {
    const work = { calls: 0, open: 0, most: 0 }
    const find = async () => {
      work.calls++
      work.most = Math.max(work.most, ++work.open)
      await nextTurn()
      work.open--
      return [{ id: 0 }]
    }
    const app = appWith({}).use('people', { find })
    const populates = Object.fromEntries(
      NAMES.map((nameAs) => [
        nameAs,
        { service: 'people', nameAs, keyHere: 'id', keyThere: 'id', asArray: false }
      ])
    )
    app.after('people', populate({ populates, allowUnnamedQueryForExternal: true, ...options }))
    const ask = (depth, provider) =>
      app.service('people').find({ provider, $populateParams: { query: tree(depth) } })
    return { app, work, ask }
  }

  it("stops a client's graph at 1,000, and starts none afterwards", async () => {
    const { work, ask } = people({ catchOnError: true })
    await expect(ask(8, 'rest')).rejects.toMatchObject(pastCap("'maxCalls' of 1000"))
    const { calls } = work
    await expect.poll(() => work.open, { timeout: 60_000 }).toBe(0)
    expect(work).toEqual({ calls, open: 0, most: 10 })
    expect(calls).toBeLessThanOrEqual(1001)
  })

  it("runs ten at a time over all levels, and allows more for the server's own graph", async () => {
    const { work, ask } = people()
    expect((await ask(5))[0].d.c.b.a.d).toEqual({ id: 0 })
    expect(work).toEqual({ calls: 1365, open: 0, most: 10 })
  })

  it('takes maxCalls, in a loader too', async () => {
    expect(await people({ maxCalls: 20 }).ask(2)).toHaveLength(1)
    await expect(people({ maxCalls: 19 }).ask(2)).rejects.toMatchObject(pastCap('maxCalls'))
    const load = loader({ app: people().app, params: {} }, { maxCalls: 0 }).service('people').load(0)
    await expect(load).rejects.toMatchObject(pastCap('maxCalls'))
    expect(() => people({ maxCalls: '1' })).toThrow('maxCalls')
  })
})
