import { feathers } from '@feathersjs/feathers'
import { hooks, querySyntax, Ajv, getValidator } from '@feathersjs/schema'
import { MemoryService } from '@rachis/memory'
import { afterAll, describe, expect, it, vi, onTestFinished } from 'vitest'
import { describeTable } from '../../../adapter-tests/src/tables.js'
import { loadSubjects } from '../../../tools/src/subjects.js'
import { searchkit } from '../src/index.js'
import { cinema } from './films.js'

const ids = ({ results }) => results.map(({ id }) => id)
const counts = (options) =>
  options.map(({ _id, count, checked }) => `${_id} ${count}${checked ? ' checked' : ''}`)
const facet = (field, more) => ({ key: 'options', type: 'facet', field, ...more })

describe('results', () => {
  it('are sorted, paged, counted and narrowed to `include`', async () => {
    const { search } = await cinema()
    expect(await search({ sortField: 'minutes', page: 2, pageSize: 2, include: ['title'] })).toEqual({
      results: [{ id: 2, title: 'The Piano' }],
      resultsCount: { _id: null, count: 3 },
      charts: {}
    })
    expect(ids(await search({ sortField: 'minutes', sortDir: 'asc' }))).toEqual([2, 3, 1])
  })

  it.each([
    [{ type: 'numeric', field: 'minutes', from: '90', to: 100 }, [2, 3]],
    [{ type: 'numeric', field: 'minutes', from: null, to: '' }, [1, 2, 3]],
    [{ type: 'facet', field: 'genre', values: ['drama'], exclude: true }, [3]],
    [{ type: 'arrayElementPropFacet', field: 'studio', prop: 'id', values: [8] }, [2]],
    [{ type: 'arraySize', field: 'tags', from: 1, to: 1 }, [2]],
    [{ type: 'boolean', field: 'seen', checked: 'true' }, [2]],
    [{ type: 'fieldHasTruthyValue', field: 'seen', checked: true, negate: true }, [1, 3]],
    [{ type: 'propExists', field: 'seen' }, [2]],
    [{ type: 'text', field: 'title', value: '% w' }, [1]],
    [{ type: 'text', field: 'title', value: 'b', match: 'start' }, [3]],
    [{ type: 'dateTimeInterval', field: 'at', from: '2024-03-31', to: '2024-04-01T10:00Z' }, [2]],
    [{ type: 'dateTimeInterval', field: 'at', from: '2024-03-31', to: '2024-04-01', offset: -60 }, [1, 2]],
    [{ type: 'dateTimeInterval', field: 'at', interval: 'Previous Full Quarter' }, [1, 2]],
    [{ type: 'dateTimeInterval', field: 'at', interval: 'Last Two Days' }, [3]],
    [{ type: 'dateTimeInterval', field: 'at', interval: 'Previous Full Day', timezone: 'Europe/Berlin' }, [3]]
  ])('follow the filter %j', async (filter, expected) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-04-02T12:00Z') })
    onTestFinished(() => vi.useRealTimers())
    const { search } = await cinema()
    expect(ids(await search({ filters: [{ key: 'one', ...filter }] }))).toEqual(expected)
  })

  it('get the records of a lookup, as the caller may see them', async () => {
    const { app, search } = await cinema()
    await app.service('films').patch(3, { directorId: 3 })
    const lookup = (more) => ({
      director: { from: 'directors', localField: 'directorId', foreignField: 'id', ...more }
    })
    const directors = async (more) =>
      (await search({ lookup: lookup(more) })).results.map(({ directorId }) => directorId)
    const [ang, jane] = [
      { id: 1, name: 'Ang Lee' },
      { id: 2, name: 'Jane Campion' }
    ]
    expect(await directors()).toEqual([[{ ...ang, country: 'TW' }], [{ ...jane, country: 'NZ' }], []])
    expect(await directors({ unwind: true, include: ['name', 'phone'] })).toEqual([ang, jane])
    expect(await directors({ unwind: true, include: ['name'], preserveNullAndEmptyArrays: true })).toEqual([
      ang,
      jane,
      null
    ])
  })
})

describe('facets', () => {
  it('are counted under the other filters, and keep what is checked', async () => {
    const { search } = await cinema()
    const found = await search({
      filters: [
        facet('genre', { values: ['comedy', 'western'], size: 1 }),
        { ...facet('tags'), key: 'tags' },
        { ...facet('directorId', { values: ['1'] }), key: 'directors' }
      ]
    })
    expect(ids(found)).toEqual([3])
    expect([found.options, found.tags, found.directors].map(counts)).toEqual([
      ['comedy 1 checked', 'western 0 checked'],
      ['null 1'],
      ['1 1 checked']
    ])
    expect(
      counts((await search({ filters: [facet('genre', { values: ['comedy'], size: 1 })] })).options)
    ).toEqual(['comedy 1 checked'])
  })

  it('have labels from a lookup or from their objects, in which `optionSearch` looks', async () => {
    const { search } = await cinema()
    const optionsOf = async (filter) => (await search({ filters: [filter] })).options
    expect(
      await optionsOf(facet('directorId', { lookup: { from: 'directors' }, optionSearch: 'CAMP' }))
    ).toEqual([
      { _id: 2, value: 2, count: 1, checked: false, lookup: { id: 2, name: 'Jane Campion', country: 'NZ' } }
    ])
    expect(
      (await optionsOf(facet('studio', { idPath: 'id', include: ['name'] }))).map(({ value }) => value)
    ).toEqual([{ name: 'Focus' }, { name: 'Jan' }])
  })

  it('can go by a field of another service', async () => {
    const { search } = await cinema()
    const filter = {
      ...facet('directorId'),
      type: 'subqueryFacet',
      subqueryCollection: 'directors',
      subqueryField: 'id',
      subqueryKey: 'country'
    }
    const found = await search({ filters: [{ ...filter, values: ['NZ'] }] })
    expect([ids(found), counts(found.options)]).toEqual([[2], ['NZ 1 checked', 'TW 2']])
    expect(ids(await search({ filters: [{ ...filter, values: ['XX'] }] }))).toEqual([])
  })
})

describe('values in other forms', () => {
  async function searchIn(records, hooks = {}) {
    const fields = { id: 'integer', day: 'day', price: 'decimal' }
    const app = feathers().use('items', new MemoryService({ multi: true, fields }))
    await app.service('items').hooks(hooks).create(records)
    app.configure(searchkit({ services: { items: { fields: ['day', 'price', 'genre'] } } }))
    return (filter) => app.service('search').create({ collection: 'items', filters: [filter] })
  }

  it('a day is compared by the clock of the zone, and today ends at midnight', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-03-31T22:30Z') })
    onTestFinished(() => vi.useRealTimers())
    const search = await searchIn(['2024-03-31', '2024-04-01', '2024-04-02'].map((day) => ({ day })))
    for (const span of [{ interval: 'Today' }, { from: '2024-04-01', to: '2024-04-02' }])
      expect(
        ids(await search({ type: 'dateTimeInterval', field: 'day', timezone: 'Europe/Berlin', ...span }))
      ).toEqual([1])
  })

  it('a chosen value checks the option that shows it otherwise', async () => {
    const search = await searchIn([{ price: '1.10' }, {}])
    expect(counts((await search(facet('price', { values: [1.1, ''] }))).options)).toEqual([
      'null 1 checked',
      '1.10 1 checked'
    ])
  })

  it('a validator that turns null into text hides no field', async () => {
    const schema = { type: 'object', properties: querySyntax({ genre: { type: 'string' } }) }
    const find = [hooks.validateQuery(getValidator(schema, new Ajv({ coerceTypes: true })))]
    const search = await searchIn([{ genre: 'c' }, { genre: null }], { before: { find } })
    expect(counts((await search(facet('genre', { values: ['c'] }))).options)).toEqual([
      'c 1 checked',
      'null 1'
    ])
  })
})

describe('charts', () => {
  const overTime = { x: 'at', y: 'minutes', timezone: 'Europe/Berlin' }
  const columns = [
    { key: 'films', agg: 'count' },
    { field: 'minutes', agg: 'avg' }
  ]
  it.each([
    [
      { type: 'dateLineSingle', ...overTime },
      [
        {
          id: 'results',
          data: [
            { x: '2024-03-31', y: 210 },
            { x: '2024-04-01', y: 100 }
          ]
        }
      ]
    ],
    [
      { type: 'dateLineMultiple', x: 'at', period: 'month', group: 'genre' },
      [
        { id: 'drama', data: [{ x: '2024-03', y: 2 }] },
        { id: 'comedy', data: [{ x: '2024-04', y: 1 }] }
      ]
    ],
    [
      { type: 'dateIntervalBars', ...overTime, period: 'year', group: 'genre' },
      [{ id: '2024', drama: 210, comedy: 100 }]
    ],
    [
      { type: 'quantityByPeriodCalendar', x: 'at', offset: 660 },
      [
        { day: '2024-03-30', value: 2 },
        { day: '2024-03-31', value: 1 }
      ]
    ],
    [
      { type: 'dayOfWeekSummaryBars', ...overTime },
      [
        { id: 'Sunday', results: 210 },
        { id: 'Monday', results: 100 }
      ]
    ],
    [
      { type: 'hourOfDaySummaryLine', ...overTime, agg: 'avg' },
      [
        {
          id: 'results',
          data: [
            { x: 0, y: 120 },
            { x: 12, y: 95 }
          ]
        }
      ]
    ],
    [
      { type: 'histogram', field: 'minutes', interval: 50 },
      [
        { from: 50, count: 1 },
        { from: 100, count: 2 }
      ]
    ],
    [
      { type: 'topNPie', field: 'directorId', size: 1, lookup: { from: 'directors', include: ['name'] } },
      [{ id: 1, label: 1, labelValue: 1, value: 2, lookup: { id: 1, name: 'Ang Lee' } }]
    ],
    [{ type: 'totalsBar', columns }, [{ _id: null, films: 3, minutes: 310 / 3 }]],
    [
      {
        type: 'summaryTable',
        rows: [{ key: 'heading' }, ...columns],
        group: 'genre',
        nameField: 'title',
        sortField: 'minutes'
      },
      [
        { _id: 'drama', name: '100% Wolf', films: 2, minutes: 105 },
        { _id: 'comedy', name: 'Banquet', films: 1, minutes: 100 }
      ]
    ],
    [
      { type: 'fieldStats', field: 'genre', statsField: 'minutes', include: ['min'], pageSize: 1 },
      [{ _id: 'comedy', value: 'comedy', count: 1, min: 100, resultsCount: 2 }]
    ]
  ])('%j', async (chart, rows) => {
    const { search } = await cinema()
    expect((await search({ charts: [{ key: 'one', ...chart }] })).charts).toEqual({ one: rows })
  })
})

describe('access', () => {
  const onBudget = {
    filters: [facet('budget')],
    charts: [{ key: 'sum', type: 'totalsBar', columns: [{ field: 'budget', agg: 'sum' }] }]
  }

  it('a field that hooks hide is not counted, and can not filter or sort', async () => {
    const { search, asAdmin } = await cinema()
    expect(await search(onBudget)).toMatchObject({ options: [], charts: { sum: [] } })
    expect(await asAdmin(onBudget)).toMatchObject({
      options: { length: 4 },
      charts: { sum: [{ budget: 100 }] }
    })
    const byPhone = {
      ...facet('directorId'),
      type: 'subqueryFacet',
      subqueryCollection: 'directors',
      subqueryField: 'id',
      subqueryKey: 'phone'
    }
    for (const request of [
      { sortField: 'budget' },
      { filters: [{ type: 'numeric', field: 'budget', from: 1e9 }] },
      { filters: [{ ...byPhone, values: ['1'] }] }
    ])
      await expect(search(request)).rejects.toMatchObject({ name: 'Forbidden' })
    expect((await search({ filters: [byPhone] })).options).toEqual([])
  })

  it.each([
    [{ collection: 'secrets' }, /'secrets' is not in the 'services'/],
    [{ collection: 'constructor' }, /not in the 'services'/],
    [{ lookup: { a: { from: 'secrets', localField: 'id' } } }, /'secrets' is not in the 'services'/],
    [
      { lookup: { a: { from: 'directors', localField: 'title', foreignField: 'name' } } },
      /'name' of 'directors'/
    ],
    [{ sortField: 'isDraft' }, /'isDraft' of 'films'/],
    [{ filters: [facet('studio', { idPath: 'name' })] }, /'studio.name'/],
    [{ charts: [{ key: 'a', type: 'dateLineSingle', x: 'at', y: 'id' }] }, /'id' of 'films'/],
    [{ filters: [facet('genre', { values: [{ $ne: null }] })] }, /single values/],
    [{ filters: [{ ...facet('genre'), key: 'results' }] }, /needs a 'key'/],
    [{ filters: [{ key: 'a', type: 'regex', field: 'genre' }] }, /filter 'a' takes one of these as 'type'/],
    [{ pageSize: 51 }, /from 0 to 50/]
  ])('refuses %j', async (request, message) => {
    const { search } = await cinema()
    await expect(search(request)).rejects.toMatchObject({
      name: 'BadRequest',
      message: expect.stringMatching(message)
    })
  })

  it('sends no event, and gets through a validator and a hook that hands its params on', async () => {
    const { app, search } = await cinema()
    const properties = querySyntax({
      genre: { type: 'string' },
      minutes: { type: 'number' },
      isDraft: { type: 'null' }
    })
    const validator = getValidator(
      { type: 'object', additionalProperties: false, properties },
      new Ajv({ coerceTypes: true })
    )
    const asksOther = async ({ params }) =>
      void expect(await app.service('directors').find({ ...params, query: {} })).toHaveLength(2)
    app.service('films').hooks({ before: { find: [hooks.validateQuery(validator), asksOther] } })
    const heard = vi.fn()
    app.service('search').on('created', heard)
    const found = await search({
      filters: [facet('genre', { values: ['drama'] }), { type: 'numeric', field: 'minutes', to: 100 }]
    })
    expect([ids(found), counts(found.options), heard.mock.calls]).toEqual([
      [2],
      ['drama 1 checked', 'comedy 1'],
      []
    ])
  })

  it('gives the schemas that `restrictSchemasForUser` leaves', async () => {
    const { app, search } = await cinema({
      restrictSchemasForUser: (user) => (all) => (user ? all : { films: all.films })
    })
    expect(Object.keys(await app.service('schema').find({ user: {} }))).toEqual(['films', 'directors'])
    await expect(app.service('schema').get('directors')).rejects.toMatchObject({ name: 'NotFound' })
    expect((await search({ includeSchema: true })).schema.properties).toMatchObject({
      at: { type: 'date', bsonType: 'date' },
      genre: {}
    })
  })
})

const subjects = (await loadSubjects()).filter(({ name }) => !name.includes(','))
afterAll(() => Promise.all(subjects.map((subject) => subject.close?.())))

it.each(subjects.map((subject) => [subject.name, subject]))(
  'gives the same answer on %s',
  async (_name, { makeService, id = 'id' }) => {
    const app = feathers().use('people', await makeService(describeTable('keyed', id), { id, multi: true }))
    const people = [
      ['a', 'Ada', 30, 'b'],
      ['b', 'Bo', 20, 'b'],
      ['c', 'Abe', 20, null],
      ['d', 'Al', 41, 'a']
    ]
    await app.service('people').create(
      people.map(([key, name, age, owner]) => ({
        [id]: key,
        name,
        age,
        owner,
        born: new Date(age * 86_400_000)
      }))
    )
    app.configure(searchkit({ services: { people: { fields: ['name', 'age', 'owner', 'born'] } } }))
    const found = await app.service('search').find({
      query: {
        ...{ collection: 'people', sortField: 'age', include: ['name'], includeSchema: true },
        filters: [
          { type: 'text', field: 'name', value: 'a', match: 'start' },
          facet('owner', { values: ['a', 'b'], lookup: { from: 'people', include: ['name'] } })
        ],
        charts: [{ key: 'ages', type: 'dateLineSingle', x: 'born', y: 'age', period: 'month' }]
      }
    })
    expect(found.results).toEqual([
      { [id]: 'd', name: 'Al' },
      { [id]: 'a', name: 'Ada' }
    ])
    expect(found.options.map(({ count, lookup }) => [lookup?.name, count])).toEqual([
      ['Ada', 1],
      ['Bo', 1],
      [undefined, 1]
    ])
    expect(found.charts.ages[0].data).toEqual([
      { x: '1970-01', y: 30 },
      { x: '1970-02', y: 41 }
    ])
    expect(found.schema.properties.born.type).toBe('date')
  }
)
