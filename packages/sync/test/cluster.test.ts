import { randomUUID } from 'node:crypto'
import { canStartLocally, startLocally } from '@rachis/servers'
import { MongoClient } from 'mongodb'
import { describe, expect, it, onTestFinished } from 'vitest'
import { eventually, expectBurstToArrive, expectOneOrder, group } from './setup.js'

const canRun = (name) => Boolean(process.env.RACHIS_CLUSTERS) && canStartLocally(name)

async function cluster(name) {
  const server = await startLocally(name)
  onTestFinished(() => server.stop())
  return server
}

/** A subscription takes a moment to reach the other nodes, so this writes until all have heard of all. */
async function expectToHearEachOther(all) {
  const mark = randomUUID()
  await eventually(async () => {
    await Promise.all(all.map(({ messages }, n) => messages.create({ text: `${mark} ${n}` })))
    return all.every(({ texts }) => all.every((_, n) => texts().includes(`${mark} ${n}`)))
  }).toBe(true)
  await Promise.all(all.map(({ messages }) => messages.create({ text: mark })))
  await eventually(() => all.map(({ texts }) => texts().filter((text) => text === mark).length)).toEqual(
    all.map(() => all.length)
  )
}

// It needs no cluster, but is too slow for the usual run.
it.each(['redis', 'nats', 'amqp', 'mongodb'].filter(canRun))(
  'delivers the largest write on %s',
  async (broker) => {
    await expectBurstToArrive(100_000, { uri: (await cluster(broker)).url })
  },
  600_000
)

describe.runIf(canRun('natscluster'))('a NATS cluster of two', () => {
  it.each(['sender', 'broker'])(
    'fails over to a node that was never named, and back, under order: %j',
    async (order) => {
      const { nodes } = await cluster('natscluster')
      const all = await group(
        ...[0, 0, 1].map((n) => ({ uri: nodes[n].url, order, natsConnectionOptions: { noRandomize: true } }))
      )
      const servers = () => all.map(({ app }) => app.sync.connected && app.sync.connection.getServer())
      await expectToHearEachOther(all)
      if (order === 'broker') await expectOneOrder(all)

      for (const [dying, other] of [nodes, nodes.toReversed()]) {
        await eventually(() =>
          all.every(({ app }) => app.sync.connection.info?.connect_urls?.length === 2)
        ).toBe(true)
        await dying.kill()
        await eventually(servers).toEqual(all.map(() => other.address))
        await expectToHearEachOther(all)
        if (order === 'broker') await expectOneOrder(all)
        await dying.restart()
      }
    }
  )
})

describe.runIf(canRun('mongodbcluster'))('a MongoDB replica set of three', () => {
  it('gives a new instance no old events from a lagging secondary, and goes on after an election', async () => {
    const { url, nodes } = await cluster('mongodbcluster')
    const clients = await Promise.all(nodes.map((node) => MongoClient.connect(node.url)))
    onTestFinished(() => Promise.all(clients.map((client) => client.close())))
    const admins = clients.map((client) => client.db('admin'))
    const roles = await Promise.all(admins.map((admin) => admin.command({ hello: 1 })))
    const secondaries = admins.filter((_, n) => !roles[n].isWritablePrimary)
    const lag = (mode) =>
      Promise.all(secondaries.map((admin) => admin.command({ configureFailPoint: 'rsSyncApplyStop', mode })))

    const options = { uri: url, key: 'key', mongoOptions: { w: 3, readPreference: 'secondary' } }
    const [a] = await group(options)
    await a.messages.create({ text: 'old' })
    await eventually(() => a.app.sync.queued).toBe(0)
    await lag('alwaysOn')
    const lagging = { ...options, mongoOptions: { w: 1, readPreference: 'secondary' } }
    const [b, c] = await group(lagging, lagging)
    await c.messages.create({ text: 'new' })
    await eventually(() => b.heard.length).toBeGreaterThan(0)
    expect(b.texts()).toEqual(['new'])
    await lag('off')

    await admins
      .find((admin) => !secondaries.includes(admin))
      .command({ replSetStepDown: 60, secondaryCatchUpPeriodSecs: 50 })
    await a.messages.create({ text: 'later' })
    await eventually(b.texts).toEqual(['new', 'later'])
  })
})
