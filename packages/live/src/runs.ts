// Notes what a subscription reads while it runs, and the writes that land meanwhile.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Dependency, Topic } from './topic.js'
import type { Write } from './writes.js'

const MAX_MISSED = 1000

export class Run {
  readonly dependencies: Dependency[] = []
  private readonly missed: [Topic, Write][] = []
  private hasOverflowed = false

  constructor(readonly isRerun: boolean) {}

  noteWrite(topic: Topic, write: Write): void {
    if (this.missed.length < MAX_MISSED) this.missed.push([topic, write])
    else this.hasOverflowed = true
  }

  /** True when a write has landed that its reads may or may not have seen. */
  get isOutdated(): boolean {
    const touches = ([written, write]: [Topic, Write]): boolean =>
      this.dependencies.some(({ topic, read }) => topic === written && (read?.isTouchedBy(write) ?? true))
    return this.hasOverflowed || this.missed.some(touches)
  }
}

interface Frame {
  readonly run: Run
  /** Where reads go. It is a list of its own for a read that others share. */
  readonly dependencies: Dependency[]
}

export class Runs {
  private readonly active = new Set<Run>()
  private readonly storage = new AsyncLocalStorage<Frame>()

  /** Sockets and timers keep the context in which they were made, so a frame may belong to a finished run. */
  get current(): Frame | undefined {
    const frame = this.active.size > 0 ? this.storage.getStore() : undefined
    return frame && this.active.has(frame.run) ? frame : undefined
  }

  /** The run lasts until `end`. */
  begin<T>(run: Run, work: () => T): T {
    this.active.add(run)
    return this.collect(run, run.dependencies, work)
  }

  collect<T>(run: Run, dependencies: Dependency[], work: () => T): T {
    return this.storage.run({ run, dependencies }, work)
  }

  end(run: Run): void {
    this.active.delete(run)
    // While a storage is in use, it slows every promise in the process.
    if (this.active.size === 0) this.storage.disable()
  }

  /** A run's own writes do not count against it, or a hook that writes on each read would run for ever. */
  noteWrite(topic: Topic, write: Write): void {
    if (this.active.size === 0) return
    const own = this.current?.run
    for (const run of this.active) if (run !== own) run.noteWrite(topic, write)
  }
}
