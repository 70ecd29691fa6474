import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { expect, it, onTestFinished } from 'vitest'
import { expectToSurviveOutage } from '../../../servers/test/outage.js'
import { KnexService, transaction } from '../src/index.js'
import { connect, DRIVERS } from './databases.js'

const onServers = DRIVERS.filter((driver) => driver.engine !== 'sqlite')
// Vitest fails a file without tests.
if (onServers.length === 0) it.skip('an outage, for which no server runs')

for (const { client, server: name, title } of onServers) {
  // Only a server of the test's own may be killed.
  it.runIf(canStartLocally(name))(`${title} outlives its server`, async () => {
    const server = await startLocally(name)
    const db = connect(client, server.url)
    onTestFinished(() => db.destroy().finally(server.stop))
    await db.schema.createTable('items', (table) => [table.integer('id').primary(), table.integer('n')])
    const service = new KnexService({ Model: db, name: 'items' })

    const both = (id) => service.create({ id }).then(() => service.patch(id, { n: 1 }))
    const write = (id) => (id % 2 ? both(id) : transaction.run(db, () => both(id)))
    await expectToSurviveOutage(server, write, () => db('items').where({ n: 1 }).pluck('id'))
    expect(db.client.pool.numUsed()).toBe(0)
  })

  it(`${title} does not show credentials that were refused`, async () => {
    const url = Object.assign(new URL(serverUrl(name)), {
      username: 'nobody',
      password: 'hunter2'
    })
    const db = connect(client, url.href)
    const error = await new KnexService({ Model: db, name: 'items' }).find().catch((thrown) => thrown)
    await db.destroy()
    expect(error.name).toBe('GeneralError')
    expect(JSON.stringify(error)).not.toMatch(/nobody|hunter2/)
  })
}
