import { startLocally } from '@rachis/servers'
import { it, onTestFinished } from 'vitest'
import { expectSoundHistory, HISTORY_OPTIONS } from '../../../servers/test/history.js'
import { CassandraService } from '../src/index.js'
import { openKeyspaceAt } from './subjects.js'

const SCHEMA = { fields: { id: 'text', name: 'text', owner: 'text', age: 'int' }, key: ['id'] }

it.runIf(process.env.RACHIS_CLUSTERS)(
  'keeps a sound history at quorum while a node dies and returns',
  { timeout: 400_000 },
  async () => {
    const cluster = await startLocally('cassandracluster', 'impatient')
    onTestFinished(cluster.stop)
    const services = []
    for (const { url } of cluster.nodes.slice(0, 2)) {
      const keyspace = openKeyspaceAt(url, { keyspace: 'history', replicationFactor: 3 })
      onTestFinished(() => keyspace.close(false))
      const model = await keyspace.model('history', SCHEMA)
      services.push(new CassandraService({ model, consistency: 'quorum', ...HISTORY_OPTIONS }))
    }

    await expectSoundHistory(services, async (progress) => {
      // It is also the contact point of one client.
      await cluster.nodes[0].kill()
      await progress()
      await cluster.nodes[0].restart()
    })
  }
)
