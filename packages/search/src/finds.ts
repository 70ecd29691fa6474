// One `find` of a search. Hooks get a page or an array just as they do for a client, since many can handle only one.
import { adapterError, type AggregateSpec, type Row } from '@rachis/adapter-commons'
import { asSearchPart, type ArrayReply } from '@rachis/adapter-commons/internal'
import { quoted, type Untyped } from '@rachis/adapter-commons/kit'

export interface Page {
  readonly data: Row[]
  readonly total: number
  readonly limit?: number | undefined
  readonly aggregates?: Row | undefined
}

export interface Wanted {
  readonly conditions: readonly Row[]
  readonly paging: { readonly $limit: number; readonly $skip?: number; readonly $sort?: Row }
  readonly specs: Record<string, AggregateSpec>
  readonly total: boolean
}

export interface Target {
  readonly path: string
  readonly service: Untyped
  /** Those beyond the standard ones that the search's conditions have. */
  readonly operators: readonly string[]
  find(query: Row, params?: Row): Promise<Page | Row[]>
}

/** What Ajv's `coerceTypes` makes of `null`. */
const COERCED: readonly unknown[] = ['', 0, false]

/** A copy for hooks to work on, in which a validator cannot turn "no value" into a value. */
function guarded(condition: Untyped, depth = 0): Untyped {
  const copy = Array.isArray(condition) ? [...condition] : { ...condition }
  for (const key of Object.keys(copy)) {
    let value: unknown = copy[key]
    const holdsNull = Array.isArray(value)
      ? value.includes(null)
      : depth === 0 && value?.constructor === Object
    if (holdsNull) copy[key] = guarded(value, depth + 1)
    if (value !== null) continue
    const set = (given: unknown): void => void (value = COERCED.includes(given) ? value : given)
    Object.defineProperty(copy, key, { get: () => value, set })
  }
  return copy
}

/** One `$and` is as deep as the usual validators allow, and it leaves the top level to hooks. */
function queryOf(conditions: readonly Row[], paging: Row): Row {
  return conditions.length > 0
    ? Object.assign({ $and: conditions.map((condition) => guarded(condition)) }, paging)
    : { ...paging }
}

function noFigures({ path }: Target): Error {
  return adapterError(
    'unsupported',
    `A hook or a subclass of ${quoted(path)} has dropped its params or replaced its reply, so the search has no counts`
  )
}

async function withAggregates(target: Target, { conditions, paging, specs, total }: Wanted): Promise<Page> {
  const arrays: ArrayReply[] = []
  const aggregate = asSearchPart(specs, {
    options: target.service.options,
    total,
    limit: total ? undefined : paging.$limit,
    operators: target.operators,
    arrays
  })
  const reply = await target.find(queryOf(conditions, paging), { aggregate })
  if (!Array.isArray(reply)) return reply
  // A hook may have made another array of it, and may have asked the service again with the same params.
  const candidates = arrays.length > 1 ? arrays.filter(({ isUnpaged }) => !isUnpaged) : arrays
  const figures = arrays.includes(reply)
    ? (reply as ArrayReply)
    : candidates.length === 1
      ? candidates[0]
      : undefined
  if (!figures && (total || Object.keys(specs).length > 0)) throw noFigures(target)
  return { data: [...reply], total: figures?.total ?? reply.length, aggregates: figures?.aggregates }
}

/** For another kind of service, such as an official adapter or a proxy. */
async function withoutAggregates(
  target: Target,
  { conditions, paging, specs, total }: Wanted
): Promise<Page> {
  if (Object.keys(specs).length > 0) {
    const message = `The service ${quoted(target.path)} has no aggregates, which facets and charts need`
    throw adapterError('unsupported', message)
  }
  const { $limit, $skip = 0 } = paging
  const reply = await target.find(queryOf(conditions, paging))
  if (!Array.isArray(reply)) {
    const isCut = !total && reply.data.length < Math.min($limit, reply.total)
    return isCut ? { ...reply, data: await pageByPage(target, conditions, $limit) } : reply
  }
  const isLast = reply.length < $limit && (reply.length > 0 || $skip === 0)
  if (!total || isLast) return { data: reply, total: $skip + reply.length }
  // This page has no record that a hook could fail to hide.
  const counted = await target.find(queryOf(conditions, { $limit: 0 }), { paginate: { default: 1 } })
  if (Array.isArray(counted)) throw noFigures(target)
  return { data: reply, total: counted.total }
}

async function pageByPage(target: Target, conditions: readonly Row[], most: number): Promise<Row[]> {
  const $sort = { [target.service.id ?? 'id']: 1 }
  let records: Row[] = []
  for (let $skip = 0; $skip < most;) {
    const page = (await target.find(queryOf(conditions, { $sort, $skip, $limit: most - $skip }))) as Page
    records = records.concat(page.data)
    // A hook may have dropped some of the page's records.
    $skip += page.limit || page.data.length || Infinity
    if ($skip >= page.total) break
  }
  return records
}

export function findPage(target: Target, wanted: Wanted): Promise<Page> {
  return (target.service.capabilities?.aggregates ? withAggregates : withoutAggregates)(target, wanted)
}
