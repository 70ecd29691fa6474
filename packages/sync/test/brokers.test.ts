import { randomUUID } from 'node:crypto'
import { canStartLocally, serverUrl, startLocally } from '@rachis/servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { serve, socketClient } from '../../../tools/test/programs.js'
import { network, PATIENCE } from './setup.js'

/** A process, and a Socket.IO client on it that has logged in as this user. */
async function instance(options, user) {
  const { origin, stop } = await serve('packages/sync', 'test/instance.ts', [JSON.stringify(options)])
  const client = socketClient(origin)
  const [control, messages] = [client.service('control'), client.service('messages')]
  await client.service('authentication').create({ strategy: 'jwt', ...(await control.get(user)) })
  const heard = []
  for (const event of ['created', 'updated', 'patched', 'removed', 'typing'])
    messages.on(event, (data) => heard.push([event, data]))
  return { control, messages, heard, stop }
}

async function pair(uri, legacy = false) {
  const options = { uri, key: randomUUID() }
  return Promise.all([instance(options, 1), instance({ ...options, legacy }, 2)])
}

const numbered = (from, count) => Array.from({ length: count }, (_, n) => ({ from, n }))
const sentBy = (from, { heard }) =>
  heard.filter(([, data]) => data.from === from).map(([, { n }]) => ({ from, n }))

async function expectSameEvents(a, b) {
  const { id } = await a.messages.create({ text: 'one', secret: 'hidden' })
  await a.messages.update(id, { text: 'two', secret: 'hidden' })
  await a.messages.patch(id, { text: 'three' })
  await a.messages.remove(id)
  await a.control.create({ text: 'manual' })
  const expected = [
    ['created', { id, text: 'one' }],
    ['updated', { id, text: 'two' }],
    ['patched', { id, text: 'three' }],
    ['removed', { id, text: 'three' }],
    ['typing', { text: 'manual' }]
  ]
  await expect.poll(() => [a.heard, b.heard], PATIENCE).toEqual([expected, expected])
  a.heard.length = b.heard.length = 0
}

/** Only the receiver's events count: on the sender's own instance, Feathers sends `null` for these records. */
async function expectMultiWriteHidden(sender, receiver) {
  receiver.heard.length = 0
  const created = await sender.messages.create([1, 2].map((n) => ({ n, secret: 'hidden' })))
  const expected = created.map(({ id, n }) => ['created', { id, n }])
  await expect.poll(() => receiver.heard, PATIENCE).toEqual(expected)
}

describe.each(['redis', 'nats', 'amqp', 'mongodb'].filter(serverUrl))('two processes on %s', (broker) => {
  it("give their clients the same events, once and in each sender's order", async () => {
    const [a, b] = await pair(serverUrl(broker))
    await expectSameEvents(a, b)
    await expectSameEvents(b, a)

    await a.messages.create([{ to: 2 }, { to: 'me' }])
    await a.messages.create({ local: true })
    await Promise.all([a.messages.create(numbered('a', 700)), b.messages.create(numbered('b', 700))])
    for (const side of [a, b]) {
      await expect
        .poll(() => [sentBy('a', side), sentBy('b', side)], PATIENCE)
        .toEqual([numbered('a', 700), numbered('b', 700)])
    }
    const others = ({ heard }) =>
      heard.filter(([, { from }]) => !from).map(([, { to, local }]) => to ?? local)
    expect([others(a), others(b)]).toEqual([['me', true], [2]])
    await expectMultiWriteHidden(a, b)

    // The exit code is null for a process that the signal had to end.
    expect((await Promise.all([a.stop(), b.stop()])).map(([code]) => code)).toEqual([0, 0])
  })

  it.runIf(canStartLocally(broker))(
    'go on while the broker restarts, and then deliver what waited',
    async () => {
      const server = await startLocally(broker)
      onTestFinished(() => server.stop())
      const [net, key] = [await network(server.url), randomUUID()]
      const [a, b] = await Promise.all([net.url, server.url].map((uri, n) => instance({ uri, key }, n + 1)))
      await expectSameEvents(a, b)
      // An event can reach its receiver before the broker's confirmation reaches its sender.
      await expect.poll(() => a.control.find(), PATIENCE).toMatchObject({ queued: 0 })

      await server.kill()
      net.cut()
      await expect.poll(() => b.control.find(), PATIENCE).toMatchObject({ connected: false })
      // MongoDB's client reports the loss when a write has failed.
      if (broker !== 'mongodb')
        await expect.poll(() => a.control.find(), PATIENCE).toMatchObject({ connected: false })
      await a.messages.create(numbered('a', 50))
      await expect.poll(() => sentBy('a', a), PATIENCE).toEqual(numbered('a', 50))
      await expect.poll(() => a.control.find(), PATIENCE).toMatchObject({ connected: false, queued: 50 })

      await server.restart()
      // However long the receiver takes, it is back before the sender.
      await expect.poll(() => b.control.find(), PATIENCE).toMatchObject({ connected: true })
      net.mend()
      await expect.poll(() => sentBy('a', b), PATIENCE).toEqual(numbered('a', 50))
      a.heard.length = b.heard.length = 0
      await expectSameEvents(b, a)
      expect((await a.control.find()).reports).toEqual(['connect', 'disconnect', 'connect'])
    }
  )
})

it.runIf(serverUrl('redis'))('shares a Redis channel with feathers-sync', async () => {
  const [rachis, legacy] = await pair(serverUrl('redis'), true)
  await expectSameEvents(rachis, legacy)
  await expectSameEvents(legacy, rachis)

  await rachis.messages.create(numbered('rachis', 3))
  await legacy.messages.create(numbered('legacy', 3))
  for (const side of [rachis, legacy]) {
    await expect
      .poll(() => [sentBy('rachis', side), sentBy('legacy', side)], PATIENCE)
      .toEqual([numbered('rachis', 3), numbered('legacy', 3)])
  }
  await expectMultiWriteHidden(rachis, legacy)
})
