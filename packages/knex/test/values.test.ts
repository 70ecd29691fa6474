import { KnexService as Official } from '@feathersjs/knex'
import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { connect } from './databases.js'
import { column, onEachDriver, refusal, walk } from './setup.js'

const CURSORS = { whitelist: ['$after'], cursorFields: ['at', 'value'] }

onEachDriver('values', (t) => {
  const typed = (table) => {
    table.increments()
    table.boolean('flag')
    table.datetime('at', { precision: 3 })
    table.datetime('wall', { precision: 3, useTz: false })
    table.date('day')
    table.json('meta')
    table.binary('bytes')
    table.bigInteger('big')
    table.string('name')
  }

  it.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])(
    'reads what @feathersjs/knex wrote, in the zone %s',
    async (zone) => {
      const before = process.env.TZ
      process.env.TZ = zone
      try {
        const service = await t.table(typed)
        const at = new Date('2024-07-01T00:30:00.123Z')
        const record = {
          flag: true,
          at,
          wall: at,
          day: '2024-01-01',
          meta: { a: [1] },
          bytes: Buffer.from([0, 1]),
          big: '9007199254740993',
          name: 'a'
        }
        const official = new Official({ Model: t.db, name: service.name })
        await official.create({ ...record, meta: JSON.stringify(record.meta) })
        await service.create(record)
        const query = {
          flag: true,
          at,
          wall: { $in: [at] },
          day: '2024-01-01',
          'meta.a.0': 1,
          big: record.big
        }
        expect(await service.find({ query })).toEqual([
          { id: 1, ...record },
          { id: 2, ...record }
        ])
        const [first, second] = await official.find({ query: { $sort: { id: 1 } } })
        expect({ ...second, id: 1 }).toEqual(first)
      } finally {
        process.env.TZ = before
      }
    }
  )

  it('keeps both readings of an ambiguous hour under a fixed timezone', async () => {
    const service = await t.table(typed, { timezone: 'Z' })
    // In St. John's, where the tests run, both are 01:30 on the clock.
    const walls = [new Date('2024-11-03T04:00:00Z'), new Date('2024-11-03T05:00:00Z')]
    expect(column(await service.create(walls.map((wall) => ({ wall }))), 'wall')).toEqual(walls)
    expect(column(await service.find({ query: { wall: { $gt: walls[0] } } }), 'id')).toEqual([2])
  })

  it('lets `fields` give a column another type', async () => {
    const fields = { meta: 'json', flag: 'boolean', at: 'date', ms: 'date', 'meta.n': 'number' }
    const service = await t.table(
      (table) => {
        table.increments()
        table.text('meta')
        table.integer('flag')
        table.string('at')
        table.bigInteger('ms')
      },
      { fields }
    )
    const record = { id: 1, meta: { n: 5 }, flag: true, at: new Date(1e12), ms: new Date(1e12) }
    expect(await service.create({ ...record, meta: { n: '5' } })).toEqual(record)
    expect(
      await service.find({
        query: { 'meta.n': { $gt: '4' }, flag: 'true', at: record.at, ms: { $in: [record.ms] } }
      })
    ).toEqual([record])
  })

  it("adds exactly in Knex's own decimal column", async () => {
    const service = await t.table((table) => [table.increments(), table.decimal('price')], {
      fields: { price: 'decimal' },
      dataOperators: ['$inc']
    })
    await service.create({ price: '0.11' })
    expect((await service.patch(1, { $inc: { price: '0.22' } })).price).toBe('0.33')
  })

  it('pages by a float and an enum', async () => {
    for (const [define, values] of [
      [(table) => table.specificType('value', 'float(24)'), [0.3, 0.1, 0.1, 0.1, 0.2]],
      [(table) => table.enum('value', ['z', 'm', 'a']), ['z', 'a', 'a', 'a', 'm']]
    ]) {
      const service = await t.table((table) => [table.increments(), define(table)], CURSORS)
      await service.create(values.map((value) => ({ value })))
      expect(await walk(service, { value: 1 })).toEqual([2, 3, 4, 5, 1])
      expect(await service.find({ query: { value: { $in: [values[1], values[0]] } } })).toHaveLength(4)
    }
  })

  it("keeps the engine's own ways under semantics: 'native'", async () => {
    const service = await t.table(typed, { semantics: 'native' })
    const official = new Official({ Model: t.db, name: service.name })
    await service.create([
      { name: 'Ada', flag: true, at: new Date(1e12), day: '2024-01-01', meta: '{"a":1}', big: 5 },
      { name: 'bo' },
      {}
    ])
    for (const query of [
      {},
      { name: { $ne: 'Ada' } },
      { name: { $nin: ['bo'] } },
      { name: { $like: 'a%' } },
      { $sort: { name: 1 } },
      { $sort: { name: -1 }, $limit: 2 }
    ]) {
      expect(await service.find({ query })).toEqual(await official.find({ query }))
    }
    Object.assign(service.options, { whitelist: ['$after'], cursorFields: ['name'] })
    expect(await walk(service, { name: 1 })).toEqual(
      column(await official.find({ query: { $sort: { name: 1 } } }), 'id')
    )
  })
})

onEachDriver(
  'microseconds',
  (t) => {
    it('compare at milliseconds, and cursors keep them', async () => {
      const service = await t.table(
        (table) => [table.increments(), table.datetime('at', { precision: 6, useTz: false })],
        { ...CURSORS, timezone: 'Z' }
      )
      const micros = ['001900', '001100', '001500', '001000', '002000', '000999']
      await t.db(service.name).insert(micros.map((fraction) => ({ at: `2024-01-01 00:00:00.${fraction}` })))
      const at = new Date('2024-01-01T00:00:00.001Z')
      const ids = async (condition) =>
        column(await service.find({ query: { at: condition, $sort: { id: 1 } } }), 'id')
      expect((await service.get(1)).at).toEqual(at)
      expect(await Promise.all([at, { $in: [at] }, { $gt: at }, { $lte: at }, { $ne: at }].map(ids))).toEqual(
        [[1, 2, 3, 4], [1, 2, 3, 4], [5], [1, 2, 3, 4, 6], [5, 6]]
      )
      expect(await walk(service, { at: 1 })).toEqual([6, 4, 2, 3, 1, 5])
      expect(await walk(service, { at: -1 })).toEqual([5, 1, 3, 2, 4, 6])
    })
  },
  { only: ['postgres', 'mysql'] }
)

onEachDriver(
  'dates as numbers and as text',
  (t) => {
    it('sort plainly while all are numbers, and rightly once another program has written text', async () => {
      const service = await t.table((table) => [table.increments(), table.datetime('at').index()])
      await service.create([3, 1, null, 5, 1].map((day) => ({ at: day && new Date(Date.UTC(2024, 0, day)) })))
      const page = async (at, $skip = 0) =>
        column(await service.find({ query: { $sort: { at }, $limit: 4, $skip } }), 'id')
      expect([await page(1), await page(-1), await page(1, 3), await page(1, 5)]).toEqual([
        [3, 2, 5, 1],
        [4, 1, 5, 2],
        [1, 4],
        []
      ])
      expect((await t.statements(() => page(1))).map(({ sql }) => sql.includes('union'))).toEqual([false])

      const among = (at) => service.find({ query: { at, $sort: { at: 1 }, $limit: 9 } })
      expect(column(await among({ $ne: new Date('2024-01-01') }), 'id')).toEqual([3, 1, 4])
      const [{ sql, bindings }] = await t.statements(() => among({ $gt: new Date('2024-01-01') }))
      const plan = column(await t.db.raw(`explain query plan ${sql}`, bindings), 'detail')
      expect(plan.filter((step) => /SCAN|B-TREE/.test(step))).toEqual([])

      await t.db(service.name).insert({ at: '2024-01-02 00:00:00' })
      expect([await page(1), await page(-1), await page(1, 3)]).toEqual([
        [3, 2, 5, 6],
        [4, 1, 6, 5],
        [6, 1, 4]
      ])
    })

    it.each([true, false])('read, filter and sort as one, with an index: %s', async (indexed) => {
      const service = await t.table((table) => {
        table.increments()
        table.datetime('at').defaultTo(t.db.fn.now())
        if (indexed) table.index('at')
      }, CURSORS)
      const forms = [
        (d) => d.getTime(),
        (d) => d.toISOString(),
        (d) => d.toISOString().replace('T', ' ').slice(0, 19),
        (d) => `${new Date(+d + 5 * 36e5).toISOString().slice(0, 19)}+05:00`
      ]
      const dates = Array.from(
        { length: 60 },
        (_, index) => new Date(1.7e12 + ((index * 17) % 60) * 3 * 36e5)
      )
      await t
        .db(service.name)
        .insert([...dates.map((date, index) => ({ at: forms[index % 4](date) })), { at: null }])
      const ascending = [
        61,
        ...dates
          .map((date, index) => [date, index + 1])
          .sort(([a], [b]) => a - b)
          .map(([, id]) => id)
      ]

      expect(column(await service.find(), 'at')).toEqual([...dates, null])
      expect(await walk(service, { at: 1 })).toEqual(ascending)
      expect(await walk(service, { at: -1 })).toEqual(ascending.toReversed())
      expect(column(await service.find({ query: { $sort: { at: -1 }, $skip: 3, $limit: 4 } }), 'id')).toEqual(
        ascending.toReversed().slice(3, 7)
      )
      for (const [index, at] of dates.slice(0, 8).entries()) {
        expect(column(await service.find({ query: { at: { $in: [at] } } }), 'id')).toEqual([index + 1])
        expect(await service.find({ query: { at: { $lt: at } } })).toHaveLength(
          ascending.indexOf(index + 1) - 1
        )
      }

      const [defaulted, written] = await service.create([{}, { at: new Date(5) }])
      expect(Math.abs(defaulted.at - Date.now())).toBeLessThan(60_000)
      expect(await t.db(service.name).where({ id: written.id }).first()).toMatchObject({ at: 5 })
      const { sql, bindings } = (
        await t.statements(() => service.find({ query: { $sort: { at: -1 }, $limit: 3 } }))
      ).at(-1)
      const plan = column(await t.db.raw(`explain query plan ${sql}`, bindings), 'detail')
      expect(plan.filter((step) => /SEARCH .* INDEX/.test(step))).toHaveLength(indexed ? 4 : 0)
    })
  },
  { only: ['sqlite'] }
)

onEachDriver(
  'PostgreSQL',
  (t) => {
    it('reads, writes and compares arrays', async () => {
      await t.db.raw("create type mood as enum ('sad', 'glad')")
      const service = await t.table(
        (table) => {
          table.increments()
          for (const [name, type] of Object.entries({
            tags: 'text',
            bigs: 'bigint',
            days: 'date',
            ats: 'timestamptz',
            moods: 'mood',
            docs: 'jsonb'
          })) {
            table.specificType(name, `${type}[]`)
          }
        },
        { whitelist: ['$contains', '$contained', '$overlap'] }
      )
      const record = {
        id: 1,
        tags: ['a', 'b,"c"', ''],
        bigs: [0, '9007199254740993', null],
        days: ['2024-01-01'],
        ats: [new Date(1)],
        moods: ['glad'],
        docs: [{ a: [1] }, 'x']
      }
      expect(await service.create(record)).toEqual(record)
      await service.create({ id: 2, tags: ['a'] })
      const ids = async (query) => column(await service.find({ query }), 'id')
      expect(await ids({ tags: { $contains: 'b,"c"' } })).toEqual([1])
      expect(await ids({ tags: { $contained: ['a', 'z'] } })).toEqual([2])
      expect(
        await ids({
          bigs: { $overlap: ['0', 7] },
          moods: { $contains: ['glad'] },
          ats: { $contains: [new Date(1)] }
        })
      ).toEqual([1])
      expect(await ids({ tags: ['a'] })).toEqual([2])
      await expect(
        service.find({ query: { tags: { $contains: 'a' } }, adapter: { whitelist: [] } })
      ).rejects.toThrow('$contains')
    })

    it('takes an id that only the engine can refuse as NotFound', async () => {
      const service = await t.table((table) => table.specificType('id', 'inet').primary())
      await expect(service.get('nonsense')).rejects.toMatchObject({ name: 'NotFound' })
      await expect(service.find({ query: { id: 'nonsense' } })).rejects.toMatchObject(
        refusal('invalid', ['id'])
      )
    })

    it('leaves out inheriting tables with tableOptions.only', async () => {
      const service = await t.table((table) => [table.increments(), table.integer('n')], {
        tableOptions: { only: true }
      })
      await t.db.raw('create table child () inherits (??); insert into child values (7, 7)', [service.name])
      await service.create({})
      expect(column(await service.patch(null, { n: 1 }), 'id')).toEqual([1])
      expect(column(await service.find({ adapter: { tableOptions: {} } }), 'id')).toEqual([1, 7])
    })

    it('reads the rows without a value only once a descending page reaches them', async () => {
      const service = await t.table((table) => [table.increments(), table.integer('value')], {
        paginate: { default: 2 }
      })
      await service.create([1, null, 3, 2].map((value) => ({ value })))
      const pages = []
      for (const $skip of [0, 2, 2]) {
        const query = { $sort: { value: -1 }, $skip }
        const sent = await t.statements(async () =>
          pages.push(column(await service.find({ query }), 'value'))
        )
        pages.push(sent.map(({ sql }) => sql.includes('is null')))
      }
      expect(pages).toEqual([[3, 2], [false], [1, null], [false, true], [1, null], [true]])
    })

    // Before version 13, PostgreSQL cannot finish a sort that an index has begun.
    it.skipIf(t.server === 'postgres12')('sorts a nullable column through its plain index', async () => {
      const service = await t.table(
        (table) => [table.increments(), table.integer('value').index('by_value')],
        CURSORS
      )
      await t.db.raw(
        'insert into ?? (value) select nullif(n % 20000, 0) from generate_series(1, 100000) n; analyze',
        [service.name]
      )
      for (const direction of [1, -1]) {
        const query = { $sort: { value: direction }, $limit: 20 }
        const { endCursor } = await service.find({ query: { ...query, $after: '' } })
        for (const page of [{ $skip: 20 }, { $after: endCursor }]) {
          const [{ sql, bindings }] = await t.statements(() => service.find({ query: { ...query, ...page } }))
          const connection = await t.db.client.acquireConnection()
          const { rows } = await connection
            .query(`explain analyze ${sql}`, bindings)
            .finally(() => t.db.client.releaseConnection(connection))
          const plan = column(rows, 'QUERY PLAN').join('\n')
          expect(plan).toMatch(/Index Scan (Backward )?using by_value/)
          expect(plan).not.toMatch(/Seq Scan|actual time=\S+ rows=\d{3}|Removed by Filter: \d{3}/)
        }
      }
    })
  },
  { only: ['postgres'] }
)

onEachDriver(
  'MySQL',
  (t) => {
    it('keeps text as text under NO_BACKSLASH_ESCAPES, and matches without FOUND_ROWS', async () => {
      const afterCreate = (connection, done) =>
        connection.query("set sql_mode = 'NO_BACKSLASH_ESCAPES,STRICT_ALL_TABLES'", done)
      const db = connect(t.client, `${t.url}?flags=-FOUND_ROWS`, { pool: { afterCreate } })
      const { name } = await t.table((table) => [
        table.increments(),
        table.string('name'),
        table.json('meta')
      ])
      const service = new KnexService({ Model: db, name })
      const record = { id: 1, name: "\\' or 1 = 1 -- ", meta: { 'a"b': '\\' } }
      expect(await service.create(record)).toEqual(record)
      expect(
        await service.patch(1, record, { query: { name: { $in: [record.name] }, 'meta.a"b': '\\' } })
      ).toEqual(record)
      await db.destroy()
    })

    it('makes $like respect case in a column that ignores it', async () => {
      const service = await t.table((table) => [
        table.increments(),
        table.string('name'),
        table.bigInteger('big').unsigned()
      ])
      await service.create([
        { name: 'Ada', big: '18446744073709551615' },
        { name: 'ada', big: '18446744073709551614' }
      ])
      expect(column(await service.find({ query: { name: { $like: 'a%' } } }), 'id')).toEqual([2])
      expect(
        column(
          await service.find({ query: { name: 'ada', big: { $in: ['18446744073709551615', 1] } } }),
          'id'
        )
      ).toEqual([1])
    })
  },
  { only: ['mysql'] }
)
