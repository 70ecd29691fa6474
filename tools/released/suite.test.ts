// What the released version's compliance suite asks of an adapter, the adapters must still do.
import { serverUrl } from '@rachis/servers'
import { afterAll, describe, expect, it } from 'vitest'
import { releasedEntry } from '../src/release.js'
import { loadSubjects } from '../src/subjects.js'

/** One subject for each engine, and the server that it needs. */
const SERVERS = {
  memory: null,
  'better-sqlite3': null,
  pg: 'postgres',
  mysql2: 'mysql',
  mongodb: 'mongodb',
  cassandra: 'cassandra',
  solr: 'solr'
}

const { registerCompliance } = await import(releasedEntry('adapter-tests'))
const wanted = Object.keys(SERVERS).filter((name) => !SERVERS[name] || serverUrl(SERVERS[name]))
const subjects = (await loadSubjects()).filter(({ name }) => wanted.includes(name))

it('has a subject for each engine that is running', () => {
  expect(subjects.map(({ name }) => name).sort()).toEqual(wanted.toSorted())
})

for (const subject of subjects) {
  afterAll(() => subject.close?.())
  registerCompliance(subject, { describe, it })
}
