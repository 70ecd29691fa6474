import type { Row } from '@rachis/adapter-commons'
import { parseIso, plainInteger } from '@rachis/adapter-commons/internal'
import { wallClockReader } from '../dialects/instants.js'
import type { Client, Connection } from '../knex-internals.js'
import type { Reading } from '../table/types.js'
import { viaKnex, type Driver, type Result, type ResultColumn } from './driver.js'
import { executePrepared } from './pg-prepared.js'

type Parser = (text: string) => unknown

interface PgTypes {
  getTypeParser(oid: number, format?: string): Parser
}

const pgTypes = new WeakMap<Connection, Map<string, PgTypes>>()

/** Parsers for the types whose form is promised. The app's own stay in force for the rest. */
function makePgTypes(fallback: PgTypes, timezone: string): PgTypes {
  const readWallClock = wallClockReader(timezone)
  const text: Parser = (value) => value
  const scalars: [oid: number, arrayOid: number, Parser][] = [
    [20, 1016, plainInteger],
    [1700, 1231, text],
    [1082, 1182, text],
    [114, 199, JSON.parse],
    [3802, 3807, JSON.parse],
    [1114, 1115, (value) => readWallClock(value) ?? fallback.getTypeParser(1114)(value)],
    [
      1184,
      1185,
      (value) =>
        parseIso(value) === undefined ? fallback.getTypeParser(1184)(value) : new Date(parseIso(value)!)
    ]
  ]
  const parsers = new Map<number, Parser>()
  for (const [oid, arrayOid, parse] of scalars) {
    const each = (member: unknown): unknown =>
      Array.isArray(member) ? member.map(each) : member && parse(member as string)
    parsers.set(oid, parse).set(arrayOid, (value) => each(fallback.getTypeParser(TEXT_ARRAY)(value)))
  }
  return { getTypeParser: (oid, format) => parsers.get(oid) ?? fallback.getTypeParser(oid, format) }
}

const TEXT_ARRAY = 1009

/** `pg` leaves an array of a type that it does not know, such as an enum, as text. */
export function listDecoder({ driver }: Client): (value: unknown) => unknown {
  const parse = (driver as { types: PgTypes }).types.getTypeParser(TEXT_ARRAY)
  return (value) => (typeof value === 'string' ? parse(value) : value)
}

function typesFor(connection: Connection, { timezone }: Reading): PgTypes {
  let byZone = pgTypes.get(connection)
  if (!byZone) pgTypes.set(connection, (byZone = new Map<string, PgTypes>()))
  if (!byZone.has(timezone)) byZone.set(timezone, makePgTypes(connection as PgTypes, timezone))
  return byZone.get(timezone)!
}

function toResult(response: unknown): Result {
  const { rows, fields } = response as { rows: Row[]; fields: ResultColumn[] }
  return { rows, columns: fields }
}

export const pg: Driver = {
  ...viaKnex,
  configure: (query, _client, connection, reading) =>
    reading ? { ...query, options: { types: typesFor(connection, reading), ...query.options } } : query,
  // In a transaction, a prepared statement that a migration has outdated would abort everything.
  runPrepared: (query, connection, { key, reading, inTransaction }) =>
    inTransaction
      ? undefined
      : executePrepared(query, connection, key, reading && typesFor(connection, reading))?.then(toResult),
  result: toResult,
  wireType: (column) => (column as ResultColumn & { dataTypeID: number }).dataTypeID
}
