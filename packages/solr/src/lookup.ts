// Reading one document by its id, through the real-time get, which needs no commit.
import type { Row } from '@rachis/adapter-commons'
import { ALWAYS, and, chunks, conjuncts, filterByKeys } from '@rachis/adapter-commons/kit'
import { compileRequest, searchText, wholeDocument } from './compile/request.js'
import type { Context } from './core.js'
import { forbidden } from './errors.js'
import type { Condition, ParsedQuery } from './parsed.js'
import { search, toRecords } from './read.js'
import { notePlace, placeOf } from './topology.js'
import { encode } from './values.js'

/** The committed version, as the search handler finds it under the query's own keys. */
async function committed(
  context: Context,
  query: ParsedQuery,
  id: unknown,
  fields = '*,_version_'
): Promise<Row | undefined> {
  const { idFields } = query
  const one = {
    ...query,
    ...filterByKeys(idFields, [{ [idFields[0]!.key]: id }]),
    sort: [],
    skip: 0,
    limit: 1
  }
  return (await search(context, one, true, { fields, facet: undefined })).documents[0]
}

/** Escaped, this many characters stay far below the 8 kB that Jetty takes for a URL and its headers. */
const FITS_IN_URL = 200

async function realTimeGet(
  { core, options, schema }: Context,
  plain: ParsedQuery,
  id: unknown,
  given: unknown
): Promise<{ doc: Row | null }> {
  const asked = { id: encode(plain.idFields[0]!, id), fl: wholeDocument(plain) }
  // No document has it, and a cloud fails on it.
  if (asked.id === '') return { doc: null }
  const { places } = schema.core.topology
  const isBare = plain.where === ALWAYS && !options.defaultParams && !given && !places
  if (isBare && String(asked.id).length + asked.fl.length <= FITS_IN_URL) return core.readByUrl('/get', asked)
  const { filter, params } = compileRequest(plain, options)
  // A computed value may read these. Their filters are for `latest` to apply.
  const { fq: _fq, ids: _ids, ...settings } = (given ?? {}) as Row
  const request = { filter, params: { ...settings, ...params, ...asked } }
  if (!places) return core.read('/get', request)
  const answers = await Promise.all(
    places.map((place) =>
      core.read('/get', { filter, params: { ...request.params, shards: place.shards } }, place)
    )
  )
  const at = answers.findIndex(({ doc }) => doc)
  return { doc: at < 0 ? null : notePlace(answers[at].doc, places[at]) }
}

/** The documents with these ids, committed or not, by their id as Solr holds it. */
export async function withIds(
  { core, schema }: Context,
  ids: readonly unknown[],
  fl: string = schema.core.uniqueKey
): Promise<Map<string, Row>> {
  const { uniqueKey, topology } = schema.core
  const found = new Map<string, Row>()
  for (const place of topology.places ?? [undefined]) {
    for (const id of chunks(ids, 1000)) {
      const { doc, response } = await core.read('/get', { params: { id, fl, shards: place?.shards } }, place)
      for (const document of response?.docs ?? (doc ? [doc] : []))
        found.set(String(document[uniqueKey]), document)
    }
  }
  return found
}

/** Without knowing the cluster, a miss may only mean that the wrong shard or collection was asked. */
async function checkMiss(context: Context, plain: ParsedQuery, id: unknown): Promise<void> {
  const shard = await committed(context, plain, id, '[shard]')
  if (!String(shard?.['[shard]']).includes('/')) return
  // A document that has just been removed is still in the search until the next commit.
  const params = {
    id: encode(plain.idFields[0]!, id),
    fl: '_version_',
    shards: shard!['[shard]']
  }
  const [bare, there] = await Promise.all(
    [{ ...params, shards: undefined }, params].map((one) => context.core.read('/get', { params: one }))
  )
  if (there.doc && !bare.doc) throw forbidden('collection-admin-read')
}

async function lookUp(context: Context, query: ParsedQuery, id: unknown): Promise<Row | undefined> {
  const idField = query.idFields[0]!
  // The lookup applies the id, and any filter makes Solr open a searcher.
  const isId = (condition: Condition): boolean =>
    condition.op === 'eq' && condition.field.key === idField.key && query.values[condition.slot] === id
  const where = and(conjuncts(query.where).filter((condition) => !isId(condition)))
  const plain = { ...query, where, sort: [], filters: {} }
  const { doc } = await realTimeGet(context, plain, id, query.filters.$params)
  if (!doc && context.schema.core.topology.kind === 'hidden') await checkMiss(context, plain, id)
  if (!doc || !context.schema.showsCopies) return doc ?? undefined
  // The real-time get leaves out the fields that Solr has copied into.
  const found = await committed(context, plain, id)
  return found?._version_ === doc._version_ ? notePlace({ ...found, ...doc }, placeOf(doc)) : doc
}

function needsSearch(query: ParsedQuery): boolean {
  return searchText(query) !== undefined || '$filter' in query.filters || '$params' in query.filters
}

/** The latest version of a document, committed or not, if it meets the query. */
export async function latest(context: Context, query: ParsedQuery, id: unknown): Promise<Row | undefined> {
  const document = await lookUp(context, query, id)
  if (!document || !needsSearch(query)) return document
  // Only the search handler has the settings for these, and it sees a version only once that is committed.
  const isFound = async (): Promise<boolean> =>
    (await committed(context, query, id))?._version_ === document._version_
  if (await isFound()) return document
  await context.core.commit(context, { softCommit: true })
  if (await isFound()) return document
  return (await lookUp(context, query, id))?._version_ === document._version_
    ? undefined
    : latest(context, query, id)
}

/** The same, whatever the query's conditions and the service's default filters say. */
export function stored(context: Context, query: ParsedQuery, id: unknown): Promise<Row | undefined> {
  const { fq: _fq, ...defaultParams } = context.options.defaultParams ?? {}
  return lookUp(
    { ...context, options: { ...context.options, defaultParams } },
    { ...query, where: ALWAYS },
    id
  )
}

export async function get(context: Context, query: ParsedQuery, id: unknown): Promise<Row[]> {
  const ranks =
    needsSearch(query) || (query.select?.keep && query.select.fields.some(({ key }) => key === 'score'))
  const documents = ranks
    ? (await search(context, { ...query, limit: 1 })).documents
    : [await lookUp(context, query, id)]
  return toRecords(
    context,
    documents.filter((document) => document !== undefined)
  )
}
