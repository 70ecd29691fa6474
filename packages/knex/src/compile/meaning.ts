// Ranges and order on a text column, by the numbers or dates that its values spell.
import type { RangeOperator } from '@rachis/adapter-commons/kit'
import type { Dialect } from '../dialects/dialect.js'
import type { SortKey } from '../table/parsed.js'
import type { SqlField } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { bind, EXTRA, sql, SYMBOLS, type Args, type Getter, type Sql } from './sql.js'

/** The place of text that spells no value. It is a decimal, as a double would round all the others. */
const LOWEST = `-${'9'.repeat(35)}`

/** The id that only breaks ties goes by its text, which is as good, and which an index has in order. */
export function sortsByMeaning({ field, implied }: SortKey): boolean {
  return field.meaning !== undefined && !implied && !field.meaning.sortsAsText
}

export function placeOf({ meaning }: SqlField, text: string): string {
  return `case when ${text} is not null then coalesce(${meaning!.of(text)}, ${LOWEST}) end`
}

/** The engine reads an operand just as it reads the column, so the two cannot disagree. */
function readAlike(dialect: Dialect, field: SqlField, read: (text: string) => string, operand: Getter): Sql {
  const { bindings } = bind((args) => {
    const value = operand(args)
    return String(value instanceof Verbatim ? value.stored : value)
  }, field.name)
  const text = { text: dialect.asText('?'), bindings }
  return sql`(select ${read(`${EXTRA}text`)} from (select ${text} as ${EXTRA}text) as ${EXTRA}operand)`
}

export function compareMeaning(dialect: Dialect, field: SqlField, op: RangeOperator, operand: Getter): Sql {
  const { of, compare } = field.meaning!
  return (
    compare?.(op, operand) ?? sql`${of(field.ref)} ${SYMBOLS[op]} ${readAlike(dialect, field, of, operand)}`
  )
}

/** Compares the `exact` twin of a field with the position of a cursor, unless the walk goes by the text. */
export function compareInWalkByMeaning(
  dialect: Dialect,
  twin: SqlField,
  op: 'eq' | RangeOperator,
  position: Getter,
  args: Args
): Sql | undefined {
  const { sort = [] } = args as { sort?: readonly SortKey[] }
  if (!twin.walk || !sort.some((key) => key.field.ref === twin.ref && sortsByMeaning(key))) return undefined
  const place = (text: string): string => placeOf(twin, text)
  const [stored, given] = [place(twin.walk.by ?? twin.ref), readAlike(dialect, twin, place, position)]
  // Spellings of one value are in the order of their text.
  const value = position(args)
  const asText =
    value instanceof Verbatim
      ? dialect.compareVerbatim(twin, op, value)
      : dialect.compareInWalk(twin, op, position)
  const beyond = op === 'eq' ? '1 = 0' : sql`${stored} ${op[0] === 'g' ? '>' : '<'} ${given}`
  return sql`(${beyond} or ${stored} = ${given} and ${asText})`
}
