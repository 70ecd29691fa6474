/**
 * Runs work with one key in turn, and work with different keys side by side. It keeps a process's own optimistic
 * writes to one record from colliding.
 *
 * @example
 * ```ts
 * const writes = new KeyedQueue()
 * await Promise.all([1, 2].map((turn) => writes.run('record 7', async () => console.log(turn))))
 * ```
 */
export class KeyedQueue {
  private readonly tails = new Map<string, Promise<unknown>>()

  run<T>(key: string, work: () => Promise<T>): Promise<T> {
    const result = this.tails.get(key)?.then(work) ?? work()
    const forget = (): void => void (this.tails.get(key) === tail && this.tails.delete(key))
    const tail = result.then(forget, forget)
    this.tails.set(key, tail)
    return result
  }
}
