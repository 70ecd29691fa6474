// On an engine with real types, a text or number column that `fields` retypes is written in the form that it has.
import { invalid, quoted } from '@rachis/adapter-commons/kit'
import { constant, sql, type Sql } from '../compile/sql.js'
import { DAY, isCompact, meansNoDate, timeOf, UNITS, unitOf, type UnitName } from './date-units.js'
import { chosenForm, warningOfSeconds } from './forms.js'
import { numeralOf } from './numerals.js'
import type { Codec, Column, SqlField, TableSettings } from './types.js'
import { Verbatim } from './verbatim.js'

/** True for a number column with enough digits for a date. */
export function holdsCounts({ type, sqlType }: Column): boolean {
  return type === 'integer' || type === 'decimal' || /^(float8|double)$/.test(sqlType)
}

/** The milliseconds between two whole numbers of a unit, where that is more than one. */
const GRAINS: Partial<Record<UnitName, number>> = { digits: DAY, minutes: 60_000, clock: 1000, seconds: 1000 }

const stepOf = ({ type }: SqlField): number => (type === 'day' ? DAY : 1)

/** Finds every stored value that shows as the operand, by the least one that shows as each time. */
function byRange(field: SqlField, leastAt: (time: number) => unknown): Partial<SqlField> {
  const { ref } = field
  const lookalikes = (value: unknown): Sql =>
    sql`(${ref} >= ${constant(leastAt(timeOf(value)))} and ${ref} < ${constant(leastAt(timeOf(value) + stepOf(field)))})`
  return { lookalikes, leastAt }
}

function counting(field: SqlField, unit: UnitName): Partial<SqlField> {
  const { name, type, column, decode, encode } = field
  const { fromTime } = UNITS[unit]
  const isWhole = column!.type === 'integer' || isCompact(unit)
  const grain = (isWhole && GRAINS[unit]) || 1
  const least = (time: number): number =>
    fromTime(unit === 'seconds' && !isWhole ? time - 0.5 : Math.ceil(time / grain) * grain)
  const counted =
    (count: (time: number) => number | null): Codec =>
    (value) =>
      value instanceof Verbatim ? encode(value) : count(timeOf(value))
  const read: Codec = (stored) => {
    const time = UNITS[unitOf(Number(stored), [unit])].toTime(Number(stored))
    return time === undefined || meansNoDate(Number(stored), column!.forms?.dates)
      ? stored
      : decode!(Math.floor(time))
  }
  const store = counted((time) => {
    if (grain === DAY && time % DAY !== 0)
      throw invalid(`Invalid value for ${quoted(name)}: its column holds days, without a time`, name)
    return fromTime(Math.floor(time / grain) * grain)
  })
  const { lookalikes, leastAt } = byRange(field, least)
  return {
    // No whole number equals a date between two of them.
    encode: counted((time) => (time % grain === 0 ? fromTime(time) : null)),
    store,
    decode: read,
    // Without a sample, or by an earlier release, the column may have been given milliseconds.
    spellings: [{ type: type!, encode: timeOf }],
    // Digits that are no date show as they are.
    alsoAs: (operand) =>
      numeralOf(operand) && read(operand) === operand ? new Verbatim(Number(operand)) : undefined,
    lookalikes: unit === 'microseconds' || !isWhole || grain < stepOf(field) ? lookalikes : undefined,
    leastAt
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
  if (type === 'day' && field.column!.type === 'date') return byRange(field, (time) => encode(new Date(time)))
  if (type === 'date' && field.column!.type === 'day') {
    const isBetweenDays = (value: unknown): boolean => value instanceof Date && value.getTime() % DAY !== 0
    const leastAt = (time: number): unknown => encode(new Date(Math.ceil(time / DAY) * DAY))
    return { encode: (value) => (isBetweenDays(value) ? null : encode(value)), leastAt }
  }
  if (!holdsCounts(field.column!) || (type !== 'date' && type !== 'day')) return {}
  const chosen = type === 'date' ? chosenForm(field, settings) : undefined
  const unit = chosen === 'seconds' || chosen === 'milliseconds' ? chosen : forms.dates
  if (typeof unit === 'string' && unit !== 'milliseconds' && unit !== 'julian') return counting(field, unit)
  // A day is written as digits, unless its column counts milliseconds.
  if (type === 'day') return counting(field, unit === 'milliseconds' ? unit : 'digits')
  return chosen || !field.decode ? {} : { decode: warningOfSeconds(field, field.decode) }
}
