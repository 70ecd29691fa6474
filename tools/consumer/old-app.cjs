// An app on the first Feathers 5 and an old Knex. Its argument says how it loads Rachis.
const assert = require('node:assert/strict')
const { feathers, version } = require('@feathersjs/feathers')
const knex = require('knex')
const { dependencies } = require('./package.json')

const load = async (name) => (process.argv[2] === 'import' ? import(name) : require(name))

/** A query that the whitelist refuses. Validation marks the object, so each call gets its own. */
const unlisted = () => ({ text: { $not: { $eq: 'bye' } } })

/** In Feathers 5.0.0 the mark of a validated query is a symbol that only the app's own copy knows. */
async function checkOwnCopy(service) {
  const { AdapterBase } = require('@feathersjs/adapter-commons')
  const { Ajv, getValidator, validateQuery } = require('@feathersjs/schema')
  assert.ok(service instanceof AdapterBase)
  service.hooks({ before: { find: [validateQuery(getValidator({ type: 'object' }, new Ajv()))] } })
  assert.deepEqual(await service.find({ query: unlisted() }), [{ id: 1, text: 'hello' }])
}

async function main() {
  assert.equal(version, '5.0.0')
  const { AdapterBase } = await load('rachis')
  const { KnexService, transaction } = await load('rachis/knex')
  const { MemoryService } = await load('rachis/memory')
  const { core } = await load('rachis/sync')

  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  await db.schema.createTable('messages', (table) => [table.increments(), table.text('text')])
  const app = feathers()
    .configure(core)
    .use('stored', new KnexService({ Model: db, name: 'messages' }))
    .use('kept', new MemoryService({ startId: 1 }))
  const relayed = []
  app.on('sync-out', (payload) => relayed.push(app.sync.deserialize(payload).path))
  app.service('stored').hooks({ around: { create: [transaction.around()] } })

  for (const service of [app.service('stored'), app.service('kept')]) {
    assert.ok(service instanceof AdapterBase)
    assert.deepEqual(await service.create({ text: 'hello' }), { id: 1, text: 'hello' })
    await assert.rejects(service.get(2), require('@feathersjs/errors').NotFound)
    await assert.rejects(service.find({ query: unlisted() }), { name: 'BadRequest' })
    if (dependencies['@feathersjs/schema']) await checkOwnCopy(service)
  }
  await db.destroy()
  assert.deepEqual(relayed, ['stored', 'kept'])
}

main()
