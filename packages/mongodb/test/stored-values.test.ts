// Each type of the BSON specification, as other programs store it.
import { createHash } from 'node:crypto'
import { feathers } from '@feathersjs/feathers'
import { serverUrl } from '@rachis/servers'
import {
  Binary,
  BSONRegExp,
  BSONSymbol,
  Code,
  DBRef,
  Decimal128,
  Double,
  Int32,
  Long,
  MaxKey,
  MinKey,
  ObjectId,
  Timestamp,
  UUID
} from 'mongodb'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { itKeepsTransactionsToTheirCalls } from '../../../adapter-tests/test/transaction-bounds.js'
import { MongoDBService, transaction } from '../src/index.js'
import { openDatabase, SETTLED } from './subjects.js'

const bytes = (seed, length) => createHash('sha256').update(seed).digest().subarray(0, length)
const seeded = (name, make) => [1, 2, 3].map((count) => make(bytes(`${name} ${count}`, 16)))
const decimal = (text) => Decimal128.fromString(text)

const TYPES = [
  [
    'double',
    [
      ...[5, -0, 0.1, 2 ** 53].map((value) => new Double(value)),
      ...seeded('double', (seed) => seed.readInt32BE() / 7)
    ]
  ],
  ['double that is not finite', [NaN, Infinity, -Infinity], { onlyWhole: true }],
  [
    'string',
    [
      '',
      'a',
      '10',
      '1.50',
      'a'.repeat(24),
      '2021-01-01T00:00:00.000Z',
      'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'
    ]
  ],
  [
    'object',
    [
      {},
      { n: new Double(2), in: { n: Long.fromInt(1), s: 'a' } },
      { b: Long.fromInt(1), a: { price: decimal('1.50'), at: new Date(5), n: new Double(2) } }
    ],
    { unwalked: true }
  ],
  ['array', [[], [new Double(1), new ObjectId(bytes('member', 12)), [decimal('2')]]], { unwalked: true }],
  ['binary', [new Binary(Buffer.alloc(0)), ...seeded('binary', (seed) => new Binary(seed))]],
  ['binary of another subtype', [3, 5, 128].map((subtype) => new Binary(bytes('subtype', 16), subtype))],
  ['uuid', seeded('uuid', (seed) => new UUID(seed))],
  ['objectId', seeded('objectId', (seed) => new ObjectId(seed.subarray(0, 12)))],
  ['boolean', [true, false]],
  ['date', [new Date(-1), new Date(8e15), ...seeded('date', (seed) => new Date(seed.readUIntBE(0, 5)))]],
  ['null', [null]],
  ['regex', [new BSONRegExp('^a', 'i')], { unwalked: true }],
  // In a query a RegExp is a pattern, and JavaScript has none with this flag.
  ['regex with the flag x', [new BSONRegExp('^a', 'ix')], { unwalked: true, unasked: true }],
  ['DBRef', [new DBRef('others', new ObjectId(bytes('ref', 12)))], { unwalked: true }],
  ['javascript', [new Code('1 + 1'), new Code('a', { a: new Double(1) })], { unwalked: true }],
  // Plain text in a patch reads nothing first, and so replaces this deprecated type.
  ['symbol', [new BSONSymbol('a'), new BSONSymbol('b')], { onlyWhole: true }],
  ['int', [new Int32(-1), new Int32(7)]],
  ['timestamp', [new Timestamp({ t: 1, i: 1 }), new Timestamp({ t: 1, i: 2 })]],
  [
    'long',
    [
      Long.fromInt(7),
      Long.fromString('9007199254740993'),
      ...seeded('long', (seed) => Long.fromBigInt(seed.readBigInt64BE()))
    ]
  ],
  ['decimal', ['1.50', '10', '-0', 'NaN', '1E+40', '0.1234567890123456789012345678901234'].map(decimal)],
  ['minKey', [new MinKey()], { unwalked: true }],
  ['maxKey', [new MaxKey()], { unwalked: true }]
]

const throughJson = (record) => JSON.parse(JSON.stringify(record))

describe.runIf(serverUrl('mongodb'))('on a replica set', () => {
  let t
  let made = 0
  beforeAll(async () => void (t = await openDatabase()))
  afterAll(() => t.close())

  async function make(documents, options) {
    const Model = await t.db.createCollection(`c${++made}`, SETTLED)
    if (documents.length > 0) await Model.insertMany(documents)
    const stored = async () =>
      (await Model.find({}, { raw: true }).toArray()).map((raw) => raw.toString('hex'))
    return {
      Model,
      stored,
      service: new MongoDBService({ Model, whitelist: ['$after'], cursorFields: ['v'], ...options })
    }
  }
  const holding = (values, options) =>
    make(
      [...values, ...values].map((v, _id) => ({ _id, v, key: `k${_id}`, inner: { v } })),
      options
    )

  async function walk(service, v) {
    const ids = []
    for (let page = { hasNextPage: true, endCursor: '' }; page.hasNextPage && ids.length < 500;) {
      page = await service.find({ query: { $sort: { v }, $after: page.endCursor, $limit: 1 } })
      ids.push(...page.data.map(({ _id }) => _id))
    }
    return ids.sort((a, b) => a - b)
  }

  it.each([
    ['integer', '1001'],
    ['string', 1001],
    ['date', '2021-01-31T00:00:00.000Z']
  ])('an upsert meets a key that `fields` calls %s, stored as %j', async (k, stored) => {
    const { service, Model } = await make([{ _id: 1, k: stored, n: 1 }], { fields: { k } })
    await Model.createIndex({ k: 1 }, { unique: true })
    await service.create({ k: stored, n: 2 }, { upsert: ['k'] })
    expect(await service.find()).toEqual([{ _id: 1, k: stored, n: 2 }])
  })

  it.each([[new Binary(bytes('legacy', 16), 3)], [new Date(5)]])(
    'the id %j is found by its JSON',
    async (_id) => {
      const { service } = await make([{ _id, n: 1 }])
      const [record] = throughJson(await service.find())
      expect(throughJson([await service.get(record._id), await service.patch(record._id, { n: 2 })])).toEqual(
        [record, { ...record, n: 2 }]
      )
    }
  )

  it.each([
    ['integer', '5'],
    ['integer', 'abc'],
    ['string', 5],
    ['string', new UUID(bytes('id', 16))],
    ['string', Long.fromString('9007199254740993')],
    ['string', new ObjectId(bytes('id', 12))],
    ['objectId', 'a'.repeat(24)],
    ['uuid', 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'],
    ['date', '2021-01-31T00:00:00.000Z']
  ])('an id that `fields` calls %s is found as %j, and keeps its type', async (type, stored) => {
    for (const id of ['_id', 'key']) {
      const { service, Model } = await make([{ _id: 1, [id]: stored, n: 1 }], { id, fields: { [id]: type } })
      const [record] = await service.find()
      expect(await service.update(record[id], await service.get(record[id]))).toEqual(record)
      expect(await service.patch(record[id], { n: 2 }, { query: { n: 1 } })).toEqual({ ...record, n: 2 })
      expect((await Model.findOne())[id]).toEqual(stored)
      expect(await service.remove(record[id])).toEqual({ ...record, n: 2 })
    }
  })

  it('an id in the type that `fields` gives it comes before the same in another', async () => {
    for (const [type, typed, given] of [
      ['integer', 5, '5'],
      ['string', '5', 5]
    ]) {
      const { service } = await make([{ _id: given }, { _id: typed }], { fields: { _id: type } })
      expect([(await service.get(given))._id, (await service.remove(given))._id]).toEqual([typed, typed])
    }
  })

  it('text that no decimal shows stays text, though it takes the place of one', async () => {
    const { service } = await make([{ _id: 1, v: [decimal('1.50')] }])
    expect((await service.update(1, { v: ['1.50', '01234'] })).v).toEqual(['1.50', '01234'])
  })

  it('a multi patch finds the type at an index, under a collation and past an empty list', async () => {
    const ref = new ObjectId()
    const documents = [[], [ref]].map((refs, _id) => ({ _id, name: 'a', refs, items: [{ ref }] }))
    const { service, Model } = await make(documents, { multi: true, dataOperators: ['$set'] })
    const params = { query: { name: 'A' }, mongodb: { collation: { locale: 'en', strength: 2 } } }
    await service.patch(null, { refs: [String(ref)], 'items.0.ref': String(ref) }, params)
    expect(await Model.find().toArray()).toEqual(documents.map((one) => ({ ...one, refs: [ref] })))
  })

  it('a multi patch gives text the type that its matches have', async () => {
    const [owner, at] = [new ObjectId(), new Date(5)]
    const typed = { price: decimal('1.50'), sub: { owner, refs: [owner], at }, code: '7' }
    const { service, Model } = await make([{ _id: 1 }, { _id: 2, ...typed }], { multi: true })
    const { _id, ...data } = throughJson(await service.get(2))
    await service.patch(null, data)
    expect(await Model.find().toArray()).toEqual([1, _id].map((_id) => ({ _id, ...typed })))
    await service.patch(null, { price: '2.00', code: '2.00' }, { bulk: true })
    expect(await Model.findOne()).toMatchObject({ price: decimal('2.00'), code: '2.00' })
  })

  it.each([
    ['v', -1, [[1]]],
    ['m.v', 1, [{ v: 9 }, 3]]
  ])('pages by %s that end in a tie lose no record with an unusual array', async (path, direction, odd) => {
    for (const isIndexed of [false, true]) {
      const documents = Array.from({ length: 12 }, (_, _id) => ({ _id, v: _id >> 2, m: { v: _id >> 2 } }))
      const { service, Model } = await make([...documents, { _id: 99, [path[0]]: odd }])
      if (isIndexed) await Model.createIndex({ [path]: 1 })
      const page = ($skip) => service.find({ query: { $sort: { [path]: direction }, $skip, $limit: 3 } })
      const ids = (await Promise.all([0, 3, 6, 9, 12].map(page))).flat().map(({ _id }) => _id)
      expect(ids.toSorted((a, b) => a - b)).toEqual([...documents.keys(), 99])
    }
  })

  it.each(['_id', 'key'])(
    'keeps the order of keys that are digits, beside each type, with the id %s',
    async (id) => {
      const ordered = (...keys) => keys.map((key, at) => [key, at])
      const years = new Map(ordered('b', '2021', '2020'))
      const others = TYPES.map(([name, values]) => [name, values[0]])
      const entries = [
        ['_id', 1],
        ['key', 1],
        ...others,
        ['years', years],
        ['list', [years]],
        ...ordered('9', '8')
      ]
      const { service, stored, Model } = await make([], { id })
      await Model.insertOne(new Map(entries), { forceServerObjectId: true })
      await Model.createIndex({ key: 1 }, { unique: true })
      const before = await stored()
      for (const method of ['update', 'patch']) await service[method](1, throughJson(await service.get(1)))
      await service.create(throughJson(await service.get(1)), { upsert: true })
      expect(await stored()).toEqual(before)
      expect(await service.find({ query: { years: (await service.get(1)).years } })).toHaveLength(1)
    }
  )

  const NUMBERS = [new Double(5), Long.fromInt(5), new Int32(5), decimal('5'), null]
  const typesOf = async (Model) =>
    (await Model.aggregate([{ $project: { n: { $type: '$n' } } }]).toArray()).map(({ n }) => n)

  it.each([
    ['by id', (service, data) => Promise.all(NUMBERS.map((_, _id) => service.patch(_id, data)))],
    ['of many', (service, data) => service.patch(null, data)],
    ['of many in parts', (service, data) => service.patch(null, data, { adapter: { atomicMulti: false } })],
    [
      'through a pipeline',
      (service, data) =>
        service.patch(null, data, { pipeline: [{ $set: { x: 1 } }, { $feathers: {} }], query: { x: 1 } })
    ]
  ])('a patch %s gives a number the type that each document has, and adds only once', async (_way, patch) => {
    const documents = NUMBERS.map((n, _id) => ({ _id, n, count: 0 }))
    const { service, Model } = await make(documents, { multi: true, dataOperators: ['$inc', '$push'] })
    await patch(service, { n: 6, $inc: { count: 1 } })
    await patch(service, { n: 7, $push: { log: 'seven' } })
    expect((await typesOf(Model)).slice(0, 4)).toEqual(['double', 'long', 'int', 'decimal'])
    expect((await service.find()).map(({ n, count, log }) => [Number(n), count, log])).toEqual(
      NUMBERS.map(() => [7, 1, ['seven']])
    )
  })

  it('a patch with a number leaves the twin of its id alone, and is NotFound if its query fails', async () => {
    const _id = new ObjectId()
    const { service, Model } = await make([
      { _id, n: new Double(5) },
      { _id: String(_id), n: 1 }
    ])
    await service.patch(String(_id), { n: 6 })
    await expect(service.patch(_id, { n: 7 }, { query: { n: 0 } })).rejects.toMatchObject({
      name: 'NotFound'
    })
    expect((await Model.find().toArray()).map(({ n }) => n)).toEqual([6, 1])
  })

  it('text in an object finds the types that show as it, but no number', async () => {
    const prices = [decimal('2'), '2', 2, Long.fromInt(2), decimal('3')]
    const { service } = await make(
      prices.map((price, _id) => ({ _id, v: { price, many: Array(9).fill('1') }, w: { price } }))
    )
    for (const query of [{ w: { price: '2' } }, { v: { many: Array(9).fill('1'), price: '2' } }])
      expect((await service.find({ query })).map(({ _id }) => _id)).toEqual([0, 1])
  })

  it('a number replaces a decimal as a decimal, and a day a Date as a Date', async () => {
    const { service, Model } = await make([{ _id: 1, price: decimal('1.50'), due: new Date(0) }])
    await service.update(1, { price: 2.5, due: '2021-01-31' })
    expect(await Model.findOne()).toEqual({ _id: 1, price: decimal('2.5'), due: new Date('2021-01-31') })
  })

  it('pages that end in a tie lose no record whose path leads into a list', async () => {
    const documents = Array.from({ length: 8 }, (_, _id) => ({ _id, m: { v: _id >> 2 } }))
    const { service } = await make([...documents, { _id: 99, m: [] }])
    const page = ($skip) => service.find({ query: { $sort: { 'm.v': 1 }, $skip, $limit: 3 } })
    expect((await Promise.all([0, 3, 6].map(page))).flat().map(({ _id }) => _id)).toEqual([
      99, 0, 1, 2, 3, 4, 5, 6, 7
    ])
  })

  describe.each(TYPES.map(([name, values, notes = {}]) => [name, values, notes]))(
    'a stored %s',
    (_name, values, notes) => {
      it.each([false, true])('is kept by an upsert, with `replace: %s`', async (replace) => {
        const { service, stored } = await holding(values)
        const before = await stored()
        for (const record of await service.find())
          await service.create(throughJson(record), { upsert: true, replace })
        expect(await stored()).toEqual(before)
      })

      it.each([{}, { rawValues: true }, { id: 'key' }])('is kept, with the options %j', async (options) => {
        const { service, stored } = await holding(values, options)
        const before = await stored()
        for (const method of ['update', 'patch']) {
          for (const send of [(record) => record, throughJson]) {
            for (const record of await service.find()) await service[method](record[service.id], send(record))
            expect(await stored(), method).toEqual(before)
          }
        }
      })

      it.skipIf(notes.onlyWhole).each([
        ['by id', (service, _id, data) => service.patch(_id, data)],
        ['of many', (service, _id, data) => service.patch(null, data, { query: { _id } })],
        ['in bulk', (service, _id, data) => service.patch(null, data, { query: { _id }, bulk: true })],
        ['by a key', (service, _id, { v }) => service.create({ key: `k${_id}`, v }, { upsert: ['key'] })]
      ])('is kept by a write %s that has only some fields', async (_way, write) => {
        const { service, stored, Model } = await holding(values, { multi: true, dataOperators: ['$set'] })
        await Model.createIndex({ key: 1 }, { unique: true })
        const before = await stored()
        for (const { _id, v } of await service.find()) await write(service, _id, { v, 'inner.v': v })
        expect(await stored()).toEqual(before)
      })

      it.skipIf(notes.unasked)('is found by what it shows', async () => {
        const { service } = await holding(values)
        for (const { _id, v } of await service.find()) {
          for (const query of [{ v }, { 'inner.v': { $in: [v] } }])
            expect(await service.find({ query: { ...query, _id } }), String(v)).toHaveLength(1)
        }
      })

      it.each([1, -1])('is met once by a walk in the direction %i, or that is refused', async (direction) => {
        const { service } = await holding([...values, 1, 'a', null])
        const walked = await walk(service, direction).catch(({ data }) => data.reason)
        expect(walked).toEqual(
          notes.unwalked ? 'unsupported' : Array.from({ length: 2 * values.length + 6 }, (_, id) => id)
        )
      })
    }
  )

  it.each(['objectId', 'uuid', 'date', 'day', 'boolean', 'number', 'integer', 'decimal', 'string'])(
    'finds each stored form by what it shows, in a field that `fields` calls %s',
    async (type) => {
      const uuid = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'
      const values = [
        ...['', 'abc', '5', '1.50', 'true', 'a'.repeat(24), uuid, uuid.toUpperCase(), '2021-01-01T00:00:00Z'],
        ...[
          new Date(0),
          new ObjectId(bytes('stray', 12)),
          1,
          1.5,
          NaN,
          true,
          decimal('2.50'),
          new UUID(uuid.replace('a0', 'b0'))
        ]
      ]
      const { service } = await holding(values, { fields: { v: type } })
      for (const { _id, v } of (await service.find()).slice(0, values.length)) {
        for (const [condition, count] of [
          [v, 1],
          [{ $in: [v] }, 1],
          [{ $ne: v }, 0]
        ])
          expect(await service.find({ query: { v: condition, _id } }), String(v)).toHaveLength(count)
      }
    }
  )

  it('refuses a value that does not fit, unless the collection holds it', async () => {
    const { service } = await make([{ _id: 1, v: Infinity }], { fields: { n: 'number' } })
    for (const query of [{ v: NaN }, { n: Infinity }, { n: 'abc' }])
      await expect(service.find({ query })).rejects.toMatchObject({ name: 'BadRequest' })
    await expect(service.create({ v: Infinity })).rejects.toMatchObject({ name: 'BadRequest' })
    expect(await service.remove(1, { query: { v: Infinity } })).toEqual({ _id: 1, v: Infinity })
  })

  it.each([false, true])('keeps what an upsert restates, with replace: %s', async (replace) => {
    const { service, stored } = await make([
      { _id: 1, price: decimal('1.50'), order: { at: new Date(5), by: new ObjectId(), n: new Double(2) } }
    ])
    const before = await stored()
    await service.create(throughJson(await service.get(1)), { upsert: true, replace })
    expect(await stored()).toEqual(before)
  })

  it('keeps the types beside a change, and gives a changed value the type that it had', async () => {
    const [first, second] = seeded('owner', (seed) => new ObjectId(seed.subarray(0, 12)))
    const document = {
      _id: 1,
      price: decimal('1.50'),
      weight: new Double(2),
      order: { at: new Date(5), owner: first, n: Long.fromInt(1) },
      refs: [first, second]
    }
    const { service, Model } = await make([document])
    const record = throughJson(await service.get(1))
    await service.update(1, {
      ...record,
      price: '1.60',
      weight: 3,
      order: { ...record.order, owner: String(second), note: '7' },
      refs: record.refs.slice(1)
    })
    await service.patch(1, { price: '1.70' })
    expect(await Model.findOne({}, { promoteValues: false })).toEqual({
      _id: new Int32(1),
      price: decimal('1.70'),
      weight: new Double(3),
      order: { ...document.order, owner: second, note: '7' },
      refs: [second]
    })
    expect((await service.patch(1, { price: 'free' })).price).toBe('free')
  })

  it('finds an ObjectId or a date by the text that was written over it', async () => {
    const { service, Model } = await make([{ _id: 1, owner: new ObjectId(), at: new Date(0) }])
    const data = { owner: 'b'.repeat(24), at: '2021-01-01T00:00:00.000Z' }
    await service.patch(1, data)
    expect(await Model.findOne()).toEqual({ _id: 1, owner: new ObjectId(data.owner), at: new Date(data.at) })
    expect(await service.find({ query: data })).toHaveLength(1)
    expect(await service.find({ query: { owner: { $ne: data.owner } } })).toEqual([])
    const adapter = { fields: { owner: 'string' } }
    expect(await service.find({ query: { owner: data.owner }, adapter })).toEqual([])
  })

  it('keeps the types in a member that has moved and changed, and at a path', async () => {
    const [part, at, other] = [new ObjectId(), new Date(5), new ObjectId()]
    const { service, Model } = await make(
      [{ _id: 1, items: [{ note: 'a' }, { part, at, n: 1 }], refs: [part], sub: { part, at } }],
      { dataOperators: ['$set'] }
    )
    const record = throughJson(await service.get(1))
    await service.update(1, {
      ...record,
      items: [{ ...record.items[1], n: 2 }],
      refs: [...record.refs, String(other)]
    })
    await service.patch(1, { 'sub.part': record.sub.part, 'sub.at': record.sub.at })
    expect(await Model.findOne()).toEqual({
      _id: 1,
      items: [{ part, at, n: 2 }],
      refs: [part, other],
      sub: { part, at }
    })
  })

  it('refuses a walk that would pass over an empty array', async () => {
    for (const values of [
      [[], null, 1],
      [null, null, null, [], 1, 2, 3]
    ]) {
      const { service } = await make(values.map((v, _id) => ({ _id, v })))
      for (const direction of [1, -1])
        await expect(walk(service, direction)).rejects.toThrow('objects and arrays')
    }
  })

  it('does not let text match a number that equals a decimal', async () => {
    const { service } = await make([10, '10', decimal('10'), Long.fromInt(10)].map((v, _id) => ({ _id, v })))
    const ids = async (v) => (await service.find({ query: { v, $sort: { _id: 1 } } })).map(({ _id }) => _id)
    expect([await ids('10'), await ids({ $ne: '10' })]).toEqual([
      [1, 2],
      [0, 3]
    ])
  })

  it('emits at once for a write in a session of its own', async () => {
    const service = feathers()
      .use('own', (await make([])).service)
      .service('own')
    const events = []
    service.on('created', ({ _id }) => events.push(_id))
    const write = () =>
      t.client.withSession((session) => service.create({ _id: 1 }, { mongodb: { session } }))
    await expect(
      transaction.run(t.client, () => write().then(() => Promise.reject(new Error('boom'))))
    ).rejects.toThrow('boom')
    expect([events, await service.find()]).toEqual([[1], [{ _id: 1 }]])
  })

  itKeepsTransactionsToTheirCalls({
    transaction,
    makeService: async () => (await make([], { id: 'id' })).service,
    database: () => t.client
  })
})
