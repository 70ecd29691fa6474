import type { Row } from '@rachis/adapter-commons'
import { isRow, type Untyped } from '@rachis/adapter-commons/kit'
import { load } from './engine.js'
import { trailOf } from './hook.js'
import { hashOf } from './join.js'
import { toRelation } from './relation.js'
import { checkCaps, type Trail } from './trail.js'
import type { Context, HookSettings } from './types.js'

export interface LoadOptions {
  /** The field of the related records that holds the key. The default is the service's id. */
  keyThere?: string
  /** More conditions. `$select`, `$sort`, `$skip` and `$limit` apply to each key. */
  query?: Record<string, Untyped>
}

/** Both give `undefined` where resolvers have come full circle, so that the field stays unset. */
export interface ServiceLoader<Result = Untyped> {
  /** The record with this key, or `null`. */
  load(key: unknown, options?: LoadOptions): Promise<Result | null | undefined>
  /** Every record with this key, or with any of these keys, in their order. */
  loadMany(keys: unknown, options?: LoadOptions): Promise<Result[] | undefined>
}

export interface Loader {
  service<Result = Untyped>(path: string): ServiceLoader<Result>
}

/** Resolvers of one result all start within a turn of the event loop, so a batch waits for the next one. */
function nextTurn(): Promise<void> {
  const { setImmediate: soon = setTimeout } = globalThis as {
    setImmediate?: (callback: () => void) => unknown
  }
  return new Promise((resolve) => void soon(resolve))
}

/** The loads of one request that differ only in their keys. */
class Batch {
  private readonly cache = new Map<unknown, Promise<unknown>>()
  private waiting: { holders: Row[]; values: Promise<unknown[] | undefined> } | undefined

  constructor(private readonly run: (holders: Row[]) => Promise<unknown[] | undefined>) {}

  get(key: unknown): Promise<unknown> {
    const hash = hashOf(key ?? undefined)
    if (!this.cache.has(hash)) {
      const { holders, values } = (this.waiting ??= this.open())
      const index = holders.push({ key }) - 1
      this.cache.set(
        hash,
        values.then((loaded) => loaded?.[index])
      )
    }
    return this.cache.get(hash)!
  }

  private open(): NonNullable<Batch['waiting']> {
    const holders: Row[] = []
    const start = (): Promise<unknown[] | undefined> => {
      this.waiting = undefined
      return this.run(holders)
    }
    return { holders, values: nextTurn().then(start) }
  }
}

/** Equal for equal queries only. The order of keys counts, as it does in `$sort`. */
function identityOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`
  if (isRow(value)) return `{${Object.entries(value).map(identityOf).join()}}`
  return JSON.stringify([typeof value, String(value instanceof RegExp ? value : hashOf(value))])
}

function makeLoader(context: Context, trail: Trail): Loader {
  const batches = new Map<unknown, Batch>()
  const get = (
    service: string,
    asArray: boolean,
    key: unknown,
    { keyThere = context.app.service(service).id ?? 'id', query }: LoadOptions = {}
  ) => {
    const identity = identityOf([service, asArray, keyThere, query])
    if (!batches.has(identity)) {
      const relation = toRelation(
        { service, nameAs: 'value', keyHere: 'key', keyThere, asArray, params: query && { query } },
        {},
        'loader'
      )
      batches.set(identity, new Batch((holders) => load({ context, trail, relation, identity }, holders)))
    }
    return batches.get(identity)!.get(key)
  }
  return {
    service: (path): ServiceLoader => ({
      load: async (key, options) => get(path, false, key, options),
      loadMany: async (keys, options) => (await get(path, true, keys, options)) as unknown[] | undefined
    })
  }
}

const loaders = new WeakMap<Context, Loader>()

/**
 * Batches and caches the loads of a call's resolvers. Nothing outlives the call.
 *
 * @param caps Those of the call's first use hold.
 */
export function loader(
  context: Context,
  caps: Pick<HookSettings, 'maxDepth' | 'maxRecords' | 'maxCalls'> = {}
): Loader {
  checkCaps(caps)
  if (!loaders.has(context)) loaders.set(context, makeLoader(context, trailOf(context, caps)))
  return loaders.get(context)!
}
