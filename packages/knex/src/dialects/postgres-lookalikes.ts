// Values of PostgreSQL's that a record shows with less than is stored.
import { showsJson } from '../compile/json-equality.js'
import { combine, constant, EXTRA, sql, type Sql } from '../compile/sql.js'
import { retyped } from '../table/retyped.js'
import type { Spelling, SqlField, TableSettings } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { clockText, skippedClockOf } from './clocks.js'
import { json } from './postgres-json.js'
import { spellingBy } from './spellings.js'
import { compiled } from './standard.js'

const FAR = 2_000_000_000

export const spelling: Spelling = spellingBy('~', {
  plain: (column) => `${column}::text`,
  asDouble: (number) => `${number}::float8`,
  toDouble: (text) => json.boundedNumber!(text).text,
  toDecimal: (text) => `${text}::numeric`,
  daysSince1970: (day) => `${day}::date - date '1970-01-01'`
})

/** The bounds of each dimension, as in `[0:2][0:1]`. */
function boundsOf(list: unknown, start: number): string {
  return Array.isArray(list) ? `[${start}:${start + list.length - 1}]${boundsOf(list[0], start)}` : ''
}

/** A record shows neither the index at which an array starts, nor all digits of its instants and JSON numbers. */
function listsShownAs(field: SqlField, list: unknown[]): Sql | undefined {
  const { ref, type, encode } = field
  const column = field.column!
  if (list.flat(Infinity).length === 0) return undefined
  const typed = (members: unknown[]): Sql =>
    sql`${constant(encode(members))}::${compiled.escapeMarks(column.castType!)}`
  if (column.type === 'json') return showsJson(json, `to_jsonb(${ref})`, [list])
  const members = list.flat(Infinity)
  const sameShape = sql`array_dims(${ref}[:]) = array_dims(${typed(list)})`
  if (type === 'date' && column.type === 'date') {
    const shown = `array(select date_trunc('milliseconds', member) from unnest(${ref}) as member)`
    // A time that daylight saving skipped shows as a later one.
    const earlier = members.map((member) => {
      const skipped = skippedClockOf(field, member)
      return skipped ? new Verbatim(clockText(skipped)) : member
    })
    if (earlier.some((member, at) => member !== members[at])) {
      return sql`(${sameShape} and not exists (select from unnest(${shown}, ${typed(members)}, ${typed(earlier)})
        as ${EXTRA}clocks (held, later, earlier) where held is distinct from later and held is distinct from earlier))`
    }
    const [first] = members
    // A B-tree orders arrays by their members first, so this range is there for an index.
    const range =
      first instanceof Date
        ? [sql`${ref} >= ${typed([first])} and ${ref} < ${typed([new Date(first.getTime() + 1)])}`]
        : []
    return combine([...range, sameShape, sql`${shown} = ${typed(members)}`], 'and')
  }
  const same = sql`${ref}[:] = ${typed(list)}`
  if (!column.indexed) return same
  const startingAt = (index: number): Sql =>
    sql`(${constant(`${boundsOf(list, index)}=`)}::text || ${typed(list)}::text)::${compiled.escapeMarks(column.castType!)}`
  const present = members.filter((member) => member !== null)
  // A GIN index serves the first test, and a B-tree the second.
  return sql`(${ref} @> ${typed(present)} and ${ref} between ${startingAt(-FAR)} and ${startingAt(FAR)} and ${same})`
}

function floatsShownAs({ ref }: SqlField, value: number): Sql {
  const margin = Math.abs(value) * 1e-5
  const bound = (number: number): Sql => sql`${constant(String(number))}::float8`
  return sql`(${ref} between ${bound(value - margin)} and ${bound(value + margin)}
    and ${ref}::text::numeric = ${constant(String(value))}::numeric)`
}

export function postgresLookalikes(field: SqlField, settings: TableSettings): Partial<SqlField> {
  if (field.list)
    return { lookalikes: (list) => (Array.isArray(list) ? listsShownAs(field, list) : undefined) }
  if (!field.column!.rounded) return retyped(field, spelling, settings)
  return { lookalikes: (value) => (typeof value === 'number' ? floatsShownAs(field, value) : undefined) }
}
