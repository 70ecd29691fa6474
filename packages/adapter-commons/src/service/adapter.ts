import type { Paginated, PaginationOptions, PaginationParams, Params, Query } from '@feathersjs/feathers'
import { withSearchOperators } from '../aggregates/search-part.js'
import type { Capabilities } from '../capabilities.js'
import { isRow } from '../objects.js'
import { AdapterBase } from '../official.js'
import { parseLimit, parseSkip } from '../query/paging.js'
import { asQuery } from '../query/parse.js'
import { sanitize } from '../query/whitelist.js'
import { checkFieldTypes } from '../schema.js'
import type {
  AdapterId,
  AdapterParams,
  CommonOptions,
  CursorPage,
  PageFor,
  PagingParams,
  Typed,
  ResolvedOptions
} from './types.js'
import type { Untyped } from '../untyped.js'

/** Any params, whatever the type of their query. */
export type AnyParams = Params<Untyped>

const ITERATE_BATCH = 1000
const NO_OPERATORS: readonly string[] = []

/**
 * A service without public methods. Extend it to choose which ones to offer; `AdapterService` has all six.
 */
export abstract class Adapter<
  Result = unknown,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = AdapterParams,
  PatchData = Partial<Data>,
  Options extends CommonOptions = CommonOptions,
  IdType = AdapterId
> extends AdapterBase<Result, Data, PatchData, ServiceParams, ResolvedOptions<Options>, IdType> {
  constructor(options: Options) {
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    super(Object.fromEntries(given) as ResolvedOptions<Options>)
    // A misspelt type should fail at start-up, not at the first call.
    checkFieldTypes(options.fields)
  }

  /** What this service's engine can do. */
  abstract get capabilities(): Capabilities

  abstract override _find<P extends ServiceParams & PagingParams>(
    params: Typed<P>
  ): Promise<PageFor<Result, P>>
  abstract override _find(
    params?: ServiceParams & { paginate?: PaginationOptions }
  ): Promise<Paginated<Result>>
  abstract override _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  abstract override _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>

  /** The options for one call: the service's, then `params.paginate`, then `params.adapter`. */
  override getOptions(params?: ServiceParams): ResolvedOptions<Options> {
    const { paginate, adapter } = (params ?? {}) as { paginate?: PaginationParams; adapter?: object }
    const options = Object.assign({}, this.options, adapter)
    if (paginate !== undefined && !(adapter && 'paginate' in adapter)) Object.assign(options, { paginate })
    return options
  }

  /** Refuses operators that are not allowed, and returns the query with the `filters` option applied. */
  override async sanitizeQuery(params?: ServiceParams): Promise<Query> {
    const options = this.getOptions(params)
    return sanitize(
      params?.query,
      options,
      withSearchOperators(this, params, this._defaultOperators(options))
    )
  }

  /** The operators that this engine allows without being asked to. */
  protected _defaultOperators(_options: ResolvedOptions<Options>): readonly string[] {
    return NO_OPERATORS
  }

  /** Yields every match, holding one batch in memory at a time. It runs no hooks and ignores `paginate`. */
  async *_iterate(params?: ServiceParams): AsyncGenerator<Result, void, undefined> {
    const { $limit, $skip, $total: _total, $after = null, ...query } = asQuery(params?.query)
    let skip = parseSkip($skip)
    let left = parseLimit($limit, false) ?? Infinity
    // These cursors never leave the process, so they may hold any field.
    const cursorFields = isRow(query.$sort) ? Object.keys(query.$sort) : []
    const adapter = { ...(params as AdapterParams | undefined)?.adapter, paginate: false, cursorFields }

    for (let after = $after; left > 0;) {
      const batch = { ...query, $after: after, $limit: Math.min(ITERATE_BATCH, skip + left) }
      const reply: unknown = await this._find({
        ...params,
        adapter,
        aggregate: undefined,
        query: batch
      } as unknown as ServiceParams)
      const { data, endCursor, hasNextPage } = reply as CursorPage<Result>
      const records = data.slice(skip)
      skip -= data.length - records.length
      left = hasNextPage ? left - records.length : 0
      after = endCursor
      yield* records
    }
  }
}

// Taken now, so that a spy on the prototype counts as an override too.
const { getOptions, sanitizeQuery } = Adapter.prototype

/**
 * What `service.getOptions(params)` gives, for code that only reads it. Most calls override no option, and then this
 * makes no copy.
 *
 * @example
 * ```ts
 * declare const service: import('rachis').Adapter
 * const { paginate } = optionsFor(service, {})
 * ```
 */
export function optionsFor<Params, Options>(
  service: { getOptions(params: Params): Options },
  params: Params
): Readonly<Options> {
  const { paginate, adapter } = (params ?? {}) as AdapterParams
  const isPlain = service.getOptions === getOptions && paginate === undefined && adapter === undefined
  return isPlain ? (service as Untyped).options : service.getOptions(params)
}

/** What `service.sanitizeQuery(params)` gives, without the wait. It is `undefined` if a subclass has its own way. */
export function sanitizeAtOnce(
  service: Untyped,
  params: AnyParams | undefined,
  pages: boolean
): Query | undefined {
  if (service.sanitizeQuery !== sanitizeQuery) return undefined
  const options = optionsFor<unknown, Untyped>(service, params)
  return sanitize(
    params?.query,
    options,
    withSearchOperators(service, params, service._defaultOperators(options)),
    pages
  )
}
