import type { AdapterError } from '../errors.js'
import { own, type Row } from '../objects.js'
import type { Field } from '../schema.js'
import type { RecordCall } from './types.js'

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
 * A multi write as one write for each item, for engines that cannot undo it. After a failure it starts no more
 * writes, waits for the rest, and throws the first error with the ids written so far.
 *
 * @param write Returns the record as written, or nothing when it no longer matches. It throws Feathers errors.
 * @returns The written records in the order of their items, or none under `bulk`.
 *
 * @example
 * ```ts
 * declare function removeIfUnchanged(row: Row): Promise<Row | undefined>
 *
 * await writeEach({ query, bulk: false }, rows, 8, removeIfUnchanged)
 * ```
 */
export async function writeEach<Item>(
  call: Pick<RecordCall, 'query' | 'bulk'>,
  items: readonly Item[],
  concurrency: number,
  write: (item: Item, index: number) => Promise<Row | undefined>
): Promise<Row[]> {
  const records: Row[] = []
  const written: unknown[] = []
  const errors: unknown[] = []
  let started = 0
  const worker = async (): Promise<void> => {
    while (errors.length === 0 && started < items.length) {
      const index = started++
      const record = await write(items[index]!, index)
      if (record) written.push(idOf(call.query.idFields, record))
      if (record && !call.bulk) records[index] = record
    }
  }
  const size = Math.min(items.length, concurrency)
  await Promise.all(
    Array.from({ length: size }, () => worker().catch((error: unknown) => errors.push(error)))
  )
  if (errors.length > 0) throw withIds(errors[0] as Error, written)
  return records.filter(Boolean)
}
