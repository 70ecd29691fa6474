// How the time of one call grows with its size.
import assert from 'node:assert/strict'
import { readCities } from '../cities.js'
import { ENGINES } from '../engines/index.js'
import { milliseconds, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf } from '../measure.js'
import type { Section } from './section.js'

const SIZE = 2000

export async function measureGrowth(url: string, engine: string): Promise<string[]> {
  const cities = readCities()
  const { subjects, idOf = (id) => id, warmUpMs, close } = await (await ENGINES[engine]!.load())(url, cities)
  const service = subjects.rachis
  const ids = cities.map(({ id }) => idOf(id))
  const [ratios, times]: [string[], string[]] = [[], []]
  for (const queryOf of [
    ($limit: number) => ({ $limit }),
    (size: number) => ({ [service.id]: { $in: ids.slice(0, size) } })
  ]) {
    const reading = (size: number) => async () =>
      assert.equal((await service.find({ query: queryOf(size), paginate: false })).length, size)
    const { small, large } = await race({ small: reading(SIZE), large: reading(10 * SIZE) }, { warmUpMs })
    ratios.push(withSpread(ratioOf(small, large)))
    times.push([small, large].map(milliseconds).join(', '))
  }
  await close()
  return [...ratios, ...times]
}

export const growth: Section = async ({ engines }) => {
  const rows: string[][] = []
  for (const engine of engines.filter((name) => name !== 'cassandra-lwt')) {
    const { server, title } = ENGINES[engine]!
    const cells = await isolated<string[]>(import.meta.url, 'measureGrowth', server, engine)
    if (cells) rows.push([title.split(',')[0]!, ...cells])
  }
  const head = [
    'Engine',
    'By `$limit`, 20,000 vs. 2,000',
    'By `$in`, 20,000 vs. 2,000',
    'Times by `$limit`',
    'Times by `$in`'
  ]
  return { text: table(head, rows), targets: 'Each ratio is at most 12.' }
}
