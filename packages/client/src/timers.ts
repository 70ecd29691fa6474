export type Timer = ReturnType<typeof setTimeout>

export const now = (): number => performance.now()

/** A timer that does not keep a server's process alive. */
export function inBackground(callback: () => void, delay: number): Timer | undefined {
  if (delay >= 2 ** 31) return undefined
  const timer = setTimeout(callback, delay)
  ;(timer as { unref?(): void }).unref?.()
  return timer
}

/** Calls back at a time that may be moved often. Moving it later costs no new timer. */
export class Alarm {
  #timer: Timer | undefined
  #ringsAt = Infinity
  #dueAt = Infinity

  constructor(private readonly callback: () => void) {}

  set(dueAt: number): void {
    this.#dueAt = dueAt
    if (dueAt >= this.#ringsAt) return
    clearTimeout(this.#timer)
    this.#ringsAt = dueAt
    this.#timer = setTimeout(() => this.#ring(), Math.max(0, dueAt - now()))
  }

  clear(): void {
    clearTimeout(this.#timer)
    this.#ringsAt = this.#dueAt = Infinity
  }

  #ring(): void {
    const [dueAt, ringsAt] = [this.#dueAt, this.#ringsAt]
    this.clear()
    if (dueAt > ringsAt && dueAt > now()) this.set(dueAt)
    else this.callback()
  }
}

/** The pause before another try, which doubles with each failure. */
export function backOff(failures: number): number {
  return Math.min(30_000, 125 * 2 ** failures) * (0.75 + Math.random() / 2)
}
