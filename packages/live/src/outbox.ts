// Sends a connection what has changed in its results. While it has not confirmed one batch, newer results replace
// those that wait, so a slow client gets only the latest.
import { createHash } from 'node:crypto'
import {
  UPDATES,
  type Part,
  type Result,
  type Row,
  type Untyped,
  type Update
} from '@rachis/adapter-commons/live'

/** A result or an error, with a digest of each of its parts. */
export interface Outcome {
  readonly result?: Result
  readonly error?: Row
  readonly rowDigests: readonly string[]
  readonly restDigest: string
}

function digestOf(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(value) ?? '')
    .digest('base64')
    .slice(0, 22)
}

/** It throws for a result that JSON cannot carry. */
export function succeeded(result: Result): Outcome {
  return {
    result,
    rowDigests: result.rows.map(digestOf),
    restDigest: digestOf({ ...result, rows: undefined })
  }
}

/** The error as Feathers' own transport would send it, but never with a stack. */
export function failed(thrown: Untyped): Outcome {
  const isFeathers = typeof thrown?.toJSON === 'function'
  const {
    stack: _stack,
    hook: _hook,
    ...error
  } = isFeathers ? thrown.toJSON() : { name: thrown?.name, message: thrown?.message ?? String(thrown) }
  try {
    return { error, rowDigests: [], restDigest: digestOf(error) }
  } catch {
    return failed({ name: error.name, message: error.message })
  }
}

function toParts(rows: readonly Row[], digests: readonly string[], earlier: readonly string[]): Part[] {
  const places = new Map(earlier.map((digest, at) => [digest, at]))
  const parts: Part[] = []
  for (const [at, digest] of digests.entries()) {
    const [place, last] = [places.get(digest), parts.at(-1)]
    if (place === undefined) parts.push({ row: rows[at]! })
    else if (Array.isArray(last) && last[0] + last[1] === place) last[1]++
    else parts.push([place, 1])
  }
  return parts
}

export class Outbox {
  private readonly waiting = new Map<string, Outcome>()
  private readonly sent = new Map<string, Pick<Outcome, 'rowDigests' | 'restDigest'>>()
  private isBusy = false
  private drained: (() => void)[] = []

  /** @param unwanted Gets each key that the client says it does not know. */
  constructor(
    private readonly socket: Untyped,
    private readonly unwanted: (key: string) => void
  ) {}

  put(key: string, outcome: Outcome): void {
    const sent = this.sent.get(key)
    const isKnown =
      sent?.restDigest === outcome.restDigest && sent.rowDigests.join() === outcome.rowDigests.join()
    if (isKnown) return void this.waiting.delete(key)
    this.waiting.set(key, outcome)
    if (this.isBusy) return
    // The results of one wave go together.
    this.isBusy = true
    setImmediate(() => this.send())
  }

  /** Without a key, it drops all that waits. */
  drop(key?: string): void {
    if (key === undefined) return this.waiting.clear()
    this.waiting.delete(key)
    this.sent.delete(key)
  }

  /** Resolves once all that waits now is on its way. */
  flush(): Promise<void> | undefined {
    return this.waiting.size === 0 ? undefined : new Promise((resolve) => this.drained.push(resolve))
  }

  close(): void {
    this.waiting.clear()
    this.send()
  }

  private send(): void {
    const updates = [...this.waiting].map(([key, outcome]) => this.toUpdate(key, outcome))
    this.waiting.clear()
    this.isBusy = updates.length > 0
    if (this.isBusy) this.socket.emit(UPDATES, updates, (keys: unknown) => this.confirmed(keys))
    for (const resolve of this.drained.splice(0)) resolve()
  }

  private confirmed(unknownKeys: unknown): void {
    for (const key of Array.isArray(unknownKeys) ? unknownKeys : []) this.unwanted(key)
    this.send()
  }

  private toUpdate(key: string, { result, error, rowDigests, restDigest }: Outcome): Update {
    const earlier = this.sent.get(key)?.rowDigests ?? []
    this.sent.set(key, { rowDigests, restDigest })
    if (!result) return { key, error }
    const { rows, ...rest } = result
    return { key, result: { ...rest, parts: toParts(rows, rowDigests, earlier) } }
  }
}
