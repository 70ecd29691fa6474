import assert from 'node:assert/strict'
import { feathers } from '@feathersjs/feathers'
import { searchkit } from 'rachis/search'
import { readCities } from '../cities.js'
import { OPTIONS, type Untyped } from '../engines/engine.js'
import { ENGINES } from '../engines/index.js'
import { figure, perSecond, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { heapMb, race, ratioOf } from '../measure.js'
import { BY_HAND, FACET_SIZE, FACETS } from './search-by-hand.js'
import type { Section } from './section.js'

const CHOSEN = [
  ['US', 'FR'],
  ['DE', 'BR'],
  ['IT', 'MX']
]
const CONCURRENCY = 4
/** These calls pass through much code, and Node needs some thousands of them to compile it all. */
const WARM_UP_MS = 15_000
/** Each call has a threshold of its own, so that no cache of whole results answers it. */
const leastFor = (count: number): number => 5000 + (count % 5000)

/** The most heap that a call holds on to, with garbage collected before each look. */
async function heldMb(work: () => Promise<unknown>): Promise<number> {
  const look = (): number => (globalThis.gc!(), heapMb())
  await work()
  const before = look()
  let most = before
  const timer = setInterval(() => (most = Math.max(most, look())), 1)
  await work().finally(() => clearInterval(timer))
  return Math.max(most, look()) - before
}

export async function measureSearch(url: string, engine: string): Promise<string[]> {
  const cities = readCities()
  const contest = await (await ENGINES[engine]!.load())(url, cities)
  const byHand = await BY_HAND[engine]!(contest, engine)
  const id = engine === 'mongodb' ? '_id' : 'id'
  const relations = {
    cities: { service: 'cities', keyHere: id, keyThere: 'country', fields: ['population'] }
  }
  const app = feathers<Record<string, Untyped>>()
    .use('cities', contest.subjects.rachis)
    .use('countries', byHand.countries({ ...OPTIONS, relations, whitelist: ['$some'] }))
    .configure(searchkit({ services: { cities: { fields: [...FACETS, 'population'] } } }))
  app.service('cities').options.scanLimit = Infinity
  await app
    .service('countries')
    .create([...new Set(cities.splice(0).map(({ country }) => country))].map((code) => ({ [id]: code })))
  if (engine === 'postgres') await app.service('countries').Model.raw('analyze countries')

  const some = (least: number): Promise<Untyped> =>
    app.service('countries').find({ query: { cities: { $some: { population: { $gte: least } } } } })
  const facets = (least: number, chosen: string[]): Promise<Untyped> =>
    app.service('search').create({
      ...{ collection: 'cities', sortField: 'population', pageSize: 20 },
      filters: [
        { type: 'numeric', field: 'population', from: least },
        ...FACETS.map((field) => ({
          key: field,
          type: 'facet',
          field,
          size: FACET_SIZE,
          values: field === 'country' ? chosen : []
        }))
      ]
    })
  const [ours, theirs] = [await facets(5000, CHOSEN[0]!), await byHand.facets(5000, CHOSEN[0]!)]
  const sizes = (counts: number[]): number[] => counts.sort((a, b) => b - a)
  assert.deepEqual(
    [
      (await some(5000)).total,
      ours.resultsCount.count,
      FACETS.map((field) => sizes(ours[field].map(({ count }: Untyped) => count)))
    ],
    [
      (await byHand.some(5000)).total,
      theirs.total,
      theirs.facets.map((counts) => sizes(counts.map(([, count]) => count)))
    ]
  )

  const options = { concurrency: CONCURRENCY, warmUpMs: WARM_UP_MS }
  const call = (work: typeof facets) => (count: number) =>
    work(leastFor(count), CHOSEN[count % CHOSEN.length]!)
  const pages = await race({ rachis: call(some), floor: call(byHand.some) }, options)
  const onePass = byHand.inOnePass && { onePass: call(byHand.inOnePass) }
  const searches = await race({ rachis: call(facets), floor: call(byHand.facets), ...onePass }, options)
  const cells = [pages, searches].flatMap(({ rachis, floor }) => [
    withSpread(ratioOf(rachis, floor)),
    perSecond(rachis)
  ])
  cells.push(onePass ? withSpread(ratioOf(searches.rachis, searches.onePass)) : '')
  const both = (least: number) => () => Promise.all([some(least), facets(least, ['FR', 'PT'])])
  const held = [await heldMb(both(50_000)), await heldMb(both(0))].map((size) => figure(Math.max(size, 0)))
  return [ENGINES[engine]!.title.replace(/,.*/, ''), ...cells, `${held.join(', ')} MB`]
}

export const search: Section = async ({ engines }) => {
  const rows: string[][] = []
  for (const engine of engines.filter((name) => name in BY_HAND)) {
    const row = await isolated<string[]>(import.meta.url, 'measureSearch', ENGINES[engine]!.server, engine)
    if (row) rows.push(row)
  }
  return {
    text: table(
      [
        'Engine',
        '`$some` page vs. driver',
        'Calls/s',
        'Three facets vs. driver',
        'Calls/s',
        'vs. one pass',
        'Heap: few matches, all'
      ],
      rows
    ),
    targets: 'Each should reach 0.8 of the driver, and the heap should not grow with the matches.'
  }
}
