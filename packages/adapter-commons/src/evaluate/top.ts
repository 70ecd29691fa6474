/**
 * Collects the first `size` items of an order, in memory bounded by `size`. It makes a sorted page from rows that
 * arrive unsorted.
 *
 * @example
 * ```ts
 * const page = new TopItems<Row>(10, compileComparator(query.sort))
 * for (const row of rows) page.add(row)
 * page.finish()
 * ```
 */
export class TopItems<Item> {
  /** Once full, a binary heap with the last of the kept items at its root. */
  private readonly items: Item[] = []

  constructor(
    private readonly size: number,
    private readonly compare: (a: Item, b: Item) => number
  ) {}

  add(item: Item): void {
    const { items, size } = this
    if (items.length < size) {
      if (items.push(item) === size) for (let at = (size >> 1) - 1; at >= 0; at--) this.sink(at, items[at]!)
    } else if (size > 0 && this.compare(item, items[0]!) < 0) this.sink(0, item)
  }

  /** The kept items in order. Nothing may be added afterwards. */
  finish(): Item[] {
    return this.items.sort(this.compare)
  }

  private sink(from: number, item: Item): void {
    const { items, size, compare } = this
    let at = from
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && compare(items[child + 1]!, items[child]!) > 0) child++
      if (compare(items[child]!, item) <= 0) break
      items[at] = items[child]!
      at = child
    }
    items[at] = item
  }
}
