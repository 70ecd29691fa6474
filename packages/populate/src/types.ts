import type { HookContext, NextFunction } from '@feathersjs/feathers'
import type { Untyped } from '@rachis/adapter-commons/internal'

export type Context = HookContext<Untyped, Untyped>

/** A hook for `before`, where it populates the data, or for `after` or `around`, where it populates the result. */
export type PopulateHook = (context: Context, next?: NextFunction) => Promise<Untyped>

/** A path, or the service itself. */
export type ServiceReference = string | { find(params?: Untyped): Promise<unknown> }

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
export interface PopulateObject {
  service: ServiceReference
  /** Where the related records go. */
  nameAs: string
  /** The field of this record that holds the key, or the keys. */
  keyHere?: string
  /** The field of the related record that holds it. */
  keyThere?: string
  /** `false` gives one record or `null`. The default is a list. */
  asArray?: boolean
  /** For many to many: the service of the links, and its fields that hold the keys of this side and of the other. */
  through?: { service: ServiceReference; keyHere: string; keyThere: string; params?: GraphPopulateParams }
  params?: GraphPopulateParams
  /** Makes one call for each record, with a query from `params`. It is the default when there are no keys. */
  requestPerItem?: boolean
  /** A failed call counts as a miss. */
  catchOnError?: boolean
  /** Calls the related service as the caller, so that its access rules hold. The records stay out of events. */
  asCaller?: boolean
}

export type Populates = Record<string, PopulateObject>

/** Options of a whole hook. */
export interface HookSettings {
  catchOnError?: boolean
  asCaller?: boolean
  /** The deepest level of relations. The default is 8. */
  maxDepth?: number
  /** The most related records in one reply, at all levels. The default is 100,000. */
  maxRecords?: number
}

export interface ShallowPopulateOptions extends HookSettings {
  include: PopulateObject | readonly PopulateObject[]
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

export interface GraphPopulateHookOptions extends HookSettings {
  populates: Populates
}

export interface PopulateHookOptions extends GraphPopulateHookOptions, QueryChoice {}

export interface GetPopulateQueryOptions extends QueryChoice {
  context: Context
}

export interface PopulateUtilOptions extends HookSettings {
  app: Untyped
  params: Untyped
  populates: Populates
}

type HookMap = GraphPopulateParams | Record<string, GraphPopulateParams>

export interface GraphPopulateHooksObject {
  before?: HookMap
  after?: HookMap
}
