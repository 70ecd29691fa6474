// The queries and the pending writes of one service.
import { DEFAULT_PATH, fingerprint, type Row } from '@rachis/adapter-commons/live'
import { ByServer } from './by-server.js'
import { Entry, type Home } from './entry.js'
import { ByEvents } from './events/by-events.js'
import { Feed } from './events/feed.js'
import type { Link } from './link.js'
import type { Notifier } from './notifier.js'
import type { Pending } from './optimistic.js'
import { Records } from './records.js'
import type { Call, Host, Source } from './source.js'
import { now } from './timers.js'
import type { StoreOptions } from './types.js'

/** Each one counts against the server's limit, and a search box makes one for every key press. */
const MAX_IDLE_SUBSCRIPTIONS = 10

export function keyOfCall({ method, id, params, options }: Call): string {
  const { query = {}, ...others } = params
  return fingerprint([method, id, query, others, options])
}

export class Collection implements Home {
  readonly records: Records
  readonly feed: Feed
  readonly entries: Map<string, Entry> = new Map()
  pending: readonly Pending[] = []
  /** Counts the times that the store was emptied. A reply from before one is ignored. */
  generation = 0
  clearedAt: number = -Infinity
  onClear: (() => void) | undefined

  constructor(
    readonly path: string,
    readonly link: Link,
    readonly notifier: Notifier,
    private readonly options: StoreOptions,
    private readonly collectionOf: (path: string) => Collection
  ) {
    const service = link.app.service(path)
    this.records = new Records({ ...options, ...options.services?.[path] }, service.id)
    this.feed = new Feed(service, this.records, options.maxDelay ?? 250)
  }

  add(key: string, call: Call): Entry {
    const entry = new Entry(key, call, this)
    if (this.#isSubscription(call)) {
      const idle = [...this.entries.values()].filter(
        (other) => !other.isWatched && this.#isSubscription(other.call)
      )
      for (const other of idle.slice(0, -MAX_IDLE_SUBSCRIPTIONS)) this.evict(other)
    }
    this.entries.set(key, entry)
    return entry
  }

  evict(entry: Entry): void {
    this.entries.delete(entry.key)
    entry.close()
  }

  sourceFor(host: Host): Source {
    if (this.#isSubscription(host.call)) return new ByServer(host, this.options.livePath ?? DEFAULT_PATH)
    const { feed } = this.collectionOf(host.call.options.follows ?? this.path)
    return new ByEvents(host, feed, this.clearedAt + feed.maxDelay)
  }

  keepFor(call: Call): number {
    const { keepFor = 60_000, keepServerFor = Math.min(keepFor, 3000) } = this.options
    return this.#isSubscription(call) ? keepServerFor : keepFor
  }

  /** Some query's version of a record, from one that shows it whole if there is one. */
  held(key: string): Row | undefined {
    let partial: Row | undefined
    for (const { source, meaning } of this.entries.values()) {
      const row = source.held(key)
      if (row && !meaning.isSelective) return row
      partial ??= row
    }
    return partial
  }

  setPending(pending: readonly Pending[]): void {
    this.pending = pending
    for (const entry of this.entries.values()) entry.changed(true)
  }

  /** @param error What the watched queries show from now on. Without one, they load again. */
  clear(error?: Error): void {
    this.generation++
    this.clearedAt = now()
    this.pending = []
    this.records.commonKeys = undefined
    this.onClear?.()
    for (const entry of this.entries.values()) {
      if (entry.isWatched) entry.reset(error)
      else this.evict(entry)
    }
  }

  /** Without a socket nobody can push, as in server rendering and over REST. */
  #isSubscription({ options }: Call): boolean {
    return Boolean(options.server && this.link.socket) && options.realtime !== 'disabled'
  }
}
