import type { Row } from '@rachis/adapter-commons'
import { isIndex, type Group, type Grouping } from '@rachis/adapter-commons/kit'
import { compileFilter } from './compile/filter.js'
import { compileGroups } from './compile/groups.js'
import type { Context } from './context.js'
import type { ParsedQuery } from './parsed.js'
import { aggregate } from './read.js'
import { fromBson, type MongoField } from './values.js'

function toGroup(row: Row): Group {
  const { _id: value, count, first, last, values, min, max, sum } = fromBson(row) as Row
  return {
    count: Number(count),
    value,
    span: [first, last],
    stats: { count: Number(values ?? 0), min, max, sum }
  }
}

async function groupsOf(
  context: Context,
  query: ParsedQuery,
  grouping: Grouping<MongoField>
): Promise<Group[] | undefined> {
  const { by, stats } = grouping
  // In an expression, a step of digits never picks the member of an array.
  if ([by?.field, stats].some((field) => field?.path.some(isIndex))) return undefined
  const pipeline = context.pipeline ?? { before: [], after: [] }
  // The first batch is otherwise 101 documents.
  const driver = { allowDiskUse: true, batchSize: grouping.limit + 1, ...context.driver }
  const rows = await aggregate(
    { ...context, pipeline, driver },
    compileFilter(query),
    query,
    compileGroups(grouping)
  )
  return rows.map(grouping.isDistinct ? ({ _id }) => ({ count: 1, value: fromBson(_id) }) : toGroup)
}

export async function group(
  context: Context,
  query: ParsedQuery,
  groupings: readonly Grouping<MongoField>[]
): Promise<(Group[] | undefined)[]> {
  if (!context.driver.session)
    return Promise.all(groupings.map((grouping) => groupsOf(context, query, grouping)))
  // A session takes one operation at a time.
  const groups: (Group[] | undefined)[] = []
  for (const grouping of groupings) groups.push(await groupsOf(context, query, grouping))
  return groups
}
