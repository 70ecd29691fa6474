import { project, type Condition, type ParsedQuery, type Row, type Source } from '@rachis/adapter-commons'
import { and, conjuncts, Operands, own, resolveLimits, type Untyped } from '@rachis/adapter-commons/internal'
import { compileRequest, compileSort, searchText, textOf, type SearchRequest } from './compile/request.js'
import type { Context } from './core.js'
import type { SolrField } from './schema.js'
import { decode, encode } from './values.js'

const BATCH = 5000

export interface Found {
  /** Solr's documents, with their versions. For a grouped search, its groups. */
  readonly documents: Row[]
  readonly total: number
  /** Facets, highlighting and the like. */
  readonly sections: Row
}

async function ask({ core, options }: Context, request: SearchRequest): Promise<Found & { next?: string }> {
  const {
    responseHeader,
    response,
    grouped,
    nextCursorMark: next,
    ...rest
  } = await core.read(options.queryHandler ?? '/query', request)
  const sections = { QTime: responseHeader?.QTime ?? 0, ...rest }
  if (!grouped) return { documents: response.docs, total: response.numFound, sections, next }
  const [first] = Object.values<Untyped>(grouped)
  return {
    documents: first.groups ?? first.doclist.docs,
    total: first.matches,
    sections: { ...sections, grouped }
  }
}

/** Every match, by `cursorMark`, whose cost does not grow with depth. */
async function askAll(
  context: Context,
  request: SearchRequest,
  { skip, limit = Infinity }: ParsedQuery
): Promise<Found> {
  const id = context.schema.core.uniqueKey
  const sort = request.sort?.split(',').some((term) => term.startsWith(`${id} `))
    ? request.sort
    : [request.sort, `${id} asc`].filter(Boolean).join()
  let found: Found | undefined
  for (let [cursorMark, passed] = ['*', 0]; ;) {
    const size = Math.min(BATCH, skip + limit - passed)
    const page = await ask(context, {
      ...request,
      ...(found && { facet: undefined }),
      sort,
      limit: size,
      params: { ...request.params, cursorMark }
    })
    const kept = page.documents.slice(Math.max(skip - passed, 0))
    if (found) {
      found.documents.push(...kept)
      for (const name of ['highlighting', 'moreLikeThis'])
        if (page.sections[name]) Object.assign(found.sections[name]!, page.sections[name])
    } else found = { ...page, documents: kept }
    passed += page.documents.length
    if (page.documents.length < size || passed >= skip + limit) return found
    cursorMark = page.next!
  }
}

/**
 * A descending sort on a number is tried as Solr does it fastest, with 0 for no value. When the page is full
 * and ends above 0, no document without a value can have been in or before it.
 */
async function askPage(context: Context, request: SearchRequest, query: ParsedQuery): Promise<Found> {
  const [first] = query.sort
  const paged = { ...request, offset: query.skip, limit: query.limit }
  if (
    first?.direction === -1 &&
    (first.field as SolrField).missingSortsAsZero &&
    !first.field.list &&
    !request.params.group
  ) {
    const found = await ask(context, { ...paged, sort: compileSort(query, true) })
    const last = found.documents.at(-1)?.[first.field.key] as string | number | undefined
    if (
      found.total === 0 ||
      query.limit === 0 ||
      (first.field.type === 'date' ? Date.parse(last as string) : Number(last)) > 0
    )
      return found
  }
  return ask(context, paged)
}

/** @param change Adjusts the request before it is sent. */
export function search(
  context: Context,
  query: ParsedQuery,
  byRelevance = true,
  change: Partial<SearchRequest> = {}
): Promise<Found> {
  const request = { ...compileRequest(query, context.options, byRelevance), ...change }
  // Groups cannot be walked by a cursor.
  if (String(request.params.group) === 'true')
    return ask(context, { ...request, offset: query.skip, limit: query.limit ?? 2 ** 31 - 1 - query.skip })
  return query.limit !== undefined && query.limit <= BATCH && query.skip < 2 ** 30
    ? askPage(context, request, query)
    : askAll(context, request, query)
}

async function lookUp(context: Context, query: ParsedQuery, id: unknown): Promise<Row | undefined> {
  const [idField] = query.idFields as [SolrField]
  // The lookup applies the id, and any filter makes Solr open a searcher.
  const isId = (condition: Condition): boolean =>
    condition.op === 'eq' && condition.field.key === idField.key && query.values[condition.slot] === id
  const where = and(conjuncts(query.where).filter((condition) => !isId(condition)))
  const { filter, params } = compileRequest({ ...query, where, sort: [], filters: {} }, context.options)
  const fl = ['*,_version_', ...computedIn(query)].join()
  const { doc } = await context.core.read('/get', {
    filter,
    params: { ...params, id: encode(idField, id), fl }
  })
  return (doc as Row | null) ?? undefined
}

function needsSearch(query: ParsedQuery): boolean {
  return searchText(query) !== undefined || '$filter' in query.filters || '$params' in query.filters
}

/** The latest version of a document, committed or not, if it meets the query. */
export async function latest(context: Context, query: ParsedQuery, id: unknown): Promise<Row | undefined> {
  const document = await lookUp(context, query, id)
  if (!document || !needsSearch(query)) return document
  // Only the search handler has the settings for these, and it sees a version only once that is committed.
  const operands = new Operands(resolveLimits(undefined))
  const one = {
    ...query,
    where: operands.equals(query.idFields[0]!, id),
    values: operands.values,
    sort: [],
    skip: 0,
    limit: 1
  }
  const isFound = async (): Promise<boolean> =>
    (await search(context, one, true, { fields: '_version_', facet: undefined })).documents[0]?._version_ ===
    document._version_
  if (await isFound()) return document
  await context.core.write(context.options, [], { softCommit: true })
  if (await isFound()) return document
  return (await lookUp(context, query, id))?._version_ === document._version_
    ? undefined
    : latest(context, query, id)
}

function computedIn({ select }: ParsedQuery): string[] {
  const fields = (select?.keep ? select.fields : []) as SolrField[]
  return fields.flatMap(({ key, expression }) =>
    expression && key !== 'score' ? [`${key}:${expression}`] : []
  )
}

/** Turns documents into records. A field that the schema lacks has been added since it was read. */
export async function toRecords(context: Context, documents: readonly Row[]): Promise<Row[]> {
  const isNew = (document: Row): boolean => Object.keys(document).some((name) => !context.schema.field(name))
  const schema =
    context.schema.core.schemaless && documents.some(isNew)
      ? await context.core.reload(context.options)
      : context.schema
  return documents.map((document) => decode(schema, document))
}

async function suggestions({ core, options }: Context, { filters }: ParsedQuery): Promise<Row> {
  const text = textOf('$suggest', filters.$suggest)
  if (text === undefined) return {}
  const own = Object.entries((filters.$params ?? {}) as Row).filter(([name]) => name.startsWith('suggest.'))
  const { suggest } = await core.read(options.suggestHandler ?? '/suggest', {
    params: { suggest: true, 'suggest.q': text, ...Object.fromEntries(own) }
  })
  return { suggest }
}

/** A source, and what Solr has added to its answers, for a query with one of Solr's own keys. */
export function sourceOf(context: Context, forCursor: boolean): [Source, Row] {
  const sections: Row = {}
  const find = async (query: ParsedQuery): Promise<[Row[], number]> => {
    const [found, suggested] = await Promise.all([
      search(context, query, !forCursor),
      suggestions(context, query)
    ])
    if (Object.keys(query.filters).length > 0)
      Object.assign(sections, { ...found.sections, ...suggested, ...sections })
    return [await toRecords(context, found.documents), found.total]
  }
  const isGroup = (record: Row): boolean => own(record, 'doclist') !== undefined
  const presentGroup = (group: Row, query: ParsedQuery): Row => {
    const doclist = group.doclist as { docs: Row[] }
    return {
      ...group,
      doclist: {
        ...doclist,
        docs: project(
          doclist.docs.map((document) => decode(context.schema, document)),
          query.select
        )
      }
    }
  }
  const source: Source = {
    read: async (query) => (await find(query))[0],
    count: async (query) => (await find({ ...query, skip: 0, limit: 0 }))[1],
    readAndCount: find,
    present: (records, query) =>
      records.some(isGroup)
        ? records.map((group) => presentGroup(group, query))
        : project(records, query.select)
  }
  return [source, sections]
}

export async function get(context: Context, query: ParsedQuery, id: unknown): Promise<Row[]> {
  const ranks =
    needsSearch(query) || (query.select?.keep && query.select.fields.some(({ key }) => key === 'score'))
  const documents = ranks
    ? (await search(context, { ...query, limit: 1 })).documents
    : [await latest(context, query, id)]
  return toRecords(
    context,
    documents.filter((document) => document !== undefined)
  )
}
