import { expect, it } from 'vitest'
import { transaction } from '../src/index.js'
import { column, onEachDriver } from './setup.js'

const people = (table) => [table.increments(), table.string('name'), table.integer('age')]

onEachDriver(
  'prepared statements',
  (t) => {
    const prepared = async ({ name }) => {
      const { rows } = await t.db.raw('select statement from pg_prepared_statements')
      return column(rows, 'statement').filter((text) => text.includes(`"${name}"`))
    }

    it('prepares each shape once, and keeps values out of it', async () => {
      const service = await t.table(people)
      for (const name of ['Ada', 'Bo', 'Cy']) await service.get((await service.create({ name })).id)
      expect(await prepared(service)).toHaveLength(2)
      expect(String(await prepared(service))).not.toContain('Ada')
    })

    it('prepares nothing with `prepare: false`', async () => {
      const service = await t.table(people, { prepare: false })
      expect(await service.get((await service.create({ name: 'Ada' })).id)).toMatchObject({ name: 'Ada' })
      expect(await prepared(service)).toEqual([])
    })

    it('keeps a bounded number on the server', async () => {
      const service = await t.table(people)
      await service.create({ age: 1 })
      for (let shape = 0; shape < 512; shape++) {
        const $and = [...shape.toString(2)].map((bit) => ({ age: bit === '1' ? { $gt: 0 } : { $lt: 2 } }))
        expect(await service.find({ query: { $and } })).toHaveLength(1)
      }
      expect(await prepared(service)).toHaveLength(200)
    })

    it('goes on after the server has discarded them', async () => {
      const service = await t.table(people)
      await service.create({ name: 'Ada' })
      await t.db.raw('deallocate all')
      await service.create({ name: 'Bo' })
      await service.create({ name: 'Cy' })
      expect(column(await service.find({ query: { $sort: { id: 1 } } }), 'name')).toEqual(['Ada', 'Bo', 'Cy'])
    })

    it('never aborts a transaction with one that is outdated', async () => {
      const service = await t.table(people)
      await service.get((await service.create({ name: 'Ada' })).id)
      await t.db.schema.alterTable(service.name, (table) => table.boolean('flag').defaultTo(true))
      expect(await transaction.run(t.db, () => service.get(1))).toMatchObject({ name: 'Ada', flag: true })
    })
  },
  { only: ['postgres'], config: { pool: { min: 1, max: 1 } } }
)

onEachDriver(
  'a page with its total',
  (t) => {
    it('takes one statement, and a second only past the last page', async () => {
      const service = await t.table(people, { paginate: { default: 2 } })
      await service.create([1, 2, 3, 4].map((age) => ({ age })))
      const query = { age: { $gt: 1 }, $sort: { age: -1 }, $select: ['age'] }
      const first = await t.statements(async () => {
        const { total, data } = await service.find({ query })
        expect({ total, data }).toEqual({ total: 3, data: [4, 3].map((age) => ({ id: age, age })) })
      })
      expect(first).toHaveLength(1)
      expect(await service.find({ query: { ...query, $skip: 9 } })).toMatchObject({ total: 3, data: [] })
    })
  },
  { only: ['postgres', 'mysql'] }
)
