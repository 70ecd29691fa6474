// Data and collections that other programs have made, and subclasses that were written for them.
import { serverUrl } from '@rachis/servers'
import { Decimal128, Double, Long, ObjectId, UUID } from 'mongodb'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { MongoDBService, transaction } from '../src/index.js'
import { openDatabase, SETTLED } from './subjects.js'

const HEX = 'abcdef0123456789abcdef01'
const ids = (records) => (records.data ?? records).map(({ _id }) => _id)

describe.runIf(serverUrl('mongodb'))('on a replica set', () => {
  let t
  let made = 0
  beforeAll(async () => void (t = await openDatabase()))
  afterAll(() => t.close())

  async function make(records = [], options = {}, Service = MongoDBService, collectionOptions = {}) {
    const Model = await t.db.createCollection(`c${++made}`, { ...SETTLED, ...collectionOptions })
    if (records.length > 0) await Model.insertMany(records)
    return [new Service({ Model, multi: true, ...options }), Model]
  }

  it("sends the call's time limit and comment with each of its own look-ups", async () => {
    const [service] = await make([{ key: 1, n: NaN }], { id: 'key', fields: { n: 'number' } })
    const mongodb = { maxTimeMS: 60_000, comment: 'traced' }
    const finds = []
    const listen = ({ command }) => command.find && finds.push(command)
    t.client.on('commandStarted', listen)
    await service.create({ key: 2, n: 1 }, { mongodb })
    await service.update(2, { n: 2 }, { mongodb })
    await service.patch(null, { n: 3 }, { mongodb, query: { n: NaN } })
    t.client.off('commandStarted', listen)
    expect(finds.length).toBeGreaterThan(3)
    expect(finds).toMatchObject(finds.map(() => mongodb))
  })

  it("picks a multi write's matches by the driver's limit and skip, and returns what it wrote", async () => {
    const [service, Model] = await make([1, 2, 3, 4].map((_id) => ({ _id })))
    expect(ids(await service.patch(null, { n: 'a' }, { mongodb: { limit: 1, sort: { _id: -1 } } }))).toEqual([
      4
    ])
    expect(ids(await service.patch(null, { n: 'b' }, { mongodb: { skip: 2, limit: 1 } }))).toEqual([3])
    expect(ids(await service.remove(null, { mongodb: { limit: 1 } }))).toEqual([1])
    expect(await Model.find().toArray()).toEqual([{ _id: 2 }, { _id: 3, n: 'b' }, { _id: 4, n: 'a' }])
  })

  it("applies the driver's projection to the result of every write", async () => {
    const [service, Model] = await make()
    const params = (projection, query) => ({ mongodb: { projection }, query })
    const data = { name: 'Ada', hash: 'h' }
    expect(await service.create({ _id: 1, ...data }, params({ hash: 0 }))).toEqual({ _id: 1, name: 'Ada' })
    expect(await service.create({ _id: 2, ...data }, params({ name: 1, _id: 0 }))).toEqual({ name: 'Ada' })
    expect(await service.update(1, { name: 'Al' }, params({ hash: 0 }))).toEqual({ _id: 1, name: 'Al' })
    expect(await service.get(1, params({ hash: 0 }, { $select: ['hash'] }))).toEqual({ _id: 1, hash: 'h' })
    expect(await service.create({ _id: 3 }, params({ score: { $meta: 'textScore' } }))).toEqual({ _id: 3 })
    await service.remove(3)
    const shown = Array(2).fill({ name: 'Bo' })
    expect(await service.patch(null, { name: 'Bo' }, params({ _id: 0, hash: 0 }))).toEqual(shown)
    expect(await service.remove(null, params({ _id: 0, name: 1 }))).toEqual(shown)
    expect(await Model.countDocuments()).toBe(0)
  })

  it.each([
    ['$', 1],
    ['$[]', 1],
    ['$', null]
  ])('keeps BSON types at the positional path %s, with the id %s', async (step, id) => {
    const item = {
      w: new Double(5),
      q: Long.fromInt(2),
      price: Decimal128.fromString('1.50'),
      ref: new ObjectId(HEX),
      at: new Date(0)
    }
    const items = [
      { sku: 'a', ...item },
      { sku: 'b', ...item }
    ]
    const [service, Model] = await make([{ _id: 1, items }], { dataOperators: ['$set'] })
    const patch = (values) =>
      service.patch(
        id,
        Object.fromEntries(Object.entries(values).map(([key, value]) => [`items.${step}.${key}`, value])),
        { query: { 'items.sku': 'b' } }
      )
    const stored = async () => (await Model.findOne({}, { promoteValues: false })).items
    await patch({ w: 5, q: 2, price: '1.50', ref: HEX, at: new Date(0).toJSON() })
    expect(await stored()).toEqual(items)
    await patch({ w: 6 })
    expect((await stored()).map(({ w }) => w)).toEqual([new Double(step === '$' ? 5 : 6), new Double(6)])
  })

  it("does not give a member at a positional path another member's types", async () => {
    const items = [
      { k: 'a', v: Decimal128.fromString('1.5') },
      { k: 'b', v: '90210', at: new Date(0) }
    ]
    const [service, Model] = await make([{ _id: 1, items }], { dataOperators: ['$set'] })
    await service.patch(
      1,
      { 'items.$': { k: 'b', v: '90210', at: new Date(0).toJSON(), z: 1 } },
      { query: { 'items.k': 'b' } }
    )
    expect((await Model.findOne()).items).toEqual([items[0], { ...items[1], z: 1 }])
  })

  it('keeps $options with its own $regex', async () => {
    const [service] = await make(
      [
        { _id: 1, name: 'Admin' },
        { _id: 2, name: 'admin' }
      ],
      { operators: ['$regex', '$options'] }
    )
    const query = { name: { $regex: '^admin' }, $and: [{ name: { $options: 'i', $regex: 'N$' } }] }
    expect(ids(await service.find({ query }))).toEqual([2])
    await expect(service.find({ query: { name: { $options: 'i' } } })).rejects.toThrow('needs a $regex')
  })

  it("takes the driver's UUID in data, as an id and in queries", async () => {
    const [[service, Model], id] = [await make(), new UUID()]
    await service.create({ _id: id, twin: id })
    expect(await Model.findOne()).toEqual({ _id: id, twin: id })
    expect(await service.get(id, { query: { twin: id } })).toEqual({ _id: String(id), twin: String(id) })
  })

  it.each([1, -1])('pages through stored NaNs in the direction %i', async (direction) => {
    const records = [NaN, 2, 1, NaN, 2, 2, null, 3, 'a', NaN].map((a, _id) => ({ _id, a }))
    const [service, Model] = await make(records, { whitelist: ['$after'], cursorFields: ['a'] })
    const query = { $sort: { a: direction }, $limit: 2 }
    const [skipped, followed] = [[], []]
    for (let [$skip, $after] = [0, null]; $skip < records.length; $skip += 2) {
      skipped.push(...ids(await service.find({ query: { ...query, $skip } })))
      const page = await service.find({ query: { ...query, $after } })
      followed.push(...ids(page))
      $after = page.endCursor
    }
    const expected = ids(await Model.find({}, { sort: { a: direction, _id: direction } }).toArray())
    expect([skipped, followed]).toEqual([expected, expected])
  })

  it.each([{ capped: true, size: 9999 }, { timeseries: { timeField: 'at' } }])(
    'creates arrays in a collection with %j',
    async (kind) => {
      const [service, Model] = await make([], {}, MongoDBService, kind)
      expect(await service.create([{ at: new Date() }, { at: new Date() }])).toHaveLength(2)
      expect(await Model.countDocuments()).toBe(2)
    }
  )

  it('converts typed fields under update operators and behind an index', async () => {
    const fields = { 'items.u': 'objectId', at: 'date', n: 'number' }
    const [service, Model] = await make([{ _id: 1, items: [{ _id: new ObjectId(HEX) }, {}] }], {
      fields,
      dataOperators: ['$set', '$push', '$pull', '$max']
    })
    await service.patch(1, { $pull: { items: { _id: HEX } }, $max: { at: '2030-01-01T00:00:00Z' } })
    await service.patch(1, { $push: { items: { $each: [{ u: HEX }, {}] } } })
    await service.patch(1, { 'items.0.u': HEX, 'items.2': { u: HEX } })
    const item = { u: new ObjectId(HEX) }
    expect(await Model.findOne()).toEqual({ _id: 1, items: [item, item, item], at: new Date('2030-01-01') })
    expect(ids(await service.find({ query: { 'items.0.u': HEX } }))).toEqual([1])
    await expect(service.patch(1, { $max: { n: 'abc' } })).rejects.toMatchObject({ name: 'BadRequest' })
  })

  it('shows in the reply of a write nothing that its pipeline hides', async () => {
    const [service] = await make([{ id: 'a', active: true, secret: 1, list: [1] }], { id: 'id' })
    const hides = { $unset: ['secret', 'list'] }
    expect(await service.create({ id: 'b', secret: 1 }, { pipeline: [hides, { $unset: '_id' }] })).toEqual({
      id: 'b'
    })
    const matching = { pipeline: [{ $match: { active: true } }, hides] }
    expect(await service.patch('a', { active: false }, matching)).toEqual({
      _id: expect.any(ObjectId),
      id: 'a',
      active: false
    })
    expect(await service.patch('a', { list: [] }, { pipeline: [{ $unwind: '$list' }, hides] })).toEqual({
      id: 'a'
    })
  })

  it('gives through a pipeline only records that match while they change', async () => {
    const [service, Model] = await make([{ _id: 1, n: 1, owner: 'me' }])
    const params = {
      query: { owner: 'me', $sort: { n: 1 }, $limit: 5 },
      pipeline: [{ $addFields: { x: 1 } }]
    }
    for (let round = 0; round < 60; round++) {
      const [found] = await Promise.all([
        service.find(params),
        Model.updateOne({}, { $set: { owner: round % 2 ? 'me' : 'you' } })
      ])
      expect(found.filter(({ owner }) => owner !== 'me')).toEqual([])
    }
  })

  it('refuses a repeated custom id that a partial index would let pass', async () => {
    const [service, Model] = await make([], { id: 'id' })
    await Model.createIndex({ id: 1 }, { unique: true, partialFilterExpression: { live: true } })
    await service.create({ id: 'a' })
    await expect(service.create({ id: 'a' })).rejects.toMatchObject({ name: 'Conflict' })
  })

  it("keeps the id of the query in the driver's own upsert", async () => {
    const [service] = await make()
    expect(
      ids(await service.patch(null, { a: 1 }, { query: { _id: HEX }, mongodb: { upsert: true } }))
    ).toEqual([new ObjectId(HEX)])
  })

  it('does not invite a retry of a transaction in which a write was refused', async () => {
    const [service] = await make([{ _id: 1 }])
    const swallowing = () => service.create({ _id: 1 }).catch(() => undefined)
    await expect(transaction.run(t.client, swallowing)).rejects.toMatchObject({
      data: { reason: 'internal' }
    })
  })

  it('follows a synchronous getModel, and the limit and conditions of filterQuery', async () => {
    class Scoped extends MongoDBService {
      getModel() {
        return this.options.Model
      }
      filterQuery(id, params) {
        const { filters, query } = super.filterQuery(id, params)
        return { filters: { ...filters, $limit: 1 }, query: { ...query, owner: 'me' } }
      }
    }
    const [service] = await make(
      [
        { _id: 1, owner: 'you' },
        { _id: 2, owner: 'me' },
        { _id: HEX, owner: 'me' }
      ],
      {},
      Scoped
    )
    expect(ids([await service.get(HEX), ...(await service.find())])).toEqual([HEX, 2])
    await expect(new MongoDBService({}).find()).rejects.toThrow("'Model'")
  })
})
