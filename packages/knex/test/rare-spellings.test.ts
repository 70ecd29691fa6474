// Another program adds a value in a spelling of its own to the middle of a large indexed text column.
import { describe, expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, refusal, seeded, walk } from './setup.js'

const [ROWS, HOUR, START] = [2400, 3_600_000, Date.UTC(2020, 11, 1)]
const iso = (time) => new Date(time).toISOString()
const digits = (time) => iso(time).replace(/\D/g, '')
const whole = (random, size) => Math.floor(random() * size)

/** Some numeral for `count` / 10^`places`. */
function respelt(random, count, places) {
  const [before, after] = [whole(random, 2) * whole(random, 8), whole(random, 2) * whole(random, 12)]
  const all = '0'.repeat(before + places) + Math.abs(count) + '0'.repeat(after)
  const home = all.length - after - places
  const point = random() < 0.5 ? home : whole(random, all.length + 1)
  const mantissa = point === all.length && random() < 0.7 ? all : `${all.slice(0, point)}.${all.slice(point)}`
  const exponent = point === home && random() < 0.8 ? '' : `${'eE'[whole(random, 2)]}${home - point}`
  return `${count < 0 ? '-' : random() < 0.2 ? '+' : ''}${mantissa}${exponent}`
}

const NUMBERS = [
  ['integer', 'plain', 0, (n) => String(n)],
  ['integer', 'padded', 0, (n) => (n < 0 ? String(n) : String(n).padStart(6, '0'))],
  ['number', 'plain', 2, (n) => String(n / 100)],
  ['decimal', 'two places', 2, (n) => (n / 100).toFixed(2)]
]

const AT = START + 1200 * HOUR
const DATES = [
  ['date', 'ISO', iso],
  ['date', 'plain', (time) => iso(time).slice(0, 19).replace('T', ' ')],
  ['date', 'seconds', (time) => String(time / 1000)],
  ['date', 'compact', (time) => digits(time).slice(0, 14)],
  ['day', 'plain', (time) => iso(time).slice(0, 10)],
  ['day', 'compact', (time) => digits(time).slice(0, 8)]
]
const OTHER_DATES = [
  `${iso(AT + 14 * HOUR).slice(0, 19)}+14:00`,
  `${iso(AT - 9.5 * HOUR).slice(0, 16)}-0930`,
  iso(AT).slice(0, 10),
  digits(AT).slice(0, 8),
  digits(AT).slice(0, 14),
  String(AT),
  '999999999999'
]

class Custom extends KnexService {
  createQuery(params) {
    return super.createQuery(params)
  }
}

onEachDriver(
  'a rare spelling',
  (t) => {
    let renamed = 0
    /** The even ids are taken. */
    async function filled(spell, options, { type = 'varchar(60)', index = 'v' } = {}) {
      const rows = Array.from({ length: ROWS }, (_, n) => `(${2 * n}, 1, '${spell(n)}')`)
      return t.raw(
        [
          `create table $t (id integer primary key, tenant integer, v ${type})`,
          `insert into $t values ${rows.join()}`,
          `create index $t_v on $t (${index})`
        ],
        options
      )
    }
    const add = (service, v, id = ROWS + 1) => t.db(service.name).insert({ id, tenant: 1, v })
    const ids = async (service, query) => column(await service.find({ query }), 'id')

    const COLLATIONS = {
      // The tests' build of PostgreSQL 12 has no ICU.
      postgres: [
        'collate "C"',
        ...(t.server === 'postgres12' ? [] : ['collate "en-x-icu"', 'collate ignoring'])
      ],
      mysql: ['collate utf8mb4_bin', 'collate utf8mb4_unicode_ci'],
      sqlite: ['', 'collate nocase']
    }[t.engine]

    it.each(COLLATIONS)('of a number is found at once, in a column with `%s`', async (collation) => {
      if (collation.endsWith('ignoring'))
        await t.db.raw("create collation ignoring (provider = icu, locale = 'en-u-ka-shifted')")
      for (const [v, form, places, spell] of NUMBERS) {
        const random = seeded(`${collation} ${v} ${form}`)
        const type = `varchar(60) ${collation}`
        const service = await filled((n) => spell(n - 100), { fields: { v } }, { type })
        await service.get(0)
        const counts = [0, 1, 100, -10, ...Array.from({ length: 12 }, () => whole(random, ROWS) - 100)]
        for (const [at, count] of counts.entries()) {
          const [id, text, value] = [ROWS + 1 + 2 * at, respelt(random, count, places), count / 10 ** places]
          await add(service, text, id)
          const condition = at % 2 ? value : { $in: [value, 5000] }
          expect(await ids(service, { v: condition }), `${v} ${form} ${text}`).toContain(id)
        }
      }
    })

    it('is found where it only rounds to the number, and in a long list', async () => {
      const service = await filled(String, { fields: { v: 'number' } })
      await service.get(0)
      await add(service, '6.99999999999999999999', 1)
      await add(service, '0.00110000000000000000001e6', 3)
      await add(service, '1e-400', 5)
      expect(await ids(service, { v: 7, $sort: { id: 1 } })).toEqual([1, 14])
      const $in = Array.from({ length: 300 }, (_, n) => 1000 + n)
      expect(await ids(service, { v: { $in } })).toHaveLength(301)
      expect([await service.get(5), await ids(service, { v: '1e-400', id: 5 })]).toEqual([
        { id: 5, tenant: 1, v: '1e-400' },
        [5]
      ])
    })

    const OTHER_TYPES = { postgres: ['char(9)', 'citext', 'text'], mysql: ['char(9)'], sqlite: ['clob'] }[
      t.engine
    ]
    it.each(OTHER_TYPES)('is found in a %s', async (type) => {
      if (type === 'citext') await t.db.raw('create extension citext')
      const service = await filled(String, { fields: { v: 'integer' } }, { type })
      await service.get(0)
      await add(service, '5.0E3')
      expect(await ids(service, { v: 5000 })).toEqual([ROWS + 1])
    })

    it('is found through an index that starts with another column', async () => {
      const service = await filled(String, { fields: { v: 'integer' } }, { index: 'tenant, v' })
      await service.get(0)
      await add(service, '5.0e3')
      expect(await ids(service, { tenant: 1, $or: [{ v: 5000 }, { v: -1 }] })).toEqual([ROWS + 1])
    })

    it.each(DATES)('of a %s among %s ones is found by equality and by ranges', async (v, _form, spell) => {
      let { name } = await filled((n) => spell(START + n * HOUR), {})
      /** What Rachis knows of a table goes with its name, so under a new one it has not seen the text. */
      const unaware = async (text) => {
        await t
          .db(name)
          .where('id', ROWS + 1)
          .del()
        await t.db.schema.renameTable(name, (name = `dates${++renamed}`))
        const service = Object.assign(new KnexService({ Model: t.db, name, fields: { v } }), { name })
        await service.get(0)
        await add(service, text)
        return service
      }
      let dates = 0
      for (const text of OTHER_DATES) {
        const shown = (await (await unaware(text)).get(ROWS + 1)).v
        // Among compact dates, other digits are no date.
        if (shown === text && !text.includes('-')) continue
        dates++
        for (const condition of [shown, { $gte: shown, $lte: shown }])
          expect(await ids(await unaware(text), { v: condition }), text).toContain(ROWS + 1)
      }
      expect(dates).toBeGreaterThan(3)
    })

    it('is met by a walk', async () => {
      const options = { fields: { v: 'date' }, whitelist: ['$after'], cursorFields: ['v'] }
      const service = await filled((n) => iso(START + (n - 300) * HOUR), options)
      await service.get(0)
      await add(service, '20201120')
      const query = { v: { $lt: new Date(START) }, $sort: { v: 1 } }
      const walked = await walk(
        { find: (params) => service.find({ query: { ...query, ...params.query } }) },
        { v: 1 },
        50
      )
      expect([walked.length, new Set(walked).has(ROWS + 1)]).toEqual([301, true])
    })

    describe('of an id', () => {
      const CALLS = {
        get: (service, v) => service.get(v),
        update: (service, v) => service.update(v, { note: 1 }),
        patch: (service, v) => service.patch(v, { note: 1 }),
        remove: (service, v) => service.remove(v),
        'a multi patch': async (service, v) => (await service.patch(null, { note: 1 }, { query: { v } }))[0],
        upsert: (service, v) => service.create({ v, note: 1 }, { upsert: true }),
        'a builder of the app': async (service, v) => {
          const [row] = await service.createQuery({ query: { v } })
          return { v: Number(row.v) }
        }
      }

      it.each([KnexService, Custom])('is reached by each method of %o', async (Service) => {
        const rows = Array.from({ length: ROWS }, (_, n) => `('${2 * n}')`)
        const service = await t.raw(
          [
            'create table $t (v varchar(20) primary key, note integer)',
            `insert into $t (v) values ${rows.join()}`
          ],
          { id: 'v', fields: { v: 'integer' } },
          Service
        )
        await service.get(0)
        let v = 3001
        for (const [title, call] of Object.entries(CALLS)) {
          await t.db(service.name).insert({ v: `${(v += 2)}.0` })
          expect(await call(service, v), title).toMatchObject({ v })
          expect(await t.db(service.name).where({ v: String(v) }), title).toEqual([])
        }
        await t.db(service.name).insert({ v: '4.001e3' })
        await expect(service.create({ v: 4001 })).rejects.toMatchObject(refusal('unique', ['v']))
      })
    })

    it('is found through a relation', async () => {
      const parts = await filled(String, { fields: { v: 'integer' } })
      const orders = await t.raw(
        [
          'create table $t (id integer primary key, part integer)',
          `insert into $t values (1, 0), (2, ${ROWS + 1})`
        ],
        {
          relations: {
            item: { service: parts, keyHere: 'part', keyThere: 'id', asArray: false, fields: ['v'] }
          }
        }
      )
      expect(await ids(orders, { 'item.v': 5000 })).toEqual([])
      await add(parts, '5000.0')
      expect(await ids(orders, { 'item.v': 5000 })).toEqual([2])
    })

    it.runIf(t.engine === 'sqlite')('in milliseconds among seconds is on a sorted page at once', async () => {
      const service = await filled((n) => START / 1000 + n, {}, { type: 'datetime' })
      const query = { v: { $lt: new Date(START + 2000) }, $sort: { v: 1 }, $limit: 5 }
      expect(await ids(service, query)).toEqual([0, 2])
      await add(service, START + 500)
      expect(await ids(service, query)).toEqual([0, ROWS + 1, 2])
    })
  },
  { only: ['better-sqlite3', 'pg', 'mysql2'] }
)
