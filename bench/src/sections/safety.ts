// What it costs to keep stored values and to be safe in production, against the release that did neither.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { feathers } from '@feathersjs/feathers'
import { KnexService as ReplacedSql } from '@feathersjs/knex'
import { MongoDBService as ReplacedMongo } from '@feathersjs/mongodb'
import { MongoClient } from 'mongodb'
import { hasRelease, releasedEntry } from '../../../tools/src/release.js'
import { OPTIONS, type Untyped } from '../engines/engine.js'
import { ENGINES } from '../engines/index.js'
import { analyze, openDatabase, type SqlEngine } from '../engines/sql.js'
import { perSecond, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf } from '../measure.js'
import type { Section } from './section.js'

const ROWS = 5000
const START = Date.parse('2024-01-01')

const orderAt = (count: number) => ({
  owner: count % 50,
  note: `order ${count}`,
  paid: count % 3 === 0,
  placed: new Date(START + count * 1000),
  details: { items: count % 7 }
})

interface Subject {
  readonly service: Untyped
  /** Makes a call in a transaction. */
  inTransaction(call: (params: object) => Promise<unknown>): Promise<unknown>
  /** The replaced SQL adapter takes JSON as text. */
  readonly json: (value: object) => unknown
  /** It has no paths either, so it needs a builder to find by one. */
  byPath?(this: void, items: number): object
}

interface Subjects {
  readonly subjects: Record<'replaced' | 'release' | 'rachis', Subject>
  close(): Promise<unknown>
}

const asItIs = (value: object): unknown => value

async function onSql(engine: SqlEngine, url: string): Promise<Subjects> {
  const { db, close } = await openDatabase(engine, url)
  await db.schema.createTable('orders', (orders) => {
    orders.increments()
    orders.integer('owner')
    orders.string('note')
    orders.integer('visits')
    orders.boolean('paid')
    orders.index(['owner', 'paid'])
    orders.datetime('placed', { precision: 6 }).index()
    orders.jsonb('details')
  })
  const options = { ...OPTIONS, Model: db, name: 'orders' }
  const subjectOf = ({ KnexService, transaction }: Untyped): Subject => ({
    service: new KnexService(options),
    inTransaction: (call) => transaction.run(db, () => call({})),
    json: asItIs
  })
  const rachis = subjectOf(await import('rachis/knex'))
  await rachis.service._create(Array.from({ length: ROWS }, (_, count) => orderAt(count)))
  await db.raw(analyze(engine).replace('cities', 'orders'))
  const replaced: Subject = {
    service: new ReplacedSql(options),
    inTransaction: (call) => db.transaction((trx) => call({ transaction: { trx } })),
    json: JSON.stringify,
    byPath: (items) => ({
      knex: db('orders').whereRaw(
        engine === 'postgres' ? "details -> 'items' = ?" : "json_extract(details, '$.items') = ?",
        [items]
      )
    })
  }
  return { subjects: { replaced, release: subjectOf(await import(releasedEntry('knex'))), rachis }, close }
}

async function onMongo(url: string): Promise<Subjects> {
  const client = await MongoClient.connect(url, { w: 1 })
  const db = client.db(`rachis_${randomUUID().slice(0, 8)}`)
  const Model = db.collection<Untyped>('orders')
  await Model.insertMany(Array.from({ length: ROWS }, (_, count) => ({ _id: count + 1, ...orderAt(count) })))
  await Model.createIndexes([{ key: { owner: 1, paid: 1 } }, { key: { placed: 1 } }])
  const options = { ...OPTIONS, Model }
  const subjectOf = ({ MongoDBService, transaction }: Untyped): Subject => ({
    service: new MongoDBService(options),
    inTransaction: (call) => transaction.run(client, () => call({})),
    json: asItIs
  })
  const replaced: Subject = {
    service: new ReplacedMongo(options),
    inTransaction: (call) =>
      client.withSession((session) => session.withTransaction(() => call({ mongodb: { session } }))),
    json: asItIs
  }
  const [release, rachis] = [
    subjectOf(await import(releasedEntry('mongodb'))),
    subjectOf(await import('rachis/mongodb'))
  ]
  return {
    subjects: { replaced, release, rachis },
    close: () => db.dropDatabase().then(() => client.close())
  }
}

const idAt = (count: number): number => 1 + ((count * 7919) % ROWS)
// Each write changes its record, as engines skip one that does not.
let writes = 0

const CALLS: Record<string, (subject: Subject, count: number) => Promise<Untyped>> = {
  get: ({ service }, count) => service.get(idAt(count)),
  'page by a condition': ({ service }, count) =>
    service.find({ query: { owner: count % 50, $sort: { placed: -1 } } }),
  'page by an indexed boolean': ({ service }, count) =>
    service.find({ query: { owner: count % 50, paid: true, $sort: { placed: -1 } } }),
  'page by a JSON path': ({ service, byPath }, count) =>
    service.find(byPath?.(count % 7) ?? { query: { 'details.items': count % 7 } }),
  'patch of text': ({ service }, count) => service.patch(idAt(count), { note: `note ${++writes}` }),
  'patch of a number': ({ service }, count) => service.patch(idAt(count), { visits: ++writes }),
  'patch of a date': ({ service }, count) => service.patch(idAt(count), { placed: orderAt(++writes).placed }),
  'patch of JSON': ({ service, json }, count) =>
    service.patch(idAt(count), { details: json({ items: ++writes }) }),
  update({ service, json }, count) {
    const order = orderAt(++writes)
    return service.update(idAt(count), { ...order, details: json(order.details) })
  },
  'patch in a transaction': ({ service, inTransaction }, count) =>
    inTransaction((params) => service.patch(idAt(count), { note: `note ${++writes}` }, params))
}

export async function measureSafety(url: string, engine: string): Promise<string[][]> {
  const { subjects, close } = await (engine === 'mongodb' ? onMongo(url) : onSql(engine as SqlEngine, url))
  // An app each, as Rachis adds a hook to its own.
  const registered = Object.entries(subjects).map(
    ([name, subject]) =>
      [name, { ...subject, service: feathers().use('orders', subject.service).service('orders') }] as const
  )
  const results: string[][] = []
  for (const [title, call] of Object.entries(CALLS)) {
    for (const [name, subject] of registered) {
      const reply = await call(subject, 1)
      assert.equal(typeof (reply.data?.[0] ?? reply).note, 'string', `${title} of ${name} gave no record`)
    }
    const rates = await race(
      Object.fromEntries(registered.map(([name, subject]) => [name, (count: number) => call(subject, count)]))
    )
    const others = [rates.release!, rates.replaced!]
    results.push([
      title,
      ...others.map((other) => withSpread(ratioOf(rates.rachis!, other))),
      ...[rates.rachis!, ...others].map(perSecond)
    ])
  }
  await close()
  return results
}

export const safety: Section = async ({ engines }) => {
  if (!hasRelease()) return { text: "This section needs the project's git history, which has the release." }
  const rows: string[][] = []
  for (const engine of engines.filter((name) => ['sqlite', 'postgres', 'mysql', 'mongodb'].includes(name))) {
    const { server, title } = ENGINES[engine]!
    const results = (await isolated<string[][]>(import.meta.url, 'measureSafety', server, engine)) ?? []
    rows.push(...results.map((cells, at) => [at === 0 ? title : '', ...cells]))
  }
  const head = [
    'Engine',
    'Call',
    'Rachis vs. earlier release',
    'Rachis vs. replaced',
    'Rachis, calls/s',
    'Earlier release, calls/s',
    'Replaced, calls/s'
  ]
  return { text: table(head, rows) }
}
