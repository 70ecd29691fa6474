import { adapterError, ERROR, type Row } from '@rachis/adapter-commons'
import { quoted, type Untyped } from '@rachis/adapter-commons/kit'
import type { HttpClient } from './client.js'
import type { Options, SearchRequest } from './compile/request.js'
import { lacksPermission } from './errors.js'
import { CoreSchema, describeCore } from './schema.js'
import type { Place } from './topology.js'

const MAX_AGE_MS = 60_000
/** Otherwise Solr would replace `${name}` wherever it stands, a user's text included. */
const LITERAL = { expandMacros: false, wt: 'json', indent: false }
const LITERAL_IN_URL = Object.entries(LITERAL)
  .map((pair) => pair.join('='))
  .join('&')

const [CANNOT_READ, CANNOT_WRITE] = [lacksPermission('read'), lacksPermission('update')]

/** What one call works with. */
export interface Context {
  readonly core: Core
  readonly schema: CoreSchema
  readonly options: Options
}

/** One Solr core: its requests, and its schema as last read. */
export class Core {
  private known: { schema: CoreSchema; readAt: number } | undefined
  private loading: Promise<CoreSchema> | undefined

  constructor(
    readonly client: HttpClient,
    private readonly name: string
  ) {}

  /** True while the schema as last read is recent enough to go by. */
  get isKnown(): boolean {
    return this.known !== undefined && performance.now() - this.known.readAt < MAX_AGE_MS
  }

  async schemaFor(options: Options, id: unknown): Promise<CoreSchema> {
    const schema = this.view(this.isKnown ? this.known!.schema : await this.load(), options)
    if (typeof id === 'string' && id !== schema.core.uniqueKey) {
      throw adapterError(
        'internal',
        `The 'id' option must be the core's uniqueKey, ${quoted(schema.core.uniqueKey)}`
      )
    }
    return schema
  }

  /** Reads the schema again, for a document with a field that it lacks. */
  async reload(options: Options): Promise<CoreSchema> {
    return this.view(await this.load(), options)
  }

  read(handler: string, body: Partial<SearchRequest>, place?: Place): Promise<Untyped> {
    const path = `/${place?.collection ?? this.name}${handler}${handler.includes('?') ? '&' : '?'}${LITERAL_IN_URL}`
    return this.client
      .post(path, { data: body, repeatable: true, roundsVersions: body.fields === '*' })
      .catch(CANNOT_READ)
  }

  /** The same with parameters alone, in the URL, which Solr reads faster than a body. They must be short. */
  readByUrl(handler: string, params: Row): Promise<Untyped> {
    return this.client
      .get(`/${this.name}${handler}`, { params: { ...params, ...LITERAL } })
      .catch(CANNOT_READ)
  }

  write(
    { updateHandler = '/update/json' }: Options,
    data: unknown,
    params: Row,
    place?: Place
  ): Promise<Untyped> {
    return this.client
      .post(`/${place?.collection ?? this.name}${updateHandler}`, { params: { ...params, ...LITERAL }, data })
      .catch(CANNOT_WRITE)
  }

  /** A write to an alias reaches only its first collection, so each is told. */
  commit({ schema, options }: Context, params: Row): Promise<unknown> {
    const names = new Set(schema.core.topology.places?.map(({ collection }) => collection) ?? [this.name])
    return Promise.all([...names].map((collection) => this.write(options, [], params, { collection })))
  }

  private view(schema: CoreSchema, { fields, computed }: Options): CoreSchema {
    if (schema.settings.fields === fields && schema.settings.computed === computed) return schema
    return (this.known!.schema = new CoreSchema(schema.core, { fields, computed }))
  }

  private load(): Promise<CoreSchema> {
    return (this.loading ??= describeCore(this.client, this.name)
      .then(
        (core) =>
          (this.known = {
            schema: new CoreSchema(core, this.known?.schema.settings ?? {}),
            readAt: performance.now()
          }).schema
      )
      .finally(() => (this.loading = undefined)))
  }
}

export function isVersionConflict(error: unknown): boolean {
  return (error as { [ERROR]?: { status?: number } })[ERROR]?.status === 409
}
