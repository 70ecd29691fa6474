// The store's way to the server: its calls, its connection and who is logged in.
import { adapterError, callAsClient, fingerprint, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { listen } from './listen.js'

export interface LinkListener {
  /** @param isFinal The server has ended the connection, as it does when a token expires. */
  lost(isFinal: boolean): void
  /** Events were missed, or other records may be visible now. */
  resumed(): void
  /** What was read belongs to another user. */
  userLeft(): void
}

export function connectionLost(consequence = ''): Error {
  return adapterError('unavailable', `The connection to the server is lost${consequence}`)
}

function userOf(authResult: Untyped): string {
  const { authentication, user } = authResult ?? {}
  const id: unknown = user?.id ?? user?._id ?? authentication?.payload?.sub
  return fingerprint(id === undefined ? authResult?.accessToken : String(id))
}

export class Link {
  /** The client's Socket.IO socket. A server's `io` has no `connect`. */
  readonly socket: Untyped
  isDown = false
  private user: string | undefined
  private readonly inFlight = new Set<(error: Error) => void>()
  private stops: (() => void)[] = []

  constructor(
    readonly app: Untyped,
    readonly params: Row,
    private readonly listener: LinkListener
  ) {
    this.socket = typeof app.io?.connect === 'function' ? app.io : undefined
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
    this.stops = [
      listen(socket, 'disconnect', (reason: string) => this.drop(reason === 'io server disconnect')),
      listen(socket, 'connect', () => {
        if (!this.isDown) return
        this.isDown = false
        listener.resumed()
      })
    ]
    if (typeof app.authentication?.reAuthenticate !== 'function' && this.isLocal) return
    this.stops.push(
      listen(
        app,
        'login',
        own((authResult) => this.changeUser(userOf(authResult)))
      ),
      listen(
        app,
        'logout',
        own(() => this.changeUser(undefined))
      )
    )
    void Promise.resolve(app.get?.('authentication')).then(
      (authResult) => authResult && (this.user ??= userOf(authResult)),
      () => undefined
    )
  }

  close(): void {
    for (const stop of this.stops) stop()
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
      this.inFlight.add(reject)
      void Promise.resolve(reply)
        .then(resolve, reject)
        .then(() => this.inFlight.delete(reject))
    })
  }

  private drop(isFinal: boolean): void {
    this.isDown = true
    this.listener.lost(isFinal)
    for (const reject of this.inFlight)
      reject(connectionLost(', so the call may or may not have been applied'))
    this.inFlight.clear()
  }

  private changeUser(user: string | undefined): void {
    const isOther = user === undefined || (this.user !== undefined && user !== this.user)
    this.user = user
    if (isOther) this.listener.userLeft()
    else this.listener.resumed()
  }
}
