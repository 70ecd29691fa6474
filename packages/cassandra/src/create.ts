import type { Row } from '@rachis/adapter-commons'
import {
  chunks,
  CONTENDED,
  failure,
  invalid,
  own,
  quoted,
  unsupported,
  writeEach
} from '@rachis/adapter-commons/kit'
import { assignment, withManaged } from './assignments.js'
import { matcherOf } from './conditions.js'
import { needsReadBack, type Context } from './context.js'
import { errorHandler } from './errors.js'
import { DbFunction, forInsert } from './model.js'
import type { CreateCall } from './parsed.js'
import type { Term } from './planner/restrictions.js'
import {
  apply,
  checkTimestamp,
  columnsFor,
  functionsIn,
  insertStatement,
  inTurn,
  NO_RETRIES,
  partitionOf,
  readRow,
  UNCONDITIONAL,
  updateStatement
} from './rows.js'
import { afterWrite, CONCURRENCY, writeIfUnchanged, writesConditionally } from './write.js'

const IF_NOT_EXISTS: Term = { cql: ' IF NOT EXISTS', params: [] }

/** Without the client's timestamp a batch gets the server's, by which the lightweight transactions after it go. */
const GUARDED_BATCH = { timestamp: null, retry: NO_RETRIES }

function refusesExisting(context: Context): boolean {
  return writesConditionally(context) || context.directives.ifNotExists === true
}

function onlyIfNew(context: Context): Term {
  return refusesExisting(context) ? IF_NOT_EXISTS : UNCONDITIONAL
}

function prepare({ table }: Context, given: Row): Row {
  const operator = Object.keys(given).find((key) => table.writable.isExpression!(given[key] as object))
  if (operator) throw invalid(`Invalid value for ${quoted(operator)}: create takes no operator`, operator)
  return forInsert(table, given)
}

/** A plain insert may meet a row, and then merges into it. */
function mayMeetRow(context: Context, given: Row): boolean {
  return !refusesExisting(context) && context.table.key.every(({ key }) => own(given, key) != null)
}

/** The record as it is stored, which needs a read only where the server, or an earlier row, has a say in it. */
async function stored(context: Context, { query, bulk }: CreateCall, given: Row, record: Row): Promise<Row> {
  const { table, directives } = context
  const [functions, merges] = [functionsIn(query), mayMeetRow(context, given)]
  let mustRead = functions.length > 0 || directives.timestamp !== undefined
  const known: Row = {}
  for (const column of table.columns.values()) {
    const value = record[column.key]
    if (value instanceof DbFunction) mustRead = true
    else known[column.key] = value
    if (value != null || column.definition!.static) mustRead ||= needsReadBack([column])
    else mustRead ||= merges && own(given, column.key) === undefined
  }
  if (!mustRead || bulk || directives.noSelect) return known
  const serial = refusesExisting(context) && !directives.batch
  return (await readRow(context, record, columnsFor(context, functions), serial))?.record ?? known
}

function insertion(context: Context, given: Row, record: Row, condition: Term): Term {
  const clears = (key: string): boolean => own(given, key) === null && mayMeetRow(context, given)
  return insertStatement(context, record, condition, clears)
}

async function insert(context: Context, call: CreateCall, given: Row, record: Row): Promise<Row> {
  const statement = insertion(context, given, record, onlyIfNew(context))
  if (!refusesExisting(context)) await apply(context, statement)
  else if (!(await inTurn(context, record, () => apply(context, statement))))
    throw failure('unique', call.query.idFields)
  return stored(context, call, given, record)
}

function upsert(context: Context, call: CreateCall, given: Row, record: Row): Promise<Row> {
  const columns = [...context.table.columns.values()].filter(
    // A static column belongs to the other rows of its partition as well.
    ({ key, required, definition }) =>
      !required && (own(given, key) !== undefined || (call.replace && !definition!.static))
  )
  const assignments = withManaged(
    context,
    columns.map((column) => assignment(context, column, 'set', record[column.key]))
  )
  // A plain insert may meet a row that has just been created.
  const overwritten = call.replace && !refusesExisting(context) ? columns.map(({ key }) => key) : []
  const matches = matcherOf(call.query)
  const attempt = async (isFirstTry: boolean): Promise<Row | typeof CONTENDED> => {
    const seen = await readRow(context, record, undefined, !isFirstTry)
    // The cheap read may lag behind, so only a serial one can refuse.
    if (seen && !matches(seen.record) && isFirstTry) return CONTENDED
    if (seen && !matches(seen.record)) throw failure('unique', call.query.idFields)
    if (seen) return writeIfUnchanged(context, call.query, seen, assignments, isFirstTry)
    const statement = insertStatement(context, record, onlyIfNew(context), (key) => overwritten.includes(key))
    return (await apply(context, statement)) ? stored(context, call, {}, record) : CONTENDED
  }
  return inTurn(context, record, attempt)
}

/** A counter table has no INSERT. A row comes into being when something is added to it. */
async function count(context: Context, call: CreateCall, given: Row): Promise<Row> {
  const { table } = context
  const key = forInsert(
    table,
    Object.fromEntries(table.key.map((column) => [column.key, own(given, column.key)]))
  )
  if (context.directives.ifNotExists && (await readRow(context, key, table.key)))
    throw failure('unique', call.query.idFields)
  const assignments = [...table.columns.values()]
    .filter(({ required }) => !required)
    .map((column) => assignment(context, column, 'inc', own(given, column.key) ?? 0))
  await apply(context, updateStatement(context, key, assignments, UNCONDITIONAL))
  return afterWrite(context, call.query, key, assignments, true)
}

/** One logged batch: all rows or none. Conditions work in one only within a partition. */
async function batch(context: Context, call: CreateCall, records: readonly Row[]): Promise<Row[]> {
  const { table, client, queryOptions } = context
  const guarded = refusesExisting(context)
  const isOnePartition = new Set(records.map((record) => partitionOf(context, record))).size === 1
  if (guarded) {
    const keys = records.map((record) => JSON.stringify(table.key.map(({ key }) => record[key])))
    if (new Set(keys).size < keys.length) throw failure('unique', call.query.idFields)
    checkTimestamp(context, IF_NOT_EXISTS)
    for (const part of chunks(isOnePartition ? [] : records, CONCURRENCY)) {
      const existing = await Promise.all(part.map((record) => readRow(context, record, table.key, true)))
      if (existing.some(Boolean)) throw failure('unique', call.query.idFields)
    }
  }
  const condition = guarded && isOnePartition ? IF_NOT_EXISTS : UNCONDITIONAL
  const statements = records.map((record, index) =>
    insertion(context, call.records[index]!, record, condition)
  )
  const queries = statements.map(({ cql, params }) => ({ query: cql, params }))
  const { rows } = await client
    .batch(queries, { ...queryOptions, prepare: true, logged: true, ...(guarded && GUARDED_BATCH) })
    .catch(errorHandler)
  if (rows?.[0]?.['[applied]'] === false) throw failure('unique', call.query.idFields)
  const replies: Row[] = []
  const reread = (at: number): Promise<Row> => stored(context, call, call.records[at]!, records[at]!)
  for (const part of chunks([...records.keys()], CONCURRENCY))
    replies.push(...(await Promise.all(part.map(reread))))
  return replies
}

export async function create(context: Context, call: CreateCall): Promise<Row[]> {
  const { table, directives } = context
  // Every record is checked before the first is written.
  const records = table.hasCounters ? call.records : call.records.map((given) => prepare(context, given))
  if (directives.batch && call.multi) {
    if (call.upsert || table.hasCounters) throw unsupported('$batch with upsert, or on counters')
    return batch(context, call, records)
  }

  const writeOne = (record: Row, index: number): Promise<Row> =>
    table.hasCounters
      ? count(context, call, record)
      : (call.upsert ? upsert : insert)(context, call, call.records[index]!, record)
  if (!call.multi) return [await writeOne(records[0]!, 0)]
  return writeEach(call, records, refusesExisting(context) ? CONCURRENCY : 4 * CONCURRENCY, writeOne)
}
