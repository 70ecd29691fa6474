// Values of SQLite's that a record shows as something else than is stored.
import { constant, sql, type Sql } from '../compile/sql.js'
import { retyped } from '../table/retyped.js'
import type { Spelling, SqlField, TableSettings } from '../table/types.js'

/**
 * Bytes that are no UTF-8 show as U+FFFD. GLOB reads most of them as that too, and the others as the characters
 * U+0080 to U+00BF, which proper text spells with the byte C2.
 */
function garbledAs(ref: string, text: string): Sql {
  const pattern = text.replace(/[*?[]/g, '[$&]')
  const wider = pattern.replaceAll('\ufffd', '[\x80-\xbf\ufffd]')
  return sql`(${ref} glob ${constant(pattern)} or ${ref} glob ${constant(wider)} and not instr(cast(${ref} as blob), x'c2'))`
}

/** An integer beyond 2^53 shows as its digits, which only a numeric column takes for a number again. */
function largeIntegerAs(ref: string, text: string): Sql | undefined {
  if (!/^-?[1-9]\d{15,18}$/.test(text) || Number.isSafeInteger(Number(text))) return undefined
  return sql`(${ref} = +cast(${constant(text)} as integer) and cast(${ref} as text) = ${constant(text)})`
}

/** Compared with a cast, text counts as a number only if all of it is one. */
const ifNumeral = (type: string) => (text: string) =>
  `case when ${text} = cast(${text} as numeric) and ${text} not glob '*[^0-9.eE+-]*' then cast(${text} as ${type}) end`

function digitsIn(text: string): string {
  const mantissa = `substr(${text}, 1, instr(lower(${text}) || 'e', 'e') - 1)`
  return `trim(replace(${mantissa}, '.', ''), '+-0')`
}

export const spelling: Spelling = {
  asDouble: (number) => number,
  numberIn: ifNumeral('real'),
  exactNumberIn: ifNumeral('numeric'),
  hasDigits: (text, digits) => `${digitsIn(text)} = '${digits}'`,
  isPlainNumeral: (text) =>
    `(${text} = '0' or (ltrim(${text}, '-') glob '[1-9]*' or ${text} glob '0.*') and ${text} glob '*[0-9]' and ${text} not glob '*[^0-9.-]*' and ${text} not glob '*[0-9]-*')`,
  hasShape: (text, classes) => `${text} glob '${classes}'`,
  digitsIn
}

function lookalikesOf({ ref, type }: SqlField): SqlField['lookalikes'] {
  if (type === 'binary')
    return (bytes) =>
      Buffer.isBuffer(bytes) && bytes.length <= 20 ? largeIntegerAs(ref, String(bytes)) : undefined
  if (type !== 'string' && type !== undefined) return undefined
  return (value) => {
    // A list travels as JSON, which cannot hold bytes.
    if (value instanceof Uint8Array) return sql`${ref} = ${constant(Buffer.from(value))}`
    if (typeof value !== 'string') return undefined
    if (value.includes('\ufffd')) return garbledAs(ref, value)
    return type === undefined ? largeIntegerAs(ref, value) : undefined
  }
}

export function sqliteLookalikes(field: SqlField, settings: TableSettings): Partial<SqlField> {
  // Dates are compared in a normalised form already.
  if (field.type === 'date' || field.type === 'day') return {}
  return { lookalikes: lookalikesOf(field), ...retyped(field, spelling, settings) }
}
