import type { Sandbox } from './sandbox.js'

/** A server that has been set up in a folder. Launching it again after a kill finds its data. */
export interface Installation {
  readonly url: string
  launch(): void | Promise<void>
}

/** How to get one kind of server. */
export interface Engine {
  readonly title: string
  /** Started only when it is asked for by name. */
  readonly onRequest?: boolean
  /** Made of several processes, so that no one entry of `docker-compose.yml` gives it. */
  readonly localOnly?: boolean
  /** The command that installs what `isInstalled` looks for. */
  readonly installCommand: string
  /** True when a local server can be started without installing a system package. */
  isInstalled(): boolean
  /** @param variant Asks for another set-up than the usual one, such as a standalone MongoDB. */
  install(sandbox: Sandbox, variant?: string): Promise<Installation>
  /** The server's URL, once it listens at this address. */
  urlAt(address: string): string
  /** Resolves when the server is ready for tests, and rejects while it is not. */
  ping(url: string): Promise<unknown>
}
