import assert from 'node:assert/strict'
import { ERROR, type Row } from '@rachis/adapter-commons'
import { needing, type Cases, type Check } from '../case.js'
import { fails, PEOPLE, unsupported, type Fixture, type Service } from '../fixture.js'

const ADA = PEOPLE[0]!
const ACCOUNTS = [
  { id: 'a', email: 'ada@example.com', code: 1, name: 'Ada' },
  { id: 'b', email: 'bo@example.com', code: 2, name: 'Bo' }
]

function accounts(t: Fixture): Promise<Service> {
  return t.holding(ACCOUNTS, { multi: true }, 'accounts')
}

export const refusesUniqueFields: Check = async (t) => {
  await unsupported((await t.service('keyed')).create(t.record(ADA), { upsert: ['name'] }))
}

const refusesReplace: Check = async (t) => {
  const service = await t.holding([ADA])
  await unsupported(service.create(t.record({ id: 'a', age: 1 }), { upsert: true, replace: true }))
  t.same(await service.get('a'), ADA)
}

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null)
    for (const member of Object.values(Object.freeze(value))) deepFreeze(member)
  return value
}

export const writes: Cases = {
  "no call changes its caller's arguments": async (t) => {
    const service = await t.holding(PEOPLE, { multi: true, paginate: { default: 2 } })
    const params = deepFreeze({
      query: {
        age: { $in: ['20', '30'] },
        $or: [{ name: { $ne: 'x' } }],
        $sort: { age: '1' },
        $select: ['name']
      }
    })
    const data = deepFreeze({ age: '30', born: '2020-01-01' })
    assert.equal((await service.find(params)).total, 3)
    await service.get('a', params)
    await service.create(deepFreeze([t.record({ id: 'z', ...data })]), params)
    await service.update('a', data, params)
    await service.patch(null, data, params)
    assert.equal((await service.remove(null, params)).length, 4)
  },

  'stored records share nothing with callers': async (t) => {
    const born = new Date(5000)
    const service = await t.service('keyed')
    const created = await service.create(t.record({ id: 'a', name: 'Ada', born }))
    born.setTime(0)
    for (const record of [
      created,
      await service.get('a'),
      (await service.find())[0],
      await service.patch('a', { name: 'Ada' })
    ]) {
      record.name = 'changed'
      record.born.setTime(1)
    }
    t.same(await service.get('a'), { id: 'a', name: 'Ada', born: new Date(5000) })
  },

  'data must be an object': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    for (const data of [null, 'text', 5]) {
      await fails(service._create(data), 'BadRequest', { reason: 'invalid' })
      await fails(service.create([t.record({ id: 'z' }), data]), 'BadRequest', { reason: 'invalid' })
      await fails(service._update('a', data), 'BadRequest', { reason: 'invalid' })
      await fails(service._patch('a', data), 'BadRequest', { reason: 'invalid' })
    }
    await fails(service.patch('a', [{ age: 1 }]), 'BadRequest', { reason: 'invalid' })
    t.same(await t.all(service), PEOPLE)
  },

  'data operators need dataOperators': async (t) => {
    const service = await t.holding(PEOPLE)
    const expected = { reason: 'invalid', message: /\$inc.*dataOperators/ }
    await fails(service.patch('a', { $inc: { age: 1 } }), 'BadRequest', expected)
    await fails(service.update('a', { $inc: { age: 1 } }), 'BadRequest', expected)
    await fails(service.create(t.record({ id: 'z', $inc: { age: 1 } })), 'BadRequest', expected)
    await fails(service.patch('a', { age: { $inc: 1 } }), 'BadRequest')
    await fails(
      service.patch('a', { $madeUp: { age: 1 } }, { adapter: { dataOperators: ['$madeUp'] } }),
      'BadRequest'
    )
    t.same(await t.all(service), PEOPLE)
  },

  $inc: async (t) => {
    const service = await t.holding(PEOPLE, { multi: true, dataOperators: ['$inc'] })
    t.same(await service.patch('a', { $inc: { age: '-5', rating: 0.25 }, owner: 'z' }), {
      ...ADA,
      age: 25,
      rating: 1.75,
      owner: 'z'
    })
    const patched = await service.patch(
      null,
      { $inc: { age: 2 } },
      { query: { name: { $in: ['Di', 'Ed'] }, $sort: { name: 1 } } }
    )
    assert.deepEqual(
      patched.map(({ age }: Row) => age),
      [22, 2]
    )
    for (const $inc of [{ name: 1 }, { age: 'x' }, { age: null }, { age: 0.5 }, 5])
      await fails(service.patch('b', { $inc }), 'BadRequest')
    await fails(service.patch('b', { age: 1, $inc: { age: 1 } }), 'BadRequest')
    t.same(await service.get('b'), PEOPLE[1]!)
  },

  '$inc keeps every digit': async (t) => {
    const service = await t.holding(
      [{ id: 'a', big: '9007199254740993', amount: '0.1001' }],
      { dataOperators: ['$inc'] },
      'values'
    )
    t.same(await service.patch('a', { $inc: { big: 2, amount: '0.2002' } }), {
      id: 'a',
      big: '9007199254740995',
      amount: '0.3003'
    })
  },

  '$inc past 64 bits is refused': async (t) => {
    const record = { id: 'a', big: '9223372036854775807' }
    const service = await t.holding([record], { dataOperators: ['$inc'] }, 'values')
    await fails(service.patch('a', { $inc: { big: 2 } }), 'BadRequest', { reason: 'invalid' })
    t.same(await service.get('a'), record)
  },

  '$set and $unset': async (t) => {
    const service = await t.holding(PEOPLE, { dataOperators: ['$set', '$unset'] })
    const data = { $set: { age: '31', [t.id]: 'z' }, $unset: { owner: '', [t.id]: '' } }
    t.same(await service.patch('a', data), { ...ADA, age: 31, owner: null })
  },

  bulk: async (t) => {
    const service = await t.service('keyed', { multi: true })
    let events = 0
    for (const event of ['created', 'patched', 'removed']) service.on(event, () => events++)
    assert.deepEqual(
      await service.create(
        PEOPLE.map((record) => t.record(record)),
        { bulk: true }
      ),
      []
    )
    assert.deepEqual(await service.patch(null, { owner: 'z' }, { query: { age: 20 }, bulk: true }), [])
    assert.deepEqual(await service.remove(null, { query: { $sort: { name: 1 }, $limit: 1 }, bulk: true }), [])
    assert.deepEqual(await service.remove(null, { query: { age: null }, bulk: true }), [])
    await t.matches(service, [
      [{}, 'b c d'],
      [{ owner: 'z' }, 'b d']
    ])
    assert.equal(events, 0)
  },

  'upsert: by id': async (t) => {
    const service = await t.holding([ADA], { multi: true })
    t.same(await service.create(t.record({ id: 'a', age: 31, owner: null }), { upsert: true }), {
      ...ADA,
      age: 31,
      owner: null
    })
    t.same(await service.create(t.record({ id: 'a' }), { upsert: true }), { ...ADA, age: 31, owner: null })
    const data = [
      { id: 'z', name: 'Zed' },
      { id: 'a', age: 30, owner: 'x' },
      { id: 'z', age: 1 }
    ]
    const replies = await service.create(
      data.map((record) => t.record(record)),
      { upsert: true }
    )
    assert.equal(t.ids(replies), 'z a z')
    t.same(await t.all(service), [ADA, { id: 'z', name: 'Zed', age: 1 }])

    const generated = await t.service('people')
    const created = await generated.create({ name: 'Ada' }, { upsert: true })
    t.same(await generated.get(created[t.id]), created)
  },

  'upsert: an existing record must meet the query': async (t) => {
    const service = await t.holding([ADA])
    const upsert = (id: string, owner: string): Promise<Row> =>
      service.create(t.record({ id, age: 1 }), { upsert: true, query: { owner } })
    await fails(upsert('a', 'y'), 'Conflict', { reason: 'unique' })
    t.same(await service.get('a'), ADA)
    t.same(await upsert('a', 'x'), { ...ADA, age: 1 })
    t.same(await upsert('z', 'y'), { id: 'z', age: 1 })
  },

  'upsert: replaces': needing(
    'replacingUpsert',
    async (t) => {
      const service = await t.holding([ADA], { multi: true })
      const replace = (data: Row | Row[], query?: Row): Promise<Row> =>
        service.create(Array.isArray(data) ? data.map((one) => t.record(one)) : t.record(data), {
          upsert: true,
          replace: true,
          query
        })
      await fails(replace({ id: 'a', age: 1 }, { owner: 'y' }), 'Conflict', { reason: 'unique' })
      t.same(await service.get('a'), ADA)
      t.same(await replace({ id: 'a', age: 1 }, { owner: 'x' }), { id: 'a', age: 1 })
      const data = [{ id: 'z', name: 'Zed' }, { id: 'a' }, { id: 'z', age: 2 }]
      t.same(await replace(data), data)
      t.same(await t.all(service), data.slice(1))
      if (!service.capabilities.uniqueFields) return

      const byEmail = await accounts(t)
      const params = { upsert: ['email'], replace: true }
      const kept = { id: 'a', email: 'ada@example.com', name: 'Eve' }
      t.same(await byEmail.create(t.record({ ...kept, id: 'z' }), params), kept)
      t.same(await byEmail.create(t.record({ id: 'c', email: 'cy@example.com' }), params), {
        id: 'c',
        email: 'cy@example.com'
      })
      await fails(byEmail.create(t.record({ ...kept, code: 2 }), params), 'Conflict', { reason: 'unique' })
      t.same(await byEmail.get('a'), kept)
    },
    refusesReplace
  ),

  'upsert: racing replacements leave one of them, whole': needing(
    'replacingUpsert',
    async (t) => {
      const service = await t.service('keyed')
      const rivals = [{ name: 'a' }, { age: 1 }, { owner: 'x' }, { rating: 0.5 }].map((fields) => ({
        id: 'a',
        ...fields
      }))
      const data = [...rivals, ...rivals]
      const replies = await Promise.all(
        data.map((one) => service.create(t.record(one), { upsert: true, replace: true }))
      )
      t.same(replies, data)
      const stored = await service.get('a')
      t.same(
        stored,
        rivals.find((rival) => Object.keys(rival).some((key) => key !== 'id' && stored[key]))!
      )
    },
    refusesReplace
  ),

  'upsert: by a unique field': needing(
    'uniqueFields',
    async (t) => {
      const service = await accounts(t)
      const upsert = (data: Row, by: unknown = ['email']): Promise<Row> =>
        service.create(t.record(data), { upsert: by })
      t.same(await upsert({ id: 'z', email: 'ada@example.com', name: 'Eve' }), {
        ...ACCOUNTS[0]!,
        name: 'Eve'
      })
      t.same(await upsert({ id: 'c', email: 'cy@example.com' }), { id: 'c', email: 'cy@example.com' })
      t.same(await upsert({ id: 'd', email: null }), { id: 'd' })
      const before = await t.all(service)
      // Only the named key merges.
      await fails(upsert({ id: 'z', email: 'new@example.com', code: 2, name: 'Thief' }), 'Conflict', {
        fields: ['code']
      })
      await fails(upsert({ id: 'b', email: 'new@example.com' }), 'Conflict', { reason: 'unique' })
      await fails(upsert({ id: 'z', email: 'ada@example.com', code: 2 }), 'Conflict', { reason: 'unique' })
      await fails(upsert({ id: 'z', email: 'bo@example.com', name: 'Thief' }, true), 'Conflict', {
        fields: ['email']
      })
      for (const by of [['name'], [], 'email'])
        await fails(upsert({ id: 'z', name: 'Bo' }, by), 'BadRequest', { reason: 'invalid' })
      assert.deepEqual(await t.all(service), before)
    },
    refusesUniqueFields
  ),

  'unique fields': needing(
    'uniqueFields',
    async (t) => {
      const service = await accounts(t)
      const expected = { reason: 'unique', fields: ['email'] }
      await fails(service.create(t.record({ id: 'z', email: 'ada@example.com' })), 'Conflict', expected)
      await fails(service.patch('b', { email: 'ada@example.com' }), 'Conflict', expected)
      await fails(service.update('b', { email: 'ada@example.com' }), 'Conflict', expected)
      t.same(await t.all(service), ACCOUNTS)
      await service.create([
        t.record({ id: 'c' }),
        t.record({ id: 'd', email: null }),
        t.record({ id: 'e', email: null })
      ])
      await service.remove('a')
      assert.equal((await service.patch('b', { email: 'ada@example.com' })).email, 'ada@example.com')
    },
    refusesUniqueFields
  ),

  'errors show a client nothing else': async (t) => {
    const service = await t.holding(PEOPLE)
    const error = await fails(service.create(t.record({ id: 'a', owner: 'top-secret' })), 'Conflict')
    const shown = JSON.stringify(error)
    assert.doesNotMatch(shown, /top-secret|insert into|127\.0\.0\.1|localhost/i)
    assert.deepEqual(
      Object.keys(error.data).filter((key) => !['reason', 'fields', 'written'].includes(key)),
      []
    )
    assert.ok(error[ERROR] === undefined || error[ERROR] instanceof Error)
  }
}
