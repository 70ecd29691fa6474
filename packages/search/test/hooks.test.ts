// Hooks and validators as apps write them: for what a client's `find` gives, and for nothing else.
import { feathers } from '@feathersjs/feathers'
import { addFormats, Ajv, getValidator, hooks, querySyntax, resolve } from '@feathersjs/schema'
import { MemoryService } from '@rachis/memory'
import { describe, expect, it } from 'vitest'
import { denormalizeAndUpsert, searchkit } from '../src/index.js'

const fields = {
  id: 'integer',
  pay: 'integer',
  seen: 'boolean',
  team: 'string',
  at: 'date',
  bossId: 'integer'
}
// The first 22 have no values, so a sample of the first records proves nothing.
const PEOPLE = Array.from({ length: 30 }, (_, at) => ({
  id: at + 1,
  bossId: 30 - at,
  ...(at < 22
    ? { pay: null, seen: null, team: null, at: null }
    : { pay: at % 2, seen: at % 2 === 0, team: 'a', at: new Date(Date.UTC(2024, 0, at)), meta: { size: at } })
}))
const facet = (field, more) => ({ key: 'options', type: 'facet', field, ...more })

class WithoutAggregates extends MemoryService {
  get capabilities() {
    return { ...super.capabilities, aggregates: false }
  }
}

async function staff(serviceHooks, options, Service = MemoryService) {
  const app = feathers().use('people', new Service({ multi: true, fields, ...options }))
  await app.service('people').create(PEOPLE)
  app.service('people').hooks(serviceHooks)
  app.configure(searchkit({ services: { people: { fields: [...Object.keys(fields), 'meta.size'] } } }))
  const search = (request) =>
    app.service('search').create({ collection: 'people', ...request }, { provider: 'rest' })
  return Object.assign(search, { app })
}

const unpaid = ({ pay: _pay, ...others }) => others
const FORMS = [
  [
    'pages',
    { paginate: { default: 2, max: 7 } },
    ({ result }) => void (result.data = result.data.map(unpaid))
  ],
  ['arrays', {}, (context) => void (context.result = context.result.map(unpaid))]
]

describe.each(FORMS)('a hook that knows only %s', (_form, options, hide) => {
  const lookup = { boss: { from: 'people', localField: 'bossId', unwind: true } }

  it('hides a field from every part of a search', async () => {
    const search = await staff({ after: { find: [hide] } }, options)
    const found = await search({
      pageSize: 3,
      lookup,
      filters: [facet('pay'), { ...facet('bossId', { lookup: { from: 'people' } }), key: 'bosses' }]
    })
    expect([found.results.length, found.resultsCount.count, found.options]).toEqual([3, 30, []])
    expect(found.bosses.filter((option) => option.lookup)).toHaveLength(30)
    expect(JSON.stringify(found)).not.toContain('pay')
    await expect(search({ sortField: 'pay' })).rejects.toMatchObject({ name: 'Forbidden' })
  })

  it('hides it on a service without aggregates too', async () => {
    const search = await staff({ after: { find: [hide] } }, options, WithoutAggregates)
    const { results, resultsCount } = await search({ pageSize: 7, page: 5, lookup })
    expect([results.map(({ bossId }) => bossId.id), resultsCount.count]).toEqual([[2, 1], 30])
    expect(JSON.stringify(results)).not.toContain('pay')
    await expect(search({ sortField: 'pay' })).rejects.toMatchObject({ name: 'Forbidden' })
  })

  it.each([MemoryService, WithoutAggregates])('lets all copies be written (%#)', async (Service) => {
    const { app } = await staff({ after: { find: [hide] } }, options, Service)
    await denormalizeAndUpsert({ from: 'people', to: 'copies' }).refresh(
      app.use('copies', new MemoryService())
    )
    expect(await app.service('copies').find()).toEqual(PEOPLE.map(unpaid))
  })
})

it('counts all matches, though a hook turns pages off', async () => {
  const search = await staff(
    { before: { find: [({ params }) => void (params.paginate = false)] } },
    { paginate: { default: 2 } }
  )
  const { results, resultsCount, options } = await search({ pageSize: 1, filters: [facet('team')] })
  expect([results.length, resultsCount.count, options.map(({ count }) => count)]).toEqual([1, 30, [22, 8]])
})

it('keeps to the size of page that a hook allows', async () => {
  const search = await staff({
    before: { find: [({ params }) => void (params.paginate = { default: 3, max: 3 })] }
  })
  expect((await search({ pageSize: 10, page: 2 })).results.map(({ id }) => id)).toEqual([4, 5, 6])
})

it('leaves `params.adapter` to a hook, beside a text filter', async () => {
  const seen = []
  const choose = ({ params }) => void seen.push((params.adapter ??= { multi: false }))
  const search = await staff({ before: { find: [choose] } })
  expect((await search({ filters: [{ type: 'text', field: 'team', value: 'A' }] })).resultsCount.count).toBe(
    8
  )
  expect(new Set(seen.map((adapter) => JSON.stringify(adapter)))).toEqual(new Set(['{"multi":false}']))
})

it("tells its own reply from that of a hook's read", async () => {
  const reads = async ({ service, params }) =>
    void (await service._find({ ...params, query: { id: 1 }, paginate: false }))
  const search = await staff({ before: { find: [reads] }, after: { find: [FORMS[1][2]] } })
  expect((await search({ pageSize: 1 })).resultsCount.count).toBe(30)
})

it('lets a hook delete the aggregates of a service without pages', async () => {
  const search = await staff({ after: { find: [({ result }) => void delete result.aggregates] } })
  expect((await search({ filters: [facet('team')] })).options).toEqual([])
})

describe('a validator that coerces types', () => {
  const properties = querySyntax({
    ...{
      id: { type: 'number' },
      pay: { type: 'number' },
      seen: { type: 'boolean' },
      team: { type: 'string' }
    },
    at: { type: 'string', format: 'date-time' }
  })
  const ajv = addFormats(new Ajv({ coerceTypes: true }), ['date-time'])
  const before = { find: [hooks.validateQuery(getValidator({ type: 'object', properties }, ajv))] }

  it.each([
    ...['pay', 'seen', 'team'].flatMap((field) => [
      [facet(field, { values: [null] }), 22],
      [{ type: 'propExists', field }, 8],
      [{ type: 'propExists', field, negate: true }, 22]
    ]),
    [{ type: 'dateTimeInterval', field: 'at', from: '2024-01-27' }, 3]
  ])('does not change the meaning of %j', async (filter, count) => {
    const search = await staff({ before })
    expect((await search({ filters: [filter] })).resultsCount.count).toBe(count)
  })

  it.each(['pay', 'at'])('does not reveal %s, which is hidden as null', async (field) => {
    const around = { all: [hooks.resolveExternal(resolve({ [field]: async () => null }))] }
    const search = await staff({ around, before })
    expect((await search({ filters: [facet(field)] })).options).toEqual([])
  })
})

it('takes the text of a URL for a number, in a field without a type', async () => {
  const search = await staff({})
  const count = async (filter) => (await search({ filters: [filter] })).resultsCount.count
  expect([
    await count({ type: 'numeric', field: 'meta.size', from: '28' }),
    await count(facet('meta.size', { values: ['28'] }))
  ]).toEqual([2, 1])
})
