import { documentSchema, type Field, type FieldTypes } from '@rachis/adapter-commons'
import { storedName, type Client } from '../knex-internals.js'
import type { TableName } from './types.js'

export function quote(client: Client, ...names: (string | undefined)[]): string {
  return names.flatMap((name) => (name === undefined ? [] : [client.wrapIdentifierImpl(name)])).join('.')
}

/** Reads a name as Knex does, which takes `'schema.table'` too. */
export function tableName(
  client: Client,
  name: string,
  schema: string | undefined,
  queryContext?: unknown
): TableName {
  const dot = name.indexOf('.')
  const inSchema = dot < 0 ? schema || undefined : name.slice(0, dot)
  return {
    name: storedName(client, name.slice(dot + 1), queryContext),
    schema: inSchema && storedName(client, inSchema, queryContext)
  }
}

/** A field's part of a cache key. The length makes it unambiguous, whatever characters the name has. */
export function fieldShape({ name }: { readonly name: string }): string {
  return `${name.length}:${name}`
}

/** What the `fields` option says of exactly this name. */
export function declaredType(fields: FieldTypes | undefined, name: string): Pick<Field, 'type' | 'list'> {
  return fields && Object.hasOwn(fields, name) ? documentSchema(fields).field(name)! : {}
}
