import { feathers } from '@feathersjs/feathers'
import { expect } from 'vitest'
import { MemoryService } from '@rachis/memory'

/** An app with a memory service for each list of records. `calls` notes every find. */
export function appWith(tables, options = {}) {
  const app = feathers()
  const calls = []
  for (const [path, records] of Object.entries(tables)) {
    const store = Object.fromEntries(records.map((record) => [record.id, record]))
    app.use(path, new MemoryService({ store, multi: true, startId: 1000, ...options[path] }))
    app.service(path).hooks({ before: { find: [({ params }) => void calls.push({ path, ...params })] } })
  }
  return Object.assign(app, {
    calls,
    after: (path, hook) => app.service(path).hooks({ after: { all: [hook] } })
  })
}

export const range = (length, make) => Array.from({ length }, (_, id) => ({ id, ...make?.(id) }))
export const ids = (records) => records.map(({ id }) => id)
export const pastCap = (option) => ({
  name: 'BadRequest',
  message: expect.stringContaining(option),
  data: { reason: 'limit' }
})
