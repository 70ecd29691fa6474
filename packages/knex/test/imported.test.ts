// Columns as imports and old programs leave them: mostly placeholders, or with a few odd values.
import { MemoryService } from '../../memory/src/index.js'
import { expect, it } from 'vitest'
import { column, onEachDriver, refusal, throughJson, warnings } from './setup.js'

const AT = new Date('2021-01-31T12:00:00Z')
const KEY = '3b241101-e2bb-4255-8caf-4136c566a962'

onEachDriver('an imported column', (t) => {
  async function holding(sqlType, type, values, options = {}) {
    const service = await t.raw([`create table $t (id int primary key, v ${sqlType})`], {
      fields: { v: type },
      ...options
    })
    await t.db.batchInsert(
      service.name,
      values.map((v, at) => ({ id: at + 1, v })),
      400
    )
    return service
  }
  const stored = async ({ name }, id) => String((await t.db(name).where({ id }).first()).v)
  const ids = async (service, query) =>
    column(await service.find({ query: { ...query, $sort: { id: 1 } } }), 'id')
  const amid = (usual, rare, length = 161) =>
    Array.from({ length }, (_, at) => (at === (length - 1) / 2 ? rare : usual))

  it.each([
    ['bigint', 'date', 0, AT / 1000, AT],
    ['varchar(30)', 'date', '', '2021-01-31 12:00:00', AT],
    ['varchar(30)', 'day', '0', '20210131', '2021-01-31'],
    ['varchar(9)', 'boolean', '', 'Y', true]
  ])('of %s as %s is not hidden by many %j', async (sqlType, type, placeholder, held, shown) => {
    const service = await holding(sqlType, type, amid(placeholder, held))
    expect([(await service.get(81)).v, await ids(service, { v: shown })]).toEqual([shown, [81]])
    await service.patch(1, { v: shown })
    expect(await stored(service, 1)).toBe(String(held))
  })

  it.skipIf(t.engine === 'sqlite')(
    'warns of seconds that lie outside its sample, unless an index shows them',
    async () => {
      const [service, warned] = [
        await holding('bigint', 'date', amid(0, AT / 1000, 2101), { prepare: false }),
        warnings()
      ]
      await service.get(1051)
      expect(warned).toEqual([expect.stringContaining('storeDatesAs')])
      const indexed = await holding('bigint', 'date', amid(0, AT / 1000, 2101))
      await t.db.raw(`create index by_${indexed.name} on ${indexed.name} (v)`)
      expect((await indexed.get(1051)).v).toEqual(AT)
    }
  )

  it.each([
    ['boolean', ['Y', 'N', 'Y', 'y', '?'], false, 'N'],
    ['integer', ['00501', '10001', 'N/A'], 7, '00007'],
    ['uuid', [KEY.toUpperCase(), KEY.toUpperCase().replace('3', '4'), 'none'], KEY, KEY.toUpperCase()]
  ])('as %s keeps its form beside an odd value', async (type, values, v, expected) => {
    const service = await holding('varchar(40)', type, values)
    await service.create({ id: 9, v })
    expect(await stored(service, 9)).toBe(expected)
  })

  it.each([
    ['boolean', ['Y', '?', '']],
    ['uuid', [KEY, `{${KEY}}`, KEY.replace('3b', '4B'), '', 'none']]
  ])('as %s is found by each value that it shows', async (type, values) => {
    const service = await holding('varchar(40)', type, values)
    for (const record of await service.find()) {
      expect(await ids(service, { v: record.v }), record.v).toEqual([record.id])
      await service.update(record.id, record)
      expect(await stored(service, record.id)).toBe(values[record.id - 1])
    }
    await expect(service.create({ id: 9, v: 'other' })).rejects.toMatchObject(refusal('invalid'))
  })

  it('of JSON as text keeps the digits of the members that a path patch leaves', async () => {
    const kept = ['19.90', '12345678901234567890123', '0.000022477936010098986']
    const text = `{"kept":[${kept}],"big":9007199254740993,"k":1,"gone":1}`
    const service = await holding('text', 'json', [text, text, null, 'no JSON'], {
      dataOperators: ['$set', '$inc', '$unset']
    })
    const data = { 'v.k': 2, $inc: { 'v.big': 2 }, $unset: { 'v.gone': 1 } }
    await service.patch(1, data)
    await service.patch(null, data, { query: { id: { $in: [2, 3] } } })
    for (const id of [1, 2])
      expect((await stored(service, id)).match(/\d[\d.]*/g).toSorted()).toEqual(
        [...kept, '9007199254740995', '2'].toSorted()
      )
    expect((await service.get(3)).v).toEqual({ k: 2, big: 2 })
    await expect(service.patch(4, data)).rejects.toMatchObject(refusal('invalid'))
  })

  it.skipIf(t.client === 'mysql' && t.server === 'mysql').each([
    ['string[]', ['a', 'b'], ['c']],
    ['integer[]', [1, '2'], [3]],
    ['decimal[]', ['1.5', 2], ['10.25']],
    ['boolean[]', ['false', false], [true]],
    ['uuid[]', [KEY.toUpperCase(), KEY.replace('3', '4')], [KEY.replace('3', '5')]],
    ['date[]', [AT, '2021-02-01'], ['2022-01-01']]
  ])('of JSON, declared as %s, answers as in memory', async (type, first, second) => {
    const answers = async (service) => {
      const records = await service.create([
        { id: 1, v: first },
        { id: 2, v: second[0] },
        { id: 3, v: [] }
      ])
      const found = []
      for (const v of [first, first[1], second, { $ne: first[0] }, { $in: second }, { $gte: second[0] }, []])
        found.push(await ids(service, { v }))
      return [
        records,
        found,
        await service.update(1, throughJson(records[0])),
        await service.patch(null, { v: second }, { query: { $sort: { id: 1 } } })
      ]
    }
    const inMemory = await answers(new MemoryService({ fields: { v: type }, multi: true }))
    // JSON holds a date as text.
    for (const sqlType of t.engine === 'postgres' ? ['json', 'jsonb'] : ['json'])
      expect(await answers(await holding(sqlType, type, []))).toEqual(throughJson(inMemory))
  })

  it.each([
    ['decimal', ['9.5', '10.25']],
    ['integer', [9, '9007199254740993']]
  ])('of JSON is found by a path that is declared as %s', async (type, [low, high]) => {
    const service = await holding('json', 'json', [], { fields: { v: 'json', 'v.n': type } })
    await service.create([low, high].map((n, at) => ({ id: at + 1, v: { n } })))
    await t.db(service.name).insert([
      { id: 3, v: `{"n":${low}}` },
      { id: 4, v: '{"n":"none"}' }
    ])
    const found = []
    for (const n of [low, high, { $gt: low }, { $ne: high }]) found.push(await ids(service, { 'v.n': n }))
    expect(found).toEqual([[1, 3], [2], [2], [1, 3, 4]])
  })

  it('of JSON keeps the parts that a type in `fields` would convert', async () => {
    const held = { price: 1.1, on: '2021-01-31', sizes: [2.5], n: 1 }
    const fields = { v: 'json', 'v.price': 'decimal', 'v.on': 'date', 'v.sizes': 'decimal[]' }
    const sqlType = t.engine === 'postgres' ? 'jsonb' : 'json'
    const service = await holding(sqlType, 'json', [JSON.stringify(held)], {
      fields,
      dataOperators: ['$set']
    })
    expect((await service.update(1, await service.get(1))).v).toEqual(held)
    expect((await service.patch(1, { 'v.price': 1.1 })).v).toEqual(held)
    expect((await service.patch(1, { v: { ...held, n: 2 } })).v).toEqual({ ...held, n: 2 })
    expect((await service.patch(1, { 'v.price': 3 })).v.price).toBe('3')
    const list = await holding(sqlType, 'decimal[]', ['[2.5]'])
    expect((await list.update(1, await list.get(1))).v).toEqual([2.5])
  })
})
