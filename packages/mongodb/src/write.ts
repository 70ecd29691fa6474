import { ERROR, type ParsedQuery, type RecordCall, type Row } from '@rachis/adapter-commons'
import { chunks, misfit, resolveLimits, valueKey, writeEach } from '@rachis/adapter-commons/internal'
import { allOf, compileFilter, nearPath } from './compile/filter.js'
import { compileProjection } from './compile/shape.js'
import { MISFIT } from './compile/update.js'
import { atomically, canBeAtomic, decode, tooLargeForTransaction, type Context } from './context.js'
import { errorHandler, translateError } from './errors.js'
import { aggregate, read, readPlain } from './read.js'
import { storedForms } from './values.js'

/** What to do with each match. */
export type Action =
  { readonly update: Row | Row[] } | { readonly replacement: Row } | { readonly remove: true }

const CHUNK = 10_000
const CONCURRENCY = 8

async function writeOne(
  { collection, driver }: Context,
  filter: Row,
  action: Action,
  projection?: Row
): Promise<Row | undefined> {
  const options = {
    ...driver,
    returnDocument: 'after',
    includeResultMetadata: false,
    ...(projection && { projection })
  } as const
  if ('update' in action)
    return (await collection.findOneAndUpdate(filter, action.update, options)) ?? undefined
  if ('remove' in action) return (await collection.findOneAndDelete(filter, options)) ?? undefined
  return (await collection.findOneAndReplace(filter, action.replacement, options)) ?? undefined
}

async function writeMany(context: Context, filter: Row, action: Action): Promise<void> {
  const { collection, driver } = context
  if ('update' in action) await collection.updateMany(filter, action.update, driver)
  else if ('remove' in action) await collection.deleteMany(filter, driver)
  else await writeOne(context, filter, action)
}

function byIds(documents: readonly Row[]): Row {
  return {
    _id: documents.length === 1 ? { $eq: documents[0]!._id } : { $in: documents.map(({ _id }) => _id) }
  }
}

function keyOf({ _id }: Row): unknown {
  return valueKey({ name: '_id', key: '_id', path: [] }, _id)
}

/** Reads a write's matches: whole, or as far as their ids. A pipeline may give one several times. */
async function pick(context: Context, filter: Row, query: ParsedQuery, whole: boolean): Promise<Row[]> {
  const { pipeline } = context
  const select = pipeline
    ? undefined
    : whole
      ? query.select && withId(query)
      : { keep: true, fields: query.idFields }
  const found = await read(context, filter, { ...query, select })
  if (!pipeline) return found
  if (found.some(({ _id }) => _id === undefined))
    throw translateError(new Error('A pipeline for a write must keep _id'))
  return [...new Map(found.map((document) => [keyOf(document), document])).values()]
}

/** A selection that leaves `_id` in, which beside a custom id it need not. */
function withId({ select }: ParsedQuery): ParsedQuery['select'] {
  return select!.keep ? select : { keep: false, fields: select!.fields.filter(({ name }) => name !== '_id') }
}

/** Reads written documents again, in their order. One that no longer passes the pipeline comes back plain. */
export async function readBack(
  context: Context,
  query: ParsedQuery,
  written: readonly Row[]
): Promise<Row[]> {
  const unpaged: ParsedQuery = {
    ...query,
    select: query.select && withId(query),
    sort: [],
    skip: 0,
    limit: undefined
  }
  const found = new Map<unknown, Row>()
  for (const reader of context.pipeline ? [aggregate, readPlain] : [readPlain]) {
    for (const chunk of chunks(
      written.filter((document) => !found.has(keyOf(document))),
      CHUNK
    )) {
      for (const document of await reader(context, byIds(chunk), unpaged))
        found.set(keyOf(document), document)
    }
  }
  return written.map((document) => found.get(keyOf(document))).filter((document) => document !== undefined)
}

/** What of the filter a write can check again. Stages before it may have made the fields that it names. */
function recheck({ pipeline }: Context, filter: Row): Row {
  if (pipeline?.before.length) return {}
  const { [nearPath(filter) ?? '']: _near, ...rest } = filter
  return rest
}

async function inTransaction(
  context: Context,
  { query, bulk }: RecordCall,
  filter: Row,
  action: Action
): Promise<Row[]> {
  const most = resolveLimits(context.options.limits).batchSize
  const limit = query.limit ?? Infinity
  const picked = await pick(
    context,
    filter,
    limit > most ? { ...query, limit: most + 1 } : query,
    'remove' in action
  )
  if (picked.length > most) throw tooLargeForTransaction()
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
  const written = await writeEach(picked, { idFields: query.idFields, bulk, concurrency }, (document) =>
    writeOne(context, allOf([recheck(context, filter), byIds([document])]), action).catch(errorHandler)
  )
  if (!context.pipeline) return written
  const keys = new Set(written.map(keyOf))
  return 'remove' in action
    ? shown.filter((document) => keys.has(keyOf(document)))
    : readBack(context, query, written)
}

async function writeInBulk(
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

/** `params.mongodb.upsert` makes the new document from the filter's equalities, so the id must be one value. */
function forDriverUpsert(filter: Row, { key, query }: RecordCall): Row {
  const ids = key ? query.idFields.map((field, index) => [field.name, storedForms(field, key[index])[0]]) : []
  return { ...filter, ...Object.fromEntries(ids) }
}

async function writeMatches(context: Context, call: RecordCall, action: Action): Promise<Row[]> {
  const { query } = call
  const filter = compileFilter(query)
  const { upsert, ...others } = context.driver
  const existing = upsert ? { ...context, driver: others } : context
  let written: Row[]
  if (query.limit === 0) return []
  if (call.bulk) return writeInBulk(context, call, filter, action)
  if (!call.multi && !context.pipeline) {
    const document = await writeOne(existing, filter, action, compileProjection(query.select))
    written = document ? [document] : []
  } else if (await canBeAtomic(context))
    written = await atomically(existing, (inner) => inTransaction(inner, call, filter, action))
  else written = await oneByOne(existing, call, filter, action)

  if (written.length > 0 || !upsert || 'remove' in action) return written
  return [(await writeOne(context, forDriverUpsert(filter, call), action))!]
}

/**
 * Applies an action to a call's matches, and returns them as it left them.
 *
 * @param names The fields of a patch, for the error when one of them does not fit a document.
 */
export async function write(
  context: Context,
  call: RecordCall,
  action: Action,
  names: readonly string[] = []
): Promise<Row[]> {
  try {
    return decode(context, await writeMatches(context, call, action))
  } catch (thrown) {
    const error = translateError(thrown) as Error & { [ERROR]?: Error; data: object }
    if (!error[ERROR]?.message.includes(MISFIT)) throw error
    const clearer = misfit(names) as Error & { data: object }
    throw Object.assign(clearer, { data: { ...error.data, ...clearer.data } })
  }
}
