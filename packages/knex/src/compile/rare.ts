// An index can find a value only by the spellings that a condition names. So a call first looks in the few places of
// the index where any other spelling of its operands would be.
import { conjuncts, leavesOf } from '@rachis/adapter-commons/kit'
import type { Condition, ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { Asked, Range, RareSearch, SqlField } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { compileCondition } from './conditions.js'
import { combine, constant, EXTRA, join, sql, SYMBOLS, type Part, type Sql } from './sql.js'
import { ownFrom, tiedBy } from './usual.js'

export const RARE: string = `${EXTRA}rare`

export function askedOf({ ref }: SqlField, { where, values, sort }: ParsedQuery): Asked {
  const [equal, edges]: [unknown[][], unknown[][]] = [[], []]
  for (const leaf of leavesOf(where)) {
    if (!('slot' in leaf) || leaf.field?.ref !== ref || leaf.field.walk) continue
    const operands = [values[leaf.slot]]
      .flat()
      .filter((value) => value != null && !(value instanceof Verbatim))
    if (leaf.op === 'eq' || leaf.op === 'in') equal.push(operands)
    else if (leaf.op in SYMBOLS) edges.push(operands)
  }
  return { equal: equal.flat(), edges: edges.flat(), sorts: sort.some(({ field }) => field.ref === ref) }
}

/** The conditions that an index may need before it gets to this column. Those on an `unsure` one could hide a row. */
function tiesIn(table: Table, { where }: ParsedQuery, unsure: readonly SqlField[]): Condition[] {
  return conjuncts(where).filter((condition) => {
    const field = tiedBy(condition)
    const isOwn = field && !field.json && table.columns.get(field.key)?.ref === field.ref
    return isOwn && !unsure.some(({ ref }) => ref === field.ref)
  })
}

/**
 * Gives the rare spellings, or their number if the search has no use for them.
 *
 * @param unsure The column to search, and those that have yet to be searched.
 */
export function compileRare(
  table: Table,
  query: ParsedQuery,
  unsure: readonly [SqlField, ...SqlField[]],
  { places, isRare, note }: RareSearch
): Sql {
  const [field] = unsure
  const { ref } = field
  const ties = field.column!.isSeekable ? [] : tiesIn(table, query, unsure)
  const tests = [isRare, ...ties.map((condition) => compileCondition({ table, args: query }, condition))]
  const [conditions, from] = [combine(tests, 'and'), ownFrom(table)]
  const where = (test: Part): Sql => sql`${from} where ${test} and ${conditions}`
  const texts = places?.texts ?? []
  const ranges = places && [...new Map(places.ranges.map((range) => [String(range), range])).values()]
  const listed = texts.length > 0 ? [sql`${ref} in (${join(texts.map(constant), ', ')})`] : []
  const between = ([low, high]: Range): Sql => sql`${ref} >= ${constant(low)} and ${ref} < ${constant(high)}`
  const { dialect, alias } = table
  const sources = !ranges
    ? [where('1 = 1')]
    : dialect.inRanges
      ? [
          dialect.inRanges(constant(JSON.stringify(ranges)), field, { from, alias }, conditions),
          ...listed.map(where)
        ]
      : [where(combine([...ranges.map(between), ...listed], 'or'))]
  const rows = join(
    sources.map((source) => sql`select ${ref} as ${RARE} from ${source}`),
    ' union all '
  )
  return sql`select ${note ? `distinct ${RARE}` : `count(*) as ${RARE}`} from (${rows}) as ${EXTRA}found`
}
