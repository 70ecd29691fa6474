// Tables whose keys, indexes or columns make CQL answer otherwise than the contract does.
import { serverUrl } from '@rachis/servers'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { CassandraService } from '../src/index.js'
import { openKeyspace } from './subjects.js'

const range = (length) => Array.from({ length }, (_, index) => index)
const BAD = { name: 'BadRequest' }
const whitelist = [
  '$after',
  '$total',
  '$token',
  '$if',
  '$ifNotExists',
  '$timestamp',
  '$batch',
  '$allowFiltering'
]
const sai = (on, options = {}) => ({ on, using: 'StorageAttachedIndex', options })

describe.runIf(serverUrl('cassandra'))('on Cassandra', () => {
  let keyspace
  let made = 0
  beforeAll(() => void (keyspace = openKeyspace()))
  afterAll(() => keyspace.close())

  const make = async (schema, options) =>
    new CassandraService({
      model: await keyspace.model(`t${++made}`, schema),
      multi: true,
      whitelist,
      ...options
    })

  async function walk(service, query) {
    const seen = []
    for (
      let page = { hasNextPage: true, endCursor: '' };
      page.hasNextPage && seen.length < 99;
      seen.push(...page.data)
    )
      page = await service.find({ query: { $limit: 2, ...query, $after: page.endCursor } })
    return seen.map(({ p, c }) => `${p}.${c}`)
  }

  it('follows a cursor through listed partitions and indexes without a scan', async () => {
    const fields = { p: 'int', c: 'int', d: 'int', y: 'text', z: 'text' }
    const schema = {
      fields,
      key: ['p', 'c', 'd'],
      clustering_order: { c: 'desc' },
      indexes: ['y'],
      custom_indexes: [sai('z')]
    }
    const service = await make(schema, { scanLimit: 0 })
    await service.create(
      [1, 2].flatMap((p) =>
        range(3).map((c) => ({ p, c, d: 0, y: c === 1 ? 'no' : 'yes', z: c === 1 ? 'no' : 'yes' }))
      )
    )
    expect(await walk(service, { p: { $in: [2, 1] } })).toEqual(['1.2', '1.1', '1.0', '2.2', '2.1', '2.0'])
    for (const query of [{ y: 'yes' }, { z: 'yes' }])
      expect((await walk(service, query)).sort()).toEqual(['1.0', '1.2', '2.0', '2.2'])
  })

  it('patches static columns alone, and takes what is left of a partition for no record', async () => {
    const fields = { p: 'int', c: 'int', v: 'text', s: { type: 'text', static: true } }
    const service = await make({ fields, key: ['p', 'c'] }, { paginate: { default: 2 } })
    await service.create([
      { p: 1, c: 1, v: 'a' },
      { p: 2, c: 1 },
      { p: 3, c: 1 }
    ])
    expect(await service.patch([1, 1], { s: 'S' })).toEqual({ p: 1, c: 1, v: 'a', s: 'S' })
    expect((await service.patch([1, 1], { s: 'T' }, { query: { v: 'a' } })).s).toBe('T')
    expect((await service.patch([2, 1], { s: 'U' }, { query: { s: null } })).s).toBe('U')
    await service.remove([1, 1])
    expect(await service.find({ query: { p: { $in: [1, 2, 3] } } })).toMatchObject({
      total: 2,
      data: [{ p: 2 }, { p: 3 }]
    })
    expect(await service.remove(null)).toHaveLength(2)
  })

  it('stores a value as given, or refuses it', async () => {
    const typed = (type, typeDef) => ({ type, typeDef })
    const fields = {
      id: 'int',
      ip: 'inet',
      at: 'time',
      flags: typed('map', '<boolean, text>'),
      notes: typed('map', '<text, text>'),
      days: typed('map', '<timestamp, int>'),
      pair: typed('frozen', '<tuple<int, text>>')
    }
    const service = await make({ fields, key: ['id'] })
    const maps = { flags: { false: 'f', true: 't' }, notes: { $ref: 'x' } }
    const created = await service.create({ id: 1, ip: '0:0:0:0:0:0:0:1', at: '10:00:00.500', ...maps })
    expect(created).toMatchObject({ ip: '::1', at: '10:00:00.5', ...maps })
    for (const $allowFiltering of [false, true])
      expect(await service.find({ query: { ip: '0::0:1', at: '10:00:00.50', $allowFiltering } })).toEqual([
        created
      ])
    for (const data of [
      { ip: '999.1.1.1' },
      { at: 'abc' },
      { pair: [1, 'a', 3] },
      { days: { '2026-01-01T00:00:00.123Z': 1 } }
    ])
      await expect(service.patch(1, data)).rejects.toMatchObject(BAD)
    expect(await service.patch(1, { ip: '', at: '' })).toMatchObject({ ip: null, at: null })
  })

  it('compares exactly through an index that ignores case', async () => {
    const service = await make({
      fields: { id: 'int', z: 'text' },
      key: ['id'],
      custom_indexes: [sai('z', { case_sensitive: 'false' })]
    })
    await service.create([
      { id: 1, z: 'a' },
      { id: 2, z: 'A' }
    ])
    expect(service.explain({ query: { z: 'a' } }).access).toBe('index')
    expect(await service.remove(null, { query: { z: 'a' } })).toEqual([{ id: 1, z: 'a' }])
  })

  it('merges on a plain create, and replies with what is stored', async () => {
    const service = await make(
      { fields: { id: 'int', v: 'text', w: 'text' }, key: ['id'] },
      { conditionalWrites: false }
    )
    await service.create({ id: 1, v: 'v' })
    expect(await service.create({ id: 1, w: 'w' })).toEqual({ id: 1, v: 'v', w: 'w' })
    expect(await service.create({ id: 1, v: 'old', w: 'old' }, { query: { $timestamp: 1000 } })).toEqual({
      id: 1,
      v: 'v',
      w: 'w'
    })
    expect(await service.create({ id: 1, v: null })).toEqual({ id: 1, v: null, w: 'w' })
    await expect(service.patch(2, { v: null })).rejects.toMatchObject({ name: 'NotFound' })
  })

  it('refuses before it writes what it could not do', async () => {
    const before_save = (data) => void (data.s = 'hooked')
    const service = await make({ fields: { id: 'int', s: 'text' }, key: ['id'], before_save })
    const calls = [
      () => service.create({ id: 1 }, { query: { $select: ['toDate(s)'] } }),
      () => service.create({ id: 1 }, { query: { $select: ['writetime(id)'] } }),
      () => service.create({ id: 1 }, { query: { $if: { s: 'x' } } }),
      () => service.create([{ id: 1 }], { upsert: true, query: { $batch: true } }),
      () => service.create(null),
      () => service.remove(null, { query: { $token: { id: {} } } })
    ]
    for (const call of calls) await expect(call()).rejects.toMatchObject(BAD)
    expect(await service.find()).toEqual([])
    expect(() => new CassandraService({ model: service.Model, scanLimit: NaN })).toThrow('scanLimit')
  })

  it('heeds $ifNotExists on counters', async () => {
    const service = await make({ fields: { id: 'int', hits: 'counter' }, key: ['id'] })
    const create = () => service.create({ id: 1, hits: 7 }, { query: { $ifNotExists: true } })
    await create()
    await expect(create()).rejects.toMatchObject({ name: 'Conflict' })
    expect((await service.get(1)).hits).toBe(7)
  })
})
