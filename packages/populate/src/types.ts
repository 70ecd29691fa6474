import type { HookContext, NextFunction, Params } from '@feathersjs/feathers'
import type { Relation as Declared, Relations } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'

export type Context = HookContext<Untyped, Untyped>

/** A hook for `before`, where it populates the data, or for `after` or `around`, where it populates the result. */
export type PopulateHook = (context: Context, next?: NextFunction) => Promise<Untyped>

/** A path, or the service itself. */
export type ServiceReference<Path = string> = Path | { find(params?: Untyped): Promise<unknown> }

/** Gets the params so far. It may change them, or return more to merge in. Under `requestPerItem`, `this` is the record. */
export type GraphPopulateHook = (
  this: Untyped,
  params: Untyped,
  context: Context,
  target: { path: string; service: Untyped }
) => unknown

export type SingleGraphPopulateParams = Record<string, Untyped> | GraphPopulateHook
export type GraphPopulateParams = SingleGraphPopulateParams | readonly SingleGraphPopulateParams[]

/** A relation. */
export interface PopulateObject<Path = string> {
  service: ServiceReference<Path>
  /** Where the related records go. */
  nameAs: string
  /** The field of this record that holds the key, or the keys. */
  keyHere?: string
  /** The field of the related record that holds it. */
  keyThere?: string
  /** `false` gives one record or `null`. The default is a list. */
  asArray?: boolean
  /** For many to many: the service of the links, and its fields that hold the keys of this side and of the other. */
  through?: {
    service: ServiceReference<Path>
    keyHere: string
    keyThere: string
    params?: GraphPopulateParams
    query?: Declared['query']
  }
  /** Conditions that related records must meet, or a function that makes them from the params of the call. */
  query?: Declared['query']
  params?: GraphPopulateParams
  /** Makes one call for each record, with a query from `params`. It is the default when there are no keys. */
  requestPerItem?: boolean
  /** A failed call counts as a miss. */
  catchOnError?: boolean
  /** Calls the related service as the caller, so that its access rules hold. The records stay out of events. */
  asCaller?: boolean
}

export type Populates<Path = string> = Record<string, PopulateObject<Path>>

/** Options of a whole hook. */
export interface HookSettings {
  catchOnError?: boolean
  asCaller?: boolean
  /** The deepest level of relations. The default is 8. */
  maxDepth?: number
  /** The most related records that one request may read, or put into its reply. The default is 100,000. */
  maxRecords?: number
  /** The most related calls in one request. The default is 1,000 for a client's own graph, and otherwise 100,000. */
  maxCalls?: number
}

export interface ShallowPopulateOptions extends HookSettings {
  /** One relation, a list of them, or the `relations` option of a service. */
  include: PopulateObject | readonly PopulateObject[] | Relations
}

/** Relations by name, each with its own `$select`, `$sort`, `$skip`, `$limit` and relations. */
export type NestedQuery = Record<string, Untyped>

export interface PopulateParams {
  name?: string
  query?: NestedQuery
}

export interface InitOptions {
  /** Lets a client send a graph of its own, and not only a name. */
  allowUnnamedQueryForExternal?: boolean
}

interface QueryChoice extends InitOptions {
  namedQueries?: Record<string, NestedQuery>
  defaultQueryName?: string
}

export interface GraphPopulateHookOptions<Path = string> extends HookSettings {
  /** The relations by name. Without `nameAs`, the records go under that name. */
  populates: Populates<Path> | Relations
}

export interface PopulateHookOptions<Path = string> extends GraphPopulateHookOptions<Path>, QueryChoice {}

export interface GetPopulateQueryOptions extends QueryChoice {
  context: Context
}

export interface PopulateUtilOptions<Path = string> extends HookSettings {
  app: Untyped
  params: Untyped
  populates: Populates<Path> | Relations
}

export type GraphPopulateHookMap = { [method in Method | 'all']?: GraphPopulateParams }

export interface GraphPopulateHooksObject {
  before?: GraphPopulateParams | GraphPopulateHookMap
  after?: GraphPopulateParams | GraphPopulateHookMap
}

// Further types that programs import from `feathers-graph-populate`.
export type AnyData = Record<string, Untyped>
export type Method = 'find' | 'get' | 'create' | 'update' | 'patch' | 'remove'
export type Type = 'before' | 'after' | 'error'
export type IncludeShared = PopulateObject
export type IncludeCumulated = PopulateObject & { keyHere: string; keyThere: string }

export interface ChainedParamsOptions {
  thisKey?: AnyData
  skipWhenUndefined?: boolean
}

export interface CumulatedRequestResult {
  include: PopulateObject
  params?: Params
  response?: AnyData[] | { data: AnyData[] }
}
