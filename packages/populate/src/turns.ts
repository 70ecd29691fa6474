export const CONCURRENCY = 10

/** Lets a few of a request's related calls run at a time, in the order in which they asked. */
export class Turns {
  private free = CONCURRENCY
  private readonly waiting: (() => void)[] = []

  /** Resolves to the function that ends the turn. Calling that again does nothing. */
  async take(): Promise<() => void> {
    if (this.free > 0) this.free--
    else await new Promise<void>((resolve) => this.waiting.push(resolve))
    let hasEnded = false
    return () => {
      if (hasEnded) return
      hasEnded = true
      const next = this.waiting.shift()
      if (next) next()
      else this.free++
    }
  }
}
