import assert from 'node:assert/strict'
import { COLUMNS, FIRST_NEW_ID, type City, type StoredCity } from './cities.js'
import type { Contest, Untyped } from './engines/engine.js'
import type { Workload } from './engines/index.js'

/** One call on a service. The same count gives the same call. */
export type Work = (service: Untyped, count: number) => Promise<Untyped>

const PAGE = 20

export function workloadsOf(
  { idOf = (id) => id, needsIds, unsorted }: Contest,
  cities: readonly StoredCity[]
): Record<Workload, Work | undefined> {
  // A large prime step visits the table all over.
  const pick = <Item>(items: readonly Item[], count: number): Item => items[(count * 7919) % items.length]!
  const ids = cities.map(({ id }) => idOf(id))
  const sizes = new Map<string, number>()
  for (const { country } of cities) sizes.set(country, (sizes.get(country) ?? 0) + 1)
  const countries = [...sizes.keys()].filter((country) => sizes.get(country)! > PAGE)

  let lastId = FIRST_NEW_ID
  const newCity = (count: number, withId: boolean | undefined): City => {
    const { name, population, latitude, longitude, capital } = pick(cities, count)
    const city = { name, country: 'ZZ', population, latitude, longitude, capital }
    return withId ? Object.assign(city, { id: idOf(++lastId) }) : city
  }
  const bulk =
    (withIds: boolean | undefined): Work =>
    (service, count) =>
      service.create(Array.from({ length: 1000 }, (_, at) => newCity(count + at, withIds)))
  const sorted = { $sort: { population: -1 }, $limit: PAGE }
  // Each patch changes its record, as engines skip a write that does not.
  let patches = 0

  return {
    get: (service, count) => service.get(pick(ids, count)),
    page: (service, count) =>
      service.find({ query: { country: pick(countries, count), ...(!unsorted && sorted) } }),
    top: unsorted ? undefined : (service) => service.find({ query: { ...sorted }, paginate: false }),
    create: (service, count) => service.create(newCity(count, needsIds)),
    patch: (service, count) =>
      service.patch(pick(ids, count), { population: count < 0x100 ? count : ++patches % 100_000 }),
    bulk: bulk(needsIds),
    'bulk-generated': needsIds && !unsorted ? bulk(false) : undefined
  }
}

/** What must be equal in a reply. Only Rachis promises booleans from SQL, and an order among ties. */
function essence(workload: Workload, reply: Untyped, unsorted: boolean | undefined): unknown {
  const records: Untyped[] = [reply.data ?? reply].flat()
  assert.ok(
    records.length > 0 && records.every((record) => record.name && (record.id ?? record._id)),
    `${workload} gave no records`
  )
  const isTied = ({ population }: City): boolean =>
    !unsorted &&
    /page|top/.test(workload) &&
    [...records, records.at(-1)].filter((other) => other.population === population).length > 1
  const isNew = /create|bulk/.test(workload)
  const values = (record: Untyped): unknown[] => [
    isNew || String(record.id ?? record._id),
    ...COLUMNS.map((column) => (column === 'capital' ? Boolean(record[column]) : record[column]))
  ]
  return {
    total: workload === 'page' && reply.total,
    records: records.map((record) => (isTied(record) ? record.population : values(record)))
  }
}

export async function checkSameAnswers(
  workload: Workload,
  work: Work,
  services: Record<string, Untyped>,
  { unsorted }: Contest
): Promise<void> {
  const names = Object.keys(services)
  for (const count of workload.startsWith('bulk') ? [0] : [0, 1, 2, 3, 4]) {
    const replies: Record<string, unknown> = {}
    // Each goes first once, as on a shared table a later patch need not write to give the right reply.
    for (const at of names.keys()) {
      const name = names[(at + count) % names.length]!
      replies[name] = essence(workload, await work(services[name], count), unsorted)
    }
    for (const name of names)
      assert.deepEqual(replies[name], replies.replaced, `${workload} of ${name} differs`)
  }
}
