import type { Sandbox } from './sandbox.js'

/** One member of a cluster, in a sandbox of its own so that it can be killed alone. */
export interface Member {
  /** As `host:port`. */
  readonly address: string
  /** Reaches this member and no other. */
  readonly url: string
  readonly sandbox: Sandbox
  launch(): void
  /** Resolves when it has joined the others. */
  ping(): Promise<unknown>
}

/** A server that has been set up in a folder. Launching it again after a kill finds its data. */
export interface Installation {
  readonly url: string
  /** On a cluster, starts only what the members depend on. */
  launch?(): void | Promise<void>
  readonly members?: readonly Member[]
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
