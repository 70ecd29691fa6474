import { once } from 'node:events'
import { createServer } from 'node:net'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import factory, { ERROR, Service, SolrAdapter, solrClient, SolrService } from '../src/index.js'
import { host, openCore } from './subjects.js'

const column = (records, name) => (records.data ?? records).map((record) => record[name])
const range = (length) => Array.from({ length }, (_, index) => index)
const refusal = (reason) => ({ name: 'BadRequest', data: { reason } })
const allow =
  '$search $filter $facet $params $suggest $like $nlike $starts $ends $fuzzy $empty $nempty'.split(' ')
const CARS = [
  { id: 'a', name: 'Red Roadster', color_s: 'red', size_i: 2, about_t: 'a fast car', at_p: '0,1' },
  { id: 'b', name: 'Blue Roadster Roadster', color_s: 'blue', size_i: 2, about_t: 'a fast car', at_p: '0,2' },
  { id: 'c', name: 'Red Van', color_s: 'red', about_t: 'a slow lorry', at_p: '0,3' }
]

it('keeps the exports of feathers-solr, and its credentials to itself', () => {
  const service = factory({
    host: 'http://user:hunter2@localhost/solr',
    core: 'a',
    requestOptions: { auth: 'user:hunter2' }
  })
  expect([Service, service instanceof SolrAdapter, service.queryHandler, service.updateHandler]).toEqual([
    SolrService,
    true,
    '/a/query',
    '/a/update/json'
  ])
  expect(JSON.stringify(service)).not.toContain('hunter2')
  expect(() => solrClient('localhost:8983')).toThrow('must be a URL')
})

it('sends headers and credentials, and times out on a silent server', async () => {
  let heard = ''
  const server = createServer((socket) => socket.on('data', (chunk) => (heard += chunk))).listen(
    0,
    '127.0.0.1'
  )
  await once(server, 'listening')
  const requestOptions = {
    timeout: 100,
    headers: { 'x-app': 'shop' },
    auth: { username: 'a', password: 'b' }
  }
  const service = factory({
    host: `http://127.0.0.1:${server.address().port}/solr`,
    core: 'a',
    requestOptions
  })
  await expect(service.find()).rejects.toMatchObject({ name: 'Timeout' })
  expect(heard).toMatch(/x-app: shop[^]*Authorization: Basic YTpi/)
  const inUrl = solrClient(`http://c:d@127.0.0.1:${server.address().port}/solr`, { timeout: 100 })
  await expect(inUrl.get('/admin/cores')).rejects.toMatchObject({ name: 'Timeout' })
  expect(heard).toContain('Authorization: Basic Yzpk')
  await once(server.close(), 'close')
  await expect(service.find()).rejects.toMatchObject({ name: 'Unavailable' })
})

describe.runIf(host)('on Solr', () => {
  let t
  beforeAll(async () => void (t = await openCore()))
  afterAll(() => t.close())

  async function cars(options = {}) {
    const service = await t.service({ allow, multi: true, paginate: { default: 10 }, ...options })
    await service.create(CARS)
    return Object.assign(service, {
      ids: async (query) => column(await service.find({ query }), 'id').join('')
    })
  }

  it('types dynamic fields, and refuses names that are no fields', async () => {
    const service = await t.service()
    const record = { id: 'a', n_i: 5, ns_is: [1, 2], at_dt: new Date(1), raw_bin: Buffer.from([0, 255]) }
    expect(
      await service.create({ ...record, n_i: '5', ns_is: ['1', 2], at_dt: record.at_dt.toISOString() })
    ).toEqual(record)
    expect(
      await service.find({ query: { n_i: { $lt: 2 ** 40 }, ns_is: '2', at_dt: { $gt: '1970-01-01' } } })
    ).toEqual([record])
    for (const name of ['nope', 'a:b OR c_s', '{!func}1_s', '*_s', '${x}_s', '[docid] x_s']) {
      for (const query of [{ [name]: 'x' }, { $sort: { [name]: 1 } }, { $select: [name] }]) {
        await expect(service.find({ query })).rejects.toMatchObject(refusal('invalid'))
      }
    }
  })

  it('keeps text as text in long lists, ranges and patterns', async () => {
    const names = [
      '',
      '*',
      'a,b',
      'a b',
      'back\\slash',
      'end\\',
      '"',
      "'",
      '${x:y}',
      '{!lucene}*:*',
      'OR',
      'A/B',
      '] OR [',
      '\n',
      ...range(9).map(String)
    ]
    const service = await t.service({ allow, multi: true, whitelist: ['$ilike'] })
    await service.create([...names, 'other'].map((name, id) => ({ id, name })))
    expect(column(await service.find({ query: { name: { $in: names } } }), 'name').sort()).toEqual(
      names.toSorted()
    )
    for (const name of names.slice(1, 14)) {
      const pattern = `${name.replace(/[\\%_]/g, '\\$&')}%`
      for (const condition of [
        { $gte: name, $lte: name },
        { $starts: name, $ends: name },
        { $like: pattern },
        { $ilike: pattern }
      ]) {
        expect(column(await service.find({ query: { name: condition } }), 'name')).toEqual([name])
      }
    }
  })

  it('finds an id as it is, whether or not it fits in a URL', async () => {
    const ids = [
      'a',
      'a,b',
      'a b',
      'a+b',
      'a&id=b',
      'a%20b',
      'a#b',
      '${x:a}',
      '語'.repeat(180),
      '語'.repeat(3000)
    ]
    const service = await t.service({ multi: true })
    await service.create(ids.map((id, age) => ({ id, age })))
    for (const [age, id] of ids.entries()) expect(await service.get(id)).toEqual({ id, age })
  })

  it('has its own operators', async () => {
    const { ids } = await cars()
    expect(await ids({ name: { $starts: 'Red', $nlike: '%Van' } })).toBe('a')
    expect(await ids({ name: { $ends: 'ster' }, color_s: { $fuzzy: 'blew' } })).toBe('b')
    expect([await ids({ size_i: { $empty: true } }), await ids({ size_i: { $nempty: 'true' } })]).toEqual([
      'c',
      'ab'
    ])
    expect(await ids({ about_t: 'FAST', $filter: ['size_i:[1 TO 5]', '-color_s:red'] })).toBe('b')
  })

  it('ranks a $search, under defaultSearch', async () => {
    const service = await cars()
    const page = await service.find({ query: { $search: 'roadster' } })
    expect([column(page, 'id'), page.data[0].score > page.data[1].score, typeof page.QTime]).toEqual([
      ['b', 'a'],
      true,
      'number'
    ])
    expect(await service.ids({ $search: 'roadster', $sort: { score: 1 } })).toBe('ab')
    expect(await service.get('c', { query: { $search: 'van', $select: ['score'] } })).toEqual({
      id: 'c',
      score: expect.any(Number)
    })
    expect(await (await cars({ defaultSearch: { qf: 'color_s' } })).ids({ $search: 'blue van' })).toBe('b')
  })

  it('lets $search reach no other parser or parameter', async () => {
    const texts = [
      '{!lucene}*:*',
      '{!func}1',
      '_query_:"{!lucene}*:*"',
      'zzz OR {!lucene v=*:*}',
      '_val_:"1"',
      '${q.alt:*:*}',
      '{!lucene v=$fl}',
      'zzz&q=*:*',
      '\\u005fquery_:"*:*"'
    ]
    for (const defaultSearch of [{ 'q.op': 'AND' }, { defType: 'lucene' }]) {
      const service = await cars({ allow: ['$search'], defaultSearch })
      for (const $search of [...texts, { lucene: { query: '*:*' } }]) {
        expect(
          await service.ids({ $search }).catch((error) => (error.name === 'BadRequest' ? '' : error)),
          JSON.stringify($search)
        ).toBe('')
      }
      await expect(service.ids({ $search: 'a', $params: { defType: 'func' } })).rejects.toThrow('$params')
    }
  })

  it('narrows writes by $search', async () => {
    const service = await cars()
    await expect(service.patch('c', { size_i: 9 }, { query: { $search: 'roadster' } })).rejects.toMatchObject(
      { name: 'NotFound' }
    )
    expect(await service.patch('c', { size_i: 9 }, { query: { $search: 'van' } })).toMatchObject({
      size_i: 9
    })
    expect(
      column(
        await service.patch(null, { size_i: 7 }, { query: { $search: 'roadster', color_s: 'red' } }),
        'id'
      )
    ).toEqual(['a'])
    expect(column(await service.remove(null, { query: { $search: 'lorry' } }), 'id')).toEqual(['c'])
    expect(await service.ids({})).toBe('ab')
  })

  it('returns facets, with tagged filters for multi-select', async () => {
    const $facet = {
      colors: { type: 'terms', field: 'color_s', domain: { excludeTags: 'COLOR' } },
      sizes: { type: 'terms', field: 'size_i' }
    }
    const page = await (
      await cars()
    ).find({ query: { '{!tag=COLOR}color_s': { $in: ['blue'] }, about_t: 'car', $facet, $limit: 0 } })
    expect(page).toMatchObject({
      total: 1,
      facets: {
        colors: {
          buckets: [
            { val: 'blue', count: 1 },
            { val: 'red', count: 1 }
          ]
        },
        sizes: { buckets: [{ val: 2, count: 1 }] }
      }
    })
  })

  it('returns the sections that $params and $suggest ask for', async () => {
    const service = await cars({ computed: { distance: 'geodist()' }, paginate: { default: 2, max: 2 } })
    const find = (query, params) => service.find({ query, ...params })
    expect(
      (await find({ $search: 'lorry', $params: { hl: true, 'hl.fl': 'about_t', rows: 50 } })).highlighting.c
        .about_t
    ).toEqual(['a slow <em>lorry</em>'])
    expect(
      (await find({ $search: 'roadstr', $params: { spellcheck: true } })).spellcheck.suggestions[1].suggestion
    ).toEqual(['roadster'])
    expect(
      (await find({ id: 'a', $params: { mlt: true, 'mlt.fl': 'about_t', 'mlt.mintf': 1, 'mlt.mindf': 1 } }))
        .moreLikeThis.a.docs[0].id
    ).toBe('b')
    expect(
      await find({ $params: { group: true, 'group.field': 'color_s' }, $select: ['name'] })
    ).toMatchObject({
      total: 3,
      data: [
        { groupValue: 'red', doclist: { docs: [{ id: 'a', name: 'Red Roadster' }] } },
        { groupValue: 'blue' }
      ]
    })
    const near = {
      $filter: '{!geofilt d=250}',
      $params: { sfield: 'at_p', pt: '0,0' },
      $select: ['distance'],
      $sort: { distance: -1 }
    }
    for (const paginate of [undefined, false]) {
      expect(column(await find(near, { paginate }), 'distance').map(Math.round)).toEqual([222, 111])
    }
    const { suggest } = await find({ $suggest: 'blu', $params: { 'suggest.build': true } })
    expect(suggest.names.blu.suggestions[0].term).toBe('Blue Roadster Roadster')
  })

  it('takes modifiers that dataOperators lists', async () => {
    const service = await t.service({
      dataOperators: ['set', 'add', 'add-distinct', 'remove', 'removeregex', 'inc']
    })
    await service.create({ id: 'a', tags: ['x', 'y'], n_i: 1, name: 'a' })
    expect(await service.patch('a', { tags: { add: 'z1' }, n_i: { inc: '2' }, name: { set: null } })).toEqual(
      { id: 'a', tags: ['x', 'y', 'z1'], n_i: 3 }
    )
    await service.patch('a', { tags: { remove: 'y', 'add-distinct': ['x', 'w'] } })
    expect((await service.patch('a', { tags: { removeregex: 'z\\d' } })).tags).toEqual(['x', 'w'])
    await expect(service.patch('a', { n_i: { inc: 1 } }, { adapter: { dataOperators: [] } })).rejects.toThrow(
      'dataOperators'
    )
    await expect(service.patch('b', { n_i: { inc: 1 } })).rejects.toMatchObject({ name: 'NotFound' })
    for (const call of [
      () => service.update('a', { n_i: { inc: 1 } }),
      () => service.create({ n_i: { set: 1 } })
    ]) {
      await expect(call()).rejects.toMatchObject(refusal('invalid'))
    }
  })

  it('keeps conditional writes right between clients', async () => {
    const services = [
      await t.service({ dataOperators: ['$inc'] }),
      ...range(5).map(() => factory({ host, core: t.core, dataOperators: ['$inc'] }))
    ]
    const winners = async (call) =>
      (await Promise.allSettled(services.map(call))).filter(({ status }) => status === 'fulfilled')
    expect(await winners((service) => service.create({ id: 'a', _version_: 0 }))).toHaveLength(1)
    expect(
      await winners((service, n) => service.patch('a', { owner: `${n}` }, { query: { owner: null } }))
    ).toHaveLength(1)
    const counted = await winners((service) => service.patch('a', { $inc: { age: 1 } }))
    expect(counted.map(({ value }) => value.age).sort()).toEqual([1, 2, 3, 4, 5, 6])
    expect(await winners((service) => service.remove('a'))).toHaveLength(1)
  })

  it('follows commit, createUUID, defaultParams and escapeFn', async () => {
    const lazy = await t.service({ commitStrategy: {}, createUUID: false })
    await lazy.create({ id: 'a' })
    expect([await lazy.find(), await lazy.patch('a', { age: 1 })]).toEqual([[], { id: 'a', age: 1 }])
    await expect(lazy.create({})).rejects.toMatchObject(refusal('required'))
    expect(await (await cars({ defaultParams: { fq: 'color_s:red' } })).ids({})).toBe('ac')
    const raw = await cars({ escapeFn: (key, value) => ({ key, value }) })
    expect(await raw.ids({ color_s: 'bl*' })).toBe('b')
    await expect(raw.remove('*')).rejects.toMatchObject({ name: 'NotFound' })
  })

  it("covers every match past one batch, and keeps Solr's message", async () => {
    const service = await t.service({ multi: true, allow })
    await service.create(
      range(5100).map((age) => ({ age })),
      { bulk: true }
    )
    expect(column(await service.find({ query: { $sort: { age: -1 }, $skip: 10 } }), 'age')).toEqual(
      range(5090).reverse()
    )
    expect(await service.remove(null, { query: { age: { $gte: 50 } } })).toHaveLength(5050)
    const error = await service.find({ query: { $filter: 'nope:(' } }).catch((thrown) => thrown)
    expect([error.name, error[ERROR].message, error.message]).toEqual([
      'BadRequest',
      expect.stringContaining('Cannot parse'),
      expect.not.stringContaining('nope')
    ])
    await expect(factory({ host, core: 'missing' }).find()).rejects.toMatchObject({ name: 'GeneralError' })
  })
})
