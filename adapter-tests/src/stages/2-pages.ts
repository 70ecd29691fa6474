import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import type { Cases } from '../case.js'
import { fails, numbered, PEOPLE, range } from '../fixture.js'

const PAGINATE = { paginate: { default: 2, max: 3 } }
const BY_NAME = { name: 1 }

export const pages: Cases = {
  '.find + $sort': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 3))
    for (const up of [1, '1', 'asc'])
      assert.equal(t.ids(await service.find({ query: { $sort: { age: up } } })), 'b a c')
    for (const down of [-1, '-1', 'desc'])
      assert.equal(t.ids(await service.find({ query: { $sort: { age: down } } })), 'c a b')
  },

  '.find + $sort + several keys': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 4))
    assert.equal(t.ids(await service.find({ query: { $sort: { age: 1, name: -1 } } })), 'd b a c')
    assert.equal(t.ids(await service.find({ query: { $sort: { active: -1, age: -1, name: 1 } } })), 'c a b d')
  },

  '.find + $sort + ties': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 4).reverse())
    assert.equal(t.ids(await service.find({ query: { $sort: { age: 1 } } })), 'b d a c')
    assert.equal(t.ids(await service.find({ query: { $sort: { age: -1 } } })), 'c a d b')
    assert.equal(t.ids(await service.find({ query: { $sort: { active: 1, age: -1 } } })), 'd b c a')
  },

  '.find + $limit': async (t) => {
    const service = await t.holding(PEOPLE)
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME, $limit: 2 } })), 'a b')
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME, $limit: '1' } })), 'a')
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME, $limit: -1 } })), 'a b c d e')
    assert.deepEqual(await service.find({ query: { $limit: 0 } }), [])
  },

  '.find + $skip': async (t) => {
    const service = await t.holding(PEOPLE)
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME, $skip: 3 } })), 'd e')
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME, $skip: '1', $limit: 2 } })), 'b c')
    assert.deepEqual(await service.find({ query: { $skip: 5 } }), [])
  },

  '.find + malformed $limit, $skip and $sort': async (t) => {
    const queries = [
      ...['abc', -2, 1.5, '2x', null, [1]].map(($limit) => ({ $limit })),
      ...['abc', -1, 1.5, {}].map(($skip) => ({ $skip })),
      ...['name', ['name'], { name: 2 }, { name: 'up' }, { name: 0 }, { name: {} }].map(($sort) => ({
        $sort
      }))
    ]
    await t.refusesQueries(await t.holding(PEOPLE), queries, { reason: 'invalid' })
  },

  '.find + undefined $limit, $skip, $sort and $select': async (t) => {
    const query = { $limit: undefined, $skip: undefined, $sort: undefined, $select: undefined }
    assert.equal(t.idSet(await (await t.holding(PEOPLE)).find({ query })), 'a b c d e')
  },

  '.find + paginate': async (t) => {
    const service = await t.holding(PEOPLE, PAGINATE)
    const page = async (query: Row): Promise<unknown> => {
      const reply = await service.find({ query: { $sort: BY_NAME, ...query } })
      return { ...reply, data: t.ids(reply) }
    }
    assert.deepEqual(await page({}), { total: 5, limit: 2, skip: 0, data: 'a b' })
    assert.deepEqual(await page({ $limit: 10, $skip: 1 }), { total: 5, limit: 3, skip: 1, data: 'b c d' })
    assert.deepEqual(await page({ $skip: '4' }), { total: 5, limit: 2, skip: 4, data: 'e' })
    assert.deepEqual(await page({ $skip: 9 }), { total: 5, limit: 2, skip: 9, data: '' })
    assert.deepEqual(await page({ age: 20, $limit: 1 }), { total: 2, limit: 1, skip: 0, data: 'b' })
    assert.deepEqual(await page({ age: 99 }), { total: 0, limit: 2, skip: 0, data: '' })
    assert.deepEqual(await page({ $limit: 0 }), { total: 5, limit: 0, skip: 0, data: '' })
    for (const $limit of [-1, 'abc']) assert.deepEqual(await page({ $limit }), await page({}))
  },

  '.find + paginate + only max': async (t) => {
    const service = await t.holding(PEOPLE, { paginate: { max: 3 } })
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME } })), 'a b c')
    assert.equal(t.ids(await service.find({ query: { $sort: BY_NAME, $limit: 9 } })), 'a b c')
  },

  '.find + paginate + params': async (t) => {
    const service = await t.holding(PEOPLE, PAGINATE)
    assert.equal((await service.find({ paginate: false })).length, 5)
    assert.equal((await service.find({ paginate: { default: 4 } })).data.length, 4)
    assert.equal(
      (await service.find({ paginate: false, adapter: { paginate: { default: 1 } } })).data.length,
      1
    )
    service.options.paginate = {}
    assert.equal((await service.find()).length, 5)
  },

  '.find + paging shows each record once': async (t) => {
    const records = range(60).map((index) => ({ id: numbered((index * 37) % 60), age: index % 3 }))
    const service = await t.holding(records, { paginate: { default: 7 } })
    for (const $sort of [undefined, { age: 1 }, { age: -1 }]) {
      const seen: Row[] = []
      for (let $skip = 0; $skip < 60; $skip += 7)
        seen.push(...(await service.find({ query: { $sort, $skip } })).data)
      assert.equal(t.idSet(seen), range(60).map(numbered).join(' '))
      if ($sort) assert.equal(t.ids(seen), t.ids(await service.find({ query: { $sort }, paginate: false })))
      else if (!t.ownOrder) assert.equal(t.ids(seen), t.idSet(seen))
    }
  },

  '.find + $select': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 1))
    for (const $select of [
      ['name'],
      'name',
      { name: 1 },
      { name: '1' },
      { 0: 'name' },
      ['name', t.id, 'name']
    ]) {
      t.same(await service.find({ query: { $select } }), [{ id: 'a', name: 'Ada' }])
    }
    t.same(await service.find({ query: { $select: [] } }), [{ id: 'a' }])
    const $select = { name: 0, rating: '0', [t.id]: 0 }
    t.same(await service.find({ query: { $select } }), [{ id: 'a', age: 30, active: true, owner: 'x' }])
  },

  '.find + $select + other fields in the query': async (t) => {
    const service = await t.holding(PEOPLE)
    const found = await service.find({
      query: { owner: 'x', $sort: { age: -1 }, $limit: 1, $select: ['name'] }
    })
    assert.deepEqual(found, [t.record({ id: 'c', name: 'Cy' })])
  },

  '.find + $select takes names only': async (t) => {
    const selects = [
      ['owner as name'],
      'owner AS x',
      ['*'],
      [1],
      [['name']],
      { name: 1, age: 0 },
      { name: 'age' }
    ]
    const queries = selects.map(($select) => ({ $select }))
    await t.refusesQueries(await t.holding(PEOPLE), queries, { reason: 'invalid' })
  },

  '.get + $select': async (t) => {
    const found = await (await t.holding(PEOPLE)).get('a', { query: { $select: ['age'] } })
    assert.deepEqual(found, t.record({ id: 'a', age: 30 }))
  },

  '$select shapes the reply of a write, not what is written': async (t) => {
    const service = await t.service('keyed')
    const params = { query: { $select: ['name'] } }
    const reply = t.record({ id: 'a', name: 'Ada' })
    assert.deepEqual(await service.create(t.record({ id: 'a', name: 'Ada', age: 1 }), params), reply)
    assert.equal((await service.get('a')).age, 1)
    assert.deepEqual(await service.update('a', { name: 'Ada', age: 2, owner: 'x' }, params), reply)
    assert.deepEqual(await service.patch('a', { age: 3 }, params), reply)
    t.same(await service.get('a'), { id: 'a', name: 'Ada', age: 3, owner: 'x' })
    assert.deepEqual(await service.remove('a', params), reply)
  },

  'multi is off by default': async (t) => {
    const service = await t.holding(PEOPLE)
    const refused = (call: Promise<unknown>, method: string): Promise<unknown> =>
      fails(call, 'MethodNotAllowed', { message: `Can not ${method} multiple entries` })
    await refused(service.create([t.record({ id: 'z' })]), 'create')
    for (const prefix of ['', '_']) {
      await refused(service[`${prefix}patch`](null, { age: 1 }), 'patch')
      await refused(service[`${prefix}remove`](null), 'remove')
    }
    service.options.multi = ['patch']
    await refused(service.remove(null), 'remove')
    t.same(await t.all(service), PEOPLE)
    assert.equal((await service.patch(null, { age: 1 })).length, 5)
    assert.equal((await service.remove(null, { adapter: { multi: true } })).length, 5)
  },

  '.create + multi': async (t) => {
    const service = await t.service('people', { multi: true })
    const data = range(30).map((index) => (index % 3 ? { name: numbered(29 - index) } : { age: index }))
    const created: Row[] = await service.create(data)
    t.same(
      created,
      data.map((record, index) => ({ ...record, id: created[index]![t.id] }))
    )
    for (const record of created) t.same(await service.get(record[t.id]), record)
    assert.deepEqual(await service.create([]), [])
    assert.equal((await service.create([{}, {}])).length, 2)
  },

  '.create + multi + ids': async (t) => {
    const service = await t.service('keyed', { multi: true })
    const reversed = PEOPLE.toReversed()
    t.same(await service.create(reversed.map((record) => t.record(record))), reversed)
  },

  '.patch + multi': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    const patched: Row[] = await service.patch(null, { age: 21 }, { query: { age: 20, $sort: BY_NAME } })
    t.same(
      patched,
      [PEOPLE[1]!, PEOPLE[3]!].map((record) => ({ ...record, age: 21 }))
    )
    await t.matches(service, [[{ age: 21 }, 'b d']])
    assert.deepEqual(await service.patch(null, { age: 1 }, { query: { age: 99 } }), [])
  },

  '.patch + multi returns only what it wrote': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    assert.equal(t.idSet(await service.patch(null, { age: 30 }, { query: { age: 20 } })), 'b d')
  },

  '.remove + multi': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    t.same(await service.remove(null, { query: { age: 20, $sort: BY_NAME } }), [PEOPLE[1]!, PEOPLE[3]!])
    assert.equal(t.ids(await t.all(service)), 'a c e')
    assert.deepEqual(await service.remove(null, { query: { age: 99 } }), [])
  },

  'multi writes ignore paginate': async (t) => {
    const service = await t.holding(
      range(40).map((index) => ({ id: numbered(index) })),
      { multi: true, ...PAGINATE }
    )
    assert.equal((await service.patch(null, { age: 1 })).length, 40)
    assert.equal((await service.remove(null, { query: { age: 1 } })).length, 40)
    assert.equal((await service.find()).total, 0)
  },

  'multi writes pick by $sort, $skip and $limit': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true, ...PAGINATE })
    const query = { $sort: { name: -1 }, $skip: 1, $limit: 4 }
    assert.equal(t.ids(await service.patch(null, { owner: 'z' }, { query })), 'd c b a')
    assert.deepEqual(await service.remove(null, { query: { $limit: 0 } }), [])
    assert.equal(t.ids(await service.remove(null, { query: { owner: 'z', $sort: BY_NAME, $skip: 3 } })), 'd')
    assert.equal(t.ids(await service.remove(null, { query: { $sort: BY_NAME, $limit: '1' } })), 'a')
    for (const $limit of ['abc', -2]) await fails(service.remove(null, { query: { $limit } }), 'BadRequest')
    assert.equal(t.ids(await t.all(service)), 'b c e')
  },

  'multi writes emit one event per record': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    const seen: Row[] = []
    service.on('patched', (record: Row) => seen.push(record))
    await service.patch(null, { owner: 'z' }, { query: { age: 20 } })
    assert.equal(t.idSet(seen), 'b d')
  }
}
