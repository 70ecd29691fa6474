// Which bucket of a histogram a value is in.
import type { Field } from '../schema.js'
import { toInstant } from '../values/dates.js'
import { floorDecimal, formatDecimal, parseDecimal, plainInteger, type Decimal } from '../values/decimal.js'
import { WIDTHS, type Calendar } from './calendar.js'
import type { CalendarUnit, Scale } from './types.js'

/** Goes by the digits that a number shows, so that 0.3 is the start of a bucket of 0.1 and not the end of one. */
export function numberScale(field: Field, step: Decimal): Scale {
  const width = Number(formatDecimal(step))
  const start = (key: bigint): Decimal => ({ digits: key * step.digits, scale: step.scale })
  const startOf = (key: bigint): number | string => {
    const text = formatDecimal(start(key))
    if (field.type === 'decimal') return text
    return field.type === 'integer' && step.scale === 0 ? plainInteger(text) : Number(text)
  }
  return {
    keyOf(value) {
      const quotient = typeof value === 'number' ? value / width : NaN
      const isClear = Math.abs(quotient) < 1e9 && Math.abs(quotient - Math.round(quotient)) > 1e-6
      if (isClear) return BigInt(Math.floor(quotient))
      const decimal = parseDecimal(value)
      if (!decimal) return undefined
      const dividend = decimal.digits * 10n ** BigInt(step.scale)
      const divisor = step.digits * 10n ** BigInt(decimal.scale)
      return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n)
    },
    startOf,
    edgeOf(key) {
      if (field.type !== 'integer') return startOf(key)
      const { floor, whole } = floorDecimal(start(key))
      return plainInteger(whole ? floor : floor + 1n)
    },
    between(first, last, most) {
      const count = Math.min(Number(last - first), most)
      return Array.from({ length: count }, (_, at) => first + ((last - first) * BigInt(at)) / BigInt(count))
    }
  }
}

/** The key of a bucket is the time of its start. */
export function calendarScale(field: Field, calendar: Calendar, unit: CalendarUnit): Scale {
  const keyAt = (time: number): bigint => BigInt(calendar.startOf(time, unit))
  const startOf = (key: bigint): Date | string =>
    field.type === 'day' ? new Date(Number(key)).toISOString().slice(0, 10) : new Date(Number(key))
  return {
    keyOf(value) {
      const instant = value instanceof Date || typeof value === 'string' ? toInstant(value) : undefined
      return instant && keyAt(instant.getTime())
    },
    startOf,
    edgeOf: startOf,
    between(first, last, most) {
      const span = Number(last - first)
      const count = Math.min(Math.ceil(span / (0.9 * WIDTHS[unit])), most)
      return Array.from({ length: count }, (_, at) => keyAt(Number(first) + Math.floor((span * at) / count)))
    }
  }
}
