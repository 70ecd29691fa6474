// A subscription's call, checked and made exactly as a transport would make it for that connection.
import { BadRequest, MethodNotAllowed, NotFound } from '@feathersjs/errors'
import { callAsClient, registrationOf } from '@rachis/adapter-commons/internal'
import {
  adapterError,
  copyOf,
  hasMore,
  isRow,
  quoted,
  readPages,
  toResult,
  type Result,
  type Row,
  type Subscribe,
  type Untyped
} from '@rachis/adapter-commons/live'
import type { Settings } from './types.js'

const MAX_KEY = 100

export function checkRequest(data: unknown): Subscribe {
  const { key, path, method, id, query, pages, dataField } = isRow(data) ? data : ({} as Row)
  const isValid =
    typeof key === 'string' &&
    key.length <= MAX_KEY &&
    typeof path === 'string' &&
    (method === 'find' || method === 'get') &&
    isRow(query) &&
    (pages === 'all' || (Number.isInteger(pages) && (pages as number) > 0)) &&
    typeof dataField === 'string'
  if (isValid) return { key, path, method, id, query, pages: pages as number, dataField }
  throw new BadRequest('This is no subscription that rachis/client would send')
}

/** The service that a client reaches under a path, if it may subscribe to that. */
export function lookUp(
  app: Untyped,
  settings: Settings,
  { path, method }: Subscribe
): { service: Untyped; route: Row } {
  const { service, params: route = {} } = app.lookup(path) ?? {}
  if (!service) throw new NotFound(`Service ${quoted(path)} not found`)
  if (!registrationOf(service).methods?.includes(method))
    throw new MethodNotAllowed(`Method '${method}' not allowed on service ${quoted(path)}`)
  if (!settings.services.some((listed) => app.services[listed] === service))
    throw new MethodNotAllowed(`The service ${quoted(path)} is not in the 'services' option of rachis/live`)
  return { service, route }
}

export async function callFor(
  app: Untyped,
  settings: Settings,
  connection: Row,
  request: Subscribe,
  isRerun: boolean
): Promise<Result> {
  const { service, route } = lookUp(app, settings, request)
  const { method, id, pages, dataField } = request
  const call = (query: Row, ...args: unknown[]): Promise<unknown> => {
    // Hooks may change the query that they get, and the next run needs it as it was.
    const params = {
      query: copyOf(query),
      route: { ...route },
      connection,
      ...connection,
      ...(isRerun && { live: true })
    }
    return callAsClient(service, method, [...args, params])
  }
  if (method === 'get') return toResult(await call(request.query, copyOf(id)), request.query)
  const { maxPages } = settings
  const wanted = pages === 'all' ? Infinity : pages
  const result = await readPages((query) => call(query), request.query, {
    pages: Math.min(wanted, maxPages),
    dataField
  })
  if (wanted > maxPages && result.pages === maxPages && hasMore(result))
    throw adapterError('limit', `The subscription is past the limit 'maxPages' of ${maxPages}`)
  return result
}
