// What must stay flat: the heap over a million rows, the cost of a deep page, and the caches of statements.
import assert from 'node:assert/strict'
import { KnexService } from 'rachis/knex'
import { MongoDBService } from 'rachis/mongodb'
import type { Untyped } from '../engines/engine.js'
import { ENGINES } from '../engines/index.js'
import { openCollection } from '../engines/mongodb.js'
import { analyze, createTable, openDatabase, type SqlEngine } from '../engines/sql.js'
import { milliseconds, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { heapMb, peakHeapMb, race, ratioOf } from '../measure.js'
import type { Section } from './section.js'

const ROWS = 1_000_000
const DEEP = 900_000
const SHAPES = 100_000
const OPTIONS = { multi: true, whitelist: ['$after'], cursorFields: ['population'] }

interface Opened {
  readonly service: Untyped
  /** Runs once the rows are in. */
  index(): Promise<unknown>
  /** The statements that the server holds prepared. */
  prepared?(): Promise<number>
  close(): Promise<void>
}

async function open(engine: string, url: string): Promise<Opened> {
  if (engine === 'mongodb') {
    const { Model, close } = await openCollection(url)
    return {
      service: new MongoDBService({ ...OPTIONS, Model }),
      index: () => Model.createIndex({ population: 1 }),
      close
    }
  }
  const { db, close } = await openDatabase(engine as SqlEngine, url, 1)
  await createTable(db)
  const prepared = {
    postgres: async () => (await db('pg_prepared_statements').select('name')).length,
    mysql: async () => Number((await db.raw("show global status like 'Prepared_stmt_count'"))[0][0].Value)
  }[engine]
  const service = new KnexService({ ...OPTIONS, Model: db, name: 'cities' })
  return { service, index: async () => db.raw(analyze(engine as SqlEngine)), prepared, close }
}

/** The ratio of a deep page's time to the first page's, and the two times. */
async function deepPageCost(service: Untyped, $sort: object): Promise<[string, string]> {
  let cursor = null
  for (let passed = 0; passed < DEEP; passed += 50_000)
    cursor = (
      await service.find({ query: { $sort, $select: ['population'], $limit: 50_000, $after: cursor } })
    ).endCursor
  const page = ($after: unknown) => async () =>
    assert.equal((await service.find({ query: { $sort, $limit: 20, $after } })).data.length, 20)
  const { first, deep } = await race({ first: page(null), deep: page(cursor) }, { warmUpMs: 500 })
  return [withSpread(ratioOf(first, deep)), [first, deep].map(milliseconds).join(', ')]
}

/** The heap and the prepared statements, after a tenth of the shapes and after all. */
async function afterShapes({ service, prepared }: Opened): Promise<string[]> {
  const [heaps, statements] = [[] as number[], [] as number[]]
  for (let shape = 1; shape <= SHAPES; shape++) {
    const $and = [...shape.toString(4)].map((digit) => ({
      population: { [['$lt', '$lte', '$gt', '$gte'][Number(digit)]!]: 0 }
    }))
    await service.find({ query: { $and } })
    if (shape !== SHAPES / 10 && shape !== SHAPES) continue
    globalThis.gc!()
    heaps.push(Math.round(heapMb()))
    if (prepared) statements.push(await prepared())
  }
  return [`${heaps.join(', ')} MB`, statements.join(', ')]
}

/** An engine's cells in each of the tables of `HEADS`. */
export async function measureScale(url: string, engine: string): Promise<string[][]> {
  const opened = await open(engine, url)
  const { service } = opened
  const shapes = await afterShapes(opened)
  for (let done = 0; done < ROWS; done += 10_000) {
    const city = (_: unknown, at: number) => ({
      name: `City ${done + at}`,
      country: 'ZZ',
      population: ((done + at) * 7919) % 400_009
    })
    await service.create(Array.from({ length: 10_000 }, city), { bulk: true })
  }
  await opened.index()

  const iterating = await peakHeapMb(async (sample) => {
    let count = 0
    for await (const _city of service._iterate()) if (++count % 1000 === 0) sample()
    assert.equal(count, ROWS)
  })
  const pages = [
    await deepPageCost(service, { [service.id]: 1 }),
    await deepPageCost(service, { population: -1 })
  ]
  const removing = await peakHeapMb(() => service.remove(null, { bulk: true }))
  assert.deepEqual(await service.find({ query: { $limit: 1 } }), [])
  await opened.close()
  return [
    [iterating, removing].map((heap) => `${Math.round(heap)} MB`),
    [...pages.map(([ratio]) => ratio), ...pages.map(([, times]) => times)],
    shapes
  ]
}

const HEADS = [
  ['Peak heap in `_iterate`', 'Peak heap in a `bulk` remove'],
  ['Deep vs. first page, by id', 'Deep vs. first page, by population', 'Times by id', 'Times by population'],
  ['Heap after 10,000 and 100,000 queries', 'Prepared statements']
]

export const scale: Section = async ({ engines }) => {
  const results: [string, string[][]][] = []
  for (const engine of engines.filter((name) => ['sqlite', 'postgres', 'mysql', 'mongodb'].includes(name))) {
    const { server, title } = ENGINES[engine]!
    const cells = await isolated<string[][]>(import.meta.url, 'measureScale', server, engine)
    if (cells) results.push([title, cells])
  }
  const tables = HEADS.map((head, at) =>
    table(
      ['Engine', ...head],
      results.map(([title, cells]) => [title, ...cells[at]!])
    )
  )
  return {
    text: tables.join('\n\n'),
    targets: 'Each peak heap is under 150 MB, and a deep page takes at most twice as long as the first.'
  }
}
