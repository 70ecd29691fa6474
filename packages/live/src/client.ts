import { AsyncResource } from 'node:async_hooks'
import { BadRequest, TooManyRequests } from '@feathersjs/errors'
import { outside } from '@rachis/adapter-commons/internal'
import type { Row, Subscribe, Untyped } from '@rachis/adapter-commons/live'
import { callFor, lookUp } from './call.js'
import { Outbox } from './outbox.js'
import type { Runs } from './runs.js'
import type { Scheduler } from './scheduler.js'
import { Subscription, type Subscriber } from './subscription.js'
import type { Settings } from './types.js'

export interface Server {
  readonly app: Untyped
  readonly settings: Settings
  readonly runs: Runs
  readonly scheduler: Scheduler
}

/** One connection and its subscriptions. */
export class Client implements Subscriber {
  readonly runs: Runs
  readonly scheduler: Scheduler
  readonly timeout: number
  private readonly subscriptions = new Map<string, Subscription>()
  private readonly outbox: Outbox
  private readonly scope = new AsyncResource('rachis/live')
  private known: { authentication: unknown }

  constructor(
    private readonly server: Server,
    private readonly connection: Row,
    socket: Untyped
  ) {
    this.runs = server.runs
    this.scheduler = server.scheduler
    this.timeout = server.settings.timeout
    this.outbox = new Outbox(socket, (key) => this.unsubscribe(key))
    this.known = { authentication: connection.authentication }
  }

  get size(): number {
    return this.subscriptions.size
  }

  /** Feathers changes the connection a moment after it has announced a login or a logout. */
  get identity(): unknown {
    if (this.known.authentication !== this.connection.authentication) this.changeUser()
    return this.known
  }

  inScope<T>(work: () => T): T {
    return this.scope.runInAsyncScope(() => outside(work))
  }

  subscribe(request: Subscribe): void {
    const { app, settings } = this.server
    const { key } = request
    if (this.subscriptions.has(key))
      throw new BadRequest('This connection has a subscription with that key already')
    lookUp(app, settings, request)
    if (this.size >= settings.maxSubscriptions)
      throw new TooManyRequests(
        `This connection is past the limit 'maxSubscriptions' of ${settings.maxSubscriptions}`
      )
    const subscription = new Subscription(
      this,
      (isRerun) => callFor(app, settings, this.connection, request, isRerun),
      (outcome) => this.outbox.put(key, outcome)
    )
    this.subscriptions.set(key, subscription)
    this.scheduler.addUrgent(subscription)
  }

  unsubscribe(key: string): void {
    const subscription = this.subscriptions.get(key)
    if (!subscription) return
    subscription.end()
    this.subscriptions.delete(key)
    this.outbox.drop(key)
  }

  async catchUp(keys: readonly string[]): Promise<void> {
    await Promise.all([...new Set(keys)].map((key) => this.subscriptions.get(key)?.catchUp()))
    await this.outbox.flush()
  }

  /** What was read or is being read belongs to the previous user. */
  changeUser(): void {
    this.known = { authentication: this.connection.authentication }
    this.outbox.drop()
    for (const subscription of this.subscriptions.values()) subscription.mark()
  }

  close(): void {
    for (const key of this.subscriptions.keys()) this.unsubscribe(key)
    this.outbox.close()
  }
}
