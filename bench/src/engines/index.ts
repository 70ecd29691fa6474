import type { EngineName } from '@rachis/servers'
import type { Open } from './engine.js'

export const WORKLOADS = ['get', 'page', 'top', 'create', 'patch', 'bulk', 'bulk-generated'] as const
export type Workload = (typeof WORKLOADS)[number]

interface Engine {
  readonly title: string
  readonly server?: EngineName
  /** Multiples of the replaced package's calls per second, in the order of `WORKLOADS`. */
  readonly targets: readonly (number | undefined)[]
  load(): Promise<Open>
}

export const ENGINES: Record<string, Engine> = {
  memory: {
    title: 'memory',
    targets: [2, 100, 10, 1, 2, 1],
    load: async () => (await import('./memory.js')).open
  },
  sqlite: {
    title: 'SQLite',
    targets: [3.5, 1.8, 1.5, 1.3, 4, 10],
    load: async () => (await import('./sqlite.js')).open
  },
  postgres: {
    title: 'PostgreSQL',
    server: 'postgres',
    targets: [1.4, 1.8, 1, 2.3, 3.3, 15],
    load: async () => (await import('./postgres.js')).open
  },
  mysql: {
    title: 'MariaDB',
    server: 'mysql',
    targets: [1.3, 1.2, 1, 1.8, 1, 12],
    load: async () => (await import('./mysql.js')).open
  },
  mongodb: {
    title: 'MongoDB',
    server: 'mongodb',
    targets: [1, 0.9, 0.9, 1.6, 0.95, 1.1],
    load: async () => (await import('./mongodb.js')).open
  },
  cassandra: {
    title: 'Cassandra, plain writes',
    server: 'cassandra',
    targets: [1.7, 1, undefined, 3, 1.4, 3],
    load: async () => (await import('./cassandra.js')).opener(false)
  },
  'cassandra-lwt': {
    title: 'Cassandra, default',
    server: 'cassandra',
    targets: [],
    load: async () => (await import('./cassandra.js')).opener(true)
  },
  solr: {
    title: 'Solr',
    server: 'solr',
    targets: [1.15, 1, 1, 0.9, 0.9, 0.55, 0.9],
    load: async () => (await import('./solr.js')).open
  }
}
