// Beside other writers, and with the settings of production.
import { serverUrl } from '@rachis/servers'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { CassandraService } from '../src/index.js'
import { openKeyspaceAt } from './subjects.js'

const SCHEMA = { fields: { id: 'text', a: 'int', b: 'int' }, key: ['id'] }
const [url, replicationFactor] = serverUrl('cassandracluster')
  ? [serverUrl('cassandracluster'), 3]
  : [serverUrl('cassandra'), 1]

describe.runIf(url)('in production', { timeout: 180_000 }, () => {
  let keyspace, model
  afterAll(() => keyspace?.close())

  async function make(options) {
    keyspace ??= openKeyspaceAt(url, { replicationFactor })
    model ??= await keyspace.model('items', SCHEMA)
    return new CassandraService({ model, multi: true, consistency: 'quorum', ...options })
  }

  it('replies with the stored row to one of two patches of different columns', async () => {
    const [one, other] = [await make(), await make()]
    await one.create({ id: 'both', a: 0, b: 0 })
    for (let n = 1; n <= 20; n++) {
      const replies = await Promise.all([one.patch('both', { a: n }), other.patch('both', { b: n })])
      expect(replies).toContainEqual({ id: 'both', a: n, b: n })
    }
  })

  it("keeps a patch that follows a batch, when the app's clock is ahead", async () => {
    const service = await make({ whitelist: ['$batch'] })
    const now = Date.now
    const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() + 2000)
    onTestFinished(() => spy.mockRestore())
    await service.create(
      [
        { id: 'x', a: 1 },
        { id: 'y', a: 1 }
      ],
      { query: { $batch: true } }
    )
    await service.patch('x', { a: 2 })
    expect((await service.get('x')).a).toBe(2)
  })

  it('names the level for which too few replicas are up, and its option', async () => {
    // More replicas than nodes are the same to a coordinator as nodes that are down.
    const sparse = openKeyspaceAt(url, { replicationFactor: 2 * replicationFactor })
    onTestFinished(() => sparse.close())
    const model = await sparse.model('items', SCHEMA)
    const refusal = (pattern) => ({ name: 'Unavailable', message: expect.stringMatching(pattern) })
    await expect(new CassandraService({ model, consistency: 'all' }).get('x')).rejects.toMatchObject(
      refusal(/level all.*`consistency`/)
    )
    await expect(
      new CassandraService({ model, consistency: 'one', serialConsistency: 'localSerial' }).create({
        id: 'x'
      })
    ).rejects.toMatchObject(refusal(/level localQuorum.*`conditionalWrites`/))
    const plain = new CassandraService({ model, consistency: 'one', conditionalWrites: false })
    expect(await plain.create({ id: 'x', a: 1 })).toEqual({ id: 'x', a: 1, b: null })
  })

  it('refuses a level that does not exist', async () => {
    await expect(make({ consistency: 'most' })).rejects.toThrow(/'consistency' takes one of/)
  })
})
