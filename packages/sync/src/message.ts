import type { Row } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'

/** Paths that are, or contain, a caller's credentials. */
const SECRET =
  /^(authentication|headers|connection)$|^connection\.(authentication|headers)|accessToken|refreshToken|^headers\..*(authorization|cookie)/i

export function checkParams(paths: readonly string[] = []): void {
  if (!Array.isArray(paths)) throw new Error("The sync option 'params' takes a list of paths")
  const secret = paths.find((path) => SECRET.test(path))
  if (secret)
    throw new Error(
      `The sync option 'params' can not send '${secret}', which holds credentials. Name the fields inside it`
    )
}

/** The provider, and the id of whoever is logged in. */
export function defaultParams(app: Untyped): string[] {
  const { entity = 'user', entityId, service } = app.get('authentication') ?? {}
  const ids = new Set<unknown>([entityId, app.services[service]?.id, 'id', '_id'])
  return ['provider', ...[...ids].filter((id) => typeof id === 'string').map((id) => `${entity}.${id}`)]
}

/** Each path as its steps, without those inside another. */
export function toSteps(paths: readonly string[]): string[][] {
  return paths
    .filter((path) => !paths.some((outer) => path.startsWith(`${outer}.`)))
    .map((path) => path.split('.'))
}

function pick(params: Untyped, paths: readonly string[][]): Row {
  const picked: Row = {}
  for (const path of paths) {
    const value: unknown = path.reduce((holder, name) => holder?.[name], params)
    if (value === undefined) continue
    path.slice(0, -1).reduce((holder, name) => (holder[name] ??= {}) as Row, picked)[path.at(-1)!] = value
  }
  return picked
}

const positions = new WeakMap<unknown[], Map<unknown, number>>()

/** A multi write emits each record with the context of them all. This is the part of it that is one record's. */
function ownPart(
  { result, dispatch }: Untyped,
  data: unknown,
  id: string
): { result: unknown; dispatch: unknown } {
  if (!Array.isArray(result) || Array.isArray(data)) return { result: result ?? data, dispatch }
  if (!Array.isArray(dispatch)) return { result: data, dispatch }
  if (!positions.has(result)) positions.set(result, new Map(result.map((record, index) => [record, index])))
  const at = dispatch.length === result.length ? positions.get(result)!.get(data) : undefined
  const key = (data as Row | null)?.[id]
  // Without its own dispatch, a record would be sent with its hidden fields.
  return {
    result: data,
    dispatch:
      at === undefined
        ? (dispatch.find((record) => key !== undefined && record?.[id] === key) ?? {})
        : dispatch[at]
  }
}

/** What another instance needs of a hook context to publish the event to its own clients. */
export function contextToSend(
  context: Untyped,
  service: Untyped,
  path: string,
  data: unknown,
  params: readonly string[][]
): Row {
  if (typeof context !== 'object' || context === null) return { path, params: {}, result: data }
  return {
    path,
    method: context.method,
    type: context.type,
    id: context.id,
    params: pick(context.params, params),
    ...ownPart(context, data, service.id ?? 'id')
  }
}
