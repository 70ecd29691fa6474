// Messages are plain JSON, which `feathers-sync` reads too. What JSON would lose is listed beside it, in `types`.
import type { Row } from '@rachis/adapter-commons'
import { own } from '@rachis/adapter-commons/kit'
import type { Payload, SyncMessage } from './types.js'

type Typed = [type: keyof typeof REVIVERS, ...path: string[]]

const MAX_DEPTH = 200

const REVIVERS = {
  date: (json: unknown) => new Date((json as string | null) ?? NaN),
  bigint: (json: unknown) => BigInt(json as string),
  buffer: (json: unknown) => Buffer.from(Object.values(((json as Row).data ?? json) as number[]))
}

function findTyped(value: unknown, path: string[], found: Typed[]): Typed[] {
  if (typeof value === 'bigint') found.push(['bigint', ...path])
  else if (value instanceof Date) found.push(['date', ...path])
  else if (value instanceof Uint8Array) found.push(['buffer', ...path])
  else if (typeof value === 'object' && value !== null) {
    if (path.length > MAX_DEPTH) throw new Error('The event is circular, or too deep')
    const json: unknown =
      typeof (value as Row).toJSON === 'function' ? (value as { toJSON(): unknown }).toJSON() : value
    if (typeof json !== 'object' || json === null) return found
    for (const key of Object.keys(json)) {
      const member = (json as Row)[key]
      if (typeof member !== 'object' && typeof member !== 'bigint') continue
      path.push(key)
      findTyped(member, path, found)
      path.pop()
    }
  }
  return found
}

export function serialize(message: SyncMessage): string {
  const types = findTyped(message, [], [])
  if (types.length === 0) return JSON.stringify(message)
  const hasBigint = types.some(([type]) => type === 'bigint')
  return JSON.stringify(
    { ...message, types },
    hasBigint ? (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value) : undefined
  )
}

export function deserialize(payload: Payload): SyncMessage {
  const text =
    typeof payload === 'string'
      ? payload
      : Buffer.from(payload.buffer, payload.byteOffset, payload.byteLength).toString()
  const parsed = JSON.parse(text) as SyncMessage & { types?: Typed[] }
  if (parsed.types === undefined) return parsed
  const { types, ...message } = parsed
  for (const [type, ...path] of types) {
    const key = path.pop()!
    const holder = path.reduce<Row>((value, step) => own(value, step) as Row, message)
    const value = (own(REVIVERS, type) as (json: unknown) => unknown)(own(holder, key))
    Object.defineProperty(holder, key, { value })
  }
  return message
}
