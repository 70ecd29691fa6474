// A column to which the `fields` option gives another type may hold one value in many spellings.
import { constant, join, sql, type Sql } from '../compile/sql.js'
import { numeralOf, padded } from './numerals.js'
import type { SqlField } from './types.js'

const PADDINGS = [0, 1, 2, 3, 4, 5, 6, 7, 8]

/** `1.5` as `1.50`, and so on. */
function numerals(value: unknown): string[] {
  const plain = numeralOf(value)
  if (!plain) return []
  const places = plain.split('.')[1]?.length ?? 0
  return PADDINGS.map((zeros) => padded(plain, places + zeros))
}

/** An instant in UTC, with each separator, number of digits and mark of the zone. */
function timestamps(date: Date): string[] {
  const [day, time] = date.toISOString().slice(0, -1).split('T') as [string, string]
  const clocks = [time, `${time}000`, time.replace(/\.?0{1,3}$/, ''), time.replace(/:00\.000$/, '')]
  const texts = [...new Set(clocks)].flatMap((clock) =>
    ['T', ' '].flatMap((separator) =>
      ['', 'Z', '+00', '+00:00', ' +00:00'].map((zone) => `${day}${separator}${clock}${zone}`)
    )
  )
  return [...texts, String(date.getTime()), ...(time === '00:00:00.000' ? [day] : [])]
}

/** @param asDouble Casts a column to a double. */
export function retypedLookalikes(
  { ref, type, column }: SqlField,
  asDouble: (ref: string) => string
): SqlField['lookalikes'] {
  if (column!.type === 'decimal' && type === 'number') {
    return (value) => {
      // A number that has lost digits shows at least fifteen.
      if (typeof value !== 'number' || String(value).replace(/\D/g, '').length < 15) return undefined
      const margin = Math.abs(value) * 1e-14
      return sql`(${ref} between ${constant(value - margin)} and ${constant(value + margin)} and ${asDouble(ref)} = ${constant(value)})`
    }
  }
  if (column!.type !== 'string') return undefined
  const oneOf = (texts: readonly string[]): Sql | undefined =>
    texts.length > 0 ? sql`${ref} in (${join(texts.map(constant), ', ')})` : undefined
  if (type === 'number') return (value) => oneOf(numerals(value))
  return type === 'date' ? (value) => oneOf(value instanceof Date ? timestamps(value) : []) : undefined
}
