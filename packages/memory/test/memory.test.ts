import { feathers } from '@feathersjs/feathers'
import { AdapterService, VALIDATED } from '@rachis/adapter-commons'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { memory, MemoryAdapter, MemoryService } from '../src/index.js'

const ids = async (service, query) => (await service.find({ query })).map(({ id }) => id)

describe('the classes', () => {
  it('offer public methods only in the service', () => {
    expect(memory()).toBeInstanceOf(MemoryAdapter)
    expect(memory()).toBeInstanceOf(AdapterService)
    class ReadOnly extends MemoryAdapter {
      find(params) {
        return this._find(params)
      }
    }
    expect(feathers().use('a', new ReadOnly()).service('a').remove).toBeUndefined()
    expect(new ReadOnly()).not.toBeInstanceOf(AdapterService)
    expect(memory()).not.toBeInstanceOf(class extends AdapterService {})
  })

  it('let a subclass scope every call through getQuery', async () => {
    class Scoped extends MemoryService {
      getQuery(params) {
        const { query, filters } = super.getQuery(params)
        return { query: { ...query, owner: params.user }, filters }
      }
    }
    const service = new Scoped({ multi: true, store: { 1: { id: 1, owner: 'a' }, 2: { id: 2, owner: 'b' } } })
    await expect(service.remove(2, { user: 'a' })).rejects.toMatchObject({ name: 'NotFound' })
    expect(await service.patch(null, { n: 1 }, { user: 'a' })).toEqual([{ id: 1, owner: 'a', n: 1 }])
  })

  it('keep the members of @feathersjs/memory', async () => {
    const service = new MemoryService({ paginate: { default: 1 }, startId: 5 })
    const registered = feathers().use('a', service).service('a')
    await registered.create({ n: 1 })
    await service.create({ n: 2 })
    expect([service._uId, Object.keys(registered.store)]).toEqual([7, ['5', '6']])
    expect(await service.getEntries()).toHaveLength(2)
    expect(service.getQuery({ query: { n: 1, $limit: 2 } })).toEqual({
      query: { n: 1 },
      filters: { $limit: 2 }
    })
  })
})

describe('options', () => {
  it('idField is another name for id', async () => {
    expect(await memory({ idField: 'key' }).create({})).toEqual({ key: 0 })
  })

  it('store is copied, and generated ids step over its own', async () => {
    const store = { 0: { id: 0, tags: ['a'] }, x: { name: 'keyless' } }
    const service = memory({ store })
    store[0].tags.push('b')
    expect(await service.create({})).toEqual({ id: 1 })
    expect(await service.find()).toEqual([{ id: 0, tags: ['a'] }, { id: 1 }, { id: 'x', name: 'keyless' }])
    expect(Object.keys(store)).toEqual(['0', 'x'])
  })

  it('matcher gets the conditions as written, and never $where', async () => {
    const store = { 1: { id: 1, n: 3 }, 2: { id: 2, n: 4 } }
    const matcher =
      ({ $even }) =>
      (record) =>
        $even === undefined || (record.n % 2 === 0) === $even
    const service = memory({ store, matcher, multi: true, whitelist: ['$even', '$where'] })
    expect(await ids(service, { $even: true, $limit: 1 })).toEqual([2])
    await expect(service.remove(1, { query: { $even: true } })).rejects.toMatchObject({ name: 'NotFound' })
    await expect(service.find({ query: { $or: [{ $where: 'true' }] } })).rejects.toMatchObject({
      name: 'BadRequest'
    })
  })

  it('sorter replaces the order', async () => {
    const store = { 1: { id: 1, s: 'ccc' }, 2: { id: 2, s: 'z' }, 3: { id: 3, s: 'a' } }
    const sorter = (sort) => (a, b) => sort.s * (a.s.length - b.s.length)
    expect(await ids(memory({ store, sorter, indexes: ['s'] }), { $sort: { s: '1' }, $limit: 3 })).toEqual([
      2, 3, 1
    ])
  })

  it('fields types paths and lists', async () => {
    const service = memory({ fields: { 'meta.when': 'date', scores: 'number[]', owner: 'objectId' } })
    const hex = 'abcdef0123456789abcdef01'
    await service.create({
      meta: { when: '2020-01-01' },
      scores: ['1', 2],
      owner: { toHexString: () => hex, toJSON: () => hex }
    })
    expect(await service.get('0')).toEqual({
      id: 0,
      meta: { when: new Date('2020-01-01') },
      scores: [1, 2],
      owner: hex
    })
    expect(
      await ids(service, { 'meta.when': { $gt: '2019-01-01' }, scores: '2', owner: hex.toUpperCase() })
    ).toEqual([0])
  })

  it('unique and indexes take only names', () => {
    expect(() => new MemoryService({ unique: [['a', 'b']] })).toThrow("'unique' takes a list of field names")
    expect(() => new MemoryService({ indexes: 'a' })).toThrow("'indexes' takes a list of field names")
  })

  it('unique is checked against the store too', () => {
    expect(() => memory({ unique: ['n'], store: { 1: { id: 1, n: 1 }, 2: { id: 2, n: 1 } } })).toThrow(
      "same 'n'"
    )
  })
})

describe('values', () => {
  it('are copied at any depth, and keep their class', async () => {
    const service = memory()
    const data = { deep: { list: [{ when: new Date(1), bytes: Buffer.from('a') }] }, big: 5n }
    const created = await service.create(data)
    for (const { deep } of [data, created]) {
      deep.list[0].when.setTime(9)
      deep.list[0].bytes.fill(0)
    }
    expect(await service.get(0)).toEqual({
      id: 0,
      deep: { list: [{ when: new Date(1), bytes: Buffer.from('a') }] },
      big: 5
    })
  })

  it('are refused when they would be lost', async () => {
    const cyclic = {}
    cyclic.self = cyclic
    for (const value of [new Map(), () => 1, Symbol('a'), NaN, new Date('x'), cyclic]) {
      await expect(memory().create({ value })).rejects.toMatchObject({ name: 'BadRequest' })
    }
  })
})

describe('operators of its own', () => {
  const store = {
    1: { id: 1, name: 'Ada', tags: ['a', 'b'], scores: [1, 9], pets: [{ kind: 'cat', age: 2 }] },
    2: {
      id: 2,
      name: 'adam',
      tags: ['a'],
      scores: [5],
      pets: [
        { kind: 'cat', age: 9 },
        { kind: 'dog', age: 2 }
      ]
    },
    3: { id: 3, name: null }
  }
  const whitelist = ['$regex', '$options', '$exists', '$all', '$size', '$elemMatch', '$where']

  it.each([
    [{ name: { $regex: '^ad' } }, [2]],
    [{ name: { $regex: '^AD', $options: 'i' } }, [1, 2]],
    [{ name: { $regex: /a/g } }, [1, 2]],
    [{ name: { $exists: 'false' } }, [3]],
    [{ tags: { $exists: true } }, [1, 2]],
    [{ tags: { $all: ['b', 'a'] } }, [1]],
    [{ tags: { $all: [] } }, []],
    [{ tags: { $size: '1' } }, [2]],
    [{ scores: { $elemMatch: { $gt: 2, $lt: 8 } } }, [2]],
    [{ pets: { $elemMatch: { kind: 'cat', age: { $lt: 5 } } } }, [1]]
  ])('%j, when whitelisted', async (query, expected) => {
    expect(await ids(memory({ store, whitelist }), query)).toEqual(expected)
    await expect(ids(memory({ store }), query)).rejects.toThrow(/'whitelist' option/)
  })

  it('takes a RegExp from the server as a value or in a list', async () => {
    expect(await ids(memory({ store }), { name: /^A/ })).toEqual([1])
    expect(await ids(memory({ store }), { name: { $in: [/m$/, null] } })).toEqual([2, 3])
  })

  it('refuses a bad operand, and $where whatever allows it', async () => {
    const service = memory({ store, whitelist })
    const code = Object.defineProperty({ $where: 'true' }, VALIDATED, { value: true })
    for (const query of [
      { name: { $regex: '(' } },
      { name: { $options: 'i' } },
      { tags: { $size: 'x' } },
      code
    ]) {
      await expect(service.find({ query })).rejects.toMatchObject({ name: 'BadRequest' })
      await expect(service._find({ query })).rejects.toMatchObject({ name: 'BadRequest' })
    }
  })
})

describe('indexes', () => {
  it('follow entries that the app sets, deletes or replaces', async () => {
    const service = memory({ indexes: ['n'], store: { 1: { id: 1, n: 1 } } })
    service.store[2] = { id: 2, n: 1 }
    delete service.store[1]
    expect(await ids(service, { n: 1 })).toEqual([2])
    service.store = { 3: { id: 3, n: 1 } }
    expect(await ids(service, { n: { $gte: 1 } })).toEqual([3])
  })

  it('never change an answer', async () => {
    const value = fc.oneof(
      fc.integer({ min: 0, max: 40 }),
      fc.constantFrom(null, 'a', 'b', true, [1, 'a'], { k: 1 }),
      fc.nat(5)
    )
    const operand = fc.oneof(fc.nat(40), fc.constantFrom('a', null))
    const write = fc.record({ id: fc.nat(60), n: value, removes: fc.boolean() })
    const query = fc.record(
      {
        n: fc.oneof(
          operand,
          fc.record({ $gt: operand, $lte: operand, $in: fc.array(operand) }, { requiredKeys: [] })
        ),
        $sort: fc.constantFrom({ n: 1 }, { n: -1 }, { id: 1 }),
        $limit: fc.nat(6),
        $skip: fc.nat(2)
      },
      { requiredKeys: ['$sort'] }
    )
    const steps = fc.array(fc.tuple(fc.array(write), query), { minLength: 10, maxLength: 20 })
    const property = fc.asyncProperty(steps, async (rounds) => {
      const services = [[], ['n']].map((indexes) =>
        memory({ indexes, multi: true, paginate: { default: 5 } })
      )
      for (const [writes, asked] of rounds) {
        for (const service of services) {
          for (const { id, n, removes } of writes) {
            await (removes
              ? service.remove(null, { query: { id } })
              : service.create({ id, n }, { upsert: true }))
          }
        }
        expect(await services[1].find({ query: asked })).toEqual(await services[0].find({ query: asked }))
      }
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })
})

it('keeps a Date and a Buffer of no declared type when their JSON is sent back', async () => {
  const record = { id: 1, at: new Date(5), meta: { bytes: Buffer.from([1]), list: [new Date(6)], n: 1 } }
  const service = new MemoryService()
  await service.create(record)
  const json = JSON.parse(JSON.stringify(record))
  expect(await service.update(1, json)).toEqual(record)
  expect(await service.patch(1, { ...json, meta: { ...json.meta, n: 2 } })).toEqual({
    ...record,
    meta: { ...record.meta, n: 2 }
  })
})
