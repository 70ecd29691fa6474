// A boolean column may hold 2, and a MySQL date may hold zeros for no value. The conditions that match those too keep
// an index from giving its rows in order. So where an index is at stake, a call first asks it for such values.
import { conjuncts } from '@rachis/adapter-commons/kit'
import type { Condition, ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { isLooseBoolean } from './columns.js'
import { compileCondition } from './conditions.js'
import { constant, EXTRA, join, sql, type Part, type Sql } from './sql.js'

/** A column that an index can search for unusual values. */
export interface Suspect {
  readonly field: SqlField
  /** The query's conditions on the columns before it in the index. */
  readonly before: readonly Condition[]
}

/** The field that a condition ties to one value, or to a few. */
export function tiedBy(condition: Condition): SqlField | undefined {
  const isTie = condition.op === 'eq' || condition.op === 'in' || condition.op === 'null'
  return isTie && condition.field.path.length === 0 && !condition.field.walk ? condition.field : undefined
}

function suspectOf(table: Table, condition: Condition, values: readonly unknown[]): SqlField | undefined {
  const leaf = condition.op === 'not' ? condition.condition : condition
  const field = tiedBy(leaf)
  if (!field?.column?.indexedAfter?.length || table.columns.get(field.key)?.ref !== field.ref)
    return undefined
  if (leaf.op === 'null')
    return leaf === condition && field.decode && table.dialect.showsNoValue?.(field) ? field : undefined
  // In a column of numbers alone, only 0 is false.
  const asksForZero =
    leaf === condition &&
    leaf.op === 'eq' &&
    values[leaf.slot] === false &&
    !table.dialect.looselyTyped &&
    field.column.type !== 'string'
  return isLooseBoolean(table, field) && !asksForZero ? field : undefined
}

export function suspectsIn(table: Table, { where, values }: ParsedQuery): Suspect[] {
  const conditions = conjuncts(where)
  const tie = (name: string): Condition | undefined =>
    conditions.find((condition) => {
      const field = tiedBy(condition)
      return field && field.ref === table.columns.get(name)?.ref
    })
  return conditions.flatMap((condition) => {
    const field = suspectOf(table, condition, values)
    const names = field?.column!.indexedAfter!.find((before) => before.every(tie))
    return names ? [{ field: field!, before: names.map((name) => tie(name)!) }] : []
  })
}

/** The ranges of an index in which a column's unusual values lie. */
function unusualRanges({ dialect }: Table, field: SqlField): Part[] {
  if (field.type !== 'boolean') return [dialect.showsNoValue!(field)!]
  const { ref, column } = field
  const [no, yes] = [false, true].map((value) => constant(field.store(value))) as [Sql, Sql]
  // An empty text is neither true nor false, and imports leave many.
  const below = column!.type === 'string' ? sql`${ref} > '' and ${ref} < ${no}` : sql`${ref} < ${no}`
  return [below, sql`${ref} > ${no} and ${ref} < ${yes}`, sql`${ref} > ${yes}`]
}

/** The table for a FROM clause, under the name by which its fields know it. */
export function ownFrom(table: Table): string {
  return table.alias === table.quote(table.name.name) ? table.from : `${table.from} as ${table.alias}`
}

export const UNUSUAL: string = `${EXTRA}unusual`

/** Gives 1 if any of the columns has an unusual value in a row that the query could match. */
export function compileProbe(table: Table, query: ParsedQuery, suspects: readonly Suspect[]): Sql {
  const from = ownFrom(table)
  // A column before another is asked about itself, so there its usual values are enough.
  const args = { ...query, usual: suspects.map(({ field }) => field.ref) }
  const tests = suspects.flatMap(({ field, before }) => {
    const ties = before.map((condition) => compileCondition({ table, args }, condition))
    return unusualRanges(table, field).map(
      (range) => sql`exists (select 1 from ${from} where ${join([...ties, range], ' and ')})`
    )
  })
  return sql`select case when ${join(tests, ' or ')} then 1 else 0 end as ${UNUSUAL}`
}
