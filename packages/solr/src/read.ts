import { project, type FindCall, type Row } from '@rachis/adapter-commons'
import { isRow, own, type Group, type Grouping, type Untyped } from '@rachis/adapter-commons/kit'
import { compileRequest, compileSort, groups, textOf, type SearchRequest } from './compile/request.js'
import type { Context } from './core.js'
import { facetsFor, groupsIn } from './facets.js'
import type { ParsedQuery, Source } from './parsed.js'
import type { SolrField } from './schema.js'
import { decode } from './values.js'

const BATCH = 5000
const NO_SECTIONS = new Set(['responseHeader', 'response', 'grouped', 'nextCursorMark'])

export interface Found {
  /** Solr's documents, with their versions. For a grouped search, its groups. */
  readonly documents: Row[]
  readonly total: number
  /** Facets, highlighting and the like. */
  readonly sections: Row
}

async function ask(
  { core, options, schema }: Context,
  given: SearchRequest
): Promise<Found & { next?: string }> {
  // In two passes, a cloud would match one version of a document and return a later one, which may not match.
  const request =
    schema.core.topology.kind === 'core'
      ? given
      : { ...given, params: { ...given.params, 'distrib.singlePass': true } }
  const answer = await core.read(options.queryHandler ?? '/query', request)
  const { responseHeader, response, grouped, nextCursorMark: next } = answer
  const sections: Row = { QTime: responseHeader?.QTime ?? 0 }
  for (const name in answer) if (!NO_SECTIONS.has(name)) sections[name] = answer[name]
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
 * A descending sort on a number is tried as Solr does it fastest, with 0 for no value. That is right when
 * no document without a value is in the page or before it: it ends above 0, or it is the first and has none.
 */
async function askPage(context: Context, request: SearchRequest, query: ParsedQuery): Promise<Found> {
  const [first] = query.sort
  const paged = Object.assign({ offset: query.skip, limit: query.limit }, request)
  if (
    first?.direction === -1 &&
    first.field.missingSortsAsZero &&
    !first.field.list &&
    !request.params.group
  ) {
    const found = await ask(context, { ...paged, sort: compileSort(query, true) })
    const values = found.documents.map((document) => document[first.field.key] as string | number | undefined)
    const last = first.field.type === 'date' ? Date.parse(values.at(-1) as string) : Number(values.at(-1))
    if (
      found.total === 0 ||
      query.limit === 0 ||
      last > 0 ||
      (query.skip === 0 && !values.includes(undefined))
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
  const request = Object.assign(compileRequest(query, context.options, byRelevance), change)
  // The header repeats the request, and only a page of a search shows anything of it.
  if (Object.keys(query.filters).length === 0) request.params.omitHeader ??= true
  // Groups cannot be walked by a cursor.
  if (groups(request.params))
    return ask(context, { ...request, offset: query.skip, limit: query.limit ?? 2 ** 31 - 1 - query.skip })
  return query.limit !== undefined && query.limit <= BATCH && query.skip < 2 ** 30
    ? askPage(context, request, query)
    : askAll(context, request, query)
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

/** Turns the documents in each list inside a value into records. */
function withRecords(context: Context, value: unknown, query: ParsedQuery): unknown {
  if (Array.isArray(value)) return value.map((member) => withRecords(context, member, query))
  if (!isRow(value)) return value
  if (Array.isArray(value.docs))
    return {
      ...value,
      docs: project(
        value.docs.map((document: Row) => decode(context.schema, document)),
        query.select
      )
    }
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, withRecords(context, member, query)])
  )
}

function presentSections(context: Context, sections: Row, query: ParsedQuery): Row {
  const listing = ['grouped', 'moreLikeThis', 'expanded'].filter((name) => name in sections)
  return {
    ...sections,
    ...Object.fromEntries(listing.map((name) => [name, withRecords(context, sections[name], query)]))
  }
}

export async function readAndGroup(
  context: Context,
  query: ParsedQuery,
  groupings: readonly Grouping<SolrField>[]
): Promise<[Row[], number, (Group[] | undefined)[]]> {
  const { documents, total, sections } = await search(context, query, true, {
    facet: facetsFor(context, groupings)
  })
  return [await toRecords(context, documents), total, groupsIn(sections, groupings)]
}

/** @param sections Receives what Solr adds to its answers for a query with one of Solr's own keys. */
export function sourceOf(context: Context, { reply, query: { filters } }: FindCall, sections: Row): Source {
  const [forCursor, hasOwnKeys] = [reply === 'cursor', Object.keys(filters).length > 0]
  const withSections = async (query: ParsedQuery): Promise<Found> => {
    const [found, suggested] = await Promise.all([
      search(context, query, !forCursor),
      suggestions(context, query)
    ])
    Object.assign(sections, { ...presentSections(context, found.sections, query), ...suggested, ...sections })
    return found
  }
  const find = async (query: ParsedQuery): Promise<[Row[], number]> => {
    const { documents, total } = await (hasOwnKeys ? withSections(query) : search(context, query, !forCursor))
    return [await toRecords(context, documents), total]
  }
  const isGroup = (record: Row): boolean => own(record, 'doclist') !== undefined
  return {
    read: async (query) => (await find(query))[0],
    count: async (query) => (await find({ ...query, skip: 0, limit: 0 }))[1],
    readAndCount: find,
    // With Solr's own keys, the page has facets and sections of the caller's.
    readAndGroup: hasOwnKeys ? undefined : (query, groupings) => readAndGroup(context, query, groupings),
    present: (records, query) =>
      records.some(isGroup) ? (withRecords(context, records, query) as Row[]) : project(records, query.select)
  }
}
