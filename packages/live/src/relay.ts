// Tells other instances of this one's writes, as an event that `rachis/sync` carries. A service's own events would
// not do: a hook-less or bulk write has none, and they do not say which fields have changed.
import { outside } from '@rachis/adapter-commons/internal'
import { BoundedCache, hasValue, isRow, type Row, type Untyped } from '@rachis/adapter-commons/live'
import { UNKNOWN, type Write } from './writes.js'

export const WRITTEN = 'written'

const RELAYED = Symbol.for('rachis/sync/relayed')
const MAX_RECORDS = 100
const MAX_TEXT = 200

/** A field that is left out counts as unknown, which can only cause a needless rerun. */
function isWorthSending(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_TEXT
  if (typeof value === 'number') return Number.isFinite(value)
  if (Array.isArray(value))
    return value.length <= 20 && value.every((member) => !Array.isArray(member) && isWorthSending(member))
  return !hasValue(value) || typeof value === 'boolean' || value instanceof Date
}

function trimmed(record: Row): Row {
  const entries = Object.entries(record).map(([name, value]) => [
    name,
    (value as { toHexString?(): string } | null)?.toHexString?.() ?? value
  ])
  return Object.fromEntries(entries.filter(([, value]) => isWorthSending(value)))
}

export class Relay {
  private readonly senders = new BoundedCache<true>(10_000)

  /** @param receive Without a path, writes to any service may have been missed. */
  constructor(
    private readonly app: Untyped,
    private readonly ownPath: string,
    private readonly receive: (path: string | undefined, write: Write) => void
  ) {}

  /** Call it once the service of `rachis/live` is registered. */
  listen(): void {
    this.app.service(this.ownPath).on(WRITTEN, (notice: unknown, context: unknown) => {
      const origin = this.originOf(context)
      if (origin === undefined || !isRow(notice)) return
      this.senders.set(origin, true)
      this.receive(notice.path as string, notice.write as Write)
    })
  }

  /** Call it once sync is configured. It returns a function that stops it. */
  watchBroker(): () => void {
    const { sync } = this.app
    const missed = (): void => this.receive(undefined, UNKNOWN)
    const dropped = ({ reason }: { reason: string }): unknown =>
      ['missed', 'malformed', 'starting'].includes(reason) && missed()
    sync?.on?.('connect', missed).on('drop', dropped)
    return () => sync?.off?.('connect', missed).off('drop', dropped)
  }

  send(path: string, given: Write): void {
    if (!this.app.sync) return
    const { records } = given
    const write =
      records && records.length <= MAX_RECORDS ? { ...given, records: records.map(trimmed) } : UNKNOWN
    outside(() => this.app.services[this.ownPath]?.emit(WRITTEN, { path, write }))
  }

  /** The instance from which an event has come, or `undefined` for a local one. */
  originOf(context: Untyped): string | undefined {
    return context?.[RELAYED] === undefined ? undefined : String(context[RELAYED])
  }

  /** True for an instance that has `rachis/live` too, so that its events add nothing. */
  tellsWrites(origin: string): boolean {
    return this.senders.get(origin) === true
  }
}
