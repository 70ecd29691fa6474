// The store's way to the server: its calls, its connection and who is logged in.
import {
  adapterError,
  announceDroppedLogins,
  callAsClient,
  type Row,
  type Untyped
} from '@rachis/adapter-commons/live'
import { listen } from './listen.js'

export interface LinkListener {
  /** @param isFinal The server has ended the connection, as it does when a token expires. */
  lost(isFinal: boolean): void
  /** Events were missed, or after a login other records may be visible. */
  resumed(user?: string): void
  /** What was read belongs to another user. */
  userLeft(): void
}

export function connectionLost(consequence: string, cause?: Error): Error {
  return adapterError('unavailable', `The connection to the server is lost${consequence}`, { cause })
}

/** Who is logged in, as far as a result of authentication or a store's params tell. */
function userOf(source: Untyped): string | undefined {
  const { authentication, user, accessToken = authentication?.accessToken } = source ?? {}
  let id: unknown = authentication?.payload?.sub
  try {
    id ??= JSON.parse(atob(accessToken.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'))).sub
  } catch {
    // It has no token, or one that is no JWT.
  }
  id ??= user?.id ?? user?._id
  return id === undefined ? undefined : String(id)
}

let logins = 0

export class Link {
  /** The client's Socket.IO socket. A server's `io` has no `connect`. */
  readonly socket: Untyped
  isDown = false
  /** Whose records the store holds. */
  user: string | undefined
  #hasHeardLogin = false
  readonly #inFlight = new Set<(error: Error) => void>()
  #stops: (() => void)[] = []

  constructor(
    readonly app: Untyped,
    readonly params: Row,
    private readonly listener: LinkListener
  ) {
    this.socket = typeof app.io?.connect === 'function' ? app.io : undefined
    const { socket } = this
    this.isDown =
      socket?.connected === false && (socket.active === false || socket.io?._reconnecting === true)
    this.user = userOf(params)
  }

  /** True for an app in this process, whose services get the params as they are. */
  get isLocal(): boolean {
    return !this.socket && !this.app.rest
  }

  open(): void {
    const { app, socket, listener } = this
    // A server's app reports the logins of all its clients, with their params.
    const own = (callback: (authResult: unknown) => void) => (authResult: unknown, params: unknown) =>
      params === undefined && callback(authResult)
    this.#stops = [
      listen(socket, 'disconnect', (reason: string) => this.#drop(reason === 'io server disconnect')),
      listen(socket, 'connect', () => {
        if (!this.isDown) return
        this.isDown = false
        listener.resumed()
      })
    ]
    if (typeof app.authentication?.reAuthenticate !== 'function' && this.isLocal) return
    this.#stops.push(
      listen(app, announceDroppedLogins(app), () => this.user !== undefined && this.#changeUser(undefined)),
      listen(
        app,
        'login',
        own((authResult) => this.#changeUser(userOf(authResult) ?? `unknown ${++logins}`))
      ),
      listen(
        app,
        'logout',
        own(() => this.#changeUser(undefined))
      )
    )
    void Promise.resolve(app.get?.('authentication')).then(
      (authResult) => authResult && this.#noteUser(userOf(authResult) ?? 'unknown'),
      () => undefined
    )
  }

  close(): void {
    for (const stop of this.#stops) stop()
  }

  /** Calls a service. Socket.IO never answers a call that was under way at a disconnect, so this rejects it then. */
  call(path: string, method: string, args: readonly unknown[], own: Row): Promise<unknown> {
    const params = { ...this.params, ...own }
    return new Promise((resolve, reject) => {
      const service: Untyped = this.app.service(path)
      const isForClient = params.provider && this.isLocal && service[method].createContext
      const reply = isForClient
        ? callAsClient(service, method, [...args, params])
        : service[method](...args, params)
      this.#inFlight.add(reject)
      void Promise.resolve(reply)
        .then(resolve, (error: Error) =>
          reject(this.#isUnanswered(error) ? connectionLost('', error) : error)
        )
        .then(() => this.#inFlight.delete(reject))
    })
  }

  /** True for the errors of a REST client without a network, and of Socket.IO's `ackTimeout`. Neither has a code. */
  #isUnanswered(error: Error | undefined): boolean {
    if (this.isLocal || !error || 'code' in error) return false
    return !this.socket || error.message === 'operation has timed out'
  }

  #drop(isFinal: boolean): void {
    this.isDown = true
    this.listener.lost(isFinal)
    for (const reject of this.#inFlight)
      reject(connectionLost(', so the call may or may not have been applied'))
    this.#inFlight.clear()
  }

  /** The app was logged in before the store was made, and perhaps not as the user of a hydrated state. */
  #noteUser(user: string): void {
    if (this.user === undefined) this.user = user
    else if (this.user !== user && !this.#hasHeardLogin) this.#changeUser(user)
  }

  #changeUser(user: string | undefined): void {
    this.#hasHeardLogin = true
    const isOther = user === undefined || (this.user !== undefined && user !== this.user)
    this.user = user
    if (isOther) this.listener.userLeft()
    else this.listener.resumed(user)
  }
}
