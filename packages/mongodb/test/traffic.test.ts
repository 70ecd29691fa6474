// Beside other writers, and with the settings and collections of production.
import { serverUrl } from '@rachis/servers'
import { Long, UUID } from 'mongodb'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { MongoDBService } from '../src/index.js'
import { openDatabase, SETTLED } from './subjects.js'

describe.runIf(serverUrl('mongodb'))('in production', () => {
  let t
  let made = 0
  beforeAll(async () => void (t = await openDatabase()))
  afterAll(() => t.close())

  async function make(documents, options, settings) {
    const Model = await t.db.createCollection(`c${++made}`, { ...SETTLED, ...settings })
    if (documents.length > 0) await Model.insertMany(documents)
    return { Model, service: new MongoDBService({ Model, multi: true, dataOperators: ['$inc'], ...options }) }
  }
  const counters = (length) => Array.from({ length }, (_, _id) => ({ _id, all: 0, own: 0 }))

  function onCommand(listener) {
    t.client.on('commandStarted', listener)
    onTestFinished(() => t.client.off('commandStarted', listener))
  }

  it(
    'patches 5,000 documents once each beside single writes, with atomicMulti: false',
    { timeout: 120_000 },
    async () => {
      const { Model, service } = await make(counters(5000), { atomicMulti: false })
      let [isOver, singles] = [false, 0]
      const traffic = (async () => {
        while (!isOver) await Model.updateOne({ _id: (++singles * 977) % 5000 }, { $inc: { own: 1 } })
      })()
      const patched = await service.patch(null, { $inc: { all: 1 } }).finally(() => (isOver = true))
      await traffic
      expect(new Set(patched.map(({ _id, all }) => all === 1 && _id)).size).toBe(5000)
      const $group = { _id: '$all', own: { $sum: '$own' } }
      expect(await Model.aggregate([{ $group }]).toArray()).toEqual([{ _id: 1, own: singles }])
    }
  )

  it(
    'writes nothing of a multi patch that cannot get its documents, and names the option',
    { timeout: 120_000 },
    async () => {
      const { Model, service } = await make(counters(10))
      const session = t.client.startSession()
      onTestFinished(() => session.endSession())
      session.startTransaction()
      await Model.updateOne({ _id: 7 }, { $inc: { own: 1 } }, { session })
      await expect(service.patch(null, { $inc: { all: 1 } })).rejects.toMatchObject({
        name: 'Conflict',
        message: expect.stringContaining('atomicMulti: false')
      })
      await session.abortTransaction()
      expect(await Model.find().toArray()).toEqual(counters(10))
    }
  )

  it('gives each of several limited writes its share, with atomicMulti: false', async () => {
    const { service } = await make(counters(30), { atomicMulti: false, limits: { batchSize: 10 } })
    const claim = (own) => service.patch(null, { own }, { query: { own: 0, $sort: { _id: 1 }, $limit: 5 } })
    const shares = await Promise.all([1, 2, 3, 4].map(claim))
    expect(shares.map(({ length }) => length)).toEqual([5, 5, 5, 5])
    expect(new Set(shares.flat().map(({ _id }) => _id)).size).toBe(20)
    expect(await service.remove(null)).toHaveLength(30)
  })

  it('names the id of a write by an equality, as a sharded collection demands', async () => {
    const uuid = new UUID()
    const stored = [5, '6', uuid, Long.fromString('9007199254740993')]
    const { Model, service } = await make(stored.map((_id) => ({ _id, open: true })))
    const filters = []
    onCommand(({ command }) => command.findAndModify && filters.push(command.query._id))
    for (const id of ['5', 6, String(uuid), '9007199254740993']) {
      await service.patch(id, { n: 1 }, { query: { open: true } })
      await service.update(id, { open: true })
      await service.remove(id)
    }
    expect(await Model.countDocuments()).toBe(0)
    expect(new Set(filters.flatMap(Object.keys))).toEqual(new Set(['$eq']))
  })

  it("sorts a view by the view's collation", async () => {
    const { Model } = await make([...'bAaBCc'].map((name, _id) => ({ _id, name })))
    const collation = { locale: 'en', strength: 2 }
    const view = await t.db.createCollection('by_name', {
      viewOn: Model.collectionName,
      pipeline: [],
      collation
    })
    const service = new MongoDBService({ Model: view })
    const names = async (page) =>
      (await service.find({ query: { $sort: { name: 1 }, ...page } })).map(({ name }) => name).join('')
    expect([await names(), await names({ $skip: 1, $limit: 2 })]).toEqual(['AabBCc', 'ab'])
  })

  it('creates several measurements of a time series, and refuses by name what it cannot do there', async () => {
    const { Model, service } = await make([], {}, { timeseries: { timeField: 'at', metaField: 'meter' } })
    await service.create([1, 1, 2].map((meter) => ({ at: new Date(), meter })))
    const refusal = { name: 'BadRequest', message: expect.stringMatching(/time series.*bulk/) }
    const query = { meter: 1 }
    await expect(service.patch(null, { meter: 3 }, { query })).rejects.toMatchObject(refusal)
    await expect(service.remove(null, { query })).rejects.toMatchObject(refusal)
    await service.remove(null, { query, bulk: true })
    expect(await Model.countDocuments()).toBe(1)
  })
})
