// One service as one search sees it. Every read is a `find` with the caller's params, through the service's hooks.
import { adapterError, type AggregateSpec, type Field, type Row } from '@rachis/adapter-commons'
import { asRelatedKeys, callAsClient, resolveLimits, withSchemaOf } from '@rachis/adapter-commons/internal'
import { chunks, invalid, own, quoted, type Untyped } from '@rachis/adapter-commons/kit'
import { findPage, type Page, type Wanted } from './finds.js'
import type { SearchedService } from './types.js'

const MOST_FINDS = 200
/** The most records that one lookup or subquery reads. */
const MOST_RELATED = 10_000

/** What goes into one `find`. */
interface Batch {
  readonly conditions: readonly Row[]
  readonly specs: Record<string, AggregateSpec>
  paging?: Wanted['paging']
  readonly reply: Promise<Page>
}

/** The services of one search. */
export class Caller {
  private readonly collections = new Map<string, Collection>()
  private finds = 0

  /** @param services Without them the caller is the server, which may read anything. */
  constructor(
    private readonly app: Untyped,
    readonly params: Row,
    private readonly services?: Readonly<Record<string, SearchedService>> | undefined
  ) {}

  /** False for the server's own reads. */
  get isClient(): boolean {
    return this.services !== undefined
  }

  collection(path: string): Collection {
    const listed = this.services && (own(this.services, path) as SearchedService | undefined)
    if (this.services && !listed)
      throw invalid(`The service ${quoted(path)} is not in the 'services' option of searchkit`)
    if (!this.collections.has(path))
      this.collections.set(path, new Collection(this, path, this.app.service(path), listed?.fields))
    return this.collections.get(path)!
  }

  find(service: Untyped, params: Row): Promise<Page | Row[]> {
    if (++this.finds > MOST_FINDS)
      throw adapterError(
        'limit',
        `The search needs more than ${MOST_FINDS} reads. Ask for fewer charts or series`
      )
    return callAsClient(service, 'find', [Object.assign({}, this.params, params)]) as Promise<Page | Row[]>
  }
}

export class Collection {
  private batches: Batch[] = []
  /** Operators beyond the standard ones that this search's own conditions have. */
  readonly operators: string[] = []

  constructor(
    readonly caller: Caller,
    readonly path: string,
    readonly service: Untyped,
    private readonly fields: readonly string[] | undefined
  ) {}

  get id(): string {
    return this.service.id ?? 'id'
  }

  /** The most buckets that one aggregate can have. */
  get buckets(): number {
    return resolveLimits(this.service.options?.limits).buckets
  }

  /** Returns a name, if a search may filter, sort or count by it. */
  listed(name: string): string {
    if (!this.fields || this.fields.includes(name)) return name
    throw invalid(
      `The field ${quoted(name)} of ${quoted(this.path)} is not in its 'fields' for searchkit`,
      name
    )
  }

  /** A field with the type that the service knows for it. */
  async field(name: string): Promise<Field> {
    const known = await withSchemaOf(this.service, this.caller.params, (schema) => schema.field(name))
    return known ?? { name, key: name, path: [] }
  }

  allow(operator: string): void {
    if (!this.operators.includes(operator)) this.operators.push(operator)
  }

  /** A page with its total. */
  page(conditions: readonly Row[], paging: Wanted['paging']): Promise<Page> {
    const batch = this.batchFor(conditions)
    batch.paging = paging
    return batch.reply
  }

  async count(conditions: readonly Row[]): Promise<number> {
    const batch = this.batchFor(conditions)
    batch.paging ??= { $limit: 0 }
    return (await batch.reply).total
  }

  /** It resolves to `undefined` when a hook has removed the aggregate. */
  async aggregate<Result>(conditions: readonly Row[], spec: AggregateSpec): Promise<Result | undefined> {
    const { specs, reply } = this.batchFor(conditions)
    const name = `search${Object.keys(specs).length}`
    specs[name] = spec
    return (await reply).aggregates?.[name] as Result | undefined
  }

  /** The first matches, without a count. */
  async some(conditions: readonly Row[], $limit: number): Promise<Row[]> {
    return (await findPage(this, { conditions, paging: { $limit }, specs: {}, total: false })).data
  }

  /** The records that have one of these keys in a field. */
  async having(field: string, keys: readonly unknown[]): Promise<Row[]> {
    let records: Row[] = []
    for (const part of chunks(keys, MOST_RELATED)) {
      records = records.concat(await this.some([{ [field]: { $in: asRelatedKeys(part) } }], MOST_RELATED + 1))
      if (records.length > MOST_RELATED)
        throw adapterError(
          'limit',
          `A lookup in ${quoted(this.path)} needs more than ${MOST_RELATED} records`
        )
    }
    return records
  }

  find(query: Row, params?: Row): Promise<Page | Row[]> {
    const asked: Row = Object.assign({ query }, params)
    // A service with aggregates learns of the operators with those, which leaves `params.adapter` to the app's hooks.
    if (this.operators.length > 0 && !asked.aggregate) {
      const adapter: Untyped = this.caller.params.adapter
      const allowed = adapter?.operators ?? this.service.options?.operators ?? []
      asked.adapter = { ...adapter, operators: [...allowed, ...this.operators] }
    }
    return this.caller.find(this.service, asked)
  }

  /** What is asked for in one tick under the same conditions shares a `find`. */
  private batchFor(conditions: readonly Row[]): Batch {
    const { aggregates: most } = resolveLimits(this.service.options?.limits)
    const fits = ({ conditions: others, specs }: Batch): boolean =>
      others.length === conditions.length &&
      others.every((other, at) => other === conditions[at]) &&
      Object.keys(specs).length < most
    const known = this.batches.find(fits)
    if (known) return known
    const batch: Batch = { conditions, specs: {}, reply: Promise.resolve().then(() => this.send(batch)) }
    this.batches.push(batch)
    return batch
  }

  private send(batch: Batch): Promise<Page> {
    const { conditions, specs, paging } = batch
    this.batches = this.batches.filter((other) => other !== batch)
    return findPage(this, { conditions, paging: paging ?? { $limit: 0 }, specs, total: paging !== undefined })
  }
}
