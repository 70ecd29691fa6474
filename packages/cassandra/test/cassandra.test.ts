import { serverUrl } from '@rachis/servers'
import ExpressCassandra from 'express-cassandra'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import factory, { cassanknex, CassandraService, ERROR, Service } from '../src/index.js'
import { openKeyspace } from './subjects.js'

const column = (records, name) => (records.data ?? records).map((record) => record[name])
const range = (length) => Array.from({ length }, (_, index) => index)
const refusal = (reason) => ({ name: 'BadRequest', data: { reason } })
const NOT_FOUND = { name: 'NotFound' }
const whitelist =
  '$token $minTimeuuid $maxTimeuuid $contains $containsKey $like $isnt $if $ifExists $ifNotExists $allowFiltering $limitPerPartition $ttl $timestamp $noSelect $batch $filters $after $total'.split(
    ' '
  )
const dataOperators = ['$add', '$remove', '$increment', '$decrement', '$inc']

it('keeps the exports of feathers-cassandra', () => {
  expect([Service, cassanknex({})]).toEqual([CassandraService, undefined])
  expect(() => factory({})).toThrow('You must provide an ExpressCassandra Model')
})

describe.runIf(serverUrl('cassandra'))('on Cassandra', () => {
  let keyspace
  let made = 0
  beforeAll(() => void (keyspace = openKeyspace()))
  afterAll(() => keyspace.close())

  const make = async (schema, options = {}) =>
    factory({
      model: await keyspace.model(`t${++made}`, schema),
      multi: true,
      whitelist,
      dataOperators,
      ...options
    })
  const simple = (options) => make({ fields: { id: 'int', name: 'text', n: 'int' }, key: ['id'] }, options)

  async function walk(service, query) {
    const seen = []
    for (
      let page = { hasNextPage: true, endCursor: '' };
      page.hasNextPage && seen.length < 999;
      seen.push(...page.data)
    ) {
      page = await service.find({ query: { $limit: 4, ...query, $after: page.endCursor } })
    }
    return seen
  }

  it('takes composite keys in each form, with 0 and false as parts', async () => {
    const service = await make(
      { fields: { a: 'int', b: 'boolean', c: 'text', n: 'int' }, key: [['a', 'b'], 'c'] },
      { idSeparator: '|' }
    )
    const record = await service.create({ a: 0, b: false, c: '', n: 1 })
    for (const id of ['0|false|', [0, false, ''], { c: '', b: false, a: 0 }, '[0,false,""]'])
      expect(await service.get(id)).toEqual(record)
    await expect(service.patch([0, false, ''], { n: 2 }, { query: { a: 1 } })).rejects.toMatchObject(
      NOT_FOUND
    )
    await service.create({ a: 0, b: true, c: 'x' })
    const $token = { $keys: ['a', 'b'], $condition: { $eq: [0, false] } }
    expect(await service.find({ query: { $token } })).toEqual([record])
    expect([service.id, service.tableName, service.keyspace]).toEqual([
      ['a', 'b', 'c'],
      `t${made}`,
      keyspace.keyspace
    ])
  })

  it('agrees with a plain evaluation on every way through keys, views and indexes', async () => {
    const by_owner = { select: ['*'], key: ['owner', 'p', 'c', 'd'] }
    const schema = {
      fields: { p: 'int', c: 'int', d: 'int', owner: 'text', n: 'int' },
      key: ['p', 'c', 'd'],
      clustering_order: { c: 'desc' },
      indexes: ['n'],
      materialized_views: { by_owner }
    }
    const service = await make(schema, {
      materializedViews: [{ view: 'by_owner', keys: by_owner.key }],
      cursorFields: ['n']
    })
    const records = await service.create(
      range(45).map((i) => ({
        p: (i % 5) - 2,
        c: i % 3,
        d: Math.floor(i / 15),
        owner: 'xy'[i % 2],
        n: i % 4
      }))
    )
    const key = ({ p, c, d }) => `${p}/${c}/${d}`
    const cases = [
      [{}, () => true],
      [{ p: 1 }, ({ p }) => p === 1],
      [{ p: { $in: [2, -2, 0] }, c: { $gt: 0 } }, ({ p, c }) => p % 2 === 0 && c > 0],
      [{ p: 0, c: { $in: [0, 2] }, d: { $lt: 2 } }, ({ p, c, d }) => p === 0 && c !== 1 && d < 2],
      [{ owner: 'x' }, ({ owner }) => owner === 'x'],
      [{ n: 1 }, ({ n }) => n === 1],
      [{ p: 1, n: 3 }, ({ p, n }) => p === 1 && n === 3]
    ]
    for (const [query, test] of cases) {
      const own = await service.find({ query })
      expect(own.map(key).sort()).toEqual(records.filter(test).map(key).sort())
      expect(await walk(service, query)).toEqual(await service.find({ query: { ...query, $limit: 99 } }))
      for (const $sort of [{ c: -1 }, { c: 1, d: -1 }, { p: 1 }, { n: -1 }]) {
        const last = Object.values($sort).at(-1)
        const order = [...Object.entries($sort), ['p', last], ['c', last], ['d', last]]
        const expected = records
          .filter(test)
          .sort((a, b) => order.map(([field, sign]) => sign * (a[field] - b[field])).find(Boolean))
        expect(await service.find({ query: { ...query, $sort, $skip: 1, $limit: 4 } })).toEqual(
          expected.slice(1, 5)
        )
        expect(await walk(service, { ...query, $sort })).toEqual(expected)
      }
    }
    expect(service.explain({ query: { owner: 'x' } }).from).toBe('by_owner')
    expect(await service.find({ query: { $limitPerPartition: 2 } })).toHaveLength(10)
    expect(
      await service.find({ query: { $limitPerPartition: 1, d: { $ne: 0 } }, paginate: { default: 2 } })
    ).toMatchObject({ total: 5 })
    const [first, ...rest] = await service.find({ query: { $limitPerPartition: 1 } })
    expect(
      await service.find({ query: { $token: { p: { $gt: first.p } }, $limitPerPartition: '1' } })
    ).toEqual(rest)
  })

  it('stops a scan at scanLimit, and names what would serve it', async () => {
    const service = await simple({ scanLimit: 20 })
    await service.create(range(30).map((id) => ({ id, n: id })))
    await expect(service.find({ query: { n: 5 } })).rejects.toMatchObject({
      ...refusal('limit'),
      message: expect.stringMatching(
        /scanLimit.*partition key \('id'\).*index or a view on 'n'.*\$allowFiltering/
      )
    })
    for (const params of [
      { query: { $sort: { n: 1 }, $limit: 1 } },
      { query: { $skip: 25 } },
      { paginate: { default: 1 } }
    ]) {
      await expect(service.find(params)).rejects.toMatchObject(refusal('limit'))
      await service.find({ ...params, query: { ...params.query, $allowFiltering: true } })
    }
    await expect(service.remove(null, { query: { n: { $ne: 1 } } })).rejects.toMatchObject(refusal('limit'))
    expect(await service.find({ queryOptions: { fetchSize: 7 } })).toHaveLength(30)
    expect(await walk(service, {})).toHaveLength(30)
    expect(column(await service.find({ query: { n: { $gte: 29 }, $allowFiltering: 'true' } }), 'id')).toEqual(
      [29]
    )
  })

  it('keeps conditional writes right between clients', async () => {
    const schema = () => ({ fields: { id: 'int', name: 'text', owner: 'text' }, key: ['id'] })
    const other = openKeyspace(undefined, keyspace.keyspace)
    onTestFinished(() => other.close(false))
    const services = [await make(schema()), factory({ model: await other.model(`t${made}`, schema()) })]
    for (const id of range(12)) {
      const winners = async (call) =>
        (await Promise.allSettled(services.map(call))).filter(({ status }) => status === 'fulfilled')
      expect(await winners((service) => service.create({ id, name: 'a' }))).toHaveLength(1)
      expect(
        await winners((service, n) => service.patch(id, { owner: `${n}` }, { query: { owner: null } }))
      ).toHaveLength(1)
      await services[0].patch(id, { owner: null })
      await winners((service, n) =>
        n ? service.remove(id) : service.patch(id, { owner: 'late' }, { query: { owner: null } })
      )
    }
    expect(await services[0].find()).toEqual([])
  })

  it('writes plain upserts under conditionalWrites: false, and still enforces conditions', async () => {
    const service = await simple({ conditionalWrites: false })
    expect(service.capabilities.conditionalWrites).toBe(false)
    await service.create({ id: 1, name: 'a', n: 1 })
    expect(await service.create({ id: 1, name: 'b', n: null })).toEqual(await service.get(1))
    expect(await service.patch(2, { n: 2 })).toEqual({ id: 2, name: null, n: 2 })
    for (const query of [{ name: 'a' }, { $if: { name: 'a' } }, { id: 2 }])
      await expect(service.patch(1, { n: 9 }, { query })).rejects.toMatchObject(NOT_FOUND)
    await expect(service.patch(3, { n: 3 }, { query: { $ifExists: true } })).rejects.toMatchObject(NOT_FOUND)
    await expect(service.create({ id: 1 }, { query: { $ifNotExists: true } })).rejects.toMatchObject({
      name: 'Conflict'
    })
    expect(
      await service.patch(1, { n: 5 }, { query: { $if: { n: 'null', name: { $isnt: null } } } })
    ).toEqual({ id: 1, name: 'b', n: 5 })
  })

  it('applies $ttl and $timestamp to every row, when whitelisted', async () => {
    const service = await simple()
    const rows = (...ids) => ids.map((id) => ({ id, name: 'a' }))
    const $select = ['ttl(name)', 'writetime(name)']
    await expect(service.create(rows(1), { query: { $ttl: 9 }, adapter: { whitelist: [] } })).rejects.toThrow(
      '$ttl'
    )
    await expect(service.create(rows(1), { query: { $timestamp: 5 } })).rejects.toThrow(
      'conditionalWrites: false'
    )
    const lasting = await service.create(rows(1, 2), { query: { $ttl: '600', $select } })
    expect(column(lasting, 'ttl(name)').map((ttl) => ttl > 500)).toEqual([true, true])
    const old = await service.create(rows(3, 4), {
      query: { $timestamp: '1537017312928000', $select },
      adapter: { conditionalWrites: false }
    })
    expect(old).toEqual([3, 4].map((id) => ({ id, 'ttl(name)': null, 'writetime(name)': 1537017312928000 })))
    expect(
      (await service.patch(3, { name: 'b' }, { query: { $ttl: 60, $select } }))['ttl(name)']
    ).toBeLessThanOrEqual(60)
  })

  it('takes $batch, $noSelect and $filters', async () => {
    const filters = {
      named: (builder) => builder.where('name', '=', 'a'),
      large: (builder) => builder.andWhere('c', '>', 1)
    }
    const service = await make({ fields: { p: 'int', c: 'int', name: 'text' }, key: ['p', 'c'], filters })
    const batch = (...keys) =>
      service.create(
        keys.map(([p, c]) => ({ p, c, name: 'a' })),
        { query: { $batch: true } }
      )
    expect(await batch([1, 1], [1, 2])).toHaveLength(2)
    expect(await batch([2, 1], [3, 2])).toHaveLength(2)
    for (const taken of [
      [
        [1, 9],
        [1, 1]
      ],
      [
        [9, 9],
        [1, 1]
      ]
    ])
      await expect(batch(...taken)).rejects.toMatchObject({ name: 'Conflict' })
    for (const $filters of ['named, large', ['named', 'large']])
      expect(column(await service.find({ query: { $filters } }), 'p').sort()).toEqual([1, 3])
    await expect(service.find({ query: { $filters: 'nope' } })).rejects.toThrow("no filter 'nope'")
    const query = { $noSelect: true }
    expect([
      await service.patch('1,1', { name: 'b' }, { query }),
      await service.remove('1,2', { query })
    ]).toEqual([{}, {}])
    expect(await service.find({ query: { p: 1 } })).toEqual([{ p: 1, c: 1, name: 'b' }])
    expect(await service.find()).toHaveLength(3)
  })

  it('changes and searches collections', async () => {
    const fields = {
      id: 'int',
      list: { type: 'list', typeDef: '<int>' },
      set: { type: 'set', typeDef: '<text>' },
      map: { type: 'map', typeDef: '<text, bigint>' },
      title: 'text'
    }
    const sasi = {
      on: 'title',
      using: 'org.apache.cassandra.index.sasi.SASIIndex',
      options: { mode: 'CONTAINS' }
    }
    const service = await make({ fields, key: ['id'], indexes: ['set'], custom_indexes: [sasi] })
    expect(
      await service.create({ id: 1, list: [], set: ['b', 'a', 'b'], map: { x: 1 }, title: 'hello' })
    ).toMatchObject({ list: null, set: ['a', 'b'] })
    await service.patch(1, {
      list: { $add: ['1', 2] },
      set: { $add: ['c'] },
      map: { $add: { y: '9007199254740993' } }
    })
    expect(
      await service.patch(1, { list: { $remove: [1] }, set: { $remove: ['a'] }, map: { $remove: ['x'] } })
    ).toMatchObject({ list: [2], set: ['b', 'c'], map: { y: '9007199254740993' } })
    await service.create({ id: 2, title: 'help' })
    for (const query of [
      { set: { $contains: 'c' } },
      { list: { $contains: '2' } },
      { map: { $containsKey: 'y', $contains: '9007199254740993' } },
      { title: { $like: '%ell%' } }
    ]) {
      for (const more of [{}, { $allowFiltering: true }])
        expect(column(await service.find({ query: { ...query, ...more } }), 'id')).toEqual([1])
    }
    await expect(
      service.patch(1, { set: { $add: ['d'] } }, { adapter: { dataOperators: [] } })
    ).rejects.toThrow('dataOperators')
    await expect(service.patch(1, { title: { $add: 'x' } })).rejects.toMatchObject(refusal('invalid'))
  })

  it('counts in a counter table', async () => {
    const service = await make({ fields: { id: 'int', hits: 'counter' }, key: ['id'] })
    await Promise.all(range(20).map(() => service.patch(1, { hits: { $increment: 2 } })))
    expect(await service.patch(1, { hits: { $decrement: '5' } })).toEqual({ id: 1, hits: 35 })
    expect(await service.create({ id: 2, hits: 3 })).toEqual({ id: 2, hits: 3 })
    await expect(service.patch(2, { $inc: { hits: 1 } }, { query: { hits: 0 } })).rejects.toMatchObject(
      NOT_FOUND
    )
    await expect(service.patch(2, { hits: 0 })).rejects.toMatchObject(refusal('unsupported'))
    expect([await service.remove(2), service.capabilities.conditionalWrites]).toEqual([
      { id: 2, hits: 3 },
      false
    ])
  })

  it('takes and returns plain values, with no digit lost', async () => {
    const fields = {
      id: 'uuid',
      at: 'timeuuid',
      big: 'bigint',
      huge: 'varint',
      price: 'decimal',
      ratio: 'float',
      day: 'date',
      when: 'timestamp',
      clock: 'time',
      host: 'inet',
      bytes: 'blob',
      pair: { type: 'frozen', typeDef: '<tuple<int, uuid>>' },
      dates: { type: 'map', typeDef: '<int, frozen<list<date>>>' }
    }
    const service = await make({ fields, key: ['id', 'at'] })
    const data = {
      big: '-9223372036854775807',
      huge: '1'.repeat(40),
      price: '12345678901234567890.000000001',
      ratio: 0.1,
      day: '1969-12-31',
      when: new Date(5),
      clock: '10:00:00',
      host: '10.0.0.1',
      bytes: Buffer.from([0, 255]),
      pair: [1, crypto.randomUUID()],
      dates: { 7: ['2024-02-29'] }
    }
    const { id, at, ...stored } = await service.create(JSON.parse(JSON.stringify(data)))
    expect([stored, id[14], at[14]]).toEqual([data, '4', '1'])
    const { Uuid, Long } = ExpressCassandra.datatypes
    const query = { big: Long.fromString(data.big), ratio: 0.1, huge: { $gt: 5 } }
    expect(
      await service.patch([Uuid.fromString(id), at], { price: data.price, ratio: 0.25 }, { query })
    ).toEqual({ id, at, ...data, ratio: 0.25 })
  })

  it('orders and selects time UUIDs by their time', async () => {
    const service = await make({ fields: { p: 'int', at: 'timeuuid', copy: 'timeuuid' }, key: ['p', 'at'] })
    const dates = ['2020-01-01', '2021-06-01', '2022-03-01'].map((day) => new Date(day))
    const ats = dates.map((date) => ExpressCassandra.datatypes.TimeUuid.fromDate(date, 0).toString())
    await service.create(ats.map((at) => ({ p: 1, at, copy: at })))
    for (const name of ['at', 'copy']) {
      const query = {
        p: 1,
        $minTimeuuid: { [name]: { $gte: '2021-06-01 00:00+0000' } },
        $maxTimeuuid: { [name]: { $lte: dates[2] } },
        $sort: { [name]: -1 }
      }
      expect(column(await service.find({ query }), 'at')).toEqual([ats[2], ats[1]])
    }
    const $select = ['toDate', 'toTimestamp', 'toUnixTimestamp', 'dateOf', 'unixTimestampOf'].map(
      (name) => `${name}(at)`
    )
    expect(Object.values(await service.get([1, ats[0]], { query: { $select } })).slice(2)).toEqual([
      '2020-01-01',
      dates[0],
      +dates[0],
      dates[0],
      +dates[0]
    ])
  })

  it("follows the model's rules, defaults, managed columns and hooks", async () => {
    const calls = []
    const hooks = ['save', 'update', 'delete'].flatMap((kind) => [`before_${kind}`, `after_${kind}`])
    const service = await make({
      fields: {
        id: { type: 'uuid', default: { $db_function: 'uuid()' } },
        name: {
          type: 'text',
          rule: {
            required: true,
            validator: (name) => name !== 'bad',
            message: (value) => `${value} is no name`
          }
        },
        role: { type: 'text', default: 'user' },
        slug: {
          type: 'text',
          default() {
            return this.name?.toLowerCase()
          }
        },
        seen: { type: 'timestamp', default: { $db_function: 'toTimestamp(now())' } },
        note: 'text',
        shout: { type: 'text', virtual: { get: () => '!' } }
      },
      key: ['id'],
      options: { timestamps: true, versions: true },
      ...Object.fromEntries(
        hooks.map((name) => [
          name,
          (...args) => {
            calls.push([name, ...args])
            if (name === 'before_save') args[0].note = 'hooked'
            return !JSON.stringify(args).includes('veto')
          }
        ])
      )
    })
    const data = { name: 'Ada', shout: 'x' }
    const created = await service.create(data, { query: { $ifNotExists: true } })
    expect(created).toMatchObject({
      role: 'user',
      slug: 'ada',
      note: 'hooked',
      seen: expect.any(Date),
      createdAt: created.updatedAt,
      __v: expect.any(String)
    })
    const updated = await service.update(created.id, { name: 'Bo', createdAt: new Date(0) })
    expect(updated).toMatchObject({ role: null, createdAt: created.createdAt })
    expect([updated.__v === created.__v, data]).toEqual([false, { name: 'Ada', shout: 'x' }])
    await service.remove(created.id)
    expect(calls.map(([name]) => name)).toEqual(hooks)
    expect([calls[0][2], calls[2][4], calls[4][3]]).toEqual([{ if_not_exists: true }, created.id, created.id])

    await expect(service.create({})).rejects.toMatchObject({
      ...refusal('required'),
      message: '`name` field is required'
    })
    await expect(service.create([{ name: 'ok' }, { name: 'bad' }])).rejects.toThrow('bad is no name')
    await expect(service.patch(created.id, { name: null })).rejects.toMatchObject(refusal('required'))
    await expect(service.create({ name: 'veto' })).rejects.toThrow('Error in before_save lifecycle function')
    expect(await service.find()).toEqual([])
  })

  it("passes queryOptions on, and keeps the driver's error", async () => {
    const error = await (
      await simple()
    )
      .find({ queryOptions: { consistency: ExpressCassandra.consistencies.three } })
      .catch((thrown) => thrown)
    expect([error.name, error[ERROR].name]).toEqual(['Unavailable', 'NoHostAvailableError'])
  })
})
