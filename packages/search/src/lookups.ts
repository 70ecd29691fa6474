// Records for keys: those of another service, and the objects inside the searched records.
import { project, type Row } from '@rachis/adapter-commons'
import { hasFields, valuesAt } from '@rachis/adapter-commons/internal'
import type { Caller, Collection } from './collection.js'
import type { Input } from './input.js'
import { requireVisible } from './visibility.js'

const SAMPLE_SIZE = 100
const SAMPLE_ROUNDS = 20

/** The same for all forms in which a value may travel, such as a number and its digits in a URL. */
export function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : value === null ? '\0' : String(value)
}

export function picked(records: Row[], names: readonly string[] | undefined, ...always: string[]): Row[] {
  const fields = [...always, ...(names ?? [])].map((name) => {
    const [key, ...path] = name.split('.') as [string, ...string[]]
    return { name, key, path }
  })
  const isSafe = ({ key, path }: (typeof fields)[number]): boolean => ![key, ...path].includes('__proto__')
  return names ? project(records, { keep: true, fields: fields.filter(isSafe) }) : records
}

/** Records by each of their values in a field. */
export function indexBy(records: readonly Row[], name: string): Map<string, Row[]> {
  const index = new Map<string, Row[]>()
  for (const record of records) {
    for (const key of new Set(valuesAt(record, name.split('.')).map(textOf)))
      if (!index.get(key)?.push(record)) index.set(key, [record])
  }
  return index
}

/** Checks a lookup, and returns the function that gives the records for each of some keys. */
export function lookupOf(
  caller: Caller,
  lookup: Input
): (keys: readonly unknown[]) => Promise<(key: unknown) => Row[]> {
  const from = caller.collection(lookup.name('from'))
  const given = lookup.text('foreignField') ?? from.id
  const field = given === from.id ? given : from.listed(given)
  const prefix = `${lookup.text('localField')}.`
  const include = lookup
    .names('include')
    ?.map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name))
  return async (keys) => {
    const distinct = [
      ...new Map(
        keys.filter((key) => key !== null && !hasFields(key)).map((key) => [textOf(key), key])
      ).values()
    ]
    const [records] = await Promise.all([
      from.having(field, distinct),
      field !== from.id && caller.isClient && requireVisible(from, field)
    ])
    const index = indexBy(records, field)
    return (key) => picked(index.get(textOf(key)) ?? [], include, from.id)
  }
}

/** A copy of a record with another value at a path. */
function withValue(record: Row, [key, ...rest]: readonly string[], value: unknown): Row {
  const inner = record[key!]
  return {
    ...record,
    [key!]: rest.length === 0 ? value : withValue(hasFields(inner) ? inner : {}, rest, value)
  }
}

/** Checks lookups, and returns the function that applies them in turn. */
export function joinerOf(caller: Caller, lookups: readonly Input[]): (records: Row[]) => Promise<Row[]> {
  const steps = lookups.map((lookup) => ({
    load: lookupOf(caller, lookup),
    path: lookup.name('localField').split('.'),
    unwinds: lookup.flag('unwind'),
    missing: lookup.flag('preserveNullAndEmptyArrays') ? [null] : []
  }))
  return async (given) => {
    let records = given
    for (const { load, path, unwinds, missing } of steps) {
      const recordsFor = await load(valuesAt(records, path))
      records = records.flatMap((record) => {
        const related = valuesAt(record, path).flatMap(recordsFor)
        const values = !unwinds ? [related] : related.length > 0 ? related : missing
        return values.map((value) => withValue(record, path, value))
      })
    }
    return records
  }
}

/** For each of these values of a field, a matching record that has it. Rare values may be left without one. */
export async function samplesFor(
  collection: Collection,
  conditions: readonly Row[],
  field: string,
  values: readonly unknown[]
): Promise<Map<string, Row>> {
  const found = new Map<string, Row>()
  let missing = values.filter((value) => value !== null)
  for (let round = 0; missing.length > 0 && round < SAMPLE_ROUNDS; round++) {
    const index = indexBy(
      await collection.some([...conditions, { [field]: { $in: missing } }], SAMPLE_SIZE),
      field
    )
    const left = missing.filter((value) => !index.has(textOf(value)))
    for (const [key, [record]] of index) if (!found.has(key)) found.set(key, record!)
    missing = left.length < missing.length ? left : []
  }
  return found
}
