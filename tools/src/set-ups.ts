import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { EngineName } from '@rachis/servers'
import { chromiumPath, HOW_TO_GET_CHROMIUM } from './browser.js'
import { hasRelease } from './release.js'
import { ROOT, runVitest } from './vitest.js'
import { inWorkspaceCopy, type Swaps } from './workspace-copy.js'

/** Some tests, and what they run on. */
export interface SetUp {
  /** The only servers that the tests see. */
  readonly engines: readonly EngineName[]
  /** Servers that the tests start for themselves, so that they can kill them. */
  readonly ownEngines?: readonly EngineName[]
  /** Vitest's filters and options. */
  readonly tests: readonly string[]
  readonly env?: Readonly<Record<string, string>>
  readonly swaps?: Swaps
  /** Says what is missing here, other than a server, and how to get it. */
  lacks?(): string | undefined
}

const oldest = (name: string): string => join(ROOT, 'tools/oldest/node_modules', name)

const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'tools/oldest/package.json'), 'utf8')) as {
  dependencies: object
}
const OLDEST: Swaps = Object.fromEntries(Object.keys(dependencies).map((name) => [name, oldest(name)]))

const ON_OLDEST = {
  RACHIS_OLDEST: '1',
  // The old Knex looks here for its drivers, which are not compiled a second time.
  NODE_PATH: join(ROOT, 'packages/knex/node_modules')
}

const sqlOn = (engine: EngineName): SetUp => ({
  engines: [engine],
  tests: ['packages/knex', 'servers/test/on-request'],
  env: { RACHIS_SKIP_SQLITE: '1' }
})

const suiteOn = (engine: EngineName, adapter: string, ...options: string[]): SetUp => ({
  engines: [engine],
  // The largest cases come near the usual timeout when three nodes share a busy machine.
  tests: [
    `packages/${adapter}/test/compliance`,
    `packages/${adapter}/test/cluster`,
    '--testTimeout=300000',
    ...options
  ]
})

const disturbing = (test: string, ...ownEngines: EngineName[]): SetUp => ({
  engines: [],
  ownEngines,
  tests: [test],
  env: { RACHIS_CLUSTERS: '1' }
})

/** In the order in which they run. */
export const SET_UPS: Readonly<Record<string, SetUp>> = {
  'released-suite': {
    engines: ['postgres', 'mysql', 'mongodb', 'cassandra', 'solr'],
    // The suite is one file, which leaves a core for the slow tests that need the same servers.
    tests: ['tools/released', 'tools/test/cities', 'test/slow.test'],
    env: { RACHIS_RELEASED: '1', RACHIS_SLOW: '1' },
    lacks: () => (hasRelease() ? undefined : 'the released commit. Use a clone with the full history.')
  },
  browser: {
    engines: [],
    tests: ['test/browser/'],
    env: { RACHIS_BROWSER: '1' },
    lacks: () => (chromiumPath() ? undefined : HOW_TO_GET_CHROMIUM)
  },
  nuxt: {
    engines: [],
    tests: ['tools/test/nuxt/'],
    env: { RACHIS_NUXT: '1' },
    lacks: () => (chromiumPath() ? undefined : HOW_TO_GET_CHROMIUM)
  },
  mysql8: sqlOn('mysql8'),
  pgbouncer: sqlOn('pgbouncer'),
  oldest: {
    engines: ['postgres12', 'mongodb', 'redis', 'nats', 'amqp'],
    tests: [
      'tools/oldest',
      'packages/knex',
      'packages/memory/test/compliance',
      'packages/mongodb/test/compliance',
      // Its other tests need transports, which work only with a Feathers of their own version.
      'packages/rx/test/rx',
      'servers/test/on-request'
    ],
    env: ON_OLDEST,
    swaps: OLDEST
  },
  // Sync takes these clients only where its first choice is missing, and needs less of MongoDB's than the adapter does.
  'oldest-fallbacks': {
    engines: ['mongodb', 'redis', 'nats'],
    tests: ['tools/oldest/test/sync', 'tools/oldest/test/distributed'],
    env: { ...ON_OLDEST, RACHIS_FALLBACKS: '1' },
    swaps: { ...OLDEST, redis: null, '@nats-io/transport-node': null, mongodb: oldest('mongodb4') }
  },
  // One of its tests holds an election, which the suite does not expect.
  mongodbcluster: suiteOn('mongodbcluster', 'mongodb', '--no-file-parallelism'),
  solrcloud: suiteOn('solrcloud', 'solr'),
  schemaless: {
    engines: ['solr'],
    tests: ['packages/solr/test/compliance'],
    env: { RACHIS_SCHEMALESS: '1' }
  },
  cassandracluster: suiteOn('cassandracluster', 'cassandra'),
  'mongodb-history': disturbing('packages/mongodb/test/history', 'mongodbcluster'),
  'solr-history': disturbing('packages/solr/test/history', 'solrcloud'),
  'cassandra-history': disturbing('packages/cassandra/test/history', 'cassandracluster'),
  'sync-clusters': disturbing('packages/sync/test/cluster', 'natscluster', 'mongodbcluster'),
  distributed: {
    ...disturbing('packages/distributed/test/outages', 'natscluster'),
    tests: ['packages/distributed/test/outages', 'packages/distributed/test/secured']
  }
}

/** Runs a set-up's tests on the servers that `urls` names, and resolves to whether they passed. */
export function runSetUp(
  { tests, env, swaps }: SetUp,
  urls: Readonly<Record<string, string>>,
  options: readonly string[]
): Promise<boolean> {
  const run = (cwd?: string): Promise<boolean> => runVitest([...tests, ...options], { ...env, ...urls }, cwd)
  return swaps ? inWorkspaceCopy(swaps, run) : run()
}
