// A relation inside a statement: as a subquery for a condition, and as an outer join for a sort.
import { ALWAYS, unsupported, type Join } from '@rachis/adapter-commons/kit'
import type { Dialect } from '../dialects/dialect.js'
import type { ParsedQuery, SortKey } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { JsonValue } from './json.js'
import { join, sql, type Part, type Sql } from './sql.js'

/** The far side of a join, with its table described and its conditions parsed. */
export interface Joined {
  /** Under an alias of its own. */
  readonly table: Table
  readonly there: SqlField
  /** No two rows have the same key. */
  readonly isUnique: boolean
  readonly query: ParsedQuery
  /** The same for two joins that differ only in their values. It is absent if the SQL depends on those. */
  readonly shape: string | undefined
  /** Set when the statement belongs to a write: to this very table, or to another. */
  readonly writes: 'same' | 'other' | undefined
}

/** A call's joins are made ready before its query is parsed. A builder of the app's may carry them anywhere. */
export const readyJoins: WeakMap<Join, Joined> = new WeakMap()

const NUMBERS: readonly unknown[] = ['integer', 'number', 'decimal']

export function isNumeric({ column }: SqlField): boolean {
  return NUMBERS.includes(column?.type)
}

/** False when an engine would refuse to compare two columns, or would take text for 0. */
function areAlike(a: SqlField, b: SqlField): boolean {
  const isText = ({ column }: SqlField): boolean => /char|text/.test(column?.sqlType ?? '')
  return a.column?.sqlType === b.column?.sqlType || [isNumeric, isText].some((test) => test(a) && test(b))
}

/** Holds when two fields have a value in common. Either may be a list. */
function shareKey(dialect: Dialect, a: SqlField, b: SqlField): Sql {
  if (b.json && !a.json) return shareKey(dialect, b, a)
  if (a.json) {
    if (b.json || b.list)
      throw unsupported('a relation with JSON on one side, and JSON or a list on the other', a.name)
    const [kind, key] = isNumeric(b)
      ? (['number', b.ref] as const)
      : (['string', dialect.asText(b.ref)] as const)
    return new JsonValue(dialect, a).itselfOrMember((value) => sql`${value.as(kind).sql} = ${key}`)
  }
  if (a.list && !b.list) return shareKey(dialect, b, a)
  const isDirect = a.list ? a.column!.sqlType === b.column!.sqlType : areAlike(a, b)
  const [left, right] = [a, b].map(({ ref, list }) =>
    isDirect ? ref : `${dialect.asText(ref)}${list ? '[]' : ''}`
  )
  return a.list
    ? sql`${left!} && ${right!}`
    : b.list
      ? sql`${left!} = any(${right!})`
      : sql`${left!} = ${right!}`
}

function source({ table }: Joined): string {
  return `${table.from} as ${table.alias}`
}

function linked(here: SqlField, { table, there, query }: Joined, conditions: Sql): Sql {
  const key = shareKey(table.dialect, here, there)
  return query.where === ALWAYS ? key : sql`${key} and ${conditions}`
}

/** Holds, or with `isNegated` does not, when a row has a related one. It is never unknown in the second case. */
export function hasRelated(here: SqlField, joined: Joined, conditions: Sql, isNegated: boolean): Sql {
  const { table, there, writes } = joined
  const { dialect } = table
  const exists = isNegated ? 'not exists' : 'exists'
  // Read from its snapshot, a related row could be older than the row that is written.
  const lock = (writes && dialect.shareLock) || ''
  if (writes === 'same' && dialect.copiesWrittenTable) {
    const copy = sql`select * from ${source(joined)} where ${conditions} limit ${dialect.noLimit}${lock}`
    return sql`${exists} (select 1 from (${copy}) as ${table.alias} where ${shareKey(dialect, here, there)})`
  }
  const isPlain = [here, there].every(({ json }) => !json)
  const searchesMany = there.column!.indexed === 'first' && !joined.isUnique
  if (!dialect.runsSubqueriesAsWritten || !isPlain || searchesMany)
    return sql`${exists} (select 1 from ${source(joined)} where ${linked(here, joined, conditions)}${lock})`
  const isListed = sql`${here.ref} in (select ${there.ref} from ${source(joined)} where ${conditions})`
  return isNegated ? dialect.negate(isListed) : isListed
}

/** Adds to each row its one related row. Where several could be meant, it is the one with the lowest id. */
export function outerJoin(here: SqlField, joined: Joined, conditions: Sql): Sql {
  const { idFields } = joined.query
  if (joined.isUnique && !here.list && !here.json)
    return sql` left join ${source(joined)} on ${linked(here, joined, conditions)}`
  if (idFields.length === 0) throw unsupported('sorting by a related record that has no id', here.name)
  const id = idFields.map(({ ref }) => ref).join(', ')
  const first = sql`select ${id} from ${source(joined)} where ${linked(here, joined, conditions)} order by ${id} limit 1`
  return sql` left join ${source(joined)} on (${id}) = (${first})`
}

export function sortsByRelated(sort: readonly SortKey[]): boolean {
  return sort.some(({ field }) => field.joins)
}

/** The table for a FROM clause, with the related tables that a sort needs. */
export function fromClause(table: Table, sort: readonly SortKey[]): Part {
  return join([table.from, ...sort.flatMap(({ field }) => field.joins ?? [])], '')
}
