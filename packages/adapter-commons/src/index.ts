// What programs import from `@feathersjs/adapter-commons`.
export {
  AdapterBase,
  compare,
  compareArrays,
  compareNSB,
  filterQuery,
  FILTERS,
  getLimit,
  OPERATORS,
  select,
  sorter,
  VALIDATED
} from './official.js'
export type {
  AdapterQuery,
  AdapterServiceOptions,
  FilterQueryOptions,
  FilterSettings,
  InternalServiceMethods,
  PaginationOptions,
  PaginationParams,
  QueryFilter
} from '@feathersjs/adapter-commons'

// Services.
export { Adapter } from './service/adapter.js'
export { AdapterService } from './service/service.js'
export type { AdapterId, AdapterParams, CommonOptions, CursorPage } from './service/types.js'
export type { Capabilities } from './capabilities.js'
export type { Relation, Relations } from './relations/declaration.js'
export type {
  Aggregates,
  AggregateSpec,
  AggregateSpecs,
  HistogramBucket,
  Stats,
  TermsBucket
} from './aggregates/types.js'
export type { Limits } from './limits.js'
export { adapterError, ERROR } from './errors.js'
export type { AdapterError, ErrorData, Reason } from './errors.js'

// Queries, and their evaluation on plain records.
export { parseQuery, type ParseOptions } from './query/parse.js'
export { shapeOf } from './query/shape.js'
export type { Condition, Filter, Kind, ParsedQuery, Selection, SortKey } from './query/tree.js'
export { documentSchema } from './schema.js'
export type { Field, FieldType, FieldTypes, Schema } from './schema.js'
export type { Row } from './objects.js'
export { compileMatcher } from './evaluate/match.js'
export { compileComparator } from './evaluate/compare.js'
export { project } from './evaluate/project.js'
export { applyChanges } from './evaluate/changes.js'

// Writing an adapter.
export { parseCreate, parseFind, parseGet, parsePatch, parseRemove, parseUpdate } from './calls/parse.js'
export type { CreateCall, FindCall, PatchCall, RecordCall, UpdateCall } from './calls/types.js'
export type { Change } from './calls/data.js'
export { findResult, recordResult, type Reply, type Source } from './calls/results.js'
