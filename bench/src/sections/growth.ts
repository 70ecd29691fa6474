// How the time of one call grows with its size.
import assert from 'node:assert/strict'
import { readCities } from '../cities.js'
import { ENGINES } from '../engines/index.js'
import { table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf, type Spread } from '../measure.js'
import type { Section } from './section.js'

const SIZE = 2000

export async function measureGrowth(url: string, engine: string): Promise<Spread[]> {
  const cities = readCities()
  const { subjects, idOf = (id) => id, warmUpMs, close } = await (await ENGINES[engine]!.load())(url, cities)
  const service = subjects.rachis
  const ids = cities.map(({ id }) => idOf(id))
  const results: Spread[] = []
  for (const queryOf of [
    ($limit: number) => ({ $limit }),
    (size: number) => ({ [service.id]: { $in: ids.slice(0, size) } })
  ]) {
    const reading = (size: number) => async () =>
      assert.equal((await service.find({ query: queryOf(size), paginate: false })).length, size)
    const { small, large } = await race({ small: reading(SIZE), large: reading(10 * SIZE) }, { warmUpMs })
    results.push(ratioOf(small, large))
  }
  await close()
  return results
}

export const growth: Section = async ({ engines }) => {
  const rows: string[][] = []
  for (const engine of engines.filter((name) => name !== 'cassandra-lwt')) {
    const { server, title } = ENGINES[engine]!
    const ratios = await isolated<Spread[]>(import.meta.url, 'measureGrowth', server, engine)
    if (ratios) rows.push([title.split(',')[0]!, ...ratios.map(withSpread)])
  }
  return { text: table(['Engine', 'Ten times the rows', 'Ten times the `$in` items'], rows) }
}
