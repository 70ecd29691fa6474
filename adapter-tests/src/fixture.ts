import assert from 'node:assert/strict'
import { feathers } from '@feathersjs/feathers'
import type { Capabilities, CommonOptions, Row } from '@rachis/adapter-commons'
import { transactionsOf } from '@rachis/adapter-commons/internal'
import type { Untyped } from '@rachis/adapter-commons/kit'
import { describeTable, type TableDescription, type TableKind } from './tables.js'
import type { ComplianceOptions } from './types.js'

/** Cases pass what no type would allow, so a service under test is untyped. */
export type Service = Untyped

export const ALL_OPERATORS: string[] = [
  ...['$not', '$nor', '$like', '$notlike', '$ilike', '$after', '$total'],
  ...['$between', '$notBetween', '$startsWith', '$endsWith', '$some', '$none', '$every']
]

/** Ages 30, 20, 40, 20 and none. */
export const PEOPLE: readonly Row[] = [
  { id: 'a', name: 'Ada', age: 30, rating: 1.5, active: true, owner: 'x' },
  { id: 'b', name: 'Bo', age: 20, rating: -2, active: false, owner: 'y' },
  { id: 'c', name: 'Cy', age: 40, rating: 0, active: true, owner: 'x' },
  { id: 'd', name: 'Di', age: 20, active: false },
  { id: 'e', name: 'Ed' }
]

/** What a case works with: services on fresh tables, and assertions that every engine can meet. */
export class Fixture {
  /** The name of the id field. */
  readonly id: string
  readonly seed: number
  readonly ownOrder: boolean
  private table: TableDescription | undefined

  constructor(private readonly options: ComplianceOptions) {
    this.id = options.id ?? 'id'
    this.seed = options.seed ?? 20_260_101
    this.ownOrder = options.ownOrder ?? false
  }

  /** A service on an empty table, registered in an app as a real one would be. */
  async service(kind: TableKind, options: CommonOptions = {}): Promise<Service> {
    const table = (this.table = describeTable(kind, this.id))
    const service = await this.options.makeService(table, { id: table.id, ...options })
    return feathers().use('tested', service).service('tested')
  }

  async capabilities(): Promise<Capabilities> {
    return (await this.service('keyed')).capabilities
  }

  /** The function that runs a transaction on the service's database, if there is one. */
  transactionOn(service: Service): ((work: () => Promise<void>) => Promise<unknown>) | undefined {
    const run = this.options.transaction ?? transactionsOf(service)?.run
    return run && (async (work) => run(service, work))
  }

  /** A service that holds these records, whose `id` keys become the id field. */
  async holding(
    records: readonly Row[],
    options: CommonOptions = {},
    kind: TableKind = 'keyed'
  ): Promise<Service> {
    const service = await this.service(kind, options)
    // One at a time while there are few, so that an early stage does not depend on array create.
    if (records.length > 20) await service._create(records.map((record) => this.record(record)))
    else for (const record of records) await service._create(this.record(record))
    return service
  }

  private isEngines(key: string): boolean {
    return ![this.table?.id].flat().includes(key) && (this.options.engineFields?.includes(key) ?? false)
  }

  /** Renames `id` to the id field. */
  record({ id, ...rest }: Row): Row {
    return id === undefined ? rest : { [this.id]: id, ...rest }
  }

  /** Asserts records, for which `null` and a missing field are the same. */
  same(actual: Row | readonly Row[], expected: Row | readonly Row[]): void {
    const clean = (record: Row): Row =>
      Object.fromEntries(
        Object.entries(this.record(record)).filter(([key, value]) => value !== null && !this.isEngines(key))
      )
    const all = (records: Row | readonly Row[]): unknown =>
      Array.isArray(records) ? records.map(clean) : clean(records as Row)
    assert.deepEqual(all(actual), all(expected))
  }

  /** The ids of a reply, in its order. */
  ids(reply: Row[] | { data: Row[] }): string {
    return (Array.isArray(reply) ? reply : reply.data).map((record) => record[this.id]).join(' ')
  }

  /** The ids of a reply, sorted. */
  idSet(reply: Row[] | { data: Row[] }): string {
    return this.ids(reply).split(' ').sort().join(' ')
  }

  /** Asserts the ids that each query matches. */
  async matches(service: Service, expectations: readonly (readonly [Row, string])[]): Promise<void> {
    for (const [query, ids] of expectations) {
      const found = this.idSet(await service.find({ query, paginate: false }))
      if (found !== ids) assert.fail(`${show(query)} matched '${found}', expected '${ids}'`)
    }
  }

  /** Every record, by id. */
  async all(service: Service): Promise<Row[]> {
    const records: Row[] = await service._find({ paginate: false })
    return records.sort((a, b) => (String(a[this.id]) < String(b[this.id]) ? -1 : 1))
  }

  /** Asserts that each query is a BadRequest on `find` and on a multi `remove`, which removes nothing. */
  async refusesQueries(
    service: Service,
    queries: readonly unknown[],
    expected: Expected = {}
  ): Promise<void> {
    const before = await this.all(service)
    for (const query of queries) {
      await fails(service.find({ query }), 'BadRequest', expected, show(query))
      await fails(
        service.remove(null, { query, adapter: { multi: true } }),
        'BadRequest',
        expected,
        show(query)
      )
    }
    assert.deepEqual(await this.all(service), before)
  }
}

export function show(value: unknown): string {
  const text = JSON.stringify(value, (_key, member: unknown) => {
    return member === undefined || typeof member === 'bigint' ? `<${String(member)}>` : member
  })
  return text.length > 300 ? `${text.slice(0, 300)}…` : text
}

export interface Expected {
  readonly reason?: string
  readonly fields?: readonly string[]
  readonly message?: RegExp | string
}

/** Asserts that a call fails with this Feathers error, and returns it. */
export async function fails(
  call: Promise<unknown>,
  name: string,
  expected: Expected = {},
  what = 'The call'
): Promise<Untyped> {
  const error: Untyped = await call.then(
    () => assert.fail(`${what} succeeded, expected ${name}`),
    (thrown: unknown) => thrown
  )
  if (error.type !== 'FeathersError' || error.name !== name) {
    throw new Error(`${what} failed with ${error.name} (${error.message}), expected ${name}`, {
      cause: error
    })
  }
  const { reason, fields, message } = expected
  if (reason)
    assert.equal(
      error.data?.reason,
      reason,
      `${what} failed with '${error.message}', expected the reason '${reason}'`
    )
  if (fields) assert.deepEqual(error.data?.fields, fields)
  if (typeof message === 'string') assert.equal(error.message, message)
  else if (message) assert.match(error.message, message)
  return error
}

export function unsupported(call: Promise<unknown>): Promise<unknown> {
  return fails(call, 'BadRequest', { reason: 'unsupported' })
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index)
}

/** `r000`, `r001`, …, so that text order is number order. */
export function numbered(index: number): string {
  return `r${String(index).padStart(4, '0')}`
}
