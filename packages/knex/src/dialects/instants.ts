import type { RangeOperator } from '@rachis/adapter-commons/internal'
import { bind, sql, type Getter, type Sql } from '../compile/sql.js'
import type { Subject } from './dialect.js'
import { extremes, operand, SYMBOLS } from './standard.js'

const WALL_CLOCK = /^(\d{4})-(\d\d)-(\d\d) (\d\d):(\d\d):(\d\d)(?:\.(\d{1,3}))?\d*$/

function offsetOf(timezone: string): number {
  // A `+` in a connection URL arrives as a space.
  const [whole, sign, hours, minutes] = /^(?:Z|UTC|([+\- ])(\d\d):?(\d\d)?)$/i.exec(timezone) ?? []
  if (!whole) throw new Error(`The timezone must be 'local', 'Z' or an offset such as '+02:00'`)
  return (sign === '-' ? -1 : 1) * (Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * 60_000
}

/** Returns a function that gives `YYYY-MM-DD HH:MM:SS.mmm` in a zone. */
export function wallClockWriter(timezone: string): (date: Date) => string {
  const offset = timezone === 'local' ? undefined : offsetOf(timezone)
  return (date) => {
    const clock = new Date(date.getTime() + (offset ?? 0))
    if (offset === undefined) {
      clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
      clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds())
    }
    return clock.toISOString().slice(0, -1).replace('T', ' ')
  }
}

/** The reverse. It gives `undefined` for what is no ordinary date, such as `infinity` or `0000-00-00`. */
export function wallClockReader(timezone: string): (text: string) => Date | undefined {
  const offset = timezone === 'local' ? undefined : offsetOf(timezone)
  return (text) => {
    const match = WALL_CLOCK.exec(text)
    if (!match) return undefined
    const iso = `${text.slice(0, 10)}T${text.slice(11, 19)}.${(match[7] ?? '').padEnd(3, '0')}`
    const time = offset === undefined ? Date.parse(iso) : Date.parse(`${iso}Z`) - offset
    return Number.isNaN(time) ? undefined : new Date(time)
  }
}

/** True for a column that keeps microseconds, which no operand has. */
export function isFinerThanOperands({ type, field }: Subject): boolean {
  return type === 'date' && field.column?.type === 'date' && !field.list && (field.column.scale ?? 0) > 3
}

function endOfMillisecond({ encode }: Subject, get: Getter): Sql {
  return bind((args) => (encode(get(args)) as string).replace(/\.\d{3}/, '$&999'))
}

/** Compares at milliseconds by widening the operand, which unlike rounding the column keeps its index. */
export function compareAtMilliseconds(subject: Subject, op: 'eq' | RangeOperator, get: Getter): Sql {
  const [start, end] = [operand(subject, get), endOfMillisecond(subject, get)]
  if (op === 'eq') return sql`${subject.sql} between ${start} and ${end}`
  return sql`${subject.sql} ${SYMBOLS[op]} ${op === 'gt' || op === 'lte' ? end : start}`
}

/** The range that holds a list of instants, for the index that a test on the rounded column cannot use. */
export function spanOf(subject: Subject, operands: Getter<readonly unknown[]>): Sql {
  const first = operand(subject, (args) => extremes(operands(args) as Date[])[0])
  const last = endOfMillisecond(subject, (args) => extremes(operands(args) as Date[])[1])
  return sql`${subject.sql} between ${first} and ${last}`
}
