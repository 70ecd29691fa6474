import type { Scope } from '@rachis/adapter-commons/transactions'
import type { Knex } from 'knex'
import { wallClockWriter } from '../dialects/instants.js'
import type { Client } from '../knex-internals.js'
import type { TableSettings } from '../table/table.js'
import { transactions } from '../transaction.js'
import type { KnexAdapterOptions, KnexAdapterParams } from '../types.js'

export type Options = Omit<KnexAdapterOptions, 'id'>

/** Where a call runs: on the Knex instance, or in one of its transactions. */
export interface Place {
  readonly knex: Knex
  /** Absent outside a transaction, and in one that the app opened itself. */
  readonly scope: Scope | undefined
}

export function placeOf(Model: Knex, params: KnexAdapterParams<unknown>, writes: boolean): Place {
  const { handle, scope } = transactions.placeOf(Model, params, writes)
  return { knex: handle?.trx ?? Model, scope }
}

/** A misspelt option should fail at start-up, not at the first call or never. */
export function checkOptions({ semantics = 'portable', timezone = 'local' }: Options): void {
  if (semantics !== 'portable' && semantics !== 'native')
    throw new Error("The option 'semantics' takes 'portable' or 'native'")
  wallClockWriter(timezone)
}

export function settingsOf(options: Options, client: Client): TableSettings {
  return {
    fields: options.fields,
    extendedOperators: options.extendedOperators,
    native: options.semantics === 'native',
    timezone: options.timezone ?? client.connectionSettings?.timezone ?? 'local',
    only: options.tableOptions?.only ?? false,
    returning: options.returning ?? true,
    prepare: options.prepare ?? true
  }
}
