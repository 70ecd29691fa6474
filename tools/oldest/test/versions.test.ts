import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { version } from '@feathersjs/feathers'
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
  // pnpm's folder names hold the version, and perhaps after it the peers.
  expect(createRequire(at(`${folder}/src/`)).resolve(name)).toMatch(
    new RegExp(`/${name.replace('/', '\\+')}@${pinned[name]}[/_]`)
  )
})

it('gives the tests the same packages by import', () => expect(version).toBe('5.0.0'))
