// On an engine with real types, a text or number column that `fields` retypes is written in the form that it has.
import { constant, sql, type Sql } from '../compile/sql.js'
import { timeOf, UNITS, unitOf, type UnitName } from './date-units.js'
import { chosenForm } from './forms.js'
import type { Codec, Column, SqlField, TableSettings } from './types.js'
import { Verbatim } from './verbatim.js'

/** True for a number column with enough digits for a date. */
export function holdsCounts({ type, sqlType }: Column): boolean {
  return type === 'integer' || type === 'decimal' || /^(float8|double)$/.test(sqlType)
}

/** The least number that a column shows as this time or a later one. */
function leastFor(unit: UnitName, isWhole: boolean): (time: number) => number {
  const { fromTime } = UNITS[unit]
  if (unit === 'clock') return (time) => fromTime(Math.ceil(time / 1000) * 1000)
  if (unit !== 'seconds') return fromTime
  return isWhole ? (time) => Math.ceil(fromTime(time)) : (time) => fromTime(time - 0.5)
}

function counting({ ref, type, column, decode, encode }: SqlField, unit: UnitName): Partial<SqlField> {
  const isWhole = column!.type === 'integer'
  const isInSeconds = unit === 'clock' || (unit === 'seconds' && isWhole)
  const least = leastFor(unit, isWhole)
  const counted =
    (round: (count: number) => number): Codec =>
    (value) =>
      value instanceof Verbatim ? encode(value) : round(UNITS[unit].fromTime(timeOf(value)))
  const read: Codec = (stored) => {
    const time = UNITS[unitOf(Number(stored), [unit])].toTime(Number(stored))
    return time === undefined ? stored : decode!(time)
  }
  const withinMillisecond = (value: unknown): Sql =>
    sql`(${ref} >= ${constant(least(timeOf(value)))} and ${ref} < ${constant(least(timeOf(value) + 1))})`
  return {
    // No whole number equals a date between two seconds.
    encode: (value) => (isInSeconds && timeOf(value) % 1000 ? null : counted(Number)(value)),
    store: counted((count) => (isWhole ? Math.floor(count) : count)),
    decode: read,
    // Without a sample, or by an earlier release, the column may have been given milliseconds.
    spellings: [{ type: type!, encode: timeOf }],
    lookalikes: unit === 'microseconds' || (!isWhole && unit !== 'clock') ? withinMillisecond : undefined,
    leastAt: type === 'date' ? least : undefined
  }
}

export function inColumnsForm(field: SqlField, settings: TableSettings): Partial<SqlField> {
  const { type, encode } = field
  const { forms = {} } = field.column!
  if (type === 'boolean') {
    const { words } = forms
    return words
      ? { store: (value) => (typeof value === 'boolean' ? words[Number(value)] : encode(value)) }
      : {}
  }
  if (!holdsCounts(field.column!)) return {}
  const chosen = type === 'date' ? chosenForm(field, settings) : undefined
  const unit = chosen === 'seconds' || chosen === 'milliseconds' ? chosen : forms.dates
  const units: readonly unknown[] = type === 'day' ? ['digits'] : ['seconds', 'microseconds', 'clock']
  return units.includes(unit) ? counting(field, unit as UnitName) : {}
}
