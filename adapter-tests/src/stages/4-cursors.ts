import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import type { Cases } from '../case.js'
import { ALL_OPERATORS, fails, numbered, PEOPLE, range, type Service } from '../fixture.js'

const OPTIONS = {
  whitelist: ALL_OPERATORS,
  cursorFields: ['age', 'name', 'born', 'rating', 'active'],
  paginate: { default: 2, max: 10 }
}

async function walk(service: Service, query: Row): Promise<Row[]> {
  const seen: Row[] = []
  for (let page = { hasNextPage: true, endCursor: null, data: [] }; page.hasNextPage;) {
    page = await service.find({ query: { ...query, $after: page.endCursor } })
    assert.ok(seen.push(...page.data) < 200, 'The pages do not end')
  }
  return seen
}

export const cursors: Cases = {
  '$total: false skips the count': async (t) => {
    const service = await t.holding(PEOPLE, OPTIONS)
    for (const $total of [false, 'false']) {
      const page = await service.find({ query: { $total, $sort: { name: 1 } } })
      assert.deepEqual({ ...page, data: t.ids(page) }, { limit: 2, skip: 0, data: 'a b' })
    }
  },

  '$after: the page': async (t) => {
    const service = await t.holding(PEOPLE, OPTIONS)
    const query = { $sort: { name: 1 }, $limit: 3 }
    const first = await service.find({ query: { ...query, $after: '' } })
    assert.deepEqual(Object.keys(first).sort(), ['data', 'endCursor', 'hasNextPage', 'limit'])
    assert.deepEqual([t.ids(first), first.limit, first.hasNextPage], ['a b c', 3, true])
    assert.match(first.endCursor, /^[\w-]+$/)
    const second = await service.find({
      query: { ...query, $after: first.endCursor, $total: 'true', $limit: 2 }
    })
    assert.deepEqual([t.ids(second), second.total, second.hasNextPage], ['d e', 5, false])
    const past = await service.find({ query: { ...query, $after: second.endCursor } })
    assert.deepEqual([past.data, past.hasNextPage, past.endCursor], [[], false, second.endCursor])
  },

  '$after: follows any order, through ties and no value': async (t) => {
    const records = range(30).map((index) => ({
      id: numbered((index * 7) % 30),
      age: index % 4 === 0 ? null : index % 3,
      name: index % 5 === 0 ? null : ['é', '', 'B'][index % 3],
      born: index % 6 === 0 ? null : new Date(1_700_000_000_000 + (index % 4)),
      rating: (index % 7) / 10,
      active: index % 7 === 0 ? null : index % 2 === 0
    }))
    const service = await t.holding(records, OPTIONS)
    const sorts = [
      { [t.id]: -1 },
      { age: 1 },
      { age: -1 },
      { born: -1 },
      { rating: 1 },
      { name: 1, age: -1 },
      { active: -1, born: 1 }
    ]
    for (const $sort of sorts) {
      const expected = t.ids(await service.find({ query: { $sort }, paginate: false }))
      assert.equal(t.ids(await walk(service, { $sort, $limit: 4 })), expected)
    }
    assert.equal(t.idSet(await walk(service, { $limit: 7 })), range(30).map(numbered).join(' '))
  },

  '$after: keeps the conditions and the selection': async (t) => {
    const service = await t.holding(PEOPLE, OPTIONS)
    const query = { $or: [{ owner: 'x' }, { name: 'Di' }], $sort: { age: -1 }, $select: ['name'], $limit: 1 }
    const expected = [
      { id: 'c', name: 'Cy' },
      { id: 'a', name: 'Ada' },
      { id: 'd', name: 'Di' }
    ]
    assert.deepEqual(
      await walk(service, query),
      expected.map((record) => t.record(record))
    )
  },

  '$after: goes on when its record is gone': async (t) => {
    const service = await t.holding(PEOPLE, OPTIONS)
    const first = await service.find({ query: { $sort: { name: 1 }, $after: null } })
    await service.remove('a')
    await service.remove('b')
    assert.equal(t.ids(await service.find({ query: { $sort: { name: 1 }, $after: first.endCursor } })), 'c d')
  },

  '$after: is checked like any input': async (t) => {
    const service = await t.holding(PEOPLE, OPTIONS)
    const $sort = { age: 1 }
    const { endCursor } = await service.find({ query: { $sort, $after: '' } })
    const [signature] = JSON.parse(Buffer.from(endCursor, 'base64url').toString())
    const forged = (...values: unknown[]): string =>
      Buffer.from(JSON.stringify([signature, ...values])).toString('base64url')
    const cursors = [
      'nonsense',
      5,
      { a: 1 },
      endCursor.slice(0, -3),
      forged('1 or 1', 'a'),
      forged({ $gt: 0 }, 'a'),
      forged(1)
    ]
    const queries = [
      ...cursors.map(($after) => ({ $sort, $after })),
      { $sort: { age: -1 }, $after: endCursor },
      { $sort, $after: endCursor, $skip: 1 },
      { $sort: { owner: 1 }, $after: '' }
    ]
    await t.refusesQueries(service, queries, { reason: 'invalid' })
    await fails(service.find({ query: { $after: '' }, adapter: { whitelist: [] } }), 'BadRequest', {
      message: /\$after/
    })
  },

  _iterate: async (t) => {
    const service = await t.holding(
      range(2300).map((index) => ({ id: numbered(index), age: index % 2 })),
      OPTIONS
    )
    const collect = async (query: Row): Promise<Row[]> => {
      const records: Row[] = []
      for await (const record of service._iterate({ query })) records.push(record)
      return records
    }
    assert.equal(t.idSet(await collect({})), range(2300).map(numbered).join(' '))
    const odd = await collect({
      age: 1,
      $sort: { owner: 1, [t.id]: -1 },
      $skip: 1,
      $limit: 1100,
      $select: []
    })
    assert.deepEqual(
      odd,
      range(1100).map((index) => t.record({ id: numbered(2297 - 2 * index) }))
    )
  }
}
