import { randomUUID } from 'node:crypto'
import { serverUrl } from '@rachis/servers'
import ExpressCassandra from 'express-cassandra'
import { CassandraService } from '../src/index.js'

export function openKeyspace(url = serverUrl('cassandra'), keyspace = undefined) {
  return openKeyspaceAt(url, { keyspace })
}

/** A keyspace of its own, so that test files can share a server. Further options are the driver's. */
export function openKeyspaceAt(
  url,
  { keyspace = `rachis_${randomUUID().slice(0, 8)}`, replicationFactor = 1, ...options } = {}
) {
  const { hostname, port } = new URL(url)
  const clientOptions = {
    contactPoints: [hostname],
    protocolOptions: { port: Number(port) },
    localDataCenter: 'datacenter1',
    keyspace,
    socketOptions: { readTimeout: 60_000 },
    ...options
  }
  const ormOptions = {
    defaultReplicationStrategy: { class: 'SimpleStrategy', replication_factor: replicationFactor },
    migration: 'safe'
  }
  const orm = ExpressCassandra.createClient({ clientOptions, ormOptions })
  let last
  return {
    keyspace,
    async model(name, schema) {
      last = orm.loadSchema(name, schema)
      await last.syncDBAsync()
      return last
    },
    async close(drop = true) {
      if (drop) await last?._properties.cql.execute(`drop keyspace ${keyspace}`)
      await orm.closeAsync()
    }
  }
}

const TYPES = {
  string: 'text',
  integer: 'bigint',
  number: 'double',
  date: 'timestamp',
  day: 'date',
  binary: 'blob'
}

const ALL_REPLICAS = { consistency: 5 }

/** A write that a quorum has confirmed can reach the last replica during the truncation, and survive it. */
async function empty(client, table) {
  do await client.execute(`truncate "${table}"`)
  while ((await client.execute(`select * from "${table}" limit 1`, [], ALL_REPLICAS)).rows.length > 0)
}

function subject(name, { extra = () => ({}), open = openKeyspace, settings = {} } = {}) {
  let opened
  const models = new Map()
  return {
    name,
    ownOrder: true,
    async makeService(table, options) {
      opened ??= open()
      if (!models.has(table.name)) {
        const columns = Object.entries(table.fields).map(([field, type]) => [
          field,
          type === 'string[]' ? { type: 'list', typeDef: '<text>' } : (TYPES[type] ?? type)
        ])
        const fields = { ...(table.generatedId && { [table.id]: 'uuid' }), ...Object.fromEntries(columns) }
        models.set(
          table.name,
          await opened.model(table.name, { fields, key: [table.id].flat(), ...extra(table) })
        )
      }
      const model = models.get(table.name)
      await empty(model._properties.cql, table.name)
      return new CassandraService({ model, ...settings, ...options })
    },
    close: () => opened?.close()
  }
}

const indexes = ({ fields }) =>
  fields.born
    ? {
        indexes: ['name'],
        custom_indexes: ['age', 'born', 'active'].map((on) => ({
          on,
          using: 'StorageAttachedIndex',
          options: {}
        }))
      }
    : {}

const onOneNode = serverUrl('cassandra')
  ? [
      subject('cassandra'),
      {
        ...subject('cassandra, indexed', { extra: indexes }),
        stages: [3],
        cases: [
          'random queries: find, total and cursors agree with the oracle',
          'text stays text',
          '$after: follows any order, through ties and no value'
        ]
      }
    ]
  : []

const cluster = serverUrl('cassandracluster')
const open = () => openKeyspaceAt(cluster, { replicationFactor: 3 })
// At the driver's default level, a read may ask the one replica that lacks a write.
const settings = { consistency: 'localQuorum' }

export const subjects = [
  ...onOneNode,
  ...(cluster ? [subject('cassandra, three nodes', { open, settings })] : [])
]
