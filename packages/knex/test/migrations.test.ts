import { expect, it } from 'vitest'
import { KnexService, transaction } from '../src/index.js'
import { onEachDriver, refusal } from './setup.js'

class Custom extends KnexService {
  createQuery(params) {
    return super.createQuery(params)
  }
}

for (const Service of [KnexService, Custom]) {
  onEachDriver(`a migration under a running ${Service.name}`, (t) => {
    /** A service that has used each kind of statement, and whose table is then changed. */
    async function migrated(change) {
      const service = await t.table(
        (table) => [table.increments(), table.string('code'), table.integer('age')],
        {},
        Service
      )
      await service.create({ code: '12', age: 1 })
      await service.update(1, await service.patch(1, await service.get(1)))
      await service.find()
      await change(service.name)
      return service
    }
    const altered = (change) => migrated((name) => t.db.schema.alterTable(name, change))
    const added = () => altered((table) => table.boolean('flag').defaultTo(true))
    const dropped = () => altered((table) => table.dropColumn('age'))

    it('shows an added column in each first call', async () => {
      const record = { id: 1, code: '12', age: 1, flag: true }
      expect(await (await added()).get(1)).toEqual(record)
      expect(await (await added()).find({ query: { flag: 'true' } })).toEqual([record])
      expect(await (await added()).patch(1, { age: 1 })).toEqual(record)
      expect(await (await added()).remove(1)).toEqual(record)
      expect(await (await added()).create({ flag: '0' })).toMatchObject({ flag: false })
      expect(await (await added()).update(1, { flag: false })).toMatchObject({ flag: false })
      expect(await (await added()).update(1, {})).toMatchObject({ flag: null })
    })

    it('forgets a dropped column', async () => {
      expect(await (await dropped()).update(1, { code: 'a', age: 5 })).toEqual({ id: 1, code: 'a' })
      expect(await (await dropped()).find()).toEqual([{ id: 1, code: '12' }])
      await expect((await dropped()).find({ query: { age: 1 } })).rejects.toMatchObject(
        refusal('invalid', ['age'])
      )
    })

    it('follows a retyped column', async () => {
      const toText = () => altered((table) => table.string('age').alter())
      const toNumber = () => altered((table) => table.integer('code').alter())
      expect(await (await toText()).patch(1, { age: 'old' })).toMatchObject({ age: 'old' })
      expect(await (await toText()).find({ query: { age: 1 } })).toMatchObject([{ age: '1' }])
      expect(await (await toNumber()).find({ query: { code: { $gt: '9' } } })).toMatchObject([{ code: 12 }])
      await expect((await toNumber()).find({ query: { code: 'abc' } })).rejects.toMatchObject(
        refusal('invalid', ['code'])
      )
    })

    it('writes many records by the new type, in a first call', async () => {
      const toText = async () => {
        const service = await altered((table) => table.string('age').alter())
        await t.db(service.name).insert(['0', '007', '7', 'abc'].map((age) => ({ age })))
        return service
      }
      expect(await (await toText()).remove(null, { query: { age: '0' } })).toMatchObject([{ age: '0' }])
      expect(await (await toText()).patch(null, { age: '08' }, { query: { age: '007' } })).toEqual([
        { id: 3, code: null, age: '08' }
      ])
      const service = await toText()
      await service.create([{ code: 'new', age: '09' }], { bulk: true })
      expect(await service.find({ query: { code: 'new' } })).toMatchObject([{ age: '09' }])
    })

    it('follows it inside a transaction', async () => {
      const service = await added()
      const run = () => service.get(1).then((record) => service.update(1, { ...record, flag: false }))
      expect(await transaction.run(t.db, run)).toMatchObject({ flag: false })
    })

    it('learns of a new unique key', async () => {
      const service = await altered((table) => table.unique('code'))
      expect(await service.create({ code: '12', age: 2 }, { upsert: ['code'] })).toEqual({
        id: 1,
        code: '12',
        age: 2
      })
    })
  })
}

onEachDriver(
  'a retyped column that a read names and does not return',
  (t) => {
    const RETYPES = [
      ['integer', 'varchar(9)', ['007', '7'], '007'],
      ['integer', 'double precision', [1.5, 1], 1.5],
      ['float(24)', 'double precision', [0.1, 0.2], 0.1],
      ['date', 'varchar(30)', ['2026-01-02T10:30:00Z', '2026-01-02'], '2026-01-02T10:30:00Z']
    ]
    for (const [from, to, stored, value] of RETYPES) {
      it(`is followed from ${from} to ${to}`, async () => {
        for (const reply of [{ $limit: 0 }, { $select: ['id'] }]) {
          const service = await t.table((table) => [table.increments(), table.specificType('v', from)], {
            paginate: { default: 5 }
          })
          const find = () => service.find({ query: { v: value, ...reply } })
          await find()
          await t.db.schema.alterTable(service.name, (table) => table.specificType('v', to).alter())
          await t.db(service.name).insert([...stored, stored[1]].map((v) => ({ v })))
          const { total, data } = await find()
          expect({ total, data }).toEqual({ total: 1, data: reply.$select ? [{ id: 1 }] : [] })
        }
      })
    }
  },
  { only: ['postgres', 'mysql'], config: { pool: { min: 1, max: 1 } } }
)
