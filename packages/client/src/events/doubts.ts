import { Alarm, backOff, now } from '../timers.js'
import { CERTAIN, WRONG, type Outcome } from './change.js'

/** A wrong result is fetched when events pause, or at the latest after `patience`. */
const IF_WRONG = { pause: 20, patience: 300 }
/** One that is only unconfirmed can wait longer. In a busy chat, each request would raise the next doubt. */
const UNCONFIRMED_PATIENCE = 5000
/** Keeps the clients that heard one event from asking at one moment. */
const JITTER = 60
const LEAST_INTERVAL = 150

/** Decides when a query asks the server again: once for a burst of doubts. */
export class Doubts {
  #worst: Outcome = CERTAIN
  #deadline = Infinity
  #notBefore = 0
  #jitter = 0
  readonly #alarm: Alarm

  constructor(
    fetch: () => void,
    private readonly maxDelay: number
  ) {
    this.#alarm = new Alarm(fetch)
  }

  get areOpen(): boolean {
    return this.#worst > CERTAIN
  }

  get isWrong(): boolean {
    return this.#worst === WRONG
  }

  /** Notes what a change meant for the query. Even a certain one shows that the burst goes on. */
  note(outcome: Outcome, time: number = now()): void {
    if (outcome <= CERTAIN && !this.areOpen) return
    if (outcome > this.#worst) {
      this.#worst = outcome
      this.#jitter = Math.random() * JITTER
      this.#deadline = Math.min(
        this.#deadline,
        time + (this.isWrong ? IF_WRONG.patience : UNCONFIRMED_PATIENCE)
      )
    }
    const quietAt = time + (this.isWrong ? IF_WRONG.pause : this.maxDelay)
    this.#alarm.set(Math.max(this.#notBefore, Math.min(quietAt, this.#deadline)) + this.#jitter)
  }

  retry(failures: number): void {
    this.#notBefore = now() + backOff(failures)
    this.note(WRONG)
  }

  /** A request is going out, or none can. */
  clear(): void {
    this.#alarm.clear()
    this.#worst = CERTAIN
    this.#deadline = Infinity
    this.#notBefore = now() + LEAST_INTERVAL
  }
}
