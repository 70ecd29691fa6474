// One query in the store, shared by all who ask for it.
import { hasMore, isSame, type Result, type Row } from '@rachis/adapter-commons/live'
import type { Link } from './link.js'
import { Meaning } from './meaning.js'
import type { Notifier } from './notifier.js'
import { withPending, type Pending } from './optimistic.js'
import type { Records } from './records.js'
import type { Call, Host, Source } from './source.js'
import { inBackground, type Timer } from './timers.js'
import type { Snapshot } from './types.js'

type Listener = (snapshot: Snapshot<never>) => void

export const LOADING: Snapshot<never> = Object.freeze({
  status: 'loading',
  data: undefined,
  page: undefined,
  error: undefined,
  hasMore: false,
  isFetching: true,
  isOffline: false
})

/** What an entry needs of its service. */
export interface Home {
  readonly link: Link
  readonly records: Records
  readonly notifier: Notifier
  readonly pending: readonly Pending[]
  sourceFor(host: Host): Source
  keepFor(call: Call): number
  evict(entry: Entry): void
}

function sameRows(a: unknown, b: readonly Row[]): boolean {
  return Array.isArray(a) && a.length === b.length && b.every((row, at) => row === a[at])
}

export class Entry implements Host {
  readonly link: Link
  readonly records: Records
  source: Source
  pages: number
  /** The user for whom a hydrated result was read. Their login changes nothing about it. */
  renderedFor: string | undefined
  #known: { meaning: Meaning; idName: string | undefined } | undefined
  #isFetching = false
  /** It stands in for the source's error until the server answers again. */
  #endedBy: Error | undefined
  #isOutdated = true
  #current: Snapshot<unknown> = LOADING
  /** With the snapshot that each has last been given. */
  readonly #listeners = new Map<{ listener: Listener }, Snapshot<unknown>>()
  #waiting: ((snapshot: Snapshot<never>) => void)[] = []
  readonly #optimisticRows = new Map<string, Row>()
  #idleTimer: Timer | undefined

  constructor(
    readonly key: string,
    readonly call: Call,
    private readonly home: Home
  ) {
    this.link = home.link
    this.records = home.records
    this.pages = call.options.allPages ? Infinity : 1
    this.source = home.sourceFor(this)
    this.#checkIdle()
  }

  /** The first reply may show that records have another id field than was assumed. */
  get meaning(): Meaning {
    const { idNames } = this.records
    if (!this.#known || this.#known.idName !== idNames[0]) {
      const params = { query: this.call.params.query, matcher: this.call.options.matcher }
      this.#known = { meaning: new Meaning(params, this.records, this.link), idName: idNames[0] }
    }
    return this.#known.meaning
  }

  get isWatched(): boolean {
    return this.#listeners.size > 0 || this.#waiting.length > 0
  }

  get snapshot(): Snapshot<never> {
    if (this.#isOutdated) this.#current = this.#toSnapshot()
    this.#isOutdated = false
    return this.#current as Snapshot<never>
  }

  subscribe(listener: Listener): () => void {
    const subscriber = { listener }
    this.#listeners.set(subscriber, this.snapshot)
    this.#checkIdle()
    this.#tell(listener, this.snapshot)
    return () => {
      if (this.#listeners.delete(subscriber)) this.#checkIdle()
    }
  }

  /** Resolves when no fetch that the app asked for is under way. */
  whenLoaded(): Promise<Snapshot<never>> {
    if (!this.#isFetching) return Promise.resolve(this.snapshot)
    return new Promise((resolve) => {
      this.#waiting.push(resolve)
      this.#checkIdle()
    })
  }

  load(): void {
    this.#isFetching = true
    this.source.load()
    this.changed(true)
  }

  loadMore(): void {
    if (this.#isFetching || !this.snapshot.hasMore) return
    this.pages = this.source.result!.pages + 1
    this.#isFetching = true
    this.source.extend()
    this.changed(true)
  }

  adopt(result: Result): void {
    this.pages = Math.max(this.pages, result.pages)
    this.source.adopt(result)
    this.changed(true)
  }

  /** Forgets the result. Without an error, it loads again. */
  reset(error?: Error): void {
    this.source.close()
    this.#known = undefined
    this.#optimisticRows.clear()
    this.pages = this.call.options.allPages ? Infinity : 1
    this.source = this.home.sourceFor(this)
    if (error) this.answered()
    else this.load()
    this.#endedBy = error
    this.changed(true)
  }

  close(): void {
    clearTimeout(this.#idleTimer)
    this.source.close()
    this.#listeners.clear()
    for (const resolve of this.#waiting.splice(0)) resolve(this.snapshot)
  }

  changed(isUrgent = false): void {
    this.#isOutdated = true
    if (this.isWatched) this.home.notifier.add(this, isUrgent)
  }

  answered(): void {
    const wasAskedFor = this.#isFetching
    this.#isFetching = false
    this.#endedBy = this.renderedFor = undefined
    this.changed(wasAskedFor)
  }

  notify(): void {
    for (const [subscriber, told] of this.#listeners) {
      const { snapshot } = this
      if (told === snapshot) continue
      this.#listeners.set(subscriber, snapshot)
      this.#tell(subscriber.listener, snapshot)
    }
    if (this.#isFetching || this.#waiting.length === 0) return
    for (const resolve of this.#waiting.splice(0)) resolve(this.snapshot)
    this.#checkIdle()
  }

  /** A listener that throws must not keep the others from hearing, so its error is thrown on its own. */
  #tell(listener: Listener, snapshot: Snapshot<never>): void {
    try {
      listener(snapshot)
    } catch (error) {
      setTimeout(() => {
        throw error
      })
    }
  }

  #checkIdle(): void {
    clearTimeout(this.#idleTimer)
    if (!this.isWatched)
      this.#idleTimer = inBackground(() => this.home.evict(this), this.home.keepFor(this.call))
  }

  #toSnapshot(): Snapshot<unknown> {
    const [current, source, home] = [this.#current, this.source, this.home]
    const error = this.#endedBy ?? source.error
    const stored = source.result
    const result =
      stored && home.pending.length > 0
        ? withPending(stored, home.pending, this, this.#optimisticRows)
        : stored
    const next = {
      status: error ? 'error' : result ? 'success' : 'loading',
      data: result?.isList
        ? sameRows(current.data, result.rows)
          ? current.data
          : result.rows
        : result?.rows[0],
      page: isSame(current.page, result?.page) ? current.page : result?.page,
      error,
      hasMore: stored !== undefined && hasMore(stored),
      isFetching: this.#isFetching,
      isOffline: this.link.isDown
    } as Snapshot<unknown>
    const keys = Object.keys(next) as (keyof typeof next)[]
    return keys.every((key) => next[key] === current[key]) ? current : next
  }
}
