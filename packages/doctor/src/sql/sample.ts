// The doctor's own statements. They go through plain Knex, so values arrive as the replaced package gave them.
import type { Row } from '@rachis/adapter-commons'
import type { KnexAdapterOptions } from '@rachis/knex'
import type { InspectedField, Inspection } from '@rachis/knex/inspect'
import type { Knex } from 'knex'
import { holdsText, type Engine } from './facts.js'

/** How much of a text is read. */
export const TEXT_LENGTH = 2000

/** A column's stored name, which must not pass through the app's `wrapIdentifier` again. */
function quote({ Model }: KnexAdapterOptions, name: string): string {
  const client = Model.client as { dialect: string; wrapIdentifierImpl(name: string): string }
  const quoted = client.wrapIdentifierImpl(name)
  // For PostgreSQL, Knex numbers every question mark.
  return client.dialect === 'postgresql' ? quoted.replaceAll('?', '\\?') : quoted
}

function fromTable({ Model, name, schema, tableOptions }: KnexAdapterOptions): Knex.QueryBuilder {
  const builder = Model(`${name} as sampled`, tableOptions)
  return schema ? builder.withSchema(schema) : builder
}

/** What to select for a column, if a check looks at its values. */
function expressionFor(field: InspectedField, ref: string, engine: Engine): string | undefined {
  const { type } = field.column
  if (holdsText(field) && field.type === 'string') return `substr(${ref}, 1, ${TEXT_LENGTH}) as ${ref}`
  if (engine === 'sqlite' && field.type === undefined)
    return `iif(typeof(${ref}) = 'integer', ${ref}, null) as ${ref}`
  if (engine === 'postgres' || field.type === undefined || type === 'binary') return undefined
  // The drivers make different things of a zero date.
  if (engine === 'mysql' && (type === 'date' || type === 'day')) return `cast(${ref} as char) as ${ref}`
  return engine === 'sqlite' && type === 'json' ? undefined : ref
}

/** Reads at most `size` rows. Half are from each end of the primary key, because forms change over a table's life. */
export async function readSample(
  options: KnexAdapterOptions,
  engine: Engine,
  { fields, keys }: Inspection,
  size: number
): Promise<Row[]> {
  const { Model } = options
  const readable = fields.filter(({ column }) => !column.unreadable)
  const list = readable.flatMap(
    (field) => expressionFor(field, quote(options, field.column.name), engine) ?? []
  )
  if (list.length === 0) return []
  const rows = (limit: number): Knex.QueryBuilder =>
    fromTable(options)
      .select(Model.raw(list.join(', ')))
      .limit(limit)

  const key = keys.find(({ primary }) => primary)?.columns[0]
  if (!readable.some(({ column }) => column.name === key)) return (await rows(size)) as Row[]
  // Without the table's name, the order would be that of the selected expression, which no index serves.
  const end = async (direction: string, limit: number): Promise<Row[]> =>
    (await rows(limit).orderByRaw(`??.${quote(options, key!)} ${direction}`, ['sampled'])) as Row[]
  const half = Math.ceil(size / 2)
  const first = await end('asc', half)
  return first.length < half || size === 1 ? first : [...first, ...(await end('desc', size - half))]
}

/**
 * Finds the text columns whose collation ignores case. A union gives a literal the collation of a column, so this
 * reads no row, works on views, and needs no list of collations.
 */
export async function readCaseless(
  options: KnexAdapterOptions,
  engine: Engine,
  { fields }: Inspection
): Promise<InspectedField[]> {
  const texts = fields.filter((field) => holdsText(field) && !field.column.unreadable)
  // PostgreSQL's LIKE ignores case under no collation, but only on this type.
  if (engine === 'postgres') return texts.filter(({ column }) => column.sqlType === 'citext')
  if (texts.length === 0) return []
  const { Model } = options
  const list = (spell: (ref: string) => string): string =>
    texts.map(({ column }) => spell(quote(options, column.name))).join(', ')
  const none = fromTable(options)
    .select(Model.raw(list(String)))
    .whereRaw('1 = 0')
  const [row] = (await Model.select(Model.raw(list((ref) => `${ref} = 'A' as ${ref}`))).from(
    none.unionAll(Model.raw(`select ${list(() => "'a'")}`)).as('probe')
  )) as Row[]
  return texts.filter(({ name }) => Number(row![name]) === 1)
}

/** Whether PostgreSQL reads a time without an offset in another zone than UTC, in winter or in summer. */
export async function readSessionZone({ Model }: KnexAdapterOptions): Promise<boolean> {
  const differs = (day: string): string => `'${day} 12:00'::timestamptz <> '${day} 12:00Z'::timestamptz`
  const year = new Date().getFullYear()
  const test = `(${differs(`${year}-01-15`)} or ${differs(`${year}-07-15`)})::int as zoned`
  const [row] = (await Model.select(Model.raw(test))) as Row[]
  return Number(Object.values(row!)[0]) === 1
}
