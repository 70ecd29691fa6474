import { randomUUID } from 'node:crypto'
import { serverUrl } from '@rachis/servers'
import { solrClient, SolrService } from '../src/index.js'

export const hostOf = (url) => url?.replace(/^solr/, 'http')
export const host = hostOf(serverUrl('solr'))

const newName = () => `rachis_${randomUUID().slice(0, 8)}`

function opened(at, core, close) {
  const client = solrClient(at)
  return {
    host: at,
    core,
    client,
    /** Empties it first. */
    async service(options = {}) {
      await client.post(`/${core}/update`, {
        params: { softCommit: true },
        data: { delete: { query: '*:*' } }
      })
      return new SolrService({ host: at, core, ...options })
    },
    close
  }
}

/** A core of its own, from the configset `rachis` or `schemaless`. */
export async function openCore(url = host, configSet = 'rachis') {
  const [at, core] = [hostOf(url), newName()]
  const cores = (params) => solrClient(at).get('/admin/cores', { params })
  await cores({ action: 'CREATE', name: core, configSet, 'property.schemaFile': `${core}.xml` })
  return opened(at, core, () => cores({ action: 'UNLOAD', core, deleteInstanceDir: true }))
}

/**
 * A collection of two shards, with its own copy of a configset. Further options go to the Collections API, such as
 * `router.field`. Credentials go in the URL.
 */
export async function openCollection(url = serverUrl('solrcloud'), { configSet = 'rachis', ...more } = {}) {
  const [at, name] = [hostOf(url), newName()]
  const admin = (api, action, params) =>
    solrClient(at).get(`/admin/${api}`, { params: { action, name, ...params } })
  await admin('configs', 'CREATE', { baseConfigSet: configSet })
  await admin('collections', 'CREATE', { 'collection.configName': name, numShards: 2, ...more })
  return opened(at, name, () => admin('collections', 'DELETE').then(() => admin('configs', 'DELETE')))
}

function subject(name, open) {
  let opening
  return {
    name,
    async makeService(table, options) {
      // Solr has no type for these, and its id is always text.
      const declared = Object.entries(table.fields).filter(
        ([name, type]) => name === 'id' || ['decimal', 'day', 'binary'].includes(type)
      )
      return (await (opening ??= open())).service({ fields: Object.fromEntries(declared), ...options })
    },
    close: async () => (await opening)?.close()
  }
}

const onOneNode = process.env.RACHIS_SCHEMALESS
  ? subject('solr, schemaless', () => openCore(host, 'schemaless'))
  : subject('solr', openCore)

export const subjects = [
  ...(host ? [onOneNode] : []),
  ...(serverUrl('solrcloud') ? [subject('solr, two shards', openCollection)] : [])
]
