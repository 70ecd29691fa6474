import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import type { Arbitrary } from 'fast-check'
import { conditions, loadFastCheck, POOLS, queries, randomRecords, sorts, type Fc } from '../arbitraries.js'
import { needing, type Cases } from '../case.js'
import { ALL_OPERATORS, numbered, range, unsupported, type Fixture } from '../fixture.js'
import { expectedAggregate, type Spec } from '../oracle-aggregates.js'
import { expectedRecords, type Links } from '../oracle.js'
import { refusesAggregates } from './4-aggregates.js'
import { relationsOf } from './4-relations.js'

/** What `relationsOf` declares. */
function linksAmong(records: readonly Row[], id: string): Links {
  const boss = ({ owner }: Row): Row[] => records.filter((record) => record[id] === owner)
  const staff = (item: Row): Row[] => records.filter(({ owner }) => owner != null && owner === item[id])
  return {
    boss,
    staff,
    activeBoss: (item: Row) => boss(item).filter(({ active }) => active === true),
    peers: (item: Row) => boss(item).flatMap(staff)
  }
}

function relatedConditions(fc: Fc, depth: number): Arbitrary<Row> {
  if (depth === 0) return conditions(fc)
  const inner = relatedConditions(fc, depth - 1)
  // Only the first relation of a way may be one that no `fields` lists.
  const ofOne = fc
    .tuple(fc.constantFrom('boss', depth === 2 ? 'activeBoss' : 'boss'), inner)
    .map(([name, condition]) =>
      Object.fromEntries(Object.entries(condition).map(([key, value]) => [`${name}.${key}`, value]))
    )
  const ofMany = fc
    .tuple(
      fc.constantFrom('staff', 'peers'),
      fc.constantFrom('$some', '$none', '$every'),
      queries(fc, inner, depth - 1)
    )
    .map(([name, quantifier, query]) => ({ [name]: { [quantifier]: query } }))
  return fc.oneof(ofOne, ofMany, conditions(fc))
}

/** Around the changes of the clock in these zones. Lord Howe moves it by half an hour, and São Paulo did at midnight. */
const ZONES = [undefined, 'Europe/Berlin', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Asia/Kathmandu']
const TIMES = [
  ...[
    '2017-10-29T00:30',
    '2017-10-29T01:30',
    '2017-10-29T22:59:59.999',
    '2017-10-29T23:00',
    '2018-03-25T01:00'
  ],
  ...['2017-10-15T02:59', '2017-10-15T03:00', '2018-02-18T01:30', '2018-02-18T02:30', '2018-02-18T03:00'],
  ...['2018-03-31T14:45', '2018-03-31T15:15', '2018-10-06T15:45', '2017-12-31T23:30', '1999-12-31T18:15']
].map((time) => new Date(`${time}Z`))

function specs(fc: Fc): Arbitrary<Spec> {
  const stats = fc.constantFrom('age', 'rating')
  const beside = fc.option(stats, { nil: undefined })
  const [units, timezone] = [
    fc.constantFrom('hour', 'day', 'week', 'month', 'year'),
    fc.constantFrom(...ZONES)
  ]
  const byClock = fc.record({ histogram: fc.constant('born'), interval: units, timezone, stats: beside })
  return fc.oneof(
    fc.record({ stats }),
    fc.record({
      terms: fc.constantFrom(...Object.keys(POOLS)),
      limit: fc.integer({ min: 1, max: 12 }),
      stats: beside
    }),
    fc.record({ histogram: stats, interval: fc.constantFrom(0.5, 1, 3), stats: beside }),
    byClock,
    byClock
  )
}

export const randomRelations: Cases = {
  'random relation filters agree with the oracle': needing(
    'relationFilters',
    async (t: Fixture) => {
      const fc = await loadFastCheck()
      const records = randomRecords(t, fc, { ...POOLS, owner: [...range(8).map(numbered), 'gone'] })
      const related = ['boss.name', 'boss.born', 'activeBoss.rating', 'boss.boss.active']
      const service = await t.holding(records, {
        ...{ relations: relationsOf(t), whitelist: ALL_OPERATORS, multi: true, limits: { relations: 200 } },
        ...{ paginate: { default: 3 }, dataOperators: ['$inc'], cursorFields: ['age', ...related] }
      })
      const { relationSorts, relationWrites } = service.capabilities
      const sortable = sorts(fc, ['age', ...(relationSorts ? related : [])])
      const property = fc.asyncProperty(
        queries(fc, relatedConditions(fc, 2), 1),
        sortable,
        async (query, $sort) => {
          const expected = expectedRecords(records, query, $sort, t.id, linksAmong(records, t.id))
          const first = await service.find({ query: { ...query, $sort, $after: null, $total: true } })
          const rest = await service.find({ query: { ...query, $sort, $after: first.endCursor, $limit: 24 } })
          assert.deepEqual(
            [first.total, t.ids([...first.data, ...rest.data])],
            [expected.length, t.ids(expected)]
          )
          if (!relationWrites) return
          // Adding 0 leaves the records as the next run expects them.
          const written = await service.patch(
            null,
            { $inc: { age: 0 } },
            { query: { $and: [query, { age: { $ne: null } }] } }
          )
          assert.equal(t.idSet(written), t.idSet(expected.filter(({ age }) => age != null)))
        }
      )
      await fc.assert(property, { seed: t.seed, numRuns: 60 })
    },
    async (t) =>
      void (await unsupported(
        (await t.service('keyed', { relations: relationsOf(t) })).find({ query: { 'boss.age': 1 } })
      ))
  ),

  'random aggregates agree with the oracle': needing(
    'aggregates',
    async (t) => {
      const fc = await loadFastCheck()
      const records = randomRecords(t, fc, { ...POOLS, rating: [-0.5, 0, 0.25, 2.5, 1024], born: TIMES })
      const service = await t.holding(records, { whitelist: ALL_OPERATORS })
      const filters = fc.oneof(fc.constant({}), queries(fc, conditions(fc), 1))
      const property = fc.asyncProperty(filters, specs(fc), specs(fc), async (query, a, b) => {
        const matches = expectedRecords(records, query, {}, t.id)
        const { aggregates } = await service.find({ query: { ...query, $limit: 0 }, aggregate: { a, b } })
        assert.deepEqual(aggregates, { a: expectedAggregate(matches, a), b: expectedAggregate(matches, b) })
      })
      await fc.assert(property, { seed: t.seed, numRuns: 80 })
    },
    refusesAggregates
  )
}
