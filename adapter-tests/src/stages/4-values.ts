import assert from 'node:assert/strict'
import type { Cases } from '../case.js'
import { ALL_OPERATORS, fails, PEOPLE } from '../fixture.js'

const OPERATORS = { whitelist: ALL_OPERATORS }
const NOON = new Date('2024-03-10T12:00:00.123Z')
const UUID = '0f8fad5b-d9cb-469f-a165-70867728950e'

/** Text that means something in one engine's syntax or another. */
const AWKWARD = [
  ...[
    "O'Brien",
    '"quoted"',
    'back\\slash',
    "\\'; drop table keyed; --",
    '?',
    '$1',
    ':name',
    '`tick`',
    '%',
    '_'
  ],
  ...[
    '*',
    'a OR b',
    '{!lucene}*:*',
    '${x:y}',
    '[* TO *]',
    '$name',
    '/x/',
    'null',
    'two  words',
    'line\nbreak',
    '😀',
    ''
  ]
]

export const values: Cases = {
  'no value: null and a missing field are the same': async (t) => {
    const service = await t.holding([{ id: 'a', age: 1 }, { id: 'b', age: null }, { id: 'c' }], OPERATORS)
    await t.matches(service, [
      [{ age: null }, 'b c'],
      [{ age: { $eq: null } }, 'b c'],
      [{ age: { $ne: null } }, 'a'],
      [{ age: { $in: [null] } }, 'b c'],
      [{ age: { $in: [null, 1] } }, 'a b c'],
      [{ age: { $nin: [null] } }, 'a'],
      [{ age: { $nin: [null, 1] } }, '']
    ])
  },

  'no value: a negation matches what the positive form does not': async (t) => {
    await t.matches(await t.holding(PEOPLE, OPERATORS), [
      [{ age: { $ne: 20 } }, 'a c e'],
      [{ age: { $nin: [20, 30] } }, 'c e'],
      [{ age: { $not: { $gt: 20 } } }, 'b d e'],
      [{ owner: { $notlike: 'x%' } }, 'b d e'],
      [{ $nor: [{ age: 20 }, { owner: 'x' }] }, 'e'],
      [{ $not: { age: { $ne: 20 } } }, 'b d'],
      [{ $or: [{ owner: { $ne: 'x' } }, { age: 40 }] }, 'b c d e']
    ])
  },

  'no value: never in a range': async (t) => {
    await t.matches(await t.holding(PEOPLE, OPERATORS), [
      [{ rating: { $lt: 1 } }, 'b c'],
      [{ rating: { $gte: -5 } }, 'a b c'],
      [{ owner: { $lt: 'y' } }, 'a c'],
      [{ rating: { $lte: null } }, ''],
      [{ rating: { $gte: null } }, ''],
      [{ rating: { $not: { $gt: null } } }, 'a b c d e']
    ])
  },

  'no value: sorts lowest': async (t) => {
    const service = await t.holding(PEOPLE)
    for (const [$sort, order] of [
      [{ rating: 1 }, 'd e b c a'],
      [{ rating: -1 }, 'a c b e d'],
      [{ owner: 1 }, 'd e a c b'],
      [{ active: 1, rating: -1 }, 'e b d a c']
    ] as const) {
      assert.equal(t.ids(await service.find({ query: { $sort } })), order)
      assert.equal(t.ids(await service.find({ query: { $sort, $skip: 1, $limit: 3 } })), order.slice(2, 7))
    }
  },

  'undefined in a condition is refused': async (t) => {
    const queries = [
      { owner: undefined },
      { owner: { $ne: undefined } },
      { owner: { $in: ['x', undefined] } },
      { $or: undefined },
      { $or: [{ owner: undefined }] },
      { $and: [undefined] }
    ]
    await t.refusesQueries(await t.holding(PEOPLE), queries, { reason: 'invalid' })
  },

  'an object is no value of a scalar field': async (t) => {
    const service = await t.holding(PEOPLE)
    await t.refusesQueries(service, [{ name: {} }, { name: { a: 1 } }, { name: ['Ada'] }], {
      fields: ['name']
    })
    for (const name of [{ a: 1 }, ['Ada']])
      await fails(service.patch('a', { name }), 'BadRequest', { fields: ['name'] })
  },

  'types: operands from a URL': async (t) => {
    const service = await t.holding([...PEOPLE, { id: 'f', name: '7', owner: 'true', born: NOON }])
    await t.matches(service, [
      [{ age: '20' }, 'b d'],
      [{ age: { $gt: '100' } }, ''],
      [{ rating: { $in: ['1.5', '-2'] } }, 'a b'],
      [{ active: 'true' }, 'a c'],
      [{ active: '0' }, 'b d'],
      [{ name: 7 }, 'f'],
      [{ owner: true }, 'f'],
      [{ name: 0 }, ''],
      [{ born: '2024-03-10T07:00:00.123-05:00' }, 'f'],
      [{ born: '2024-03-10T13:00:00.123 01:00' }, 'f'],
      [{ age: '' }, 'e f'],
      [{ age: { $in: { 0: '30', 1: '40' } } }, 'a c'],
      [{ age: { $in: '30' } }, 'a'],
      [{ $or: { 0: { age: '30' }, 1: { name: 'Ed' } } }, 'a e']
    ])
  },

  'types: data from a URL': async (t) => {
    const service = await t.service('keyed')
    const data = { id: 'a', name: 7, age: '25', rating: '1e2', active: '1', born: NOON.toISOString() }
    const stored = { id: 'a', name: '7', age: 25, rating: 100, active: true, born: NOON }
    t.same(await service.create(t.record(data)), stored)
    t.same(await service.get('a'), stored)
    const emptied = await service.patch('a', { name: '', age: '', rating: '', active: '', born: '' })
    t.same(emptied, { id: 'a', name: '' })
  },

  "types: `emptyAsNull: false` refuses '' as an operand": async (t) => {
    const service = await t.holding(PEOPLE, { emptyAsNull: false })
    for (const field of ['age', 'rating', 'active', 'born']) {
      const queries = ['', { $in: [''] }, { $ne: '' }, { $gt: '' }].map((condition) => ({
        [field]: condition
      }))
      await t.refusesQueries(service, queries, { reason: 'invalid', fields: [field] })
    }
    await t.matches(service, [
      [{ age: null }, 'e'],
      [{ name: '' }, '']
    ])
    t.same(await service.patch('d', { age: '' }), { id: 'd', name: 'Di', active: false })
  },

  'types: a record that is sent back stays as it was, also as JSON': async (t) => {
    const records = {
      keyed: { id: 'a', name: '', age: 0, rating: 0.1 + 0.2, active: false, born: NOON },
      values: {
        id: 'a',
        big: '9007199254740993',
        amount: '1.5',
        day: '2024-02-29',
        bytes: Buffer.from([0, 255])
      }
    }
    for (const kind of ['keyed', 'values'] as const) {
      const service = await t.holding([records[kind]], {}, kind)
      const stored = await service.get('a')
      for (const data of [stored, JSON.parse(JSON.stringify(stored))]) {
        for (const method of ['update', 'patch']) {
          t.same(await service[method]('a', data), stored)
          t.same(await service.get('a'), stored)
        }
      }
    }
  },

  'types: what cannot be converted names its field': async (t) => {
    const service = await t.holding(PEOPLE)
    const bad = { age: '25abc', rating: NaN, active: 'yes', born: '2023-02-30', name: 'nul\0' }
    for (const [field, value] of Object.entries(bad)) {
      const expected = { reason: 'invalid', fields: [field], message: new RegExp(`'${field}'`) }
      await t.refusesQueries(service, [{ [field]: value }, { [field]: { $nin: [value] } }], expected)
      await fails(service.create(t.record({ id: 'z', [field]: value })), 'BadRequest', expected)
      await fails(service.patch('a', { [field]: value }), 'BadRequest', expected)
    }
    await fails(service.patch('a', { age: 1.5 }), 'BadRequest', { fields: ['age'] })
    t.same(await t.all(service), PEOPLE)
  },

  'types: any number compares with an integer': async (t) => {
    await t.matches(await t.holding(PEOPLE), [
      [{ age: 20.5 }, ''],
      [{ age: { $ne: 20.5 } }, 'a b c d e'],
      [{ age: { $gt: 19.5, $lt: '30.5' } }, 'a b d'],
      [{ age: { $gte: 20.5, $lte: 39.5 } }, 'a'],
      [{ age: { $lt: 1e30 } }, 'a b c d'],
      [{ age: { $gt: -1e30, $in: [30, 0.5, 1e30] } }, 'a'],
      [{ age: { $gt: 1e30 } }, '']
    ])
  },

  'types: numbers keep every digit': async (t) => {
    const ratings = [0.1 + 0.2, -1e-7, 1.7e300, 4.9406564584124654e-300, 123_456_789.123_456_78]
    const service = await t.holding(ratings.map((rating, index) => ({ id: String(index), rating })))
    assert.deepEqual(
      (await t.all(service)).map(({ rating }) => rating),
      ratings
    )
    await t.matches(service, [
      [{ rating: { $in: ratings } }, '0 1 2 3 4'],
      [{ rating: 0.3 }, ''],
      [{ rating: ratings[0] }, '0']
    ])
  },

  'types: instants': async (t) => {
    const dates = [new Date('1901-02-03T04:05:06.007Z'), new Date(0), NOON, new Date(NOON.getTime() + 1)]
    const service = await t.holding(dates.map((born, index) => ({ id: 'dcba'[index], born })))
    assert.deepEqual(
      (await service.find({ query: { $sort: { born: 1 } } })).map(({ born }: { born: Date }) => born),
      dates
    )
    await t.matches(service, [
      [{ born: NOON }, 'b'],
      [{ born: { $gt: NOON } }, 'a'],
      [{ born: { $lte: NOON } }, 'b c d'],
      [{ born: { $in: [NOON, '1970-01-01'] } }, 'b c'],
      [{ born: { $ne: NOON.toISOString() } }, 'a c d']
    ])
  },

  'types: 64-bit integers': async (t) => {
    const [unsafe, next] = ['9007199254740993', '9007199254740992']
    const records = [
      { id: 'a', big: unsafe },
      { id: 'b', big: next },
      { id: 'c', big: Number.MAX_SAFE_INTEGER },
      { id: 'd', big: '-9223372036854775808' }
    ]
    const service = await t.holding(records, {}, 'values')
    t.same(await t.all(service), records)
    await t.matches(service, [
      [{ big: unsafe }, 'a'],
      [{ big: BigInt(next) }, 'b'],
      [{ big: { $in: [unsafe, 5] } }, 'a'],
      [{ big: { $gt: next } }, 'a'],
      [{ big: { $lt: unsafe } }, 'b c d']
    ])
    assert.equal(t.ids(await service.find({ query: { $sort: { big: 1 } } })), 'd c b a')
    assert.equal((await service.patch('a', { big: 5n })).big, 5)
    assert.equal((await service.patch('a', { big: 2n ** 63n - 1n })).big, '9223372036854775807')
    await fails(service.patch('a', { big: 2n ** 63n }), 'BadRequest', { fields: ['big'] })
  },

  'types: decimals, uuids, days and binary': async (t) => {
    const first = {
      id: 'a',
      amount: '1234.5678',
      token: UUID,
      day: '2024-02-29',
      bytes: Buffer.from([0, 255, 39, 92])
    }
    const service = await t.holding([first, { id: 'b', amount: '99.0001', day: '2023-12-31' }], {}, 'values')
    t.same(await service.get('a'), first)
    await t.matches(service, [
      [{ amount: 1234.5678 }, 'a'],
      [{ amount: { $in: ['99.00010'] } }, 'b'],
      [{ amount: { $gt: '100' } }, 'a'],
      [{ token: UUID.toUpperCase() }, 'a'],
      [{ day: '2024-02-29' }, 'a'],
      [{ day: { $lt: '2024-01-01' } }, 'b'],
      [{ day: { $in: ['2023-12-31', '2020-01-01'] } }, 'b'],
      [{ bytes: first.bytes }, 'a'],
      [{ bytes: { $in: [first.bytes, Buffer.from('x')] } }, 'a']
    ])
    assert.equal(t.ids(await service.find({ query: { $sort: { amount: 1 } } })), 'b a')
    await t.refusesQueries(service, [{ token: 'abc' }, { amount: '1,5' }, { day: 'today' }], {
      reason: 'invalid'
    })
    t.same(await service.update('a', JSON.parse(JSON.stringify(await service.get('a')))), first)
  },

  'text compares by code point': async (t) => {
    const names = ['', ' a', 'B', 'Z', 'a', 'a ', 'ab', 'é', '\uFFFD', '😀']
    const service = await t.holding(names.map((name, index) => ({ id: String(9 - index), name })))
    assert.equal(t.ids(await service.find({ query: { $sort: { name: 1 } } })), '9 8 7 6 5 4 3 2 1 0')
    await t.matches(service, [
      [{ name: 'a' }, '5'],
      [{ name: 'b' }, ''],
      [{ name: { $gt: 'é' } }, '0 1'],
      [{ name: '' }, '9']
    ])
  },

  'text stays text': async (t) => {
    const service = await t.holding(AWKWARD.map((name, index) => ({ id: `r${index}`, name })))
    for (const [index, name] of AWKWARD.entries()) {
      await t.matches(service, [
        [{ name }, `r${index}`],
        [{ name: { $in: [name, 'other'] } }, `r${index}`]
      ])
      t.same(await service.patch(`r${index}`, { owner: name }, { query: { name } }), {
        id: `r${index}`,
        name,
        owner: name
      })
    }
  },

  'ids stay text': async (t) => {
    const ids = [...AWKWARD.filter((id) => id !== ''), '__proto__', 'constructor', 'a,b']
    const service = await t.holding(ids.map((id) => ({ id, name: id })))
    for (const id of ids) t.same(await service.patch(id, { age: 1 }), { id, name: id, age: 1 })
    for (const id of ids) t.same(await service.remove(id), { id, name: id, age: 1 })
    for (const id of ['toString', '*']) await fails(service.get(id), 'NotFound')
  },

  'names stay text': async (t) => {
    const service = await t.holding(PEOPLE)
    for (const name of ['name" or "1"="1', 'name` or 1 --', 'name:* OR age', 'age) or (1', 'constructor']) {
      // A table refuses a name that it lacks. A document simply has no value there.
      const found = await service
        .find({ query: { [name]: 'Ada', $sort: { [name]: 1 } } })
        .catch((error: Error) => error.name)
      if (found !== 'BadRequest') assert.deepEqual(found, [])
    }
  }
}
