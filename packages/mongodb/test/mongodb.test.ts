import { setTimeout as sleep } from 'node:timers/promises'
import { feathers } from '@feathersjs/feathers'
import { MongoDBService as Official } from '@feathersjs/mongodb'
import { Ajv } from '@feathersjs/schema'
import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { Decimal128, Long, MongoClient, ObjectId, UUID } from 'mongodb'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { expectToSurviveOutage } from '../../../servers/test/outage.js'
import {
  ERROR,
  keywordObjectId,
  MongoDbAdapter,
  MongoDBService,
  resolveObjectId,
  resolveQueryObjectId,
  transaction
} from '../src/index.js'
import { openDatabase, SETTLED } from './subjects.js'

const column = (records, name) => (records.data ?? records).map((record) => record[name])
const boom = () => Promise.reject(new Error('boom'))
const ignore = () => undefined
const HEX = 'abcdef0123456789abcdef01'

it('names a Model or an argument of the wrong kind', async () => {
  const db = new MongoClient('mongodb://127.0.0.1:1').db('never_connected')
  await expect(new MongoDBService({ Model: db }).find()).rejects.toThrow('has no collection')
  await expect(transaction.run(ignore)).rejects.toThrow('takes the client')
})

it('converts ObjectIds in resolvers and validators', async () => {
  const id = new ObjectId(HEX)
  expect(await Promise.all([HEX, id, undefined].map(resolveObjectId))).toEqual([id, id, undefined])
  expect(await resolveQueryObjectId({ $in: [HEX], $gt: HEX, $ne: null })).toEqual({
    $in: [id],
    $gt: id,
    $ne: null
  })
  await expect(resolveQueryObjectId('nonsense')).rejects.toMatchObject({ name: 'BadRequest' })
  const validate = new Ajv()
    .addKeyword(keywordObjectId)
    .compile({ type: 'object', properties: { a: { objectid: true } } })
  const data = { a: HEX }
  expect([validate(data), data, validate({ a: 'x' }), validate({ a: { _bsontype: 'ObjectId' } })]).toEqual([
    true,
    { a: id },
    false,
    false
  ])
  expect(() => new MongoDBService()).toThrow('MongoDB options have to be provided')
  expect(new MongoDbAdapter({ Model: {} }).find).toBeUndefined()
})

describe.runIf(serverUrl('mongodb'))('on a replica set', () => {
  let t
  let made = 0
  beforeAll(async () => void (t = await openDatabase()))
  afterAll(() => t.close())

  async function make(records = [], options = {}, Service = MongoDBService) {
    const Model = await t.db.createCollection(`c${++made}`, SETTLED)
    if (records.length > 0) await Model.insertMany(records)
    return Object.assign(new Service({ Model: Promise.resolve(Model), multi: true, ...options }), {
      collection: Model
    })
  }

  async function commands(call) {
    const seen = []
    // What is learnt about a collection's indexes serves all calls for ten seconds.
    const listener = ({ command, commandName }) =>
      !['listIndexes', 'explain'].includes(commandName) && seen.push(command)
    t.client.on('commandStarted', listener)
    await call().finally(() => t.client.off('commandStarted', listener))
    return seen
  }

  it('asks once for a page whose edge was in a tie before, and stays right when the records change', async () => {
    const service = await make([9, 5, 5, 5, 1].map((n, _id) => ({ _id, n })))
    await service.collection.createIndex({ n: 1 })
    let ids
    const page = () =>
      commands(
        async () => (ids = column(await service.find({ query: { $sort: { n: -1 }, $limit: 3 } }), '_id'))
      )
    expect([(await page()).length, ids]).toEqual([2, [0, 3, 2]])
    expect([(await page()).length, ids]).toEqual([1, [0, 3, 2]])
    await service.collection.insertMany([
      { _id: 5, n: 'text' },
      { _id: 6, n: 5 }
    ])
    expect([(await page()).length, ids]).toEqual([1, [5, 0, 6]])
    await service.collection.deleteMany({ n: 5 })
    expect([(await page()).length, ids]).toEqual([2, [5, 0, 4]])
  })

  it('makes one round trip for a single write', async () => {
    const service = await make([], { dataOperators: ['$inc'] })
    const calls = [
      () => service.create({ _id: HEX, n: 1 }),
      () => service.patch(HEX, { n: 2, name: 'a' }, { query: { n: 1 } }),
      () => service.patch(HEX, { $inc: { n: 1 } }),
      () => service.remove(HEX)
    ]
    for (const call of calls) expect(await commands(call)).toHaveLength(1)
    // It first reads the types of the stored values.
    await service.create({ _id: HEX, n: 1 })
    expect(await commands(() => service.update(HEX, { n: 2 }, { query: { n: 1 } }))).toHaveLength(2)
  })

  it('takes hex strings for ObjectIds everywhere, and still finds strings that look like one', async () => {
    const [low, high] = [new ObjectId('0'.repeat(24)), new ObjectId('f'.repeat(24))]
    const records = [
      { _id: low, refs: [high], items: [{ _id: high }] },
      { _id: high, meta: { by: low } },
      { _id: HEX }
    ]
    const service = await make(records, {
      fields: { refs: 'objectId', 'meta.by': 'objectId' },
      whitelist: ['$not', '$elemMatch', '$after'],
      dataOperators: ['$push']
    })
    const ids = async (query) => column(await service.find({ query }), '_id')
    expect(await ids({ $or: [{ $and: [{ _id: { $in: [`${low}`] } }] }] })).toEqual([low])
    expect(await ids({ _id: { $gt: `${low}`, $nin: [HEX] } })).toEqual([high])
    expect(await ids({ _id: { $not: { $ne: HEX } } })).toEqual([HEX])
    expect(await ids({ refs: `${high}`, items: { $elemMatch: { _id: `${high}` } } })).toEqual([low])
    expect(await ids({ 'meta.by': { $lte: `${low}` } })).toEqual([high])
    expect(await service.patch(HEX, { meta: { by: HEX }, $push: { refs: { $each: [HEX] } } })).toEqual({
      _id: HEX,
      meta: { by: new ObjectId(HEX) },
      refs: [new ObjectId(HEX)]
    })
    await expect(service.create({ _id: `${low}` })).rejects.toMatchObject({ name: 'Conflict' })
    await expect(service.get(`${low}`, { adapter: { disableObjectify: true } })).rejects.toMatchObject({
      name: 'NotFound'
    })

    const walked = []
    for (
      let page = { hasNextPage: true, endCursor: '' };
      page.hasNextPage;
      walked.push(...column(page, '_id'))
    ) {
      page = await service.find({ query: { $after: page.endCursor, $limit: 1 } })
    }
    expect(walked).toEqual([HEX, low, high])
  })

  it('reads what @feathersjs/mongodb wrote', async () => {
    for (const id of ['_id', 'key']) {
      const service = await make([], { id })
      const official = new Official({ Model: service.collection, id })
      const data = {
        name: 'é',
        n: 2 ** 40,
        at: new Date(5),
        ref: new ObjectId(),
        none: null,
        deep: { list: [1, { a: true }] }
      }
      const created = await official.create(data)
      expect(await service.get(String(created[id]))).toEqual(created)
      expect(await service.update(String(created[id]), { ...created, _id: String(created._id) })).toEqual(
        created
      )
      const own = await service.create(data)
      expect(await official.get(own[id])).toEqual(own)
    }
  })

  it("returns plain values, or with rawValues the driver's", async () => {
    const stored = {
      _id: new UUID(),
      big: Long.fromString('9007199254740993'),
      price: new Decimal128('1.10'),
      deep: [Buffer.from('a')]
    }
    const service = await make([stored])
    const plain = { _id: `${stored._id}`, big: '9007199254740993', price: '1.10', deep: stored.deep }
    expect(await service.get(plain._id)).toEqual(plain)
    await service.update(plain._id, plain, { adapter: { fields: { big: 'integer', price: 'decimal' } } })
    expect(await service.find({ adapter: { rawValues: true } })).toEqual(
      await service.collection.find().toArray()
    )
    expect(await service.collection.findOne()).toMatchObject({ big: stored.big, price: stored.price })
  })

  it('refuses a custom id that is there, also without an index', async () => {
    const service = await make([{ key: 'a' }], { id: 'key' })
    for (const data of [{ key: 'a' }, [{ key: 'b' }, { key: 'b' }]])
      await expect(service.create(data)).rejects.toMatchObject({ name: 'Conflict' })
  })

  it("runs MongoDB's own operators with pagination", async () => {
    const at = (x) => ({ type: 'Point', coordinates: [x, 0] })
    const whitelist = [
      '$regex',
      '$options',
      '$text',
      '$search',
      '$near',
      '$geometry',
      '$maxDistance',
      '$elemMatch',
      '$mod',
      '$all'
    ]
    const records = [3, 1, 2, 50].map((x, _id) => ({
      _id,
      x,
      at: at(x),
      name: x % 2 ? 'Odd one' : 'even one',
      list: [x, 9]
    }))
    const service = await make(records, { whitelist, paginate: { default: 2 } })
    await service.collection.createIndexes([{ key: { at: '2dsphere' } }, { key: { name: 'text' } }])
    const near = { at: { $near: { $geometry: at(0), $maxDistance: 1e6 } } }
    for (const pipeline of [undefined, [{ $set: { seen: true } }, { $feathers: {} }]]) {
      const page = async (query) =>
        service.find({ query, pipeline }).then((found) => [found.total, column(found, '_id')])
      expect(await page(near)).toEqual([3, [1, 2]])
      expect(await page({ ...near, $sort: { x: -1 }, $skip: 1 })).toEqual([3, [2, 1]])
      expect(await page({ $text: { $search: 'odd' }, $sort: { x: 1 } })).toEqual([2, [1, 0]])
      expect(await page({ name: { $regex: '^odd', $options: 'i' }, x: { $mod: [3, 0] } })).toEqual([1, [0]])
      expect(await page({ list: { $elemMatch: { $gt: 1, $lt: 9, $nin: [3, 'a'] }, $all: [9] } })).toEqual([
        1,
        [2]
      ])
    }
    expect(column(await service.remove(null, { query: { ...near, $limit: 1 } }), '_id')).toEqual([1])
    await expect(service.find({ query: { $where: 'true' } })).rejects.toThrow('whitelist')
  })

  it('compares an object with many keys in any order', async () => {
    const meta = Object.fromEntries([...'abcdefg'].map((key, n) => [key, n === 0 ? [{ p: 1, q: 2 }] : n]))
    const service = await make([
      { _id: 1, meta },
      { _id: 2, meta: [meta] },
      { _id: 3, meta: { ...meta, h: 1 } },
      { _id: 4 }
    ])
    const reversed = { ...Object.fromEntries(Object.entries(meta).reverse()), a: [{ q: 2, p: 1 }] }
    expect(column(await service.find({ query: { meta: reversed } }), '_id')).toEqual([1, 2])
  })

  it('lets no update operator change the id', async () => {
    const dataOperators = ['$push', '$rename', '$max', '$unset', '$set']
    const service = await make([{ _id: 1, key: 5, list: [{ n: 1 }] }], { id: 'key', dataOperators })
    const data = { _id: 9, $max: { key: 9, _id: 9, top: 3 }, $unset: { key: '' }, 'list.$[].n': 2 }
    expect(await service.patch('5', data)).toEqual({ _id: 1, key: 5, list: [{ n: 2 }], top: 3 })
    expect(await service.update('5', { key: 6 })).toEqual({ _id: 1, key: 5 })
    await expect(service.patch(5, { $rename: { a: 'b' } })).rejects.toThrow('disabledOperators')
    await expect(
      service.patch(5, { $rename: { a: 'key' } }, { adapter: { disabledOperators: [] } })
    ).rejects.toThrow('the id')
  })

  it('passes params.mongodb on', async () => {
    const service = await make(
      [
        { _id: 1, name: 'b' },
        { _id: 2, name: 'B' },
        { _id: 3, name: 'a' }
      ],
      { paginate: { default: 5 } }
    )
    const mongodb = { collation: { locale: 'en', strength: 2 } }
    expect(await service.find({ query: { name: 'b', $sort: { name: -1 } }, mongodb })).toMatchObject({
      total: 2,
      data: [{ _id: 2 }, { _id: 1 }]
    })
    expect(await service.patch(HEX, { n: 1 }, { mongodb: { upsert: true } })).toEqual({
      _id: new ObjectId(HEX),
      n: 1
    })
    expect(
      await service.patch(null, { n: 2 }, { query: { name: 'new' }, mongodb: { upsert: true } })
    ).toMatchObject([{ name: 'new', n: 2 }])
  })

  it('estimates only a total without conditions', async () => {
    const service = await make([{ n: 1 }, { n: 2 }], {
      useEstimatedDocumentCount: true,
      paginate: { default: 1 }
    })
    expect((await commands(() => service.find({ query: { $limit: 0 } })))[0]).toHaveProperty('count')
    expect((await service.find({ query: { n: 1 } })).total).toBe(1)
  })

  it('keeps its helper methods, and a subclass can scope through filterQuery', async () => {
    class Scoped extends MongoDBService {
      filterQuery(id, params) {
        const { filters, query } = super.filterQuery(id, params)
        return { filters, query: { ...query, owner: 'a' } }
      }
    }
    const service = await make(
      [
        { _id: 1, owner: 'a', n: 1 },
        { _id: 2, owner: 'b' }
      ],
      {},
      Scoped
    )
    const params = { query: { $select: ['n'], $sort: { n: 1 } } }
    expect(await (await service.findRaw(params)).toArray()).toEqual([{ _id: 1, n: 1 }])
    expect(
      await (await service.aggregateRaw({ ...params, pipeline: [{ $set: { m: 2 } }] })).toArray()
    ).toEqual([{ _id: 1, n: 1, m: 2 }])
    expect(await service.collection.aggregate(service.makeFeathersPipeline(params)).toArray()).toEqual([
      { _id: 1, n: 1 }
    ])
    expect([
      await service.countDocuments({}),
      service.getProjection(['n']),
      service.normalizeId(1, { _id: 2, n: 1 }),
      service.getObjectId(HEX)
    ]).toEqual([1, { _id: 1, n: 1 }, { n: 1 }, new ObjectId(HEX)])
    await expect(service.remove(2)).rejects.toMatchObject({ name: 'NotFound' })
    expect(column(await service.patch(null, { n: 5 }), '_id')).toEqual([1])
  })

  it('applies a pipeline to every method', async () => {
    const authors = await make([
      { _id: 1, name: 'Ada' },
      { _id: 2, name: 'Bo' }
    ])
    const [first, second] = [new ObjectId(), new ObjectId()]
    const posts = await make(
      [
        { _id: first, by: 1, n: 2 },
        { _id: second, by: 2, n: 1 },
        { by: 9, n: 3 }
      ],
      { paginate: { default: 1 } }
    )
    const lookup = [
      {
        $lookup: {
          from: authors.collection.collectionName,
          localField: 'by',
          foreignField: '_id',
          as: 'author'
        }
      },
      { $unwind: '$author' }
    ]
    for (const pipeline of [lookup, [...lookup, { $feathers: {} }]]) {
      expect(await posts.find({ pipeline, query: { $sort: { n: 1 } } })).toMatchObject({
        total: 2,
        data: [{ author: { name: 'Bo' } }]
      })
      expect(await posts.get(`${first}`, { pipeline })).toMatchObject({ author: { name: 'Ada' } })
    }
    const params = { pipeline: [...lookup, { $feathers: {} }], query: { 'author.name': 'Ada' } }
    await expect(posts.patch(`${second}`, { n: 0 }, params)).rejects.toMatchObject({ name: 'NotFound' })
    expect(await posts.patch(`${first}`, { n: 7 }, params)).toMatchObject({ n: 7, author: { name: 'Ada' } })
    expect(await posts.update(`${first}`, { by: 2 }, params)).toEqual({
      _id: first,
      by: 2,
      author: { _id: 2, name: 'Bo' }
    })
    expect(await posts.create({ by: 1 }, params)).toMatchObject({ author: { name: 'Ada' } })
    expect(await posts.remove(`${second}`, { pipeline: lookup })).toMatchObject({ author: { name: 'Bo' } })
    expect(await posts.remove(null, params)).toHaveLength(1)
    expect(column(await posts.collection.find().toArray(), 'by')).toEqual([2, 9])
    for await (const post of posts._iterate({ pipeline: lookup })) expect(post.author.name).toBe('Bo')
  })

  it('keeps a stage that must come first in its place', async () => {
    const service = await make(
      [2, 1, 3].map((x) => ({ x, at: [x, 0] })),
      { paginate: { default: 5 } }
    )
    await service.collection.createIndex({ at: '2d' })
    const pipeline = [{ $geoNear: { near: [0, 0], distanceField: 'away' } }]
    expect(await service.find({ pipeline, query: { away: { $lt: 3 } } })).toMatchObject({
      total: 2,
      data: [{ x: 1 }, { x: 2 }]
    })
  })

  it('has stable pages and uses the index of the sort', async () => {
    const mixed = [null, 'text', true, new Date(1)]
    const service = await make(
      Array.from({ length: 5000 }, (_, n) => ({ value: n < 12 ? mixed[n % 4] : n % 1000 }))
    )
    await service.collection.createIndex({ value: 1 })
    for (const direction of [1, -1]) {
      const expected = await service.collection
        .find()
        .sort({ value: direction, _id: direction })
        .limit(70)
        .toArray()
      const pages = []
      const sent = await commands(async () => {
        for (let $skip = 0; $skip < 70; $skip += 7)
          pages.push(...(await service.find({ query: { $sort: { value: direction }, $skip, $limit: 7 } })))
      })
      expect(pages).toEqual(expected)
      for (const { find, filter, sort, skip, limit } of sent) {
        const { executionStats } = await t.db.command(
          { explain: { find, filter, sort, skip, limit }, verbosity: 'executionStats' },
          { ignoreUndefined: true }
        )
        expect(executionStats.totalDocsExamined).toBeLessThan(100)
      }
    }
  })

  it('points a write that is too large for a transaction to bulk', async () => {
    const service = await make([{}, {}, {}], { limits: { batchSize: 2 } })
    await expect(service.patch(null, { n: 1 })).rejects.toMatchObject({
      name: 'BadRequest',
      data: { reason: 'limit' },
      message: expect.stringContaining('bulk: true')
    })
    expect(await service.collection.countDocuments({ n: 1 })).toBe(0)
    const sent = await commands(() => service.patch(null, { n: 1 }, { bulk: true }))
    // The `find` looks for a match with a number of another type.
    expect(sent.map((command) => [Object.keys(command)[0], command.startTransaction])).toEqual([
      ['find', undefined],
      ['update', undefined]
    ])
    expect(await service.collection.countDocuments({ n: 1 })).toBe(3)
    await expect(service.create({ text: 'a'.repeat(2 ** 24 + 1) })).rejects.toMatchObject({
      data: { reason: 'limit' }
    })
  })

  it("keeps the driver's error, and names a failed validator", async () => {
    const service = new MongoDBService({
      Model: t.db.createCollection('checked', { validator: { n: { $gt: 0 } } })
    })
    const error = await service.create({ n: 0 }).catch((thrown) => thrown)
    expect([error.data.reason, error[ERROR].code]).toEqual(['check', 121])
  })

  describe('transactions', () => {
    async function setUp(hooks) {
      const [app, events] = [feathers(), []]
      for (const path of ['a', 'b']) {
        const service = app.use(path, await make([], { paginate: { default: 9 } })).service(path)
        service.hooks({
          after: { create: [async (context) => void (await context.params.inside?.(context))] }
        })
        service.hooks(hooks?.() ?? { around: {} }).on('created', ({ _id }) => events.push(_id))
      }
      const [a, b] = [app.service('a'), app.service('b')]
      return {
        a,
        b,
        events,
        stored: async () => [...column(await a.find(), '_id'), ...column(await b.find(), '_id')].sort()
      }
    }

    it.each([
      () => ({ around: { create: [transaction.around()] } }),
      () => ({
        before: { create: [transaction.start()] },
        after: { create: [transaction.end()] },
        error: { create: [transaction.rollback()] }
      })
    ])('hooks commit or roll back, and events wait (%#)', async (hooks) => {
      const { a, b, events, stored } = await setUp(hooks)
      const inner = ({ params }, inside) =>
        b.create({ _id: 'inner' }, { transaction: params.transaction, inside })
      await expect(
        a.create({ _id: 'outer' }, { inside: (context) => inner(context).then(boom) })
      ).rejects.toThrow('boom')
      // Without savepoints, a nested level that wrote and failed takes the whole transaction with it.
      await expect(
        a.create({ _id: 'outer' }, { inside: (context) => inner(context, boom).catch(ignore) })
      ).rejects.toThrow('nested')
      expect([events, await stored()]).toEqual([[], []])
      await a.create(
        { _id: 'outer' },
        { inside: (context) => inner(context).then(() => expect(events).toEqual([])) }
      )
      expect([events, await stored()]).toEqual([
        ['inner', 'outer'],
        ['inner', 'outer']
      ])
    })

    it('run: calls join by themselves, also side by side', async () => {
      const { a, b, events, stored } = await setUp()
      const work = async () => {
        await Promise.all([a.create([{ _id: 1 }, { _id: 2 }]), b.create({ _id: 3 }), a.find()])
        await transaction.run(t.client, () => a.remove(9)).catch(ignore)
        expect([events, await stored(), (await a.find({ transaction: null })).total]).toEqual([
          [],
          [1, 2, 3],
          0
        ])
      }
      await expect(transaction.run(t.db, () => work().then(boom))).rejects.toThrow('boom')
      expect([events, await stored()]).toEqual([[], []])
      await transaction.run(t.client, work)
      expect([events, t.client.s.activeSessions.size]).toEqual([[1, 2, 3], 0])
    })

    it('a write conflict is a Conflict to retry', async () => {
      const service = await make([{ _id: 1 }])
      const hold = (n) => transaction.run(t.client, () => service.patch(1, { n }).then(() => sleep(200)))
      const outcomes = await Promise.allSettled([hold(1), hold(2)])
      expect(outcomes.flatMap(({ reason }) => reason?.data.reason ?? [])).toEqual(['retry'])
    })

    it('a collection that is newer than the transaction is a Conflict to retry', async () => {
      const old = await make([{ _id: 1 }])
      const work = async () => {
        await old.patch(1, { text: 'x' })
        await (await make()).create({ _id: 1 })
      }
      await expect(
        transaction.run(t.client, work, { readConcern: { level: 'snapshot' } })
      ).rejects.toMatchObject({ name: 'Conflict', data: { reason: 'retry' } })
    })

    it('a session in params.mongodb covers every read and write', async () => {
      const service = await make([{ n: 1 }, { n: 1 }], { paginate: { default: 1 } })
      for (const inTransaction of [true, false]) {
        const session = t.client.startSession()
        if (inTransaction) session.startTransaction()
        const params = { mongodb: { session }, query: { $sort: { n: 1 } } }
        const sent = await commands(async () => {
          await service.create([{ n: 1 }, { n: 1 }], params)
          await service.patch(null, { m: 1 }, { ...params, pipeline: [] })
          expect((await service.find(params)).total).toBe(4)
        })
        expect(sent.filter(({ lsid }) => JSON.stringify(lsid) !== JSON.stringify(session.id))).toEqual([])
        await session.endSession()
        expect(await service.collection.countDocuments({ m: 1 })).toBe(inTransaction ? 0 : 4)
      }
    })
  })
})

describe.runIf(serverUrl('mongodb') && canStartLocally('mongodb'))('on a server of its own', () => {
  it('a standalone server refuses transactions, and lists what a failed write wrote', async () => {
    const { client, db, close } = await openDatabase(true)
    onTestFinished(close)
    const service = new MongoDBService({ Model: db.collection('a'), multi: true, dataOperators: ['$inc'] })
    await expect(transaction.run(client, ignore)).rejects.toMatchObject({ data: { reason: 'unsupported' } })
    await service.create([
      { _id: 1, n: 1 },
      { _id: 2, n: 'text' }
    ])
    await expect(service.patch(null, { $inc: { n: 1 } })).rejects.toMatchObject({
      data: { reason: 'invalid', fields: ['n'], written: [1] }
    })
    expect(service.capabilities).toMatchObject({ transactions: false, atomicMulti: false })
  })

  it('outlives its server', async () => {
    const server = await startLocally('mongodb')
    const client = await MongoClient.connect(server.url, { serverSelectionTimeoutMS: 300 })
    onTestFinished(() => client.close().finally(server.stop))
    const Model = await client.db().createCollection('items')
    const service = new MongoDBService({ Model, multi: true })
    const write = (id) => (id % 2 ? service.create({ _id: id }) : service.create([{ _id: id }, { _id: -id }]))
    await expectToSurviveOutage(server, write, () => Model.distinct('_id'))
  })
})
