// A worker has the services and the database, and no HTTP server.
import { feathers, type HookContext } from '@feathersjs/feathers'
import { distribution } from 'rachis/distributed'
import { KnexService } from 'rachis/knex'
import { openDatabase } from './database.js'

const [uri, filename, name] = process.argv.slice(2) as [string, string, string]
const db = openDatabase(filename)
const app = feathers().configure(distribution({ uri, key: 'tasks' }))

const sign = (context: HookContext): void => {
  context.http = { ...context.http, headers: { 'X-Worker': name } }
}
app.use('tasks', new KnexService({ Model: db, name: 'tasks', emptyAsNull: false, paginate: { default: 10 } }))
app.service('tasks').hooks({ after: { all: [sign] } })

await app.setup()
await app.distribution.ready
console.log(`Worker ${name} is process ${process.pid}`)
process.send?.('ready', () => process.disconnect())

// It answers the calls that it has, and the other worker gets the new ones.
process.once('SIGTERM', () => void app.teardown().then(() => db.destroy()))
