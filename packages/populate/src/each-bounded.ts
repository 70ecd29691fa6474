/**
 * Works through items with a bounded number under way. After a failure it starts no more, waits for the rest, and
 * throws the first error.
 */
export async function eachBounded<Item>(
  items: readonly Item[],
  concurrency: number,
  work: (item: Item, index: number) => Promise<unknown>
): Promise<void> {
  const errors: unknown[] = []
  let started = 0
  const worker = async (): Promise<void> => {
    while (errors.length === 0 && started < items.length) await work(items[started]!, started++)
  }
  const size = Math.min(items.length, concurrency)
  await Promise.all(
    Array.from({ length: size }, () => worker().catch((error: unknown) => errors.push(error)))
  )
  if (errors.length > 0) throw errors[0]
}
