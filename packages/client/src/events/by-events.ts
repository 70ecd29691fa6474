// Keeps a result current from the service's events, and asks the server again whenever one leaves a doubt.
import { NotFound } from '@feathersjs/errors'
import {
  isOutage,
  isTransient,
  readPages,
  toResult,
  type Result,
  type Row
} from '@rachis/adapter-commons/live'
import { idKey, keysInAll } from '../records.js'
import type { Host, Source } from '../source.js'
import { now } from '../timers.js'
import { UNCONFIRMED, UNRELATED, WRONG, type Change, type Follower, type Outcome } from './change.js'
import { Doubts } from './doubts.js'
import type { Feed } from './feed.js'
import { Window } from './window.js'

const MAX_MISSED = 5000

/** A request under way. */
interface Fetch {
  /** The changes that came meanwhile, which its reply may or may not include. */
  readonly missed: Change[]
  isOutdated: boolean
}

export class ByEvents implements Source, Follower {
  error: Error | undefined
  #window: Window | undefined
  #fetch: Fetch | undefined
  #repliedAt = -Infinity
  #failures = 0
  #commonKeys: readonly string[] | undefined
  /** The one record that a `get` follows. */
  #key: string | undefined
  #waiting: (() => void)[] = []
  readonly #doubts: Doubts

  /** @param distrustsUntil Events before this time may have been meant for the previous user. */
  constructor(
    private readonly host: Host,
    private readonly feed: Feed,
    private readonly distrustsUntil: number
  ) {
    this.#doubts = new Doubts(() => this.load(), feed.maxDelay)
    this.#follow()
    if (host.call.method === 'get') this.#setKey(idKey(host.call.id))
  }

  get result(): Result | undefined {
    const result = this.#window?.result
    return result?.isList === false && result.rows.length === 0 ? undefined : result
  }

  held(key: string): Row | undefined {
    return this.#window?.held(key)
  }

  settled(key: string): Row | undefined {
    const isSettled = !this.#fetch && !this.#doubts.areOpen && now() - this.#repliedAt > this.feed.maxDelay
    return isSettled && this.#appliesChanges && !this.host.link.isDown ? this.held(key) : undefined
  }

  load(earlier?: Result): void {
    this.pause()
    if (this.host.link.isDown) return
    const fetch: Fetch = { missed: [], isOutdated: false }
    this.#fetch = fetch
    this.feed.setFetching(this, true)
    this.#read(earlier).then(
      (result) => this.#finish(fetch, () => this.#show(result, fetch.missed)),
      (error: Error) => this.#finish(fetch, () => this.#fail(error, fetch.missed))
    )
  }

  extend(): void {
    const isCurrent = !this.#fetch && !this.#doubts.areOpen && this.#window?.canGrow
    this.load(isCurrent ? this.result : undefined)
  }

  invalidate(): void {
    if (this.#fetch) this.#fetch.isOutdated = true
    else this.#doubts.note(WRONG)
  }

  adopt(result: Result): void {
    this.#show(result, [])
  }

  catchUp(): Promise<void> | undefined {
    if (this.#appliesChanges || !(this.#fetch || this.#doubts.isWrong) || this.host.link.isDown)
      return undefined
    this.load()
    return new Promise((resolve) => this.#waiting.push(resolve))
  }

  pause(): void {
    this.#doubts.clear()
    this.#fetch = undefined
    this.feed.setFetching(this, false)
    if (this.host.link.isDown) this.#release()
  }

  close(): void {
    this.pause()
    this.#setWindow(undefined)
    this.#setKey(undefined)
    this.feed.unfollow(this)
    this.#release()
  }

  receive(change: Change): void {
    const [fetch, window] = [this.#fetch, this.#window]
    if (this.host.call.options.realtime === 'disabled') return
    if (fetch && fetch.missed.push(change) > MAX_MISSED) {
      fetch.missed.length = 0
      fetch.isOutdated = true
    }
    const version = window?.version
    const outcome = this.#apply(change)
    if (!fetch && outcome !== UNRELATED) this.#doubts.note(outcome)
    if (window?.version !== version) this.host.changed()
  }

  /** False where an event can be no more than a reason to ask again. */
  get #appliesChanges(): boolean {
    const { call, link, meaning } = this.host
    const { provider, route } = { ...link.params, ...call.params }
    // In the server's own process, an event has passed no channel and hides no field.
    const isUnfiltered = link.isLocal && Boolean(provider)
    const { server, follows, realtime = 'merge' } = call.options
    const isPlain = !isUnfiltered && !route && !server && !follows && realtime === 'merge'
    const isApplicable = this.#window?.isOpaque === false && (this.#key !== undefined || this.#window.isList)
    return isPlain && isApplicable && meaning.isUnderstood
  }

  #apply(change: Change): Outcome {
    const [window, key] = [this.#window, this.#key]
    if (key !== undefined && change.key !== key) return UNRELATED
    // An event that reaches a client hints that it may read the service again.
    if (!window && codeOf(this.error) === 403) return UNCONFIRMED
    if (!window)
      return key !== undefined && codeOf(this.error) === 404 && !change.isRemoval ? WRONG : UNRELATED
    if (!this.#appliesChanges || now() < this.distrustsUntil) return WRONG
    // A record that was gone may be back under other access rules.
    if (key !== undefined && !window.held(key)) return change.isRemoval ? UNRELATED : WRONG
    const outcome = window.apply(change)
    if (key !== undefined && !window.held(key)) this.error = new NotFound(`No record found for id '${key}'`)
    const mayBeIncluded = change.since < this.#repliedAt && !window.isSnapshot
    return outcome !== UNRELATED && (mayBeIncluded || change.isUnordered)
      ? Math.max(outcome, UNCONFIRMED)
      : outcome
  }

  async #read(earlier: Result | undefined): Promise<Result> {
    const { call, link, records, pages } = this.host
    const { path, method, id, params } = call
    const { query = {} } = params
    if (method === 'get') return toResult(await link.call(path, method, [id], params), query)
    const fetch = this.#fetch
    const find = (page: Row): Promise<unknown> =>
      this.#fetch === fetch
        ? link.call(path, method, [], page === query ? params : { ...params, query: page })
        : Promise.reject(new Error('The query has ended'))
    return readPages(find, query, {
      pages,
      dataField: records.options.dataField ?? 'data',
      earlier,
      parallel: call.options.parallel
    })
  }

  #finish(fetch: Fetch, settle: () => void): void {
    if (this.#fetch !== fetch) return
    this.#fetch = undefined
    this.feed.setFetching(this, false)
    settle()
    if (fetch.isOutdated) this.#doubts.note(WRONG)
    this.host.answered()
    this.#release()
  }

  #show(reply: Result, missed: readonly Change[]): void {
    const { call, records } = this.host
    const rows = records.reuse(reply.rows, (key) => this.held(key) ?? this.feed.held(key))
    const { meaning } = this.host
    const { $skip = 0, $after } = call.params.query ?? {}
    if (rows.every((row) => records.keyOf(row) !== undefined)) {
      meaning.learn(rows)
      this.#commonKeys = keysInAll(rows, this.#commonKeys)
      if (!meaning.isSelective) records.commonKeys = keysInAll(rows, records.commonKeys)
    }
    if (call.method === 'get') this.#setKey(records.keyOf(rows[0]) ?? this.#key)
    this.#setWindow({ ...reply, rows }, Number($skip) === 0 && !$after)
    this.#follow()
    this.error = undefined
    this.#failures = 0
    this.#repliedAt = now()
    for (const change of missed) this.#doubts.note(this.#apply(change), change.arrivedAt)
  }

  #fail(error: Error, missed: readonly Change[]): void {
    this.error = error
    if (isTransient(error)) this.#doubts.retry(++this.#failures)
    if (isOutage(error)) return
    this.#setWindow(undefined)
    for (const change of missed) this.#doubts.note(this.#apply(change))
  }

  #follow(): void {
    const { call, meaning } = this.host
    const equalities = !this.#window || this.#appliesChanges ? meaning.equalities : []
    this.feed.follow(this, call.method === 'get' ? undefined : equalities)
  }

  #setWindow(reply: Result | undefined, isFirst = true): void {
    const { feed } = this
    const { meaning, records } = this.host
    const isList = this.#key === undefined
    this.#window?.releaseAll()
    this.#window =
      reply &&
      new Window(reply, isFirst, {
        meaning,
        records,
        pages: this.host.pages,
        expectedKeys: () =>
          this.#commonKeys ??
          Object.keys(meaning.select(Object.fromEntries((records.commonKeys ?? []).map((key) => [key, 0])))),
        hold: (key) => isList && feed.hold(key, this),
        release: (key) => isList && feed.release(key, this)
      })
  }

  #setKey(key: string | undefined): void {
    if (this.#key !== undefined) this.feed.release(this.#key, this)
    this.#key = key
    if (key !== undefined) this.feed.hold(key, this)
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve()
  }
}

function codeOf(error: Error | undefined): unknown {
  return (error as { code?: unknown } | undefined)?.code
}
