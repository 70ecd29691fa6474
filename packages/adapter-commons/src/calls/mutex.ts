import { adapterError } from '../errors.js'

const PATIENCE_MS = 60_000

/**
 * A lock that serves callers in the order in which they asked. If it stays with one holder for a minute, the
 * waiting callers fail with a Timeout. It needs Node.
 *
 * @example
 * ```ts
 * const connection = new Mutex()
 * await connection.run(async () => console.log('alone on the connection'))
 * ```
 */
export class Mutex {
  private held = false
  private readonly waiting: (() => void)[] = []
  private watchdog: ReturnType<typeof setTimeout> | undefined
  private readonly giveUp = new Set<(error: Error) => void>()

  /** Takes the lock. To save a tick, it returns a promise only if the caller has to wait. */
  acquire(): Promise<void> | undefined {
    if (!this.held) {
      this.held = true
      return undefined
    }
    // A holder that waits for one of the waiters would otherwise keep its connection for ever.
    this.watchdog ??= setTimeout(() => this.timeOut(), PATIENCE_MS)
    return new Promise((resolve, reject) => {
      this.giveUp.add(reject)
      this.waiting.push(() => {
        this.giveUp.delete(reject)
        resolve()
      })
    })
  }

  /** Hands the lock to the next caller. */
  release(): void {
    const next = this.waiting.shift()
    if (this.waiting.length > 0) this.watchdog?.refresh()
    else this.stopWatching()
    if (next) next()
    else this.held = false
  }

  /** Runs a function while holding the lock. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    await this.acquire()
    try {
      return await work()
    } finally {
      this.release()
    }
  }

  private stopWatching(): void {
    clearTimeout(this.watchdog)
    this.watchdog = undefined
  }

  private timeOut(): void {
    this.stopWatching()
    this.waiting.length = 0
    const message = 'Timed out waiting for another call, or a nested transaction, in the same transaction'
    for (const reject of this.giveUp) reject(adapterError('timeout', message))
    this.giveUp.clear()
  }
}
