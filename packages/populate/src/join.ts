import { valueKey } from '@rachis/adapter-commons/kit'

const ANY = { name: '', key: '', path: [] }

/** What a key is looked up by. An ObjectId and its hex string share one. */
export function hashOf(key: unknown): unknown {
  return typeof key === 'object' ? valueKey(ANY, key) : key
}

/** Each key once, as it was given. Two forms of one ObjectId both stay, as a service may match only one. */
export function distinct(keys: Iterable<unknown>): unknown[] {
  const [plain, objects] = [new Set<unknown>(), new Map<unknown, unknown>()]
  for (const key of keys) {
    if (typeof key === 'object') objects.set(hashOf(key), key)
    else plain.add(key)
  }
  return [...plain, ...objects.values()]
}

/** Items by their keys. */
export class HashIndex<Item> {
  private readonly byKey = new Map<unknown, Item[]>()

  /**
   * @param asked The keys that the items were fetched by. An item that came back for none of them exactly
   *   was matched after a conversion, such as the number 5 for `'5'`, and is filed under that key.
   */
  constructor(
    items: readonly Item[],
    keysOf: (item: Item) => readonly unknown[],
    asked: readonly unknown[] = []
  ) {
    const exact = new Set(asked.map(hashOf))
    let byText: Map<string, unknown> | undefined
    for (const item of items) {
      for (const key of keysOf(item)) {
        let hash = hashOf(key)
        if (!exact.has(hash))
          hash =
            (byText ??= new Map([...exact].map((known) => [String(known), known]))).get(String(hash)) ?? hash
        const filed = this.byKey.get(hash)
        if (!filed) this.byKey.set(hash, [item])
        else if (filed.at(-1) !== item) filed.push(item)
      }
    }
  }

  /** The keys without items whose other form, such as 5 for `'5'`, has some. A service may take the two for one. */
  unmatchedTwins(keys: readonly unknown[]): Map<unknown, unknown> {
    const twinOf = (key: unknown): unknown =>
      typeof key === 'number'
        ? String(key)
        : typeof key === 'string' && String(+key) === key
          ? +key
          : undefined
    const unmatched = keys.filter((key) => !this.byKey.has(key) && this.byKey.has(twinOf(key)))
    return new Map(unmatched.map((key) => [key, twinOf(key)]))
  }

  share(key: unknown, twin: unknown): void {
    this.byKey.set(key, this.byKey.get(twin)!)
  }

  /** The items of these keys, each once, in the order of the keys. */
  get(keys: readonly unknown[]): Item[] {
    if (keys.length === 1) return this.byKey.get(hashOf(keys[0]))?.slice() ?? []
    return [...new Set(keys.flatMap((key) => this.byKey.get(hashOf(key)) ?? []))]
  }
}
