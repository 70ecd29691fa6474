import { conjuncts } from '@rachis/adapter-commons/kit'
import type { Condition, SortKey } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { JsonValue } from './json.js'
import { placeOf, sortsByMeaning } from './meaning.js'
import { sql, type Sql } from './sql.js'

/** False when the column, or the conditions, rule out a mix of rows with and without a value. */
export function mayLackValue(field: SqlField, where: Condition): boolean {
  if (field.required) return false
  return !conjuncts(where).some((condition) => {
    const positive =
      condition.op === 'not' && condition.condition.op === 'null' ? condition.condition : condition
    return positive.op !== 'native' && 'field' in positive && positive.field.ref === field.ref
  })
}

export function directionOf({ direction }: SortKey): string {
  return direction === 1 ? 'asc' : 'desc'
}

/** The expressions by which a column sorts. */
export function sortedBy(
  { dialect, settings }: Pick<Table, 'dialect' | 'settings'>,
  key: SortKey,
  forCursor: boolean
): string[] {
  const { field } = key
  const walked = forCursor ? field.exact?.walk!.by : undefined
  const stored = walked ?? (settings.native && !forCursor ? field.ref : dialect.sortable(field))
  return sortsByMeaning(key) ? [placeOf(field, walked ?? field.ref), stored] : [stored]
}

/** The terms of an ORDER BY in which no value sorts lowest. */
export function orderTerms(
  { dialect, settings, nullsHighest }: Table,
  sort: readonly SortKey[],
  where: Condition,
  forCursor = false
): Sql[] {
  return sort.flatMap((key) => {
    const field = key.field
    const direction = directionOf(key)
    if (field.json)
      return new JsonValue(dialect, field)
        .orderTerms(forCursor && nullsHighest)
        .map((term) => sql`${term} ${direction}`)
    // The clause keeps PostgreSQL from using a plain index, so it is left out wherever it cannot matter.
    const needsClause = dialect.nullsHighest && !settings.native && !key.implied && mayLackValue(field, where)
    const nulls = needsClause ? (key.direction === 1 ? ' nulls first' : ' nulls last') : ''
    return sortedBy({ dialect, settings }, key, forCursor).map((term) => sql`${term} ${direction}${nulls}`)
  })
}

export function sortingWhole({ dialect }: Table, select: string, sort: readonly SortKey[]): string {
  return (
    dialect.sortingWhole?.(
      select,
      sort.map(({ field }) => field)
    ) ?? select
  )
}
