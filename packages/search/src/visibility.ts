// A count or a filter reveals a field as surely as a record does. So a search asks whether the hooks hide it.
import { adapterError, type Row } from '@rachis/adapter-commons'
import { referenceIn, valuesAt } from '@rachis/adapter-commons/internal'
import { quoted, reasonOf } from '@rachis/adapter-commons/kit'
import type { Collection } from './collection.js'

const SAMPLE = 20

const samples = new WeakMap<Collection, Promise<Row[]>>()

function shows(record: Row, name: string): boolean {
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

/**
 * False when, among the first records that have a value in a field, one reaches the caller without it. The search's
 * own filters have no say in which records those are.
 */
async function isVisible(collection: Collection, name: string): Promise<boolean> {
  if (referenceIn(collection.service.options?.relations, name)) return true
  if (!samples.has(collection)) samples.set(collection, collection.some([], SAMPLE))
  const allShow = (records: readonly Row[]): boolean => records.every((record) => shows(record, name))
  if (allShow(await samples.get(collection)!)) return true
  const withValue = await collection.some([{ [name]: { $ne: null } }], SAMPLE).catch((error: unknown) => {
    // Some engines cannot test a whole list. There a hidden field differs from an empty one in having no key.
    if (reasonOf(error) !== 'unsupported') throw error
  })
  return withValue
    ? allShow(withValue)
    : (await samples.get(collection)!).every((record) => name.split('.')[0]! in record)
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
