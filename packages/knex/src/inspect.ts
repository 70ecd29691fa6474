// What `rachis/doctor` needs to know of a SQL table. It is no entry point of `rachis`, so it may change freely.
import { parseQuery, type Row } from '@rachis/adapter-commons'
import { writtenTableOf } from './builder/source.js'
import { isBehindPooler } from './drivers/pg-prepared.js'
import { clientOf, namingContextOf, type Builder } from './knex-internals.js'
import { overridesApp } from './run/app-settings.js'
import { runCall } from './run/call.js'
import { isUniqueBy } from './run/real-key.js'
import { KnexService } from './service.js'
import type { Column, TableName, UniqueKey } from './table/types.js'
import type { KnexAdapterOptions } from './types.js'

export type { Column, UniqueKey }

export interface InspectedField {
  /** As the app spells it. */
  readonly name: string
  /** The type that Rachis goes by, after `fields` and `semantics`. */
  readonly type: string | undefined
  readonly column: Column
  /** The app has told its driver to read the column otherwise, and that has no effect. */
  readonly overridesApp: boolean
  /** The zone in which a date without one is read. */
  readonly timezone: string | undefined
}

export interface Inspection {
  readonly fields: readonly InspectedField[]
  readonly keys: readonly UniqueKey[]
  /** `undefined` when the table lacks a column of the id. */
  readonly hasUniqueId: boolean | undefined
  readonly isBehindPooler: boolean
  /** Row-level security keeps some rows from this role, or may do so. */
  readonly hasRowSecurity: boolean
}

/** The table of a builder from a service's `db` method, in the database's spelling. */
export function tableOfBuilder(builder: unknown, ownName: string): TableName | undefined {
  const base = builder as Builder
  return writtenTableOf(clientOf(base), base._single, namingContextOf(base), ownName)
}

/** Describes the table of a service with these options, as Rachis would see it. It writes nothing. */
export function inspectTable(options: KnexAdapterOptions): Promise<Inspection> {
  const service = new KnexService<Row>(options)
  const kind = { writes: false, customised: false, isQuiet: true }
  return runCall(service, { transaction: null }, kind, async ({ session, table }) => {
    const { idFields } = parseQuery({}, options, table)
    const { client, connection } = session
    return {
      fields: [...table.columns.values()].map((field) => ({
        name: field.name,
        type: field.type,
        column: field.column!,
        overridesApp: overridesApp(table, field),
        timezone: field.timezone
      })),
      keys: table.description.keys,
      hasRowSecurity: table.description.hidesRows === 'by policy',
      hasUniqueId: idFields.length > 0 ? isUniqueBy(table, idFields) : undefined,
      isBehindPooler:
        client.dialect === 'postgresql' && connection !== undefined && (await isBehindPooler(connection))
    }
  })
}
