// Runs marked subscriptions in waves, a bounded number at a time.
import { outside } from '@rachis/adapter-commons/internal'

export interface Job {
  /** It never rejects. */
  run(): Promise<void>
}

/** Writes that come this close together share one wave. */
const GATHER_MS = 10
/** A wave gives way to other work this often. */
const SLICE_MS = 10

export class Scheduler {
  private readonly marked = new Set<Job>()
  /** Those for which a client is waiting. */
  private readonly urgent = new Set<Job>()
  private wave: Job[] = []
  private readonly inWave = new Set<Job>()
  private running = 0
  private timer: NodeJS.Timeout | undefined
  private sliceEndsAt = 0
  private isYielding = false

  /** @param betweenWaves Is called before a wave, and when there is nothing left to run. */
  constructor(
    private readonly concurrency: number,
    private readonly betweenWaves: () => void
  ) {}

  add(job: Job): void {
    if (this.inWave.has(job) || this.urgent.has(job)) return
    this.marked.add(job)
    this.gather()
  }

  addUrgent(job: Job): void {
    this.delete(job)
    this.urgent.add(job)
    this.fill()
  }

  delete(job: Job): void {
    for (const set of [this.marked, this.urgent, this.inWave]) set.delete(job)
  }

  private gather(): void {
    if (this.timer || this.inWave.size > 0 || this.marked.size === 0) return
    const start = (): void => {
      this.timer = undefined
      this.betweenWaves()
      this.wave = [...this.marked].reverse()
      for (const job of this.wave) this.inWave.add(job)
      this.marked.clear()
      this.fill()
    }
    this.timer = outside(() => setTimeout(start, GATHER_MS))
  }

  private next(): Job | undefined {
    // Half the places stay open to the wave, so that new subscriptions cannot hold it up.
    const [urgent] = this.inWave.size > 0 && Math.random() < 0.5 ? [] : this.urgent
    if (urgent && this.urgent.delete(urgent)) return urgent
    for (let job = this.wave.pop(); job; job = this.wave.pop()) if (this.inWave.delete(job)) return job
    return undefined
  }

  private fill(): void {
    while (this.running < this.concurrency && !this.isYielding) {
      const job = this.next()
      if (!job) break
      if (this.running++ === 0 && this.sliceEndsAt === 0) this.sliceEndsAt = performance.now() + SLICE_MS
      void job.run().then(() => this.finished())
    }
    if (this.running === 0 && this.inWave.size === 0) {
      this.sliceEndsAt = 0
      this.betweenWaves()
    }
    this.gather()
  }

  /** On an engine in the process nothing waits, so a large wave would otherwise keep all requests out. */
  private finished(): void {
    this.running--
    if (this.isYielding) return
    if (performance.now() < this.sliceEndsAt) return this.fill()
    this.isYielding = true
    setImmediate(() => {
      this.isYielding = false
      this.sliceEndsAt = performance.now() + SLICE_MS
      this.fill()
    })
  }
}
