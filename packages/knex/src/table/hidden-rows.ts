// Under row-level security, a tenant without rows takes an empty sample. That says nothing of the other tenants' values.
import { isDeepStrictEqual } from 'node:util'
import { quoted } from '@rachis/adapter-commons/kit'
import type { Catalog, Described } from '../dialects/dialect.js'
import { identityOf } from '../knex-internals.js'
import { warnOnce } from '../warnings.js'
import { chosenForm, ISO_TEXT } from './forms.js'
import { ROWS } from './retyped-sample.js'
import type { Table } from './table.js'
import type { Column, Forms, TableName } from './types.js'

function isDefault({ dates = 'milliseconds', words, padding, uuids }: Forms): boolean {
  const hasUsualDates = dates === 'milliseconds' || isDeepStrictEqual(dates, ISO_TEXT)
  return hasUsualDates && (words?.[0] ?? '0') === '0' && !padding?.width && !padding?.places && !uuids
}

function withFormsOf(earlier: readonly Column[], column: Column): Column {
  const known = earlier.find(({ name, sqlType }) => name === column.name && sqlType === column.sqlType)
  if (!known?.forms || known.unsampled) return column
  if (!column.unsampled) {
    // A tenant's own first rows may be in the default form, only because it could see no others.
    const isLessTelling = column.forms && isDefault(column.forms) && !isDefault(known.forms)
    return isLessTelling ? { ...column, forms: known.forms, regular: false, usualAs: undefined } : column
  }
  const { unsampled: _, ...described } = column
  const { forms, regular, usualAs, extent } = known
  return { ...described, forms, regular, usualAs, extent }
}

/** Keeps what an earlier sample has shown. While none has shown a column's values, each call looks for some. */
export function despiteHiddenRows(
  catalog: Catalog,
  { schema, name }: TableName,
  description: Described,
  earlier: Described | undefined
): Described {
  if (!description.hidesRows) return description
  const known = earlier && earlier.place === description.place ? earlier.columns : []
  const columns = description.columns.map((column) => withFormsOf(known, column))
  const blank = columns
    .filter(({ unsampled, unreadable }) => unsampled && !unreadable)
    .map((column) => catalog.quote(column.name))
  if (blank.length === 0) return { ...description, columns }
  const rows = `(select ${blank.join(', ')} from ${catalog.quote(schema, name)} limit ${ROWS}) as sampled`
  const outdatedBy = `select 1 from ${rows} where ${blank.map((one) => `${one} is not null`).join(' or ')} limit 1`
  // Another role may not be allowed to run that statement.
  return { ...description, columns, outdatedBy, varies: true }
}

const checked = new WeakSet<Table>()

/** Says once for each column that writes cannot follow its form. */
export function warnOfUnsampled(table: Table): void {
  if (checked.has(table)) return
  checked.add(table)
  for (const field of table.columns.values()) {
    if (!field.column!.unsampled || (field.type === 'date' && chosenForm(field, table.settings))) continue
    const remedy = field.type === 'date' ? 'Set `storeDatesAs`' : 'Let it read one of them'
    const message = `The database role sees no value of ${quoted(field.name)} in ${quoted(table.name.name)}, so Rachis stores new ones in its default form, whatever the other rows have. ${remedy}`
    warnOnce(identityOf(table.client), 'RACHIS_UNSAMPLED', message)
  }
}
