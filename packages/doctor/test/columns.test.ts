// Each case shows that the official adapter and Rachis differ, that the doctor says so, and that its remedy works.
import { KnexService as Official } from '@feathersjs/knex'
import { KnexService } from '@rachis/knex'
import { expect, it } from 'vitest'
import { connect } from '../../knex/test/databases.js'
import { onEachDriver } from '../../knex/test/setup.js'
import { examine, optionsIn, withCode } from './helpers.js'

const reads = async (service) => (await service.find({ query: { $sort: { id: 1 } } })).map(({ v }) => v)

const finds = (v) => (service) =>
  service.find({ query: { v } }).then(
    (records) => records.length,
    () => 0
  )

/** What the column holds after a `create`. */
const stores = (v) => async (service, db, name) => {
  const type = db.client.dialect === 'mysql' ? 'char' : 'text'
  await service.create({ id: 99, v }).catch(() => undefined)
  const row = await db(name)
    .where({ id: 99 })
    .first(db.raw(`cast(v as ${type}) as v`))
  await db(name).where({ id: 99 }).delete()
  return row?.v
}

const NOON = new Date('2021-03-04T12:00:00Z')
const [SECONDS, MS] = [1_614_859_200, 1_614_859_200_000]
const UUID = "'3b241101-e2bb-4255-8caf-4136c566a962'"
const isUtc = NOON.getTimezoneOffset() === 0

// The engines or clients, the code, the column's type, its values in SQL, and what differs.
const CASES = [
  ['sqlite mysql', 'boolean-form', 'boolean', [0, 1], reads],
  ['mysql', 'boolean-form', 'bit(1)', [0, 1], reads],
  ['sqlite mysql', 'boolean-numbers', 'boolean', [0, 2], reads],
  ['sqlite', 'boolean-words', 'boolean', ["'t'", "'f'"], reads],
  ['sqlite client:mysql', 'decimal-string', 'decimal(8, 2)', [12.5], reads],
  ['postgres', 'decimal-string', 'numeric[]', ["'{12.5}'"], reads],
  ['postgres', 'bigint-number', 'bigint', [12], reads, finds('12')],
  ['postgres', 'bigint-number', 'bigint[]', ["'{12}'"], reads],
  ['sqlite mysql', 'bigint-string', 'bigint', ['9007199254740993'], reads],
  ['sqlite', 'bigint-string', 'any', ['9007199254740993'], reads],
  ['sqlite', 'uuid-form', 'uuid', [UUID.toUpperCase(), UUID], reads, stores(UUID.slice(1, -1).toUpperCase())],
  ['postgres', 'array-form', 'citext[]', ["'{a,b}'"], reads],
  ['sqlite', 'date-day', 'date', [], stores(NOON)],
  ['sqlite', 'date-form', 'datetime', [MS, "'2021-03-04 12:00:00'"], reads],
  ['sqlite', 'date-storage', 'datetime', ["'2021-03-04 12:00:00'"], stores(NOON), stores(NOON.toJSON())],
  ['sqlite', 'date-storage', 'datetime', [MS, "'2021-03-04 12:00:00'"], stores(NOON.toJSON())],
  ['sqlite', 'date-storage', 'datetime', [], stores(NOON.toJSON())],
  ['sqlite', 'date-seconds', 'datetime', [SECONDS], stores(SECONDS + 1), reads],
  ['sqlite', 'date-seconds', 'datetime', [2459278.25], stores(2459279.25), reads],
  ['sqlite', 'date-day', 'date', [MS], reads, stores(NOON)],
  ['postgres mysql', 'date-day', 'date', ["'2021-03-04'"], reads, stores(new Date(2021, 2, 4, 23))],
  ['mysql', 'date-zero', 'datetime', ["'0000-00-00 00:00:00'"], reads],
  ['client:mysql2', 'date-zero', 'date', ["'0000-00-00'"], reads],
  ['sqlite mysql postgres', 'json-text', 'json', [`'{"a": 1}'`], stores('{"a": 2}'), reads],
  ['postgres', 'json-text', 'jsonb', [], stores('{"a": 2}')],
  ['client:better-sqlite3 postgres', 'json-in-text', 'text', [`'{"a":1}'`], stores({ a: 2 })],
  ['postgres', 'json-in-text', 'text', [`'{"a":"${'x'.repeat(3000)}"}'`], stores({ a: 2 })],
  ['sqlite', 'like-case', 'text', ["'Ada'"], finds({ $like: 'ad%' })],
  ['sqlite', 'collation-case', 'text collate nocase', ["'Ada'"], finds({ $like: 'ad%' }), finds('ADA')],
  ['mysql', 'collation-case', 'varchar(20)', ["'Ada'"], finds({ $like: 'ad%' }), finds('ADA')],
  ['postgres', 'collation-case', 'citext', ["'Ada'"], finds({ $like: 'ad%' }), finds('ADA')],
  ['sqlite postgres', 'empty-matches-null', 'uuid', [UUID, 'null'], finds('')],
  ['sqlite mysql postgres', 'empty-matches-null', 'integer', [1, 'null'], finds('')],
  ...(isUtc
    ? []
    : [
        ['mysql', 'date-zone', 'datetime', [], stores('2021-03-04 12:00:00')],
        ['postgres', 'date-zone', 'timestamp', [], stores(NOON.toJSON()), stores(NOON)]
      ])
]

// Columns that read and write as they did.
const HEALTHY = [
  ['sqlite mysql postgres', 'integer', [1]],
  ['sqlite mysql postgres', 'double precision', [1.5]],
  ['sqlite mysql', 'bigint', [12]],
  ['sqlite', 'date', ["'2021-03-04'"]],
  ['postgres', 'boolean', ['true']],
  ['postgres', 'integer[]', ["'{1,2}'"]],
  ['postgres', 'text', ["'[not JSON]'"]],
  ['postgres client:mysql2', 'decimal(8, 2)', [12.5]],
  ['mysql', 'varchar(20) character set utf8mb4 collate utf8mb4_bin', ["'Ada'"]]
]

onEachDriver(
  'the doctor',
  (t) => {
    const applies = ([where]) =>
      where.split(' ').some((one) => one === t.engine || one === `client:${t.client}`)

    async function tableOf(type, values) {
      if (type.startsWith('citext')) await t.db.raw('create extension if not exists citext')
      const { name } = await t.table((table) => {
        table.integer('id').primary()
        table.specificType('v', type)
      })
      // A strict server takes zero dates only with `ignore`.
      const insert = t.engine === 'mysql' ? 'insert ignore' : 'insert'
      for (const [at, value] of values.entries())
        await t.db.raw(`${insert} into ${name} values (${at + 1}, ${value})`)
      return name
    }

    async function prove(db, name, code, [differing, ...others]) {
      const official = new Official({ Model: db, name })
      const rachis = (options) => new KnexService({ Model: db, name, ...options })
      const found = withCode(await examine(official), code)
      expect(found).toMatchObject([{ service: 'things', column: 'v' }])
      expect(withCode(await examine(rachis()), code)).toEqual(found)

      const remedies = optionsIn(found[0])
      expect(await differing(rachis(), db, name)).not.toEqual(await differing(official, db, name))
      for (const probe of [differing, ...others])
        expect(await probe(rachis(remedies[0]), db, name)).toEqual(await probe(official, db, name))
      for (const remedy of remedies) {
        expect(withCode(await examine(rachis(remedy)), code)).toEqual([])
        expect(withCode(await examine(new Official({ Model: db, name, ...remedy })), code)).toEqual([])
      }
      return found[0]
    }

    async function withConnection(settings, work) {
      const { hostname: host, port, username: user, pathname } = new URL(t.url)
      const db = connect(t.client, {
        host,
        port: Number(port),
        user,
        database: pathname.slice(1),
        ...settings
      })
      await work(db).finally(() => db.destroy())
    }

    for (const [, code, type, values, ...probes] of CASES.filter(applies)) {
      it(`finds ${code} in ${type} holding ${values.join().slice(0, 40) || 'nothing'}`, async () => {
        await prove(t.db, await tableOf(type, values), code, probes)
      })
    }

    for (const [, type, values] of HEALTHY.filter(applies)) {
      it(`finds nothing in ${type}`, async () => {
        const options = { Model: t.db, name: await tableOf(`${type} not null`, values) }
        expect(await examine(new Official(options))).toEqual([])
        expect(await reads(new KnexService(options))).toEqual(await reads(new Official(options)))
      })
    }

    it('says that JSON came back as text only where it did', async () => {
      const official = new Official({ Model: t.db, name: await tableOf('json', [`'{"a": 1}'`]) })
      const [{ message }] = withCode(await examine(official), 'json-text')
      expect(message.includes('came back as text')).toBe(typeof (await reads(official))[0] === 'string')
    })

    if (t.engine === 'sqlite') {
      it('finds a few seconds among milliseconds, also at the end of a long table', async () => {
        const name = await tableOf('datetime', [...Array.from({ length: 30 }, (_, at) => MS + at), SECONDS])
        const rachis = (options) => new KnexService({ Model: t.db, name, ...options })
        const [finding] = withCode(await examine(rachis(), { sample: 4 }), 'date-misread')
        expect((await rachis().get(31)).v.getUTCFullYear()).toBe(1970)
        const [remedy, native] = optionsIn(finding)
        expect([(await rachis(remedy).get(1)).v, (await rachis(remedy).get(31)).v]).toEqual([NOON, NOON])
        for (const options of [remedy, native])
          expect(withCode(await examine(rachis(options)), 'date-misread')).toEqual([])
      })
    }

    if (t.engine === 'mysql') {
      const SETTINGS = [
        [{ dateStrings: true }, 'datetime', "'2021-03-04 12:00:00'", stores('2021-03-04 12:00:00')],
        ...(t.client === 'mysql2'
          ? [
              [{ decimalNumbers: true }, 'decimal(8, 2)', 12.5, stores(1.5)],
              [{ jsonStrings: true }, 'json', `'{"a": 1}'`, stores('{"a": 2}')]
            ]
          : [])
      ]
      for (const [settings, type, value, writes] of SETTINGS) {
        it(`finds that ${Object.keys(settings)[0]} has no effect`, () =>
          withConnection(settings, async (db) => {
            const name = await tableOf(`${type} not null`, [value])
            const { message } = await prove(db, name, 'driver-setting', [reads, writes])
            expect(message).toContain(Object.keys(settings)[0])
            expect(await examine(new KnexService({ Model: db, name, driverTypes: true }))).toEqual([])
          }))
      }

      it('finds nothing where the driver is set up to give what Rachis gives', () => {
        const typeCast = (field, next) => (field.type === 'TINY' ? field.string() === '1' : next())
        return withConnection({ typeCast, timezone: 'Z', dateStrings: ['DATE'] }, async (db) => {
          for (const [type, value] of [
            ['boolean', 1],
            ['date', "'2021-03-04'"],
            ['datetime', "'2021-03-04 12:00:00'"]
          ]) {
            const options = { Model: db, name: await tableOf(`${type} not null`, [value]) }
            expect(await examine(new Official(options))).toEqual([])
            expect(await reads(new KnexService(options))).toEqual(await reads(new Official(options)))
          }
        })
      })
    }

    if (t.engine === 'postgres') {
      it('finds that a type parser has no effect', () => {
        const stock = t.db.client.driver.types
        const types = { getTypeParser: (oid) => (oid === 1700 ? parseFloat : stock.getTypeParser(oid)) }
        return withConnection({ types }, async (db) => {
          await prove(db, await tableOf('numeric', [12.5]), 'driver-setting', [reads])
        })
      })

      it("finds text for timestamptz only where the session's zone is not UTC", async () => {
        const name = await tableOf('timestamptz', [])
        await withConnection({ options: '-c timezone=Asia/Tokyo' }, async (db) => {
          await prove(db, name, 'date-zone', [stores('2021-03-04 12:00:00')])
        })
        await withConnection({ options: '-c timezone=UTC' }, async (db) => {
          expect(withCode(await examine(new Official({ Model: db, name })), 'date-zone')).toEqual([])
        })
      })
    }
  },
  { except: ['pgbouncer'] }
)
