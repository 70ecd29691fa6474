import type { Engine } from '../engine.js'
import { amqp, nats, natscluster, redis } from './brokers.js'
import { cassandra, cassandracluster } from './cassandra.js'
import { mongodb, mongodbcluster } from './mongodb.js'
import { mysql, mysql8 } from './mysql.js'
import { pgbouncer } from './pgbouncer.js'
import { postgres, postgres12 } from './postgres.js'
import { solr, solrcloud } from './solr.js'

export type EngineName =
  | 'postgres'
  | 'mysql'
  | 'mongodb'
  | 'cassandra'
  | 'solr'
  | 'redis'
  | 'nats'
  | 'amqp'
  | 'mysql8'
  | 'pgbouncer'
  | 'postgres12'
  | 'mongodbcluster'
  | 'solrcloud'
  | 'cassandracluster'
  | 'natscluster'

export const ENGINES: Readonly<Record<EngineName, Engine>> = {
  postgres,
  mysql,
  mongodb,
  cassandra,
  solr,
  redis,
  nats,
  amqp,
  mysql8,
  pgbouncer,
  postgres12,
  mongodbcluster,
  solrcloud,
  cassandracluster,
  natscluster
}

/** What starts when no engine is named. */
export const USUAL_ENGINES: readonly EngineName[] = (Object.keys(ENGINES) as EngineName[]).filter(
  (name) => !ENGINES[name].onRequest
)
