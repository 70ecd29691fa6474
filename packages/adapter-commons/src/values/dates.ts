const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z| ?([+\- ])(\d\d)(?::?(\d\d))?)?)?$/i

// The years that every engine can store.
const EARLIEST = Date.parse('0001-01-01T00:00:00.000Z')
const LATEST = Date.parse('9999-12-31T23:59:59.999Z')

/**
 * Reads an ISO 8601 date or time as milliseconds, and gives `undefined` for any other text. Without an offset it is
 * UTC, whatever the process's zone. A space may stand for the `T` or for the offset's `+`.
 *
 * @example
 * ```ts
 * parseIso('1970-01-01 00:00:01') // 1000
 * ```
 */
export function parseIso(text: string): number | undefined {
  const match = ISO.exec(text)
  if (!match) return undefined
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', sign] = match
  const [offsetHours, offsetMinutes] = [Number(match[9] ?? 0), Number(match[10] ?? 0)]
  const millis = fraction.padEnd(3, '0').slice(0, 3)
  const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}.${millis}Z`)
  // Date.parse rolls 30 February over into March.
  if (new Date(time).getUTCDate() !== Number(day) || offsetHours > 23 || offsetMinutes > 59) return undefined
  return time - (sign === '-' ? -1 : 1) * (offsetHours * 60 + offsetMinutes) * 60_000
}

export function toInstant(value: unknown): Date | undefined {
  let time: number | undefined
  if (value instanceof Date) time = value.getTime()
  else if (typeof value === 'number') time = value
  // Shorter numerals, such as '2024' or '20240131', are more likely a mistake than a time in 1970.
  else if (typeof value === 'string') time = /^(0|-?\d{9,15})$/.test(value) ? Number(value) : parseIso(value)
  return time !== undefined && time >= EARLIEST && time <= LATEST ? new Date(time) : undefined
}

/** A calendar date. Text keeps the date that it spells; a Date gives its date in UTC. */
export function toDay(value: unknown): string | undefined {
  const instant = toInstant(value)
  if (!instant) return undefined
  return (typeof value === 'string' && ISO.test(value) ? value : instant.toISOString()).slice(0, 10)
}
