import { KnexService } from '../src/index.js'
import { DRIVERS, emptyTable, openDatabase } from './databases.js'

/** Any override sends every call through Knex's builders. */
class BuilderService extends KnexService {
  createQuery(params) {
    return super.createQuery(params)
  }
}

function subject(driver, variant = '', Service = KnexService, extra = {}) {
  let opened
  return {
    name: `${driver.title}${variant}`,
    engine: driver.engine,
    async makeService(table, options) {
      const { db } = await (opened ??= openDatabase(driver))
      await emptyTable(db, driver, table)
      // MySQL has no type for a UUID.
      const typed = driver.server === 'mysql8' &&
        table.fields.token && { fields: { token: 'uuid', ...options.fields } }
      return new Service({ Model: db, name: table.name, ...extra, ...options, ...typed })
    },
    close: async () => (await opened)?.close()
  }
}

export const subjects = DRIVERS.flatMap((driver) => {
  if (driver.client === 'sqlite3' || driver.client === 'mysql') return [subject(driver)]
  return [
    subject(driver),
    subject(driver, ', no RETURNING', KnexService, { returning: false }),
    subject(driver, ', through builders', BuilderService)
  ]
})
