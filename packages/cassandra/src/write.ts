import type { Row } from '@rachis/adapter-commons'
import { CONTENDED, Deferred, sameFields, writeEach } from '@rachis/adapter-commons/kit'
import { assignment, resolve, type Assignment } from './assignments.js'
import { columnsIn, matcherOf } from './conditions.js'
import { needsReadBack, type Context } from './context.js'
import { DbFunction } from './model.js'
import type { ParsedQuery, RecordCall } from './parsed.js'
import { plan } from './planner/plan.js'
import { read } from './read.js'
import {
  apply,
  columnsFor,
  deleteStatement,
  functionsIn,
  inTurn,
  readRow,
  standIn,
  unchanged,
  UNCONDITIONAL,
  updateStatement,
  waitForPlainWrites,
  type Seen
} from './rows.js'
import { scan } from './scan.js'
import type { Column } from './table.js'
import { isStoredAsGiven } from './values.js'

export const CONCURRENCY = 16

/** Absent for a delete. */
type Assignments = readonly Assignment[] | undefined

export function writesConditionally({ options, table }: Pick<Context, 'options' | 'table'>): boolean {
  return options.conditionalWrites !== false && !table.hasCounters
}

function allColumns(context: Context, query: ParsedQuery): Column[] | undefined {
  return columnsFor(context, [
    ...functionsIn(query),
    ...columnsIn(query).filter(({ definition }) => !definition)
  ])
}

/** The row after a write. What the write set stands, even if another has come between. */
export async function afterWrite(
  context: Context,
  query: ParsedQuery,
  before: Row,
  assignments: readonly Assignment[],
  reads: boolean,
  serial = false
): Promise<Row> {
  const isKnown = ({ op, column, value }: Assignment): boolean =>
    op === 'set' && !needsReadBack([column]) && !(value instanceof DbFunction)
  const valuesOf = (some: readonly Assignment[]): Row =>
    Object.fromEntries(some.map(({ column, value }) => [column.key, value]))
  const written = valuesOf(assignments.filter(isKnown))
  const mustRead =
    !context.directives.noSelect && (reads || functionsIn(query).length > 0 || !assignments.every(isKnown))
  if (!mustRead) return { ...before, ...valuesOf(assignments.filter(({ op }) => op === 'set')) }
  const stored = (await readRow(context, before, columnsFor(context, functionsIn(query)), serial))?.record
  // Under an old `$timestamp` the write may well have lost.
  return { ...before, ...stored, ...(context.directives.timestamp === undefined && written) }
}

const LARGEST_COMPARED = 1000

/** The columns that a write leaves alone, if a condition can cheaply hold them all to what was seen. */
function untouched({ table }: Context, { row }: Seen, given: Assignments): Column[] | undefined {
  const regular = [...table.columns.values()].filter(({ required }) => !required)
  const others = regular.filter(({ key }) => !given?.some(({ column }) => column.key === key))
  const isCheap = ({ key, cqlType, definition }: Column): boolean =>
    isStoredAsGiven(cqlType) &&
    !definition!.static &&
    ((row[key] as { length?: number } | null)?.length ?? 0) <= LARGEST_COMPARED
  // Without a value in it, only IF EXISTS tells the row from a missing one.
  const hasProof = regular.some(({ key, definition }) => !definition!.static && row[key] != null)
  return others.length === 0 || (hasProof && others.every(isCheap)) ? others : undefined
}

/**
 * Writes a row if it is as it was seen, in the columns that the query tests and that `$inc` adds to.
 *
 * @param isFirstTry The other columns are compared too, so that what was seen is known to be the rest of the reply.
 *   After a collision the write gives that up, and reads the row afterwards.
 */
export async function writeIfUnchanged(
  context: Context,
  query: ParsedQuery,
  seen: Seen,
  given: Assignments,
  isFirstTry: boolean
): Promise<Row | typeof CONTENDED> {
  const { table, directives } = context
  const summed = given?.filter(({ op }) => op === 'inc').map(({ column }) => column) ?? []
  const compared = [...columnsIn(query), ...summed]
    .map(({ key }) => table.columns.get(key))
    .filter((column) => column !== undefined)
    .filter(({ required }) => !required)
  // A counter table has no lightweight transactions at all.
  const guards =
    !table.hasCounters && (writesConditionally(context) || directives.ifExists || compared.length > 0)
  if (guards && given?.length && given.every(({ column }) => column.definition!.static))
    compared.push(standIn(context, seen))
  const held = guards && isFirstTry && !directives.noSelect ? untouched(context, seen, given) : undefined
  compared.push(...(held ?? []))
  if (guards && !writesConditionally(context)) await waitForPlainWrites(context, seen.record)
  const condition = guards ? unchanged(context, seen, compared) : UNCONDITIONAL
  if (!given)
    return (await apply(context, deleteStatement(context, seen.record, condition))) ? seen.record : CONTENDED
  if (given.length === 0) return seen.record
  const assignments = resolve(given, seen.record)
  const statement = updateStatement(context, seen.record, assignments, condition, guards ? compared : [])
  if (!(await apply(context, statement))) return CONTENDED
  return afterWrite(context, query, seen.record, assignments, !held, Boolean(guards))
}

/** @param picked The row as a search has just found it. Otherwise it is read here. */
function writeRow(
  context: Context,
  query: ParsedQuery,
  key: Row,
  assignments: Assignments,
  picked?: Seen
): Promise<Row | undefined> {
  const [columns, matches] = [allColumns(context, query), matcherOf(query)]
  const current = async (serial: boolean): Promise<Seen | undefined> => {
    const seen = await readRow(context, key, columns, serial)
    return seen && matches(seen.record) ? seen : undefined
  }
  const attempt = async (isFirstTry: boolean): Promise<Row | undefined | typeof CONTENDED> => {
    // The cheap read may lag behind. The write's condition corrects a false match, and a serial read a false miss.
    const seen =
      (isFirstTry && (picked ?? (await current(false)))) || (await current(!context.table.hasCounters))
    return seen && writeIfUnchanged(context, query, seen, assignments, isFirstTry)
  }
  return inTurn(context, key, attempt)
}

/** The primary key that a call's id gives, if the id is that key. */
export function keyOf({ table }: Context, { key, query }: RecordCall): Row | undefined {
  return key && sameFields(query.idFields, table.key)
    ? Object.fromEntries(query.idFields.map((field, at) => [field.key, key[at]]))
    : undefined
}

export async function get(context: Context, call: RecordCall): Promise<Row[]> {
  const { query } = call
  const key = context.directives.tokens || query.select ? undefined : keyOf(context, call)
  if (!key) return read(context, { ...query, limit: 1 })
  const seen = await readRow(context, key, allColumns(context, query))
  return seen && (call.byKeyAlone || matcherOf(query)(seen.record)) ? [seen.record] : []
}

function isPlainUpsert(context: Context, query: ParsedQuery, assignments: readonly Assignment[]): boolean {
  const makesRow = ({ column, op, value }: Assignment): boolean =>
    !column.definition!.static && (context.table.hasCounters || (op !== '-' && value !== null))
  if (writesConditionally(context) || context.directives.ifExists || !assignments.some(makesRow)) return false
  return assignments.every(({ op }) => op !== 'inc') && columnsIn(query).every(({ required }) => required)
}

/** Writes back what the row shows wherever the caller sent just that, such as NaN or the `null` that JSON makes of it. */
async function settle(
  context: Context,
  call: RecordCall,
  given: readonly Assignment[]
): Promise<Assignment[]> {
  const [record] = await get(context, { ...call, query: { ...call.query, select: undefined } })
  return given.map((entry) => {
    const { column, value } = entry
    if (!(value instanceof Deferred)) return entry
    const shown = record?.[column.key]
    return shown != null && value.restates(shown)
      ? { ...entry, value: shown }
      : assignment(context, column, 'set', value.asChange())
  })
}

/** Updates or deletes a call's matches, and returns them as the write left them. */
export async function write(context: Context, call: RecordCall, given: Assignments): Promise<Row[]> {
  const { query } = call
  const assignments = given?.some(({ value }) => value instanceof Deferred)
    ? await settle(context, call, given)
    : given
  const key = context.directives.tokens ? undefined : keyOf(context, call)
  if (key && assignments && isPlainUpsert(context, query, assignments)) {
    if (!call.byKeyAlone && !matcherOf(query)(key)) return []
    await apply(context, updateStatement(context, key, assignments, UNCONDITIONAL))
    return [await afterWrite(context, query, key, assignments, true)]
  }
  if (key) return [await writeRow(context, query, key, assignments)].filter((record) => record !== undefined)

  const functions = functionsIn(query)
  const select = functions.length > 0 ? { keep: true, fields: columnsFor(context, functions)! } : undefined
  const search: ParsedQuery = { ...query, select, limit: call.multi ? query.limit : 1 }
  const rows = new WeakMap<Row, Row>()
  const { records } = await scan(context, plan(context, search), search, false, (record, row) =>
    rows.set(record, row)
  )
  return writeEach(call, records, CONCURRENCY, (record) =>
    writeRow(context, query, record, assignments, { record, row: rows.get(record)! })
  )
}
