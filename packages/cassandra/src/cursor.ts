import type { Row } from '@rachis/adapter-commons'
import { and, unsupported } from '@rachis/adapter-commons/kit'
import type { Context } from './context.js'
import type { TokenBound } from './directives.js'
import type { Condition, ParsedQuery } from './parsed.js'
import { plan } from './planner/plan.js'
import { read } from './read.js'

/** Reads on behind a cursor. In the table's own order that is the rest of the partition, key by key, and then the later ones. */
export async function readAfter(
  context: Context,
  query: ParsedQuery,
  position: readonly unknown[],
  byConditions: (query: ParsedQuery) => Promise<Row[]>
): Promise<Row[]> {
  const chosen = plan(context, query)
  if (!query.sort[0]!.implied || chosen.sort.length > 0) {
    // The cursor's conditions may leave one partition, and that must not switch to its own order.
    return byConditions({ ...query, sort: query.sort.map((key) => ({ ...key, implied: false })) })
  }
  const { layout, access, fixed } = chosen
  const known = new Map([
    ...fixed,
    ...query.sort.map(({ field }, index) => [field.key, position[index]] as const)
  ])
  const key = [...layout.partition.map((column) => ({ column, direction: 1 })), ...layout.clustering]
  if (!key.every(({ column }) => known.has(column.key)))
    throw unsupported('$after without $sort when the id is not the whole primary key')

  const values = [...query.values, ...key.map(({ column }) => known.get(column.key))]
  const compared = (op: 'eq' | 'gt' | 'lt', at: number): Condition => ({
    op,
    field: key[at]!.column,
    slot: query.values.length + at
  })
  const part = (where: Condition, tokens?: TokenBound[]) => ({
    where,
    context: {
      ...context,
      layouts: [layout],
      prefersIndex: access === 'index',
      directives: { ...context.directives, tokens }
    }
  })
  const byKey = key.map(({ direction }, index) => {
    const same = key.slice(0, index).map((_, earlier) => compared('eq', earlier))
    return part(and([query.where, ...same, compared(direction === 1 ? 'gt' : 'lt', index)]))
  })
  // Listed partitions follow one another by their values, and all others by their tokens.
  const parts = byKey.slice(access === 'partition' ? 0 : layout.partition.length).reverse()
  const { tokens = [] } = context.directives
  if (access !== 'partition' && !tokens.some(({ operator }) => operator === '=')) {
    // The cursor's record met the query's own lower bound, so that bound adds nothing.
    const upper = tokens.filter(({ operator }) => operator[0] === '<')
    const lower = { operator: '>', values: layout.partition.map((column) => known.get(column.key)) }
    parts.push(part(query.where, [...upper, lower]))
  }
  let rows: Row[] = []
  for (const { where, context: within } of parts) {
    const limit = query.limit === undefined ? undefined : query.limit - rows.length
    rows = rows.concat(await read(within, { ...query, where, values, limit }))
  }
  return rows
}
