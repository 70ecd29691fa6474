import { adapterError, ERROR, type ParsedQuery, type RecordCall, type Row } from '@rachis/adapter-commons'
import { chunks, idOf, misfit, resolveLimits, valueKey, writeEach } from '@rachis/adapter-commons/internal'
import { allOf, byIdAlone, compileFilter, nearPath } from './compile/filter.js'
import type { Pipeline } from './compile/pipeline.js'
import { compileProjection } from './compile/shape.js'
import { MISFIT } from './compile/update.js'
import { atomicallyOr, decode, tooLargeForTransaction, type Context } from './context.js'
import { errorHandler, translateError } from './errors.js'
import { read } from './read.js'
import { storedForms } from './values.js'

/** What to do with each match. */
export type Action =
  { readonly update: Row | Row[] } | { readonly replacement: Row } | { readonly remove: true }

const CHUNK = 10_000
const CONCURRENCY = 8
const ANY = { name: '', key: '', path: [] }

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
  return valueKey(ANY, _id)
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
    throw adapterError('internal', 'A pipeline for a write must keep _id')
  return [...new Map(found.map((document) => [keyOf(document), document])).values()]
}

/** A selection that leaves `_id` in, which beside a custom id it need not. */
function withId({ select }: ParsedQuery): ParsedQuery['select'] {
  return select!.keep ? select : { keep: false, fields: select!.fields.filter(({ name }) => name !== '_id') }
}

/** The pipeline as far as it shapes records, and does not choose among them. */
function withoutMatches({ before, after }: Pipeline): Pipeline {
  const shapes = (stage: Row): boolean => !('$match' in stage)
  return { before: before.filter(shapes), after: after.filter(shapes) }
}

/**
 * Reads written documents again, in their order. A pipeline may hide fields, so a document that it no longer
 * gives comes back through its other stages, or else as its id alone.
 */
export async function readBack(
  context: Context,
  query: ParsedQuery,
  written: readonly Row[]
): Promise<Row[]> {
  const { pipeline } = context
  const { idFields } = query
  const unpaged: ParsedQuery = {
    ...query,
    select: query.select && withId(query),
    sort: [],
    skip: 0,
    limit: undefined
  }
  const idKey = (document: Row): unknown => valueKey(ANY, idOf(idFields, document))
  const [found, foundWithoutId] = [new Map<unknown, Row>(), new Map<unknown, Row>()]
  const shown = (document: Row): Row | undefined =>
    found.get(keyOf(document)) ?? foundWithoutId.get(idKey(document))

  for (const reading of pipeline
    ? [context, { ...context, pipeline: withoutMatches(pipeline) }]
    : [context]) {
    for (const chunk of chunks(
      written.filter((document) => !shown(document)),
      CHUNK
    )) {
      for (const document of await read(reading, byIds(chunk), unpaged)) {
        if (document._id === undefined) foundWithoutId.set(idKey(document), document)
        else found.set(keyOf(document), document)
      }
    }
  }
  const idAlone = (document: Row): Row => Object.fromEntries(idFields.map(({ key }) => [key, document[key]]))
  return written.flatMap<Row>((document) => shown(document) ?? (pipeline ? idAlone(document) : []))
}

/** What a write can check again: the conditions that come before any stage that may make or change fields. */
function recheck({ pipeline }: Context, filter: Row): Row {
  const { [nearPath(filter) ?? '']: _near, ...$match } = filter
  if (!pipeline) return $match
  const stages: Row[] = [...pipeline.before, { $match }, ...pipeline.after]
  const end = stages.findIndex((stage) => !('$match' in stage))
  return { $and: [{}, ...stages.slice(0, end < 0 ? undefined : end).map((stage) => stage.$match)] }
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
  const ids = query.idFields.flatMap((field, index) => {
    const forms = key
      ? storedForms(field, key[index])
      : (filter[field.name] as { $in?: unknown[] } | undefined)?.$in
    return forms && new Set(forms.map(String)).size === 1 ? [[field.name, forms[0]]] : []
  })
  return { ...filter, ...Object.fromEntries(ids) }
}

async function writeMatches(context: Context, call: RecordCall, action: Action): Promise<Row[]> {
  const { query } = call
  const { upsert } = context.driver
  const existing = upsert ? { ...context, driver: { ...context.driver, upsert: false } } : context
  let written: Row[]
  if (query.limit === 0) return []
  if (call.bulk) return writeInBulk(context, call, compileFilter(query), action)
  if (!call.multi && !context.pipeline) {
    let document: Row | undefined
    for (const one of byIdAlone(call) ?? [compileFilter(query)])
      document ??= await writeOne(existing, one, action, compileProjection(query.select))
    written = document ? [document] : []
  } else {
    const filter = compileFilter(query)
    written = await atomicallyOr(
      existing,
      (inner) => inTransaction(inner, call, filter, action),
      () => oneByOne(existing, call, filter, action)
    )
  }

  if (written.length > 0 || !upsert || 'remove' in action) return written
  return [(await writeOne(context, forDriverUpsert(compileFilter(query, false), call), action))!]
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
