// Writes that first have to find their matches.
import type { Row } from '@rachis/adapter-commons'
import { chunks, CONTENDED, withWritten, writeEach } from '@rachis/adapter-commons/kit'
import { allOf, nearPath } from './compile/filter.js'
import { decode, type Context } from './context.js'
import { errorHandler, translateError } from './errors.js'
import {
  atomicallyOr,
  canOpenTransaction,
  needsNoTransaction,
  tooLargeForTransaction,
  tryInTransaction
} from './own-transaction.js'
import type { ParsedQuery, RecordCall } from './parsed.js'
import {
  byIds,
  CHUNK,
  keyOf,
  pick,
  readBack,
  updateMany,
  writeMany,
  writeOne,
  type Action
} from './statements.js'

const CONCURRENCY = 8

function mostInTransaction({ options }: Context): number {
  return options.limits?.batchSize ?? 100_000
}

/** What a write can check again: the conditions that come before any stage that may make or change fields. */
function recheck({ pipeline }: Context, filter: Row): Row {
  const { [nearPath(filter) ?? '']: _near, ...$match } = filter
  if (!pipeline) return $match
  const stages: Row[] = [...pipeline.before, { $match }, ...pipeline.after]
  const end = stages.findIndex((stage) => !('$match' in stage))
  return { $and: [{}, ...stages.slice(0, end < 0 ? undefined : end).map((stage) => stage.$match)] }
}

async function pickWithinLimit(
  context: Context,
  filter: Row,
  query: ParsedQuery,
  whole: boolean
): Promise<Row[]> {
  const most = mostInTransaction(context)
  const picked = await pick(
    context,
    filter,
    (query.limit ?? Infinity) > most ? { ...query, limit: most + 1 } : query,
    whole
  )
  if (picked.length > most) throw tooLargeForTransaction()
  return picked
}

async function inTransaction(
  context: Context,
  { query, bulk }: RecordCall,
  filter: Row,
  action: Action
): Promise<Row[]> {
  const picked = await pickWithinLimit(context, filter, query, 'remove' in action)
  const removed =
    'remove' in action && context.pipeline && query.select ? await readBack(context, query, picked) : picked
  for (const chunk of chunks(picked, CHUNK))
    await writeMany(context, allOf([recheck(context, filter), byIds(chunk)]), action)
  return 'remove' in action || bulk ? removed : readBack(context, query, picked)
}

/** Without a transaction, only a write of one document tells whether it was this call that wrote it. */
async function oneByOne(
  context: Context,
  { query, bulk }: RecordCall,
  filter: Row,
  action: Action
): Promise<Row[]> {
  const picked = await pick(context, filter, query, false)
  const shown = context.pipeline && 'remove' in action ? await readBack(context, query, picked) : []
  const concurrency = context.driver.session ? 1 : CONCURRENCY
  const written = await writeEach({ query, bulk }, picked, concurrency, (document) =>
    writeOne(context, allOf([recheck(context, filter), byIds([document])]), action).catch(errorHandler)
  )
  if (!context.pipeline) return written
  const keys = new Set(written.map(keyOf))
  return 'remove' in action
    ? shown.filter((document) => keys.has(keyOf(document)))
    : readBack(context, query, written)
}

/**
 * The work of a multi write's transaction. Any other write to a match makes it start over, from the transaction's
 * first statement until it has written that match. So an update finds its matches before, and starts by writing.
 */
function asOneWrite(
  outside: Context,
  call: RecordCall,
  filter: Row,
  action: Action
): (inner: Context) => Promise<Row[] | typeof CONTENDED> {
  const { query } = call
  const isPlain =
    !outside.pipeline && query.limit === undefined && query.skip === 0 && nearPath(filter) === undefined
  let picksFirst = isPlain && !outside.driver.session
  return async (inner) => {
    if (!picksFirst || !('update' in action)) return inTransaction(inner, call, filter, action)
    const picked = await pickWithinLimit(outside, filter, query, false)
    for (const chunk of chunks(picked, CHUNK)) {
      const matchedCount = await updateMany(inner, allOf([filter, byIds(chunk)]), action)
      // Some no longer match, and only a search inside the transaction tells which.
      picksFirst = matchedCount === chunk.length
      if (!picksFirst) return CONTENDED
    }
    return readBack(inner, query, picked)
  }
}

const PART = 250
const TRIES_FOR_A_PART = 3

/** A multi write that is not atomic. Small transactions tell what it wrote much faster than single writes do. */
async function inParts(context: Context, call: RecordCall, filter: Row, action: Action): Promise<Row[]> {
  if (context.pipeline || context.options.atomicMulti !== false || !(await canOpenTransaction(context)))
    return oneByOne(context, call, filter, action)
  const unpaged: RecordCall = { ...call, query: { ...call.query, sort: [], skip: 0, limit: undefined } }
  const writePart = async (part: Row): Promise<Row[]> => {
    const work = asOneWrite(context, unpaged, part, action)
    for (let tries = 0; tries < TRIES_FOR_A_PART; tries++) {
      const written = await tryInTransaction(context, work).catch((error: unknown) =>
        needsNoTransaction(error) ? CONTENDED : Promise.reject(error)
      )
      if (written !== CONTENDED) return written
    }
    return oneByOne(context, unpaged, part, action)
  }
  const size = Math.min(PART, mostInTransaction(context))
  const written: Row[] = []
  try {
    for (const part of chunks(await pick(context, filter, call.query, false), size))
      written.push(...(await writePart(allOf([recheck(context, filter), byIds(part)]))))
  } catch (cause) {
    throw failedAfter(context, call, written, cause)
  }
  return written
}

function failedAfter(context: Context, { query }: RecordCall, written: Row[], cause: unknown): unknown {
  return withWritten(translateError(cause), query.idFields, decode(context, written))
}

/** Another writer may take what a limited write has picked. Then it picks again, so that only no match gives `[]`. */
async function upToLimit(context: Context, call: RecordCall, filter: Row, action: Action): Promise<Row[]> {
  const { limit, skip } = call.query
  if (limit === undefined || skip > 0 || context.pipeline) return inParts(context, call, filter, action)
  const [written, tried]: [Row[], Row[]] = [[], []]
  while (written.length < limit) {
    const query = { ...call.query, limit: limit - written.length }
    const untried = tried.length > 0 ? allOf([filter, { $nor: [byIds(tried)] }]) : filter
    try {
      const picked = await pick(context, untried, query, false)
      for (const chunk of chunks(picked, CHUNK)) {
        tried.push(...chunk)
        written.push(
          ...(await inParts(
            context,
            { ...call, query },
            allOf([recheck(context, filter), byIds(chunk)]),
            action
          ))
        )
      }
      if (picked.length < query.limit) break
    } catch (cause) {
      throw failedAfter(context, call, written, cause)
    }
  }
  return written
}

export function writeEveryMatch(
  context: Context,
  call: RecordCall,
  filter: Row,
  action: Action
): Promise<Row[]> {
  return atomicallyOr(context, asOneWrite(context, call, filter, action), () =>
    upToLimit(context, call, filter, action)
  )
}

export async function writeInBulk(
  context: Context,
  { query }: RecordCall,
  filter: Row,
  action: Action
): Promise<Row[]> {
  const picks =
    context.pipeline || query.limit !== undefined || query.skip > 0 || nearPath(filter) !== undefined
  const batches = picks ? chunks(await pick(context, filter, query, false), CHUNK) : undefined
  for (const where of batches?.map((chunk) => allOf([recheck(context, filter), byIds(chunk)])) ?? [filter]) {
    await writeMany(context, where, action)
  }
  return []
}
