// An adapter's `_find` runs after the hooks and the whitelist. There a read can be limited without a validator
// refusing the limit, and counted before a hook filters it, which would make a cut list look complete.
import type { Row } from '@rachis/adapter-commons'
import { isRow, reasonOf, type Untyped } from '@rachis/adapter-commons/kit'
import { countLoaded, type Trail } from './trail.js'

const READ = Symbol('rachis/populate/read')

/** One related call. */
export interface Read {
  readonly service: Untyped
  readonly trail: Trail
  /** The field that it asks for by `$in`, and for how many keys. */
  readonly keys: { readonly field: string; readonly count: number } | undefined
  /** The records that count against `maxRecords` already. */
  counted: number
}

type Find = (params: Untyped) => Promise<Untyped>

const watched = new WeakSet<object>()

/** Asks for one record more than the request may still read, which is enough to fail it. */
function limited(params: Untyped, { service, trail: { request }, keys }: Read): Untyped {
  const left = Math.max(Math.floor(request.maxRecords - request.loaded), 0)
  const asked = Number(params.query?.$limit ?? NaN)
  const isPaged = params.paginate !== false || params.adapter?.paginate
  // A limit would bring a sort with it, for nothing.
  const isSmall = (asked >= 0 && asked <= left) || (keys && keys.field === service.id && keys.count <= left)
  if (isPaged || isSmall || !Number.isSafeInteger(left + 1)) return params
  return { ...params, query: { ...params.query, $limit: left + 1 } }
}

/** The same query for an array column of PostgreSQL, which takes `$overlap` and no `$in`. */
function overlapping(query: Row, field: string): Row {
  const { [field]: condition, $and } = query
  const changed = { ...query }
  if (isRow(condition) && condition.$in) {
    const { $in, ...others } = condition
    changed[field] = others
    if (Object.keys(others).length === 0) delete changed[field]
    changed.$and = [{ [field]: { $overlap: $in } }]
  } else delete changed.$and
  if (!Array.isArray($and)) return changed
  const members = $and.map((member: Row) => overlapping(member, field))
  return { ...changed, $and: [...((changed.$and as Row[] | undefined) ?? []), ...members] }
}

async function run(find: Find, given: Untyped, read: Read): Promise<unknown> {
  const params = limited(given, read)
  const field = read.keys?.field
  // The refusal comes before any statement, so trying again is safe in a transaction too.
  const reply = await Promise.resolve(find(params)).catch((error: Untyped) => {
    if (!field || reasonOf(error) !== 'unsupported' || error.data.fields?.[0] !== field) throw error
    return find({ ...params, query: overlapping(params.query, field) }).catch((second: unknown) => {
      throw reasonOf(second) === 'unsupported' ? error : second
    })
  })
  const count: number = (Array.isArray(reply) ? reply : reply?.data)?.length ?? 0
  read.counted += count
  countLoaded(read.trail, count)
  return reply
}

function watch(service: Untyped): void {
  const own: unknown = Object.hasOwn(service, '_find') && service._find
  function _find(this: unknown, params?: Untyped, ...rest: unknown[]): unknown {
    const find: Find = (given) => (own || Object.getPrototypeOf(service)._find).call(this, given, ...rest)
    const read = params?.[READ] as Read | undefined
    // A hook may have handed the params on to another service.
    return read && read.service === service ? run(find, params, read) : find(params)
  }
  Reflect.defineProperty(service, '_find', { value: _find, writable: true, configurable: true })
  watched.add(service)
}

/** The params of a related call, by which an adapter reads no more than the request may. */
export function bounded(params: Row, read: Read): Row {
  const { service } = read
  if (typeof service._find !== 'function' || typeof service.sanitizeQuery !== 'function') return params
  if (!watched.has(service)) watch(service)
  return { ...params, [READ]: read }
}
