import type { Row } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'
import { hasFields } from './paths.js'
import { bounded, type Read } from './read.js'
import { countLoaded, inTurn, type Trail } from './trail.js'
import type { Context, ServiceReference } from './types.js'

/** A related record: whole, for its keys, and as it goes into its parent. */
export interface Related {
  readonly whole: Row
  shown: Row
}

export interface Target {
  readonly path: string
  readonly service: Untyped
}

export function targetOf({ app }: Context, reference: ServiceReference): Target {
  if (typeof reference === 'string') return { path: reference, service: app.service(reference) }
  // An instance that was registered has its hooks on the wrapper that Feathers made of it.
  const isIt = ([, service]: [string, unknown]): boolean =>
    service === reference || Object.getPrototypeOf(service) === reference
  const [path = '', service = reference] = Object.entries(app?.services ?? {}).find(isIt) ?? []
  return { path, service }
}

function isPage(reply: unknown): reply is { data: Row[]; total?: number } {
  return hasFields(reply) && !Array.isArray(reply) && Array.isArray(reply.data)
}

/** The records in the result of a call. Only `find` gives pages, so a record may have a `data` field. */
export function recordsIn(result: unknown, isFind: boolean): Row[] {
  const records: unknown[] = isFind && isPage(result) ? result.data : [result].flat()
  return records.filter(hasFields)
}

/**
 * A record as clients may see it. What they may not stays readable for the server's own hooks, but is not
 * enumerable, so that no reply, event or copy can carry it.
 */
function toShown(whole: Row, dispatch: Row): Row {
  if (dispatch === whole) return whole
  const shown = { ...dispatch }
  for (const key of Object.keys(whole)) {
    if (shown[key] === undefined)
      Object.defineProperty(shown, key, {
        value: whole[key],
        enumerable: false,
        writable: true,
        configurable: true
      })
  }
  return shown
}

function pair(records: Row[], dispatch: unknown, id: string): Related[] {
  if (!dispatch) return records.map((whole) => ({ whole, shown: whole }))
  const sent = recordsIn(dispatch, true)
  if (sent.length === records.length)
    return records.map((whole, index) => ({ whole, shown: toShown(whole, sent[index]!) }))
  // The service keeps some records from clients altogether.
  const byId = new Map(sent.map((record) => [String(record[id]), record]))
  return records.flatMap((whole) => {
    const visible = whole[id] === undefined ? undefined : byId.get(String(whole[id]))
    return visible ? [{ whole, shown: toShown(whole, visible) }] : []
  })
}

/** Calls `find` through the service's hooks, and reads on if it pages in spite of `paginate: false`. */
export async function findAll(
  { service }: Target,
  params: Row,
  [above, below]: readonly [Trail, Trail],
  keys?: Read['keys']
): Promise<Related[]> {
  let found: Related[] = []
  const query = params.query as Row | undefined
  for (let read = 0; ;) {
    const paged =
      read === 0 ? { ...params } : { ...params, query: { ...query, $skip: Number(query?.$skip ?? 0) + read } }
    const reading: Read = { service, trail: below, keys, counted: 0 }
    const { result, dispatch } = await inTurn(above, below, async () =>
      // Given a context, a hooked method returns that, and so what it would send to a client.
      service.find.createContext
        ? service.find(bounded(paged, reading), service.find.createContext())
        : { result: await service.find(bounded(paged, reading)), dispatch: undefined }
    )
    const records = recordsIn(result, true)
    countLoaded(below, Math.max(records.length - reading.counted, 0))
    found = found.concat(pair(records, dispatch, service.id ?? 'id'))
    read += records.length
    const hasMore = isPage(result) && Number(query?.$skip ?? 0) + read < (result.total ?? 0)
    if (!hasMore || records.length === 0 || query?.$limit !== undefined) return found
  }
}
