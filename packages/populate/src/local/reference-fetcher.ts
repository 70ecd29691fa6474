import type { Row } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'
import { eachBounded } from '../each-bounded.js'
import { distinct } from '../join.js'
import { fieldOf, hasFields, valuesAt } from '../paths.js'

interface Level {
  /** The name of the records in the result, and the key of a reply that holds them, if it has one. */
  entity: string
  refs?: readonly Reference[]
  sides?: readonly Side[]
}

/** Records that point to their parents. */
export interface Side extends Level {
  fetch(parentIds: Untyped[]): unknown
}

/** Records to which their parents point. */
export interface Reference extends Level {
  /** The parents' field that holds the id, or the ids. The default is `entity`. */
  relationName?: string
  /** Gets one id, or under `batch` the list of them. */
  fetch(id: Untyped): unknown
  batch?: boolean
  /** A parent may lack the reference. */
  optional?: boolean
  noCache?: boolean
}

export interface ReferenceFetcherOptions extends Level {
  fetch(): unknown
  rootNoCache?: boolean
}

/** Records by entity and id. */
export type Entities = Record<string, Record<string, Untyped>>

const CONCURRENCY = 10

function idOf(value: unknown): unknown {
  return hasFields(value) ? (value.id ?? value._id) : value
}

function recordsOf(entity: string, reply: unknown): Row[] {
  // A record may have a field with the name of its own entity, and then it has an id too.
  const isWrapper = hasFields(reply) && !Array.isArray(reply) && idOf(reply) === undefined
  const key = isWrapper ? [entity, 'data'].find((name) => name in reply) : undefined
  return [key === undefined ? reply : fieldOf(reply as Row, key)].flat().filter(hasFields)
}

function entitiesIn({ entity, refs = [], sides = [] }: Level, seen = new Set<Level>()): string[] {
  const below = [...refs, ...sides].filter((level) => !seen.has(level) && seen.add(level))
  return [entity, ...below.flatMap((level) => entitiesIn(level, seen))]
}

/** Keeps a promise for later calls, unless it fails. */
function remember<Key, Value>(
  cache: Map<Key, Promise<Value>> | WeakMap<Key & object, Promise<Value>>,
  key: Key & {},
  value: Promise<Value>
): Promise<Value> {
  const map = cache as Map<Key, Promise<Value>>
  map.set(key, value)
  value.catch(() => map.get(key) === value && map.delete(key))
  return value
}

/** Makes a `referenceFetcher` with a cache of its own. */
export function createReferenceFetcher(): (options: ReferenceFetcherOptions) => Promise<Entities> {
  const roots = new WeakMap<object, Promise<unknown>>()
  const known = new Map<string, Promise<Row | undefined>>()
  const keyOf = (entity: string, id: unknown): string => JSON.stringify([entity, String(id)])

  async function fetchReferences(reference: Reference, parents: readonly Row[]): Promise<Row[]> {
    const { entity, relationName = entity, batch, optional, noCache } = reference
    const path = relationName.split('.')
    const lacking = optional
      ? undefined
      : parents.find(
          (parent) =>
            (path.reduce<unknown>(
              (value, name) => (Array.isArray(value) ? value : hasFields(value) ? value[name] : undefined),
              parent
            ) ?? null) === null
        )
    if (lacking)
      throw new Error(
        `The record '${String(idOf(lacking))}' has no '${relationName}'. Mark the reference as \`optional\` to allow that`
      )

    const ids = distinct(valuesAt(parents, path).map(idOf))
    const missing = noCache ? ids : ids.filter((id) => !known.has(keyOf(entity, id)))
    const fetchAll = async (): Promise<Map<string, Row | undefined>> => {
      if (batch)
        return new Map(
          recordsOf(entity, await reference.fetch(missing)).map((record) => [String(idOf(record)), record])
        )
      const found = new Map<string, Row | undefined>()
      await eachBounded(missing, CONCURRENCY, async (id) =>
        found.set(String(id), recordsOf(entity, await reference.fetch(id))[0])
      )
      return found
    }
    const fetched = missing.length > 0 ? fetchAll() : undefined
    for (const id of missing)
      void remember(
        known,
        keyOf(entity, id),
        fetched!.then((found) => found.get(String(id)))
      )
    return (await Promise.all(ids.map((id) => known.get(keyOf(entity, id))))).filter(
      (record) => record !== undefined
    )
  }

  async function follow(
    { entity, refs = [], sides = [] }: Level,
    records: readonly Row[],
    result: Map<string, Map<string, Row>>
  ): Promise<void> {
    const byId = result.get(entity)!
    const ids = records.map(idOf)
    records.forEach((record, index) => {
      if (ids[index] === undefined) throw new Error(`A record of '${entity}' has no id`)
      byId.set(String(ids[index]), record)
      known.set(keyOf(entity, ids[index]), Promise.resolve(record))
    })
    if (records.length === 0) return
    await Promise.all([
      ...refs.map(async (reference) => follow(reference, await fetchReferences(reference, records), result)),
      ...sides.map(async (side) => follow(side, recordsOf(side.entity, await side.fetch(ids)), result))
    ])
  }

  return async (options) => {
    const { entity, fetch, rootNoCache } = options
    if (typeof entity !== 'string' || typeof fetch !== 'function')
      throw new Error('referenceFetcher needs an `entity` and a `fetch` function')
    const reply =
      (rootNoCache ? undefined : roots.get(fetch)) ??
      remember<object, unknown>(roots, fetch, Promise.resolve(fetch()))
    const result = new Map(entitiesIn(options).map((name) => [name, new Map<string, Row>()]))
    await follow(options, recordsOf(entity, await reply), result)
    return Object.fromEntries([...result].map(([name, byId]) => [name, Object.fromEntries(byId)]))
  }
}

/**
 * Fetches a list, then level by level what it refers to. Its cache is shared by all its callers, so on a
 * server use `createReferenceFetcher()` for each request.
 */
export const referenceFetcher: (options: ReferenceFetcherOptions) => Promise<Entities> =
  createReferenceFetcher()
