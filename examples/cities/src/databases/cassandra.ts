import { createRequire } from 'node:module'
import { CassandraService, type CassandraModel } from 'rachis/cassandra'
import type { City } from '../cities.js'
import type { Open } from './database.js'

type Model = CassandraModel & { syncDBAsync(): Promise<unknown> }

// The package has no types.
const { createClient } = createRequire(import.meta.url)('express-cassandra') as {
  createClient: (options: object) => {
    loadSchema(name: string, schema: object): Model
    closeAsync(): Promise<void>
  }
}

const SCHEMA = {
  fields: {
    id: 'int',
    name: 'text',
    country: 'text',
    population: 'int',
    latitude: 'double',
    longitude: 'double',
    capital: 'boolean'
  },
  key: ['id'],
  custom_indexes: ['country', 'population', 'capital'].map((on) => ({
    on,
    using: 'StorageAttachedIndex',
    options: {}
  }))
}

export const open: Open = async (url, options) => {
  const { hostname, port, pathname, searchParams } = new URL(url)
  const orm = createClient({
    clientOptions: {
      contactPoints: [hostname],
      protocolOptions: { port: Number(port || 9042) },
      localDataCenter: searchParams.get('dc') ?? 'datacenter1',
      keyspace: pathname.slice(1) || 'cities',
      socketOptions: { readTimeout: 60_000 }
    },
    ormOptions: {
      defaultReplicationStrategy: { class: 'SimpleStrategy', replication_factor: 1 },
      migration: 'safe'
    }
  })
  const model = orm.loadSchema('cities', SCHEMA)
  await model.syncDBAsync()
  return {
    name: 'Cassandra',
    lacks:
      'Cassandra has no index for text or for counts. Each search reads every city, which takes some seconds.',
    // The table is small enough to be counted or sorted whole, which the default limit would refuse.
    cities: new CassandraService<City>({ ...options, model, scanLimit: 200_000 }),
    loader: new CassandraService<City>({ model, conditionalWrites: false }),
    close: () => orm.closeAsync()
  }
}
