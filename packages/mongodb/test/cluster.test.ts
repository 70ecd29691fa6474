import { serverUrl } from '@rachis/servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { MongoDBService, transaction } from '../src/index.js'
import { openDatabaseAt } from './subjects.js'

const url = serverUrl('mongodbcluster')

async function open(options) {
  const { client, db, close } = await openDatabaseAt(url, options)
  onTestFinished(close)
  const Model = await db.createCollection('items')
  return { client, Model, service: new MongoDBService({ Model, multi: true }) }
}

describe.runIf(url)('on three members', { timeout: 120_000 }, () => {
  it('reads from the primary in a transaction and for a write, whatever the client prefers', async () => {
    const { client, service } = await open({ readPreference: 'secondaryPreferred' })
    await transaction.run(client, async () => {
      await service.create({ _id: 1, n: 1 })
      expect([await service.get(1), await service.find()]).toEqual([{ _id: 1, n: 1 }, [{ _id: 1, n: 1 }]])
    })
    for (let n = 2; n < 20; n++) {
      await service.create({ _id: n, n })
      expect(await service.patch(null, { n: 0 }, { query: { n } })).toEqual([{ _id: n, n: 0 }])
    }
  })

  it('retries the read of an update that meets a former primary', async () => {
    const { client, Model, service } = await open()
    await service.create({ _id: 1, n: 0 })
    const notPrimary = { failCommands: ['find'], errorCode: 13435, namespace: Model.namespace }
    await client
      .db('admin')
      .command({ configureFailPoint: 'failCommand', mode: { times: 1 }, data: notPrimary })
    expect(await service.update(1, { n: 1 })).toEqual({ _id: 1, n: 1 })
  })

  it('finishes each array create, once, while the primary steps down', async () => {
    const { client, Model, service } = await open()
    const admin = client.db('admin')
    const primary = async () => (await admin.command({ hello: 1 })).primary
    const before = await primary()
    let [isOver, count] = [false, 0]
    const writer = async () => {
      while (!isOver) await service.create(Array.from({ length: 200 }, () => ({ _id: count++ })))
    }
    const writers = Promise.all([writer(), writer(), writer()])
    const election = (async () => {
      await expect.poll(() => count, { timeout: 60_000 }).toBeGreaterThan(1000)
      await admin.command({ replSetStepDown: 20, secondaryCatchUpPeriodSecs: 15 })
      await expect.poll(primary, { timeout: 60_000 }).toSatisfy((now) => now && now !== before)
    })().finally(() => (isOver = true))
    await Promise.all([writers, election])
    expect(await Model.countDocuments()).toBe(count)
  })
})
