import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { feathers } from '@feathersjs/feathers'
import { canStartLocally, startLocally } from '@rachis/servers'
import knex from 'knex'
import pg from 'pg'
import { expect, it, onTestFinished, vi } from 'vitest'
import { interceptionOf } from '../src/interception.js'
import { KnexService, transaction } from '../src/index.js'
import { connect } from './databases.js'
import { column, onEachDriver, throughJson, warnings } from './setup.js'

const people = (table) => [table.increments(), table.string('name'), table.json('meta')]

async function useEveryMethod(service) {
  const [ada] = await service.create([{ name: 'Ada?', meta: { a: 1 } }, { name: 'Bo' }])
  expect(await service.update(ada.id, await service.patch(ada.id, { name: 'Cy?' }))).toEqual({
    ...ada,
    name: 'Cy?'
  })
  expect(column(await service.find({ query: { 'meta.a': 1, $sort: { name: 1 } } }), 'name')).toEqual(['Cy?'])
  expect(await service.remove(null)).toHaveLength(2)
}

onEachDriver('what an app has wrapped', (t) => {
  it("is told from Knex's own", async () => {
    expect(interceptionOf(t.db.client, t.db)).toBe('none')
    await t.db.transaction(async (trx) => expect(interceptionOf(trx.client, t.db)).toBe('none'))
  })

  const PLACES = {
    "the runner's query": () => [Object.getPrototypeOf(t.db.client.runner({})), 'query'],
    "the client's query": () => [t.db.client, 'query'],
    "the client's runner": () => [t.db.client, 'runner']
  }
  it.each(Object.keys(PLACES))('sees each statement: %s', async (place) => {
    const service = await t.table(people)
    const spy = vi.spyOn(...PLACES[place]())
    onTestFinished(() => spy.mockRestore())
    const statements = await t.statements(() => useEveryMethod(service))
    expect(statements.length).toBeGreaterThanOrEqual(5)
    expect(spy.mock.calls.length).toBeGreaterThanOrEqual(statements.length)
  })

  it('hears `start`, and is warned when it changes a compiled statement', async () => {
    const [service, warned, tables] = [await t.table(people), warnings(), []]
    const listener = (builder) => tables.push(builder._single.table) && builder.where('name', 'x')
    await service.find({ adapter: { prepare: false } })
    t.db.on('start', listener)
    await service.find().finally(() => t.db.off('start', listener))
    expect([tables, warned]).toEqual([[service.name], [expect.stringContaining('createQuery')]])
  })

  it("has its builder's listeners hear each statement", async () => {
    const heard = []
    class Listening extends KnexService {
      db(params) {
        return super.db(params).on('query', ({ sql }) => heard.push(sql))
      }
    }
    const service = await t.table(people, {}, Listening)
    const statements = await t.statements(() => useEveryMethod(service))
    expect([heard.length > 4, heard.length]).toEqual([true, statements.length])
  })

  it('gives a custom service the database of `getKnex`', async () => {
    const notes = await t.table(people)
    const create = (data, params) => notes.create(data, params).then(() => Promise.reject(new Error('boom')))
    const service = feathers().use('custom', { create }).service('custom')
    service.hooks({
      before: { create: [transaction.start({ getKnex: async () => t.db })] },
      after: { create: [transaction.end()] },
      error: { create: [transaction.rollback()] }
    })
    await expect(service.create({ name: 'Ada' })).rejects.toThrow('boom')
    expect(await notes.find()).toEqual([])
  })
})

onEachDriver(
  'on a server, an app',
  (t) => {
    it('can send reads to a replica from an instance that has no connection', async () => {
      const [primary, replica, router] = [t.connect(), t.connect(), knex({ client: t.client })]
      router.client.runner = (builder) =>
        (builder.toSQL().method === 'select' ? replica : primary).client.runner(builder)
      const service = await t.table(people, { Model: router })
      const seen = { primary: [], replica: [] }
      primary.on('query', ({ sql }) => seen.primary.push(sql.split(' ')[0]))
      replica.on('query', ({ sql }) => seen.replica.push(sql.split(' ')[0]))
      await useEveryMethod(service)
      expect(seen.primary).toEqual(expect.arrayContaining(['insert', 'update', 'delete']))
      expect(seen.replica).toContain('select')
      expect(seen.replica.filter((verb) => /insert|update|delete/.test(verb))).toEqual([])
      await expect(
        transaction.run(router, () => service.create({}).then(() => Promise.reject(new Error('boom'))))
      ).rejects.toThrow('boom')
      expect(await service.find()).toEqual([])
    })

    it('does not let a replica decide which rows a write reaches', async () => {
      const [primary, router] = [t.connect(), knex({ client: t.client })]
      const sent = []
      router.client.runner = (builder) => sent.push(builder.toSQL().sql) && primary.client.runner(builder)
      const service = await t.table((table) => [table.increments(), table.boolean('on').index()], {
        Model: router
      })
      await service.create({ on: true })
      expect(await service.remove(null, { query: { on: true } })).toHaveLength(1)
      expect(sent.filter((sql) => sql.includes('unusual'))).toEqual([])
    })

    it.each([
      ['timeout()', (builder) => builder.timeout(100)],
      ['timeout() with cancel', (builder) => builder.timeout(100, { cancel: true })],
      ['options()', (builder) => builder.options({ [t.client === 'pg' ? 'query_timeout' : 'timeout']: 100 })]
    ])("gets its builder's timeout on every statement, from %s", async (_method, impatient) => {
      class Impatient extends KnexService {
        db(params) {
          return impatient(super.db(params))
        }
      }
      const service = await t.table(people, { Model: t.connect() }, Impatient)
      const holder = await t.db.transaction()
      await holder(service.name).insert({ id: 1 })
      await expect(
        service.create({ id: 1, name: 'late' }).finally(() => holder.rollback())
      ).rejects.toMatchObject({ name: 'Timeout' })
      expect(await t.db(service.name)).toEqual([])
    })

    it.runIf(t.client !== 'mysql' && canStartLocally(t.server))(
      "has another server's transaction ignored, also for a database of the same name",
      async () => {
        const server = await startLocally(t.server)
        onTestFinished(() => server.stop())
        const admin = connect(t.client, server.url)
        await admin
          .raw('create database ??', [new URL(t.url).pathname.slice(1)])
          .finally(() => admin.destroy())
        const service = await t.table(people)
        for (const [id, address] of [
          { host: 'localhost' },
          { port: Number(new URL(server.url).port) }
        ].entries()) {
          const trx = await t.connect(address).transaction()
          await service.create({ id: id + 1 }, { transaction: { trx } }).finally(() => trx.rollback())
        }
        expect(column(await service.find(), 'id')).toEqual([2])
      }
    )
  },
  { only: ['postgres', 'mysql'] }
)

onEachDriver(
  'OpenTelemetry',
  (t) => {
    it.skipIf(process.env.RACHIS_OLDEST)(
      'gets a span for each statement, under the same names in each process',
      async () => {
        const { name } = await t.table(people)
        const program = fileURLToPath(new URL('traced.ts', import.meta.url))
        const cwd = fileURLToPath(new URL('../../../tools', import.meta.url))
        const spans = (...libraries) =>
          JSON.parse(
            execFileSync(process.execPath, ['--import', 'tsx', program, t.url, name, ...libraries], {
              cwd,
              encoding: 'utf8'
            })
          )
        expect(spans('knex')).toEqual(
          ['insert', 'select', 'update', 'del'].map((method) =>
            expect.stringMatching(`^${method} .*${name}$`)
          )
        )
        const ofDriver = spans('pg')
        expect([ofDriver.length, spans('pg')]).toEqual([4, ofDriver])
      }
    )
  },
  { only: ['postgres'], except: ['pgbouncer'] }
)

onEachDriver(
  "pg's type parsers",
  (t) => {
    const parsers = { 1114: (text) => new Date(`${text}Z`), 1700: parseFloat }
    const types = { getTypeParser: (oid, format) => parsers[oid] ?? pg.types.getTypeParser(oid, format) }
    const make = (options) =>
      t.raw(
        [
          'create table $t (id int primary key, at timestamp, price numeric(30, 2), big bigint)',
          "insert into $t values (1, '2021-01-01 12:00:00.000123', 12, 5), (2, null, 12345678901234567890.12, null)"
        ],
        {
          Model: t.connect({ types }),
          prepare: t.server !== 'pgbouncer',
          ...options
        }
      )

    it('hold under driverTypes', async () => {
      const [service, warned] = [await make({ driverTypes: true }), warnings()]
      const at = new Date('2021-01-01T12:00:00Z')
      expect(await service.find({ query: { at, price: 12 } })).toEqual([{ id: 1, at, price: 12, big: 5 }])
      for (const id of [1, 2]) await service.update(id, throughJson(await service.get(id)))
      await service.create({ id: 3, at })
      expect(await t.db(service.name).orderBy('id').select(t.db.raw('at::text, price::text'))).toEqual([
        { at: '2021-01-01 12:00:00.000123', price: '12.00' },
        { at: null, price: '12345678901234567890.12' },
        { at: '2021-01-01 12:00:00', price: null }
      ])
      expect(warned).toEqual([])
    })

    it('get one warning each without it', async () => {
      const [service, warned] = [await make(), warnings()]
      expect([await service.get(1), await service.get(1)][1]).toMatchObject({
        at: new Date(2021, 0, 1, 12),
        price: '12.00'
      })
      expect(warned).toEqual([
        expect.stringMatching(/timestamp .*driverTypes: true/),
        expect.stringMatching(/numeric .*driverTypes: true/)
      ])
    })

    it('may give a class of the app, which can be written again', async () => {
      class Money {
        constructor(public text) {}
        toPostgres = () => this.text
      }
      const money = (text) => new Money(text)
      const getTypeParser = (oid, format) => (oid === 1700 ? money : pg.types.getTypeParser(oid, format))
      const service = await make({ driverTypes: true, Model: t.connect({ types: { getTypeParser } }) })
      await service.create({ ...(await service.get(2)), id: 3 })
      expect(await t.db(service.name).where({ id: 3 }).pluck('price')).toEqual(['12345678901234567890.12'])
    })

    it('find a long decimal by the number that it shows', async () => {
      const service = await make({ driverTypes: true })
      const record = await service.get(2)
      expect(await service.find({ query: { price: record.price } })).toEqual([record])
    })

    it('get a warning for a parser that rounds a large bigint', async () => {
      const Model = t.connect({
        types: {
          getTypeParser: (oid, format) => (oid === 20 ? parseInt : pg.types.getTypeParser(oid, format))
        }
      })
      const [service, warned] = [await make({ Model }), warnings()]
      await service.get(1)
      expect(warned).toEqual([expect.stringContaining('int8')])
    })

    it('get none where the service reads the same', async () => {
      const [service, warned] = [await make({ timezone: 'Z' }), warnings()]
      await service.get(1)
      expect(warned).toEqual([expect.stringContaining('numeric')])
    })
  },
  { only: ['postgres'] }
)

onEachDriver(
  "the settings of MySQL's drivers",
  (t) => {
    const make = (settings, options) =>
      t.raw(
        [
          'create table $t (id int primary key, at datetime, price decimal(8, 2), flag tinyint(1), meta json)'
        ],
        {
          Model: t.connect(settings),
          whitelist: ['$after'],
          cursorFields: ['at'],
          ...options
        }
      )
    const record = { id: 1, at: '2017-01-01 11:11:11', price: 12, flag: true, meta: { a: 1 } }
    const decimals =
      t.client === 'mysql2'
        ? { decimalNumbers: true }
        : { typeCast: (field, next) => (field.type === 'NEWDECIMAL' ? Number(field.string()) : next()) }

    it('hold under driverTypes', async () => {
      const [service, warned] = [
        await make({ dateStrings: true, ...decimals }, { driverTypes: true }),
        warnings()
      ]
      expect(await service.create(record)).toEqual(record)
      expect(await t.db(service.name).first(t.db.raw('cast(at as char) as at'))).toEqual({ at: record.at })
      // The local clock skips this time.
      const skipped = await service.create({ ...record, id: 2, at: '2024-03-10 02:30:00' })
      expect(await service.find({ query: { at: { $gt: record.at }, price: 12 } })).toEqual([
        { ...record, id: 2, at: '2024-03-10 02:30:00' }
      ])
      expect(await service.update(2, skipped)).toEqual(skipped)
      const { endCursor } = await service.find({ query: { $sort: { at: 1 }, $limit: 1, $after: '' } })
      expect((await service.find({ query: { $sort: { at: 1 }, $after: endCursor } })).data).toEqual([skipped])
      expect(warned).toEqual([])
    })

    it('let dates be written in the zone in which typeCast reads them', async () => {
      const typeCast = (field, next) =>
        field.type === 'DATETIME' ? new Date(`${field.string()}+05:30`) : next()
      const service = await make({ typeCast }, { driverTypes: true })
      const at = new Date('2021-01-31T12:00:00+05:30')
      expect(await service.create({ id: 1, at })).toMatchObject({ at })
      expect(await service.find({ query: { at, $select: ['id'] } })).toEqual([{ id: 1 }])
    })

    it.runIf(t.client === 'mysql2')('find a long decimal by the number that it shows', async () => {
      const service = await t.raw(
        [
          'create table $t (id int primary key, v decimal(36, 18))',
          'insert into $t values (1, 3.333333333333333333)'
        ],
        { Model: t.connect(decimals), driverTypes: true }
      )
      expect(await service.find({ query: { v: 10 / 3 } })).toEqual([{ id: 1, v: 10 / 3 }])
    })

    it('let typeCast decide under driverTypes', async () => {
      const typeCast = (field, next) =>
        field.type === 'TINY'
          ? ['no', 'yes'][field.string()]
          : field.type === 'DATETIME'
            ? next().getFullYear()
            : next()
      const service = await make({ typeCast }, { driverTypes: true })
      const shown = { ...record, at: 2017, price: '12.00', flag: 'yes' }
      expect(await service.create({ ...record, at: new Date(2017, 5, 5) })).toEqual(shown)
      expect(await service.update(1, shown)).toEqual(shown)
    })

    it.each([
      [['N', 'Y'], 1],
      [[false, true], 0]
    ])('warn of a typeCast that reads booleans as %j only if that differs', async (values, count) => {
      const typeCast = (field, next) => (field.type === 'TINY' ? values[field.string()] : next())
      const [service, warned] = [await make({ typeCast }), warnings()]
      expect([(await service.create(record)).flag, warned.length]).toEqual([record.flag, count])
    })

    it('are refused by name if they turn all casts off', async () => {
      await expect((await make({ typeCast: false })).find()).rejects.toThrow('typeCast: false')
    })

    it('get one warning each without it', async () => {
      const [service, warned] = [await make({ dateStrings: true, ...decimals }), warnings()]
      expect(await service.create(record)).toMatchObject({
        at: new Date('2017-01-01T11:11:11Z'),
        price: '12.00'
      })
      await service.get(1)
      expect(warned).toEqual([
        expect.stringMatching(/dateStrings.*driverTypes: true/),
        expect.stringMatching(/(decimalNumbers|typeCast).*driverTypes: true/)
      ])
    })
  },
  { only: ['mysql'] }
)
