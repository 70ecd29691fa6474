import assert from 'node:assert/strict'
import type { Row } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'
import { needing, type Cases } from '../case.js'
import { fails, numbered, PEOPLE, range, type Fixture } from '../fixture.js'
import { refusesUniqueFields } from './4-writes.js'

const RIVALS = 20

/** Starts all calls at once, and asserts that one wins and the others fail in the given way. */
async function onlyWinner(call: (rival: string) => Promise<Row>, loss: string): Promise<Row> {
  const outcomes = await Promise.allSettled(range(RIVALS).map((index) => call(`rival ${index}`)))
  const losses = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason.name] : []))
  assert.deepEqual(
    losses,
    range(RIVALS - 1).map(() => loss)
  )
  return outcomes.find((outcome) => outcome.status === 'fulfilled')!.value
}

/** An engine may break a deadlock between multi writes by failing one, which has then changed nothing. */
function orNothing(call: Promise<Row[]>): Promise<Row[]> {
  return call.catch((error: Untyped) => (error.data?.reason === 'retry' ? [] : Promise.reject(error)))
}

async function failingBatch(t: Fixture): Promise<{ error: Untyped; stored: string }> {
  const service = await t.holding([{ id: 'taken', name: 'Ada' }], { multi: true })
  const records = range(1500).map((index) => ({
    id: index === 1400 ? 'taken' : numbered(index),
    name: 'new'
  }))
  const error = await fails(service.create(records.map((record) => t.record(record))), 'Conflict', {
    reason: 'unique'
  })
  t.same(await service.get('taken'), { id: 'taken', name: 'Ada' })
  return { error, stored: t.ids((await t.all(service)).filter(({ name }) => name === 'new')) }
}

function writtenBy({ data }: { data: { written?: unknown[] } }): string {
  assert.ok(
    data.written,
    'Without `atomicMulti`, the error of a multi write must list its ids in `data.written`'
  )
  return data.written.toSorted().join(' ')
}

export const races: Cases = {
  'race: one conditional patch wins': async (t) => {
    const service = await t.holding(PEOPLE)
    const winner = await onlyWinner(
      (owner) => service.patch('e', { owner }, { query: { owner: null } }),
      'NotFound'
    )
    t.same(await service.get('e'), winner)
  },

  'race: one conditional update wins': async (t) => {
    const service = await t.holding(PEOPLE)
    const winner = await onlyWinner(
      (owner) => service.update('a', { owner }, { query: { owner: 'x' } }),
      'NotFound'
    )
    t.same(await service.get('a'), winner)
  },

  'race: one remove wins': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await onlyWinner(() => service.remove('a', { query: { owner: 'x' } }), 'NotFound'), PEOPLE[0]!)
    t.same(await onlyWinner(() => service.remove('b'), 'NotFound'), PEOPLE[1]!)
  },

  'race: one create wins': async (t) => {
    const service = await t.service('keyed')
    const winner = await onlyWinner((owner) => service.create(t.record({ id: 'a', owner })), 'Conflict')
    t.same(await t.all(service), [winner])
  },

  'race: generated ids differ': async (t) => {
    const service = await t.service('people', { multi: true })
    const batches = range(RIVALS).map((age) => range(3).map((rating) => ({ age, rating })))
    const replies: Row[][] = await Promise.all(batches.map((batch) => service.create(batch)))
    assert.deepEqual(
      replies.map((reply) => reply.map(({ age, rating }) => ({ age, rating }))),
      batches
    )
    assert.equal(new Set(replies.flat().map((record) => String(record[t.id]))).size, RIVALS * 3)
  },

  'race: patches of different fields all stay': async (t) => {
    const service = await t.holding([{ id: 'a' }])
    const fields = { name: 'Ada', age: 1, rating: 2, active: true, owner: 'x' }
    await Promise.all(Object.entries(fields).map(([field, value]) => service.patch('a', { [field]: value })))
    t.same(await service.get('a'), { id: 'a', ...fields })
  },

  'race: $inc loses nothing, and each write returns what it left': async (t) => {
    const service = await t.holding([{ id: 'a' }], { dataOperators: ['$inc'] })
    const replies: Row[] = await Promise.all(
      range(RIVALS).map(() => service.patch('a', { $inc: { age: 1 } }))
    )
    const ages = replies.map(({ age }) => age as number).sort((a, b) => a - b)
    assert.deepEqual(
      ages,
      range(RIVALS).map((index) => index + 1)
    )
  },

  'race: a write does not bring back a removed record': async (t) => {
    const service = await t.holding(range(RIVALS).map((index) => ({ id: numbered(index), name: 'Ada' })))
    const race = (id: string) => [
      service.patch(id, { age: 1 }),
      service.remove(id),
      service.update(id, { age: 2 })
    ]
    await Promise.allSettled(range(RIVALS).map(numbered).flatMap(race))
    assert.deepEqual(await t.all(service), [])
  },

  'race: upserts make one record': async (t) => {
    const service = await t.service('keyed')
    const replies: Row[] = await Promise.all(
      range(RIVALS).map((age) => service.create(t.record({ id: 'a', age }), { upsert: true }))
    )
    assert.deepEqual(
      replies.map(({ age }) => age),
      range(RIVALS)
    )
    assert.equal(t.ids(await t.all(service)), 'a')
  },

  'race: upserts by a unique field make one record': needing(
    'uniqueFields',
    async (t) => {
      const service = await t.service('accounts')
      const upsert = (index: number) =>
        service.create(t.record({ id: numbered(index), email: 'ada@example.com' }), { upsert: ['email'] })
      const replies: Row[] = await Promise.all(range(RIVALS).map(upsert))
      assert.deepEqual([...new Set(replies.map((record) => record[t.id]))], [t.ids(await t.all(service))])
    },
    refusesUniqueFields
  ),

  'race: multi writes never both report a record': async (t) => {
    const ids = range(30).map(numbered)
    const service = await t.holding(
      ids.map((id) => ({ id, name: 'job' })),
      { multi: true }
    )
    const claim = (owner: string) => orNothing(service.patch(null, { owner }, { query: { owner: null } }))
    const claimed = (await Promise.all(['p', 'q', 'r', 's'].map(claim))).flat()
    assert.equal(t.idSet(claimed), ids.join(' '))
    for (const record of claimed) t.same(await service.get(record[t.id]), record)
    const removed = await Promise.all(
      range(4).map(() => orNothing(service.remove(null, { query: { name: 'job' } })))
    )
    assert.equal(t.idSet(removed.flat()), ids.join(' '))
  },

  'race: limited multi writes share out a queue': async (t) => {
    const ids = range(24).map(numbered)
    const service = await t.holding(
      ids.map((id, age) => ({ id, age })),
      { multi: true }
    )
    const claimed: Row[] = []
    const work = async (owner: string): Promise<void> => {
      while ((await service.find({ query: { owner: null, $limit: 1 } })).length > 0) {
        const jobs = await orNothing(
          service.patch(null, { owner }, { query: { owner: null, $sort: { age: 1 }, $limit: 2 } })
        )
        assert.ok(jobs.length <= 2 && claimed.push(...jobs) <= ids.length)
      }
    }
    await Promise.all(['p', 'q', 'r', 's'].map(work))
    assert.equal(t.idSet(claimed), ids.join(' '))
  },

  'failure: bad data in a batch writes nothing': async (t) => {
    const service = await t.service('keyed', { multi: true })
    await fails(service.create([t.record({ id: 'a' }), t.record({ id: 'b', age: 'old' })]), 'BadRequest')
    assert.deepEqual(await t.all(service), [])
  },

  'failure: a part-done create is undone': needing(
    'atomicMulti',
    async (t) => {
      assert.equal((await failingBatch(t)).stored, '')
      const service = await t.service('keyed', { multi: true })
      await fails(service.create(['a', 'b', 'a'].map((id) => t.record({ id }))), 'Conflict')
      assert.deepEqual(await t.all(service), [])
    },
    async (t) => {
      const { error, stored } = await failingBatch(t)
      assert.equal(writtenBy(error), stored)
    }
  ),

  'failure: a part-done patch or upsert is undone or listed': needing(
    'uniqueFields',
    async (t) => {
      const records = range(3).map((code) => ({ id: numbered(code), code }))
      const service = await t.holding(records, { multi: true }, 'accounts')
      const check = async (call: Promise<unknown>, name: string): Promise<void> => {
        const error = await fails(call, 'Conflict')
        const written = service.capabilities.atomicMulti ? '' : writtenBy(error)
        assert.equal(t.idSet(await service.find({ query: { name } })), written)
      }
      await check(service.patch(null, { email: 'same@example.com', name: 'patched' }), 'patched')
      const batch = [
        { id: numbered(0), name: 'merged' },
        { id: 'new', code: 2, name: 'merged' }
      ]
      await check(
        service.create(
          batch.map((record) => t.record(record)),
          { upsert: true }
        ),
        'merged'
      )
    },
    refusesUniqueFields
  )
}
