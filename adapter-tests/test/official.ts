import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import * as errors from '@feathersjs/errors'
import { feathers } from '@feathersjs/feathers'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { registerCompliance } from '../src/index.js'

const require = createRequire(import.meta.url)
const folder = dirname(require.resolve('@feathersjs/adapter-tests'))

/** The suite skips every test that is not named, so the names are read from its own files. */
const names = ['basic', 'methods', 'syntax'].flatMap((file) =>
  [...readFileSync(join(folder, `${file}.js`), 'utf8').matchAll(/\btest\('([^']+)'/g)].map(([, name]) => name)
)

/** Registers all 79 tests of `@feathersjs/adapter-tests`, on a service with an empty table of people. */
export function registerOfficial(title, makeService, id = 'id') {
  let [registered, skipped] = [0, 0]
  const counting = (name, test) => {
    registered++
    it(name, () => test())
  }
  counting.skip = () => skipped++

  describe(`official tests on ${title}`, () => {
    Object.assign(globalThis, {
      describe,
      it: counting,
      before: beforeAll,
      after: afterAll,
      beforeEach,
      afterEach
    })
    const app = feathers()
    beforeAll(async () => void app.use('people', await makeService({ id, events: ['testing'] })))
    require('@feathersjs/adapter-tests')(names)(app, errors, 'people', id)
    it('are all run', () => expect([registered, skipped]).toEqual([79, 0]))
  })
}

export const OFFICIAL_TABLE = {
  name: 'official',
  id: 'id',
  generatedId: true,
  fields: { name: 'string', age: 'integer', created: 'boolean' },
  unique: []
}

/** Registers both suites for each subject. The official one runs on those that take the whole of ours. */
export function registerSubjects(subjects) {
  if (subjects.length === 0) it.skip('needs its server')
  for (const subject of subjects) {
    const { id = 'id', name, stages } = subject
    afterAll(subject.close)
    registerCompliance(subject, { describe, it })
    if (!stages)
      registerOfficial(name, (options) => subject.makeService({ ...OFFICIAL_TABLE, id }, options), id)
  }
}
