import type { Untyped } from '@rachis/adapter-commons/internal'
import type { Broker } from '../types.js'
import { loadClient, reconnecting, toBuffer, type Session } from './client.js'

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

export const natsBroker: Broker = ({ uri, key, natsConnectionOptions = {} }, signals) => {
  if (!/^[^\s.*>]+(\.[^\s.*>]+)*$/.test(key))
    throw new Error("The sync option 'key' must be a NATS subject, without spaces or wildcards")
  const { connect } = loadClient('@nats-io/transport-node', 'nats')

  async function open(): Promise<Session> {
    const given = fromUri(uri)
    const servers = [
      ...new Set([...given.servers, ...[(natsConnectionOptions as Untyped).servers ?? []].flat()])
    ]
    // While it reconnects by itself, the client would discard what is published.
    const connection = await connect({
      pingInterval: 10_000,
      ...given,
      ...natsConnectionOptions,
      servers,
      reconnect: false
    })
    const lost = new Promise((resolve) => {
      const callback = (error: unknown, message: Untyped): void =>
        error ? resolve(error) : signals.message!(toBuffer(message.data))
      if (signals.message) connection.subscribe(key, { callback })
      void connection.closed().then(resolve)
    })
    // A flush that is under way when the connection goes may never settle.
    let abandon: ((cause: unknown) => void) | undefined
    void lost.then((cause) => abandon?.(cause))
    const flush = (): Promise<unknown> =>
      new Promise((resolve, reject) => connection.flush().then(resolve, (abandon = reject)))
    await flush()
    signals.expose({ connection })
    return {
      lost,
      readyValue: connection,
      async publish(payloads) {
        for (const payload of payloads) connection.publish(key, toBuffer(payload))
        await flush()
      },
      close: () => connection.close()
    }
  }
  return reconnecting(open, signals)
}
