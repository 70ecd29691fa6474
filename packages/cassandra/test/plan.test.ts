import { expect, it } from 'vitest'
import { CassandraService } from '../src/index.js'

// The planner needs a model's schema and nothing else, so these tests need no server.
const schema = {
  fields: {
    room: 'text',
    day: 'int',
    at: 'timeuuid',
    author: 'text',
    title: 'text',
    likes: 'int',
    stars: 'int',
    body: 'text',
    tags: { type: 'set', typeDef: '<text>' }
  },
  key: ['room', 'day', 'at'],
  clustering_order: { day: 'desc' },
  indexes: ['author', 'tags'],
  custom_indexes: [
    ...['likes', 'stars'].map((on) => ({ on, using: 'StorageAttachedIndex' })),
    { on: 'title', using: 'org.apache.cassandra.index.sasi.SASIIndex', options: { mode: 'CONTAINS' } }
  ],
  materialized_views: {
    by_body: { select: ['*'], key: ['body', 'room', 'day', 'at'] },
    by_day: { select: ['*'], key: ['day', 'likes', 'room', 'at'] }
  }
}
const model = { _properties: { schema }, get_table_name: () => 'posts', get_keyspace_name: () => 'app' }
const materializedViews = Object.entries(schema.materialized_views).map(([view, { key }]) => ({
  view,
  keys: key
}))
const service = new CassandraService({ model, materializedViews })

it.each([
  [
    { room: 'a', day: { $gt: 1, $gte: 3, $lt: 9 }, $limit: 5 },
    'posts WHERE room = ? AND day >= ? AND day < ? LIMIT ?'
  ],
  [{ room: { $in: ['a', 'b'] }, day: { $in: [1, 2], $ne: 2 } }, 'posts WHERE room IN ? AND day = ?'],
  [{ room: 'a', $sort: { day: 1, at: -1 }, $limit: 5 }, 'posts WHERE room = ? ORDER BY day ASC LIMIT ?'],
  [{ room: 'a', $sort: { day: -1 }, $limit: 5 }, 'posts WHERE room = ?', { sort: ['at'] }],
  [
    { room: 'a', $sort: { likes: 1 }, $skip: 2 },
    'posts WHERE room = ?',
    { sort: ['likes', 'day', 'at'], skip: 2 }
  ],
  [{ room: 'a', $or: [{ likes: 1 }, { body: null }] }, 'posts WHERE room = ?', { filter: ['likes', 'body'] }],
  [{ author: 'x', body: { $ne: 'y' } }, 'posts WHERE author = ?', { filter: ['body'] }],
  [{ tags: { $contains: 'x' } }, 'posts WHERE tags CONTAINS ?'],
  [{ likes: { $gt: 1 }, stars: 5 }, 'posts WHERE likes > ? AND stars = ?'],
  [{ title: { $like: '%x%' } }, 'posts WHERE title LIKE ?'],
  [{ title: { $like: 'a_c' } }, 'posts', { filter: ['title'] }],
  [{ body: 'x', room: { $gt: 'a' } }, 'by_body WHERE body = ? AND room > ?'],
  [
    { day: 1, likes: { $gte: 0 }, $sort: { likes: -1 }, $limit: 3 },
    'by_day WHERE day = ? AND likes >= ? ORDER BY likes DESC LIMIT ?'
  ],
  // The view lacks the posts without likes.
  [{ day: 1 }, 'posts', { filter: ['day'] }],
  [{ body: { $gt: 'x' }, $allowFiltering: true }, 'posts WHERE body > ? ALLOW FILTERING'],
  [
    { $token: { room: { $gt: 'a' } }, $limitPerPartition: 1 },
    'posts WHERE token(room) > token(?) PER PARTITION LIMIT ?'
  ]
])('%j reads %s', (query, cql, left = {}) => {
  const { statements, inProcess } = service.explain({ query })
  expect(statements.map((statement) => statement.cql.replaceAll('"', ''))).toEqual([
    `SELECT * FROM app.${cql}`
  ])
  expect(inProcess).toEqual({ filter: [], sort: [], skip: 0, count: false, ...left })
})

it('counts a partition on the server, and a whole table only within the scan limit', () => {
  const explain = (query) => service.explain({ query, paginate: { default: 5 } })
  expect(explain({ room: 'a' })).toMatchObject({
    access: 'partition',
    statements: [{}, { cql: expect.stringContaining('count(*)') }]
  })
  expect(explain({})).toMatchObject({ access: 'scan', statements: [{}], inProcess: { count: true } })
  expect(explain({ room: { $in: [] } }).statements).toEqual([])
})
