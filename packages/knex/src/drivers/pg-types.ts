// How `pg` turns the server's text into values.
import { isDeepStrictEqual } from 'node:util'
import { parseIso, plainInteger } from '@rachis/adapter-commons/kit'
import { wallClockReader, zoneOf } from '../dialects/clocks.js'
import { moduleOf, type Client, type Connection } from '../knex-internals.js'
import type { AppType, Reading } from '../table/types.js'

type Parser = (text: string) => unknown

export interface PgTypes {
  getTypeParser(oid: number, format?: string): Parser
}

const [TEXT_ARRAY, TIMESTAMP, TIMESTAMPTZ] = [1009, 1114, 1184]

/** A type whose form is promised. */
interface Promised {
  readonly name: string
  readonly oid: number
  readonly arrayOid: number
  parser(timezone: string, fallback: PgTypes): Parser
  /** Values by which to tell what an app's parser does, each with what the driver's own makes of it. */
  samples(): [text: string, stock: unknown][]
}

const asText = (): Parser => (text) => text
const JSON_TYPE = { parser: () => JSON.parse, samples: (): [string, unknown][] => [['[1]', [1]]] }

/** What no Date can hold stays text, except the infinities, which the driver gives as numbers. */
function unusualInstant(text: string, parse: Parser): unknown {
  if (text.endsWith('infinity')) return text[0] === '-' ? -Infinity : Infinity
  const value = parse(text)
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : text
}

const PROMISED: readonly Promised[] = [
  {
    name: 'int8',
    oid: 20,
    arrayOid: 1016,
    parser: () => plainInteger,
    samples: () => [['9007199254740993', '9007199254740993']]
  },
  { name: 'numeric', oid: 1700, arrayOid: 1231, parser: asText, samples: () => [['12.50', '12.50']] },
  {
    name: 'date',
    oid: 1082,
    arrayOid: 1182,
    parser: asText,
    samples: () => [['2021-07-02', new Date(2021, 6, 2)]]
  },
  { name: 'json', oid: 114, arrayOid: 199, ...JSON_TYPE },
  { name: 'jsonb', oid: 3802, arrayOid: 3807, ...JSON_TYPE },
  {
    name: 'timestamp',
    oid: TIMESTAMP,
    arrayOid: 1115,
    parser(timezone) {
      const read = wallClockReader(timezone)
      return (text) => read(text) ?? unusualInstant(text, () => undefined)
    },
    samples: () => [
      ['2021-01-02 12:00:00', new Date(2021, 0, 2, 12)],
      ['2021-07-02 12:00:00', new Date(2021, 6, 2, 12)]
    ]
  },
  {
    name: 'timestamptz',
    oid: TIMESTAMPTZ,
    arrayOid: 1185,
    parser: (_timezone, fallback) => (text) => {
      const time = parseIso(text)
      return time === undefined ? unusualInstant(text, fallback.getTypeParser(TIMESTAMPTZ)) : new Date(time)
    },
    samples: () => [['2021-01-02 12:00:00+00', new Date('2021-01-02T12:00:00Z')]]
  }
]

/** The parsers that the app would get without Rachis. */
function ownTypesOf(client: Client, connection: Connection | undefined): PgTypes {
  if (connection && 'getTypeParser' in connection) return connection as PgTypes
  return (
    (client.connectionSettings as { types?: PgTypes } | undefined)?.types ??
    moduleOf<{ types: PgTypes }>(client).types
  )
}

function attempt(parse: Parser, text: string): unknown {
  try {
    return parse(text)
  } catch (error) {
    return error
  }
}

/** The driver keeps no record of which parsers an app has replaced, so they are known by what they do. */
function appTypeOf(own: PgTypes, type: Promised, isList: boolean): AppType | undefined {
  const samples = type.samples()
  const results = samples.map(([text]) =>
    isList
      ? (attempt(own.getTypeParser(type.arrayOid), `{"${text}"}`) as unknown[] | undefined)?.[0]
      : attempt(own.getTypeParser(type.oid), text)
  )
  // The driver's own parser for a list of decimals gives numbers.
  const isStockList = isList && type.name === 'numeric' && results[0] === 12.5
  if (isStockList || samples.every(([, stock], at) => isDeepStrictEqual(results[at], stock))) return undefined
  const [[text], [result]] = [samples[0]!, results]
  return {
    setting: `the parser for ${type.name}${isList ? '[]' : ''}`,
    differs: !isDeepStrictEqual(result, type.parser('local', own)(text)) || type.oid === TIMESTAMP,
    givesText: typeof result === 'string',
    timezone: type.oid === TIMESTAMP && result instanceof Date ? zoneOf(text, result) : undefined
  }
}

export function appTypeByOid(
  oid: number | undefined,
  client: Client,
  connection: Connection | undefined
): AppType | undefined {
  const type = PROMISED.find((promised) => promised.oid === oid || promised.arrayOid === oid)
  return type && appTypeOf(ownTypesOf(client, connection), type, type.arrayOid === oid)
}

/** Parsers for the types whose form is promised. The app's own stay in force for the rest. */
function makeTypes(own: PgTypes, { timezone, driverTypes }: Reading): PgTypes {
  const parsers = new Map<number, Parser>()
  for (const type of PROMISED) {
    const parse = type.parser(timezone, own)
    const each = (member: unknown): unknown =>
      Array.isArray(member) ? member.map(each) : member && parse(member as string)
    if (!driverTypes || !appTypeOf(own, type, false)) parsers.set(type.oid, parse)
    if (!driverTypes || !appTypeOf(own, type, true))
      parsers.set(type.arrayOid, (value) => each(own.getTypeParser(TEXT_ARRAY)(value)))
  }
  return { getTypeParser: (oid, format) => parsers.get(oid) ?? own.getTypeParser(oid, format) }
}

const made = new WeakMap<PgTypes, WeakMap<Reading, PgTypes>>()

export function typesFor(client: Client, connection: Connection | undefined, reading: Reading): PgTypes {
  const own = ownTypesOf(client, connection)
  let byReading = made.get(own)
  if (!byReading) made.set(own, (byReading = new WeakMap<Reading, PgTypes>()))
  let types = byReading.get(reading)
  if (!types) byReading.set(reading, (types = makeTypes(own, reading)))
  return types
}

/** `pg` leaves an array of a type that it does not know, such as an enum, as text. */
export function listDecoder(client: Client): (value: unknown) => unknown {
  const parse = moduleOf<{ types: PgTypes }>(client).types.getTypeParser(TEXT_ARRAY)
  return (value) => (typeof value === 'string' ? parse(value) : value)
}
