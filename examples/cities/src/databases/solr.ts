import { solrClient, SolrService } from 'rachis/solr'
import type { City } from '../cities.js'
import type { Open } from './database.js'

/** A missing core is made from the config set in `servers/solr`, which `npm run servers` installs. */
export const open: Open = async (url, options) => {
  const { host: address, pathname } = new URL(url)
  const [host, core] = [`http://${address}/solr`, pathname.split('/')[2] || 'cities']
  const client = solrClient(host)
  const { status } = await client.get('/admin/cores', { params: { action: 'STATUS', core } })
  if (!status[core].name)
    await client.get('/admin/cores', { params: { action: 'CREATE', name: core, configSet: 'rachis' } })
  return {
    name: 'Solr',
    cities: new SolrService<City>({
      ...options,
      host,
      core,
      whitelist: [...(options.whitelist ?? []), '$search'],
      defaultSearch: { qf: 'text' },
      // Solr's own id is always text.
      fields: { id: 'integer' }
    })
  }
}
