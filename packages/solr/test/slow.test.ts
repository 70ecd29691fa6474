import { canStartLocally, startLocally } from '@rachis/servers'
import { it, onTestFinished } from 'vitest'
import { expectToSurviveOutage } from '../../../servers/test/outage.js'
import { host, openCore } from './subjects.js'

it.runIf(host && canStartLocally('solr'))('outlives its server', async () => {
  const server = await startLocally('solr')
  onTestFinished(server.stop)
  const service = await (await openCore(server.url.replace(/^solr/, 'http'))).service()
  await expectToSurviveOutage(
    server,
    (id) => service.create({ id }),
    async () => (await service.find({ paginate: false })).map(({ id }) => id)
  )
})
