import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import { needing, type Cases, type Check } from '../case.js'
import { ALL_OPERATORS, fails, PEOPLE, unsupported, type Fixture, type Service } from '../fixture.js'

const DOCUMENTS = [
  { id: 'a', meta: { color: 'red', size: 10, flag: true, deep: { n: 1 }, list: ['x', 'y'] } },
  { id: 'b', meta: { color: 'Red', size: 9, flag: false, deep: { n: null } } },
  { id: 'c', meta: { color: 'red ', size: '10', flag: 1 } },
  { id: 'd', meta: {} },
  { id: 'e' }
]

const ODD_KEYS = [
  "it's",
  'say "hi"',
  'back\\slash',
  'two words',
  '*',
  '[0]',
  '{a,b}',
  '?',
  'é😀',
  '0',
  'constructor'
]

function documents(t: Fixture, records: readonly Row[] = DOCUMENTS): Promise<Service> {
  const options = { multi: true, whitelist: ALL_OPERATORS, dataOperators: ['$set', '$unset', '$inc'] }
  return t.holding(records, options, 'documents')
}

const refusesPaths: Check = async (t) => {
  const service = await t.holding(PEOPLE, { dataOperators: ['$set'] })
  await unsupported(service.find({ query: { 'name.first': 'Ada' } }))
  await unsupported(service.patch('a', { 'name.first': 'Ada' }))
}

const withJson = (run: Check) => needing('json', run, refusesPaths)

export const json: Cases = {
  'JSON: comes back as it went in': withJson(async (t) => {
    const metas = [
      { a: [1, { b: null }], $ref: 'x', 'dot.ted': 1.5 },
      [1, 'two'],
      [],
      'text',
      '{"a":1}',
      '12',
      12,
      0.1,
      false,
      ''
    ]
    const service = await documents(t, [])
    for (const [index, meta] of metas.entries()) {
      assert.deepEqual((await service.create(t.record({ id: String(index), meta }))).meta, meta)
      assert.deepEqual((await service.patch('0', { meta })).meta, meta)
      assert.deepEqual((await service.get(String(index))).meta, meta)
    }
  }),

  'JSON: conditions on paths': withJson(async (t) => {
    await t.matches(await documents(t), [
      [{ 'meta.color': 'red' }, 'a'],
      [{ 'meta.size': 10 }, 'a'],
      [{ 'meta.size': '10' }, 'c'],
      [{ 'meta.size': { $gte: 9.5 } }, 'a'],
      [{ 'meta.size': { $in: [9, '10', null] } }, 'b c d e'],
      [{ 'meta.flag': true }, 'a'],
      [{ 'meta.flag': 1 }, 'c'],
      [{ 'meta.flag': { $ne: false } }, 'a c d e'],
      [{ 'meta.deep.n': null }, 'b c d e'],
      [{ 'meta.color': { $like: 'r_d%' } }, 'a c'],
      [{ 'meta.color': { $ilike: 'RED' } }, 'a b'],
      [{ 'meta.color': { $lt: 'a' } }, 'b'],
      [{ 'meta.list.1': 'y' }, 'a'],
      [{ 'meta.color.0': 'red' }, ''],
      [{ meta: null }, 'e']
    ])
  }),

  'JSON: a path that ends at an array matches its members': withJson(async (t) => {
    const lists = {
      a: ['x', 'é😀'],
      b: [0.1 + 0.2, true, '1'],
      c: [null, ['x'], { k: 'x' }],
      d: [],
      e: 'x',
      f: [1]
    }
    const service = await documents(
      t,
      Object.entries(lists).map(([id, tags]) => ({ id, meta: { tags } }))
    )
    await t.matches(service, [
      [{ 'meta.tags': 'x' }, 'a e'],
      [{ 'meta.tags': 'é😀' }, 'a'],
      [{ 'meta.tags': 1 }, 'f'],
      [{ 'meta.tags': 0.1 + 0.2 }, 'b'],
      [{ 'meta.tags': 0.3 }, ''],
      [{ 'meta.tags': true }, 'b'],
      [{ 'meta.tags': null }, 'c'],
      [{ 'meta.tags': { $in: ['1', 1, 'X'] } }, 'b f'],
      [{ 'meta.tags': { $nin: ['x', null] } }, 'b d f'],
      [{ 'meta.tags': { $gt: 0.5 } }, 'f'],
      [{ 'meta.tags': { $ilike: 'É%' } }, 'a']
    ])
    if ((await t.capabilities()).objectEquality)
      await t.matches(service, [[{ 'meta.tags': { k: 'x' } }, 'c']])
    assert.equal(
      t.idSet(await service.patch(null, { name: 'has x' }, { query: { 'meta.tags': 'x' } })),
      'a e'
    )
    assert.equal(t.idSet(await service.remove(null, { query: { 'meta.tags': { $ne: 'x' } } })), 'b c d f')
  }),

  'JSON: sorting and cursors on paths': withJson(async (t) => {
    const service = await documents(t)
    service.options.cursorFields = ['meta.size', 'meta.flag']
    for (const [$sort, order] of [
      [{ 'meta.size': 1 }, 'd e b a c'],
      [{ 'meta.size': -1 }, 'c a b e d'],
      [{ 'meta.flag': 1 }, 'd e c b a']
    ] as const) {
      assert.equal(t.ids(await service.find({ query: { $sort } })), order)
      const seen: Row[] = []
      for (let page = { hasNextPage: true, endCursor: '', data: [] }; page.hasNextPage && seen.length < 9;) {
        page = await service.find({ query: { $sort, $after: page.endCursor, $limit: 1 } })
        seen.push(...page.data)
      }
      assert.equal(t.ids(seen), order)
    }
  }),

  'JSON: $select on paths': withJson(async (t) => {
    const service = await documents(t)
    const selected = (select: unknown): Promise<Row> => service.get('a', { query: { $select: select } })
    t.same(await selected(['meta.color', 'meta.deep.n']), { id: 'a', meta: { color: 'red', deep: { n: 1 } } })
    t.same(await selected({ 'meta.deep': 0, 'meta.list': 0 }), {
      id: 'a',
      meta: { color: 'red', size: 10, flag: true }
    })
  }),

  'JSON: odd keys stay text': withJson(async (t) => {
    const service = await documents(t, [
      { id: 'a', meta: Object.fromEntries(ODD_KEYS.map((key) => [key, key])) },
      { id: 'b', meta: {} }
    ])
    for (const key of ODD_KEYS) {
      await t.matches(service, [[{ [`meta.${key}`]: key }, 'a']])
      assert.equal(t.ids(await service.find({ query: { $sort: { [`meta.${key}`]: 1 } } })), 'b a')
    }
    const patched = await service.patch('b', Object.fromEntries(ODD_KEYS.map((key) => [`meta.${key}`, key])))
    assert.deepEqual(patched.meta, (await service.get('a')).meta)
  }),

  'JSON: patching paths': withJson(async (t) => {
    const service = await documents(t)
    const data = {
      'meta.deep.m.k': [1],
      'meta.list.0': 'z',
      $inc: { 'meta.size': 0.5, 'meta.new': 2 },
      $unset: { 'meta.flag': '' }
    }
    const meta = { color: 'red', size: 10.5, new: 2, deep: { n: 1, m: { k: [1] } }, list: ['z', 'y'] }
    assert.deepEqual((await service.patch('a', data)).meta, meta)
    assert.deepEqual((await service.patch('e', { $set: { 'meta.a.b': 'c' } })).meta, { a: { b: 'c' } })
    assert.deepEqual((await service.patch('b', { 'meta.deep.n.x': true })).meta.deep, { n: { x: true } })
    await fails(service.patch('a', { 'meta.size': 1 }, { adapter: { dataOperators: [] } }), 'BadRequest', {
      message: /\$set.*dataOperators/
    })
    await fails(service.patch('a', { meta: {}, 'meta.size': 1 }), 'BadRequest', { reason: 'invalid' })
    for (const unfit of [
      { 'meta.color.shade': 1 },
      { 'meta.list.5': 1 },
      { 'meta.list.key': 1 },
      { $inc: { 'meta.color': 1 } }
    ]) {
      await fails(service.patch('a', { name: 'changed', ...unfit }), 'BadRequest', { reason: 'invalid' })
    }
    t.same(await service.get('a'), { id: 'a', meta })
  }),

  'JSON: depth and __proto__': withJson(async (t) => {
    const service = await documents(t, [])
    const nested = (depth: number): unknown => (depth === 0 ? 1 : { n: nested(depth - 1) })
    await service.create(t.record({ id: 'a', meta: nested(20) }))
    await fails(service.patch('a', { meta: nested(100) }), 'BadRequest', {
      reason: 'limit',
      message: /dataDepth/
    })
    await fails(service.patch('a', { meta: JSON.parse('{"a":{"__proto__":1}}') }), 'BadRequest', {
      message: /__proto__/
    })
    await fails(service.patch('a', { 'meta.__proto__.x': 1 }), 'BadRequest', { message: /__proto__/ })
    assert.deepEqual((await service.get('a')).meta, nested(20))
  }),

  'JSON: equality of whole objects': needing(
    'objectEquality',
    async (t) => {
      await t.matches(
        await documents(t, [...DOCUMENTS, { id: 'f', meta: { x: 1, y: [2, { p: 1, q: 2 }] } }]),
        [
          [{ meta: {} }, 'd'],
          [{ meta: { y: [2, { q: 2, p: 1 }], x: 1 } }, 'f'],
          [{ meta: { x: 1 } }, ''],
          [{ 'meta.deep': { n: 1 } }, 'a'],
          [{ 'meta.list': ['x', 'y'] }, 'a'],
          [{ 'meta.list': ['y', 'x'] }, ''],
          [{ 'meta.deep': { $in: [{ n: 1 }, { n: null }] } }, 'a b'],
          [{ meta: { $ne: {} } }, 'a b c e f']
        ]
      )
    },
    async (t) => {
      if ((await t.capabilities()).json) await unsupported((await documents(t)).find({ query: { meta: {} } }))
      else await unsupported((await t.service('tagged')).find({ query: { tags: ['x', 'y'] } }))
    }
  ),

  'arrays: a value matches an array that holds it': needing(
    'arrayContains',
    async (t) => {
      const records = [{ id: 'a', tags: ['x', 'y'] }, { id: 'b', tags: ['y'] }, { id: 'c' }]
      const service = await t.holding(records, {}, 'tagged')
      t.same(await t.all(service), records)
      await t.matches(service, [
        [{ tags: 'x' }, 'a'],
        [{ tags: { $in: ['y', 'z'] } }, 'a b'],
        [{ tags: { $ne: 'x' } }, 'b c'],
        [{ tags: null }, 'c']
      ])
    },
    async (t) => {
      const service = await t.holding([{ id: 'a', tags: ['x', 'y'] }], {}, 'tagged')
      t.same(await service.get('a'), { id: 'a', tags: ['x', 'y'] })
      await t.refusesQueries(service, [{ tags: 'x' }, { tags: { $ne: 'x' } }], { reason: 'unsupported' })
    }
  )
}
