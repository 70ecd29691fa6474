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
