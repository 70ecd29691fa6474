import { isRow } from '@rachis/adapter-commons/internal'
import { storedName, type Builder, type BuilderStatement, type Client } from '../knex-internals.js'
import { tableName } from '../table/catalog.js'
import type { TableName } from '../table/types.js'

/** Marks the statements that `createQuery` and `knexify` added. Clones of a builder share its statements. */
export const OWN: unique symbol = Symbol.for('rachis/knex/own-statement')

export type Marked = BuilderStatement & { [OWN]?: { readonly names: readonly string[] } }

/** A table that a builder reads, and the name by which it refers to it. */
export interface TableUse {
  /** Absent for a subquery. */
  readonly table: TableName | undefined
  readonly alias: string
}

/** Splits `'name as alias'`, or `{ alias: name }`, as Knex does. */
export function aliased(value: unknown): { source: unknown; alias: string | undefined }[] {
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

function usesIn(client: Client, value: unknown, schema: string | undefined): TableUse[] {
  return aliased(value).flatMap(({ source, alias }) => {
    const table = typeof source === 'string' ? tableName(client, source, schema) : undefined
    const name = alias === undefined ? table?.name : storedName(client, alias)
    return name === undefined ? [] : [{ table, alias: name }]
  })
}

export function statementsOf(builder: Builder, grouping: string): Marked[] {
  return builder._statements.filter((statement) => statement.grouping === grouping)
}

export function fromTables(client: Client, { _single }: Builder): TableUse[] {
  return usesIn(client, _single.table, _single.schema)
}

export function joinedTables(client: Client, builder: Builder): TableUse[] {
  const joins = statementsOf(builder, 'join').flatMap((join) => usesIn(client, join.table, join.schema))
  return [...fromTables(client, builder).slice(1), ...joins]
}

/** The name by which a builder refers to a table that it selects from, or `undefined` if it does not. */
export function aliasOf(client: Client, builder: Builder, own: TableName): string | undefined {
  const [first] = fromTables(client, builder)
  if (!first) {
    // Raw SQL or a callback. All that can be seen of it is whether it mentions the table.
    const from =
      builder._single.table &&
      client
        .queryBuilder()
        .from(builder._single.table as string)
        .toSQL().sql
    return typeof from === 'string' && from.split(/[^\p{L}\p{N}_$]+/u).includes(own.name)
      ? own.name
      : undefined
  }
  const { table, alias } = first
  if (table?.name !== own.name) return alias === own.name ? alias : undefined
  return table.schema && own.schema && table.schema !== own.schema ? undefined : alias
}

/** The entries of a builder's select list, or `undefined` for each that is not a plain column. */
export function selectList(builder: Builder): ({ source: string; alias: string | undefined } | undefined)[] {
  return statementsOf(builder, 'columns').flatMap((statement) => {
    if (statement[OWN] || statement.distinctOn) return []
    if (statement.type) return [undefined]
    return ((statement.value ?? []) as unknown[]).flatMap(aliased).map(({ source, alias }) => {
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
