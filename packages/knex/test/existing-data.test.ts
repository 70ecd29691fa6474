import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, refusal, throughJson, walk } from './setup.js'

const CURSORS = { whitelist: ['$after'], cursorFields: ['v'] }
const NEW_YEAR = new Date('2021-01-01T00:00:00Z')
const ids = async (service, query) =>
  column(await service.find({ query: { ...query, $sort: { id: 1 } } }), 'id')

onEachDriver('a table of another program', (t) => {
  it('keeps the digits of the numbers beside a change in a JSON value', async () => {
    const service = await t.table((table) => [table.increments(), table.jsonb('v')])
    const stored = '{"big": 9007199254740993, "list": [1, 9007199254740995], "color": "red"}'
    await t.db(service.name).insert({ v: stored })
    const { v } = throughJson(await service.get(1))
    expect(await service.patch(1, { v: { ...v, color: 'blue', list: v.list.slice(1) } })).toMatchObject({
      v: { color: 'blue' }
    })
    const [{ text }] = await t
      .db(service.name)
      .select(t.db.raw(`cast(v as ${t.engine === 'mysql' ? 'char' : 'text'}) as text`))
    expect(text.match(/\d+/g).sort()).toEqual(['9007199254740993', '9007199254740995'])
  })

  it('still changes what the caller changed, and clears what an update omits', async () => {
    const service = await t.table((table) => [
      table.increments(),
      table.datetime('at', { precision: 6 }),
      table.boolean('flag'),
      table.jsonb('meta'),
      table.float('n')
    ])
    await service.create({ at: NEW_YEAR, flag: true, meta: { a: 1 }, n: 0.5 })
    const changed = { id: 1, at: new Date(+NEW_YEAR + 1), flag: false, meta: { a: 2 }, n: 0.25 }
    expect(await service.update(1, changed)).toEqual(changed)
    expect(await service.update(1, { at: null, meta: null })).toEqual({
      id: 1,
      at: null,
      flag: null,
      meta: null,
      n: null
    })
    await expect(service.update(1, changed, { query: { flag: true } })).rejects.toMatchObject({
      name: 'NotFound'
    })
  })

  it('lets one of several racing writes win, when each has to read the row first', async () => {
    const service = await t.table((table) => [table.increments(), table.string('owner'), table.json('meta')])
    await service.create({ meta: { n: 1 } })
    const claim = (owner) => service.update(1, { owner, meta: { n: 1 } }, { query: { owner: null } })
    const outcomes = await Promise.allSettled([...'abcdefgh'].map(claim))
    expect(outcomes.map(({ reason }) => reason?.name ?? 'won').sort()).toEqual([
      ...Array(7).fill('NotFound'),
      'won'
    ])
  })

  it('walks by a JSON path that holds long text, large numbers and other kinds than its type', async () => {
    const service = await t.table((table) => [table.increments(), table.jsonb('v')], {
      whitelist: ['$after'],
      cursorFields: ['v.n'],
      fields: { 'v.n': 'number' }
    })
    const values = [
      '9007199254740993',
      '9007199254740992',
      '1.5',
      'true',
      'null',
      ...[...'cab'].map((end) => `"${'x'.repeat(1500)}${end}"`)
    ]
    await t.db(service.name).insert([...values, ...values].map((value) => ({ v: `{"n": ${value}}` })))
    for (const direction of [1, -1])
      expect((await walk(service, { 'v.n': direction }, 1)).sort((a, b) => a - b)).toEqual(await ids(service))
  })

  class Custom extends KnexService {
    createQuery(params) {
      return super.createQuery(params)
    }
  }

  it.each([
    ['plain', KnexService],
    ['through builders', Custom]
  ])('goes by the real key where the id repeats, %s', async (_way, Service) => {
    const define = (table) => [
      table.integer('actor_id'),
      table.integer('film_id'),
      table.integer('n'),
      table.primary(['actor_id', 'film_id'])
    ]
    const service = await t.table(define, { id: 'actor_id', whitelist: ['$after'] }, Service)
    await t
      .db(service.name)
      .insert([1, 2].flatMap((actor_id) => [1, 2, 3, 4].map((film_id) => ({ actor_id, film_id }))))

    expect(await service.remove(null, { query: { $limit: 1 } })).toEqual([
      { actor_id: 1, film_id: 1, n: null }
    ])
    expect(await service.patch(null, { n: 1 }, { query: { $limit: 2, $skip: 2, $select: ['n'] } })).toEqual([
      { actor_id: 1, n: 1 },
      { actor_id: 2, n: 1 }
    ])
    expect(await service.patch(null, { n: 2 }, { query: { actor_id: 2, n: null } })).toHaveLength(3)
    expect(await service.create({ actor_id: 1, film_id: 9 })).toEqual({ actor_id: 1, film_id: 9, n: null })
    for (const write of [
      () => service.update(1, { n: 9 }),
      () => service.patch(1, { n: 9 }),
      () => service.remove(1)
    ])
      await expect(write()).rejects.toMatchObject(refusal('unsupported', ['actor_id']))
    expect(await service.patch(1, { n: 1 }, { query: { film_id: 4 } })).toEqual({
      actor_id: 1,
      film_id: 4,
      n: 1
    })
    const rows = await t.db(service.name).orderBy(['actor_id', 'film_id'])
    expect(column(rows, 'n')).toEqual([null, null, 1, null, 1, 2, 2, 2])
    expect(await service.find({ query: { $limit: 3, $skip: 3 } })).toEqual(rows.slice(3, 6))
    await expect(service.find({ query: { $after: '', $limit: 2 } })).rejects.toMatchObject(
      refusal('unsupported', ['actor_id'])
    )
  })

  it('refuses a limited write among equal ids in a table without a key', async () => {
    const service = await t.table((table) => table.integer('id'))
    await t.db(service.name).insert([1, 2, 2].map((id) => ({ id })))
    expect(await service.remove(null, { query: { $limit: 1 } })).toEqual([{ id: 1 }])
    await expect(service.remove(null, { query: { $limit: 1 } })).rejects.toMatchObject(
      refusal('unsupported', ['id'])
    )
    expect(await ids(service)).toEqual([2, 2])
  })

  it("refuses '' as an operand under `emptyAsNull: false`", async () => {
    const service = await t.table((table) => [table.increments(), table.uuid('resetToken')], {
      fields: { resetToken: 'uuid' }
    })
    await service.create({})
    expect(await ids(service, { resetToken: '' })).toEqual([1])
    await expect(
      service.find({ query: { resetToken: '' }, adapter: { emptyAsNull: false } })
    ).rejects.toMatchObject(refusal('invalid', ['resetToken']))
  })
})

onEachDriver(
  'the forms of SQLite',
  (t) => {
    const holding = (type, values, options) =>
      t.raw(
        [
          `create table $t (id integer primary key, v ${type})`,
          ...values.map((value) => `insert into $t (v) values (${value})`)
        ],
        options
      )
    const last = async ({ name }) => (await t.db(name).orderBy('id', 'desc').first()).v

    it('leave a text date to its own functions, and unique', async () => {
      const service = await holding('datetime unique', ["'2021-01-01 00:00:00'"])
      await service.update(1, await service.get(1))
      expect(await t.db(service.name).first(t.db.raw("v, strftime('%Y', v) as year"))).toEqual({
        v: '2021-01-01 00:00:00',
        year: '2021'
      })
      await expect(service.create({ v: '2021-01-01 00:00:00' })).rejects.toMatchObject(
        refusal('unique', ['v'])
      )
    })

    const AT = new Date('2022-02-03T04:05:06Z')
    it.each([
      ['datetime', ["'2021-01-01 00:00:00'"], AT, '2022-02-03 04:05:06'],
      ['datetime', ["'2021-01-01 00:00:00'"], new Date(+AT + 70), '2022-02-03 04:05:06.070'],
      ['datetime', ["'2021-01-01T00:00:00.000Z'"], AT, '2022-02-03T04:05:06.000Z'],
      ['datetime', ["'2021-01-01 00:00:00.000000'"], AT, '2022-02-03 04:05:06.000000'],
      ['datetime', ["'2021-01-01 02:00:00.000 +02:00'"], AT, '2022-02-03 06:05:06.000 +02:00'],
      ['datetime', ["'2021-01-01'"], AT, '2022-02-03 04:05:06'],
      ['datetime', ['1609459200'], AT, AT / 1000],
      ['datetime', ['2459215.5'], AT, AT / 864e5 + 2440587.5],
      ['datetime', ['1609459200000'], AT, +AT],
      ['datetime', ['1609459200000', "'2021-01-01 00:00:00'"], AT, +AT],
      ['datetime', [], AT, +AT],
      ['date', ["'2021-01-01 00:00:00'"], '2022-02-03', '2022-02-03 00:00:00'],
      ['date', ['1609459200000'], '2022-02-03', Date.parse('2022-02-03')],
      ['date', [], '2022-02-03', '2022-02-03'],
      ['boolean', ["'t'"], false, 'f'],
      ['boolean', ["'True'", "'False'"], true, 'True'],
      ['boolean', ["'t'", '0'], true, 1],
      [
        'uuid',
        ["'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'"],
        'b0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
        'B0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'
      ]
    ])('are followed in a %s column that holds %j', async (type, values, v, stored) => {
      const service = await holding(type, values)
      if (type === 'datetime') expect(column(await service.find(), 'v')).toEqual(values.map(() => NEW_YEAR))
      const { id } = await service.create({ v })
      expect([await last(service), await service.find({ query: { v, id } })]).toEqual([stored, [{ id, v }]])
    })

    it('are learnt from the first rows of a table that was empty, and for a type from `fields`', async () => {
      const service = await holding('text', [], { fields: { v: 'date' } })
      await service.find()
      await t.db(service.name).insert({ v: '2021-01-01 00:00:00' })
      await service.create({ v: AT })
      expect([await last(service), await ids(service, { v: NEW_YEAR })]).toEqual(['2022-02-03 04:05:06', [1]])
    })

    it.each([
      ['milliseconds', +AT],
      ['seconds', AT / 1000],
      ['text', '2022-02-03 04:05:06'],
      [{ v: 'iso' }, '2022-02-03T04:05:06.000Z']
    ])('give way to storeDatesAs: %j', async (storeDatesAs, stored) => {
      const service = await holding('datetime', ["'2021-01-01T00:00'"], { storeDatesAs })
      expect([(await service.create({ v: AT })).v, await last(service)]).toEqual([AT, stored])
    })

    it('do not take days of January 1970 for seconds', async () => {
      const early = new Date(1_234_567_890)
      const mixed = await holding('datetime', [+early, +NEW_YEAR])
      expect(column(await mixed.find(), 'v')).toEqual([early, NEW_YEAR])
      const service = await holding('datetime', [])
      await service.create({ v: early })
      expect((await service.get(1)).v).toEqual(early)
    })
  },
  { only: ['sqlite'] }
)

onEachDriver(
  'the columns of MySQL',
  (t) => {
    it('keep, find and under `native` take a 2 in a boolean', async () => {
      const service = await t.raw([
        'create table $t (id int primary key, v tinyint(1), key (v))',
        'insert into $t values (1, 2), (2, 1), (3, 0)'
      ])
      expect([
        (await service.get(1)).v,
        await ids(service, { v: true }),
        await ids(service, { v: { $ne: true } })
      ]).toEqual([true, [1, 2], [3]])
      await service.update(1, await service.get(1))
      await service.patch(null, { v: true })
      await service.create({ id: 1, v: true }, { upsert: true })
      expect(await t.db(service.name).orderBy('id').pluck('v')).toEqual([2, 1, 1])
      const native = { adapter: { semantics: 'native' } }
      expect(await service.create({ id: 4, v: 2 }, native)).toEqual({ id: 4, v: 2 })
      expect(column(await service.find({ ...native, query: { v: 2 } }), 'id')).toEqual([1, 4])
    })

    it('store true in an unsigned tinyint(1)', async () => {
      const service = await t.raw(['create table $t (id int primary key, v tinyint(1) unsigned)'])
      await service.create({ id: 1, v: true })
      expect([await t.db(service.name).pluck('v'), await ids(service, { v: 'true' })]).toEqual([[1], [1]])
    })

    it('leave an invisible one alone, and a time stamp that was sent back', async () => {
      const service = await t.raw([
        'create table $t (id int primary key, n int, secret int invisible, at timestamp(6) null on update current_timestamp(6))',
        "insert into $t (id, secret, at) values (1, 7, '2021-01-01 00:00:00.000123')"
      ])
      await service.update(1, { ...(await service.get(1)), n: 1 })
      expect(await t.db(service.name).first(t.db.raw('secret, cast(at as char) as at'))).toEqual({
        secret: 7,
        at: '2021-01-01 00:00:00.000123'
      })
      expect(await service.update(1, { secret: 8 }, { query: { $select: ['secret'] } })).toEqual({
        id: 1,
        secret: 8
      })
    })

    it('iterate by a float, with ties across batches', async () => {
      const rows = Array.from({ length: 2500 }, (_, id) => `(${id}, ${id % 5 ? 0.1 : 0.3})`)
      const service = await t.raw([
        'create table $t (id int primary key, v float)',
        `insert into $t values ${rows}`
      ])
      for (const v of [1, -1]) {
        const seen = []
        for await (const { id } of service._iterate({ query: { $sort: { v }, $limit: 5000 } })) seen.push(id)
        expect([seen.length, new Set(seen).size]).toEqual([2500, 2500])
      }
    })

    it('walk and find a float', async () => {
      const service = await t.raw(
        [
          'create table $t (id int primary key, v float)',
          'insert into $t values (1, 0.1), (2, 0.1), (3, 0.3)'
        ],
        CURSORS
      )
      expect([await walk(service, { v: 1 }, 1), await walk(service, { v: -1 }, 1)]).toEqual([
        [1, 2, 3],
        [3, 2, 1]
      ])
      const conditions = [0.1, { $gt: 0.1 }, { $lte: 0.1 }, { $gte: 0.3 }, { $lt: 0.3 }]
      expect(await Promise.all(conditions.map((v) => ids(service, { v })))).toEqual([
        [1, 2],
        [3],
        [1, 2],
        [3],
        [1, 2]
      ])
    })

    it('read a UUID from its 16 bytes', async () => {
      const v = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'
      const service = await t.raw(['create table $t (id int primary key, v binary(16))'], {
        fields: { v: 'uuid' }
      })
      await service.create({ id: 1, v })
      expect(await service.find({ query: { v } })).toEqual([{ id: 1, v }])
    })
  },
  { only: ['mysql'] }
)

onEachDriver(
  'the columns of PostgreSQL',
  (t) => {
    it('take NaN and infinity back once they hold them, and not before', async () => {
      const service = await t.raw(['create table $t (id int primary key, at timestamptz, n float8)'])
      await expect(service.create({ id: 1, n: NaN })).rejects.toMatchObject(refusal('invalid', ['n']))
      await t.db.raw(`insert into ${service.name} values (1, 'infinity', 'NaN'), (2, now(), 1)`)
      const record = await service.get(1)
      expect(await service.create({ ...record, id: 3 })).toEqual({ id: 3, at: Infinity, n: NaN })
      expect([
        await ids(service, { at: Infinity, n: NaN }),
        await ids(service, { at: { $lt: Infinity } })
      ]).toEqual([[1, 3], [2]])
      // Only in a whole record is null the JSON form of these.
      expect(await service.patch(1, throughJson(record))).toEqual(record)
      expect(await service.patch(1, { at: null, n: null })).toEqual({ id: 1, at: null, n: null })
    })

    it('keep microseconds in a multi patch and an upsert', async () => {
      const service = await t.raw([
        'create table $t (id int primary key, at timestamptz)',
        "insert into $t values (1, '2021-01-01 00:00:00.000123+00'), (2, null)"
      ])
      await service.patch(null, { at: NEW_YEAR })
      await service.create({ id: 1, at: NEW_YEAR }, { upsert: true })
      const rows = await t.db(service.name).orderBy('id').select(t.db.raw("to_char(at, 'US') as micros"))
      expect(column(rows, 'micros')).toEqual(['000123', '000000'])
    })
  },
  { only: ['postgres'] }
)
