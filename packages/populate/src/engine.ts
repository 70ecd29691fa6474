import { compileComparator, parseQuery, type Row } from '@rachis/adapter-commons'
import { asKeys, parseLimit, parseSkip, toDirection } from '@rachis/adapter-commons/internal'
import { chunks } from '@rachis/adapter-commons/kit'
import { eachBounded } from './each-bounded.js'
import { markPrivate } from './events.js'
import { findAll, targetOf, type Related, type Target } from './fetch.js'
import { distinct, HashIndex, hashOf } from './join.js'
import { buildParams, transactionFor, withScope, type Link } from './params.js'
import { hasFields, valuesAt, without } from './paths.js'
import type { Relation } from './relation.js'
import { withKey } from './select.js'
import { countAttached, descend, isCap, TRAIL, type Trail } from './trail.js'
import { CONCURRENCY } from './turns.js'
import type { Context } from './types.js'

const KEYS_PER_FIND = 20_000

/** One relation of one level. */
export interface Job {
  readonly context: Context
  readonly trail: Trail
  readonly relation: Relation
  /** Set for a relation that is loaded whatever the caller asks, and so could lead back to itself for ever. */
  readonly identity?: unknown
}

function baseParams({ context, trail, relation }: Job, below: Trail, target: Target): Row {
  const transaction = transactionFor(context, target)
  return {
    ...(relation.asCaller && trail.request.caller),
    ...(transaction !== undefined && { transaction }),
    paginate: false,
    [TRAIL]: below
  }
}

interface Fetched {
  readonly index: HashIndex<Related>
  readonly related: readonly Related[]
  readonly query: Row
}

/** Finds the records of these keys. `$skip` and `$limit` are left out, as they apply to each parent. */
async function fetchByKeys(
  job: Job,
  below: Trail,
  target: Target,
  keyThere: string,
  keys: unknown[],
  link: Link
): Promise<Fetched> {
  const path = keyThere.split('.')
  const parts = chunks(keys, KEYS_PER_FIND)
  let [related, asked] = [[] as Related[], {} as Row]
  for (const part of parts) {
    const built = await buildParams(
      { ...baseParams(job, below, target), query: { [keyThere]: { $in: asKeys(part) } } },
      link.params,
      job.context,
      target
    )
    const params = await withScope(built!, link, job.context)
    asked = params.query as Row
    const { $skip: _skip, $limit: _limit, ...query } = asked
    const $select = withKey(query.$select, keyThere)
    if ($select !== undefined) query.$select = $select ?? undefined
    const found = await findAll(target, { ...params, query }, [job.trail, below], {
      field: keyThere,
      count: part.length
    })
    // Most services give the id whatever is selected, so it stays.
    if ($select !== undefined && keyThere !== target.service.id)
      for (const record of found) record.shown = without(record.shown, path) as Row
    related = related.concat(found)
  }
  if (parts.length > 1) {
    // A record with several keys may have come twice, and each part was sorted by itself.
    const id = (target.service.id as string | undefined) ?? 'id'
    related = [...new Map(related.map((record) => [hashOf(record.whole[id]) ?? record, record])).values()]
    const $sort = Object.fromEntries(
      Object.entries(asked.$sort ?? {}).filter(([, direction]) => toDirection(direction))
    )
    const compare = compileComparator(parseQuery({ $sort }, { id }).sort)
    related.sort((a, b) => compare(a.whole, b.whole))
  }
  const index = new HashIndex(related, ({ whole }) => valuesAt(whole, path), keys)
  // Only the service can tell, and a parent must get the same whichever others are in its batch.
  const twins = index.unmatchedTwins(keys)
  if (twins.size > 0 && twins.size < keys.length) {
    const alone = await fetchByKeys(job, { ...below }, target, keyThere, [...twins.keys()], link)
    for (const [key, twin] of twins) if (alone.index.get([key]).length > 0) index.share(key, twin)
  }
  return { related, query: asked, index }
}

/** Where each parent's share of its matches starts and ends. */
function spanOf({ $skip, $limit }: Row, most = Infinity): [number, number] {
  const skip = parseSkip($skip)
  return [skip, skip + Math.min(parseLimit($limit, false) ?? Infinity, most)]
}

/** Turns each parent's keys into those of the far side of its links. */
async function throughLinks(
  job: Job,
  below: Trail,
  keyLists: readonly unknown[][],
  keys: unknown[]
): Promise<unknown[][]> {
  const through = job.relation.through!
  const { service, keyHere, keyThere } = through
  // What the links' own hooks populate does not reach the reply.
  const { index, query } = await fetchByKeys(
    job,
    { ...below },
    targetOf(job.context, service),
    keyHere,
    keys,
    through
  )
  const path = keyThere.split('.')
  return keyLists.map((list) =>
    distinct(
      index
        .get(list)
        .slice(...spanOf(query))
        .flatMap(({ whole }) => valuesAt(whole, path))
    )
  )
}

function leadsBack({ trail, identity }: Job, keys: readonly unknown[]): boolean {
  return trail.steps.some((step) => {
    if (identity === undefined || step.relation !== identity || step.keys.length !== keys.length) return false
    const earlier = new Set(step.keys.map(hashOf))
    return keys.every((key) => earlier.has(hashOf(key)))
  })
}

async function loadByKeys(job: Job, holders: readonly Row[]): Promise<Row[][] | undefined> {
  const { context, trail, relation } = job
  let keyLists = holders.map((holder) => valuesAt(holder, relation.keyPath))
  let keys = distinct(keyLists.flat())
  if (keys.length === 0) return []
  if (leadsBack(job, keys)) return undefined
  const below = descend(trail, job.identity, relation.nameAs, keys)
  if (relation.through) {
    keyLists = await throughLinks(job, below, keyLists, keys)
    keys = distinct(keyLists.flat())
  }
  const target = targetOf(context, relation.service)
  const { index, related, query } = await fetchByKeys(job, below, target, relation.keyThere!, keys, relation)

  const [skip, end] = spanOf(query, relation.asArray ? Infinity : 1)
  // A list of ids may name a record twice, as a playlist does.
  const repeats = relation.keyThere === target.service.id
  const rank =
    query.$sort && keyLists.some((list) => list.length > 1)
      ? new Map(related.map((record, at) => [record, at]))
      : undefined
  const lists = keyLists.map((list) => {
    const found = repeats && list.length > 1 ? list.flatMap((key) => index.get([key])) : index.get(list)
    if (rank) found.sort((a, b) => rank.get(a)! - rank.get(b)!)
    return found.slice(skip, end).map(({ shown }) => shown)
  })
  const attached = lists.reduce((sum, list) => sum + list.length, 0)
  countAttached(trail, attached * (1 + below.size / (related.length || 1)))
  return lists
}

async function loadPerItem(job: Job, holders: readonly Row[]): Promise<Row[][] | undefined> {
  const { context, trail, relation } = job
  const target = targetOf(context, relation.service)
  const id = (context.service?.id as string | undefined) ?? 'id'
  const ids = holders.map((holder) => holder[id] ?? Symbol())
  if (leadsBack(job, ids)) return undefined
  const lists: Row[][] = []
  await eachBounded(holders, CONCURRENCY, async (holder, index) => {
    const below = descend(trail, job.identity, relation.nameAs, ids)
    const params = await buildParams(baseParams(job, below, target), relation.params, context, target, holder)
    const found =
      params &&
      (await findAll(target, await withScope(params, relation, context), [trail, below]).catch(
        (error: unknown) => forgive(relation, error)
      ))
    lists[index] = (found ?? []).map(({ shown }) => shown)
    countAttached(trail, lists[index].length + below.size)
  })
  return lists
}

function forgive({ catchOnError }: Relation, error: unknown): [] {
  if (!catchOnError || isCap(error)) throw error
  return []
}

/** The objects in these records that hold the relation's key and get its records. */
export function holdersOf({ within }: Relation, records: readonly Row[]): readonly Row[] {
  return within.length === 0 ? records : valuesAt(records, within).filter(hasFields)
}

/** What each holder gets, or `undefined` when the relation has come full circle and stops here. */
export async function load(job: Job, holders: readonly Row[]): Promise<unknown[] | undefined> {
  const { relation, trail } = job
  if (relation.asCaller) trail.request.privatePaths.push([...trail.path, ...relation.nameAs.split('.')])
  if (holders.length === 0) return []
  const lists = await (relation.requestPerItem
    ? loadPerItem(job, holders)
    : loadByKeys(job, holders).catch((error: unknown) => forgive(relation, error)))
  if (relation.asCaller) lists?.forEach(markPrivate)
  return (
    lists &&
    holders.map((_, index) => (relation.asArray ? (lists[index] ?? []) : (lists[index]?.[0] ?? null)))
  )
}
