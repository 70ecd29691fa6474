import { Alarm, now } from './timers.js'

interface Notifiable {
  notify(): void
}

/** While events never pause, subscribers still hear after this many times `batchFor`. */
const LONGEST_BATCH = 25

/** Gathers changes, so that a burst of them gives each subscriber one notification. */
export class Notifier {
  #changed = new Set<Notifiable>()
  #since = 0
  #isQueued = false
  readonly #alarm = new Alarm(() => this.flush())

  constructor(private readonly batchFor: number) {}

  /** @param isUrgent The change comes from the app's own action, which should show at once. */
  add(item: Notifiable, isUrgent: boolean): void {
    const time = now()
    if (this.#changed.size === 0) this.#since = time
    this.#changed.add(item)
    if (this.#isQueued) return
    if (isUrgent || this.batchFor === 0) {
      this.#isQueued = true
      void Promise.resolve().then(() => this.flush())
    } else this.#alarm.set(Math.min(time + this.batchFor, this.#since + LONGEST_BATCH * this.batchFor))
  }

  flush(): void {
    const changed = this.#changed
    this.#changed = new Set()
    this.#isQueued = false
    this.#alarm.clear()
    for (const item of changed) item.notify()
  }
}
