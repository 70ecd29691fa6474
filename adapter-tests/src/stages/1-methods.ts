import assert from 'node:assert/strict'
import type { Cases } from '../case.js'
import { fails, PEOPLE } from '../fixture.js'

const [ADA, BO] = PEOPLE as [(typeof PEOPLE)[0], (typeof PEOPLE)[0]]
const MISSING = { message: "No record found for id 'nobody'" }

export const methods: Cases = {
  '.id': async (t) => {
    assert.equal((await t.service('people')).id, t.id)
  },

  '.get': async (t) => {
    t.same(await (await t.holding(PEOPLE)).get('a'), ADA)
  },

  '.get + NotFound': async (t) => {
    await fails((await t.holding(PEOPLE)).get('nobody'), 'NotFound', MISSING)
  },

  '.get + id + query': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await service.get('a', { query: { owner: 'x' } }), ADA)
    await fails(service.get('a', { query: { owner: 'y' } }), 'NotFound')
    await fails(service.get('a', { query: { [t.id]: 'b' } }), 'NotFound')
  },

  '.find': async (t) => {
    assert.deepEqual(await (await t.service('keyed')).find(), [])
    assert.equal(t.idSet(await (await t.holding(PEOPLE)).find()), 'a b c d e')
  },

  '.find + properties': async (t) => {
    await t.matches(await t.holding(PEOPLE), [
      [{ name: 'Ada' }, 'a'],
      [{ age: 20 }, 'b d'],
      [{ age: 20, name: 'Di' }, 'd'],
      [{ active: true, owner: 'x', age: 40 }, 'c'],
      [{ [t.id]: 'b' }, 'b'],
      [{ name: 'Ada', age: 20 }, '']
    ])
  },

  '.create': async (t) => {
    const service = await t.service('people')
    const first = await service.create({ name: 'Ada', age: 30 })
    const second = await service.create({ name: 'Bo' })
    assert.notEqual(first[t.id] ?? null, null)
    assert.notEqual(String(first[t.id]), String(second[t.id]))
    t.same(first, { id: first[t.id], name: 'Ada', age: 30 })
    t.same(await service.get(first[t.id]), first)
  },

  '.create + id': async (t) => {
    const service = await t.service('keyed')
    t.same(await service.create(t.record(ADA)), ADA)
    t.same(await service.get('a'), ADA)
  },

  '.create + no fields': async (t) => {
    const service = await t.service('people')
    const created = await service.create({})
    t.same(await service.get(created[t.id]), { id: created[t.id] })
  },

  '.create + ignores query': async (t) => {
    const service = await t.service('keyed')
    t.same(await service.create(t.record(ADA), { query: { name: 'Someone else' } }), ADA)
  },

  '.update': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await service.update('a', { name: 'Eve' }), { id: 'a', name: 'Eve' })
    t.same(await t.all(service), [{ id: 'a', name: 'Eve' }, ...PEOPLE.slice(1)])
  },

  '.update + fetched record': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await service.update('a', { ...(await service.get('a')), age: 31 }), { ...ADA, age: 31 })
  },

  '.update + NotFound': async (t) => {
    const service = await t.holding(PEOPLE)
    await fails(service.update('nobody', { name: 'Eve' }), 'NotFound', MISSING)
    t.same(await t.all(service), PEOPLE)
  },

  '.update + id + query': async (t) => {
    const service = await t.holding(PEOPLE)
    await fails(service.update('a', { name: 'Eve' }, { query: { owner: 'y' } }), 'NotFound')
    await fails(service.update('a', { name: 'Eve' }, { query: { [t.id]: 'b' } }), 'NotFound')
    t.same(await t.all(service), PEOPLE)
    t.same(await service.update('a', { owner: 'z' }, { query: { owner: 'x' } }), { id: 'a', owner: 'z' })
  },

  '.update + many': async (t) => {
    const service = await t.holding(PEOPLE, { multi: true })
    const message = "You can not replace multiple instances. Did you mean 'patch'?"
    await fails(service.update(null, { name: 'Eve' }), 'BadRequest', { message })
    await fails(service.update('a', [{ name: 'Eve' }]), 'BadRequest', { message })
  },

  '.patch': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await service.patch('a', { age: 31, owner: null }), { ...ADA, age: 31, owner: null })
    t.same(await t.all(service), [{ ...ADA, age: 31, owner: null }, ...PEOPLE.slice(1)])
  },

  '.patch + same values': async (t) => {
    t.same(await (await t.holding(PEOPLE)).patch('a', { age: 30 }), ADA)
  },

  '.patch + nothing to write': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await service.patch('a', {}), ADA)
    t.same(await service.patch('a', { name: undefined }), ADA)
    await fails(service.patch('a', {}, { query: { owner: 'y' } }), 'NotFound')
  },

  '.patch + NotFound': async (t) => {
    const service = await t.holding(PEOPLE)
    await fails(service.patch('nobody', { name: 'Eve' }), 'NotFound', MISSING)
    await fails(service.patch('nobody', { name: 'Eve' }, { query: { owner: null } }), 'NotFound')
    t.same(await t.all(service), PEOPLE)
  },

  '.patch + id + query': async (t) => {
    const service = await t.holding(PEOPLE)
    await fails(service.patch('a', { name: 'Eve' }, { query: { owner: 'y' } }), 'NotFound')
    await fails(service.patch('a', { name: 'Eve' }, { query: { [t.id]: 'b' } }), 'NotFound')
    t.same(await t.all(service), PEOPLE)
    t.same(await service.patch('a', { owner: 'z' }, { query: { owner: 'x' } }), { ...ADA, owner: 'z' })
  },

  '.patch + id in data': async (t) => {
    const service = await t.holding([ADA])
    t.same(await service.patch('a', { [t.id]: 'z', age: 1 }), { ...ADA, age: 1 })
    t.same(await service.update('a', { [t.id]: 'z', age: 2 }), { id: 'a', age: 2 })
    t.same(await t.all(service), [{ id: 'a', age: 2 }])
  },

  '.remove': async (t) => {
    const service = await t.holding(PEOPLE)
    t.same(await service.remove('a'), ADA)
    t.same(await t.all(service), PEOPLE.slice(1))
  },

  '.remove + NotFound': async (t) => {
    await fails((await t.holding(PEOPLE)).remove('nobody'), 'NotFound', MISSING)
  },

  '.remove + id + query': async (t) => {
    const service = await t.holding(PEOPLE)
    await fails(service.remove('a', { query: { owner: 'y' } }), 'NotFound')
    await fails(service.remove('a', { query: { [t.id]: 'b' } }), 'NotFound')
    t.same(await t.all(service), PEOPLE)
    t.same(await service.remove('b', { query: { owner: 'y' } }), BO)
  },

  'hook-less methods': async (t) => {
    const service = await t.service('keyed')
    const seen: string[] = []
    service.hooks({ before: { all: [({ method }: { method: string }) => void seen.push(method)] } })
    for (const event of ['created', 'updated', 'patched', 'removed'])
      service.on(event, () => seen.push(event))
    await service._create(t.record(ADA))
    await service._update('a', { name: 'Eve' })
    await service._patch('a', { age: 1 })
    t.same(await service._get('a'), { id: 'a', name: 'Eve', age: 1 })
    assert.equal(t.ids(await service._find()), 'a')
    await service._remove('a')
    assert.deepEqual(seen, [])
  },

  'each call runs its own hooks and event once': async (t) => {
    const service = await t.service('keyed')
    const seen: string[] = []
    service.hooks({ before: { all: [({ method }: { method: string }) => void seen.push(method)] } })
    for (const event of ['created', 'updated', 'patched', 'removed'])
      service.on(event, () => seen.push(event))
    await service.create(t.record(ADA))
    await service.update('a', { name: 'Eve' })
    await service.patch('a', { age: 1 })
    await service.remove('a')
    assert.equal(seen.join(' '), 'create created update updated patch patched remove removed')
  }
}
