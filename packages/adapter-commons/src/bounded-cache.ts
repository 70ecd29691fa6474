/**
 * A map that forgets an entry that has not been used lately once it is full. Callers choose the shapes of queries,
 * so a cache by shape must be bounded.
 *
 * @example
 * ```ts
 * const statements = new BoundedCache<string>(1000)
 * const text = statements.get(shapeOf(query)) ?? statements.set(shapeOf(query), 'select …')
 * ```
 */
export class BoundedCache<Value> {
  private readonly entries = new Map<string, { value: Value; used: boolean }>()

  constructor(
    private readonly capacity: number,
    private readonly onEvict?: (value: Value) => void
  ) {}

  get size(): number {
    return this.entries.size
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key)
    if (entry) entry.used = true
    return entry?.value
  }

  set(key: string, value: Value): Value {
    this.delete(key)
    // A hit only marks its entry, which is cheaper than moving it; eviction gives marked ones a second round.
    for (const [oldest, entry] of this.entries) {
      if (this.entries.size < this.capacity) break
      this.entries.delete(oldest)
      if (entry.used) this.entries.set(oldest, { value: entry.value, used: false })
      else this.onEvict?.(entry.value)
    }
    this.entries.set(key, { value, used: false })
    return value
  }

  delete(key: string): void {
    const entry = this.entries.get(key)
    if (!entry) return
    this.entries.delete(key)
    this.onEvict?.(entry.value)
  }
}
