import type { CommonOptions } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'
import type { TableDescription } from './tables.js'

export type Stage = 1 | 2 | 3 | 4 | 5

export interface ComplianceOptions {
  /** The adapter's name in reports. */
  name: string
  /** Makes a service on an empty table of this description. `options` go to the service as they are. */
  makeService(table: TableDescription, options: CommonOptions): object | Promise<object>
  /**
   * Runs a function in a transaction on a service's database, which the calls inside it join. It is needed for
   * an adapter that declares `transactions`, unless they are made with `createTransactions` of `rachis/kit`.
   */
  transaction?(service: Untyped, work: () => Promise<void>): Promise<unknown>
  /** The name of the id field in the tables. The default is `'id'`. */
  id?: string
  /** Runs only these stages. With `cases`, it runs both. */
  stages?: readonly Stage[]
  /** Runs only the cases with these names. */
  cases?: readonly string[]
  /** The seed of the random queries. */
  seed?: number
  /** Fields that the engine adds to every record, such as MongoDB's `_id` beside a custom id. */
  engineFields?: readonly string[]
  /** Pages without `$sort` follow the table's own order and not the id, as on Cassandra. */
  ownOrder?: boolean
}
