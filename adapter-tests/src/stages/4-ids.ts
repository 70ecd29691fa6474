import assert from 'node:assert/strict'
import { needing, type Cases } from '../case.js'
import { fails, PEOPLE, unsupported } from '../fixture.js'

const PAIRS = [
  { a: 1, b: 'x', name: 'one' },
  { a: 1, b: 'y', name: 'two' },
  { a: 0, b: 'x', name: 'zero' }
]

export const ids: Cases = {
  'ids: only null means many': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    for (const id of [undefined, {}, { $ne: null }, ['a'], [], true, NaN]) {
      await fails(service.get(id), 'BadRequest', { reason: 'invalid' })
      await fails(service.update(id, { age: 1 }), 'BadRequest', { reason: 'invalid' })
      await fails(service.patch(id, { age: 1 }), 'BadRequest', { reason: 'invalid' })
      await fails(service.remove(id), 'BadRequest', { reason: 'invalid' })
    }
    await fails(service.get(null), 'BadRequest')
    for (const id of [0, '', 'null']) await fails(service.remove(id), 'NotFound')
    t.same(await t.all(service), PEOPLE)
  },

  'ids: a string, a number or a bigint': async (t) => {
    const service = await t.holding([{ id: 7 }, { id: 0 }])
    for (const id of [7, '7', 7n]) t.same(await service.get(id), { id: '7' })
    t.same(await service.get(0), { id: '0' })

    const generated = await t.service('people')
    const created = await generated.create({ name: 'Ada' })
    t.same(await generated.get(String(created[t.id])), created)
    assert.equal((await generated.find({ query: { [t.id]: { $in: [String(created[t.id])] } } })).length, 1)
  },

  'ids: one that cannot be converted is NotFound': async (t) => {
    const service = await t.holding([{ id: 25, name: 'Ada' }], {}, 'counted')
    for (const id of ['25abc', '', 25.5, '99999999999999999999']) {
      await fails(service.get(id), 'NotFound', { message: `No record found for id '${id}'` })
      await fails(service.patch(id, { name: 'Eve' }), 'NotFound')
      await fails(service.remove(id), 'NotFound')
    }
    t.same(await service.get('25'), { id: 25, name: 'Ada' })
  },

  'ids: null in the data asks for a new one': async (t) => {
    const created = await (await t.service('people')).create({ [t.id]: null, name: 'Ada' })
    assert.notEqual(created[t.id] ?? null, null)
  },

  'ids: an existing one is a Conflict': async (t) => {
    const service = await t.holding(PEOPLE)
    await fails(service.create(t.record({ id: 'a', name: 'Eve' })), 'Conflict', {
      reason: 'unique',
      fields: [t.id]
    })
    t.same(await t.all(service), PEOPLE)
  },

  'ids: 0': needing(
    'zeroId',
    async (t) => {
      const service = await t.holding([{ id: 0, name: 'zero' }, { id: 1 }], { multi: true }, 'counted')
      t.same(await service.patch(0, { name: 'nil' }), { id: 0, name: 'nil' })
      t.same(await service.remove('0'), { id: 0, name: 'nil' })
      t.same(await t.all(service), [{ id: 1 }])
    },
    async (t) => {
      const service = await t.service('counted')
      await unsupported(service.create(t.record({ id: 0 })))
      assert.deepEqual(await t.all(service), [])
    }
  ),

  "ids: ''": needing(
    'emptyId',
    async (t) => {
      const service = await t.holding([{ id: '', name: 'empty' }, { id: 'a' }], { multi: true })
      t.same(await service.remove(''), { id: '', name: 'empty' })
      t.same(await t.all(service), [{ id: 'a' }])
    },
    async (t) => void (await unsupported((await t.service('keyed')).create(t.record({ id: '' }))))
  ),

  'ids: composite': needing(
    'compositeIds',
    async (t) => {
      const service = await t.holding(PAIRS, { multi: true, whitelist: ['$after'] }, 'pairs')
      for (const id of ['1,y', [1, 'y'], { b: 'y', a: '1' }]) t.same(await service.get(id), PAIRS[1]!)
      t.same(await service.get('0|x', { adapter: { idSeparator: '|' } }), PAIRS[2]!)
      t.same(await service.get([0, 'x'], { query: { $select: [] } }), { a: 0, b: 'x' })
      for (const id of ['1', [1], { a: 1 }, '1,x,y', [1, null], [1, { $ne: '' }], 1])
        await fails(service.remove(id), 'BadRequest')
      await fails(service.get('2,x'), 'NotFound', { message: "No record found for id '2,x'" })
      await fails(service.remove('1,x', { query: { b: 'y' } }), 'NotFound')
      await fails(service.create({ a: 1, b: 'x' }), 'Conflict', { reason: 'unique' })
      await fails(service.create({ a: 5 }), 'BadRequest', { reason: 'required', fields: ['b'] })

      t.same(await service.patch('1,x', { b: 'z', name: 'uno' }), { a: 1, b: 'x', name: 'uno' })
      t.same(await service.update([1, 'y'], { a: 9 }), { a: 1, b: 'y' })
      t.same(await service.create({ a: 1, b: 'y', name: 'dos' }, { upsert: true }), {
        a: 1,
        b: 'y',
        name: 'dos'
      })
      const $sort = { a: -1 }
      const first = await service.find({ query: { $sort, $after: '', $limit: 1 } })
      const rest = await service.find({ query: { $sort, $after: first.endCursor, $limit: 5 } })
      assert.deepEqual(
        [...first.data, ...rest.data].map(({ name }) => name),
        ['dos', 'uno', 'zero']
      )
      t.same(await service.patch(null, { name: 'all' }, { query: { $sort, $limit: 2 } }), [
        { a: 1, b: 'y', name: 'all' },
        { a: 1, b: 'x', name: 'all' }
      ])
      assert.equal((await service.remove(null, { query: { a: 1 } })).length, 2)
    },
    async (t) => {
      const service = await t.holding(PEOPLE)
      await unsupported(service.get('Ada,30', { adapter: { id: ['name', 'age'] } }))
    }
  )
}
