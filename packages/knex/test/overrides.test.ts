// Overrides as apps wrote them for the replaced package.
import { expect, it } from 'vitest'
import { KnexService, transaction } from '../src/index.js'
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

    it.each([
      ['a union', (name) => t.db.unionAll([t.db(name).where({ id: 1 }), t.db(name).where({ id: 9 })])],
      [
        'a join from another table',
        (name, other) =>
          t.db(other).join(name, `${name}.id`, `${other}.id`).select(`${name}.id`, `${name}.name`)
      ]
    ])('by `params.knex` limits a write if it is %s', async (_way, build) => {
      const [service, other] = [await t.table(users), await t.table(users)]
      await service.create([{ id: 1 }, { id: 2 }])
      await other.create({ id: 1 })
      await service.remove(null, { knex: build(service.name, other.name) })
      expect(await t.db(service.name).pluck('id')).toEqual([2])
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
