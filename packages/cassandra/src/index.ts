export { ERROR } from '@rachis/adapter-commons'
export { CassandraService, CassandraService as Service, service, service as default } from './service.js'
export type {
  CassandraCapabilities,
  CassandraModel,
  CassandraParams,
  CassandraServiceOptions,
  Explanation,
  FilterBuilder,
  MaterializedView
} from './types.js'

/** Does nothing. It is here so that start-up code written for `feathers-cassandra` still runs. */
export function cassanknex(_instance?: unknown): void {}
