import type { Row } from '@rachis/adapter-commons'
import { asList, invalid, isRow } from '@rachis/adapter-commons/kit'
import type { ParsedQuery, SortKey } from '../parsed.js'
import { requireOrder, type SolrField } from '../schema.js'
import type { SolrAdapterOptions } from '../types.js'
import { FilterCompiler } from './filter.js'

export type Options = Omit<SolrAdapterOptions, 'id'>

/** A body for Solr's JSON Request API. */
export interface SearchRequest {
  filter: unknown[]
  fields: string
  sort?: string | undefined
  offset?: number
  limit?: number
  facet?: unknown
  params: Row
}

/** Paging and the form of the answer belong to the service, whatever `$params` says. */
const RESERVED = /^(rows|start|cursorMark|wt|omitHeader|expandMacros|json(\..*)?|rachis\..*)$/
/** How text would reach another query parser, or a function, through Lucene's own. */
const SWITCHES_PARSER = /\{!|_query_|_val_|\\u/

function objectOf(name: string, value: unknown): Row {
  if (value === undefined || isRow(value)) return value ?? {}
  throw invalid(`${name} takes an object`)
}

export function textOf(name: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === 'string' || typeof value === 'number') return value?.toString()
  throw invalid(`${name} takes text`)
}

export function searchText({ filters }: ParsedQuery): string | undefined {
  return textOf('$search', filters.$search)?.trim() || undefined
}

export function groups({ group }: Row): boolean {
  return ['true', 'on', 'yes'].includes(String(group))
}

function searchParams(text: string, { defaultSearch, defaultParams }: Options, given: Row): Row {
  // eDisMax reads a user's words and fields, but no local parameters. `uf` shuts its two doors to other parsers.
  const params: Row = { defType: 'edismax', ...defaultSearch, ...given, q: text }
  if (given.uf === undefined) params.uf = `${String(params.uf ?? defaultParams?.uf ?? '*')} -_query_ -_val_`
  const readsLocalParams = !/^e?dismax$/.test(String(params.defType))
  if (
    readsLocalParams &&
    given.defType === undefined &&
    [text, text.replaceAll('\\', '')].some((form) => SWITCHES_PARSER.test(form))
  ) {
    throw invalid('$search can not hold local parameters, _query_, _val_ or \\u escapes')
  }
  return params
}

/** No value sorts lowest. Solr's own habit depends on the field's type, and for a number is to take 0. */
function sortTerms({ field, direction, implied }: SortKey, trustsZero: boolean): string {
  if (!implied) requireOrder(field)
  const { key, type, list, expression, required, missingSortsLowest, missingSortsAsZero } =
    field.sortsBy ?? field
  // Solr sorts a list by its first member in that direction. A function has to be told which, and cannot be for booleans.
  const ofList = type === 'boolean' ? `query({!v='${key}:*'})` : `field("${key}",min)`
  const value = list ? ofList : `field("${key}")`
  const order = direction === 1 ? 'asc' : 'desc'
  const isRight = required || missingSortsLowest || (trustsZero && missingSortsAsZero)
  return `${isRight ? '' : `exists(${value}) ${order},`}${expression ?? key} ${order}`
}

/** @param trustsZero Leaves out the slow test for a missing first key. The caller checks that none came near the page. */
export function compileSort({ sort }: ParsedQuery, trustsZero = false): string {
  return sort.map((key, index) => sortTerms(key, trustsZero && index === 0)).join()
}

/** The list of fields for a write's own reads: all, the version, and the computed values that the reply needs. */
export function wholeDocument({ select }: ParsedQuery): string {
  const fields = (select?.keep ? select.fields : []) as SolrField[]
  const computed = fields.filter(({ key, expression }) => expression && key !== 'score')
  return ['*,_version_', ...computed.map(({ key, expression }) => `${key}:${expression}`)].join()
}

function compileFields({ select, sort }: ParsedQuery, ranks: boolean): string {
  if (!select?.keep) return ranks ? '*,score' : '*'
  const spell = ({ key, expression }: SolrField): string =>
    expression && expression !== key ? `${key}:${expression}` : key
  return [...new Set([...select.fields, ...sort.map(({ field }) => field)].map(spell))].join()
}

/** The request for a query without any of Solr's own keys, on a service without default parameters. */
function plainRequest(query: ParsedQuery, options: Options): SearchRequest {
  const compiler = new FilterCompiler(query.values, options.escapeFn)
  const filter = compiler.filterQueries(query)
  const params = Object.assign({ q: '*:*', defType: 'lucene' }, compiler.params)
  return { filter, fields: compileFields(query, false), sort: compileSort(query) || undefined, params }
}

/** @param byRelevance Without `$sort`, a `$search` ranks its matches. A cursor cannot follow that order. */
export function compileRequest(query: ParsedQuery, options: Options, byRelevance = true): SearchRequest {
  if (!options.defaultParams && Object.keys(query.filters).length === 0) return plainRequest(query, options)
  const { $filter, $facet, $params } = query.filters
  const given = Object.fromEntries(
    Object.entries(objectOf('$params', $params)).filter(([name]) => !RESERVED.test(name))
  )
  const text = searchText(query)
  const compiler = new FilterCompiler(query.values, options.escapeFn)
  const filter = [
    ...compiler.filterQueries(query),
    ...($filter === undefined ? [] : (asList($filter) ?? [$filter]))
  ]
  const main =
    text === undefined ? { q: '*:*', defType: 'lucene', ...given } : searchParams(text, options, given)
  const { sort: ownSort, ...params } = { ...options.defaultParams, ...main, ...compiler.params }
  // The service's own filters hold beside those of the call.
  if (options.defaultParams?.fq && params.fq !== options.defaultParams.fq)
    params.fq = [options.defaultParams.fq, params.fq ?? []].flat()

  const ranks = byRelevance && (text !== undefined || given.q !== undefined)
  const isAsked = query.sort.some(({ implied }) => !implied)
  const leading =
    isAsked || !byRelevance
      ? undefined
      : (textOf('$params.sort', ownSort) ?? (ranks ? 'score desc' : undefined))
  const sort = [leading, compileSort(query)].filter(Boolean).join()
  return {
    filter,
    fields: compileFields(query, ranks),
    ...(sort && { sort }),
    ...($facet !== undefined && { facet: objectOf('$facet', $facet) }),
    params
  }
}
