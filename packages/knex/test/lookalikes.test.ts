// Stored values that the sweep over the engines' types cannot reach: they need an option, or many rows.
import { expect, it } from 'vitest'
import { column, onEachDriver, walk } from './setup.js'

const CURSORS = { whitelist: ['$after'], cursorFields: ['v'] }
const ascending = (ids) => ids.toSorted((a, b) => a - b)

onEachDriver('a value that shows otherwise than it is stored', (t) => {
  const holding = (type, values, options) =>
    t.raw(
      [
        `create table $t (id integer primary key, v ${type})`,
        `insert into $t values ${values.map((value, at) => `(${at + 1}, '${value}')`).join(', ')}`
      ],
      options
    )

  const SPELLINGS = [
    [
      'varchar(40)',
      'number',
      ['1.50', '2.0', '3', '0.1000', '007', '+8', '-.5', '15e2', '4.000000000000', '9-3', ' 3']
    ],
    [
      'varchar(40)',
      'integer',
      ['007', '70', '-008', '000', '6.0', '+5', '0.50', 'N/A', '09007199254740993', '9007199254740992']
    ],
    ['varchar(40)', 'decimal', ['007.50', '75', '.75', '7.50000000000000000001', '12e-1', '-0.0', '7.5.0']],
    [
      'varchar(40)',
      'day',
      ['2021-01-01', '2021-01-02 23:00:00', '2021-01-03T01:00+05:00', '1612051200000', '0', '20210130', '123']
    ],
    [
      'varchar(40)',
      'date',
      [
        ...['2021-01-01 12:00:00', '2021-01-02T12:00:00.5+00:00', '2021-01-03', '2021-01-04T12:00Z'],
        ...['2021-01-01 12:00:00+02', '2021-01-01T23:30:00-0545', '2021-01-02T00:10:07.123456+05:30'],
        ...[
          '2021-03-01t02:00z',
          '2021-03-02T02:00:00,123456789+02:00',
          '2021-03-03 02:00+02',
          '2021-03-04T02:00-0130'
        ],
        ...['2021-03-05T02:00:00 02:00', '2021-03-06 02:00:00.5 -0800', '2021-03-07T02:00:00+23:59'],
        ...[
          '2021-01-01T12:00:00-02:00',
          '2021-01-01T12:00:00.001Z',
          '1609459200123',
          '9999-12-31T23:59:59.999Z',
          '2021-02-30'
        ]
      ]
    ],
    ['decimal(40, 25)', 'number', ['0.1234567890123456789012345', '12345678901234.56789']]
  ]

  it.each(SPELLINGS.flatMap((row) => [false, true].map((indexed) => [...row, indexed])))(
    'is found in a %s that `fields` calls %s, and nothing else is (%#)',
    async (type, v, values, indexed) => {
      const service = await holding(type, values, { fields: { v }, multi: true })
      if (indexed) await t.db.raw(`create index ${service.name}_v on ${service.name} (v)`)
      for (const record of await service.find()) {
        expect(await service.find({ query: { v: record.v } })).toEqual([record])
        expect(await service.find({ query: { v: { $nin: [record.v] } } })).toHaveLength(values.length - 1)
        expect(await service.patch(null, { v: record.v }, { query: { v: record.v } })).toEqual([record])
      }
    }
  )

  it.each([
    ['integer', '007', 7],
    ['number', '+1.5', 1.5],
    ['day', '2021-01-31 12:00:00', '2021-01-31'],
    ['date', '2021-01-31T02:00:00+02:00', new Date('2021-01-31')]
  ])('is found as an indexed %s before any read has returned it', async (v, stored, shown) => {
    // The odd one is the last row, behind all that a sample of the first rows sees.
    const usual = Array.from({ length: 1200 }, (_, n) =>
      v === 'day' || v === 'date'
        ? new Date(Date.UTC(2022, 0, n + 1)).toISOString().slice(0, 10)
        : String(n + 10)
    )
    const service = await holding('varchar(40)', [...usual, stored], { fields: { v } })
    await t.db.raw(`create index ${service.name}_v on ${service.name} (v)`)
    expect(await service.find({ query: { v: shown } })).toEqual([{ id: 1201, v: shown }])
  })

  it.each(SPELLINGS.filter(([type]) => type === 'varchar(40)' || t.engine !== 'sqlite'))(
    'is kept by an upsert into a %s that `fields` calls %s',
    async (type, v, values) => {
      const service = await holding(type, values, { fields: { v }, multi: true })
      const stored = () => t.db(service.name).orderBy('id')
      const before = await stored()
      const records = await service.find()
      await service.create(JSON.parse(JSON.stringify(records)), { upsert: true })
      expect(await stored()).toEqual(before)
      expect(await service.create({ id: 1, v: records[1].v }, { upsert: true })).toEqual({
        id: 1,
        v: records[1].v
      })
    }
  )

  it.each([
    ['varchar(40)', 'number', '1.50'],
    ['varchar(40)', 'integer', '007'],
    ['varchar(40)', 'date', '2021-01-31 00:00:00'],
    [
      { postgres: 'timestamptz', mysql: 'datetime(6)', sqlite: 'datetime' }[t.engine],
      'date',
      '2021-01-31 00:00:00.123456'
    ]
  ])('is met by an upsert on its key, in a %s that shows a %s', async (type, id, stored) => {
    const service = await t.raw(
      [`create table $t (id ${type} primary key, v integer)`, `insert into $t values ('${stored}', 1)`],
      { fields: { id } }
    )
    const [record] = await service.find()
    expect(await service.create({ ...record, v: 2 }, { upsert: true })).toEqual({ ...record, v: 2 })
    expect(await service.find()).toEqual([{ ...record, v: 2 }])
  })

  it('is not removed in place of another that shows the same id', async () => {
    const service = await t.raw(
      ['create table $t (id varchar(9) primary key)', "insert into $t values ('7'), ('7.0')"],
      { fields: { id: 'integer' } }
    )
    expect(await service.find()).toEqual([{ id: 7 }, { id: 7 }])
    await expect(service.remove('7.0')).rejects.toThrow('share this id')
  })

  it.runIf(t.engine === 'sqlite').each([
    ['day', '1612051200000'],
    ['date', '2021-01-31T02:00:00,123456789+02:00'],
    ['date', '2021-01-31t02:00z']
  ])("is kept as a %s that SQLite's date functions cannot read: %s", async (v, stored) => {
    const service = await holding('text', [stored, '2021-01-31', '2021-02-01'], { fields: { v } })
    await service.update(1, await service.get(1))
    expect((await t.db(service.name).first()).v).toBe(stored)
  })

  it.runIf(t.engine === 'mysql')(
    "is returned by an upsert that changes nothing, though it is newer than the transaction's view",
    async () => {
      const service = await holding('varchar(9)', ['1'], { fields: { v: 'integer' } })
      await t.db.transaction(async (trx) => {
        await service.find({ transaction: { trx } })
        await t.db(service.name).insert({ id: 2, v: '007' })
        expect(await service.create({ id: 2, v: 7 }, { upsert: true, transaction: { trx } })).toEqual({
          id: 2,
          v: 7
        })
      })
    }
  )

  it('keeps the digits of its JSON numbers through an upsert and a patch of their path', async () => {
    const service = await holding(
      t.engine === 'postgres' ? 'jsonb' : 'json',
      ['{"a": 12345678901234567891, "b": 1}'],
      {
        dataOperators: ['$set']
      }
    )
    const { v } = await service.get(1)
    await service.create({ id: 1, v: { ...v, b: 2 } }, { upsert: true })
    expect((await service.patch(1, { 'v.a': v.a })).v).toEqual({ a: v.a, b: 2 })
    const [{ text }] = await t
      .db(service.name)
      .select(t.db.raw(`cast(v as ${t.engine === 'mysql' ? 'char' : 'text'}) as text`))
    expect(text).toContain('12345678901234567891')
  })

  it.skipIf(t.engine === 'sqlite')(
    'is found as a large JSON value or among many, and nothing else is',
    async () => {
      const numbers = Array.from({ length: 400 }, (_, n) => `${n}.10000000000000000001`).join()
      const ends = [
        '"é", true',
        '"É", true',
        '"é", false',
        '"é", null',
        '"é"',
        '"é", true, {}',
        '"é", true, []',
        '"é", true, {"k": 1}'
      ]
      const values = ends.map((end) => `{"big": 12345678901234567891, "a.b": [${numbers}, ${end}]}`)
      const service = await holding(t.engine === 'postgres' ? 'jsonb' : 'json', [
        ...values,
        '{"a": 0.10000000000000001}'
      ])
      const others = Array.from({ length: 150 }, (_, n) => ({ a: n + 0.5 }))
      for (const { id, v } of await service.find()) {
        expect(column(await service.find({ query: { v: { $eq: v } } }), 'id')).toEqual([id])
        expect(column(await service.find({ query: { v: { $in: [...others, v] } } }), 'id')).toEqual([id])
        expect(await service.find({ query: { v: { $ne: v } } })).toHaveLength(values.length)
      }
    }
  )

  it.skipIf(t.engine === 'sqlite').each([false, true])(
    'is found as a whole JSON value, and nothing else is (indexed: %s)',
    async (indexed) => {
      const values = [
        '{"a": 0.10000000000000001, "b": [12345678901234567890, "x"]}',
        '{"a": 0.1, "b": [12345678901234567890, "x"], "c": null}',
        '{"a": 0.1, "b": [12345678901234567890, "x", 1]}',
        '{"a": "0.1", "b": [12345678901234567890, "x"]}',
        '{"a": 0.1, "b": {"0": 12345678901234567890, "1": "x"}}',
        '{"a": 0.1}',
        '{"a": 0.99999999999999999999}',
        '[0.1]'
      ]
      const service = await holding(t.engine === 'postgres' ? 'jsonb' : 'json', values)
      if (indexed && t.engine === 'postgres') await t.db.raw(`create index on ${service.name} (v)`)
      for (const record of await service.find()) {
        expect(await service.find({ query: { v: { $eq: record.v } } })).toEqual([record])
        expect(await service.find({ query: { v: { $ne: record.v } } })).toHaveLength(values.length - 1)
      }
    }
  )

  it.each([
    ['café', String.raw`caf\u00e9`],
    ['<é>', String.raw`\u003C\u00E9\u003E`],
    ['text/html', String.raw`text\/html`],
    ['😀', String.raw`\ud83d\ude00`]
  ])('is found and patched under the JSON key %s, which its writer escaped', async (key, spelt) => {
    const service = await holding('json', ['{"other": 1}'], { dataOperators: ['$inc'] })
    const text = String.raw`"\\u00e9 \\\/ \"q\" \u0022 \n \u005c \u00e9"`
    await t.db(service.name).insert({ id: 2, v: `{"${spelt}": {"n": 1},\n "text": ${text}}` })
    const { v } = await service.get(2)
    const ids = async (query) => column(await service.find({ query }), 'id')
    expect(await ids({ [`v.${key}.n`]: 1 })).toEqual([2])
    expect(await ids({ $sort: { [`v.${key}.n`]: -1 } })).toEqual([2, 1])
    if (t.engine !== 'sqlite') expect(await ids({ v: { $eq: v } })).toEqual([2])
    expect((await service.patch(2, { $inc: { [`v.${key}.n`]: 1 } })).v).toEqual({ ...v, [key]: { n: 2 } })
  })

  it.runIf(t.engine === 'postgres').each([
    ['jsonb', "jsonb_build_object('a', n)", { a: 5 }],
    ['jsonb', "jsonb_build_object('a', n + 0.1)", { a: 5.1 }],
    ['int[]', 'array[n, 1]', [5, 1]],
    ['timestamptz[]', 'array[to_timestamp(n)]', [new Date(5000)]]
  ])('leaves the index of a %s column in use', async (type, stored, v) => {
    const service = await t.raw([
      `create table $t (id integer primary key, v ${type})`,
      `insert into $t select n, ${stored} from generate_series(1, 20000) n`,
      'create index on $t (v)',
      'analyze $t'
    ])
    const [{ sql, bindings }] = await t.statements(async () =>
      expect(column(await service.find({ query: { v } }), 'id')).toEqual([5])
    )
    const { rows } = await t.db.raw(`explain ${sql.replace(/\$\d+/g, '?')}`, bindings)
    expect(JSON.stringify(rows)).not.toContain('Seq Scan')
  })

  it.runIf(t.engine === 'postgres')(
    'does not fail the queries for other rows, though no double can hold it',
    async () => {
      const service = await holding('jsonb', ['{"a": 1.5}', '{"a": 1e400}', '{"a": 1e-400}', '{"a": -1e400}'])
      const ids = async (query) => column(await service.find({ query }), 'id')
      expect([
        await ids({ v: { a: 1.5 } }),
        await ids({ 'v.a': { $gt: 2 } }),
        await ids({ $sort: { 'v.a': 1 } })
      ]).toEqual([[1], [2], [4, 3, 1, 2]])
    }
  )

  it("is met once by a walk over JSON under `semantics: 'native'`", async () => {
    const values = ['null', '2', '"b"', 'null', '10', '"a"', 'true']
    const service = await holding('json', values, { ...CURSORS, semantics: 'native' })
    for (const v of [1, -1]) expect(ascending(await walk(service, { v }, 1))).toEqual([1, 2, 3, 4, 5, 6, 7])
  })

  it.runIf(t.engine === 'sqlite')('is met once among many dates, though it is no date', async () => {
    const junk = ['2021-02-31', '2021-13-45', '2021-03-10 noon', '2021/06/01', '2021-1-5']
    const days = Array.from({ length: 440 }, (_, day) => new Date(Date.UTC(2021, 0, day + 1)).toISOString())
    // No sample sees the middle of a table.
    const values = [...days.slice(0, 200), ...junk, ...days.slice(200)]
    for (const [v, by] of [1, -1].flatMap((v) => ['cursor', 'skip'].map((by) => [v, by]))) {
      const service = await holding('datetime', values, CURSORS)
      await t.db.raw(`create index ${service.name}_v on ${service.name} (v)`)
      const ids = by === 'cursor' ? await walk(service, { v }, 2) : []
      for (let $skip = 0; by === 'skip' && $skip < values.length; $skip += 7)
        ids.push(...column(await service.find({ query: { $sort: { v }, $skip, $limit: 7 } }), 'id'))
      expect(ascending(ids), `${by} ${v}`).toEqual(values.map((_, at) => at + 1))
    }
  })
})
