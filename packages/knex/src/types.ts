import type { AdapterParams, AdapterQuery, CommonOptions } from '@rachis/adapter-commons'
import type { ResolvedOptions, TransactionState } from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'

/** `'text'` is `2021-01-31 12:00:00` and `'iso'` is `2021-01-31T12:00:00.000Z`, both in UTC. */
export type DateForm = 'milliseconds' | 'seconds' | 'julian' | 'text' | 'iso'

export interface KnexAdapterOptions extends CommonOptions {
  /** The initialised Knex instance. */
  Model: Knex
  /** The table or view. */
  name: string
  /** The schema that holds it. */
  schema?: string
  /** With `only`, PostgreSQL leaves out the tables that inherit from this one. */
  tableOptions?: { only?: boolean }
  /** More operators, as `{ $name: 'SQL operator' }`. They are allowed without being whitelisted. */
  extendedOperators?: Record<string, string>
  /** Columns that `update` leaves as they are. */
  preserve?: string[]
  /** `'native'` keeps the engine's own null logic, null order, LIKE case and raw values. */
  semantics?: 'portable' | 'native'
  /**
   * The zone of date columns that store none: `'local'`, `'Z'` or an offset such as `'+02:00'`. The default
   * is the connection's `timezone`, else `'local'`, as in the drivers.
   */
  timezone?: string
  /** `false` reads each written record back instead of trusting RETURNING, which misses AFTER triggers. */
  returning?: boolean
  /** Whether statements are prepared on the server. By default they are, except behind a pooler such as PgBouncer. */
  prepare?: boolean
  /** `true` lets the driver's type parsers, `typeCast`, `dateStrings` and `decimalNumbers` decide how values come back. */
  driverTypes?: boolean
  /** The form of dates in columns without a date type, for all columns or for each. By default it follows the rows that are there. */
  storeDatesAs?: DateForm | Record<string, DateForm>
}

export interface KnexAdapterTransaction extends TransactionState {
  trx?: Knex.Transaction
  parent?: KnexAdapterTransaction
}

export interface KnexAdapterParams<Q = AdapterQuery> extends AdapterParams<
  Q,
  Partial<ResolvedOptions<KnexAdapterOptions>>
> {
  /** Replaces the builder of `createQuery`. The query's conditions are still added to it. */
  knex?: Knex.QueryBuilder
  /** The transaction to run in. `null` keeps the call out of the one that `around` or `run` opened. */
  transaction?: Partial<KnexAdapterTransaction> | null
}
