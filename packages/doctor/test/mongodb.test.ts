import { randomUUID } from 'node:crypto'
import { MongoDBService as Official } from '@feathersjs/mongodb'
import { MongoDBService } from '@rachis/mongodb'
import { serverUrl } from '@rachis/servers'
import { Binary, Decimal128, Long, MongoClient, ObjectId, Timestamp, UUID } from 'mongodb'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { examine, optionsIn, withCode } from './helpers.js'

describe.skipIf(!serverUrl('mongodb'))('the doctor on MongoDB', () => {
  let client, db
  let count = 0
  beforeAll(async () => {
    client = await MongoClient.connect(serverUrl('mongodb'), { monitorCommands: true })
    db = client.db(`doctor_${randomUUID().slice(0, 8)}`)
  })
  afterAll(async () => {
    await db.dropDatabase()
    await client.close()
  })

  async function collectionOf(...documents) {
    const collection = db.collection(`things${++count}`)
    await collection.insertMany(documents)
    return collection
  }

  it('finds ids that are hex text', async () => {
    const [first, second] = ['a', 'b'].map((digit) => digit.repeat(24))
    const Model = await collectionOf({ _id: first })
    const found = await examine(new Official({ Model }))
    expect(found).toMatchObject([{ code: 'id-hex-text', column: '_id' }])
    const service = new MongoDBService({ Model, ...optionsIn(found[0])[0] })
    await service.create({ _id: second })
    expect([await Model.distinct('_id'), await examine(service)]).toEqual([[first, second], []])
  })

  const price = Decimal128.fromString('12.50')
  it.each([
    ['v', price, 'data'],
    ['v', new UUID(), 'data'],
    ['v', Long.fromString('9007199254740993'), 'data'],
    ['v', new Binary(Buffer.from('abc')), 'silent'],
    ['v', [price], 'data'],
    ['v.inner.price', { inner: { price } }, 'data'],
    ['v.price', [{ price }, { price }], 'data']
  ])('finds an untyped value at %s in %o', async (column, v, severity) => {
    const Model = await collectionOf({ _id: 1, v })
    const [official, rachis] = [
      new Official({ Model }),
      (options) => new MongoDBService({ Model, ...options })
    ]
    const found = await examine(official)
    expect(found).toMatchObject([{ code: 'bson-untyped', column, severity }])
    expect(await examine(rachis())).toEqual(found)

    const copied = async (service) => {
      await service.create({ ...(await service.get(1)), _id: 2 })
      return (await Model.findOneAndDelete({ _id: 2 })).v
    }
    const stored = await copied(official)
    expect(await rachis().get(1)).not.toEqual(await official.get(1))
    if (severity === 'data') expect(await copied(rachis())).not.toEqual(stored)
    const remedies = optionsIn(found[0])
    expect(remedies).toHaveLength(2)
    expect(await rachis(remedies[0]).get(1)).toEqual(await official.get(1))
    for (const remedy of remedies) {
      expect(await copied(rachis(remedy))).toEqual(stored)
      expect(withCode(await examine(rachis(remedy)), 'bson-untyped')).toEqual([])
    }
  })

  it('gives advice on a small Long, and says nothing of values that come back as they did', async () => {
    const same = { at: new Date(), ref: new ObjectId(), n: 1.5, ts: new Timestamp({ t: 1, i: 1 }) }
    const Model = await collectionOf({
      _id: 1,
      ...same,
      md5: new Binary(Buffer.alloc(16), 5),
      v: Long.fromInt(5)
    })
    expect(await examine(new Official({ Model }))).toMatchObject([{ column: 'v', severity: 'advice' }])
    expect(await new MongoDBService({ Model }).get(1)).toEqual(await new Official({ Model }).get(1))
  })

  it('finds a custom id without a unique index, or without a value', async () => {
    const Model = await collectionOf({ key: 'a' })
    const options = { Model: Promise.resolve(Model), id: 'key' }
    expect(await examine(new Official(options))).toMatchObject([{ code: 'id-not-unique', column: 'key' }])
    await expect(new MongoDBService(options).create({ key: 'a' })).rejects.toMatchObject({ name: 'Conflict' })
    await Model.deleteOne({ _id: (await new Official(options).create({ key: 'a' }))._id })
    await Model.createIndex({ key: 1 }, { unique: true })
    expect(await examine(new Official(options))).toEqual([])
    await Model.insertOne({})
    expect(await examine(new Official(options))).toMatchObject([{ code: 'id-missing', column: 'key' }])
    expect(await examine(new Official({ Model: db.collection('later'), id: 'key' }))).toMatchObject([
      { code: 'id-not-unique' }
    ])
  })

  it("finds typed fields in which '' matches no value", async () => {
    const options = {
      Model: await collectionOf({ name: 'a' }),
      fields: { token: 'objectId', name: 'string' }
    }
    const query = { token: '' }
    const found = await examine(new MongoDBService(options))
    expect(found).toMatchObject([{ code: 'empty-matches-null', column: 'token', severity: 'silent' }])
    expect(await new Official(options).find({ query })).toHaveLength(0)
    expect(await new MongoDBService(options).find({ query })).toHaveLength(1)
    const mended = new MongoDBService({ ...options, ...optionsIn(found[0])[0] })
    await expect(mended.find({ query })).rejects.toMatchObject({ name: 'BadRequest' })
    expect(await examine(mended)).toEqual([])
  })

  it('only reads, from both ends, and shows neither values nor keys that are data', async () => {
    const last = { price, sessions: { 'ada@example.com': new UUID(), f00dfeed4b1d2c3e: new UUID() } }
    const Model = await collectionOf(...Array.from({ length: 50 }, () => ({ n: 1 })), last)
    class Chosen extends Official {
      getModel = async () => Model
    }
    const commands = []
    const listener = ({ commandName, command }) => commands.push([commandName, command.limit])
    client.on('commandStarted', listener)
    const found = await examine(new Chosen({}), { sample: 7 })
    client.off('commandStarted', listener)
    expect(commands).toEqual([
      ['find', 4],
      ['find', 3]
    ])
    expect(found.map(({ column }) => column)).toEqual(['price', 'sessions.*'])
    expect(JSON.stringify(found)).not.toMatch(/12\.50|ada@|f00d/)
  })

  it('reads a view', async () => {
    const { collectionName: viewOn } = await collectionOf({ price }, { price })
    const Model = await db.createCollection('view', { viewOn, pipeline: [{ $sort: { price: 1 } }] })
    expect(await examine(new Official({ Model }), { sample: 2 })).toMatchObject([{ code: 'bson-untyped' }])
  })
})
