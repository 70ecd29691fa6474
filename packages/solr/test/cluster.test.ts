import { createHash } from 'node:crypto'
import { serverUrl, startLocally } from '@rachis/servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { SolrService } from '../src/index.js'
import { openCollection } from './subjects.js'

const url = serverUrl('solrcloud')

async function open(settings) {
  const collection = await openCollection(url, settings)
  onTestFinished(collection.close)
  return collection
}

const people = (length, prefix = 'p') =>
  Array.from({ length }, (_, n) => ({ id: `${prefix}${n}`, name: `team${n % 5}`, age: n }))
const byAge = (records) => records.toSorted((a, b) => a.age - b.age)

async function expectEveryCallToReach(service, records) {
  for (const record of records) expect(await service.get(record.id)).toEqual(record)
  const [first, second, third, ...rest] = records
  await expect(service.create({ ...first, name: 'elsewhere' })).rejects.toMatchObject({ name: 'Conflict' })
  expect(await service.patch(first.id, { age: 100 })).toEqual({ ...first, age: 100 })
  expect(await service.update(second.id, { ...second, age: 101 })).toEqual({ ...second, age: 101 })
  expect(await service.remove(third.id)).toEqual(third)
  const left = [...rest, { ...first, age: 100 }, { ...second, age: 101 }]
  expect(byAge(await service.find())).toEqual(left)
  expect(byAge(await service.remove(null))).toEqual(left)
  expect(await service.find()).toEqual([])
}

describe.runIf(url)('on two shards', { timeout: 180_000 }, () => {
  it('reaches each record when a field picks the shard', async () => {
    const service = await (await open({ 'router.field': 'name' })).service({ multi: true })
    await service.create(people(12))
    await expectEveryCallToReach(service, people(12))
  })

  it('reaches each record behind an alias of two collections', async () => {
    const collections = [await open(), await open()]
    const records = people(12)
    for (const [at, collection] of collections.entries())
      await (await collection.service({ multi: true })).create(records.filter(({ age }) => age % 2 === at))
    const [{ client, host, core }] = collections
    const name = `${core}_alias`
    const admin = (params) => client.get('/admin/collections', { params: { name, ...params } })
    await admin({ action: 'CREATEALIAS', collections: collections.map((one) => one.core).join() })
    onTestFinished(() => admin({ action: 'DELETEALIAS' }))
    await expectEveryCallToReach(new SolrService({ host, core: name, multi: true }), records)
  })

  it('lists all that an array create wrote before it met a duplicate', async () => {
    const service = await (await open()).service({ multi: true })
    const records = people(10)
    await service.create(records[4])
    const error = await service.create(records).catch((thrown) => thrown)
    expect(error.name).toBe('Conflict')
    const stored = (await service.find()).map(({ id }) => id).filter((id) => id !== 'p4')
    expect([...(error.data.written ?? [])].sort()).toEqual(stored.sort())
  })

  it('names the permission that its user lacks', async () => {
    const sha = (bytes) => createHash('sha256').update(bytes).digest()
    const credential = `${sha(sha('saltsecret')).toString('base64')} ${Buffer.from('salt').toString('base64')}`
    const security = {
      authentication: {
        class: 'solr.BasicAuthPlugin',
        blockUnknown: false,
        credentials: { admin: credential, app: credential }
      },
      authorization: {
        class: 'solr.RuleBasedAuthorizationPlugin',
        'user-role': { admin: 'admin', app: 'app' },
        permissions: [{ name: 'schema-read', role: 'admin' }]
      }
    }
    const cloud = await startLocally('solrcloud', JSON.stringify(security))
    onTestFinished(cloud.stop)
    const { host, core } = await openCollection(cloud.url)
    const as = (user) => new SolrService({ host: host.replace('//', `//${user}:secret@`), core })
    await expect(as('app').find()).rejects.toMatchObject({
      message: expect.stringContaining("'schema-read'"),
      data: { reason: 'forbidden' }
    })
    expect(await as('admin').find()).toEqual([])
  })
})
