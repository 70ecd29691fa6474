// Random queries and writes from several clients over real sockets, with late replies, reordered events and
// disconnects. When the writes stop, every live result must equal a fresh call.
import { isDeepStrictEqual } from 'node:util'
import { KnexService } from '@rachis/knex'
import knex from 'knex'
import { afterAll, describe, expect, it } from 'vitest'
import { describeTable } from '../../../adapter-tests/src/tables.js'
import { loadSubjects } from '../../../tools/src/subjects.js'
import { distinct, generatorFrom, OPTIONS, randomFrom, watch } from '../../client/test/random.js'
import { connect, serve, sleep } from '../../client/test/setup.js'
import { live } from '../src/index.js'

function ignoringCase() {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  return {
    name: 'better-sqlite3, ignoring case',
    async makeService(_table, options) {
      await db.raw('drop table if exists people')
      await db.raw(`create table people (id text primary key, name text collate nocase, age integer, rating real,
        active boolean, born datetime, owner text collate nocase)`)
      return new KnexService({ Model: db, name: 'people', ...options })
    },
    close: () => db.destroy()
  }
}

const IN_PROCESS = ['memory', 'better-sqlite3']
const ON_SERVERS = ['pg', 'mysql2', 'mongodb', 'cassandra', 'solr']
const known = await loadSubjects()
const subjects = [
  ignoringCase(),
  ...known.filter(({ name }) => [...IN_PROCESS, ...ON_SERVERS].includes(name))
]
afterAll(() => Promise.all(subjects.map((subject) => subject.close?.())))

const FIRST_SEED = Number(process.env.RACHIS_SEED ?? 1)

describe.each(subjects.map((subject, at) => [subject.name, subject, FIRST_SEED + at]))(
  'on %s',
  (name, { makeService, id = 'id' }, seed) => {
    const isInProcess = !ON_SERVERS.includes(name)

    it.each(['events', 'server'])('a result by %s equals a fresh call once writes stop', async (source) => {
      const random = randomFrom(seed)
      // Delays have a sequence of their own, so that their timing cannot change the queries and the writes.
      const delays = randomFrom(-seed)
      const generate = generatorFrom(random, { id })
      const people = await makeService(describeTable('keyed', id), { id, ...OPTIONS })
      await people.create(generate.seed())
      let isNoisy = true
      const lag = (most) => isNoisy && sleep(delays.below(most))
      const server = await serve((app) => {
        app.configure(live({ services: ['people'], shareReads: seed % 2 === 0 })).use('people', people)
        const delay = async (_context, next) => {
          await lag(15)
          await next().finally(() => lag(40))
        }
        app.service('people').hooks({ around: { find: [delay], get: [delay] } })
        app.service('people').publish(async () => {
          await sleep(delays.below(60))
          return app.channel('everybody')
        })
      })
      const clients = await Promise.all([0, 1, 2].map(() => connect(server, { server: source === 'server' })))
      const { client: judge } = await connect(server)
      const watched = []
      for (const { store } of clients) {
        await store
          .service('people')
          .find({ query: { $limit: 30 } })
          .load()
        for (const query of distinct(isInProcess ? 7 : 3, generate.query))
          watched.push(watch(store, judge.service('people'), query))
      }
      await Promise.all(watched.map(({ loadMore }) => loadMore()))

      // A write whose client has gone may still be running.
      let running = 0
      const count = (_context, next) => (running++, next().finally(() => running--))
      server.app
        .service('people')
        .hooks({ around: { create: [count], update: [count], patch: [count], remove: [count] } })
      for (let round = 0; round < (isInProcess ? 5 : 2); round++) {
        isNoisy = true
        const writes = []
        for (let left = random.pick([2, 6, 15]); left > 0; left--) {
          const { store, client, drop } = random.pick(clients)
          const [method, ...args] = generate.write()
          const isOwn = random.chance(0.6)
          if (isOwn && args[0] !== null) args.at(-1).optimistic = random.chance(0.5)
          // A plain call gets no answer if its connection drops.
          const service = (isOwn ? store : client).service('people')
          const call = service[method](...args).catch(() => undefined)
          if (isOwn) writes.push(call)
          if (random.chance(0.08)) drop()
          await sleep(random.below(25))
        }
        await Promise.all(writes)
        do await sleep(20)
        while (running > 0 || clients.some(({ socket }) => !socket.connected || socket.sendBuffer.length > 0))

        // The second is counted in ticks, which a busy machine stretches along with everything else.
        let ticks = 0
        const clock = setInterval(() => ticks++, 10)
        isNoisy = false
        const expected = await Promise.all(watched.map(({ fresh }) => fresh()))
        isNoisy = true
        const allAgree = () => watched.every(({ shown }, at) => isDeepStrictEqual(shown(), expected[at]))
        while (ticks < (isInProcess ? 100 : 1000) && !allAgree()) await sleep(10)
        clearInterval(clock)
        for (const [at, { shown, title }] of watched.entries())
          expect(shown(), `round ${round}: ${title}`).toEqual(expected[at])
      }
    })
  }
)
