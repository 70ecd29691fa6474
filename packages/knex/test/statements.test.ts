import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { KnexService, transaction } from '../src/index.js'
import { connect } from './databases.js'
import { column, onEachDriver } from './setup.js'

const people = (table) => [table.increments(), table.string('name'), table.integer('age')]

onEachDriver(
  'prepared statements',
  (t) => {
    const prepared = async ({ name }) => {
      const { rows } = await t.db.raw('select statement from pg_prepared_statements')
      return column(rows, 'statement').filter((text) => text.includes(`"${name}"`))
    }

    it('prepares each shape once, and keeps values out of it', async () => {
      const service = await t.table(people)
      for (const name of ['Ada', 'Bo', 'Cy']) await service.get((await service.create({ name })).id)
      expect(await prepared(service)).toHaveLength(2)
      expect(String(await prepared(service))).not.toContain('Ada')
    })

    it('inserts arrays of any length with one', async () => {
      const service = await t.table(people)
      for (const length of [2, 3, 50]) {
        const records = Array.from({ length }, (_, age) => ({
          name: age === 1 ? null : `{"a",${age}}\\`,
          age
        }))
        expect(await service.create(records)).toMatchObject(records)
      }
      expect(await prepared(service)).toHaveLength(1)
    })

    it('prepares nothing with `prepare: false`', async () => {
      const service = await t.table(people, { prepare: false })
      expect(await service.get((await service.create({ name: 'Ada' })).id)).toMatchObject({ name: 'Ada' })
      expect(await prepared(service)).toEqual([])
    })

    it('keeps a bounded number on the server', async () => {
      const service = await t.table(people)
      await service.create({ age: 1 })
      for (let shape = 0; shape < 512; shape++) {
        const $and = [...shape.toString(2)].map((bit) => ({ age: bit === '1' ? { $gt: 0 } : { $lt: 2 } }))
        expect(await service.find({ query: { id: 1, $and } })).toHaveLength(1)
      }
      expect(await prepared(service)).toHaveLength(200)
    })

    it('goes on after the server has discarded them', async () => {
      const service = await t.table(people)
      await service.create({ name: 'Ada' })
      await t.db.raw('deallocate all')
      await service.create({ name: 'Bo' })
      await service.create({ name: 'Cy' })
      expect(column(await service.find({ query: { $sort: { id: 1 } } }), 'name')).toEqual(['Ada', 'Bo', 'Cy'])
    })

    it('never aborts a transaction with one that is outdated', async () => {
      const service = await t.table(people)
      await service.get((await service.create({ name: 'Ada' })).id)
      await t.db.schema.alterTable(service.name, (table) => table.boolean('flag').defaultTo(true))
      expect(await transaction.run(t.db, () => service.get(1))).toMatchObject({ name: 'Ada', flag: true })
    })
  },
  { only: ['postgres'], except: ['pgbouncer'], config: { pool: { min: 1, max: 1 } } }
)

onEachDriver(
  'a page with its total',
  (t) => {
    it('takes one statement, and a second only past the last page', async () => {
      const service = await t.table(people, { paginate: { default: 2 } })
      await service.create([1, 2, 3, 4].map((age) => ({ age })))
      const query = { age: { $gt: 1 }, $sort: { age: -1 }, $select: ['age'] }
      const first = await t.statements(async () => {
        const { total, data } = await service.find({ query })
        expect({ total, data }).toEqual({ total: 3, data: [4, 3].map((age) => ({ id: age, age })) })
      })
      expect(first).toHaveLength(1)
      expect(await service.find({ query: { ...query, $skip: 9 } })).toMatchObject({ total: 3, data: [] })
    })
  },
  { only: ['postgres', 'mysql'] }
)

onEachDriver(
  'prepared statements',
  (t) => {
    async function counted(work) {
      const status = async () => {
        const [rows] = await t.db.raw("show session status like 'Com_stmt_%'")
        return Object.fromEntries(rows.map((row) => [row.Variable_name.slice(9), Number(row.Value)]))
      }
      const [before, , after] = [await status(), await work(), await status()]
      return { prepared: after.prepare - before.prepare, open: after.prepare - after.close }
    }

    it('prepares each shape once, unless told not to', async () => {
      for (const prepare of [true, false]) {
        const service = await t.table(people, { prepare })
        const work = async () => {
          for (const name of ['Ada', 'Bo', 'Cy']) await service.get((await service.create({ name })).id)
        }
        expect((await counted(work)).prepared).toBe(prepare ? 2 : 0)
      }
    })

    it('keeps a bounded number on the server', async () => {
      const service = await t.table(people)
      const { open } = await counted(async () => {
        for (let shape = 0; shape < 256; shape++)
          await service.find({
            query: {
              $and: [...shape.toString(2)].map((bit) => ({ age: { [bit === '1' ? '$gt' : '$lt']: 0 } }))
            }
          })
      })
      expect(open).toBe(100)
    })

    it('reads the same values as a plain statement', async () => {
      const service = await t.table((table) => [
        table.increments(),
        table.bigInteger('big'),
        table.datetime('at', { precision: 3 }),
        table.timestamp('stamp').nullable(),
        table.date('day'),
        table.decimal('amount', 20, 4),
        table.json('meta'),
        table.binary('bytes')
      ])
      const [midnight, later] = [new Date(2026, 0, 2), new Date(2026, 6, 2, 3, 4, 5, 60)]
      const first = {
        big: '9007199254740993',
        at: midnight,
        stamp: midnight,
        day: '2026-01-02',
        amount: '1.5000',
        meta: '"a"'
      }
      await service.create([first, { big: -5, at: later, meta: { a: [1] }, bytes: Buffer.from([0, 255]) }])
      let records
      expect((await counted(async () => (records = await service.find()))).prepared).toBe(1)
      expect(records).toEqual(await service.find({ adapter: { prepare: false } }))
      expect(records).toMatchObject([first, { at: later }])
    })

    it('leaves no transaction open when a patch in one round trip fails', async () => {
      const service = await t.table((table) => [table.increments(), table.string('name').unique()])
      await service.create([{ name: 'Ada' }, { name: 'Bo' }])
      await expect(service.patch(2, { name: 'Ada' })).rejects.toMatchObject({
        data: { reason: 'unique', fields: ['name'] }
      })
      expect((await t.db.raw('select @@in_transaction as open'))[0]).toEqual([{ open: 0 }])
    })

    it('follows the connection to another database', async () => {
      const [home, other] = [new URL(t.url).pathname.slice(1), `${new URL(t.url).pathname.slice(1)}_other`]
      const Model = connect(t.client, t.url, { pool: { min: 1, max: 1 } })
      onTestFinished(() => Model.raw('drop database ??', [other]).finally(() => Model.destroy()))
      const service = await t.table(people, { Model })
      await Model.raw('create database ??', [other])
      await Model.schema.withSchema(other).createTable(service.name, people)
      for (const name of [home, other]) {
        await Model.raw('use ??', [name])
        expect(await service.get((await service.create({ name })).id)).toMatchObject({ id: 1, name })
      }
    })
  },
  // Nothing is prepared on MySQL itself.
  { only: ['mysql2'], except: ['mysql8'], config: { pool: { min: 1, max: 1 } } }
)

onEachDriver(
  "a connection's own settings",
  (t) => {
    const SETTINGS = {
      ANSI_QUOTES: "set sql_mode = 'ANSI_QUOTES'",
      ORACLE: "set sql_mode = 'ORACLE'",
      'unquoted definitions': 'set sql_quote_show_create = 0',
      'no multiple results': undefined
    }
    for (const [title, setting] of Object.entries(SETTINGS)) {
      it.skipIf(title === 'ORACLE' && t.server === 'mysql8')(
        `keep JSON and patches working under ${title}`,
        async () => {
          const { hostname: host, port, username: user, password, pathname } = new URL(t.url)
          const connection = {
            host,
            port,
            user,
            password,
            database: pathname.slice(1),
            flags: setting ? '' : '-MULTI_RESULTS'
          }
          const Model = connect(t.client, connection, { pool: { min: 1, max: 1 } })
          onTestFinished(() => Model.destroy())
          if (setting) await Model.raw(setting)
          const service = await t.table((table) => [table.increments(), table.json('meta')], { Model })
          const { id } = await service.create({ meta: { a: 1 } })
          expect(await service.patch(id, { meta: { a: 2 } }, { query: { 'meta.a': 1 } })).toEqual({
            id,
            meta: { a: 2 }
          })
        }
      )
    }
  },
  { only: ['mysql'] }
)

onEachDriver(
  'a mistake in the set-up',
  (t) => {
    it('is named at once', async () => {
      const make = (options) => () => new KnexService({ Model: t.db, name: 'people', ...options })
      expect(make({ timezone: 'Europe/Lisbon' })).toThrow("'local', 'Z' or an offset")
      expect(make({ semantics: 'Native' })).toThrow("'semantics' takes")
      await expect(transaction.run(() => 1)).rejects.toThrow('takes the Knex instance')
    })
  },
  { only: ['better-sqlite3'] }
)

onEachDriver(
  'a connection that is kept between calls',
  (t) => {
    it('goes back when Knex asks for it, and before the event loop goes on', async () => {
      const service = await t.table(people)
      await service.create({ name: 'Ada' })
      expect(await t.db(service.name).pluck('name')).toEqual(['Ada'])
      await service.get(1)
      await nextTurn()
      expect(t.db.client.pool.numUsed()).toBe(0)
    })

    it("shows another instance's migration, and lets Knex be destroyed", async () => {
      const folder = mkdtempSync(join(tmpdir(), 'rachis-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      const [here, there] = [0, 1].map(() => connect(t.client, { filename: join(folder, 'shared.db') }))
      await there.schema.createTable('people', people)
      const service = new KnexService({ Model: here, name: 'people' })
      await service.get((await service.create({})).id)
      await there.schema.alterTable('people', (table) => table.boolean('flag').defaultTo(true))
      await sleep(2)
      expect((await service.get(1)).flag).toBe(true)
      await Promise.all([here.destroy(), there.destroy()])
    })

    it('sorts integers beyond 2^53 without rounding them', async () => {
      const service = await t.table((table) => [table.increments(), table.bigInteger('big')])
      const sorted = async () => column(await service.find({ query: { $sort: { big: 1 } } }), 'big')
      await service.create({ big: 1 })
      expect(await sorted()).toEqual([1])
      await service.create({ big: '9007199254740993' })
      expect(await sorted()).toEqual([1, '9007199254740993'])
    })
  },
  { only: ['sqlite'] }
)
