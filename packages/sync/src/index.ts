import { amqp, mongodb, nats, redis, sync } from './sync.js'

export { core, isRelayed } from './core.js'
export type { Drop, SyncMessage, SyncOptions, SyncState } from './types.js'
export { amqp, amqp as rabbitmq, mongodb, nats, redis, sync, sync as default, sync as init }
export { SYNC } from './types.js'
