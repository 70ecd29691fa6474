import { startLocally } from '@rachis/servers'
import { expect, it, onTestFinished, vi } from 'vitest'
import { expectSoundHistory, HISTORY_OPTIONS } from '../../../servers/test/history.js'
import { solrClient, SolrService } from '../src/index.js'
import { hostOf, openCollection } from './subjects.js'

async function replicasOf(node, collection) {
  const params = { action: 'CLUSTERSTATUS', collection }
  const { cluster } = await solrClient(hostOf(node.url)).get('/admin/collections', { params })
  return Object.values(cluster.collections[collection].shards).flatMap(({ replicas }) =>
    Object.values(replicas)
  )
}

const isOn = (node) => (replica) => replica.node_name.startsWith(`${node.address}_`)
const leads = ({ leader, state }) => leader === 'true' && state === 'active'

it.runIf(process.env.RACHIS_CLUSTERS)(
  'keeps a sound history while a leader dies and returns',
  { timeout: 400_000 },
  async () => {
    const cluster = await startLocally('solrcloud')
    onTestFinished(cluster.stop)
    const { core } = await openCollection(cluster.url, { replicationFactor: 2, waitForFinalState: true })
    const services = cluster.nodes.map(
      ({ url }) => new SolrService({ host: hostOf(url), core, ...HISTORY_OPTIONS })
    )
    const leader = (await replicasOf(cluster.nodes[0], core)).find(leads)
    const victim = cluster.nodes.find((node) => isOn(node)(leader))
    const survivor = cluster.nodes.find((node) => node !== victim)
    const until = (count, condition) =>
      vi.waitFor(
        async () => expect((await replicasOf(survivor, core)).filter(condition)).toHaveLength(count),
        {
          timeout: 120_000,
          interval: 500
        }
      )

    await expectSoundHistory(
      // A caller whose node is dead has nowhere else to go, so most use the other.
      [...services, ...Array(5).fill(services[cluster.nodes.indexOf(survivor)])],
      async (progress) => {
        await victim.kill()
        await until(2, (replica) => leads(replica) && isOn(survivor)(replica))
        await progress()
        await victim.restart()
        await until(4, ({ state }) => state === 'active')
      },
      () => services[0].client.post(`/${core}/update`, { data: { commit: {} } })
    )
  }
)
