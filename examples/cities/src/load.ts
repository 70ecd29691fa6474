import { readCities } from './cities.js'
import type { Database } from './databases/database.js'

const BATCH = 5000

/** Loads the cities in order, so a load that was interrupted goes on where it stopped. */
export async function loadCities({ cities, loader = cities, loaded }: Database): Promise<void> {
  const all = readCities()
  const present = async (batch: typeof all): Promise<Set<number>> => {
    const query = { id: { $in: batch.map(({ id }) => id) }, $select: ['id'] }
    return new Set((await cities._find({ query, paginate: false })).map(({ id }) => id))
  }
  if ((await present(all.slice(-BATCH))).size === BATCH) return

  const count = (value: number): string => value.toLocaleString('en')
  let resuming = true
  for (let done = 0; done < all.length;) {
    const batch = all.slice(done, (done += BATCH))
    const known: Set<number> = resuming ? await present(batch) : new Set()
    resuming = known.size > 0
    await loader._create(
      batch.filter(({ id }) => !known.has(id)),
      { bulk: true }
    )
    const isLast = done >= all.length
    if (process.stdout.isTTY || isLast) {
      process.stdout.write(
        `\rLoading cities: ${count(Math.min(done, all.length))} of ${count(all.length)}${isLast ? '\n' : ''}`
      )
    }
  }
  await loaded?.()
}
