// Overrides as apps wrote them for the replaced package.
import { expect, it, onTestFinished } from 'vitest'
import { KnexService, transaction } from '../src/index.js'
import { openDatabase } from './databases.js'
import { column, onEachDriver, warnings } from './setup.js'

const users = (table) => [
  table.integer('id').primary(),
  table.string('name'),
  table.string('note'),
  table.string('hash'),
  table.string('pin')
]
const ADA = { id: 1, name: 'Ada', note: 'n', hash: 'h', pin: 'p' }
const withoutPin = ({ pin: _pin, ...row }) => row
const config = {
  postProcessResponse: (rows, context) =>
    context?.hidesPin && Array.isArray(rows) ? rows.map(withoutPin) : rows
}

onEachDriver(
  'an override',
  (t) => {
    const undone = (work) =>
      expect(
        transaction.run(t.db, (trx) => work(trx).then(() => Promise.reject(new Error('undo'))))
      ).rejects.toThrow('undo')

    it('of `db` that looks for the transaction in the params finds the one around the call', async () => {
      class Service extends KnexService {
        db = (params) => (params.transaction?.trx ?? t.db)(this.options.name)
      }
      const service = await t.table(users, {}, Service)
      await undone(() => service.create(ADA))
      expect(await t.db(service.name)).toEqual([])
    })

    it('of `createQuery` keeps the transaction that it gives its builder', async () => {
      class Service extends KnexService {
        createQuery = (params) => super.createQuery(params).transacting(params.trx)
      }
      const service = await t.table(users, {}, Service)
      await t.db(service.name).insert(ADA)
      const trx = await t.db.transaction()
      try {
        await service.create({ id: 2, name: 'Bo' }, { trx })
        await service.patch(1, { name: 'Cy' }, { trx })
        expect(column(await service.find({ trx, query: { $sort: { id: 1 } } }), 'name')).toEqual(['Cy', 'Bo'])
      } finally {
        await trx.rollback()
      }
      expect(await t.db(service.name)).toEqual([ADA])
    })

    it('of `createQuery` that reads another database gets a warning that writes stay with `db`', async () => {
      const other = await openDatabase(t)
      onTestFinished(other.close)
      class Service extends KnexService {
        createQuery = (params) => this.knexify(other.db(this.options.name), this.filterQuery(params).query)
      }
      const service = await t.table(users, {}, Service)
      await other.db.schema.createTable(service.name, users)
      for (const db of [t.db, other.db]) await db(service.name).insert(ADA)
      const warned = warnings()
      await service.patch(1, { name: 'Bo' })
      expect([await t.db(service.name).pluck('name'), (await service.get(1)).name]).toEqual([['Bo'], 'Ada'])
      expect(warned).toContainEqual(expect.stringContaining('another database'))
    })

    it.skipIf(t.engine === 'sqlite')('of `createQuery` that reads a replica sends it no write', async () => {
      const [replica, sent] = [t.connect(), []]
      replica.on('query', ({ method }) => sent.push(method))
      class Service extends KnexService {
        createQuery = (params) => this.knexify(replica(this.options.name), this.filterQuery(params).query)
      }
      const service = await t.table(users, {}, Service)
      await service.create(ADA)
      await service.patch(1, { name: 'Bo' })
      await transaction.run(t.db, () => service.get(1))
      expect(sent).toEqual([])
      expect([(await service.get(1)).name, sent]).toEqual(['Bo', ['select']])
    })

    it('that hides columns does not make `update` clear them', async () => {
      class Service extends KnexService {
        createQuery = (params) =>
          super
            .createQuery(params)
            .clearSelect()
            .select('id', 'name', 'note', 'pin')
            .queryContext({ hidesPin: true })
      }
      const service = await t.table(users, {}, Service)
      await t.db(service.name).insert(ADA)
      await service.update(1, await service.get(1))
      expect(await t.db(service.name)).toEqual([ADA])
      await service.update(1, { name: 'Bo' })
      expect(await t.db(service.name)).toEqual([{ ...ADA, name: 'Bo', note: null }])
      await service.create({ id: 1, note: 'm' }, { upsert: true, replace: true })
      await service.update(1, { note: 'm', hash: 'new' })
      expect(await t.db(service.name)).toEqual([{ ...ADA, name: null, note: 'm', hash: 'new' }])
    })

    it('that shows a column through raw SQL lets `update` clear it', async () => {
      class Service extends KnexService {
        createQuery = (params) => super.createQuery(params).clearSelect().select(t.db.raw('id, name, note'))
      }
      const service = await t.table(users, {}, Service)
      await t.db(service.name).insert(ADA)
      await service.update(1, { name: 'Bo' })
      expect(await t.db(service.name)).toEqual([{ ...ADA, name: 'Bo', note: null }])
      await expect(service.update(2, {})).rejects.toMatchObject({ name: 'NotFound' })
    })

    it('by a union in `params.knex` limits a write to its own table, and to no other', async () => {
      const [service, other] = [await t.table(users), await t.table(users)]
      for (const one of [service, other]) await one.create([{ id: 1 }, { id: 2 }])
      const part = (id) => (builder) =>
        builder.from(service.name).whereIn('id', t.db(other.name).select('id').where({ id }))
      const params = { knex: t.db.unionAll([part(1), part(9)]) }
      expect(await other.get(2, params)).toMatchObject({ id: 2 })
      await service.remove(null, params)
      expect(await t.db(service.name).pluck('id')).toEqual([2])
    })

    it('by a join in `params.knex` that selects only some columns is ignored, with a warning', async () => {
      const [service, { name: other }] = [await t.table(users), await t.table(users)]
      const { name } = service
      await service.create({ id: 1 })
      const knex = t.db(other).join(name, `${name}.id`, `${other}.id`).select(`${name}.id`)
      const warned = warnings()
      expect(await service.patch(null, { name: 'Bo' }, { knex })).toMatchObject([{ id: 1, name: 'Bo' }])
      expect(warned).toContainEqual(expect.stringContaining('does not limit writes'))
    })

    it.each([
      ['onConflict', (builder) => builder.onConflict('id').merge()],
      ['insert', (builder) => Object.assign(builder, { insert: builder.insert })],
      ['dateStrings', (builder) => builder.options({ dateStrings: true })]
    ])('gets a warning that its `%s` has no effect', async (name, change) => {
      class Service extends KnexService {
        db = (params) => change(super.db(params))
      }
      const [service, warned] = [await t.table(users, { prepare: false }, Service), warnings()]
      for (const id of [1, 2]) await service.create({ id })
      expect(warned).toEqual([expect.stringContaining(name)])
    })
  },
  { config }
)
