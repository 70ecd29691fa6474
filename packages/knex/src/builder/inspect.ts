import type { Schema } from '@rachis/adapter-commons'
import { isRow } from '@rachis/adapter-commons/kit'
import {
  namingContextOf,
  newBuilder,
  storedName,
  type Builder,
  type BuilderStatement,
  type Client
} from '../knex-internals.js'
import { tableName } from '../table/names.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { SqlField, TableName } from '../table/types.js'
import { plainTableOf, selectFrom, type Source, type TableUse } from './source.js'

/** Marks the statements that `createQuery` and `knexify` added. Clones of a builder share its statements. */
export const OWN: unique symbol = Symbol.for('rachis/knex/own-statement')

export interface Mark {
  /** The fields of its `$sort`. */
  readonly names: readonly string[]
  parse(schema: Schema<SqlField>): ParsedQuery
}

export type Marked = BuilderStatement & { [OWN]?: Mark }

/** Splits `'name as alias'`, or `{ alias: name }`, as Knex does. */
function aliased(value: unknown): { source: unknown; alias: string | undefined }[] {
  if (typeof value === 'string') {
    const [source, alias] = value.split(/\s+as\s+/i)
    return [{ source: source!.trim(), alias: alias?.trim() }]
  }
  const isMap = isRow(value) && typeof value.toSQL !== 'function'
  if (isMap) return Object.entries(value).map(([alias, source]) => ({ source, alias }))
  const { _single, ref, _alias } = (value ?? {}) as {
    _single?: { as?: string }
    ref?: string
    _alias?: string
  }
  return [{ source: ref ?? value, alias: _single?.as ?? _alias ?? undefined }]
}

function usesIn(client: Client, given: Source, context: unknown): TableUse[] {
  const isRaw = (given.table as { isRawInstance?: boolean } | undefined)?.isRawInstance
  if (isRaw || (context !== undefined && typeof given.table === 'string')) {
    const plain = plainTableOf(client, given, context)
    if (plain) return [plain]
  }
  return aliased(given.table).flatMap(({ source, alias }) => {
    const table = typeof source === 'string' ? tableName(client, source, given.schema, context) : undefined
    const name = alias === undefined ? table?.name : storedName(client, alias, context)
    return name === undefined ? [] : [{ table, alias: name }]
  })
}

export function statementsOf(builder: Builder, grouping: string): Marked[] {
  return builder._statements.filter((statement) => statement.grouping === grouping)
}

export function fromTables(client: Client, builder: Builder): TableUse[] {
  return usesIn(client, builder._single, namingContextOf(builder))
}

/** Every table in a builder's FROM and joins. */
export function tablesOf(client: Client, builder: Builder): TableUse[] {
  const joins = statementsOf(builder, 'join').flatMap((join) =>
    usesIn(client, join, namingContextOf(builder))
  )
  return [...fromTables(client, builder), ...joins]
}

/** True when a subquery, a callback or raw SQL gives the table's rows, as far as can be seen. */
function givesRowsOf(client: Client, source: unknown, own: TableName, context: unknown): boolean {
  if (Array.isArray((source as Partial<Builder> | undefined)?._statements)) {
    return aliasOf(client, source as Builder, own) !== undefined
  }
  const from = source && selectFrom(client, { table: source }, context)
  return typeof from === 'string' && from.split(/[^\p{L}\p{N}_$]+/u).includes(own.name)
}

/** The name under which a builder gives a table's rows, or `undefined` if it was made for another table. */
export function aliasOf(client: Client, builder: Builder, own: TableName): string | undefined {
  const isOwn = ({ table, alias }: TableUse): boolean =>
    table?.name === own.name
      ? !table.schema || !own.schema || table.schema === own.schema
      : alias === own.name
  const context = namingContextOf(builder)
  const [from] = fromTables(client, builder)
  if (from && isOwn(from)) return from.alias

  const [first] = builder._single.table === undefined ? statementsOf(builder, 'union') : []
  const part = first && asBuilder(client, first.value, context)
  if (part) return aliasOf(client, part, own) && own.name

  const named = statementsOf(builder, 'with').find(
    ({ alias }) => alias && storedName(client, alias, context) === from?.table?.name
  )
  if (named || !from?.table) {
    const source = named ? named.value : aliased(builder._single.table)[0]!.source
    if (givesRowsOf(client, source, own, context)) return from?.alias ?? own.name
  }
  // Another table's builder may join this one too. What it selects in full tells whose it is.
  const joined = tablesOf(client, builder).find(isOwn)
  const whole = selectList(builder).filter((entry) => entry?.source.endsWith('*'))
  return joined && areAllOf(client, whole, joined.alias, context) ? joined.alias : undefined
}

/** True for another table's builder that selects nothing but some columns of this one, so that it may be meant for either. */
export function selectsPartOf(client: Client, builder: Builder, own: TableName): boolean {
  const joined = tablesOf(client, builder).find(({ table }) => table?.name === own.name)
  return joined !== undefined && areAllOf(client, selectList(builder), joined.alias, namingContextOf(builder))
}

function areAllOf(
  client: Client,
  entries: ReturnType<typeof selectList>,
  alias: string,
  context: unknown
): boolean {
  const tableOf = (entry: (typeof entries)[number]): string => entry?.source.split('.').at(-2) ?? ''
  return entries.length > 0 && entries.every((entry) => storedName(client, tableOf(entry), context) === alias)
}

/** A part of a union may be a builder, or a function that fills one. */
function asBuilder(client: Client, part: unknown, context: unknown): Builder | undefined {
  if (typeof part !== 'function')
    return Array.isArray((part as Partial<Builder>)._statements) ? (part as Builder) : undefined
  const builder = newBuilder(client, context)
  part.call(builder, builder)
  return builder
}

/** The entries of a builder's select list, or `undefined` for each that is not a plain column. */
export function selectList(builder: Builder): ({ source: string; alias: string | undefined } | undefined)[] {
  return statementsOf(builder, 'columns').flatMap((statement) => {
    if (statement[OWN] || statement.distinctOn) return []
    if (statement.type) return [undefined]
    return ((statement.value ?? []) as unknown[]).flatMap(aliased).map(({ source, alias }) => {
      const star = /^\s*(?:["`]?(\w+)["`]?\.)?\*\s*$/.exec((source as { sql?: string } | null)?.sql ?? '')
      if (star) return { source: star[1] ? `${star[1]}.*` : '*', alias }
      return typeof source === 'string' ? { source, alias } : undefined
    })
  })
}

/** True when the builder's rows may be fewer than those of its FROM and WHERE. */
export function mayMergeRows(builder: Builder): boolean {
  const merges = ({ grouping, distinct, distinctOn }: BuilderStatement): boolean =>
    Boolean(distinct ?? distinctOn) || ['group', 'having', 'union'].includes(grouping)
  return builder._statements.some(merges) || selectList(builder).includes(undefined)
}
