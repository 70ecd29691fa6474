// A condition with a single value on an array column of PostgreSQL holds if it does for a member.
import type { SqlField } from '../table/types.js'
import { EXTRA, sql, type Sql } from './sql.js'

const MEMBER = `${EXTRA}list.item`

function memberOf(field: SqlField): SqlField {
  const column = field.column!
  return {
    ...field,
    ref: MEMBER,
    list: false,
    json: column.type === 'json',
    lookalikes: undefined,
    column: { ...column, list: false, indexed: undefined, castType: column.castType?.replace(/(\[\])+$/, '') }
  }
}

export function someMember(field: SqlField, test: (member: SqlField) => Sql): Sql {
  return sql`exists (select from (select unnest(${field.ref}) as item) as ${EXTRA}list where ${test(memberOf(field))})`
}

/** True where `&&` tells the same, which a GIN index can serve. */
export function comparesExactly({ type, column }: SqlField): boolean {
  return type === column!.type && /^(text|varchar|uuid|int8|numeric)$/.test(column!.sqlType)
}
