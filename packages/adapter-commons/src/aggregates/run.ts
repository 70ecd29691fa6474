// Gets the groups for a call's aggregates: from the engine, or where that cannot be exact, from the records.
import { cursorPage, findResult, type Source } from '../calls/results.js'
import type { FindCall } from '../calls/types.js'
import { unsupported } from '../errors.js'
import type { Row } from '../objects.js'
import { decodeCursor } from '../query/cursor.js'
import { withTieBreak } from '../query/paging.js'
import { unpaged } from '../query/parse.js'
import type { ParsedQuery } from '../query/tree.js'
import { isUntyped, type Field } from '../schema.js'
import type { Engine } from '../service/engine.js'
import { parseDecimal } from '../values/decimal.js'
import { ascending, pastBuckets, resultOf } from './results.js'
import { Tally } from './tally.js'
import type { Aggregate, Group, Grouping } from './types.js'

type Groups = (Group[] | undefined)[]

const WALK_BATCH = 1000
/** The most edges that one round adds inside straddling groups, if they are few. */
const NEW_EDGES = 1000
/** Each round narrows the straddling groups by a factor of 4 to 1,000. */
const MOST_ROUNDS = 8

function fieldsIn({ by, stats }: Grouping): Field[] {
  return [by?.field, stats].filter((field) => field !== undefined)
}

/** A stored value that is no number, such as NaN, spoils what the engine has summed up. So do doubles for large integers. */
function isSound({ stats: field }: Aggregate, { stats }: Group): boolean {
  if (!field || !stats?.count) return true
  const { count, min, max, sum } = stats
  if (![min, max, sum].every((value) => parseDecimal(value))) return false
  const bound = count * Math.max(Math.abs(Number(min)), Math.abs(Number(max)))
  return field.type !== 'integer' || typeof sum !== 'number' || bound <= Number.MAX_SAFE_INTEGER
}

/** Asks again until each group lies within one bucket. It gives `undefined` if the engine cannot get there. */
async function refined(
  engine: Engine,
  query: ParsedQuery,
  aggregate: Aggregate,
  first: Group[] | undefined
): Promise<Group[] | undefined> {
  const { by } = aggregate
  let [groups, asked] = [first, '']
  for (let round = 0; groups?.every((group) => isSound(aggregate, group)) && round < MOST_ROUNDS; round++) {
    if (by?.op !== 'steps') return groups
    if (groups.length >= aggregate.limit) throw pastBuckets(aggregate)
    const { field, isDate, scale } = by
    const spans = groups
      .filter(({ count }) => count > 0)
      .map(({ span }) => span!.map((end) => scale.keyOf(end)))
    if (spans.some((span) => span.includes(undefined))) return undefined
    const keys = new Set(spans.flat() as bigint[])
    if (keys.size > aggregate.buckets) throw pastBuckets(aggregate)
    const straddling = spans.filter(([low, high]) => low !== high) as [bigint, bigint][]
    if (straddling.length === 0) return groups

    const most = Math.max(4, Math.floor(NEW_EDGES / straddling.length))
    for (const [low, high] of straddling) for (const key of scale.between(low, high, most)) keys.add(key)
    const sorted = [...keys].sort(ascending)
    if (asked === (asked = sorted.join())) return undefined
    const edges = sorted.slice(1).map((key) => scale.edgeOf(key))
    groups = (await engine.group!(query, [{ ...aggregate, by: { op: 'edges', field, isDate, edges } }]))[0]
  }
  return undefined
}

/** A field as the caller's records have it, which may be under another key than the stored one. */
function inRecords(field: Field): Field {
  if (field.key.includes('.')) return { ...field, key: field.name }
  return { ...field, key: field.name.split('.').at(-1 - field.path.length)! }
}

async function walk(
  engine: Engine,
  query: ParsedQuery,
  aggregates: readonly Aggregate[]
): Promise<Group[][]> {
  const { idFields } = query
  const fields = aggregates.flatMap(fieldsIn)
  if (idFields.length === 0) throw unsupported('this aggregate on records without an id', fields[0]!.name)
  const tallies = aggregates.map(
    ({ by, stats, limit }) =>
      new Tally({ by: by && { ...by, field: inRecords(by.field) }, stats: stats && inRecords(stats), limit })
  )
  const roots = fields.map((field) => ({ ...field, path: [] }))
  const select = { keep: true, fields: [...idFields, ...roots] }
  const sort = withTieBreak([], idFields)
  let call: FindCall = { query: { ...query, select, sort, limit: WALK_BATCH }, reply: 'cursor', total: false }
  for (const source = engine.find(call); ;) {
    const { data, hasNextPage, endCursor } = await cursorPage(call, source)
    for (const tally of tallies) data.forEach(tally.add)
    if (!hasNextPage) return tallies.map((tally) => tally.groups())
    const nullsHighest = engine.schema?.nullsHighest ?? false
    call = { ...call, after: { cursor: endCursor!, position: decodeCursor(endCursor, sort), nullsHighest } }
  }
}

/** The number of matches, if some groups hold each of them once. A document may have a list in any field. */
function totalIn({ schema }: Engine, aggregates: readonly Aggregate[], answers: Groups): number | undefined {
  const isSingle = (field: Field): boolean =>
    schema?.open === false && !isUntyped(field) && !field.list && field.path.length === 0
  const at = aggregates.findIndex(
    ({ by, limit }, index) =>
      answers[index] && (!by || (by.op === 'terms' && isSingle(by.field) && answers[index].length < limit))
  )
  return answers[at]?.reduce((sum, { count }) => sum + count, 0)
}

/** The page, and the engine's first answer for each aggregate. */
async function pageAndGroups(
  engine: Engine,
  call: FindCall,
  all: ParsedQuery
): Promise<[Row, Groups | undefined]> {
  const [aggregates, source] = [call.aggregates!, engine.find(call)]
  const { present } = source
  const page = (known: Source): Promise<Row> => findResult<Row>(call, known)
  if (aggregates.length === 0) return [await page(source), []]
  if (source.readAndGroup && call.reply === 'page' && call.total) {
    const [rows, total, groups] = await source.readAndGroup(call.query, aggregates)
    return [
      await page({
        read: () => rows,
        count: () => total,
        readAndCount: () => [rows, total],
        present: present?.bind(source)
      }),
      groups
    ]
  }
  // An engine in the process is not waited for, so no write can come between its groups and its page.
  const asked = engine.group?.(all, aggregates)
  const groups = asked instanceof Promise ? await asked : asked
  const total = groups && call.total ? totalIn(engine, aggregates, groups) : undefined
  return [
    await page(total === undefined ? source : { ...source, readAndCount: undefined, count: () => total }),
    groups
  ]
}

export async function findWithAggregates(engine: Engine, call: FindCall): Promise<Row> {
  const aggregates = call.aggregates!
  const query = { ...unpaged(call.query, call.query.where), select: undefined }
  const [page, first] = await pageAndGroups(engine, call, query)
  const groups: Groups = []
  for (const aggregate of aggregates) {
    const answer = first?.[groups.length]
    const isFinal = !aggregate.stats && aggregate.by?.op === 'terms'
    groups.push(isFinal ? answer : await refined(engine, query, aggregate, answer))
  }
  const left = aggregates.filter((_, at) => !groups[at])
  const walked = left.length > 0 ? await walk(engine, query, left) : []
  const results: Row = {}
  aggregates.forEach(
    (aggregate, at) => (results[aggregate.name] = resultOf(aggregate, groups[at] ?? walked.shift()!))
  )
  page.limit ??= -1
  page.aggregates = results
  return page
}
