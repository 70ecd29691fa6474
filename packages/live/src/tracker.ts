// Hears of every read and write in the app, and marks the subscriptions that a write may have touched.
import {
  observe,
  registrationOf,
  type Read as ObservedRead,
  type Write as ObservedWrite
} from '@rachis/adapter-commons/internal'
import { BoundedCache, isRow, type Untyped } from '@rachis/adapter-commons/live'
import { Read } from './reads.js'
import { Relay } from './relay.js'
import { Runs } from './runs.js'
import { SharedReads } from './shared-reads.js'
import type { Topic } from './topic.js'
import { Topics } from './topics.js'
import type { Settings } from './types.js'
import { idOf, toWrite, UNKNOWN, type Write } from './writes.js'

const EVENTS = ['created', 'updated', 'patched', 'removed']

/** A service that is registered in the app. */
interface Registered {
  readonly path: string
  readonly service: Untyped
  /** For each id, the number of writes that the core has reported and whose events may follow. */
  readonly reported: BoundedCache<number>
  /** Events of this tick have marked all its readers already. */
  isMarked?: boolean
}

export class Tracker {
  readonly runs: Runs = new Runs()
  readonly shared: SharedReads | undefined
  readonly relay: Relay
  private readonly topics = new Topics()
  private readonly registered = new Map<Topic, Registered>()
  private stopObserving: (() => void) | undefined

  constructor(
    private readonly app: Untyped,
    private readonly settings: Settings
  ) {
    this.shared = settings.shareReads ? new SharedReads(this.runs) : undefined
    this.relay = new Relay(app, settings.path, (path, write) => this.markAt(path, write))
    for (const [path, service] of Object.entries(app.services)) this.watch(service, path)
    app.mixins.push((service: Untyped, path: string) => this.watch(service, path))
    const noteCall = (context: Untyped, next: () => Promise<void>): Promise<void> =>
      this.noteCall(context.service, next)
    app.hooks({ around: { find: [noteCall], get: [noteCall] } })
    this.start()
  }

  start(): void {
    this.stopObserving ??= observe({
      read: (read) => this.noteRead(read),
      write: (write) => this.noteWrite(write)
    })
  }

  stop(): void {
    this.stopObserving?.()
    this.stopObserving = undefined
  }

  invalidate(path: string): void {
    this.mark(this.topics.of(this.app.service(path)), UNKNOWN)
    this.relay.send(path.replace(/^\/+|\/+$/g, ''), UNKNOWN)
  }

  follow(path: string): void {
    const topic = this.topics.of(this.app.service(path))
    this.runs.current?.dependencies.push({ topic, read: undefined })
  }

  private watch(service: Untyped, path: string): void {
    const topic = this.topics.of(service)
    if (path === this.settings.path || typeof service.on !== 'function') return
    const registered: Registered = { path, service, reported: new BoundedCache(5000) }
    this.registered.set(topic, registered)
    this.shared?.install(service, topic)
    for (const event of EVENTS)
      service.on(event, (data: unknown, context: unknown) => this.noteEvent(topic, registered, data, context))
  }

  /** An event that no reported write explains comes from another kind of service, or from code of the app's own. */
  private noteEvent(topic: Topic, registered: Registered, data: unknown, context: Untyped): void {
    const { path, service, reported } = registered
    const origin = this.relay.originOf(context)
    if (origin !== undefined) return void (this.relay.tellsWrites(origin) || this.mark(topic, UNKNOWN))
    const id = context?.method && isRow(data) ? idOf(data, [service.id ?? 'id'].flat()) : undefined
    const expected = id === undefined ? 0 : (reported.get(id) ?? 0)
    if (expected > 1) return void reported.set(id!, expected - 1)
    if (expected === 1) return reported.delete(id!)
    if (registered.isMarked) return
    registered.isMarked = true
    queueMicrotask(() => (registered.isMarked = false))
    this.mark(topic, UNKNOWN)
    this.relay.send(path, UNKNOWN)
  }

  /** A call during which the core has reported no read of that service may depend on any of its records. */
  private noteCall(service: Untyped, next: () => Promise<void>): Promise<void> {
    const { dependencies } = this.runs.current ?? {}
    if (!dependencies) return next()
    const [topic, earlier] = [this.topics.of(service), dependencies.length]
    return next().finally(() => {
      if (!dependencies.slice(earlier).some((one) => one.topic === topic))
        dependencies.push({ topic, read: undefined })
    })
  }

  private noteRead(observed: ObservedRead): void {
    const { dependencies } = this.runs.current ?? {}
    if (!dependencies) return
    dependencies.push({ topic: this.topics.of(observed.service), read: Read.of(observed) })
    const text = observed.alsoReads?.()
    for (const topic of text ? this.topics.namedIn(text) : []) dependencies.push({ topic, read: undefined })
  }

  private noteWrite(observed: ObservedWrite): void {
    const [topic, write] = [this.topics.of(observed.service), toWrite(observed)]
    this.mark(topic, write)
    const own = this.registered.get(topic)
    if (own) {
      for (const record of write.records ?? []) {
        const id = idOf(record, write.idNames!) ?? ''
        own.reported.set(id, (own.reported.get(id) ?? 0) + 1)
      }
      const { sync = own.service.options?.sync } = registrationOf(own.service)
      return this.relay.send(own.path, sync === false ? UNKNOWN : write)
    }
    const sibling = this.topics.siblingsOf(topic).find((other) => this.registered.has(other))
    if (sibling) this.relay.send(this.registered.get(sibling)!.path, UNKNOWN)
  }

  /** Without a path, any service may have been written. */
  private markAt(path: string | undefined, write: Write): void {
    if (path === undefined) for (const topic of this.registered.keys()) this.mark(topic, UNKNOWN)
    else if (Object.hasOwn(this.app.services, path)) this.mark(this.topics.of(this.app.services[path]), write)
  }

  private mark(topic: Topic, write: Write): void {
    this.markOne(topic, write)
    // Another service on the table may show the records otherwise.
    for (const sibling of this.topics.siblingsOf(topic)) this.markOne(sibling, UNKNOWN)
  }

  private markOne(topic: Topic, write: Write): void {
    this.shared?.forget(topic)
    this.runs.noteWrite(topic, write)
    topic.markReaders(write)
  }
}
