// A count or a filter reveals a field as surely as a record does. So a search asks whether the hooks hide it.
import { adapterError, type Row } from '@rachis/adapter-commons'
import { referenceIn, valuesAt } from '@rachis/adapter-commons/internal'
import { quoted } from '@rachis/adapter-commons/kit'
import type { Collection } from './collection.js'

const SAMPLE = 20

const samples = new WeakMap<Collection, Promise<Row[]>>()

function shows(record: Row, name: string): boolean {
  const value = record[name]
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return true
  const path = name.split('.')
  // An empty list is a value that no hook has removed.
  const isEmptyList = (end: number): boolean => {
    const value = path
      .slice(0, end)
      .reduce<unknown>((holder, step) => (holder as Row | undefined)?.[step], record)
    return Array.isArray(value) && value.length === 0
  }
  return valuesAt(record, path).length > 0 || path.some((_, at) => isEmptyList(at + 1))
}

/** The records that arrived without a value in a field, though they have one in the database. */
async function stripped(
  { service, id, caller }: Collection,
  records: readonly Row[],
  name: string
): Promise<readonly Row[]> {
  const lacking = records.filter((record) => !shows(record, name))
  const ids = lacking.map((record) => record[id])
  if (lacking.length === 0 || ids.includes(undefined) || typeof service._find !== 'function') return lacking
  const stored: Row[] = await service._find({
    ...caller.params,
    query: { [id]: { $in: ids } },
    paginate: false
  })
  return stored.filter((record) => shows(record, name))
}

function unlessRefused(error: Error): undefined {
  if (error.name !== 'BadRequest') throw error
}

/** Matches of a condition that the hooks would change or refuse, as they reach the caller. */
async function chosenWithoutHooks(collection: Collection, condition: Row): Promise<Row[]> {
  const { service, id, caller } = collection
  const query = { ...condition, $select: [id], $limit: SAMPLE }
  const stored: Row[] | undefined = await service
    ._find?.({ ...caller.params, query, paginate: false })
    .catch(unlessRefused)
  if (!stored?.length) return []
  return (
    (await collection
      .some([{ [id]: { $in: stored.map((record) => record[id]) } }], SAMPLE)
      .catch(unlessRefused)) ?? []
  )
}

/**
 * False when, among the first records, or the first that have a value in a field, one reaches the caller without its
 * value. The search's own filters have no say in which records those are.
 */
export async function isVisible(collection: Collection, name: string): Promise<boolean> {
  if (referenceIn(collection.service.options?.relations, name)) return true
  if (!samples.has(collection)) samples.set(collection, collection.some([], SAMPLE))
  const first = await samples.get(collection)!
  if (first.every((record) => shows(record, name))) return true
  // Some engines cannot test a whole list, and some validators refuse `null`.
  const hasValue = { [name]: { $ne: null } }
  const asked = await collection.some([hasValue], SAMPLE).catch(unlessRefused)
  const wasHeeded = asked && (asked.length === 0 || asked.some((record) => shows(record, name)))
  const withValue = wasHeeded
    ? asked
    : [...(asked ?? first), ...(await chosenWithoutHooks(collection, hasValue))]
  const records = [...first, ...withValue]
  if ((await stripped(collection, records, name)).length > 0) return false
  // Without a value to go by, a hidden field differs from an empty one in having no key.
  const isProven = withValue.length < SAMPLE || records.some((record) => shows(record, name))
  return isProven || records.some((record) => name.split('.')[0]! in record)
}

export async function areVisible(
  collection: Collection,
  names: readonly (string | undefined)[]
): Promise<boolean> {
  const verdicts = await Promise.all(names.map((name) => name === undefined || isVisible(collection, name)))
  return verdicts.every(Boolean)
}

export async function requireVisible(collection: Collection, name: string): Promise<void> {
  if (await isVisible(collection, name)) return
  const message = `The field ${quoted(name)} of ${quoted(collection.path)} is hidden from this caller, so it can not filter or sort`
  throw adapterError('forbidden', message, { fields: [name] })
}
