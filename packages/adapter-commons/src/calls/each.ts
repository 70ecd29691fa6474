import type { AdapterError } from '../errors.js'
import { own, type Row } from '../objects.js'
import type { Field } from '../schema.js'

/**
 * Works through items with a bounded number under way. After a failure it starts no more, waits for the rest, and
 * throws the first error.
 *
 * @example
 * ```ts
 * await eachBounded(rows, 8, async (row, index) => console.log(index, row))
 * ```
 */
export async function eachBounded<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  concurrency: number,
  work: (item: Item, index: number) => Promise<unknown>
): Promise<void> {
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
  const errors: unknown[] = []
  let started = 0
  const worker = async (): Promise<void> => {
    try {
      while (errors.length === 0) {
        const index = started++
        const next = await iterator.next()
        if (next.done) return
        await work(next.value, index)
      }
    } catch (error) {
      errors.push(error)
    }
  }
  const size = Array.isArray(items) ? Math.min(items.length, concurrency) : concurrency
  await Promise.all(Array.from({ length: size }, worker))
  if (errors.length === 0) return
  await iterator.return?.()
  throw errors[0]
}

/** A record's id as a caller would give it. */
function idOf(idFields: readonly Field[], record: Row): unknown {
  const parts = idFields.map(({ key }) => own(record, key))
  return parts.length === 1 ? parts[0] : parts
}

function withIds(error: Error, ids: readonly unknown[]): Error {
  const { data } = error as Partial<AdapterError>
  return Object.assign(error, { data: { ...data, written: [...ids, ...(data?.written ?? [])] } })
}

/**
 * Adds to the error of a multi write that cannot be undone the ids of the records that it had written, as
 * `data.written`.
 *
 * @example
 * ```ts
 * throw withWritten(failure('unique', ['id']), query.idFields, rows.slice(0, 2))
 * ```
 */
export function withWritten(error: Error, idFields: readonly Field[], records: readonly Row[]): Error {
  return withIds(
    error,
    records.map((record) => idOf(idFields, record))
  )
}

/**
 * A multi write as one write for each item, for engines that cannot undo it. If one fails, its error lists the ids
 * written so far.
 *
 * @param write Returns the record as written, or nothing when it no longer matches. It throws Feathers errors.
 * @returns The written records in the order of their items, or none under `bulk`.
 *
 * @example
 * ```ts
 * declare function removeIfUnchanged(row: Row): Promise<Row | undefined>
 *
 * await writeEach(rows, { idFields: query.idFields, bulk: false, concurrency: 8 }, removeIfUnchanged)
 * ```
 */
export async function writeEach<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  options: { idFields: readonly Field[]; bulk: boolean; concurrency: number },
  write: (item: Item) => Promise<Row | undefined>
): Promise<Row[]> {
  const { idFields, bulk, concurrency } = options
  const records: Row[] = []
  const written: unknown[] = []
  try {
    await eachBounded(items, concurrency, async (item, index) => {
      const record = await write(item)
      if (record) written.push(idOf(idFields, record))
      if (record && !bulk) records[index] = record
    })
  } catch (error) {
    throw withIds(error as Error, written)
  }
  return records.filter(Boolean)
}
