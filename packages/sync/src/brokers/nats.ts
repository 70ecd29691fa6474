import type { Untyped } from '@rachis/adapter-commons/kit'
import type { Broker } from '../types.js'
import { loadClient, reconnecting, toBuffer, type Session } from './client.js'
import { heartbeat } from './heartbeat.js'
import { throughLeader } from './nats-order.js'

/** The client takes a server's address, and credentials only as options. */
function fromUri(uri: string | undefined): {
  servers: string[]
  user?: string
  pass?: string
  token?: string
  tls?: object
} {
  if (!uri) return { servers: [] }
  const { host, username, password, protocol } = new URL(uri)
  const [user, pass] = [decodeURIComponent(username), decodeURIComponent(password)]
  return {
    servers: [host],
    ...(pass ? { user, pass } : user && { token: user }),
    ...(protocol === 'tls:' && { tls: {} })
  }
}

export const natsBroker: Broker = ({ uri, key, order, natsConnectionOptions = {} }, signals) => {
  if (!/^[^\s.*>]+(\.[^\s.*>]+)*$/.test(key))
    throw new Error("The sync option 'key' must be a NATS subject, without spaces or wildcards")
  const { connect } = loadClient('@nats-io/transport-node', 'nats')
  const { servers: listed = [], ignoreClusterUpdates } = natsConnectionOptions as Untyped
  /** The nodes that the cluster has told of. Each connection starts afresh, so they are kept here. */
  let discovered: string[] = []

  async function followCluster(connection: Untyped): Promise<void> {
    const note = (): void => void (discovered = connection.info?.connect_urls ?? discovered)
    note()
    for await (const _change of connection.status()) note()
  }

  async function open(): Promise<Session> {
    const given = fromUri(uri)
    const servers = [...new Set([...given.servers, ...[listed ?? []].flat(), ...discovered])]
    // While it reconnects by itself, the client would discard what is published.
    const connection = await connect({
      pingInterval: 10_000,
      timeout: 5000,
      ...given,
      ...natsConnectionOptions,
      servers,
      reconnect: false
    })
    if (!ignoreClusterUpdates) followCluster(connection).catch(() => undefined)
    let lose!: (cause: unknown) => void
    const lost = new Promise((resolve) => (lose = resolve))
    void connection.closed().then(lose)
    const flush = async (): Promise<unknown> => connection.flush()
    const pulse = heartbeat(flush, () => lose(new Error('NATS does not answer')))
    const close = async (): Promise<unknown> => {
      pulse.stop()
      return connection.close()
    }
    const callback = (error: unknown, message: Untyped): void => {
      if (error) return lose(error)
      pulse.alive()
      signals.message!(toBuffer(message.data))
    }
    const direct = async (messages: readonly Buffer[]): Promise<unknown> => {
      for (const message of messages) connection.publish(key, message)
      return flush()
    }
    try {
      if (signals.message) connection.subscribe(key, { callback })
      const send = order === 'broker' ? throughLeader(connection, key) : direct
      // An empty batch confirms the subscription, and settles who leads.
      await Promise.race([send([]), lost.then((cause) => Promise.reject(cause as Error))])
      signals.expose({ connection })
      const publish: Session['publish'] = (payloads) => send(payloads.map(toBuffer)).then(pulse.alive)
      return { lost, readyValue: connection, publish, close }
    } catch (error) {
      close().catch(() => undefined)
      throw error
    }
  }
  return reconnecting(open, signals)
}
