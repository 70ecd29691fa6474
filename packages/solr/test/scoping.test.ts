// Writes take the documents that their caller meant, and reply with what they left.
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { SolrService } from '../src/index.js'
import { host, openCore } from './subjects.js'

const ids = (records) => (records.data ?? records).map(({ id }) => id).sort()
const range = (length) => Array.from({ length }, (_, index) => index)
const refusal = (reason) => ({ name: 'BadRequest', data: { reason } })
const OPTIONS = {
  multi: true,
  allow: ['$search', '$filter', '$params', '$suggest', '$nor', '$after'],
  dataOperators: ['inc', 'add']
}

describe.runIf(host)('on Solr', () => {
  let t
  beforeAll(async () => void (t = await openCore()))
  afterAll(() => t.close())

  async function make(options) {
    const service = await t.service({ ...OPTIONS, ...options })
    await service.create(
      ['x', 'y', 'x'].map((owner, at) => ({
        id: at + 1,
        owner,
        d_t: 'some words',
        at_p: '0,1',
        born: new Date(0)
      }))
    )
    return service
  }

  it.each(['*', '', '!!!'])('matches nothing with the wordless text %j, at any nesting', async (d_t) => {
    const service = await make()
    expect(await service.remove(null, { query: { $or: [{ d_t, owner: 'x' }, { id: '9' }] } })).toEqual([])
    expect(
      await service.find({ query: { d_t, $and: range(20).map((age) => ({ age: { $ne: age } })) } })
    ).toEqual([])
    expect(ids(await service.find({ query: { $nor: [{ d_t, owner: 'x' }] } }))).toEqual(['1', '2', '3'])
  })

  it('refuses a multi write whose search is blank, a suggestion or grouped', async () => {
    const service = await make()
    for (const query of [
      { $search: ' ' },
      { $filter: [''] },
      { $suggest: 'a' },
      { $params: { group: true, 'group.field': 'owner' } }
    ])
      await expect(service.remove(null, { query })).rejects.toMatchObject({ name: 'BadRequest' })
    expect(await service.find({ query: { $search: '' } })).toHaveLength(3)
  })

  it('gives computed values in the reply of a write, or fails before it writes', async () => {
    const service = await make({ computed: { distance: 'geodist()' } })
    const query = { $select: ['distance'], $params: { sfield: 'at_p', pt: '0,0' } }
    const records = [
      await service.patch('2', { age: 1 }, { query }),
      ...(await service.patch(null, { age: 1 }, { query }))
    ]
    expect(records.map(({ distance }) => Math.round(distance))).toEqual([111, 111, 111, 111])
    for (const id of ['2', null])
      await expect(service.patch(id, { age: 2 }, { query: { $select: ['distance'] } })).rejects.toMatchObject(
        refusal('invalid')
      )
    expect(await service.find({ query: { age: 2 } })).toEqual([])
  })

  it('scopes every call by a default filter, beside that of the call', async () => {
    const service = await make({ defaultParams: { fq: 'owner:x' } })
    for (const call of [service.get('2'), service.patch('2', { age: 9 }), service.update('2', {})].map(
      (promise) => promise.catch(({ name }) => name)
    ))
      expect(await call).toBe('NotFound')
    expect(ids(await service.find({ query: { $params: { fq: 'id:(2 3)' } } }))).toEqual(['3'])
    expect(await service.patch('1', { owner: 'y' })).toMatchObject({ owner: 'y', d_t: 'some words' })
  })

  it('replies with its own write when other processes write too', async () => {
    await make()
    const racing = (write) =>
      Promise.all(range(8).map((n) => write(new SolrService({ ...OPTIONS, host, core: t.core }), n)))
    expect(await racing((service, n) => service.update('1', { [`f${n}_i`]: n }))).toEqual(
      range(8).map((n) => ({ id: '1', [`f${n}_i`]: n }))
    )
    expect(
      (await racing((service) => service.patch('1', { age: { inc: 1 } }))).map(({ age }) => age - 1).sort()
    ).toEqual(range(8))
    for (const [n, { tags }] of (
      await racing((service, n) => service.patch('1', { tags: { add: `t${n}` } }))
    ).entries())
      expect(tags).toContain(`t${n}`)
  })

  it('refuses the order of a number that is held as text, but pages by it', async () => {
    const service = await make({ fields: { id: 'integer' } })
    await service.create({ id: 10 })
    for (const query of [{ $sort: { id: 1 } }, { id: { $gt: 2 } }])
      await expect(service.find({ query })).rejects.toMatchObject(refusal('unsupported'))
    const first = await service.find({ query: { $after: null, $limit: 2 } })
    const second = await service.find({ query: { $after: first.endCursor } })
    expect([...first.data, ...second.data].map(({ id }) => id)).toEqual([1, 10, 2, 3])
  })

  it('refuses what Solr would store changed, and never doubles an id', async () => {
    const service = await make({ commit: { softCommit: true, overwrite: false } })
    await service.patch('1', { population: 2 ** 31 - 1 })
    for (const data of [{ tags: [['a', 'b']] }, { population: { inc: 1 } }, { x_f: 1e300 }])
      await expect(service.patch('1', data)).rejects.toMatchObject(refusal('invalid'))
    expect(ids(await service.find())).toEqual(['1', '2', '3'])
  })

  it('shows records, and not documents, in the sections of a page', async () => {
    const service = await make({ paginate: { default: 5 } })
    const { grouped, data } = await service.find({
      query: { $select: { d_t: 0 }, $params: { group: true, 'group.field': 'owner' } }
    })
    expect(grouped.owner.groups).toEqual(data)
    expect(data[0].doclist.docs).toEqual([{ id: '1', owner: 'x', at_p: '0,1', born: new Date(0) }])
  })
})
