import type { Field, FieldType } from '@rachis/adapter-commons'
import { isRow, plainInteger, tryConvert } from '@rachis/adapter-commons/kit'
import { toAddress, toTimeOfDay } from './spellings.js'
import { uuidOrder } from './uuids.js'

/** A CQL type, such as `map<text, int>`. `frozen` is left out, as it changes no value. */
export interface CqlType {
  readonly name: string
  readonly members: readonly CqlType[]
}

export function parseType(text: string): CqlType {
  const tokens = text.toLowerCase().match(/[^<>,\s]+|[<>]/g) ?? []
  const next = (): CqlType => {
    const [name, members] = [tokens.shift()!, [] as CqlType[]]
    if (tokens[0] === '<') {
      for (tokens.shift(); tokens.length > 0 && (tokens[0] as string) !== '>';) members.push(next())
      tokens.shift()
    }
    return name === 'frozen' && members[0] ? members[0] : { name, members }
  }
  return next()
}

type Traits = Pick<Field, 'type' | 'range' | 'compare'>

function integer(bits: number): Traits {
  return {
    type: 'integer',
    range: bits === 64 ? undefined : [-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n]
  }
}

const SCALARS = new Map<string, Traits>([
  ...['text', 'varchar', 'ascii', 'time', 'inet'].map((name) => [name, { type: 'string' }] as const),
  ...Object.entries({ tinyint: 8, smallint: 16, int: 32, bigint: 64, counter: 64, varint: 3400 }).map(
    ([name, bits]) => [name, integer(bits)] as const
  ),
  ...Object.entries<FieldType>({
    float: 'number',
    double: 'number',
    decimal: 'decimal',
    boolean: 'boolean',
    timestamp: 'date',
    date: 'day',
    blob: 'binary'
  }).map(([name, type]) => [name, { type }] as const),
  ['uuid', { type: 'uuid', compare: uuidOrder(false) }],
  ['timeuuid', { type: 'uuid', compare: uuidOrder(true) }]
])

export function scalarTraits({ name }: CqlType): Traits | undefined {
  return SCALARS.get(name)
}

/** The shortest decimal that stands for the same 32 bits: 0.1, and not 0.10000000149. */
function shortFloat(value: number): number {
  const single = Math.fround(value)
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(single.toPrecision(digits))
    if (Math.fround(candidate) === single) return candidate
  }
  return Number(single.toPrecision(9))
}

const UNKNOWN: CqlType = { name: '', members: [] }

function memberType(type: CqlType, index: number): CqlType {
  return (type.name === 'tuple' ? type.members[index] : type.members.at(-1)) ?? UNKNOWN
}

/** Turns what the driver read, or one of its classes in data, into plain values. Classes go by name, as an app may hold several copies. */
export function decode(type: CqlType, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) {
    if (typeof value === 'bigint') return plainInteger(value)
    return type.name === 'float' && typeof value === 'number' ? shortFloat(value) : value
  }
  if (value instanceof Date || value instanceof Uint8Array) return value
  const className = (value.constructor as { name?: string } | undefined)?.name ?? 'Object'
  if (className === 'Long' || className === 'Integer') return plainInteger(String(value))
  if (className === 'InetAddress') return toAddress(String(value)) ?? String(value)
  if (/^(Time)?Uuid$|^BigDecimal$|^Local(Date|Time)$|^Duration$/.test(className)) return String(value)
  const list =
    className === 'Tuple'
      ? (value as { elements: unknown[] }).elements
      : value instanceof Set
        ? [...value]
        : value
  if (Array.isArray(list)) return list.map((member, index) => decode(memberType(type, index), member))
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return Object.fromEntries(
    entries.map(([key, member]) => [keyText(type, key), decode(memberType(type, 0), member)])
  )
}

/** The driver makes a map's keys by `String()`, which spells a Date in the process's zone. */
function keyText(type: CqlType, key: unknown): string {
  return type.members[0]?.name === 'timestamp' ? new Date(key as string).toISOString() : String(key)
}

/** Converts a caller's value to a CQL type, or gives `undefined` when it does not fit. */
export function convertTo(type: CqlType, given: unknown): unknown {
  const value = decode(type, given)
  const traits = scalarTraits(type)
  if (traits) {
    const converted = tryConvert({ name: '', key: '', path: [], ...traits }, value)
    const respell = type.name === 'inet' ? toAddress : type.name === 'time' ? toTimeOfDay : undefined
    if (respell && typeof converted === 'string') return converted === '' ? null : respell(converted)
    if (type.name === 'timeuuid' && typeof converted === 'string' && converted[14] !== '1') return undefined
    if (type.name !== 'float' || typeof converted !== 'number') return converted
    return Number.isFinite(Math.fround(converted)) ? shortFloat(converted) : undefined
  }
  // Only the server knows the fields of a user-defined type.
  if (type.members.length === 0) return isRow(value) || type.name === 'duration' ? value : undefined
  const fits = (member: unknown): boolean =>
    member !== undefined && (member !== null || type.name === 'tuple')
  if (type.name !== 'map') {
    const members = Array.isArray(value)
      ? value.map((member, index) => convertTo(memberType(type, index), member))
      : [undefined]
    const isTooLong = type.name === 'tuple' && members.length > type.members.length
    return members.every(fits) && !isTooLong ? members : undefined
  }
  if (!isRow(value)) return undefined
  const entries = Object.entries(value).map(([key, member]) => [
    convertTo(type.members[0]!, key),
    convertTo(type.members[1]!, member)
  ])
  // The driver reads keys back as text, which has no milliseconds.
  const isReadable = ([key]: unknown[]): boolean => !(key instanceof Date) || key.getMilliseconds() === 0
  return entries.flat().every(fits) && entries.every(isReadable)
    ? Object.fromEntries(entries.map(([key, member]) => [keyText(type, key), member]))
    : undefined
}

/** A converted value as the driver binds it. It takes text for every type that has a class of its own. */
export function encode(type: CqlType, value: unknown): unknown {
  if (value === null || value === undefined) return null
  if (type.name === 'blob') return Buffer.from(value as Uint8Array)
  if (type.name === 'varint') return String(value)
  if (Array.isArray(value) && type.members.length > 0) {
    const elements = value.map((member, index) => encode(memberType(type, index), member))
    return type.name === 'tuple'
      ? { elements, length: elements.length, get: (index: number) => elements[index] }
      : elements
  }
  if (type.name !== 'map') return value
  // The driver takes any text but the empty one for true.
  const keyOf = (key: string): string => (type.members[0]!.name === 'boolean' && key === 'false' ? '' : key)
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [keyOf(key), encode(type.members[1]!, member)])
  )
}

/** True when Cassandra gives a value back just as it was written. It sorts sets, for one. */
export function isStoredAsGiven(type: CqlType): boolean {
  return scalarTraits(type) !== undefined && type.name !== 'inet'
}
