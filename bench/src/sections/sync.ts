import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { feathers } from '@feathersjs/feathers'
import { sync } from 'rachis/sync'
import { createClient } from 'redis'
import { readCities } from '../cities.js'
import { requireUntyped, type Untyped } from '../engines/engine.js'
import { perSecond, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf } from '../measure.js'
import type { Section } from './section.js'

type Deliver = (data: object | object[]) => Promise<unknown>

/** Two apps. It returns a function that writes on one, and resolves to the last event when the other has them all. */
async function connect(plugin: (key: string) => Untyped): Promise<Deliver> {
  const key = randomUUID()
  const [sender, receiver] = await Promise.all(
    [0, 1].map(async () => {
      const app = feathers<Record<string, Untyped>>().configure(plugin(key))
      await app.use('cities', { create: async (data: unknown) => data }).sync.ready
      return app.service('cities')
    })
  )
  const waiting: { left: number; resolve(record: unknown): void }[] = []
  receiver.on('created', (record: unknown) => --waiting[0]!.left === 0 && waiting.shift()!.resolve(record))
  return (data) =>
    new Promise((resolve, reject) => {
      waiting.push({ left: [data].flat().length, resolve })
      sender.create(data).catch(reject)
    })
}

export async function measureSync(uri: string): Promise<string[][]> {
  const cities = readCities().slice(0, 1000)
  // The replaced package's multi write outlasts the client's time-out for a command.
  const clientOptions = { url: uri, commandOptions: { timeout: undefined } }
  const optionsFor = (key: string) => ({ uri, key, redisClient: createClient(clientOptions) })
  const theirs = await connect((key) => requireUntyped('feathers-sync')(optionsFor(key)))
  const ours = await connect((key) => sync(optionsFor(key)))
  const cases = [
    ['one event, 1 at a time', cities[0]!, 1],
    ['one event, 16 at a time', cities[0]!, 16],
    ['a multi write of 1,000 records', cities, 1]
  ] as const
  const rows: string[][] = []
  for (const [title, data, concurrency] of cases) {
    assert.deepEqual(await ours(data), await theirs(data))
    const { replaced, rachis } = await race(
      { replaced: () => theirs(data), rachis: () => ours(data) },
      { concurrency }
    )
    rows.push([title, withSpread(ratioOf(rachis, replaced)), perSecond(rachis), perSecond(replaced)])
  }
  return rows
}

export const events: Section = async () => ({
  text: table(
    ['Delivery of', 'Rachis vs. `feathers-sync`', 'Rachis, writes/s', '`feathers-sync`, writes/s'],
    (await isolated<string[][]>(import.meta.url, 'measureSync', 'redis')) ?? []
  ),
  targets: 'The ratio is at least 1 for single events, and 50 for the multi write.'
})
