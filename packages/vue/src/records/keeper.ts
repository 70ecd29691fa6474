// Keeps a table current. A record that a watched query shows follows that query, and any other follows the events.
import { isRow, isSame, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { EVENTS, listen, now, type EventName } from '@rachis/client/internal'
import type { ServiceSettings } from '../types.js'
import type { Table } from './table.js'

interface Heard {
  readonly name: EventName
  readonly row: Row
}

/** The number of watched queries that show a record, and of those that keep all its fields current. */
interface Watchers {
  all: number
  keeping: number
}

export class Keeper {
  /** The latest event of each record, until the next batch or until no query keeps that record. */
  readonly #queued = new Map<string, Heard>()
  readonly #watchers = new Map<string, Watchers>()
  /** For each write that is under way: its record, and the events since it began. */
  readonly #writes = new Set<{ key: string | undefined; heard: Map<string, Row[]> }>()
  readonly #relays = new Map<string, (data: unknown) => void>()
  readonly #stops: (() => void)[] = []

  constructor(
    private readonly table: Table,
    private readonly settings: ServiceSettings
  ) {
    const { link, feed } = table.collection
    // A server's events have passed no channel, so they may be of records that this visitor must not see.
    if (link.isLocal && link.params.provider) return
    this.#stops = EVENTS.map((name) => listen(feed.emitter, name, (data: unknown) => this.#hear(name, data)))
    feed.emitter = {
      on: (name: string, relay: Untyped) => this.#relays.set(name, relay),
      removeListener: (name: string) => this.#relays.delete(name)
    }
  }

  close(): void {
    for (const stop of this.#stops) stop()
  }

  clear(): void {
    this.#queued.clear()
  }

  hold(key: string, keeps: boolean): void {
    const { all = 0, keeping = 0 } = this.#watchers.get(key) ?? {}
    this.#watchers.set(key, { all: all + 1, keeping: keeping + Number(keeps) })
  }

  /** @param isLost The query has all its matches, so the record has changed or is gone. */
  release(key: string, row: Row, keeps: boolean, isLost: boolean): void {
    const watchers = this.#watchers.get(key)!
    watchers.keeping -= Number(keeps)
    if (--watchers.all === 0) this.#watchers.delete(key)
    if (this.#queued.has(key)) return this.#apply(key)
    const isWritten = [...this.#writes].some((write) => write.key === key)
    if (watchers.all === 0) this.table.retract(key, row, isLost && !isWritten)
  }

  /** Takes a row of a query's result. The table shows optimistic writes by itself, so it needs the row without them. */
  take(key: string, row: Row, earlier?: Row, keeps = false): void {
    const { table } = this
    const write = table.collection.pending.find((one) => one.key === key)
    const real = write ? table.collection.held(key) : row
    if (real) table.put(real, { earlier: write ? undefined : earlier })
    else if (write!.method === 'create') table.put(row, { isProvisional: true })
    table.credit(key, row)
    if (keeps && !write) this.#queued.delete(key)
  }

  /** Runs a write, and gives its reply with a test of whether the table has heard of something later. */
  async during<Reply>(
    key: string | undefined,
    send: () => Promise<Reply>
  ): Promise<[Reply, (row: Row) => boolean]> {
    const { collection } = this.table
    const write = { key, heard: new Map<string, Row[]>() }
    const before = key !== undefined && collection.held(key)
    const isOutdated = (row: Row): boolean => {
      const own = this.table.keyOf(row)!
      const heard = write.heard.get(own) ?? []
      const isKept = this.#watchers.get(own)?.keeping && (own !== key || collection.held(own) !== before)
      const hasLater = heard.slice(0, -1).some((one) => isSame(one, row))
      if (hasLater) this.#apply(own)
      else if (!isKept) this.#queued.delete(own)
      return Boolean(isKept) || hasLater
    }
    this.#writes.add(write)
    try {
      return [await send(), isOutdated]
    } finally {
      this.#writes.delete(write)
    }
  }

  /** The client's store calls this with its own subscribers, so a burst of events renders once. */
  notify(): void {
    for (const key of this.#queued.keys()) this.#apply(key)
  }

  #hear(name: EventName, given: unknown): void {
    const { handleEvents, context } = this.settings
    const { notifier, clearedAt, feed } = this.table.collection
    const verdict: unknown = handleEvents?.[name] ? handleEvents[name](given, context) : true
    const [isWanted, row = given]: unknown[] = Array.isArray(verdict) ? verdict : [verdict]
    if (!isWanted) return
    this.#relays.get(name)?.(row)
    const key = this.table.keyOf(row)
    // Right after a logout, an event may still be one for the earlier user.
    if (key === undefined || !isRow(row) || now() < clearedAt + feed.maxDelay) return
    for (const { heard } of this.#writes) heard.set(key, [...(heard.get(key) ?? []).slice(-20), row])
    const isNew = this.#queued.get(key)?.name === 'created' && name !== 'removed'
    this.#queued.set(key, { name: isNew ? 'created' : name, row })
    notifier.add(this, false)
  }

  #apply(key: string): void {
    const [{ table, settings }, heard] = [this, this.#queued.get(key)]
    if (!heard || this.#watchers.get(key)?.keeping) return
    this.#queued.delete(key)
    const { name, row } = heard
    if (name === 'removed') table.drop(key)
    else if (table.has(key) ? !table.isAheadOf(key, row) : name === 'created' || settings.addOnUpsert)
      table.put(row, { replaces: name === 'updated' || Boolean(settings.replaceItems) })
  }
}
