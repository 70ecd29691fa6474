// Another program writes a value that an index was not asked for, while the service is in use.
import { expect, it } from 'vitest'
import { column, onEachDriver } from './setup.js'

const INDEXES = ['', '(v)', '(owner, v)', '(v, owner)', '(id, v)']
const MANY = Array.from({ length: 3000 }, (_, n) => n + 1)

onEachDriver(
  'an unusual value',
  (t) => {
    async function holding(type, index, valueOf) {
      const service = await t.raw([
        `create table $t (id integer primary key, owner integer, v ${type})`,
        `insert into $t values ${MANY.map((id) => `(${id}, ${id % 10}, ${valueOf(id)})`).join()}`,
        ...(index ? [`create index $t_v on $t ${index}`] : [])
      ])
      await service.get(1)
      return service
    }
    const ids = async (service, query) =>
      column(await service.find({ query: { $sort: { id: 1 }, ...query } }), 'id')

    async function expectFound(service, v, expected) {
      const other = v === null ? { $ne: null } : !v
      expect(await ids(service, { v })).toEqual(expected)
      expect(await ids(service, { v, owner: 5 })).toEqual(expected)
      expect(await ids(service, { v: { $in: [v] }, owner: { $in: [4, 5] } })).toEqual(expected)
      expect(await ids(service, { $or: [{ v }, { owner: 11 }] })).toEqual(expected)
      expect(await ids(service, { v: other, id: { $in: expected } })).toEqual([])
      expect(await ids(service, { v: { $ne: v }, owner: 5 })).toHaveLength(300 - expected.length)
      expect(column(await service.createQuery({ query: { v, owner: 5 } }), 'id').toSorted()).toEqual(expected)
      expect((await service.find({ query: { v }, paginate: { default: 1 } })).total).toBe(expected.length)
      expect(column(await service.patch(null, { owner: 5 }, { query: { v } }), 'id').toSorted()).toEqual(
        expected
      )
    }

    it.each(INDEXES)('for true is found by the next call, with the index "%s"', async (index) => {
      const service = await holding('boolean', index, (id) => Number(id === 1005))
      await expectFound(service, true, [1005])
      for (const v of t.engine === 'sqlite' ? [2, -1, 0.5, 't', 'YES'] : [2, -1]) {
        await t.db(service.name).where({ id: 1505 }).update({ v })
        await expectFound(service, true, [1005, 1505])
      }
    })

    it.runIf(t.engine === 'sqlite').each(INDEXES)('for false is too, with the index "%s"', async (index) => {
      const service = await holding('boolean', index, (id) => Number(id !== 1005))
      await expectFound(service, false, [1005])
      await t.db(service.name).where({ id: 1505 }).update({ v: 'f' })
      await expectFound(service, false, [1005, 1505])
    })

    const dates = ['datetime', 'timestamp null'].flatMap((type) => INDEXES.map((index) => [type, index]))
    it.runIf(t.engine === 'mysql').each(dates)(
      'for no %s is too, with the index "%s"',
      async (type, index) => {
        const service = await holding(type, index, (id) => (id === 1005 ? null : "'2021-01-01'"))
        await expectFound(service, null, [1005])
        await t.db.raw(`update ignore ${service.name} set v = '0000-00-00' where id = 1505`)
        await expectFound(service, null, [1005, 1505])
      }
    )

    async function expectIndexed(statements) {
      for (const { sql, bindings } of statements) {
        const explained = await t.db.raw(
          `explain ${t.engine === 'sqlite' ? 'query plan' : ''} ${sql}`,
          bindings
        )
        const plan = JSON.stringify(t.engine === 'sqlite' ? explained : explained[0])
        expect(plan).not.toMatch(/filesort|"ALL"|"index"|TEMP B-TREE|SCAN table/)
      }
    }

    it.runIf(t.engine === 'mysql').each(['datetime', 'timestamp null'])(
      'is looked for in the index of a %s',
      async (type) => {
        const service = await holding(type, '(v)', (id) => (id === 1005 ? null : "'2021-01-01'"))
        await expectIndexed(await t.statements(() => service.find({ query: { v: null } })))
      }
    )

    it('costs one statement and no sort while there is none, and nothing without an index', async () => {
      const query = { owner: 5, v: true, $sort: { id: 1 }, $limit: 5 }
      const plain = await holding('boolean', '', (id) => id % 2)
      expect(await t.statements(() => plain.find({ query }))).toHaveLength(1)

      const service = await holding('boolean', '(owner, v)', (id) => Number(id % 3 === 0))
      const statements = await t.statements(() => service.find({ query }))
      expect(statements).toHaveLength(2)
      await expectIndexed(statements)
      expect(await t.statements(() => service.get(15, { query: { owner: 5, v: true } }))).toHaveLength(1)
    })
  },
  { only: ['sqlite', 'mysql'] }
)

onEachDriver(
  'a boolean with only two values',
  (t) => {
    it('costs no further statement in an indexed column', async () => {
      const service = await t.table((table) => [table.increments(), table.boolean('v').index()])
      await service.create({ v: true })
      expect(await t.statements(() => service.find({ query: { v: true } }))).toHaveLength(1)
    })
  },
  { only: ['postgres'] }
)
