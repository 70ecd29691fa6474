import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import type * as FastCheck from 'fast-check'
import type { Cases } from '../case.js'
import { ALL_OPERATORS, numbered, type Fixture, type Service } from '../fixture.js'
import { expectedRecords } from '../oracle.js'

type Fc = typeof FastCheck

/** Few values for each field, so that conditions often match and sorts often tie. */
const POOLS: Record<string, unknown[]> = {
  name: ['', 'a', 'A', 'ab', 'b', 'é', 'É', 'a%', '😀', "a'b"],
  age: [-1, 0, 1, 2, 10],
  rating: [-0.5, 0, 0.1, 2.5, 1e21],
  active: [true, false],
  born: [new Date(-1), new Date(0), new Date(1_700_000_000_123), new Date(1_700_000_000_124)]
}
const PATTERNS = ['%', 'a%', '%b', '_', 'a_', '%a%', 'É%', 'a\\%', '']

async function loadFastCheck(): Promise<Fc> {
  try {
    return await import('fast-check')
  } catch (cause) {
    throw new Error('The random queries of stage 5 need fast-check: npm install --save-dev fast-check', {
      cause
    })
  }
}

function queries(fc: Fc): FastCheck.Arbitrary<Row> {
  const onField = Object.entries(POOLS).map(([field, pool]) => {
    const value = fc.constantFrom(null, ...pool)
    const operator = (names: string[], operand: FastCheck.Arbitrary<unknown>) =>
      fc.tuple(fc.constantFrom(...names), operand).map(([name, given]): Row => ({ [name]: given }))
    const single = fc.oneof(
      operator(['$eq', '$ne', '$lt', '$lte', '$gt', '$gte'], value),
      operator(['$in', '$nin'], fc.array(value, { maxLength: 3 })),
      ...(field === 'name' ? [operator(['$like', '$notlike', '$ilike'], fc.constantFrom(...PATTERNS))] : [])
    )
    const both = fc.tuple(single, single).map(([a, b]) => ({ ...a, ...b }))
    return fc
      .oneof(value, single, single, both, operator(['$not'], single))
      .map((condition): Row => ({ [field]: condition }))
  })
  const atDepth = (depth: number): FastCheck.Arbitrary<Row> => {
    const leaf = fc.oneof(...onField)
    if (depth === 0) return leaf
    const group = fc
      .tuple(fc.constantFrom('$or', '$or', '$and', '$nor'), fc.array(atDepth(depth - 1), { maxLength: 3 }))
      .map(([name, members]): Row => ({ [name]: members }))
    return fc
      .array(fc.oneof(leaf, group), { minLength: 1, maxLength: 2 })
      .map((parts) => Object.assign({}, ...parts))
  }
  return atDepth(3)
}

function sorts(fc: Fc): FastCheck.Arbitrary<Record<string, number>> {
  const key = fc.tuple(fc.constantFrom(...Object.keys(POOLS)), fc.constantFrom(1, -1))
  return fc.array(key, { minLength: 1, maxLength: 2 }).map((keys) => Object.fromEntries(keys))
}

async function randomTable(t: Fixture, fc: Fc): Promise<[Service, Row[]]> {
  const fields = Object.entries(POOLS).map(([field, pool]) => [field, fc.constantFrom(null, ...pool)])
  const samples = fc.sample(fc.record(Object.fromEntries(fields), { requiredKeys: [] }), {
    seed: t.seed,
    numRuns: 24
  })
  const records = samples.map((sample, index) => t.record({ ...sample, id: numbered((index * 5) % 24) }))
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
