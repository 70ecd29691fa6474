import type { Engine } from '../engine.js'
import { amqp, nats, redis } from './brokers.js'
import { cassandra } from './cassandra.js'
import { mongodb } from './mongodb.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'
import { solr } from './solr.js'

export type EngineName = 'postgres' | 'mysql' | 'mongodb' | 'cassandra' | 'solr' | 'redis' | 'nats' | 'amqp'

export const ENGINES: Readonly<Record<EngineName, Engine>> = {
  postgres,
  mysql,
  mongodb,
  cassandra,
  solr,
  redis,
  nats,
  amqp
}
