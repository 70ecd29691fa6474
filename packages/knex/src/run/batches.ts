import type { Row } from '@rachis/adapter-commons'
import { own } from '@rachis/adapter-commons/kit'
import type { Batch } from '../compile/write.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'

const MAX_ROWS = 1000

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length + 4
  if (typeof value !== 'object' || value === null || value instanceof Date) return 24
  return Object.entries(value).reduce((size, [key, member]) => size + key.length + sizeOf(member), 4)
}

/** The columns that any of the records has a value for, in the table's order. */
function fieldsIn(table: Table, records: readonly Row[]): SqlField[] {
  const fields: SqlField[] = []
  for (const field of table.columns.values())
    if (records.some((record) => Object.hasOwn(record, field.key))) fields.push(field)
  return fields
}

export function toBatch(table: Table, records: readonly Row[]): Batch {
  let fields = fieldsIn(table, records)
  // Only a single row can be written without naming a column.
  if (fields.length === 0 && records.length > 1) {
    fields = [...table.columns.values()].filter(({ readOnly }) => !readOnly).slice(0, 1)
  }
  const data: unknown[] = []
  for (const record of records) for (const { key } of fields) data.push(own(record, key))
  return { fields, data, size: records.length }
}

/**
 * Splits records into runs that fit one statement each.
 *
 * @param counter An auto-increment column. A run either gives all its values or none, so that the ids that
 *   the engine generates for it are consecutive.
 */
export function splitRecords(
  table: Table,
  records: readonly Row[],
  counter: string | undefined
): (readonly Row[])[] {
  if (records.length === 1) return [records]
  const { maxBindings, maxBytes, needsBuilders } = table.dialect
  const maxRows = needsBuilders
    ? 1
    : Math.min(MAX_ROWS, Math.floor(maxBindings / fieldsIn(table, records).length))
  const hasId = (record: Row): boolean => counter !== undefined && own(record, counter) !== undefined
  const runs: Row[][] = []
  let bytes = 0
  for (const record of records) {
    const run = runs.at(-1)
    let size = 0
    if (maxBytes) for (const key in record) size += table.isExpression(record[key]) ? 0 : sizeOf(record[key])
    if (run && run.length < maxRows && bytes + size <= (maxBytes ?? 0) && hasId(run[0]!) === hasId(record)) {
      run.push(record)
      bytes += size
    } else {
      runs.push([record])
      bytes = size
    }
  }
  return runs
}
