// The relations here lead from a table to itself, so an adapter needs no second one: `owner` holds another's id.
import assert from 'node:assert/strict'
import type { CommonOptions, Relations, Row } from '@rachis/adapter-commons'
import { needing, type Cases } from '../case.js'
import { ALL_OPERATORS, fails, unsupported, type Fixture, type Service } from '../fixture.js'

const fields = ['name', 'age', 'rating', 'active', 'born', 'boss', 'staff', 'peers']
const boss = { service: 'tested', keyHere: 'owner', asArray: false, fields }

export function relationsOf({ id }: Fixture): Relations {
  return {
    boss: { ...boss, keyThere: id },
    activeBoss: { ...boss, keyThere: id, query: { active: true } },
    staff: { service: 'tested', keyHere: id, keyThere: 'owner', fields },
    /** Those with the same boss, the record itself among them. */
    peers: {
      ...boss,
      asArray: true,
      keyThere: 'owner',
      through: { service: 'tested', keyHere: id, keyThere: id }
    },
    elders: {
      ...{ service: 'tested', keyHere: id, keyThere: 'owner', fields: ['name'] },
      query: ({ user }) => ({ age: { $gte: user?.age } })
    }
  }
}

/** Ada leads Bo and Cy, Bo leads Di, and the boss of Ed does not exist. */
const TEAM: readonly Row[] = [
  { id: 'a', name: 'Ada', age: 50, active: true },
  { id: 'b', name: 'Bo', age: 40, active: false, owner: 'a' },
  { id: 'c', name: 'Cy', age: 20, owner: 'a' },
  { id: 'd', name: 'Di', owner: 'b' },
  { id: 'e', name: 'Ed', age: 30, owner: 'gone' }
]

function team(t: Fixture, options: CommonOptions = {}): Promise<Service> {
  return t.holding(TEAM, { relations: relationsOf(t), whitelist: ALL_OPERATORS, multi: true, ...options })
}

async function refusesFilters(t: Fixture): Promise<void> {
  const queries = [
    { 'boss.name': 'Ada' },
    { $or: [{ staff: { $some: { age: 20 } } }] },
    { $sort: { 'boss.name': 1 } }
  ]
  await t.refusesQueries(await team(t), queries, { reason: 'unsupported' })
}

const filtering = (run: (t: Fixture) => Promise<void>): Cases[string] =>
  needing('relationFilters', run, refusesFilters)

export const relations: Cases = {
  'relations: one related record': filtering(async (t) => {
    const service = await team(t)
    await t.matches(service, [
      [{ 'boss.name': 'Ada' }, 'b c'],
      [{ 'boss.age': { $lt: '45' }, name: 'Di' }, 'd'],
      [{ 'boss.name': { $ne: 'Ada' } }, 'a d e'],
      [{ 'boss.name': null }, 'a e'],
      [{ 'boss.age': '' }, 'a e'],
      [{ 'boss.name': '' }, ''],
      [{ 'boss.name': { $ne: 'Bo' }, 'boss.age': 50 }, 'b c'],
      [{ 'boss.boss.name': 'Ada' }, 'd'],
      [{ 'boss.boss.name': { $ne: 'Ada' } }, 'a b c e'],
      [{ $or: [{ 'boss.name': 'Bo' }, { age: 30 }] }, 'd e'],
      [{ boss: { $none: {} } }, 'a e']
    ])
    assert.equal((await service.get('d', { query: { 'boss.name': 'Bo' } })).name, 'Di')
    await fails(service.get('d', { query: { 'boss.name': 'Ada' } }), 'NotFound')
  }),

  'relations: $some, $none, $every and through': filtering(async (t) => {
    await t.matches(await team(t), [
      [{ staff: { $some: {} } }, 'a b'],
      [{ staff: { $some: '' } }, 'a b'],
      [{ staff: { $some: { name: 'Bo', age: 20 } } }, ''],
      [{ staff: { $none: { age: 20 } } }, 'b c d e'],
      [{ staff: { $every: { age: { $gte: 20 } } } }, 'a c d e'],
      [{ staff: { $every: { age: { $gte: 20 } }, $some: {} } }, 'a'],
      [{ staff: { $not: { $some: { staff: { $some: { name: 'Di' } } } } } }, 'b c d e'],
      [{ 'boss.staff': { $some: { name: 'Cy' } } }, 'b c'],
      [{ peers: { $some: { name: { $in: ['Cy', 'Ed'] } } } }, 'b c']
    ])
  }),

  'relations: query scopes the related records': filtering(async (t) => {
    const service = await team(t)
    await t.matches(service, [
      [{ 'activeBoss.name': { $in: ['Ada', 'Bo'] } }, 'b c'],
      [{ 'activeBoss.name': null }, 'a d e']
    ])
    const asked = async (age: number, elders: Row): Promise<string> =>
      t.idSet(await service.find({ query: { elders }, user: { age } }))
    assert.equal(await asked(20, { $some: { name: 'Cy' } }), 'a')
    assert.equal(await asked(21, { $some: { name: 'Cy' } }), '')
    assert.equal(await asked(21, { $every: { name: 'Bo' } }), 'a b c d e')
    await fails(service.find({ query: { elders: { $some: {} } } }), 'BadRequest', { fields: ['age'] })
  }),

  'relations: only the listed fields, and only in their forms': filtering(async (t) => {
    const service = await team(t)
    const unlisted = [
      { 'boss.owner': 'a' },
      { 'boss.name.x': 'a' },
      { 'boss.elders': { $some: {} } },
      { 'boss.boss.owner': 'a' },
      { staff: { $some: { $or: [{ owner: 'a' }] } } },
      { $sort: { 'boss.owner': 1 } }
    ]
    await t.refusesQueries(service, unlisted, { reason: 'invalid', message: /does not list/ })
    const misused = [
      { 'staff.name': 'Bo' },
      { boss: 'a' },
      { staff: { $in: ['b'] } },
      { staff: { $some: 'b' } },
      { $sort: { 'staff.age': 1 } }
    ]
    await t.refusesQueries(service, misused, { reason: 'invalid' })
    await fails(service.find({ query: { 'boss.age': 'old' } }), 'BadRequest', { reason: 'invalid' })
    await fails(service.find({ query: { staff: { $some: {} } }, adapter: { whitelist: [] } }), 'BadRequest', {
      message: /\$some/
    })
    await unsupported(service.find({ aggregate: { bosses: { terms: 'boss.name' } } }))
    const deep = { [`${'boss.'.repeat(21)}name`]: 'Ada' }
    await t.refusesQueries(service, [deep], { reason: 'limit', message: /'relations'/ })
  }),

  'relations: in a write': needing(
    'relationWrites',
    async (t) => {
      const service = await team(t)
      const underAda = { query: { 'boss.name': 'Ada' } }
      await fails(service.patch('d', { age: 1 }, underAda), 'NotFound')
      await fails(service.create(t.record({ id: 'd', age: 1 }), { ...underAda, upsert: true }), 'Conflict')
      assert.equal(
        (await service.create(t.record({ id: 'c', age: 21 }), { ...underAda, upsert: true })).name,
        'Cy'
      )
      assert.equal((await service.update('c', { name: 'Cy', owner: 'a' }, underAda)).age ?? null, null)
      // Di's boss gets the name in the same statement, which must not draw her in.
      assert.equal(t.idSet(await service.patch(null, { name: 'Ada' }, underAda)), 'b c')
      assert.equal(t.idSet(await service.remove(null, { query: { staff: { $none: {} } } })), 'c d e')
      assert.equal(t.ids(await t.all(service)), 'a b')
    },
    async (t) => {
      const service = await team(t)
      const params = { query: { 'boss.name': 'Ada' } }
      await unsupported(service.patch('b', { age: 1 }, params))
      await unsupported(service.update('b', { age: 1 }, params))
      await unsupported(service.remove(null, params))
      await unsupported(service.create(t.record({ id: 'b', age: 1 }), { ...params, upsert: true }))
      t.same(await t.all(service), TEAM)
    }
  ),

  'relations: in $sort': needing(
    'relationSorts',
    async (t) => {
      const service = await team(t)
      const sorted = async ($sort: Row): Promise<string> => t.ids(await service.find({ query: { $sort } }))
      assert.equal(await sorted({ 'boss.name': 1 }), 'a e b c d')
      assert.equal(await sorted({ 'boss.age': -1, name: 1 }), 'b c d a e')
      assert.equal(await sorted({ 'activeBoss.name': 1 }), 'a d e b c')
      assert.equal(await sorted({ 'boss.boss.name': -1 }), 'd e c b a')
      t.same(await service.find({ query: { $sort: { 'boss.name': -1 }, $limit: 1 } }), [TEAM[3]!])
      await fails(
        service.find({ query: { $sort: { 'boss.name': 1 }, $select: ['boss.name'] } }),
        'BadRequest'
      )
      const picked = await service.patch(
        null,
        { age: 1 },
        { query: { $sort: { 'boss.name': -1 }, $limit: 2, $select: ['age'] } }
      )
      assert.equal(t.ids(picked), 'd c')
    },
    async (t) => void (await unsupported((await team(t)).find({ query: { $sort: { 'boss.name': 1 } } })))
  )
}
