import type { Paginated, PaginationOptions } from '@feathersjs/feathers'
import {
  Adapter,
  findResult,
  parseCreate,
  parseFind,
  parseGet,
  parsePatch,
  parseRemove,
  parseUpdate,
  recordResult,
  type AdapterId,
  type Capabilities,
  type RecordCall,
  type Row
} from '@rachis/adapter-commons'
import {
  addPublicMethods,
  unsupported,
  type AnyParams,
  type PageFor,
  type PagingParams,
  type PublicMethods,
  type ResolvedOptions,
  type Typed,
  type Untyped
} from '@rachis/adapter-commons/internal'
import { solrClient, type HttpClient } from './client.js'
import { compilePatch, toDocument } from './compile/update.js'
import { Core, type Context } from './core.js'
import { create } from './create.js'
import { get } from './lookup.js'
import { sourceOf } from './read.js'
import type { CoreSchema, SolrField } from './schema.js'
import type { SolrAdapterOptions, SolrAdapterParams } from './types.js'
import { write, type Action } from './write.js'

type Params = SolrAdapterParams<Untyped>
type AnyAdapter = SolrAdapter<Untyped, Untyped, Untyped, Untyped>

const CORE = Symbol('core')

const CAPABILITIES: Capabilities = Object.freeze({
  transactions: false,
  atomicMulti: false,
  uniqueFields: false,
  compositeIds: false,
  json: false,
  objectEquality: false,
  arrayContains: true,
  zeroId: true,
  emptyId: false,
  replacingUpsert: true
})

function run<T>(
  service: AnyAdapter,
  params: Params,
  parse: (schema: CoreSchema) => (context: Context) => Promise<T>
): Promise<T> {
  const options = service.getOptions(params)
  return (service as unknown as { [CORE]: Core })[CORE].run(options, options.id, parse)
}

function writing<Result>(call: RecordCall, action: Action): (context: Context) => Promise<Result> {
  return async (context) => recordResult<Result>(call, await write(context, call, action))
}

/** Keeps records in a Solr core. It has no public methods; `SolrService` adds them. */
export class SolrAdapter<
  Result,
  Data = Partial<Result>,
  ServiceParams extends SolrAdapterParams<Untyped> = SolrAdapterParams,
  PatchData = Partial<Data>
> extends Adapter<Result, Data, ServiceParams, PatchData, SolrAdapterOptions> {
  /** For admin and bulk work. */
  readonly client: HttpClient
  /** The handlers' paths, after the core's. */
  readonly queryHandler: string
  readonly updateHandler: string

  constructor(options: SolrAdapterOptions) {
    if (!options?.core) throw new Error("You must provide Solr's host and core")
    // Credentials stay out of `options`, which apps print and hooks read.
    const { host, requestOptions, ...rest } = options
    super({
      queryHandler: '/query',
      updateHandler: '/update/json',
      createUUID: true,
      ...rest
    } as SolrAdapterOptions)
    this.client = solrClient(host, requestOptions, options.logger)
    this.queryHandler = `/${options.core}${this.options.queryHandler}`
    this.updateHandler = `/${options.core}${this.options.updateHandler}`
    Object.defineProperty(this, CORE, { value: new Core(this.client, encodeURIComponent(options.core)) })
  }

  get capabilities(): Capabilities {
    return CAPABILITIES
  }

  protected override _defaultOperators({
    allow = []
  }: ResolvedOptions<SolrAdapterOptions>): readonly string[] {
    return allow
  }

  /** The record with this id, or with `null` every match. */
  _getOrFind(id: AdapterId | null, params?: ServiceParams): Promise<Result | Result[]> {
    return id === null
      ? this._find({ ...params, paginate: false } as ServiceParams & { paginate: false })
      : this._get(id, params)
  }

  _find<P extends ServiceParams & PagingParams>(params: Typed<P>): Promise<PageFor<Result, P>>
  _find(params?: ServiceParams & { paginate?: PaginationOptions }): Promise<Paginated<Result>>
  _find(params?: ServiceParams & { paginate: false }): Promise<Result[]>
  _find(params?: ServiceParams): Promise<Paginated<Result> | Result[]>
  _find(params: Params = {}): Promise<unknown> {
    return run(this, params, (schema) => {
      const call = parseFind(this, params, schema)
      const computed =
        call.reply === 'cursor' &&
        call.query.sort.find(({ field }) => (field as SolrField).expression || field.list)
      if (computed) throw unsupported('$after on a computed value or a list', computed.field.name)
      return async (context) => {
        const [source, sections] = sourceOf(context, call.reply === 'cursor')
        const result = await findResult<Row>(call, source)
        return call.reply === 'array' ? result : { ...sections, ...result }
      }
    })
  }

  _get(id: AdapterId, params: ServiceParams = {} as ServiceParams): Promise<Result> {
    return run(this, params, (schema) => {
      const call = parseGet(this, id, params, schema)
      return async (context) => recordResult<Result>(call, await get(context, call.query, call.key![0]))
    })
  }

  _create(data: Data, params?: ServiceParams): Promise<Result>
  _create(data: Data[], params?: ServiceParams): Promise<Result[]>
  _create(data: Data | Data[], params?: ServiceParams): Promise<Result | Result[]>
  _create(data: unknown, params: Params = {}): Promise<unknown> {
    return run(this, params, (schema) => {
      const call = parseCreate(this, data, params, schema)
      return async (context) => recordResult(call, await create(context, call))
    })
  }

  _update(id: AdapterId, data: Data, params: ServiceParams = {} as ServiceParams): Promise<Result> {
    return run(this, params, (schema) => {
      const call = parseUpdate(this, id, data, params, schema)
      // Bad data is refused whether or not the document exists.
      toDocument(schema, call.record)
      return writing<Result>(call, { replacement: call.record })
    })
  }

  _patch(id: null, data: PatchData, params?: ServiceParams): Promise<Result[]>
  _patch(id: AdapterId, data: PatchData, params?: ServiceParams): Promise<Result>
  _patch(id: AdapterId | null, data: PatchData, params?: ServiceParams): Promise<Result | Result[]>
  _patch(id: unknown, data: unknown, params: Params = {}): Promise<unknown> {
    return run(this, params, (schema) => {
      const call = parsePatch(this, id, data, params, schema)
      return writing(call, { patch: compilePatch(call.changes, this.getOptions(params as ServiceParams)) })
    })
  }

  _remove(id: null, params?: ServiceParams): Promise<Result[]>
  _remove(id: AdapterId, params?: ServiceParams): Promise<Result>
  _remove(id: AdapterId | null, params?: ServiceParams): Promise<Result | Result[]>
  _remove(id: unknown, params: Params = {}): Promise<unknown> {
    return run(this, params, (schema) => writing(parseRemove(this, id, params, schema), { remove: true }))
  }
}

export interface SolrService<
  Result = Untyped,
  Data = Partial<Result>,
  ServiceParams extends AnyParams = SolrAdapterParams,
  PatchData = Partial<Data>
> extends PublicMethods<Result, Data, ServiceParams, PatchData> {}

/** A Feathers service that keeps its records in a Solr core. */
export class SolrService<Result, Data, ServiceParams extends AnyParams, PatchData> extends SolrAdapter<
  Result,
  Data,
  ServiceParams,
  PatchData
> {}

addPublicMethods(SolrService)

export function service<Result = Untyped>(options: SolrAdapterOptions): SolrService<Result> {
  return new SolrService(options)
}
