import type { FieldType } from '@rachis/adapter-commons'

export type ColumnType = Exclude<FieldType, 'objectId'> | 'string[]'

/**
 * A table that a case needs. Two descriptions with one name are the same, so a table may be kept and
 * emptied. Text must compare by code point, integers have 64 bits, decimals 8 digits before the point and
 * 4 after it, and instants milliseconds. Every field but the id may lack a value.
 */
export interface TableDescription {
  readonly name: string
  /** The id field, or the fields of a composite id. */
  readonly id: string | readonly string[]
  /** The engine gives a record its id when the data has none. Unless `fields` types it, its type is free. */
  readonly generatedId: boolean
  readonly fields: Readonly<Record<string, ColumnType>>
  /** Fields that are unique, each on its own. */
  readonly unique: readonly string[]
}

const PERSON = {
  name: 'string',
  age: 'integer',
  rating: 'number',
  active: 'boolean',
  born: 'date',
  owner: 'string'
} as const

export type TableKind =
  'people' | 'keyed' | 'counted' | 'pairs' | 'accounts' | 'values' | 'documents' | 'tagged'

export function describeTable(kind: TableKind, id: string): TableDescription {
  const table = { name: kind, id, generatedId: false, unique: [] }
  const keyed = (fields: TableDescription['fields']): TableDescription => ({
    ...table,
    fields: { [id]: 'string', ...fields }
  })
  switch (kind) {
    case 'people':
      return { ...table, generatedId: true, fields: PERSON }
    case 'keyed':
      return keyed(PERSON)
    case 'counted':
      return { ...table, generatedId: true, fields: { [id]: 'integer', name: 'string' } }
    case 'pairs':
      return { ...table, id: ['a', 'b'], fields: { a: 'integer', b: 'string', name: 'string' } }
    case 'accounts':
      return { ...keyed({ email: 'string', code: 'integer', name: 'string' }), unique: ['email', 'code'] }
    case 'values':
      return keyed({ big: 'integer', amount: 'decimal', token: 'uuid', day: 'day', bytes: 'binary' })
    case 'documents':
      return keyed({ name: 'string', meta: 'json' })
    case 'tagged':
      return keyed({ tags: 'string[]' })
  }
}
