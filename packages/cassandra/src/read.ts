import type { Row } from '@rachis/adapter-commons'
import { Tally, type Group, type Grouping } from '@rachis/adapter-commons/kit'
import { columnsIn } from './conditions.js'
import type { Context } from './context.js'
import type { ParsedQuery } from './parsed.js'
import { plan } from './planner/plan.js'
import type { Term } from './planner/restrictions.js'
import { statementsOf } from './planner/statements.js'
import type { Plan } from './planner/types.js'
import { PAGE_SIZE, pagesOf, scan, statementsFor } from './scan.js'
import type { Column } from './table.js'
import type { Explanation } from './types.js'

/** A count on the server reads every row that it counts, which for a whole table is a scan like any other. */
function countsOnServer({ directives }: Context, chosen: Plan): boolean {
  return (
    chosen.isExact &&
    !directives.limitPerPartition &&
    (chosen.access !== 'scan' || directives.allowFiltering === true)
  )
}

function countStatements({ table }: Context, chosen: Plan): Term[] {
  return statementsOf({ ...chosen, orderBy: '' }, `count(${table.rowMarker?.cql ?? '*'}) AS total`)
}

export async function read(context: Context, query: ParsedQuery): Promise<Row[]> {
  return query.limit === 0 ? [] : (await scan(context, plan(context, query), query, false)).records
}

export async function count(context: Context, query: ParsedQuery): Promise<number> {
  const unpaged: ParsedQuery = { ...query, sort: [], skip: 0, limit: 0, select: { keep: true, fields: [] } }
  const chosen = plan(context, unpaged)
  if (!countsOnServer(context, chosen)) return (await scan(context, chosen, unpaged, true)).total
  let total = 0
  for await (const rows of pagesOf(context, countStatements(context, chosen), PAGE_SIZE))
    total += Number(String(rows[0]?.total ?? 0))
  return total
}

export async function readAndCount(context: Context, query: ParsedQuery): Promise<[Row[], number]> {
  const chosen = plan(context, query)
  if (chosen.isReady && countsOnServer(context, chosen))
    return Promise.all([
      scan(context, chosen, query, false).then(({ records }) => records),
      count(context, query)
    ])
  const { records, total } = await scan(context, chosen, query, true)
  return [records, total]
}

/** CQL can group only by the primary key, so the scan for the page does it. */
export async function readAndGroup(
  context: Context,
  query: ParsedQuery,
  groupings: readonly Grouping<Column>[]
): Promise<[Row[], number, Group[][]]> {
  const counted = groupings
    .flatMap(({ by, stats }) => [by?.field, stats])
    .filter((field) => field !== undefined)
  const { select, limit } = query
  const shown = limit === 0 ? [] : select?.keep ? select.fields : undefined
  const sort = limit === 0 ? [] : query.sort
  const wider: ParsedQuery = {
    ...query,
    sort,
    select: shown && { keep: true, fields: [...shown, ...counted] }
  }
  const tallies = groupings.map((grouping) => new Tally(grouping))
  const { records, total } = await scan(context, plan(context, wider), wider, 'aggregates', (record) => {
    for (const tally of tallies) tally.add(record)
  })
  return [records, total, tallies.map((tally) => tally.groups())]
}

export function explain(context: Context, query: ParsedQuery, withTotal: boolean): Explanation {
  const chosen = plan(context, query)
  const onServer = withTotal && chosen.isReady && countsOnServer(context, chosen)
  const counts = withTotal && !onServer
  return {
    from: chosen.layout.name,
    access: chosen.access,
    statements: [
      ...statementsFor(context, chosen, query, counts),
      ...(onServer ? countStatements(context, chosen) : [])
    ],
    inProcess: {
      filter: columnsIn(chosen.residual).map(({ name }) => name),
      sort: chosen.sort.slice(chosen.presorted).map(({ field }) => field.name),
      skip: query.skip,
      count: counts
    }
  }
}
