// JSON whose text differs from what `JSON.stringify` would write. `JSON.parse` is the oracle.
import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, refusal, seeded, throughJson, walk } from './setup.js'

const KEYS = ['a', 'b', '0', 'é', 'a b', 'x*[']
const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`

function textOf(random, depth) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const some = (make) => Array.from({ length: pick([2, 3, 4]) }, make).join(pick([',', ' ,\n ']))
  if (depth === 0 || (depth < 3 && random() < 0.4))
    return pick(['1', '2', '3', 'null', 'true', '"a"', String.raw`"\"a\":1, }\\"`])
  if (depth === 1 && random() < 0.3) return `[${some(() => textOf(random, 0))}]`
  const key = () => (random() < 0.2 ? pick(KEYS).replace(/./, escaped) : pick(KEYS))
  return `{${some(() => `"${key()}"${pick([':', ' : '])}${textOf(random, depth - 1)}`)}}`
}

const isObject = (value) => typeof value === 'object' && value !== null
const at = (value, path) => path.reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value)
const pathsTo = (value) =>
  isObject(value)
    ? Object.entries(value).flatMap(([key, member]) => pathsTo(member).map((path) => [key, ...path]))
    : [[]]

onEachDriver('JSON that another program spelt', (t) => {
  async function holding(texts) {
    const service = await t.raw(['create table $t (id integer primary key, v json)'], {
      dataOperators: ['$set', '$inc', '$unset']
    })
    await t.db(service.name).insert(texts.map((v, index) => ({ id: index + 1, v })))
    return service
  }
  const ids = async (service, query) =>
    column(await service.find({ query: { $sort: { id: 1 }, ...query } }), 'id')
  const asText = `cast(v as ${t.engine === 'mysql' ? 'char' : 'text'})`
  const random = seeded('repeated keys')
  const texts = Array.from({ length: 30 }, () => textOf(random, 3))
  const values = texts.map((text) => JSON.parse(text))

  it('is found by the values that it shows, and by no other', async () => {
    const service = await holding(texts)
    expect(column(await service.find(), 'v')).toEqual(values)
    for (const path of values.flatMap((value) => pathsTo(value).slice(0, 2))) {
      const expected = values.flatMap((value, index) =>
        [at(value, path)].flat().includes(2) ? [index + 1] : []
      )
      expect(await ids(service, { [`v.${path.join('.')}`]: 2 }), path.join('.')).toEqual(expected)
    }
    if (t.engine === 'sqlite') return
    for (const [index, v] of values.entries())
      expect(await ids(service, { v: { $eq: v } }), texts[index]).toEqual([index + 1])
  })

  it('is patched at the value that it shows', async () => {
    const service = await holding(texts)
    for (const [index, value] of values.entries()) {
      const expected = structuredClone(value)
      const path = pathsTo(value).at(-1)
      const [name, parent] = [`v.${path.join('.')}`, at(expected, path.slice(0, -1))]
      parent[path.at(-1)] = 7
      expect((await service.patch(index + 1, { [name]: 7 })).v, texts[index]).toEqual(expected)
    }
    const twice = await holding(['{"a": 1, "a": 2, "a": 3, "b": 1, "\\u0062": 2}'])
    expect((await twice.patch(1, { $inc: { 'v.a': 1 }, $unset: { 'v.b': 1 } })).v).toEqual({ a: 4 })
  })

  const textIn = async (service) =>
    column(
      await t
        .db(service.name)
        .select(t.db.raw(`${asText} as v`))
        .orderBy('id'),
      'v'
    )

  it('keeps the digits in an object that is patched at a path', async () => {
    const service = await holding(['{"a": {"big": 9007199254740993, "n": 1}, "b": [9007199254740995]}'])
    const { v } = await service.get(1)
    expect((await service.patch(1, { 'v.a': { ...v.a, n: 2 }, 'v.b': v.b })).v).toEqual({
      ...v,
      a: { ...v.a, n: 2 }
    })
    expect((await textIn(service))[0].match(/\d{16}/g)).toEqual(['9007199254740993', '9007199254740995'])
  })

  it('adds to a large integer exactly', async () => {
    const service = await holding(['{"big": 9007199254740993, "half": 100000000000000, "n": 1.5}'])
    const { v } = await service.patch(1, { $inc: { 'v.big': 2, 'v.half': 0.5, 'v.n': 1 } })
    expect(v).toMatchObject({ half: 100000000000000.5, n: 2.5 })
    expect((await textIn(service))[0]).toContain('9007199254740995')
  })

  it.each([{}, { $limit: 2, $sort: { id: 1 } }])(
    'is kept by a multi patch with the query %j, in the rows that show the value',
    async (query) => {
      const service = await holding(['{"a": 9007199254740993}', '{"a": 1}'])
      const { v } = await service.get(1)
      expect(column(await service.patch(null, { v }, { query }), 'v')).toEqual([v, v])
      expect((await textIn(service)).join().match(/\d{16}/g)).toEqual([
        '9007199254740993',
        '9007199254740992'
      ])
    }
  )

  it.skipIf(t.server === 'mysql8')('refuses a cursor at a number that no double holds', async () => {
    const { options } = await holding(['{"a": 1}', '{"a": 1e400}', '{"a": "x"}'])
    const service = new KnexService({ ...options, whitelist: ['$after'], cursorFields: ['v.a'] })
    await expect(walk(service, { 'v.a': 1 }, 1)).rejects.toMatchObject(refusal('unsupported'))
  })

  it.skipIf(t.engine === 'sqlite')('is found whole with an escaped letter in a value', async () => {
    expect(await ids(await holding(['{"a": "\\u0041"}']), { v: { a: 'A' } })).toEqual([1])
  })

  it('is sorted by the values that it shows', async () => {
    const service = await holding(['{"a": 1, "a": 9}', '{"a": 5}', '{"\\u0061": 7}'])
    expect(await ids(service, { $sort: { 'v.a': 1 } })).toEqual([2, 3, 1])
  })

  it('keeps its text when a record is sent back, and loses it to a change', async () => {
    const service = await holding([...texts, '{"a": 1, "a": 2}'])
    const before = await textIn(service)
    for (const record of await service.find()) await service.update(record.id, throughJson(record))
    expect(await textIn(service)).toEqual(before)
    expect((await service.update(31, { v: { a: 1 } })).v).toEqual({ a: 1 })
  })
})
