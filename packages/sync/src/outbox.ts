import { setTimeout as sleep } from 'node:timers/promises'
import type { Drop, Link, Payload } from './types.js'

const BATCH = 500
const ATTEMPTS = 3

/** Outgoing messages, sent in order while the broker is there. Receivers ignore one that arrives twice. */
export class Outbox {
  private queue: Payload[] = []
  private inFlight: Payload[] = []
  private isOpen = false
  private draining: Promise<void> | undefined
  /** How many more messages go one at a time, to find the one that the broker refuses. */
  private suspects = 0
  private failures = 0

  constructor(
    private readonly publish: Link['publish'],
    private readonly capacity: number,
    private readonly onDrop: (drop: Drop) => void
  ) {}

  get size(): number {
    return this.queue.length + this.inFlight.length
  }

  add(payload: Payload): void {
    this.queue.push(payload)
    // A multi write adds all its events at once, so only while the broker is away is the bound immediate.
    if (!this.isOpen) this.trim()
    this.drain()
  }

  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen
    this.drain()
  }

  /** Waits a moment for what can still be sent, and reports the rest. */
  async close(patience: number): Promise<void> {
    await Promise.race([this.draining, sleep(patience, undefined, { ref: false })])
    this.isOpen = false
    if (this.size > 0) this.onDrop({ reason: 'closed', count: this.size })
    this.queue = []
  }

  private trim(): void {
    const count = Math.min(this.size - this.capacity, this.queue.length)
    if (count <= 0) return
    this.queue.splice(0, count)
    this.onDrop({ reason: 'overflow', count })
  }

  private drain(): void {
    if (this.draining || !this.isOpen || this.queue.length === 0) return
    this.draining = this.sendAll().finally(() => {
      this.draining = undefined
      this.drain()
    })
  }

  private async sendAll(): Promise<void> {
    while (this.isOpen && this.queue.length > 0) {
      this.inFlight = this.queue.splice(0, this.suspects > 0 ? 1 : BATCH)
      // A broker that stops answering without closing its connection counts as away.
      const stalled = setInterval(() => this.trim(), 1000).unref()
      const error = await this.publish(this.inFlight).then(
        () => undefined,
        (cause: unknown) => cause ?? new Error('No reason given')
      )
      clearInterval(stalled)
      const sent = this.inFlight
      this.inFlight = []
      if (error) await this.recover(sent, error as Error)
      else [this.failures, this.suspects] = [0, Math.max(this.suspects - 1, 0)]
    }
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
