import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import { needing, type Cases, type Check } from '../case.js'
import {
  ALL_OPERATORS,
  fails,
  numbered,
  PEOPLE,
  range,
  unsupported,
  type Fixture,
  type Service
} from '../fixture.js'

export async function refusesAggregates(t: Fixture): Promise<void> {
  const service = await t.holding(PEOPLE, { paginate: { default: 2 } })
  await unsupported(service.find({ aggregate: { ages: { terms: 'age' } } }))
}

const counting = (run: Check): Cases[string] => needing('aggregates', run, refusesAggregates)

async function resultOf(service: Service, spec: Row, query: Row = {}): Promise<Service> {
  return (await service.find({ query: { ...query, $limit: 0 }, aggregate: { spec } })).aggregates.spec
}

/** Buckets as `key count`, for short expectations. */
async function bucketsOf(service: Service, spec: Row): Promise<string[]> {
  const buckets: Row[] = await resultOf(service, spec)
  const spelt = (key: unknown): string => (key instanceof Date ? key.toISOString().slice(0, 16) : String(key))
  return buckets.map(({ value, from = value, count }) => `${spelt(from)} ${String(count)}`)
}

const holdingValues = (
  t: Fixture,
  field: string,
  values: readonly unknown[],
  kind?: 'values' | 'tagged' | 'documents'
): Promise<Service> =>
  t.holding(
    values.map((value, index) => ({ id: numbered(index), [field]: value })),
    {},
    kind
  )

/** Decimals keep the scale of their column, so engines differ in trailing zeros. */
const trimmed = (stats: Row): unknown[] =>
  Object.values(stats).map((value) =>
    typeof value === 'string' ? value.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '') : value
  )

export const aggregates: Cases = {
  'aggregates: over all matches, beside the page': counting(async (t) => {
    const service = await t.holding(PEOPLE, { paginate: { default: 1 }, whitelist: ALL_OPERATORS })
    const aggregate = { ages: { terms: 'age' }, ratings: { stats: 'rating' } }
    const query = { name: { $ne: 'Cy' }, $select: ['name'], $sort: { [t.id]: 1 } }
    const expected = {
      ages: [
        { value: 20, count: 2 },
        { value: null, count: 1 },
        { value: 30, count: 1 }
      ],
      ratings: { count: 2, min: -2, max: 1.5, sum: -0.5, avg: -0.25 }
    }
    const page = await service.find({ query: { ...query, $skip: 1 }, aggregate })
    assert.deepEqual([page.total, t.ids(page), page.aggregates], [4, 'b', expected])
    const { endCursor } = await service.find({ query: { ...query, $after: null } })
    assert.deepEqual(
      (await service.find({ query: { ...query, $after: endCursor }, aggregate })).aggregates,
      expected
    )
    const none = await service.find({ query: { name: 'Zed' }, aggregate })
    assert.deepEqual(none.aggregates, {
      ages: [],
      ratings: { count: 0, min: null, max: null, sum: 0, avg: null }
    })
    assert.deepEqual(await resultOf(service, { terms: 'active', limit: 1, stats: 'age' }), [
      { value: false, count: 2, stats: { count: 2, min: 20, max: 20, sum: 40, avg: 20 } }
    ])
  }),

  'aggregates: a list counts each member': counting(async (t) => {
    const service = await holdingValues(
      t,
      'tags',
      [['a', 'b'], ['b', 'b'], ['c', 'b', 'a'], [], null],
      'tagged'
    )
    assert.deepEqual(await bucketsOf(service, { terms: 'tags' }), ['b 3', 'null 2', 'a 2', 'c 1'])
  }),

  'aggregates: paths into JSON': counting(async (t) => {
    if (!(await t.capabilities()).json)
      return void (await fails(resultOf(await t.holding(PEOPLE), { terms: 'name.first' }), 'BadRequest'))
    const sizes = [2, 2.5, '2', true, [2, 'é'], null, undefined]
    const service = await holdingValues(
      t,
      'meta',
      sizes.map((size) => ({ size, list: [size ?? 0] })),
      'documents'
    )
    const terms = [
      [null, 2],
      [2, 2],
      [2.5, 1],
      ['2', 1],
      ['é', 1],
      [true, 1]
    ].map(([value, count]) => ({ value, count }))
    assert.deepEqual(await resultOf(service, { terms: 'meta.size' }), terms)
    assert.deepEqual(await resultOf(service, { stats: 'meta.size' }), {
      count: 2,
      min: 2,
      max: 2.5,
      sum: 4.5,
      avg: 2.25
    })
    assert.deepEqual(await bucketsOf(service, { histogram: 'meta.list.0', interval: 2 }), ['0 2', '2 2'])
    await unsupported(resultOf(service, { terms: 'meta' }))
  }),

  'aggregates: decimals and large integers are exact': counting(async (t) => {
    const amounts = ['0.1', '0.2', '99999999.0001', '-0.3', '0.3']
    const records = amounts.map((amount, at) => ({
      id: numbered(at),
      amount,
      big: String(2n ** 62n + BigInt(at))
    }))
    const service = await t.holding(records, {}, 'values')
    assert.deepEqual(trimmed(await resultOf(service, { stats: 'amount' })), [
      5,
      '-0.3',
      '99999999.0001',
      '99999999.3001',
      '19999999.86002'
    ])
    assert.deepEqual(
      trimmed(await resultOf(service, { stats: 'amount' }, { amount: { $in: ['0.1', '0.2'] } })),
      [2, '0.1', '0.2', '0.3', '0.15']
    )
    assert.deepEqual(await bucketsOf(service, { histogram: 'amount', interval: 0.1 }), [
      '-0.3 1',
      '0.1 1',
      '0.2 1',
      '0.3 1',
      '99999999.0 1'
    ])
    const { min, max, sum } = await resultOf(service, { stats: 'big' })
    assert.deepEqual([min, max, sum], ['4611686018427387904', '4611686018427387908', '23058430092136939530'])
    assert.deepEqual(await bucketsOf(service, { histogram: 'big', interval: 4 }), [
      '4611686018427387904 4',
      '4611686018427387908 1'
    ])
  }),

  'aggregates: a histogram of numbers': counting(async (t) => {
    const service = await holdingValues(t, 'rating', [-0.1, 0, 0.25, 0.3, 0.7, 0.65, 1e9, null])
    assert.deepEqual(await bucketsOf(service, { histogram: 'rating', interval: 0.1 }), [
      '-0.1 1',
      '0 1',
      '0.2 1',
      '0.3 1',
      '0.6 1',
      '0.7 1',
      '1000000000 1'
    ])
  }),

  'aggregates: a histogram of dates follows the clock of its zone': counting(async (t) => {
    // In New York the clock showed 01:30 twice on 7 November 2021, and 14 March had 23 hours.
    const times = [
      '03-14T04:59:59.999',
      '03-14T05:00',
      '03-15T03:59',
      '03-15T04:00',
      '11-07T05:30',
      '11-07T06:30',
      '11-08T04:59'
    ]
    const service = await holdingValues(t, 'born', [null, ...times.map((time) => new Date(`2021-${time}Z`))])
    const by = async (interval: string, timezone?: string): Promise<string> =>
      (await bucketsOf(service, { histogram: 'born', interval, timezone })).join(', ').replaceAll('2021-', '')
    assert.equal(await by('day'), '03-14T00:00 2, 03-15T00:00 2, 11-07T00:00 2, 11-08T00:00 1')
    assert.equal(
      await by('day', 'America/New_York'),
      '03-13T05:00 1, 03-14T05:00 2, 03-15T04:00 1, 11-07T04:00 3'
    )
    assert.match(await by('hour', 'America/New_York'), /11-07T05:00 1, 11-07T06:00 1/)
    assert.match(await by('hour', 'Asia/Kathmandu'), /^03-14T04:15 2, 03-15T03:15 2/)
    assert.equal(await by('week', 'America/New_York'), '03-08T05:00 3, 03-15T04:00 1, 11-01T04:00 3')
    assert.equal(await by('month', 'America/New_York'), '03-01T05:00 4, 11-01T04:00 3')
    assert.equal(await by('year', 'Asia/Tokyo'), '2020-12-31T15:00 7')
  }),

  'aggregates: days have no zone': counting(async (t) => {
    const service = await holdingValues(
      t,
      'day',
      ['1969-12-31', '2024-02-01', '2024-02-29', '2024-03-01', null],
      'values'
    )
    const spec = { histogram: 'day', interval: 'month', timezone: 'America/Los_Angeles' }
    assert.deepEqual(await bucketsOf(service, spec), ['1969-12-01 1', '2024-02-01 2', '2024-03-01 1'])
    assert.deepEqual(await bucketsOf(service, { terms: 'day', limit: 2 }), ['null 1', '1969-12-31 1'])
  }),

  'aggregates: bad specs and the limit buckets': counting(async (t) => {
    const service = await t.holding(
      range(5).map((age) => ({ id: numbered(age), age })),
      { limits: { buckets: 4 } }
    )
    const malformed = [
      {},
      { terms: 1 },
      { terms: 'age', limit: 0 },
      { terms: 'age', size: 3 },
      { stats: 'name' },
      { histogram: 'age' },
      { histogram: 'age', interval: -1 },
      { histogram: 'age', interval: 'day' },
      { histogram: 'born', interval: 5 },
      { histogram: 'born', interval: 'day', timezone: 'Mars/Olympus' }
    ]
    for (const spec of malformed)
      await fails(resultOf(service, spec), 'BadRequest', { reason: 'invalid', message: /aggregate 'spec'/ })
    await fails(service.find({ aggregate: { ages: { terms: 'age' } }, paginate: false }), 'BadRequest', {
      message: /paginate/
    })
    for (const spec of [
      { terms: 'age', limit: 5 },
      { histogram: 'age', interval: 1 }
    ])
      await fails(resultOf(service, spec), 'BadRequest', { reason: 'limit', message: /'buckets'/ })
    assert.equal((await resultOf(service, { histogram: 'age', interval: 1 }, { age: { $lt: 4 } })).length, 4)
  })
}
