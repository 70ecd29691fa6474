import type { AdapterParams, AdapterQuery, CommonOptions } from '@rachis/adapter-commons'
import type { ResolvedOptions, Untyped } from '@rachis/adapter-commons/kit'
import type { RequestOptions } from './client.js'

export type SolrParams = Record<string, Untyped>

export interface SolrAdapterOptions extends CommonOptions {
  /** Solr's URL, with its `/solr`. */
  host: string
  core: string
  /** Sent with each write. The default makes it visible to the next read. */
  commit?: { softCommit?: boolean; commit?: boolean; commitWithin?: number; overwrite?: boolean }
  /** Another name for `commit`. */
  commitStrategy?: SolrAdapterOptions['commit']
  /** The default is `'/query'`. */
  queryHandler?: string
  /** The default is `'/update/json'`. */
  updateHandler?: string
  /** Where `$suggest` goes. The default is `'/suggest'`. */
  suggestHandler?: string
  /** Gives a record without an id a random one. The default is `true`. */
  createUUID?: boolean
  /** Request parameters of every search. */
  defaultParams?: SolrParams
  /** Request parameters of a `$search`, such as `{ qf: 'name^10 text' }`. */
  defaultSearch?: SolrParams
  /** Names for functions, which `$select` and `$sort` may use: `{ distance: 'geodist()' }`. */
  computed?: Record<string, string>
  /** Replaces the escaping of an equality's field and value, which then go into the query as returned. */
  escapeFn?: (key: string, value: Untyped) => { key: string; value: Untyped }
  requestOptions?: RequestOptions
  /** Is told of each request. */
  logger?: (message: Untyped) => unknown
  /** Another name for `whitelist`. */
  allow?: string[]
}

export interface SolrQuery extends AdapterQuery {
  $search?: string
  $filter?: string | object | (string | object)[]
  $facet?: SolrParams
  $params?: SolrParams
  $suggest?: string
}

export type SolrAdapterParams<Q = SolrQuery> = AdapterParams<Q, Partial<ResolvedOptions<SolrAdapterOptions>>>
