import type { Untyped } from '@rachis/adapter-commons/internal'
import type { Broker, Payload, SyncOptions } from '../types.js'
import { loadClient, refusalOf, RETRY_MS, toBuffer } from './client.js'

/** Where node-redis and ioredis differ. Both reconnect, and subscribe again, by themselves. */
interface Flavour {
  isReady(client: Untyped): boolean
  connect(client: Untyped): unknown
  subscribe(client: Untyped, key: string, onMessage: (payload: Payload) => void): Promise<unknown>
  close(client: Untyped): unknown
}

const HEARTBEAT_MS = 3000

const nodeRedis: Flavour = {
  isReady: (client) => client.isReady,
  connect: (client) => client.isOpen || client.connect(),
  subscribe: (client, key, onMessage) => client.subscribe(key, onMessage, true),
  close: (client) => client.isOpen && (client.destroy ? client.destroy() : client.disconnect())
}

const ioRedis: Flavour = {
  isReady: (client) => client.status === 'ready',
  connect: (client) => client.status === 'wait' && client.connect(),
  subscribe(client, key, onMessage) {
    if (client.listenerCount('messageBuffer') === 0)
      client.on('messageBuffer', (_channel: Buffer, payload: Buffer) => onMessage(payload))
    return client.subscribe(key)
  },
  close: (client) => client.disconnect()
}

function createClient({ uri, redisOptions }: SyncOptions): Untyped {
  const library = loadClient('redis', 'ioredis')
  // The module of ioredis is its class, which the first versions export under no name.
  if (typeof library === 'function')
    return new library(uri, { retryStrategy: () => RETRY_MS, ...redisOptions })
  const socket = {
    reconnectStrategy: () => RETRY_MS,
    ...(redisOptions as { socket?: object } | undefined)?.socket
  }
  return library.createClient({ url: uri, disableOfflineQueue: true, ...redisOptions, socket })
}

export const redisBroker: Broker = (options, signals) => {
  const pub = options.redisClient ?? createClient(options)
  const flavour = 'status' in pub ? ioRedis : nodeRedis
  const refusal = flavour === nodeRedis && !('isReady' in pub) && refusalOf('redis')
  if (refusal) throw refusal
  const sub = signals.message && pub.duplicate()
  const clients: Untyped[] = sub ? [pub, sub] : [pub]
  signals.expose({ pub, sub })

  const check = async (): Promise<void> => {
    if (!clients.every(flavour.isReady)) return
    if (sub) await flavour.subscribe(sub, options.key, signals.message!)
    if (clients.every(flavour.isReady)) signals.up()
  }
  const listeners = {
    ready: () => void check().catch(signals.down),
    error: (error: unknown) => clients.every(flavour.isReady) || signals.down(error),
    end: signals.down,
    close: signals.down
  }
  for (const client of clients) {
    for (const [event, listener] of Object.entries(listeners)) client.on(event, listener)
    Promise.resolve(flavour.connect(client)).catch(signals.down)
  }
  queueMicrotask(listeners.ready)

  // Neither client notices a server that has stopped answering and keeps its connections open.
  let unanswered = 0
  const heartbeat = setInterval(() => {
    if (!flavour.isReady(pub)) return
    if (++unanswered === 3) signals.down(new Error('Redis does not answer'))
    const answered = (): void => {
      if (unanswered >= 3) listeners.ready()
      unanswered = 0
    }
    if (unanswered === 1) pub.ping().then(answered, answered)
  }, HEARTBEAT_MS).unref()

  return {
    window: 32,
    publish: (payloads) =>
      Promise.all(
        payloads.map((payload) =>
          pub.publish(options.key, typeof payload === 'string' ? payload : toBuffer(payload))
        )
      ),
    async close() {
      clearInterval(heartbeat)
      // A client that the app supplied is the app's to close.
      if (options.redisClient)
        for (const [event, listener] of Object.entries(listeners)) pub.off(event, listener)
      await Promise.all(clients.filter((client) => client !== options.redisClient).map(flavour.close))
    }
  }
}
