import { randomUUID } from 'node:crypto'
import { createRequire } from 'node:module'
import { feathers } from '@feathersjs/feathers'
import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { MemoryService } from '../../../packages/memory/src/index.js'
import { sync } from '../../../packages/sync/src/index.js'

const PATIENCE = { timeout: 15_000 }

const CLIENTS = process.env.RACHIS_FALLBACKS
  ? [
      ['redis', 'ioredis', '5.0.0'],
      ['nats', 'nats', '2.6.1'],
      ['mongodb', 'mongodb', '4.0.0']
    ]
  : [
      ['redis', 'redis', '4.1.1'],
      ['nats', '@nats-io/transport-node', '3.0.0'],
      ['amqp', 'amqplib', '0.10.0'],
      ['mongodb', 'mongodb', '6.0.0']
    ]

async function instance(options) {
  const app = feathers().configure(sync(options))
  app.use('messages', new MemoryService({ multi: true }))
  const [messages, heard] = [app.service('messages'), []]
  messages.on('created', ({ text }) => heard.push(text))
  onTestFinished(() => app.teardown())
  await app.setup()
  await expect.poll(() => app.sync.connected, PATIENCE).toBe(true)
  return { app, messages, heard }
}

function pair(uri, options = {}) {
  const key = randomUUID()
  return Promise.all([1, 2].map(() => instance({ uri, key, ...options })))
}

async function expectRelayed(sender, receiver) {
  const texts = Array.from({ length: 100 }, (_, n) => `é😀 ${n}`)
  sender.heard.length = receiver.heard.length = 0
  await sender.messages.create(texts.map((text) => ({ text })))
  await expect.poll(() => [sender.heard, receiver.heard], PATIENCE).toEqual([texts, texts])
}

describe.each(CLIENTS)('sync over %s, with %s %s', (broker, client, version) => {
  it('relays events both ways, once and in order', async () => {
    const [a, b] = await pair(serverUrl(broker))
    await expectRelayed(a, b)
    await expectRelayed(b, a)
    // pnpm's folder names hold the version.
    const folder = new RegExp(`/${client.replace('/', '\\+')}@${version}[/_]`)
    expect(Object.keys(createRequire(import.meta.url).cache).join()).toMatch(folder)
  })

  it('relays bytes that are not text', async () => {
    const [a, b] = await pair(serverUrl(broker), {
      serialize: (data) => Buffer.from(JSON.stringify(data)).map((byte) => byte ^ 0xff),
      deserialize: (bytes) =>
        JSON.parse(
          Buffer.from(bytes)
            .map((byte) => byte ^ 0xff)
            .toString()
        )
    })
    await expectRelayed(a, b)
  })

  it.runIf(canStartLocally(broker))('goes on after the broker has restarted', async () => {
    const server = await startLocally(broker)
    onTestFinished(() => server.stop())
    const [a, b] = await pair(server.url)
    await server.kill()
    // MongoDB's client reports the loss when a write has failed.
    if (broker !== 'mongodb') await expect.poll(() => a.app.sync.connected, PATIENCE).toBe(false)
    await a.messages.create({ text: 'waited' })
    await expect.poll(() => a.app.sync.connected, PATIENCE).toBe(false)
    await server.restart()
    await expect.poll(() => b.heard, PATIENCE).toEqual(['waited'])
    await expectRelayed(b, a)
  })
})
