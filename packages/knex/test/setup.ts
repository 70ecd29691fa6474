import { createHash } from 'node:crypto'
import { afterAll, beforeAll, describe, it, onTestFinished, vi } from 'vitest'
import { KnexService } from '../src/index.js'
import { connect, DRIVERS, openDatabase } from './databases.js'

/**
 * Runs a suite on each driver, with a database of its own.
 *
 * @param only Keeps the drivers of these engines or clients.
 * @param except Leaves out these servers.
 */
export function onEachDriver(title, suite, { only, except = [], config } = {}) {
  const drivers = DRIVERS.filter(
    ({ engine, client, server }) =>
      (!only || only.includes(engine) || only.includes(client)) && !except.includes(server)
  )
  // Vitest fails a file without tests.
  if (drivers.length === 0) it.skip(`${title}, for which no server runs`)
  for (const driver of drivers) {
    describe(`${title} on ${driver.title}`, () => {
      let tables = 0
      const t = {
        ...driver,
        /** Creates a table under a new name, and a service on it. */
        async table(define, options = {}, Service = KnexService) {
          const name = `table${++tables}`
          await t.db.schema.createTable(name, define)
          return Object.assign(new Service({ Model: t.db, name, multi: true, ...options }), { name })
        },
        /** The same from SQL, in which `$t` stands for the name. */
        async raw(statements, options = {}, Service = KnexService) {
          const name = `table${++tables}`
          for (const statement of statements) await t.db.raw(statement.replaceAll('$t', name))
          return Object.assign(new Service({ Model: t.db, name, multi: true, ...options }), { name })
        },
        /** Another Knex instance on the same database, until the test ends. */
        connect(settings = {}, config = {}) {
          const { hostname: host, port, username: user, password, pathname } = new URL(t.url)
          const db = connect(
            t.client,
            { host, port: Number(port), user, password, database: pathname.slice(1), ...settings },
            config
          )
          onTestFinished(() => db.destroy())
          return db
        },
        /** The statements that Knex announces during a call. */
        async statements(call) {
          const seen = []
          const listener = (query) => seen.push(query)
          t.db.on('query', listener)
          await call().finally(() => t.db.off('query', listener))
          return seen
        }
      }
      beforeAll(async () => void Object.assign(t, await openDatabase(driver, config)))
      afterAll(() => t.close())
      suite(t)
    })
  }
}

export const refusal = (reason, fields) => ({
  type: 'FeathersError',
  data: fields ? { reason, fields } : { reason }
})

export const column = (records, name) => (records.data ?? records).map((record) => record[name])

export const throughJson = (record) => JSON.parse(JSON.stringify(record))

/** Numbers from 0 to 1, the same ones for the same text. */
export function seeded(text) {
  let count = 0
  return () => createHash('sha256').update(`${text} ${count++}`).digest().readUIntBE(0, 6) / 2 ** 48
}

/** The ids in the order in which cursor pages give them. */
export async function walk(service, $sort, $limit = 2) {
  const ids = []
  for (let page = { hasNextPage: true, endCursor: '' }; page.hasNextPage && ids.length < 500;) {
    page = await service.find({ query: { $sort, $after: page.endCursor, $limit } })
    ids.push(...column(page, 'id'))
  }
  return ids
}

/** Collects the warnings of the process until the test ends. */
export function warnings() {
  const messages = []
  const spy = vi
    .spyOn(process, 'emitWarning')
    .mockImplementation((message) => void messages.push(String(message)))
  onTestFinished(() => spy.mockRestore())
  return messages
}
