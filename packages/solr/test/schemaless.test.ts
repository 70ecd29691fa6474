// Solr's stock configuration guesses a type for each new field, and makes it a list.
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { host, openCore } from './subjects.js'

describe.runIf(host)('on a schemaless core', () => {
  let core
  beforeAll(async () => void (core = await openCore(host, 'schemaless')))
  afterAll(() => core.close())

  async function seeded() {
    const service = await core.service({ multi: true })
    const data = [
      { id: 'a', age: 30, name: 'Zoe Adams' },
      { id: 'b', age: -4, name: 'Ann Young' },
      { id: 'c' },
      { id: 'd', age: 7, name: 'Max' }
    ]
    await core.client.post(`/${core.core}/update`, { params: { softCommit: true }, data })
    return service
  }

  it('sorts by the fields that Solr has guessed', async () => {
    const service = await seeded()
    const order = async ($sort) => (await service.find({ query: { $sort } })).map(({ id }) => id).join('')
    expect([await order({ age: 1 }), await order({ age: -1 }), await order({ name: 1 })]).toEqual([
      'cbda',
      'adbc',
      'cbda'
    ])
  })

  it('patches a field that no document has had', async () => {
    const service = await seeded()
    expect(await service.patch('a', { city: 'Oslo' })).toEqual({
      id: 'a',
      age: [30],
      name: ['Zoe Adams'],
      city: ['Oslo']
    })
    expect(await service.patch(null, { score_of: 5 }, { query: { age: { $lt: 10 } } })).toMatchObject([
      { score_of: [5] },
      { score_of: [5] }
    ])
    expect(await service.find({ query: { score_of: 5 } })).toHaveLength(2)
  })
})
