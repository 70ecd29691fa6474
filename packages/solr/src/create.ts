import { randomUUID } from 'node:crypto'
import { ERROR, type Field, type Row } from '@rachis/adapter-commons'
import {
  chunks,
  CONTENDED,
  convert,
  failure,
  mergeOf,
  reasonOf,
  untilUncontended,
  withWritten,
  writeEach
} from '@rachis/adapter-commons/kit'
import { toDocument } from './compile/update.js'
import { isVersionConflict, type Context } from './core.js'
import { latest, stored, withIds } from './lookup.js'
import type { CreateCall } from './parsed.js'
import { toRecords } from './read.js'
import { decode } from './values.js'
import { commitParams, CONCURRENCY, readBack, send, thenCommit, writeAtVersion } from './write.js'

/** As a version, it asks that the document does not exist. */
const ABSENT = -1
const BATCH = 5000

/** The document for a record. An id that is made here cannot exist yet, so it spares Solr the check. */
function prepare({ schema, options }: Context, idField: Field, record: Row): Row {
  const document = toDocument(schema, record)
  if (idField.key in document) document._version_ = ABSENT
  else if (options.createUUID !== false) {
    if (idField.type !== 'string' && idField.type !== 'uuid') throw failure('required', [idField])
    document[idField.key] = randomUUID()
  }
  return document
}

/** Solr stops a batch at its first failure, keeps what came before, and names the document in its message. */
function failureIn(error: Error, ids: readonly unknown[]): number {
  const { message = '' } = (error as { [ERROR]?: Error })[ERROR] ?? {}
  return ids.findIndex(
    (id) =>
      message.includes(`conflict for ${String(id)} expected=`) ||
      message.includes(`[doc=${String(id)}]`) ||
      message.includes(`document id ${String(id)} to`)
  )
}

async function insert(context: Context, call: CreateCall, documents: readonly Row[]): Promise<void> {
  const idField = call.query.idFields[0]!
  const ids = documents.map((document) => document[idField.key])
  const given = ids.filter((id) => id !== undefined)
  if (new Set(given).size < given.length) throw withWritten(failure('unique', [idField]), [], [])
  // Without `createUUID` the server may make the ids.
  const versions = given.length < ids.length

  // Shards store their parts of a batch side by side, so on a cloud only a look before and after tells what was written.
  const { kind, places } = context.schema.core.topology
  const looks = kind !== 'core' && (call.multi || places !== undefined)
  const chosen = documents
    .filter((document) => document._version_ === ABSENT)
    .map((document) => document[idField.key])
  if (looks && (await withIds(context, chosen)).size > 0)
    throw call.multi ? withWritten(failure('unique', [idField]), [], []) : failure('unique', [idField])

  let done = 0
  const insertAll = async (inner: Context): Promise<void> => {
    for (const batch of chunks(documents, BATCH)) {
      const { adds } = await inner.core.write(inner.options, batch, {
        ...commitParams(inner),
        ...(versions && { versions })
      })
      if (versions) batch.forEach((document, index) => (document[idField.key] = adds[2 * index]))
      done += batch.length
    }
  }
  try {
    await (documents.length > BATCH ? thenCommit(context, insertAll) : insertAll(context))
  } catch (thrown) {
    const error = isVersionConflict(thrown)
      ? failure('unique', [idField], (thrown as { [ERROR]: unknown })[ERROR])
      : (thrown as Error)
    if (!call.multi || reasonOf(error) === 'unavailable' || reasonOf(error) === 'timeout') throw error
    // A request that fails does not reach its commit.
    await thenCommit(context, async () => undefined).catch(() => undefined)
    const failedAt = failureIn(error, ids.slice(done))
    const existing = looks ? await withIds(context, given) : undefined
    const written = existing
      ? ids.filter((id, at) => existing.has(String(id)) && (failedAt < 0 || at !== done + failedAt))
      : ids.slice(0, done + Math.max(failedAt, 0))
    throw withWritten(
      error,
      [idField],
      written.map((id) => ({ [idField.key]: convert(idField, id) }))
    )
  }
}

function upsert(context: Context, call: CreateCall, record: Row, document: Row): Promise<Row> {
  const { query } = call
  const idField = query.idFields[0]!
  const id = convert(idField, document[idField.key])
  const { data } = mergeOf(call, { ...record, [idField.key]: id })!
  const changes = Object.entries(data).map(([key, value]) => ({
    op: 'set' as const,
    field: context.schema.writable.field(key)!,
    value
  }))
  const attempt = async (): Promise<Row | typeof CONTENDED> => {
    const seen = await latest(context, query, id)
    if (seen)
      return writeAtVersion(
        context,
        call,
        id,
        seen,
        call.replace ? { replacement: record } : { patch: { changes, modifiers: {} } }
      )
    // Solr checks a version only in the shard that a write goes to.
    const isElsewhere = context.schema.core.topology.places && (await stored(context, query, id))
    const version = isElsewhere ? CONTENDED : await send(context, [document], ABSENT)
    if (version !== CONTENDED) return readBack(context, query, id, version, decode(context.schema, document))
    // It is there after all: either it has just been created, or it fails the query.
    const existing = await stored(context, query, id)
    if (existing && !(await latest(context, query, id))) throw failure('unique', [idField])
    return CONTENDED
  }
  return untilUncontended(attempt, { turn: [context.core, String(id)] })
}

export async function create(context: Context, call: CreateCall): Promise<Row[]> {
  const { records, query, bulk } = call
  const idField = query.idFields[0]!
  const documents = records.map((record) => prepare(context, idField, record))
  if (call.upsert) {
    if (documents.some((document) => !(idField.key in document))) throw failure('required', [idField])
    if (!call.multi) return [await upsert(context, call, records[0]!, documents[0]!)]
    return thenCommit(context, (inner) =>
      writeEach(call, records, CONCURRENCY, (record, at) => upsert(inner, call, record, documents[at]!))
    )
  }

  await insert(context, call, documents)
  if (bulk) return []
  if (!context.schema.fillsIn) return documents.map((document) => decode(context.schema, document))
  // Copied and computed fields take the search handler's settings.
  if (call.multi && !context.schema.showsCopies && !query.select) {
    const found = await withIds(
      context,
      documents.map((document) => document[idField.key]),
      '*'
    )
    return toRecords(
      context,
      documents.map((document) => found.get(String(document[idField.key])) ?? document)
    )
  }
  const filled: Row[] = []
  const reread = async (document: Row): Promise<Row> =>
    (await stored(context, query, document[idField.key])) ?? document
  for (const part of chunks(documents, CONCURRENCY)) filled.push(...(await Promise.all(part.map(reread))))
  return toRecords(context, filled)
}
