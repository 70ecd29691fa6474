// Conditions on a whole JSON or array column. The memory adapter is the oracle.
import { expect, it } from 'vitest'
import { MemoryService } from '../../memory/src/index.js'
import { column, onEachDriver, refusal, seeded } from './setup.js'

const whitelist = ['$like']
const ids = async (service, v) => column(await service.find({ query: { v, $sort: { id: 1 } } }), 'id')

async function expectAsInMemory(service, conditions) {
  const oracle = new MemoryService({ multi: true, whitelist })
  await oracle.create(await service.find())
  for (const v of conditions) expect(await ids(service, v), JSON.stringify(v)).toEqual(await ids(oracle, v))
}

onEachDriver('a whole value', (t) => {
  async function holding(type, texts, options) {
    const service = await t.raw([`create table $t (id integer primary key, v ${type})`], {
      whitelist,
      ...options
    })
    await t.db(service.name).insert(texts.map((v, at) => ({ id: at + 1, v })))
    return service
  }
  const stored = async (service) =>
    column(
      await t
        .db(service.name)
        .orderBy('id')
        .select(t.db.raw(t.engine === 'postgres' ? 'v::text' : 'v')),
      'v'
    )

  it('of JSON is compared with a single value, as itself or by its members', async () => {
    const texts = ['"x"', '["x", 2]', '[["x"]]', '2.0', '"2"', 'true', '[false]', '{"x": 2}', '[]', null]
    await expectAsInMemory(await holding('json', texts), [
      ...['x', 2, '2', true, false, 'y'].flatMap((v) => [v, { $ne: v }, { $gte: v }]),
      { $in: ['x', 2] },
      { $nin: ['x', true] },
      { $like: '_' }
    ])
  })

  it('of JSON equals an object in any order, with any escapes and digits', async () => {
    const texts = [
      '{"a": 1.0, "b": [null, {"c": "\\u00e9"}]}',
      '{"b": [null, {"c": 1, "c": "é"}], "a": 1}',
      '{"a": 1, "b": [null, {"c": "e"}]}',
      '{"a": 1, "b": [{"c": "é"}, null]}',
      '{"a": null}',
      '{"b": null}',
      '{"a": true}',
      '{"a": 1}',
      '{"0": 1}',
      '[1]',
      '{}',
      '[]',
      null
    ]
    const service = await holding('json', texts)
    const values = column(await service.find(), 'v').filter(Boolean)
    await expectAsInMemory(
      service,
      values.flatMap((v) => [{ $eq: v }, { $ne: v }])
    )
  })

  it('in a text column is found beside text that is no JSON', async () => {
    const random = seeded('broken JSON')
    const sound = '{"a": [1.5e1, "x\\n\\"", {"b": null}], "c": true}'
    const broken = Array.from({ length: 60 }, () => {
      const at = Math.floor(random() * sound.length)
      return sound.slice(0, at) + sound.slice(at + 1 + Math.floor(random() * 3))
    })
    // MariaDB takes a few more texts for JSON than `JSON.parse` does.
    const texts = [
      sound,
      '[object Object]',
      'plain',
      '',
      '{"a": [1]',
      ...(t.server === 'mysql' ? [] : broken)
    ]
    const service = await holding('text', texts, { fields: { v: 'json' } })
    const records = await service.find({ query: { $sort: { id: 1 } } })
    for (const { id, v } of records) expect(await ids(service, { $eq: v }), texts[id - 1]).toContain(id)
    const found = await service.find({ query: { 'v.c': true, $sort: { id: 1 } } })
    expect(found).toEqual(records.filter(({ v }) => v.c === true))
  })

  it.runIf(t.engine === 'postgres')('with NUL is found once it is there, and stays out of data', async () => {
    const service = await holding('json', ['{"a": 1}'])
    await expect(ids(service, { $eq: { a: '\0' } })).rejects.toMatchObject(refusal('invalid', ['v']))
    await t.db(service.name).insert({ id: 2, v: '{"a": "\\u0000"}' })
    expect(await ids(service, { $eq: { a: '\0' } })).toEqual([2])
    expect(column(await service.find({ query: { 'v.a': 1 } }), 'id')).toEqual([1])
    await expect(service.create({ id: 3, v: { a: '\0' } })).rejects.toMatchObject(refusal('invalid', ['v']))
  })

  const AT = new Date('2021-01-01T00:00:00Z')
  it.runIf(t.engine === 'postgres').each([
    ['text[]', ['{a,b}', '{B,NULL}', '{}', null], ['a', 'B', 'c']],
    ['integer[]', ['{1,2}', '{3}', '{}', null], [2, 2.5, 2 ** 40]],
    ['float8[]', ['{0.1,2}', '{3}'], [0.1, 3]],
    ['boolean[]', ['{t}', '{f,t}'], [false]],
    ['timestamptz[]', ['{"2021-01-01 00:00:00.0005+00"}', '{"2020-01-01 00:00:00+00"}'], [AT]],
    ['jsonb[]', ['{1.0,"\\"a\\""}', '{2}'], [1, 'a']]
  ])('of the type %s is compared by its members', async (type, texts, operands) => {
    const ranges = type === 'text[]' ? [{ $like: '_' }] : operands.flatMap((v) => [{ $gt: v }, { $lte: v }])
    const conditions = [...operands.flatMap((v) => [v, { $ne: v }]), { $in: operands }, ...ranges]
    await expectAsInMemory(await holding(type, texts), conditions)
  })

  it.each([false, true])('keeps its digits under a multi patch, at a path too (bulk: %s)', async (bulk) => {
    const fine = '0.1000000000000000055511'
    const type = { postgres: 'jsonb', mysql: 'text', sqlite: 'json' }[t.engine]
    const texts = [`{"a": {"n": ${fine}}}`, '{"a": {"n": 2}}', null]
    const service = await holding(type, texts, { fields: { v: 'json' }, dataOperators: ['$set'] })
    const keepsDigits = async () => (await stored(service)).map((text) => text.includes(fine))
    await service.patch(null, { v: { a: { n: 0.1 } } }, { bulk })
    expect(await keepsDigits()).toEqual([true, false, false])
    await service.patch(2, { v: {} })
    await service.patch(null, { 'v.a': { n: 0.1 } }, { bulk })
    expect(await keepsDigits()).toEqual([true, false, false])
    expect(column(await service.find(), 'v')).toEqual(Array(3).fill({ a: { n: 0.1 } }))
  })

  it('keeps every spelling of a number under a multi patch with `bulk`', async () => {
    const texts = [...Array(1200).fill('7.0'), '007', '8']
    const service = await t.raw(
      [
        'create table $t (id integer primary key, v varchar(9))',
        `insert into $t values ${texts.map((text, at) => `(${at}, '${text}')`).join()}`
      ],
      { fields: { v: 'integer' } }
    )
    await service.patch(null, { v: 7 }, { bulk: true })
    expect(column(await t.db(service.name).orderBy('id'), 'v')).toEqual(texts.with(-1, '7'))
  })
})
