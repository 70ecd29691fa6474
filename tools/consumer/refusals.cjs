// An app whose drivers are too old. Its argument says how it loads Rachis. Nothing here may connect.
const assert = require('node:assert/strict')
const { feathers } = require('@feathersjs/feathers')
const { createClient } = require('redis')

const load = async (name) => (process.argv[2] === 'import' ? import(name) : require(name))

function assertRefused(make, name, needed) {
  const { version } = require(`./node_modules/${name}/package.json`)
  assert.throws(make, ({ message }) => {
    assert.ok(message.includes(name) && message.includes(version), message)
    assert.match(message.replace(version, ''), needed)
    return true
  })
}

async function main() {
  const { sync } = await load('rachis/sync')
  const configure = (options) => () => feathers().configure(sync(options))
  assertRefused(configure({ uri: 'redis://127.0.0.1:0' }), 'redis', /4\.1\.1/)
  assertRefused(configure({ redisClient: createClient({ url: 'redis://127.0.0.1:0' }) }), 'redis', /4\.1\.1/)
  assertRefused(configure({ uri: 'nats://127.0.0.1:0' }), 'nats', /2\.6\.1/)

  const { MongoDBService } = await load('rachis/mongodb')
  // Driver 4.0 hands out no collection before it has connected.
  const Model = new Promise(() => undefined)
  assertRefused(() => new MongoDBService({ Model }), 'mongodb', /\b6\b/)
}

main()
