import type { Knex } from 'knex'
import { checkTimezone } from '../dialects/clocks.js'
import type { Client } from '../knex-internals.js'
import type { TableSettings } from '../table/types.js'
import { transactions } from '../transaction.js'
import type { KnexAdapterOptions, KnexAdapterParams } from '../types.js'

export type Options = Omit<KnexAdapterOptions, 'id'>

/** The Knex instance, or the transaction of it in which a call would write. */
export function knexFor(Model: Knex, params: KnexAdapterParams<unknown>): Knex {
  return transactions.handleFor(Model, params) ?? Model
}

const DATE_FORMS: readonly unknown[] = ['milliseconds', 'seconds', 'julian', 'text', 'iso']

/** A misspelt option should fail at start-up, not at the first call or never. */
export function checkOptions({
  semantics = 'portable',
  timezone = 'local',
  storeDatesAs = {}
}: Options): void {
  if (semantics !== 'portable' && semantics !== 'native')
    throw new Error("The option 'semantics' takes 'portable' or 'native'")
  const forms = typeof storeDatesAs === 'object' ? Object.values(storeDatesAs) : [storeDatesAs]
  if (!forms.every((form) => DATE_FORMS.includes(form)))
    throw new Error(
      `The option 'storeDatesAs' takes one of these, or one for each column: ${DATE_FORMS.join(', ')}`
    )
  checkTimezone(timezone)
}

export function settingsOf(options: Options, client: Client, queryContext?: unknown): TableSettings {
  return {
    fields: options.fields,
    extendedOperators: options.extendedOperators,
    native: options.semantics === 'native',
    timezone: options.timezone ?? client.connectionSettings?.timezone ?? 'local',
    only: options.tableOptions?.only ?? false,
    returning: options.returning ?? true,
    prepare: options.prepare,
    driverTypes: options.driverTypes ?? false,
    storeDatesAs: options.storeDatesAs,
    queryContext
  }
}
