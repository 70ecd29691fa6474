// Statements on one row, by its primary key.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Row } from '@rachis/adapter-commons'
import { CONTENDED, unsupported, untilUncontended, valueKey } from '@rachis/adapter-commons/kit'
import { setClause, type Assignment } from './assignments.js'
import { decoderFor, execute, type Context } from './context.js'
import { DbFunction } from './model.js'
import type { ParsedQuery } from './parsed.js'
import type { Term } from './planner/restrictions.js'
import { selectList } from './planner/statements.js'
import type { Column } from './table.js'
import { encode, isStoredAsGiven } from './values.js'

/** A row that was read: as a record, and as the driver gave it, for comparing it again without loss. */
export interface Seen {
  readonly record: Row
  readonly row: Row
}

const SERIAL = 0x08
const NOTHING: Term = { cql: '', params: [] }
export const UNCONDITIONAL: Term = NOTHING

function byKey(columns: readonly Column[], record: Row): Term {
  return {
    cql: ` WHERE ${columns.map(({ cql }) => `${cql} = ?`).join(' AND ')}`,
    params: columns.map(({ key, cqlType }) => encode(cqlType, record[key]))
  }
}

/** All columns, and the functions that a query selects or tests. */
export function columnsFor({ table }: Context, functions: readonly Column[]): Column[] | undefined {
  return functions.length > 0 ? [...table.columns.values(), ...functions] : undefined
}

export function functionsIn({ select }: ParsedQuery): Column[] {
  return select?.keep ? (select.fields as Column[]).filter(({ definition }) => !definition) : []
}

/** @param serial Reads through Paxos, and so sees every lightweight transaction, whichever replica answers. */
export async function readRow(
  context: Context,
  key: Row,
  columns: readonly Column[] | undefined,
  serial = false
): Promise<Seen | undefined> {
  const { table, client, queryOptions } = context
  if (table.base.partition.length === 1 && key[table.key[0]!.key] === '') return undefined
  const where = byKey(table.key, key)
  const statement = joined(`SELECT ${selectList(columns)} FROM ${table.base.from}`, where)
  const consistency = serial && {
    consistency: queryOptions?.serialConsistency ?? client.options.queryOptions?.serialConsistency ?? SERIAL
  }
  const [row] = (await execute(context, statement, { isIdempotent: true, ...consistency })).rows ?? []
  return row && { row, record: decoderFor(table, columns)(row) }
}

/** A column to compare in an update of static columns alone, where IF EXISTS would ask for those and not for the row. */
export function standIn({ table }: Context, { row }: Seen): Column {
  const rank = ({ key, definition, cqlType }: Column): number =>
    (definition!.static ? 0 : 4) + (row[key] != null ? 2 : 0) + Number(isStoredAsGiven(cqlType))
  return [...table.columns.values()].filter(({ required }) => !required).sort((a, b) => rank(b) - rank(a))[0]!
}

/** Holds while the row exists, and has in these columns the values that were read. */
export function unchanged({ table }: Context, { row }: Seen, columns: readonly Column[]): Term {
  const compared = [...new Set(columns)].filter(({ required, definition }) => definition && !required)
  if (compared.length === 0) return { cql: ' IF EXISTS', params: [] }
  const terms = compared.map(({ cql }) => `${cql} = ?`)
  // `IF a = null` holds on a missing row too, and cannot be joined with IF EXISTS.
  const proves = ({ key, required, definition }: Column): boolean =>
    !required && !definition!.static && row[key] != null
  const candidates = compared.some(proves) ? [] : [...table.columns.values()].filter(proves)
  const proof = candidates.find(({ cqlType }) => isStoredAsGiven(cqlType)) ?? candidates[0]
  if (proof) terms.push(`${proof.cql} != null`)
  return { cql: ` IF ${terms.join(' AND ')}`, params: compared.map(({ key }) => row[key]) }
}

export function checkTimestamp({ directives }: Context, condition: Term): void {
  if (directives.timestamp === undefined || condition.cql === '') return
  throw unsupported('$timestamp on a conditional write. It needs conditionalWrites: false, and no conditions')
}

function using(context: Context, condition: Term, withTtl = true): Term {
  const { ttl, timestamp } = context.directives
  if (ttl === undefined && timestamp === undefined) return NOTHING
  checkTimestamp(context, condition)
  const given = [['TTL ?', withTtl ? ttl : undefined] as const, ['TIMESTAMP ?', timestamp] as const].filter(
    ([, value]) => value !== undefined
  )
  return {
    cql: given.length > 0 ? ` USING ${given.map(([cql]) => cql).join(' AND ')}` : '',
    params: given.map(([, value]) => value)
  }
}

function joined(...parts: (Term | string)[]): Term {
  let cql = ''
  const params: unknown[] = []
  for (const part of parts) {
    cql += typeof part === 'string' ? part : part.cql
    if (typeof part !== 'string') for (const param of part.params) params.push(param)
  }
  return { cql, params }
}

/** @param overwrites A row may be there, so `null` must be written too. Otherwise that would only leave a tombstone. */
export function insertStatement(
  context: Context,
  record: Row,
  condition: Term,
  overwrites: (key: string) => boolean
): Term {
  const { table } = context
  const columns = [...table.columns.values()].filter(({ key }) => record[key] != null || overwrites(key))
  const marks = columns.map(({ key }) => (record[key] instanceof DbFunction ? record[key].cql : '?'))
  const params = columns
    .filter(({ key }) => !(record[key] instanceof DbFunction))
    .map(({ key, cqlType }) => encode(cqlType, record[key]))
  const cql = `INSERT INTO ${table.base.from} (${columns.map((column) => column.cql).join(', ')}) VALUES (${marks.join(', ')})`
  return joined({ cql, params }, condition, using(context, condition))
}

export function updateStatement(
  context: Context,
  key: Row,
  assignments: readonly Assignment[],
  condition: Term,
  compared: readonly Column[] = []
): Term {
  const { table } = context
  // An update that sets and tests static columns alone may name only the partition.
  const isStatic = [...assignments.map(({ column }) => column), ...compared].every(
    ({ definition }) => definition!.static
  )
  const where = byKey(isStatic ? table.base.partition : table.key, key)
  const update = `UPDATE ${table.base.from}`
  return joined(update, using(context, condition), ' SET ', setClause(assignments), where, condition)
}

export function deleteStatement(context: Context, key: Row, condition: Term): Term {
  const { base, key: columns } = context.table
  return joined(`DELETE FROM ${base.from}`, using(context, condition, false), byKey(columns, key), condition)
}

const RETHROW = (): { decision: number } => ({ decision: 0 })

/**
 * The driver would repeat a write on another node after Unavailable. A lightweight transaction may have been
 * applied by then, and the repeat would report that its condition failed.
 */
export const NO_RETRIES: object = {
  onUnavailable: RETHROW,
  onReadTimeout: RETHROW,
  onWriteTimeout: RETHROW,
  onRequestError: RETHROW
}

/** Runs a write, and says whether it was applied. It is never retried, as it may not be safe to repeat. */
export async function apply(context: Context, statement: Term): Promise<boolean> {
  const { rows } = await execute(context, statement, {
    isIdempotent: false,
    ...(/ IF /.test(statement.cql) && { retry: NO_RETRIES })
  })
  return rows?.[0]?.['[applied]'] !== false
}

const MOST_WAIT_MS = 10_000

/**
 * A plain write has the time of its client, and a lightweight transaction that of the server. One that came after
 * a plain write from a clock that is ahead would be applied and have no effect. So it waits for that time.
 */
export async function waitForPlainWrites(context: Context, key: Row): Promise<void> {
  const { table } = context
  const timed = [...table.columns.values()].filter(({ required, type }) => !required && type !== undefined)
  const where = byKey(table.key, key)
  const times = [
    'toUnixTimestamp(now()) AS now',
    ...timed.map(({ cql }, at) => `writetime(${cql}) AS t${at}`)
  ]
  const statement = joined(`SELECT ${times.join(', ')} FROM ${table.base.from}`, where)
  const [row] = (await execute(context, statement, { isIdempotent: true })).rows ?? []
  const ahead =
    Math.max(...timed.map((_, at) => Number(String(row?.[`t${at}`] ?? 0)) / 1000)) - Number(String(row?.now))
  if (ahead > MOST_WAIT_MS)
    throw unsupported('a conditional write to a row whose last write has a timestamp in the future')
  if (ahead >= 0) await sleep(ahead + 1)
}

export function partitionOf({ table }: Context, record: Row): string {
  return JSON.stringify([
    table.base.from,
    ...table.base.partition.map((column) => valueKey(column, record[column.key]))
  ])
}

/** Lightweight transactions on one partition abort each other until they time out, so a client's own take turns. */
export function inTurn<T>(
  context: Context,
  record: Row,
  attempt: (isFirstTry: boolean) => Promise<T | typeof CONTENDED>
): Promise<T> {
  return untilUncontended(attempt, { turn: [context.client, partitionOf(context, record)] })
}
