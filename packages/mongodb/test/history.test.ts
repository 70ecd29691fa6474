import { startLocally } from '@rachis/servers'
import { MongoClient } from 'mongodb'
import { it, onTestFinished, vi } from 'vitest'
import { expectSoundHistory, HISTORY_OPTIONS } from '../../../servers/test/history.js'
import { MongoDBService } from '../src/index.js'

it.runIf(process.env.RACHIS_CLUSTERS)(
  'keeps a sound history through an election and the death of two primaries',
  { timeout: 400_000 },
  async () => {
    const cluster = await startLocally('mongodbcluster')
    onTestFinished(cluster.stop)
    // One client lets the driver send a write again, and one does not.
    const clients = [true, false].map(
      (retryWrites) => new MongoClient(cluster.url, { retryWrites, w: 'majority' })
    )
    onTestFinished(() => Promise.all(clients.map((client) => client.close())))
    const tables = clients.map((client) => client.db().collection('history'))
    await tables[0].createIndex({ id: 1 }, { unique: true })
    const services = tables.map((Model) => new MongoDBService({ Model, ...HISTORY_OPTIONS }))
    const admin = clients[0].db('admin')

    await expectSoundHistory(services, async (progress) => {
      // It is refused while no secondary has caught up.
      await vi.waitFor(() => admin.command({ replSetStepDown: 3, secondaryCatchUpPeriodSecs: 2 }), 60_000)
      for (let deaths = 0; deaths < 2; deaths++) {
        await progress()
        const { me } = await admin.command({ hello: 1 })
        const primary = cluster.nodes.find(({ address }) => address === me)
        await primary.kill()
        await progress()
        await primary.restart()
      }
    })
  }
)
