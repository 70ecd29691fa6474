// `sqlite3` 5.1.7 has SQLite 3.44, and is the driver of many existing apps.
import { registerCompliance } from '@rachis/adapter-tests'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { KnexService } from '../../../packages/knex/src/index.js'
import { connect } from '../../../packages/knex/test/databases.js'
import { refusal, warnings } from '../../../packages/knex/test/setup.js'
import { subject } from '../../../packages/knex/test/subjects.js'

const old = subject({ client: 'sqlite3', engine: 'sqlite', server: 'sqlite', title: 'SQLite 3.44' })
afterAll(old.close)
// The manual names these limits: keys with escapes, and deep queries.
const limited = [
  'JSON: odd keys stay text',
  'limits: queryDepth',
  'random relation filters agree with the oracle'
]
const unlessLimited = (name, ...rest) => (limited.includes(name) ? it.skip : it)(name, ...rest)
registerCompliance(old, { describe, it: Object.assign(unlessLimited, { skip: it.skip }) })

async function notes() {
  const Model = connect('sqlite3', { filename: ':memory:' })
  onTestFinished(() => Model.destroy())
  expect(await Model.raw('select sqlite_version() as version')).toEqual([{ version: '3.44.2' }])
  await Model.raw('create table notes (id integer primary key, meta json)')
  return new KnexService({ Model, name: 'notes' })
}

it('warns once that JSON paths can miss keys', async () => {
  const [service, warned] = [await notes(), warnings()]
  await service.create({ meta: { a: 1 } })
  expect(await service.find({ query: { 'meta.a': 1 } })).toEqual([{ id: 1, meta: { a: 1 } }])
  expect(warned).toEqual([expect.stringMatching(/older than 3\.45.*sqlite3/)])
})

it('refuses a query that is too deep for its parser', async () => {
  const nested = (depth) =>
    depth === 0 ? { id: 0 } : { id: { $ne: depth }, $or: [{ id: -depth }, nested(depth - 1)] }
  warnings()
  await expect((await notes()).find({ query: nested(25) })).rejects.toMatchObject(refusal('limit'))
})
