import type { Untyped } from '@rachis/adapter-commons/kit'
import { amqpBroker } from './brokers/amqp.js'
import { mongodbBroker } from './brokers/mongodb.js'
import { natsBroker } from './brokers/nats.js'
import { redisBroker } from './brokers/redis.js'
import { connect } from './connect.js'
import { core } from './core.js'
import { SYNC, type Broker, type SyncOptions, type SyncState } from './types.js'

type Configure = (options: SyncOptions) => (app: Untyped) => void

const KEY = 'feathers-sync'

function over(type: SyncState['type'], broker: Broker, key = KEY): Configure {
  return (options) => {
    if (!(
      options?.uri ??
      options?.redisClient ??
      options?.db ??
      options?.redisOptions ??
      options?.natsConnectionOptions
    )) {
      throw new Error('A `uri` option with the connection string of the broker must be given to sync')
    }
    return connect(type, broker, { ...options, key: options.key ?? key })
  }
}

export const redis: Configure = over('redis', redisBroker)
/** Called directly, it has the exchange that `feathers-sync` has then. */
export const amqp: Configure = over('amqp', amqpBroker, 'feathersSync')
export const nats: Configure = over('nats', natsBroker)
export const mongodb: Configure = over('mongodb', mongodbBroker)

const BY_SCHEME = [
  [/^rediss?:/, redis],
  [/^amqps?:/, amqp],
  [/^(nats|tls):/, nats],
  [/^mongodb(\+srv)?:/, mongodb]
] as const

function byUri(options: SyncOptions): (app: Untyped) => void {
  const { uri, db, natsConnectionOptions, key = KEY } = options ?? {}
  const configure =
    uri === undefined
      ? db
        ? mongodb
        : natsConnectionOptions
          ? nats
          : redis
      : BY_SCHEME.find(([scheme]) => scheme.test(uri))?.[1]
  if (!configure) throw new Error('The `uri` of sync must start with redis:, amqp:, nats: or mongodb:')
  return configure({ ...options, key })
}

/** Relays service events between the instances of an app, over the broker that `uri` names. */
export const sync: Configure & {
  redis: Configure
  amqp: Configure
  rabbitmq: Configure
  nats: Configure
  mongodb: Configure
  core: typeof core
  SYNC: typeof SYNC
} = Object.assign(byUri, { redis, amqp, rabbitmq: amqp, nats, mongodb, core, SYNC } as const)
