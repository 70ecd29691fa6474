export interface LiveOptions {
  /** The paths of the services to which clients may subscribe. Writes to all other services are followed too. */
  services: readonly string[]
  /** Identical reads in one wave of reruns go to the database once. It is unsafe with row-level security by session variable. */
  shareReads?: boolean
  /** The most subscriptions of one connection. The default is 100. */
  maxSubscriptions?: number
  /** The most pages that one subscription may read. The default is 100. */
  maxPages?: number
  /** The most subscriptions that run at one time. The others wait. The default is 8. */
  concurrency?: number
  /** After this many milliseconds a run fails with a Timeout, and is tried again later. The default is 30,000. */
  timeout?: number
  /** The path of the service through which clients subscribe. The default is `'rachis-live'`. */
  path?: string
}

export type Settings = Required<LiveOptions>

/** `app.live`. */
export interface LiveState {
  /** Runs every subscription again that has read this service, on all instances. Call it after a write that Rachis cannot see. */
  invalidate(path: string): void
  /** In a hook, makes the running subscription depend on a service that it does not call, such as the table behind a view. */
  follow(path: string): void
  /** The number of subscriptions on this instance. */
  readonly subscriptions: number
}

/* eslint-disable @typescript-eslint/no-unused-vars -- each must list the same parameters as the original */
declare module '@feathersjs/feathers/lib/declarations.js' {
  interface Params<Q> {
    /** The call repeats one to which a client has subscribed. */
    live?: boolean
  }
  interface Application<Services, Settings> {
    readonly live: LiveState
  }
}
