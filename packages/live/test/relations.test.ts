// Relation filters, aggregates and searches under server subscriptions.
import { afterAll, expect, it } from 'vitest'
import { describeTable } from '../../../adapter-tests/src/tables.js'
import { loadSubjects } from '../../../tools/src/subjects.js'
import { randomFrom } from '../../client/test/random.js'
import { connect, eventually, serve } from '../../client/test/setup.js'
import { searchkit } from '../../search/src/index.js'
import { live } from '../src/index.js'

const subjects = (await loadSubjects()).filter(({ name }) =>
  ['memory', 'better-sqlite3', 'pg', 'mongodb'].includes(name)
)
afterAll(() => Promise.all(subjects.map((subject) => subject.close?.())))

const QUERIES = [
  ['people', { 'account.code': { $gt: 1 }, $limit: 2 }],
  ['people', { account: { $none: {} }, $sort: { age: 1 } }],
  ['people', { active: true, $limit: 1, counts: { terms: 'name', stats: 'age' } }],
  ['people', { 'account.code': { $ne: 2 }, $limit: 0, counts: { histogram: 'age', interval: 2 } }],
  ['people', { $limit: 1, counts: { stats: 'rating' } }],
  [
    'search',
    {
      collection: 'people',
      pageSize: 1,
      filters: [{ key: 'names', type: 'facet', field: 'name', values: ['a'] }]
    }
  ]
]

it.each(subjects.map((subject, at) => [subject.name, subject, at]))(
  'equal a fresh call after each write, on %s',
  async (_name, { makeService, id = 'id' }, seed) => {
    const random = randomFrom(seed + 1)
    const relations = {
      account: { service: 'accounts', keyHere: 'owner', keyThere: id, asArray: false, fields: ['code'] }
    }
    const options = { id, multi: true, whitelist: ['$none'], paginate: { default: 5 } }
    const server = await serve(async (app) => {
      app.configure(live({ services: ['people', 'search'], shareReads: true }))
      app.use('people', await makeService(describeTable('keyed', id), { ...options, relations }))
      app.use('accounts', await makeService(describeTable('accounts', id), options))
      app.configure(searchkit({ services: { people: { fields: ['name'] } } }))
      const takeCounts = ({ params }) => {
        if (params.query.counts) params.aggregate = { counts: params.query.counts }
        delete params.query.counts
      }
      app.service('people').hooks({ before: { find: [takeCounts] } })
    })
    const { store, client } = await connect(server, { server: true })
    const watched = QUERIES.map(([path, query]) => store.service(path).find({ query }))
    for (const query of watched) query.subscribe(() => undefined)
    const values = {
      name: ['a', 'b'],
      age: [1, 2, 3],
      rating: [0.5, 2],
      active: [true, false],
      owner: ['x', 'y', null]
    }

    for (let step = 0; step < 40; step++) {
      const field = random.pick(Object.keys(values))
      const [path, key, data] = random.chance(0.3)
        ? ['accounts', random.pick(['x', 'y']), { code: random.pick([1, 2, 3]) }]
        : ['people', random.pick(['p', 'q', 'r', 's']), { [field]: random.pick(values[field]) }]
      const service = server.app.service(path)
      const write = random.chance(0.1)
        ? service.remove(key)
        : service.patch(key, data).catch(() => service.create({ [id]: key, name: 'a', ...data }))
      await write.catch((error) => expect(error.name).toMatch(/NotFound|Conflict/))
      const fresh = await Promise.all(QUERIES.map(([at, query]) => client.service(at).find({ query })))
      await eventually(() =>
        expect(watched.map(({ snapshot: { page, data } }) => (page ? { ...page, data } : data))).toEqual(
          fresh
        )
      )
    }
  }
)
