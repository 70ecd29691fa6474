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

/** A core of its own, from the configset `rachis` or `schemaless`. Further options go to the CoreAdmin API. */
export async function openCore(url = host, configSet = 'rachis', more = {}) {
  const [at, core] = [hostOf(url), newName()]
  const cores = (params) => solrClient(at).get('/admin/cores', { params })
  await cores({ action: 'CREATE', name: core, configSet, 'property.schemaFile': `${core}.xml`, ...more })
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

function subject(name, open, { prepare, ownTypes = [], ...chosen } = {}) {
  let opening
  return {
    name,
    ...chosen,
    async makeService(table, options) {
      const core = await (opening ??= open())
      await prepare?.(core, table)
      // Solr has no type for these, and its id is always text.
      const declared = Object.entries(table.fields).filter(
        ([name, type]) => name === 'id' || ['decimal', 'day', 'binary', ...ownTypes].includes(type)
      )
      return core.service({ fields: Object.fromEntries(declared), ...options })
    },
    close: async () => (await opening)?.close()
  }
}

const SINGLE_VALUED = {
  integer: 'plong',
  number: 'pdouble',
  decimal: 'pdouble',
  date: 'pdate',
  boolean: 'boolean'
}
const defined = new Set(['id'])

/** A guessed field is a list, so a case that compares whole records needs its single values defined. */
async function defineSingleValues({ client, core }, { fields }) {
  for (const [name, type] of Object.entries(fields)) {
    if (defined.has(name) || type === 'json') continue
    defined.add(name)
    if (type === 'string[]')
      await client.post(`/${core}/update`, { data: [{ id: 'sample', [name]: ['text'] }] })
    else
      await client.post(`/${core}/schema`, {
        data: { 'add-field': { name, type: SINGLE_VALUED[type] ?? 'string' } }
      })
  }
}

/** These look at which records a call takes, and not at their values, so they need no field defined. */
const ON_GUESSED_FIELDS = [
  '.find',
  '.find + properties',
  '.find + $sort',
  '.find + $sort + several keys',
  '.find + $sort + ties',
  '.find + $limit',
  '.find + $skip',
  '.find + paginate',
  '.find + paging shows each record once',
  '.patch + multi returns only what it wrote',
  'multi writes ignore paginate',
  'multi writes pick by $sort, $skip and $limit',
  '.find + $eq, $ne',
  '.find + $in, $nin',
  '.find + $lt, $lte, $gt, $gte',
  '.find + $or',
  '.find + $and',
  '.find + $not, $nor',
  'no value: null and a missing field are the same',
  'no value: a negation matches what the positive form does not',
  'no value: never in a range',
  'no value: sorts lowest',
  'types: operands from a URL',
  'types: a record that is sent back stays as it was, also as JSON',
  'types: any number compares with an integer',
  'arrays: a value matches an array that holds it',
  'bulk',
  'race: one conditional patch wins',
  'race: one conditional update wins',
  'race: one create wins',
  'race: multi writes never both report a record',
  'race: limited multi writes share out a queue'
]

const openSchemaless = () => openCore(host, 'schemaless')
// Solr would drop '', which some cases store.
const openKeepingBlanks = () => openCore(host, 'schemaless', { 'property.dropBlanksIn': 'id' })
const onOneNode = process.env.RACHIS_SCHEMALESS
  ? [
      subject('solr, schemaless', openKeepingBlanks, { prepare: defineSingleValues, ownTypes: ['uuid'] }),
      subject('solr, guessed fields', openSchemaless, { stages: [], cases: ON_GUESSED_FIELDS })
    ]
  : [subject('solr', openCore)]

export const subjects = [
  ...(host ? onOneNode : []),
  ...(serverUrl('solrcloud') ? [subject('solr, two shards', openCollection)] : [])
]
