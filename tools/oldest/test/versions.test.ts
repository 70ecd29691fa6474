import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { version } from '@feathersjs/feathers'
import knex from 'knex'
import { expect, it } from 'vitest'

const at = (path) => new URL(`../../../${path}`, import.meta.url)
const read = (path) => JSON.parse(readFileSync(at(path), 'utf8'))
const { dependencies: pinned } = read('tools/oldest/package.json')

it('pins the first version of every peer range, unless that is refused', () => {
  const first = Object.entries(read('package.json').peerDependencies).map(([name, range]) => [
    name,
    [...range.match(/\d+/g), 0, 0].slice(0, 3).join('.')
  ])
  const later = first.filter(([name, version]) => pinned[name] !== version).map(([name]) => name)
  // `npm run check-package` shows that their earlier versions are refused.
  expect(later).toEqual(['mongodb', 'nats', 'react', 'redis', 'rxjs', 'vue'])
})

it.each([
  ['packages/adapter-commons', '@feathersjs/adapter-commons'],
  ['packages/adapter-commons', '@feathersjs/errors'],
  ['packages/knex', '@feathersjs/errors'],
  ['packages/knex', '@feathersjs/feathers'],
  ['packages/knex', 'knex'],
  ['packages/mongodb', 'mongodb'],
  ['packages/rx', 'rxjs'],
  ['adapter-tests', '@feathersjs/feathers'],
  ['adapter-tests', 'fast-check']
])('%s finds the oldest %s', (folder, name) => {
  // pnpm's folder names hold the version.
  expect(createRequire(at(`${folder}/src/`)).resolve(name)).toContain(
    `/${name.replace('/', '+')}@${pinned[name]}/`
  )
})

it('runs the `sqlite3` driver on the oldest SQLite', async () => {
  const db = knex({ client: 'sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  const rows = await db.raw('select sqlite_version() as version').finally(() => db.destroy())
  expect(rows).toEqual([{ version: '3.44.2' }])
})

it('gives the tests the same packages by import', () => expect(version).toBe('5.0.0'))
