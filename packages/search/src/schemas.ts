import type { FieldType, Row } from '@rachis/adapter-commons'
import { withSchemaOf } from '@rachis/adapter-commons/internal'
import type { Untyped } from '@rachis/adapter-commons/kit'
import type { SearchedService } from './types.js'

/** Clients of `fmr-searchkit` choose how to show a field by these names. */
const BSON_TYPES: Record<FieldType, string> = {
  ...{
    string: 'string',
    uuid: 'string',
    day: 'string',
    number: 'double',
    integer: 'long',
    decimal: 'decimal'
  },
  ...{ boolean: 'bool', date: 'date', objectId: 'objectId', binary: 'binData', json: 'object' }
}

/** A service's listed fields, with the types that its database or its options give them. */
export async function schemaOf(
  service: Untyped,
  { fields, schema }: SearchedService,
  params: Row
): Promise<Row> {
  if (schema) return structuredClone(schema)
  const properties = await withSchemaOf(service, params, (known) =>
    fields.map((name) => {
      const { type, list } = (!name.includes('.') || known.open ? known.field(name) : undefined) ?? {}
      return [
        name,
        type ? { type: list ? `${type}[]` : type, bsonType: list ? 'array' : BSON_TYPES[type] } : {}
      ]
    })
  )
  return { bsonType: 'object', properties: Object.fromEntries(properties) }
}
