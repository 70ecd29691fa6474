import { randomUUID } from 'node:crypto'
import { serverUrl } from '@rachis/servers'
import { solrClient, SolrService } from '../src/index.js'

export const host = serverUrl('solr')?.replace(/^solr/, 'http')

/** A core of its own, with the schema in `servers/solr`. */
export async function openCore(at = host) {
  const [client, core] = [solrClient(at), `rachis_${randomUUID().slice(0, 8)}`]
  await client.get('/admin/cores', { params: { action: 'CREATE', name: core, configSet: 'rachis' } })
  return {
    core,
    async service(options = {}) {
      await client.post(`/${core}/update`, {
        params: { softCommit: true },
        data: { delete: { query: '*:*' } }
      })
      return new SolrService({ host: at, core, ...options })
    },
    close: () => client.get('/admin/cores', { params: { action: 'UNLOAD', core, deleteInstanceDir: true } })
  }
}

let opened
const subject = {
  name: 'solr',
  async makeService(table, options) {
    // Solr has no type for these, and its id is always text.
    const declared = Object.entries(table.fields).filter(
      ([name, type]) => name === 'id' || ['decimal', 'day', 'binary'].includes(type)
    )
    return (await (opened ??= openCore())).service({ fields: Object.fromEntries(declared), ...options })
  },
  close: async () => (await opened)?.close()
}

export const subjects = host ? [subject] : []
