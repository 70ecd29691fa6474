import { randomBytes } from 'node:crypto'

/** A time UUID counts tenths of a microsecond since the Gregorian reform. */
const EPOCH_MS = 12_219_292_800_000n

function timeUuid(ms: number, ticks: number, tail: string): string {
  const time = ((BigInt(ms) + EPOCH_MS) * 10_000n + BigInt(ticks)).toString(16).padStart(15, '0')
  return `${time.slice(7)}-${time.slice(3, 7)}-1${time.slice(0, 3)}-${tail.slice(0, 4)}-${tail.slice(4)}`
}

let [lastMs, ticks] = [0, 0]

/** Each one sorts after the last. */
export function newTimeUuid(): string {
  const now = Date.now()
  if (now > lastMs) [lastMs, ticks] = [now, 0]
  else if (++ticks === 10_000) [lastMs, ticks] = [lastMs + 1, 0]
  const tail = randomBytes(8)
  tail[0] = (tail[0]! & 0x3f) | 0x80
  return timeUuid(lastMs, ticks, tail.toString('hex'))
}

/** What CQL's `minTimeuuid` and `maxTimeuuid` give. */
export function edgeTimeUuid(date: Date, edge: 'min' | 'max'): string {
  return edge === 'min'
    ? timeUuid(date.getTime(), 0, '80'.repeat(8))
    : timeUuid(date.getTime(), 9999, '7f'.repeat(8))
}

/** Text that sorts as Cassandra sorts the UUID: by version, and within version 1 by time. */
function sortable(uuid: string, signed: boolean): string {
  const hex = uuid.replaceAll('-', '')
  if (hex[12] !== '1') return `${hex[12]}${hex}`
  const tail = signed
    ? (BigInt(`0x${hex.slice(16)}`) ^ 0x8080808080808080n).toString(16).padStart(16, '0')
    : hex.slice(16)
  return `1${hex.slice(13, 16)}${hex.slice(8, 12)}${hex.slice(0, 8)}${tail}`
}

/** @param signed The type `timeuuid` breaks ties by signed bytes, and `uuid` by unsigned ones. */
export function uuidOrder(signed: boolean): (a: string, b: string) => number {
  return (a, b) => (a === b ? 0 : sortable(a, signed) < sortable(b, signed) ? -1 : 1)
}
