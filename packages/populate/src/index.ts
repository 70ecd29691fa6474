export { definePopulates, getQuery, graphPopulate, populate, populateUtil } from './graph.js'
export { loader, type Loader, type LoadOptions, type ServiceLoader } from './loader.js'
export { populateByConvention, populateByReference, type Graph } from './local/lazy-graph.js'
export { createReferenceFetcher, referenceFetcher } from './local/reference-fetcher.js'
export type { Entities, Reference, ReferenceFetcherOptions, Side } from './local/reference-fetcher.js'
export { paramsForServer, paramsFromClient } from './params-transport.js'
export { plugin as default, type GraphPopulateApplication } from './plugin.js'
export { shallowPopulate } from './shallow.js'
export type {
  AnyData,
  ChainedParamsOptions,
  CumulatedRequestResult,
  GetPopulateQueryOptions,
  GraphPopulateHook,
  GraphPopulateHookMap,
  GraphPopulateHookOptions,
  GraphPopulateHooksObject,
  GraphPopulateParams,
  IncludeCumulated,
  IncludeShared,
  InitOptions,
  Method,
  NestedQuery,
  PopulateHook,
  PopulateHookOptions,
  PopulateObject,
  PopulateParams,
  Populates,
  PopulateUtilOptions,
  ShallowPopulateOptions,
  SingleGraphPopulateParams,
  Type
} from './types.js'
