// Checks after every few writes, so that a later request cannot hide a wrong result. The clock is simulated.
import { feathers } from '@feathersjs/feathers'
import { MemoryService } from '@rachis/memory'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createStore } from '../src/index.js'
import { distinct, FIELDS, generatorFrom, OPTIONS, randomFrom, watch } from './random.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** The last three reach rare cases of paging. */
const SEEDS = [
  ...Array.from({ length: Number(process.env.RACHIS_SEEDS ?? 6) }, (_, seed) => seed + 1),
  13,
  36,
  68
]
const json = (value) => JSON.parse(JSON.stringify(value))
const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay))

it.each(SEEDS)('equals a fresh call within a second of each burst of writes (seed %i)', async (seed) => {
  const random = randomFrom(seed)
  const generate = generatorFrom(random)
  const hasVersions = seed % 2 === 0
  let version = 0
  const stamp = (context) => void (context.data = { ...context.data, version: ++version })
  const people = feathers()
    .use('people', new MemoryService({ ...OPTIONS, fields: FIELDS }))
    .service('people')
  await people.create(generate.seed().map((record) => ({ ...record, ...(hasVersions && { version }) })))
  people.hooks({
    before: { create: [({ data }) => void (data.rating = 0)], update: [({ data }) => void (data.rating = 0)] }
  })
  if (hasVersions) people.hooks({ before: { create: [stamp], update: [stamp], patch: [stamp] } })

  // The store sees the service through a line with delays, on which events overtake each other.
  const delayed =
    (method) =>
    async (...args) => {
      await sleep(random.below(30))
      return people[method](...json(args))
        .then(json)
        .finally(() => sleep(random.below(60)))
    }
  const methods = ['find', 'get', 'create', 'update', 'patch', 'remove']
  const events = ['created', 'updated', 'patched', 'removed']
  const client = feathers().use('people', Object.fromEntries(methods.map((name) => [name, delayed(name)])), {
    events
  })
  for (const name of events)
    people.on(name, (record) =>
      setTimeout((sent) => client.service('people').emit(name, sent), random.below(100), json(record))
    )

  const store = createStore(client, { versionField: hasVersions ? 'version' : undefined })
  const plain = {
    find: (params) => people.find(json(params)),
    get: (id, params) => people.get(id, json(params))
  }
  const everyone = store.service('people').find().load()
  const watched = distinct(25, generate.query).map((query) =>
    watch(store, plain, { ...query, params: json(query.params) })
  )
  const loaded = Promise.all([everyone, ...watched.map(({ loadMore }) => loadMore())])
  await vi.advanceTimersByTimeAsync(3000)
  await loaded

  const history = []
  for (let step = 0; step < 60; step++) {
    for (let left = random.pick([1, 1, 2, 5]); left > 0; left--) {
      const [method, ...args] = generate.write()
      const isOwn = random.chance(0.4)
      if (isOwn && args[0] !== null) args.at(-1).optimistic = random.chance(0.5)
      history.push(JSON.stringify([step, isOwn, method, ...args]))
      ;(isOwn ? store.service('people') : people)[method](...args).catch(() => undefined)
      if (random.chance(0.2)) void random.pick(watched).live.refetch()
      await vi.advanceTimersByTimeAsync(random.below(80))
    }
    await vi.advanceTimersByTimeAsync(1000)
    for (const { shown, fresh, title } of watched)
      expect(json(shown()), `${title}\n${history.slice(-6).join('\n')}`).toEqual(json(await fresh()))
  }
  store.close()
  await vi.advanceTimersByTimeAsync(1000)
  expect(vi.getTimerCount()).toBe(0)
})
