import type { Params } from '@feathersjs/feathers'
import type { AdapterError, AdapterId, Capabilities, Row } from '@rachis/adapter-commons'
import {
  addPublicMethods,
  EngineAdapter,
  optionsFor,
  reasonOf,
  type CallRequest,
  type PublicMethods,
  type ResolvedOptions,
  type Untyped
} from '@rachis/adapter-commons/kit'
import { solrClient, type HttpClient } from './client.js'
import { Core } from './core.js'
import { engineOn } from './engine.js'
import type { CoreSchema } from './schema.js'
import type { SolrAdapterOptions, SolrAdapterParams } from './types.js'

type AnyParams = Params<Untyped>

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
  replacingUpsert: true,
  relationFilters: true,
  relationWrites: false,
  relationSorts: false,
  aggregates: true
})

/** Keeps records in a Solr core. It has no public methods; `SolrService` adds them. */
export class SolrAdapter<
  Result,
  Data = Partial<Result>,
  ServiceParams extends SolrAdapterParams<Untyped> = SolrAdapterParams,
  PatchData = Partial<Data>
> extends EngineAdapter<Result, Data, ServiceParams, PatchData, SolrAdapterOptions> {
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

  /** If a call names what the schema lacks, the schema may have changed, and is read again. */
  async _withEngine(request: CallRequest<ServiceParams>): Promise<unknown> {
    const options = optionsFor<ServiceParams, ReturnType<this['getOptions']>>(this as Untyped, request.params)
    const { [CORE]: core } = this as unknown as { [CORE]: Core }
    const sections: Row = {}
    let mayBeOutdated = core.isKnown
    const runBy = (schema: CoreSchema): Promise<unknown> =>
      request.run(
        engineOn({ core, schema, options }, request.method, sections, () => (mayBeOutdated = false))
      )
    const reply = await runBy(await core.schemaFor(options, options.id)).catch(
      async (error: AdapterError) => {
        if (!mayBeOutdated || reasonOf(error) !== 'invalid' || !error.data.fields) throw error
        return runBy(await core.reload(options))
      }
    )
    const hasSections = !Array.isArray(reply) && Object.keys(sections).length > 0
    return hasSections ? { ...sections, ...(reply as Row) } : reply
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
