import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import { loadFastCheck, POOLS, queries, randomRecords, sorts, type Fc } from '../arbitraries.js'
import type { Cases } from '../case.js'
import { ALL_OPERATORS, type Fixture, type Service } from '../fixture.js'
import { expectedRecords } from '../oracle.js'

async function randomTable(t: Fixture, fc: Fc): Promise<[Service, Row[]]> {
  const records = randomRecords(t, fc)
  const options = {
    multi: true,
    whitelist: ALL_OPERATORS,
    paginate: { default: 5 },
    cursorFields: Object.keys(POOLS)
  }
  return [await t.holding(records, options), records]
}

export const random: Cases = {
  'random queries: find, total and cursors agree with the oracle': async (t) => {
    const fc = await loadFastCheck()
    const [service, records] = await randomTable(t, fc)
    const property = fc.asyncProperty(queries(fc), sorts(fc), fc.nat(4), async (query, $sort, $skip) => {
      const expected = expectedRecords(records, query, $sort, t.id)
      t.same(await service.find({ query: { ...query, $sort }, paginate: false }), expected)
      const page = await service.find({ query: { ...query, $sort, $skip } })
      assert.deepEqual([page.total, t.ids(page)], [expected.length, t.ids(expected.slice($skip, $skip + 5))])
      const first = await service.find({ query: { ...query, $sort, $after: '', $limit: $skip + 1 } })
      const second = await service.find({ query: { ...query, $sort, $after: first.endCursor } })
      assert.equal(t.ids([...first.data, ...second.data]), t.ids(expected.slice(0, $skip + 6)))
    })
    await fc.assert(property, { seed: t.seed, numRuns: 200 })
  },

  'each comparison inside a group agrees with the oracle': async (t) => {
    const [service, records] = await randomTable(t, await loadFastCheck())
    for (const field of Object.keys(POOLS)) {
      const value = records.find((record) => record[field] != null)![field]
      for (const operator of ['$eq', '$ne', '$lt', '$lte', '$gt', '$gte']) {
        const query = { $or: [{ [field]: { [operator]: value } }, { age: 10, active: true }] }
        await t.matches(service, [[query, t.ids(expectedRecords(records, query, {}, t.id))]])
      }
    }
  },

  'random queries: multi patch and remove agree with the oracle': async (t) => {
    const fc = await loadFastCheck()
    const [service, records] = await randomTable(t, fc)
    let run = 0
    const property = fc.asyncProperty(queries(fc), async (query) => {
      const expected = expectedRecords(records, query, {}, t.id)
      const owner = `run ${run++}`
      assert.equal(t.idSet(await service.patch(null, { owner }, { query })), t.ids(expected))
      await t.matches(service, [[{ owner }, t.ids(expected)]])
      const removed = await service.remove(null, { query })
      const left = await t.all(service)
      await service.create(removed)
      assert.equal(t.idSet(removed), t.ids(expected))
      assert.equal(t.ids(left), t.idSet(records.filter((record) => !expected.includes(record))))
    })
    await fc.assert(property, { seed: t.seed, numRuns: 50 })
  }
}
