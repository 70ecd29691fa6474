// Values of PostgreSQL's that a record shows with less than is stored.
import { showsJson } from '../compile/json-equality.js'
import { combine, constant, sql, type Sql } from '../compile/sql.js'
import { retypedLookalikes } from '../table/retyped.js'
import type { SqlField } from '../table/types.js'
import { json } from './postgres-json.js'
import { compiled } from './standard.js'

/** A record shows neither the index at which an array starts, nor all digits of its instants and JSON numbers. */
function listsShownAs(field: SqlField, list: unknown[]): Sql | undefined {
  const { ref, type, encode } = field
  const column = field.column!
  if (list.length === 0) return undefined
  const typed = (members: unknown[]): Sql =>
    sql`${constant(encode(members))}::${compiled.escapeMarks(column.castType!)}`
  if (column.type === 'json') return showsJson(json, `to_jsonb(${ref})`, list)
  const members = list.flat(Infinity)
  const sameShape = sql`array_dims(${ref}[:]) = array_dims(${typed(list)})`
  if (type === 'date' && column.type === 'date') {
    const shown = `array(select date_trunc('milliseconds', member) from unnest(${ref}) as member)`
    return combine([sameShape, sql`${shown} = ${typed(members)}`], 'and')
  }
  // The first test is there for a GIN index.
  const present = members.filter((member) => member !== null)
  return sql`(${ref} @> ${typed(present)} and ${ref}[:] = ${typed(list)})`
}

function floatsShownAs({ ref }: SqlField, value: number): Sql {
  const margin = Math.abs(value) * 1e-5
  const bound = (number: number): Sql => sql`${constant(String(number))}::float8`
  return sql`(${ref} between ${bound(value - margin)} and ${bound(value + margin)}
    and ${ref}::text::numeric = ${constant(String(value))}::numeric)`
}

export function postgresLookalikes(field: SqlField): SqlField['lookalikes'] {
  if (field.list) return (list) => (Array.isArray(list) ? listsShownAs(field, list) : undefined)
  if (!field.column!.rounded) return retypedLookalikes(field, (ref) => `${ref}::float8`)
  return (value) => (typeof value === 'number' ? floatsShownAs(field, value) : undefined)
}
