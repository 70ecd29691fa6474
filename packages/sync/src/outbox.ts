import { setTimeout as sleep } from 'node:timers/promises'
import type { Drop, Link, Payload } from './types.js'

const BATCH = 500
const ATTEMPTS = 3

/** A batch that the broker has not yet answered. */
interface Flight {
  readonly payloads: Payload[]
  readonly failure: Promise<unknown>
}

/** Outgoing messages, sent in order while the broker is there. Receivers ignore one that arrives twice. */
export class Outbox {
  private queue: Payload[] = []
  private readonly flights: Flight[] = []
  private isOpen = false
  private isRecovering = false
  private settling: Promise<void> | undefined
  /** How many more messages go one at a time, to find the one that the broker refuses. */
  private suspects = 0
  private failures = 0
  /** A broker that stops answering without closing its connection counts as away. */
  private stallCheck: NodeJS.Timeout | undefined

  constructor(
    private readonly link: Pick<Link, 'publish' | 'window'>,
    private readonly capacity: number,
    private readonly onDrop: (drop: Drop) => void
  ) {}

  get size(): number {
    return this.flights.reduce((size, { payloads }) => size + payloads.length, this.queue.length)
  }

  add(payload: Payload): void {
    this.queue.push(payload)
    // A multi write adds all its events at once, so only while the broker is away is the bound immediate.
    if (!this.isOpen) this.trim()
    this.send()
  }

  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen
    this.send()
  }

  /** Waits a moment for what can still be sent, and reports the rest. */
  async close(patience: number): Promise<void> {
    await Promise.race([this.settling, sleep(patience, undefined, { ref: false })])
    this.isOpen = false
    clearInterval(this.stallCheck)
    if (this.size > 0) this.onDrop({ reason: 'closed', count: this.size })
    this.queue = []
  }

  private trim(): void {
    const count = Math.min(this.size - this.capacity, this.queue.length)
    if (count <= 0) return
    this.queue.splice(0, count)
    this.onDrop({ reason: 'overflow', count })
  }

  private send(): void {
    const most = this.suspects > 0 ? 1 : (this.link.window ?? 1)
    while (this.isOpen && !this.isRecovering && this.queue.length > 0 && this.flights.length < most) {
      const payloads = this.queue.splice(0, this.suspects > 0 ? 1 : BATCH)
      const failure = this.link.publish(payloads).then(
        () => undefined,
        (cause: unknown) => cause ?? new Error('No reason given')
      )
      this.flights.push({ payloads, failure })
    }
    if (this.flights.length > 0) this.settling ??= this.settle()
  }

  /** Waits for the broker's answers in order, and sends what has gathered meanwhile. */
  private async settle(): Promise<void> {
    this.stallCheck ??= setInterval(() => this.trim(), 1000).unref()
    this.stallCheck.refresh()
    while (this.flights.length > 0) {
      const error = await this.flights[0]!.failure
      if (error) {
        this.isRecovering = true
        await Promise.all(this.flights.map(({ failure }) => failure))
        await this.recover(
          this.flights.splice(0).flatMap(({ payloads }) => payloads),
          error as Error
        )
        this.isRecovering = false
      } else {
        this.flights.shift()
        this.failures = 0
        this.suspects = Math.max(this.suspects - 1, 0)
      }
      this.send()
    }
    this.settling = undefined
  }

  private async recover(sent: Payload[], error: Error): Promise<void> {
    this.suspects = Math.max(this.suspects, sent.length)
    if (sent.length === 1 && ++this.failures === ATTEMPTS) {
      this.failures = 0
      return this.onDrop({ reason: 'rejected', count: 1, error })
    }
    this.queue = [...sent, ...this.queue]
    this.trim()
    // Time for the client to notice that the broker is gone, if that is the cause.
    await sleep(250)
  }
}
