// Turns a service's events and the store's own writes into changes, and hands each to the queries that it may touch.
import {
  BoundedCache,
  EqualityIndex,
  isSame,
  type Equality,
  type Row,
  type Untyped
} from '@rachis/adapter-commons/live'
import { listen } from '../listen.js'
import type { Records } from '../records.js'
import { now } from '../timers.js'
import type { Change, Follower } from './change.js'
import { Recent, type Heard } from './recent.js'

export type EventName = 'created' | 'updated' | 'patched' | 'removed'

export const EVENTS: readonly EventName[] = ['created', 'updated', 'patched', 'removed']
/** How long the event of one of the store's own writes is recognised. */
const ECHO_MS = 10_000
const MAX_OVERHEARD = 100_000

/** The changes that arrive while a write is under way. */
export interface Overheard {
  readonly since: number
  readonly byKey: Map<string, Heard[]>
  size: number
}

function repeats(heard: Heard | undefined, record: Row, isRemoval: boolean): heard is Heard {
  return heard?.isRemoval === isRemoval && isSame(heard.record, record)
}

export class Feed {
  readonly #index = new EqualityIndex<Follower>()
  readonly #followers = new Set<Follower>()
  /** They get every change, as they do not know yet which records they will hold. */
  readonly #fetching = new Set<Follower>()
  readonly #holders = new Map<string, Set<Follower>>()
  readonly #writes = new Set<Overheard>()
  #recent: Recent
  #echoes = new BoundedCache<Heard>(10_000)
  #stops: (() => void)[] = []

  /** @param emitter The service, or a binding's stand-in that filters its events. */
  constructor(
    public emitter: Untyped,
    private readonly records: Records,
    readonly maxDelay: number
  ) {
    this.#recent = new Recent(maxDelay)
  }

  /** @param equalities Absent for a follower that wants only the records that it holds. */
  follow(follower: Follower, equalities: readonly Equality[] | undefined): void {
    if (this.#followers.size === 0)
      this.#stops = EVENTS.map((name) =>
        listen(this.emitter, name, (data: unknown) => this.#receive(name, data))
      )
    if (this.#followers.has(follower)) this.#index.delete(follower)
    this.#followers.add(follower)
    if (equalities) this.#index.add(follower, equalities)
  }

  unfollow(follower: Follower): void {
    this.#index.delete(follower)
    this.#fetching.delete(follower)
    if (!this.#followers.delete(follower) || this.#followers.size > 0) return
    for (const stop of this.#stops) stop()
    this.#recent = new Recent(this.maxDelay)
    this.#echoes = new BoundedCache(10_000)
  }

  setFetching(follower: Follower, isFetching: boolean): void {
    if (isFetching) this.#fetching.add(follower)
    else this.#fetching.delete(follower)
  }

  hold(key: string, follower: Follower): void {
    this.#holders.set(key, (this.#holders.get(key) ?? new Set<Follower>()).add(follower))
  }

  release(key: string, follower: Follower): void {
    const holders = this.#holders.get(key)
    if (holders?.delete(follower) && holders.size === 0) this.#holders.delete(key)
  }

  /** Some query's version of a record. */
  held(key: string): Row | undefined {
    for (const holder of this.#holders.get(key) ?? []) if (holder.held(key)) return holder.held(key)
    return undefined
  }

  invalidate(): void {
    for (const follower of this.#followers) follower.invalidate()
  }

  beginWrite(): Overheard {
    const write = { since: now(), byKey: new Map(), size: 0 }
    this.#writes.add(write)
    return write
  }

  /** Applies each record of a write's reply, unless its event has come first. */
  endWrite(write: Overheard, name: EventName, replies: readonly unknown[]): void {
    this.#writes.delete(write)
    if (this.#followers.size === 0) return
    if (write.size > MAX_OVERHEARD) return this.invalidate()
    for (const reply of replies) {
      const heard = write.byKey.get(this.records.keyOf(reply)!) ?? []
      if (!heard.some((one) => repeats(one, reply as Row, name === 'removed')))
        this.#receive(name, reply, write, heard.at(-1))
    }
  }

  /** @param rival A change of the same record that came while the store's own write was under way. */
  #receive(name: EventName, data: unknown, own?: Overheard, rival?: Heard): void {
    const key = this.records.keyOf(data)
    if (key === undefined) return this.invalidate()
    const [record, isRemoval, at] = [data as Row, name === 'removed', now()]
    const last = this.#recent.get(key, at) ?? rival
    const echo = this.#echoes.get(key)
    this.#echoes.delete(key)
    // A request may have brought another version since.
    const isEcho = echo && at - echo.at < ECHO_MS && isSame(this.held(key) ?? record, record)
    const known = own ? undefined : (last ?? (isEcho ? echo : undefined))
    if (repeats(known, record, isRemoval)) return this.#remember(key, { ...known, at })

    const earlier = last ? last.record : this.#settled(key)
    const isNew = name === 'created' && !this.records.options.upserts
    const order = earlier && !isNew && !last?.isRemoval ? this.records.compareVersions(record, earlier) : NaN
    const isInOrder = order > 0 || (isRemoval && order === 0)
    const isLate = order < 0 && !isRemoval
    const isClose = last !== undefined || this.#recent.hasGaps(at)
    const isUnordered = isClose && !isInOrder && !isLate

    let before: Change['before'] = earlier ?? (isNew ? null : isRemoval ? record : undefined)
    if (last?.isRemoval) before = null
    const isAnchored = last ? last.isAnchored : !isClose && (earlier !== undefined || isNew)
    if (!isAnchored && (isUnordered || (isLate && last))) before = undefined
    if (!isLate) {
      const heard = { record, isRemoval, at, isAnchored }
      this.#remember(key, heard)
      if (own) this.#echoes.set(key, heard)
    }
    this.#dispatch({
      key,
      record,
      isRemoval,
      before,
      arrivedAt: at,
      since: own?.since ?? at - this.maxDelay,
      isUnordered,
      isLate
    })
  }

  #remember(key: string, heard: Heard): void {
    this.#recent.set(key, heard)
    for (const write of this.#writes)
      if (++write.size <= MAX_OVERHEARD)
        write.byKey.set(key, [...(write.byKey.get(key) ?? []).slice(-20), heard])
  }

  #settled(key: string): Row | undefined {
    for (const holder of this.#holders.get(key) ?? []) {
      const record = holder.settled(key)
      if (record) return record
    }
    return undefined
  }

  #dispatch(change: Change): void {
    const { key, record, before } = change
    let touched = this.#followers
    if (before !== undefined) {
      touched = new Set(this.#holders.get(key))
      for (const follower of this.#fetching) touched.add(follower)
      this.#index.collect(record, touched)
      if (before) this.#index.collect(before, touched)
    }
    for (const follower of touched) follower.receive(change)
  }
}
