import { own } from '@rachis/adapter-commons/kit'
import type { FieldChange } from '../compile/write.js'
import { dropsColumn } from '../knex-internals.js'
import type { UpdateCall } from '../table/parsed.js'
import type { Table } from '../table/table.js'

/** The changes that replace a row: what the data omits loses its value. */
export function replacement(
  table: Table,
  { record, query }: Pick<UpdateCall, 'record' | 'query'>,
  preserve: readonly string[] = [],
  unselected: readonly string[] = []
): FieldChange[] {
  const kept = new Set(
    [...query.idFields, ...preserve.map((name) => table.field(name))].map((field) => field?.key)
  )
  const primary = table.description.keys.find((key) => key.primary)?.columns ?? []
  return [...table.columns.values()].flatMap((field): FieldChange[] => {
    const value = own(record, field.key)
    const { counter, hidden, unreadable, unwritable } = field.column!
    if (kept.has(field.key) || field.readOnly || counter === 'always') return []
    if (value !== undefined) return [{ op: 'set', field, value }]
    // A row keeps the key that the engine knows it by, also when the service's id is another column. And a
    // caller cannot be expected to send what no record has shown.
    const isKey = counter !== undefined || primary.includes(field.key)
    const isShadowed = table.field(field.name)?.key !== field.key
    const isUnshown =
      hidden ||
      unselected.includes(field.key) ||
      dropsColumn(table.client, field.key, table.settings.queryContext)
    return isKey || isUnshown || isShadowed || unreadable || unwritable
      ? []
      : [{ op: 'unset', field, value: null }]
  })
}
