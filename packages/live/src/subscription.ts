import { Timeout } from '@feathersjs/errors'
import { isTransient, type Result } from '@rachis/adapter-commons/live'
import { failed, succeeded, type Outcome } from './outbox.js'
import { Run, type Runs } from './runs.js'
import type { Job, Scheduler } from './scheduler.js'
import type { Reader } from './topic.js'

/** What a subscription needs of its connection. */
export interface Subscriber {
  readonly runs: Runs
  readonly scheduler: Scheduler
  readonly timeout: number
  /** It changes when the connection logs in or out. */
  readonly identity: unknown
  /** Runs code in the async context of this connection, and not in that of whoever has written. */
  inScope<T>(work: () => T): T
}

const LONGEST_PAUSE_MS = 30_000

function within<T>(timeout: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(
      () => reject(new Timeout(`The subscription took longer than the 'timeout' of ${timeout} ms`)),
      timeout
    )
  })
  return Promise.race([work, late]).finally(() => clearTimeout(timer))
}

/** One call of one client, which runs again whenever a write may have changed its result. */
export class Subscription implements Reader, Job {
  private state: 'waiting' | 'running' | 'current' | 'ended' = 'waiting'
  private isMarkedAgain = false
  private hasRun = false
  private failures = 0
  private retry: NodeJS.Timeout | undefined
  private removals: (() => void)[] = []
  /** They wait for the run that is under way, or else the next one. */
  private waiting: (() => void)[] = []

  constructor(
    private readonly subscriber: Subscriber,
    private readonly call: (isRerun: boolean) => Promise<Result>,
    private readonly deliver: (outcome: Outcome) => void
  ) {}

  mark(): void {
    if (this.state === 'running') this.isMarkedAgain = true
    if (this.state !== 'current') return
    this.state = 'waiting'
    this.subscriber.scheduler.add(this)
  }

  /** Resolves once its result includes all writes so far. Later writes cannot delay that. */
  async catchUp(): Promise<void> {
    const nextEnd = (): Promise<void> => new Promise((resolve) => this.waiting.push(resolve))
    if (this.state === 'running') await nextEnd()
    if (this.state !== 'waiting' && this.state !== 'running') return
    const ended = nextEnd()
    if (this.state === 'waiting') this.subscriber.scheduler.addUrgent(this)
    await ended
  }

  end(): void {
    this.state = 'ended'
    this.subscriber.scheduler.delete(this)
    this.forget()
    this.release()
  }

  async run(): Promise<void> {
    const { subscriber } = this
    const { runs, identity } = subscriber
    const run = new Run(this.hasRun)
    this.forget()
    this.state = 'running'
    this.isMarkedAgain = false
    let isTransientFailure = false
    const outcome = await within(
      subscriber.timeout,
      subscriber.inScope(() => runs.begin(run, () => this.call(run.isRerun)))
    )
      .then(succeeded)
      .catch((error: unknown) => {
        isTransientFailure = isTransient(error)
        return failed(error)
      })
    runs.end(run)
    if (this.state === 'running')
      this.finish(run, subscriber.identity === identity ? outcome : undefined, isTransientFailure)
  }

  /** @param outcome Absent when it was read for a user who is no longer the connection's. */
  private finish(run: Run, outcome: Outcome | undefined, shouldRetry: boolean): void {
    this.state = 'current'
    this.hasRun = true
    this.removals = run.dependencies.map(({ topic, read }) => topic.add(this, read))
    if (outcome) this.deliver(outcome)
    this.failures = shouldRetry ? this.failures + 1 : 0
    if (shouldRetry)
      this.retry = setTimeout(() => this.mark(), Math.min(LONGEST_PAUSE_MS, 125 * 2 ** this.failures)).unref()
    if (!outcome || this.isMarkedAgain || run.isOutdated) this.mark()
    this.release()
  }

  private forget(): void {
    clearTimeout(this.retry)
    for (const remove of this.removals.splice(0)) remove()
  }

  private release(): void {
    for (const resolve of this.waiting.splice(0)) resolve()
  }
}
