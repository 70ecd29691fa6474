import { KnexService } from '../src/index.js'
import { DRIVERS, emptyTable, openDatabase } from './databases.js'

/** Any override sends every call through Knex's builders. */
class BuilderService extends KnexService {
  createQuery(params) {
    return super.createQuery(params)
  }
}

/** A customised service can join others, but cannot be joined. So its relations lead to a plain one on its table. */
function toPlainTwin(options) {
  const twin = new KnexService(options)
  const redirect = (link) => link && { ...link, service: twin, through: redirect(link.through) }
  const relations = Object.entries(options.relations).map(([name, link]) => [name, redirect(link)])
  twin.options.relations = Object.fromEntries(relations)
  return twin.options
}

export function subject(driver, variant = '', Service = KnexService, extra = {}) {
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
      const all = { Model: db, name: table.name, ...extra, ...options, ...typed }
      return new Service(Service === BuilderService && options.relations ? toPlainTwin(all) : all)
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
