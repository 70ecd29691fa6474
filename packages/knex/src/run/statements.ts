// Statements are compiled once for each shape of query.
import { shapeOf } from '@rachis/adapter-commons'
import { variantOf } from '../compile/columns.js'
import { dependsOnValues } from '../compile/conditions.js'
import { sortsByRelated } from '../compile/joins.js'
import { literalLimit } from '../compile/select.js'
import type { Sql } from '../compile/sql.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Statement, Table } from '../table/table.js'
import { hasOnePlan } from './real-key.js'

/** The same for two queries that have the same SQL. It is `undefined` if that depends on their values. */
export function reusableShape(table: Table, query: ParsedQuery): string | undefined {
  if (sortsByRelated(query.sort) || dependsOnValues(query.where, query.values)) return undefined
  const variant = variantOf(table, query.values)
  if (variant === undefined) return undefined
  const isSortedAsStored = query.sort.some(({ field, implied }) => implied && field.meaning)
  return `${variant}${query.usual?.join() ?? ''}${isSortedAsStored ? '=' : ''} ${shapeOf(query)}`
}

/**
 * The statement for a query, compiled once for each shape that can be reused.
 *
 * @param prefix Tells apart statements for the same query. Without one, nothing is reused.
 */
export function statementFor(
  table: Table,
  prefix: string | undefined,
  query: ParsedQuery,
  method: Statement['method'],
  compile: () => Sql
): Statement {
  const reusable = prefix === undefined ? undefined : reusableShape(table, query)
  const limit = literalLimit(table, query)
  const shape = reusable && `${prefix} ${reusable}${limit ?? ''}`
  return table.statement(
    shape,
    method,
    compile,
    () => method === 'insert' || hasOnePlan(table, query, limit !== undefined)
  )
}
