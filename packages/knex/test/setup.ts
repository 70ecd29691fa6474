import { afterAll, beforeAll, describe } from 'vitest'
import { KnexService } from '../src/index.js'
import { DRIVERS, openDatabase } from './databases.js'

/**
 * Runs a suite on each driver, with a database of its own.
 *
 * @param only Keeps the drivers of these engines or clients.
 */
export function onEachDriver(title, suite, { only, config } = {}) {
  for (const driver of DRIVERS.filter(
    ({ engine, client }) => !only || only.includes(engine) || only.includes(client)
  )) {
    describe(`${title} on ${driver.client}`, () => {
      let tables = 0
      const t = {
        ...driver,
        /** Creates a table under a new name, and a service on it. */
        async table(define, options = {}, Service = KnexService) {
          const name = `table${++tables}`
          await t.db.schema.createTable(name, define)
          return Object.assign(new Service({ Model: t.db, name, multi: true, ...options }), { name })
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
