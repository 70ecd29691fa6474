import type { Row } from '@rachis/adapter-commons'
import type { Directives } from './directives.js'
import { errorHandler } from './errors.js'
import type { Term } from './planner/restrictions.js'
import type { Column, Layout, Table } from './table.js'
import type { CassandraModel, CassandraServiceOptions } from './types.js'
import { decode, isStoredAsGiven } from './values.js'

interface ResultSet {
  readonly rows?: Row[]
  readonly pageState?: string | null
}

/** The part of the driver's client that is used. */
export interface Client {
  readonly options: { readonly queryOptions?: { readonly serialConsistency?: number } }
  execute(cql: string, params: readonly unknown[], options: object): Promise<ResultSet>
  batch(statements: { query: string; params: readonly unknown[] }[], options: object): Promise<ResultSet>
}

/** What one call works with. */
export interface Context {
  readonly client: Client
  readonly table: Table
  readonly layouts: readonly Layout[]
  readonly options: Omit<CassandraServiceOptions, 'id'>
  readonly directives: Directives
  readonly queryOptions: Row | undefined
}

/** express-cassandra replaces a model's client when it syncs, so it is asked for on each call. */
export function clientOf(model: CassandraModel): Client | Promise<Client> {
  const ask = (): Promise<Client> =>
    new Promise<Client>((resolve, reject) =>
      model.get_cql_client((error, client) => (error ? reject(error) : resolve(client as Client)))
    ).catch(errorHandler)
  return (model._properties.cql as Client | null) ?? ask()
}

const PREPARED = { prepare: true }

export function execute(
  { client, queryOptions }: Context,
  { cql, params }: Term,
  options: Row
): Promise<ResultSet> {
  return client.execute(cql, params, Object.assign({}, queryOptions, PREPARED, options)).catch(errorHandler)
}

/** Returns a function that turns the driver's rows into records. */
export function decoderFor(table: Table, columns: readonly Column[] | undefined): (row: Row) => Row {
  const all = columns ?? [...table.columns.values()]
  return (row) => {
    const record: Row = {}
    for (const { key, cqlType } of all) {
      const value = row[key]
      record[key] = typeof value === 'string' ? value : decode(cqlType, value ?? null)
    }
    return record
  }
}

export function needsReadBack(columns: Iterable<Column>): boolean {
  for (const { cqlType, definition } of columns)
    if (!definition || definition.static || !isStoredAsGiven(cqlType)) return true
  return false
}
