import type { Row } from '@rachis/adapter-commons'
import { viaKnex, type Driver, type Result, type ResultColumn } from './driver.js'
import { executePrepared } from './pg-prepared.js'
import { appTypeByOid, typesFor } from './pg-types.js'

function toResult(response: unknown): Result {
  const { rows, fields } = response as { rows: Row[]; fields: ResultColumn[] }
  return { rows, columns: fields }
}

export const pg: Driver = {
  ...viaKnex,
  configure: (query, client, connection, reading) =>
    reading
      ? Object.assign({}, query, {
          options: { types: typesFor(client, connection, reading), ...query.options }
        })
      : query,
  runPrepared(query, connection, use) {
    // In a transaction, a prepared statement that a migration has outdated would abort everything.
    if (use.inTransaction) return undefined
    const types = use.settings.native ? undefined : typesFor(use.client, connection, use.settings)
    return executePrepared(query, connection, use, types)?.then((response) =>
      response === undefined ? undefined : toResult(response)
    )
  },
  result: toResult,
  wireType: (column) => (column as ResultColumn & { dataTypeID: number }).dataTypeID,
  appType: ({ wireType }, _table, client, connection) => appTypeByOid(wireType, client, connection)
}
