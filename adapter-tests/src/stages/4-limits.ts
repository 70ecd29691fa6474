import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import type { Cases } from '../case.js'
import { ALL_OPERATORS, fails, numbered, PEOPLE, range, type Expected } from '../fixture.js'

function past(limit: string): Expected {
  return { reason: 'limit', message: new RegExp(limit) }
}

/** Alternates operators, so that no engine can flatten the levels. It matches `age: 20` at any depth. */
function nested(depth: number): Row {
  if (depth === 0) return { age: 20 }
  const inner = nested(depth - 1)
  return depth % 2
    ? { $or: [{ name: `no ${depth}` }, inner] }
    : { $and: [{ name: { $ne: `no ${depth}` } }, inner] }
}

export const limits: Cases = {
  'limits: queryDepth': async (t) => {
    const service = await t.holding(PEOPLE, { whitelist: ALL_OPERATORS })
    await t.matches(service, [[nested(32), 'b d']])
    await t.refusesQueries(service, [nested(33), nested(500)], past('queryDepth'))
    const cyclic: Row = {}
    cyclic.$or = [cyclic]
    for (const method of ['find', '_find'])
      await fails(service[method]({ query: cyclic }), 'BadRequest', past('queryDepth'))
  },

  'limits: conditions': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    const anyOf = (count: number): Row => ({
      $or: range(count).map((index) => (index % 2 ? { age: index + 39 } : { name: `n${index}` }))
    })
    const noneOf = { $and: range(2000).map((index) => ({ age: { $ne: index + 21 } })) }
    await t.matches(service, [
      [anyOf(2000), 'c'],
      [noneOf, 'b d e']
    ])
    assert.equal((await service.patch('c', { owner: 'z' }, { query: anyOf(2000) })).owner, 'z')
    await t.refusesQueries(service, [anyOf(2001), { $or: range(2001).map(() => ({})) }], past('conditions'))
  },

  'limits: listLength': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    const ages = range(100_000).map((index) => index + 30)
    const ids = ['b', ...range(99_999).map(numbered)]
    await t.matches(service, [
      [{ age: { $in: ages } }, 'a c'],
      [{ age: { $nin: ages } }, 'b d e'],
      [{ [t.id]: { $in: ids } }, 'b']
    ])
    await t.refusesQueries(service, [{ age: { $in: [0, ...ages] } }], past('listLength'))
    assert.equal(t.idSet(await service.remove(null, { query: { age: { $in: ages } } })), 'a c')
  },

  'limits: patternLength': async (t) => {
    const name = 'aé'.repeat(50)
    const service = await t.holding([{ id: 'a', name }], { whitelist: ALL_OPERATORS })
    await t.matches(service, [
      [{ name: { $ilike: 'É'.repeat(450) } }, ''],
      [{ name: { $like: `${'%a'.repeat(8)}%b` } }, '']
    ])
    await t.refusesQueries(service, [{ name: { $like: 'a'.repeat(2001) } }], past('patternLength'))
  },

  'limits: batchSize': async (t) => {
    const service = await t.service('keyed', { multi: true, paginate: { default: 1 } })
    await fails(service.create(range(100_001).map(() => ({}))), 'BadRequest', past('batchSize'))
    // More values than any engine takes in one statement, and more records than in one page of a driver.
    const records = range(11_000).map((index) => ({
      ...PEOPLE[0],
      id: `r${11_000 - index}`,
      born: new Date(index)
    }))
    t.same(await service.create(records.map((record) => t.record(record))), records)
    assert.equal((await service.find({ paginate: false, query: { $select: [] } })).length, 11_000)
  },

  'limits: the option sets them': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true, limits: { listLength: 2, batchSize: 1 } })
    await t.matches(service, [
      [{ age: { $in: [30, 40] } }, 'a c'],
      [nested(4), 'b d']
    ])
    await t.refusesQueries(service, [{ age: { $in: [20, 30, 40] } }], past('listLength'))
    await fails(service.create([{}, {}]), 'BadRequest', past('batchSize'))
  },

  '__proto__ is refused as a key': async (t) => {
    const service = await t.holding(PEOPLE)
    const polluting = (): Row => JSON.parse('{"__proto__":{"polluted":true}}')
    const queries = [
      polluting(),
      { $or: [polluting()] },
      { $sort: JSON.parse('{"__proto__":1}') },
      { $select: ['__proto__'] }
    ]
    await t.refusesQueries(service, queries, { reason: 'invalid' })
    for (const call of [
      () => service.create(polluting()),
      () => service.update('a', polluting()),
      () => service.patch('a', polluting())
    ]) {
      await fails(call(), 'BadRequest', { message: /__proto__/ })
    }
    t.same(await t.all(service), PEOPLE)
    assert.equal('polluted' in {}, false)
  }
}
