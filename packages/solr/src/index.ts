export { ERROR } from '@rachis/adapter-commons'
export { solrClient as httpClient, solrClient, type HttpClient, type RequestOptions } from './client.js'
export { service, service as default, SolrAdapter, SolrService, SolrService as Service } from './service.js'
export type { SolrAdapterOptions, SolrAdapterParams, SolrQuery } from './types.js'
