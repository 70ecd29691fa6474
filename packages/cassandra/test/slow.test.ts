import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { expect, it, onTestFinished } from 'vitest'
import { expectToSurviveOutage } from '../../../servers/test/outage.js'
import { CassandraService } from '../src/index.js'
import { openKeyspace } from './subjects.js'

const range = (length) => Array.from({ length }, (_, index) => index)

it.runIf(serverUrl('cassandra'))('iterates 200,000 rows within 150 MB of heap', async () => {
  const keyspace = openKeyspace()
  onTestFinished(() => keyspace.close())
  const schema = { fields: { p: 'int', c: 'int', text: 'text' }, key: ['p', 'c'] }
  const service = new CassandraService({
    model: await keyspace.model('many', structuredClone(schema)),
    conditionalWrites: false
  })
  // Together the rows are larger than the heap.
  const text = 'x'.repeat(800)
  const insert = (p) =>
    service._create(
      range(50).map((c) => ({ p: p >> 3, c: (p & 7) * 50 + c, text })),
      { query: { $batch: true }, bulk: true }
    )
  for (let p = 0; p < 4000; p += 8) await Promise.all(range(8).map((n) => insert(p + n)))
  const args = [
    '--max-old-space-size=100',
    '--import',
    'tsx',
    'test/iterate.ts',
    keyspace.keyspace,
    JSON.stringify(schema)
  ]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: fileURLToPath(new URL('..', import.meta.url))
  })
  expect(stdout.trim()).toBe('200000')
})

it.runIf(serverUrl('cassandra') && canStartLocally('cassandra'))('outlives its server', async () => {
  const server = await startLocally('cassandra', 'durable')
  const keyspace = openKeyspace(server.url)
  onTestFinished(() => keyspace.close(false).finally(server.stop))
  const service = new CassandraService({
    model: await keyspace.model('items', { fields: { id: 'int' }, key: ['id'] })
  })
  await expectToSurviveOutage(
    server,
    (id) => service.create({ id }),
    async () => (await service.find()).map(({ id }) => id)
  )
})
