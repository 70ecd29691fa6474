// Every read and every committed write passes the core's observers, whatever the adapter.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { describeTable } from '../../adapter-tests/src/tables.js'
import { FileService } from '../../examples/file-adapter/src/index.js'
import { FileService as ByParsers } from '../../examples/file-adapter/test/by-parsers.js'
import { observe, transactionsOf } from '../../packages/adapter-commons/src/internal.js'
import { loadSubjects } from '../src/subjects.js'

const folder = mkdtempSync(join(tmpdir(), 'rachis-observed-'))
let files = 0
const inFiles = (name, Service) => ({
  name,
  makeService: ({ fields }, options) =>
    new Service({ path: join(folder, String(files++)), fields, ...options })
})
const subjects = [
  ...(await loadSubjects()),
  inFiles('files', FileService),
  inFiles('files, by the parsers', ByParsers)
]
afterAll(async () => {
  await Promise.all(subjects.map((subject) => subject.close?.()))
  rmSync(folder, { recursive: true })
})

describe.each(subjects.map((subject) => [subject.name, subject]))(
  'observers of %s',
  (_name, { makeService, id = 'id' }) => {
    async function observed() {
      const service = await makeService(describeTable('keyed', id), { id, multi: true })
      const log = []
      const note = (kind) => (event) => {
        const ids = event.records?.map((record) => record[id]).join('') ?? '?'
        if (event.service === service) log.push(`${kind} ${event.method} ${ids}`.trim())
      }
      onTestFinished(observe({ read: note('read'), write: note('write') }))
      return { service, log }
    }

    it('hear of each hook-less call once, and of no write that changed nothing', async () => {
      const { service, log } = await observed()
      await service._create([{ [id]: 'a' }, { [id]: 'b' }])
      await service._create([])
      await service._get('a')
      await service._get('z').catch(() => undefined)
      await service._update('a', { age: 1 })
      await service._patch('b', { age: 2 })
      await service._patch('b', {})
      await service._patch('z', { age: 2 }).catch(() => undefined)
      await service._find({ query: { age: 2 } })
      for await (const record of service._iterate({ query: { age: 1 } })) await service._remove(record[id])
      await service._remove(null, { bulk: true })
      expect(log).toEqual([
        ...['write create ab', 'read get a', 'read get', 'write update a', 'write patch b', 'read patch b'],
        ...['read find b', 'read find a', 'write remove a', 'write remove ?']
      ])
    })

    it('hear of a write when it is committed', async () => {
      const { service, log } = await observed()
      await service._create({ [id]: 'a' })
      // Where a failed multi write is not undone, what it left is unknown.
      const error = await service._create([{ [id]: 'b' }, { [id]: 'a' }]).catch((thrown) => thrown)
      expect(log.splice(0)).toEqual([
        'write create a',
        ...(error.data.written?.length ? ['write create ?'] : [])
      ])
      if (!service.capabilities.transactions) return

      const run = (work) => transactionsOf(service).run(service, work)
      await run(() => service._remove('a').then(() => Promise.reject(new Error('boom')))).catch(
        () => undefined
      )
      await run(() => service._patch('a', { age: 1 }).then(() => log.push('end')))
      expect(log).toEqual(['end', 'write patch a'])
    })
  }
)
