import { unsupported, type Group, type Grouping } from '@rachis/adapter-commons/kit'
import { COUNT, keysFor } from '../compile/groups.js'
import { join, sql } from '../compile/sql.js'
import { numberIn, statsColumns, SUMMED } from '../compile/stats.js'
import { fieldShape } from '../table/names.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { SqlField } from '../table/types.js'
import type { Context } from './context.js'
import type { Reader } from './reader.js'
import { statementFor } from './statements.js'

/** A record may show such a value in any form, so it would silently count as none. */
function checkTyped({ by, stats }: Grouping<SqlField>): void {
  const untyped = [stats, by?.op === 'terms' ? undefined : by?.field].find(
    (field) => field && field.type === undefined
  )
  if (untyped)
    throw unsupported(
      "stats or a histogram on a column of unknown type. Give it one in the 'fields' option",
      untyped.name
    )
}

async function groupsOf(
  context: Context,
  reader: Reader,
  query: ParsedQuery,
  grouping: Grouping<SqlField>
): Promise<Group[] | undefined> {
  const { table } = context
  const { by, stats, limit } = grouping
  checkTyped(grouping)
  // A name that no table explains may be an alias in the app's builder, which only its rows have.
  if (table.dialect.needsBuilders || [by?.field, stats].some((field) => field && !field.column))
    return undefined
  const [keys, summed] = [keysFor(table, grouping, query.idFields), stats && numberIn(table, stats)]
  if (!keys || (stats && !summed)) return undefined
  const matches = reader.subquery(
    query,
    join([...keys.inner, ...(summed ? [sql`${summed} as ${SUMMED}`] : [])], ', ')
  )
  if (!matches) return undefined

  const [figures, readStats] = stats ? statsColumns(table, stats) : [[]]
  // The steps and edges of a histogram are part of its SQL.
  const isReusable = reader.isPlain && (!by || by.op === 'terms')
  const prefix = isReusable
    ? `group ${limit} ${by ? fieldShape(by.field) : ''} ${stats ? fieldShape(stats) : ''} ${query.idFields.map(fieldShape).join()}`
    : undefined
  const statement = statementFor(table, prefix, query, 'select', () => {
    const columns = [`count(*) as ${COUNT}`, ...keys.outer, ...figures].join(', ')
    const order = keys.order ? ` order by ${COUNT} desc, ${keys.order}` : ''
    const rest = keys.groupBy
      ? sql` group by ${keys.groupBy}${keys.needsAll ? '' : `${order} limit ${limit}`}`
      : ''
    return sql`select ${columns} from ${keys.from(matches)}${rest}`
  })
  const rows = await context.rows(statement, query)
  return rows.map((row) => ({ count: Number(row[COUNT]), ...keys.read(row), stats: readStats?.(row) }))
}

export async function group(
  context: Context,
  reader: Reader,
  query: ParsedQuery,
  groupings: readonly Grouping<SqlField>[]
): Promise<(Group[] | undefined)[]> {
  const groups: (Group[] | undefined)[] = []
  const ready = await reader.ready(query)
  for (const grouping of groupings) groups.push(await groupsOf(context, reader, ready, grouping))
  return groups
}
