// Keeps a copy of each record, with its lookups applied, in another service.
import { isDeepStrictEqual } from 'node:util'
import type { Row } from '@rachis/adapter-commons'
import { asRelatedKeys, outside, transactionsOf, valuesAt } from '@rachis/adapter-commons/internal'
import { chunks, quoted, type Untyped } from '@rachis/adapter-commons/kit'
import { Caller } from './collection.js'
import { Input } from './input.js'
import { joinerOf, textOf } from './lookups.js'
import type { Lookup } from './types.js'

const BATCH = 500
const MOST_ROUNDS = 20

export interface DenormalizeOptions {
  /** The path of the service that holds the copies. */
  to: string
  /** The path of the service whose records are copied. The default is the one that has the hook. */
  from?: string
  /** For the hook of a service that the copies look up: the field of `from` that holds the ids of its records. */
  by?: string
  lookup?: Readonly<Record<string, Lookup>>
  /** Further params for reading the records, such as `$populateParams`. */
  params?: Row
  /** Shapes a record for the other service. Returning nothing leaves it without a copy. */
  transform?: (record: Untyped) => Row | undefined | Promise<Row | undefined>
  /** Gets the error when copies could not be written. The write itself has succeeded. The default is a process warning. */
  onError?: (error: unknown) => void
}

export interface DenormalizeHook {
  (context: Untyped, next?: () => Promise<void>): Promise<void>
  /** Writes every copy anew, and removes those whose record is gone. It needs the option `from`. */
  refresh(app: Untyped): Promise<void>
}

class Copier {
  private readonly source: Untyped
  private readonly target: Untyped

  constructor(
    private readonly app: Untyped,
    private readonly from: string,
    private readonly options: DenormalizeOptions
  ) {
    this.source = app.service(from)
    this.target = app.service(options.to)
    if (Array.isArray(this.source.id))
      throw new Error(`denormalizeAndUpsert needs ${quoted(from)} to have an id of one field`)
  }

  /** Another writer's older copy may land after this one's, so each writer reads again until nothing has changed. */
  async copy(ids: readonly unknown[]): Promise<void> {
    let [pending, copies] = [ids, await this.read(ids)]
    for (let round = 0; pending.length > 0; round++) {
      if (round === MOST_ROUNDS)
        throw new Error(`The records of ${quoted(this.from)} kept changing while they were copied`)
      await this.write(pending, copies)
      const [written, current] = [copies, await this.read(pending)]
      pending = pending.filter((id) => !isDeepStrictEqual(written.get(textOf(id)), current.get(textOf(id))))
      copies = current
    }
  }

  async copyMatches(query: Row, service: Untyped = this.source): Promise<void> {
    const ids: unknown[] = []
    for await (const record of service._iterate({ query: { ...query, $select: [service.id] } }))
      if (ids.push(record[service.id]) === BATCH) await this.copy(ids.splice(0))
    await this.copy(ids)
  }

  async refresh(): Promise<void> {
    await this.copyMatches({})
    await this.copyMatches({}, this.target)
  }

  private async read(ids: readonly unknown[]): Promise<Map<string, Row>> {
    const { lookup, params, transform = (record: Row) => record } = this.options
    const caller = new Caller(this.app, { ...params })
    const source = caller.collection(this.from)
    const join = joinerOf(
      caller,
      new Input('denormalizeAndUpsert', { lookup }).objects('lookup', 'lookup', Infinity)
    )
    const copies = new Map<string, Row>()
    for (const record of await join(await source.having(source.id, ids))) {
      const id = record[source.id]
      const shaped: Row | undefined = await transform(record)
      if (!shaped) continue
      const copy = { ...shaped }
      delete copy[source.id]
      copies.set(textOf(id), { ...copy, [this.target.id as string]: id })
    }
    return copies
  }

  private async write(ids: readonly unknown[], copies: ReadonlyMap<string, Row>): Promise<void> {
    // A hook may change the data that it gets, and the copy is compared afterwards.
    const data = ids.filter((id) => copies.has(textOf(id))).map((id) => ({ ...copies.get(textOf(id)) }))
    if (data.length > 0)
      await this.target.create(data, { upsert: true, replace: true, adapter: { multi: true } })
    for (const id of ids.filter((one) => !copies.has(textOf(one))))
      await this.target
        .remove(id)
        .catch((error: Error) => (error.name === 'NotFound' ? undefined : Promise.reject(error)))
  }
}

function warn(error: unknown): void {
  process.emitWarning(`denormalizeAndUpsert could not write its copies: ${(error as Error).message}`)
}

/** A hook for `after` or `around` of the writes. In a transaction, it copies once that is committed. */
export function denormalizeAndUpsert(options: DenormalizeOptions): DenormalizeHook {
  const { to, from, by, onError = warn } = options ?? {}
  if (typeof to !== 'string')
    throw new Error("denormalizeAndUpsert needs 'to': the path of the service that holds the copies")
  if (by && !from) throw new Error("denormalizeAndUpsert needs 'from' beside 'by'")

  const hook = async (context: Untyped, next?: () => Promise<void>): Promise<void> => {
    await next?.()
    const { app, service, path, method, params, result } = context
    if (method === 'find' || method === 'get') return
    const copier = new Copier(app, from ?? path, options)
    const ids = valuesAt(result, [service.id ?? 'id'])
    const work = async (): Promise<void> => {
      // A bulk write does not tell which records it has reached.
      if (params.bulk && ids.length === 0) return copier.refresh()
      for (const part of chunks(ids, BATCH))
        await (by ? copier.copyMatches({ [by]: { $in: asRelatedKeys(part) } }) : copier.copy(part))
    }
    let started: Promise<void> | undefined
    const start = (): void => void (started = outside(work).catch(onError))
    const transactions = transactionsOf(service)
    if (transactions) transactions.afterCommit(service, params, start)
    else start()
    await started
  }
  const refresh = async (app: Untyped): Promise<void> => {
    if (!from) throw new Error("The refresh of denormalizeAndUpsert needs the option 'from'")
    await new Copier(app, from, options).refresh()
  }
  return Object.assign(hook, { refresh })
}
