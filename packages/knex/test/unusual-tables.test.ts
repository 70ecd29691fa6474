// Tables and settings on which a key, a float or a stored form does not mean what it usually does.
import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, refusal, walk } from './setup.js'

const CURSORS = { whitelist: ['$after'], cursorFields: ['v'] }
const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'
const HEX = UUID.replaceAll('-', '')

onEachDriver('a key that shows less than it holds', (t) => {
  it('does not let a write by id reach two rows', async () => {
    const type = t.engine === 'mysql' ? 'datetime(6)' : 'timestamp'
    const service = await t.raw(
      [
        `create table $t (device int, at ${type}, v int, primary key (device, at))`,
        "insert into $t values (1, '2020-01-01 00:00:00.000100', 1), (1, '2020-01-01 00:00:00.000200', 2), (2, '2020-01-01 00:00:00.000300', 3)"
      ],
      { id: ['device', 'at'] }
    )
    const [first, , alone] = await service.find({ query: { $sort: { v: 1 } } })
    await expect(service.update([1, first.at], first)).rejects.toMatchObject(refusal('unsupported'))
    await expect(service.remove([1, first.at])).rejects.toMatchObject(refusal('unsupported'))
    expect(await service.remove([2, alone.at])).toEqual(alone)
    expect(await t.db(service.name).orderBy('v').pluck('v')).toEqual([1, 2])
  })
})

onEachDriver("Django's UUIDs", (t) => {
  it('are shown, found and written without dashes in the column', async () => {
    const service = await t.raw(
      ['create table $t (id integer primary key, u char(32) unique)', `insert into $t values (1, '${HEX}')`],
      { fields: { u: 'uuid' } }
    )
    expect(await service.find({ query: { u: UUID } })).toEqual([{ id: 1, u: UUID }])
    await expect(service.create({ id: 2, u: UUID })).rejects.toMatchObject({ name: 'Conflict' })
    await service.create({ id: 2, u: UUID.replace('a', 'b') })
    expect(await t.db(service.name).orderBy('id').pluck('u')).toEqual([HEX, HEX.replace('a', 'b')])
  })
})

onEachDriver(
  'unusual tables',
  (t) => {
    it('writes a whole second without a fraction, where the column does', async () => {
      const service = await t.raw([
        'create table $t (id integer primary key, at datetime unique)',
        "insert into $t (at) values ('2020-01-01 00:00:00.100000'), ('2020-01-02 00:00:00.200000'), ('2020-01-03 00:00:00')"
      ])
      await expect(service.create({ at: '2020-01-03T00:00:00Z' })).rejects.toMatchObject({ name: 'Conflict' })
      await service.create({ at: '2020-01-04T00:00:00.500Z' })
      expect((await t.db(service.name).orderBy('id').pluck('at')).at(-1)).toBe('2020-01-04 00:00:00.500000')
    })

    it('reads the forms of each column of a view', async () => {
      const service = await t.raw([
        'create table $t_rows (id integer primary key, a datetime, b datetime, c boolean)',
        "insert into $t_rows values (1, 1600000001, 1600000001000, 't')",
        'create view $t as select * from $t_rows'
      ])
      const at = new Date(1_600_000_001_000)
      expect(await service.find({ query: { a: at, c: true } })).toEqual([{ id: 1, a: at, b: at, c: true }])
    })
  },
  { only: ['sqlite'] }
)

onEachDriver(
  'unusual tables',
  (t) => {
    it('keeps and walks floats when the server shows them rounded', async () => {
      const { name } = await t.raw([
        'create table $t (id int primary key, v float8)',
        "insert into $t values (1, 0.30000000000000004), (2, 0.3), (3, 0.30000000000000004), (4, 'NaN'), (5, '-Infinity')"
      ])
      const Model = t.connect({ options: '-c extra_float_digits=0' })
      const service = new KnexService({ Model, name, ...CURSORS })
      expect([await walk(service, { v: 1 }, 1), await walk(service, { v: -1 }, 1)]).toEqual([
        [5, 2, 1, 3, 4],
        [4, 3, 1, 2, 5]
      ])
      for (const { id, v } of await service.find())
        expect(await service.find({ query: { id, v } })).toHaveLength(1)
      await service.update(1, await service.get(1))
      expect(await t.db(name).where({ id: 1 }).pluck('v')).toEqual([0.1 + 0.2])
      expect(await service.patch(1, { v: 0.5 })).toEqual({ id: 1, v: 0.5 })
    })

    it("gives postProcessResponse the builder's context for a row that is read first", async () => {
      const { name } = await t.raw([
        'create table $t (id int primary key, v json)',
        `insert into $t values (1, '{}')`
      ])
      const Model = t.connect(
        {},
        { postProcessResponse: (rows, context) => rows.map((row) => ({ ...row, by: context?.by })) }
      )
      const contexts = []
      const { postProcessResponse } = Model.client.config
      Model.client.config.postProcessResponse = (rows, context) => {
        if (rows[0]?.v) contexts.push(context)
        return postProcessResponse(rows, context)
      }
      class WithContext extends KnexService {
        db = (params) => super.db(params).queryContext({ by: 'me' })
      }
      expect(await new WithContext({ Model, name }).patch(1, { v: { a: 1 } })).toMatchObject({
        v: { a: 1 },
        by: 'me'
      })
      expect(contexts).toEqual([{ by: 'me' }, { by: 'me' }])
    })

    it('writes through a rule on a view that cannot be locked', async () => {
      const service = await t.raw([
        'create table $t_rows (id int primary key, v json)',
        `insert into $t_rows values (1, '{}')`,
        'create view $t as select id, v from $t_rows group by id',
        'create rule write as on update to $t do instead update $t_rows set v = new.v where id = old.id returning id, v'
      ])
      expect(await service.patch(1, { v: { a: 2 } })).toEqual({ id: 1, v: { a: 2 } })
    })

    it("does not trust a parent's key for the tables that inherit from it", async () => {
      const service = await t.raw([
        'create table $t (id int primary key)',
        'create table $t_child () inherits ($t)',
        'insert into $t values (1), (2)',
        'insert into $t_child values (1)'
      ])
      await expect(service.remove(null, { query: { $limit: 1 } })).rejects.toMatchObject(
        refusal('unsupported')
      )
      expect(await service.remove(2)).toEqual({ id: 2 })
      expect(await t.db(service.name).pluck('id')).toEqual([1, 1])
    })

    it('names the identity column to which an upsert cannot give a value', async () => {
      const service = await t.raw([
        'create table $t (id int generated always as identity primary key, v int)'
      ])
      await expect(
        service.create(await service.create({ v: 1 }), { upsert: true, replace: true })
      ).rejects.toMatchObject(refusal('unsupported', ['id']))
    })

    it('takes back an array of enums as the driver shows it', async () => {
      const service = await t.raw(
        [
          "create type $t_kind as enum ('a', 'b')",
          'create table $t (id int primary key, v $t_kind[])',
          "insert into $t values (1, '{a,b}')"
        ],
        { semantics: 'native' }
      )
      expect(await service.update(1, await service.get(1))).toEqual({ id: 1, v: '{a,b}' })
    })
  },
  { only: ['postgres'], except: ['pgbouncer'] }
)

onEachDriver(
  'unusual tables',
  (t) => {
    it('keeps a zero date on a strict server, also after a query has asked for one', async () => {
      const service = await t.raw([
        'create table $t (id int primary key, v date)',
        "insert ignore into $t values (1, '0000-00-00')"
      ])
      const record = await service.get(1)
      expect(await service.find({ query: { v: record.v } })).toEqual([record])
      expect(await service.update(1, record)).toEqual(record)
    })

    it('walks by integers that the driver rounds', async () => {
      const service = await t.raw(
        [
          'create table $t (id int primary key, v bigint)',
          'insert into $t values (1, 9007199254740993), (2, 9007199254740992), (3, 1)'
        ],
        { semantics: 'native', ...CURSORS }
      )
      expect(await walk(service, { v: -1 }, 1)).toEqual([1, 2, 3])
    })

    it('finds a list of floats through their index', async () => {
      const service = await t.raw(['create table $t (id int primary key, v float, other text, key (v))'])
      await t.db(service.name).insert(Array.from({ length: 2000 }, (_, id) => ({ id, v: id / 10 })))
      const find = () => service.find({ query: { v: { $in: [0.1, 199.9] } } })
      expect(column(await find(), 'id').sort()).toEqual([1, 1999])
      const [{ sql, bindings }] = await t.statements(find)
      const connection = await t.db.client.acquireConnection()
      const [plan] = await new Promise((resolve, reject) =>
        connection.query(`explain ${sql}`, bindings, (error, rows) => (error ? reject(error) : resolve(rows)))
      ).finally(() => t.db.client.releaseConnection(connection))
      expect([plan.type, Number(plan.rows)]).toEqual(['range', 2])
    })
  },
  { only: ['mysql'] }
)
