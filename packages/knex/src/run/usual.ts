import { compileProbe, suspectsIn, UNUSUAL } from '../compile/usual.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { Context } from './context.js'
import { andThen, type Eventually } from './eventually.js'
import { readsByKey } from './real-key.js'
import { statementFor } from './statements.js'

/**
 * Notes on a query which of its indexed columns hold only usual values right now. See `Args.usual`.
 *
 * @param table The table under the name by which the query's fields know it.
 */
export function withUsual(context: Context, table: Table, query: ParsedQuery): Eventually<ParsedQuery> {
  const suspects = table.hasSuspects ? suspectsIn(table, query) : []
  if (suspects.length === 0 || readsByKey(table, query.where)) return query
  const conditions = { ...query, select: undefined, sort: [], limit: undefined, skip: 0 }
  const statement = statementFor(table, 'usual', conditions, 'select', () =>
    compileProbe(table, query, suspects)
  )
  return andThen(context.rows(statement, query), ([row]) =>
    Number(row![UNUSUAL]) === 1 ? query : { ...query, usual: suspects.map(({ field }) => field.ref) }
  )
}
