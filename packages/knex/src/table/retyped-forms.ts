// On an engine with real types, a text or integer column that `fields` retypes is written in the form that it has.
import { UNITS, unitOf, type UnitName } from './date-units.js'
import { chosenForm, ISO_TEXT, PLAIN_TEXT, spell } from './forms.js'
import type { Codec, SqlField, TableSettings } from './types.js'

const timeOf = (value: unknown): number => (typeof value === 'string' ? Date.parse(value) : Number(value))

function counting({ type, decode }: SqlField, unit: UnitName): Partial<SqlField> {
  const count = (value: unknown): number => UNITS[unit].fromTime(timeOf(value))
  const read: Codec = (stored) => {
    const time = UNITS[unitOf(Number(stored), [unit])].toTime(Number(stored))
    return time === undefined ? stored : decode!(time)
  }
  return {
    // No row equals a date between two ticks.
    encode: (value) => (Number.isInteger(count(value)) ? count(value) : null),
    store: (value) => Math.floor(count(value)),
    decode: read,
    // Without a sample, or by an earlier release, the column may have been given milliseconds.
    spellings: [{ type: type!, encode: timeOf }],
    tick: unit === 'seconds' ? 1000 : undefined
  }
}

export function inColumnsForm(field: SqlField, settings: TableSettings): Partial<SqlField> {
  const { type, encode } = field
  const { type: stored, forms = {} } = field.column!
  if (type === 'boolean') {
    const { words } = forms
    return words
      ? { store: (value) => (typeof value === 'boolean' ? words[Number(value)] : encode(value)) }
      : {}
  }
  const chosen = type === 'date' ? chosenForm(field, settings) : undefined
  if (stored === 'integer') {
    const unit = chosen === 'seconds' || chosen === 'milliseconds' ? chosen : forms.dates
    return unit === (type === 'day' ? 'digits' : 'seconds') ? counting(field, unit) : {}
  }
  const form = chosen === 'text' ? PLAIN_TEXT : chosen === 'iso' ? ISO_TEXT : forms.dates
  if (type !== 'date' || stored !== 'string' || typeof form !== 'object') return {}
  const write: Codec = (value) => (value instanceof Date ? spell(value, form) : encode(value))
  return { encode: write, store: write }
}
