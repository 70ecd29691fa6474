import type { Engine } from '../engine.js'
import { amqp, nats, redis } from './brokers.js'
import { cassandra } from './cassandra.js'
import { mongodb } from './mongodb.js'
import { mysql, mysql8 } from './mysql.js'
import { pgbouncer } from './pgbouncer.js'
import { postgres, postgres12 } from './postgres.js'
import { solr } from './solr.js'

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
  postgres12
}

/** What starts when no engine is named. */
export const USUAL_ENGINES: readonly EngineName[] = (Object.keys(ENGINES) as EngineName[]).filter(
  (name) => !ENGINES[name].onRequest
)
