import { randomUUID } from 'node:crypto'
import { serverUrl } from '@rachis/servers'
import knex from 'knex'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { KnexService, transaction } from '../src/index.js'
import { connect } from './databases.js'
import { column, onEachDriver, refusal, warnings } from './setup.js'

class Custom extends KnexService {
  createQuery(params) {
    return super.createQuery(params)
  }
}

const SERVICES = [
  ['plain', KnexService],
  ['through builders', Custom]
]
const newName = () => `r${randomUUID().slice(0, 8)}`

describe.runIf(serverUrl('pgbouncer'))('behind PgBouncer with two server connections', () => {
  async function setUp(options) {
    const Model = connect('pg', Object.assign(new URL(serverUrl('pgbouncer')), { pathname: 'tiny' }).href)
    const name = newName()
    onTestFinished(() => Model.schema.dropTable(name).finally(() => Model.destroy()))
    await Model.schema.createTable(name, (table) => table.integer('id').primary())
    await Model(name).insert({ id: 1 })
    const errors = []
    Model.on('query-error', ({ code }) => errors.push(code))
    return { Model, service: new KnexService({ Model, name, ...options }), errors, warned: warnings() }
  }
  const getMany = (service, length) => Promise.all(Array.from({ length }, () => service.get(1)))

  it('prepares nothing, and says so once', async () => {
    const { Model, service, errors, warned } = await setUp()
    expect(await getMany(service, 3000)).toEqual(Array(3000).fill({ id: 1 }))
    const held = () =>
      Model.transaction((trx) =>
        trx('pg_prepared_statements').whereLike('statement', `%${service.options.name}%`)
      )
    expect([errors, await Promise.all([held(), held()]), warned]).toEqual([
      [],
      [[], []],
      [expect.stringContaining('pooler')]
    ])
  })

  it.each([undefined, true])(
    'serves other clients after duplicate keys, with prepare: %s',
    async (prepare) => {
      const { service, warned } = await setUp({ prepare })
      await Promise.all(
        [0, 1].map(() => expect(service.create({ id: 1 })).rejects.toMatchObject({ name: 'Conflict' }))
      )
      const other = connect('pg', Object.assign(new URL(serverUrl('pgbouncer')), { pathname: 'tiny' }).href)
      onTestFinished(() => other.destroy())
      // These two need both server connections at once.
      const held = await Promise.all([other.transaction(), other.transaction()])
      await Promise.all(held.map((trx) => trx.commit()))
      expect([(await getMany(service, 300)).length, warned.length]).toEqual([300, 1])
    }
  )
})

onEachDriver(
  'on skewed data',
  (t) => {
    it('the few rows that differ from a common value are found by the index', async () => {
      const service = await t.table((table) => [table.increments(), table.boolean('done').index()])
      await service.create(Array.from({ length: 5000 }, (_, n) => ({ done: n === 0 ? null : n === 1 })))
      await t.db.raw(`analyze ${t.engine === 'mysql' ? 'table' : ''} ${service.name}`)
      const find = () => service.find({ query: { done: { $ne: false } } })
      expect(column(await find(), 'id').toSorted()).toEqual([1, 2])
      const { sql, bindings } = (await t.statements(find)).at(-1)
      const plan = await t.db.raw(`explain ${sql.replace(/\$\d+/g, '?')}`, bindings)
      expect(JSON.stringify(plan.rows ?? plan[0])).toMatch(/Index Cond|"type":"(range|ref_or_null)"/)
    })
  },
  { only: ['postgres', 'mysql'] }
)

onEachDriver(
  'PostgreSQL in production',
  (t) => {
    it.skipIf(t.server === 'pgbouncer')(
      'plans for a rare value after many pages of a common one',
      async () => {
        const Model = t.connect({}, { pool: { min: 1, max: 1 } })
        const service = await t.raw(
          [
            "create table $t as select n as id, case when n % 20000 = 0 then 'rare' else 'common' end as state from generate_series(1, 60000) n",
            'alter table $t add primary key (id)',
            'create index by_state on $t (state)',
            'analyze $t'
          ],
          { Model }
        )
        const page = (state) => service.find({ query: { state, $limit: 20 } })
        for (let count = 0; count < 8; count++) await page('common')
        // The server tells the client each plan that it runs.
        const [connection, plans] = [await Model.client.acquireConnection(), []]
        connection.on('notice', ({ message }) => plans.push(message))
        await Model.client.releaseConnection(connection)
        await Model.raw(
          "load 'auto_explain'; set auto_explain.log_min_duration = 0; set client_min_messages = log"
        )
        expect(await page('rare')).toHaveLength(3)
        expect(plans.at(-1)).toMatch(/by_state[^]*'rare'/)
      }
    )

    describe.each(SERVICES)('with tenants by search_path, %s', (_way, Service) => {
      const addTenant = async (name, type) => {
        const schema = newName()
        await t.db.raw(
          `create schema ${schema}; create table ${schema}.${name} (id serial primary key, zip ${type})`
        )
        return (work) =>
          transaction.run(t.db, (trx) => trx.raw(`set local search_path = ${schema}`).then(work))
      }

      it("converts by each tenant's own columns", async () => {
        const service = new Service({ Model: t.db, name: newName() })
        const asNumber = await addTenant(service.options.name, 'int')
        expect(await asNumber(() => service.create({ zip: '01234' }))).toEqual({ id: 1, zip: 1234 })
        // This one did not exist when the first was described.
        const asText = await addTenant(service.options.name, 'text')
        const use = (zip) => () =>
          service.create({ zip }).then(({ id }) => service.find({ query: { id, zip } }))
        const replies = await Promise.all(
          [asText, asNumber, asText, asNumber, asText].map((tenant) => tenant(use('01234')))
        )
        expect(column(replies.flat(), 'zip')).toEqual(['01234', 1234, '01234', 1234, '01234'])
      })
    })

    it('returns a row that a trigger routes to an inheriting table', async () => {
      const service = await t.raw([
        'create table $t (id serial primary key, name text)',
        'create table $t_child () inherits ($t)',
        'create function route_$t() returns trigger language plpgsql as $$ begin insert into $t_child values (new.*); return null; end $$',
        'create trigger route before insert on $t for each row execute function route_$t()'
      ])
      expect(await service.create({ id: 9 })).toEqual({ id: 9, name: null })
      expect(await service.create([{ name: 'a' }, { name: 'b' }])).toEqual([
        { id: 1, name: 'a' },
        { id: 2, name: 'b' }
      ])
      expect(await t.db(`${service.name}_child`)).toHaveLength(3)
    })

    it.each(['serial', 'bigint generated always as identity', 'text default md5(random()::text)'])(
      'sends no RETURNING under `returning: false`, for a key of the type %s',
      async (type) => {
        const service = await t.raw([`create table $t (id ${type} primary key, name text)`], {
          returning: false
        })
        let records
        const statements = await t.statements(
          async () => (records = await service.create([{ name: 'a' }, { name: 'b' }]))
        )
        expect(records).toEqual(await service.find({ query: { $sort: { name: 1 } } }))
        expect([records.length, column(statements, 'sql').filter((sql) => /returning/.test(sql))]).toEqual([
          2,
          []
        ])
      }
    )

    it('answers a row-level policy with Forbidden', async () => {
      const role = newName()
      const service = await t.raw([
        'create table $t (id int primary key)',
        `create role ${role}; grant all on $t to ${role}`,
        'alter table $t enable row level security; create policy small on $t using (id < 9)'
      ])
      const create = (id) =>
        transaction.run(t.db, (trx) => trx.raw(`set local role ${role}`).then(() => service.create({ id })))
      expect(await create(1)).toEqual({ id: 1 })
      await expect(create(10)).rejects.toMatchObject({ name: 'Forbidden', ...refusal('forbidden') })
    })
  },
  { only: ['postgres'] }
)

onEachDriver(
  'a partial unique index',
  (t) => {
    it('is a key for upsert', async () => {
      const service = await t.raw([
        'create table $t (id int primary key, mail text, name text, deleted int)',
        'create unique index mail_$t on $t (mail) where deleted is null',
        "insert into $t values (1, 'a', 'gone', 1), (2, 'a', 'old', null)"
      ])
      expect(await service.create({ id: 3, mail: 'a', name: 'new' }, { upsert: ['mail'] })).toMatchObject({
        id: 2,
        name: 'new'
      })
      expect(column(await service.find({ query: { $sort: { id: 1 } } }), 'name')).toEqual(['gone', 'new'])
    })
  },
  { only: ['postgres', 'sqlite'] }
)

onEachDriver("a trigger's refusal", (t) => {
  const TRIGGERS = {
    sqlite: ["create trigger no_$t before insert on $t begin select raise(abort, 'secret'); end"],
    mysql: [
      "create trigger no_$t before insert on $t for each row signal sqlstate '45000' set message_text = 'secret'"
    ],
    postgres: [
      "create function no_$t() returns trigger language plpgsql as $$ begin raise 'secret'; end $$",
      'create trigger refuse before insert on $t for each row execute function no_$t()'
    ]
  }
  it('is a BadRequest', async () => {
    const service = await t.raw(['create table $t (id int primary key)', ...TRIGGERS[t.engine]])
    await expect(service.create({ id: 1 })).rejects.toMatchObject({
      ...refusal('check'),
      name: 'BadRequest',
      message: expect.not.stringContaining('secret')
    })
  })

  // No rule lists these error numbers or states.
  it.skipIf(t.engine === 'sqlite').each([
    ['45A01', 'check'],
    ['44000', 'check'],
    ['22A01', 'invalid'],
    ['54A01', 'limit']
  ])('with the state %s goes by its class', async (state, reason) => {
    const own = TRIGGERS[t.engine].map((statement) =>
      statement
        .replace("raise 'secret'", `raise 'secret' using errcode = '${state}'`)
        .replace("'45000' set", `'${state}' set mysql_errno = 30001,`)
    )
    const service = await t.raw(['create table $t (id int primary key)', ...own])
    await expect(service.create({ id: 1 })).rejects.toMatchObject({ ...refusal(reason), name: 'BadRequest' })
  })
})

onEachDriver(
  'a role with few privileges',
  (t) => {
    async function granted(privileges, Service, options, extra = '') {
      const user = newName()
      const [create, key] =
        t.engine === 'postgres'
          ? [`create role ${user} login`, 'int generated by default as identity']
          : [
              `create user ${user} identified ${t.server === 'mysql8' ? 'with mysql_native_password' : ''} by 'x'`,
              'int auto_increment'
            ]
      // MariaDB has an anonymous user on localhost, which would be matched first.
      const account = t.server === 'mysql' ? `${user}@localhost` : user
      const { name } = await t.raw([
        `create table $t (id ${key} primary key, name varchar(9), n int, secret varchar(9)${extra})`,
        "insert into $t (name, secret) values ('Ada', 'kept')",
        create.replace(user, account),
        `grant ${privileges} on $t to ${account}`
      ])
      const Model = t.connect({ user, password: 'x' })
      return new Service({ Model, name, multi: true, ...options })
    }

    // MariaDB tells only `mysql2` which text columns are JSON.
    it.skipIf(t.client === 'mysql' && t.server === 'mysql')(
      'reads and writes a JSON column as that',
      async () => {
        const service = await granted('select (id, meta), update (meta)', KnexService, {}, ', meta json')
        expect(await service.patch(1, { meta: { a: 1 } }, { query: { $select: ['meta'] } })).toEqual({
          id: 1,
          meta: { a: 1 }
        })
      }
    )

    describe.each([...SERVICES, ['without RETURNING', KnexService, { returning: false }]])(
      '%s',
      (_way, Service, options) => {
        it('can use the columns that it was granted', async () => {
          const service = await granted(
            'select (id, name, n), insert (name, n), update (name, n), delete',
            Service,
            options
          )
          const query = { $select: ['name'] }
          expect(await service.create({ name: 'Bo', n: 1 }, { query })).toEqual({ id: 2, name: 'Bo' })
          expect(await service.patch(2, { name: 'Cy' }, { query })).toEqual({ id: 2, name: 'Cy' })
          expect(await service.update(1, { name: 'Di' }, { query })).toEqual({ id: 1, name: 'Di' })
          expect(await service.patch(null, { n: 2 }, { query: { ...query, n: 1 } })).toEqual([
            { id: 2, name: 'Cy' }
          ])
          expect(
            column(await service.find({ query: { ...query, $sort: { n: -1 }, $limit: 5 } }), 'name')
          ).toEqual(['Cy', 'Di'])
          expect(await service.remove(2, { query })).toEqual({ id: 2, name: 'Cy' })
          expect(await t.db(service.options.name).pluck('secret')).toEqual(['kept'])
          await expect(service.get(1)).rejects.toMatchObject({ name: 'Forbidden' })
        })

        it('can create with select and insert alone', async () => {
          const service = await granted('select, insert', Service, options)
          expect(await service.create({ name: 'Bo' })).toMatchObject({ id: 2, name: 'Bo' })
          expect(await service.create([{ n: 1 }, { n: 2 }])).toMatchObject([{ id: 3 }, { id: 4 }])
          await expect(service.remove(1)).rejects.toMatchObject({ name: 'Forbidden' })
        })

        it('can remove with select and delete alone', async () => {
          const service = await granted('select, delete', Service, options)
          expect(await service.remove(1)).toMatchObject({ name: 'Ada' })
        })
      }
    )
  },
  { only: ['postgres', 'mysql'] }
)

onEachDriver(
  'MySQL in production',
  (t) => {
    it.each(SERVICES)('sorts a page with a large JSON value, %s', async (_way, Service) => {
      const service = await t.table(
        (table) => [table.increments(), table.integer('owner').index(), table.json('meta')],
        { paginate: { default: 5 } },
        Service
      )
      const meta = { n: 1, text: 'x'.repeat(300_000) }
      await service.create([
        { owner: 2, meta },
        { owner: 1, meta: { n: 2 } },
        ...Array(50).fill({ owner: 3 })
      ])
      const query = { owner: { $in: [1, 2] } }
      expect(await service.find({ query })).toMatchObject({ total: 2, data: [{ id: 1, meta }, { id: 2 }] })
      for (const $sort of [{ owner: 1 }, { 'meta.n': -1 }])
        expect(column(await service.find({ query: { ...query, $sort } }), 'id')).toEqual([2, 1])
      expect(column(await service.remove(null, { query: { ...query, $limit: 2 } }), 'id')).toEqual([1, 2])
    })

    it("converts by the columns of each tenant's database", async () => {
      const [Model, name, tenants] = [
        t.connect({}, { pool: { min: 1, max: 1 } }),
        newName(),
        [newName(), newName()]
      ]
      const service = new KnexService({ Model, name })
      for (const [at, tenant] of tenants.entries()) {
        await t.db.raw(`create database ${tenant}`)
        onTestFinished(() => t.db.raw(`drop database ${tenant}`))
        await t.db.raw(
          `create table ${tenant}.${name} (id int auto_increment primary key, zip ${['int', 'text'][at]})`
        )
      }
      const zips = []
      for (const tenant of [...tenants, ...tenants]) {
        await Model.raw(`use ${tenant}`)
        zips.push((await service.create({ zip: '01234' })).zip)
      }
      expect(zips).toEqual([1234, '01234', 1234, '01234'])
    })
  },
  { only: ['mysql'] }
)

describe("SQLite's one connection", () => {
  async function notes() {
    const connection = { filename: ':memory:' }
    const Model = knex({
      client: 'better-sqlite3',
      connection,
      useNullAsDefault: true,
      log: { warn() {}, error() {} },
      acquireConnectionTimeout: 200
    })
    onTestFinished(() => Model.destroy())
    await Model.schema.createTable('notes', (table) => table.increments())
    const service = new KnexService({ Model, name: 'notes' })
    await service.create({})
    await new Promise(setImmediate)
    return { Model, service }
  }

  it('is asked for once by calls that come together', async () => {
    const { Model, service } = await notes()
    // The time within which calls share a request must not pass on a busy machine.
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
    onTestFinished(() => clock.mockRestore())
    let requests = 0
    Model.client.pool.on('acquireRequest', () => requests++)
    const all = await Promise.all(Array.from({ length: 16 }, () => service.get(1)))
    expect([all.length, requests]).toEqual([16, 1])
  })

  it('fails them all while someone else holds it, and serves the next', async () => {
    const { Model, service } = await notes()
    const held = await Model.client.acquireConnection()
    const outcomes = await Promise.allSettled(Array.from({ length: 16 }, () => service.get(1)))
    expect(outcomes.map(({ reason }) => reason?.name)).toEqual(outcomes.map(() => 'Timeout'))
    await Model.client.releaseConnection(held)
    expect(await service.get(1)).toEqual({ id: 1 })
  })
})
