// An array sorts by one of its members, and a range misses some arrays that sort inside it: those that hold arrays, or
// that mix objects with other values. An index knows whether it has met an array, and the plan of a query shows that.
import { shapeOf, type Row } from '@rachis/adapter-commons'
import { BoundedCache } from '@rachis/adapter-commons/kit'
import type { Collection, MongoClient } from 'mongodb'
import { compileSort } from './compile/shape.js'
import type { Context } from './context.js'
import type { ParsedQuery } from './parsed.js'
import { pathOf } from './schema.js'
import { clientOf } from './server.js'

const MAX_AGE_MS = 10_000
const NOT_THE_PLAN = new Set(['rejectedPlans', 'parsedQuery', 'command', 'filter'])

type Answers = BoundedCache<{ askedAt: number; answer: Promise<boolean> }>
const answers = new WeakMap<MongoClient, Answers>()

function answersFor(collection: Collection): Answers {
  const client = clientOf(collection)
  if (!answers.has(client)) answers.set(client, new BoundedCache(2000))
  return answers.get(client)!
}

/** Every object in the plan that would run, which for a view or with shards lies deeper. */
function partsOf(plan: unknown): Row[] {
  if (typeof plan !== 'object' || plan === null) return []
  const inner = Object.entries(plan).flatMap(([key, part]) => (NOT_THE_PLAN.has(key) ? [] : partsOf(part)))
  return [plan as Row, ...inner]
}

function isWithoutArrays(plan: Row, path: string): boolean {
  const parts = partsOf(plan)
  const scans = parts.filter((part) => 'isMultiKey' in part) as {
    isMultiKey: boolean
    multiKeyPaths?: Record<string, unknown[]>
  }[]
  return (
    scans.length > 0 &&
    scans.every(({ isMultiKey, multiKeyPaths }) => !isMultiKey || multiKeyPaths?.[path]?.length === 0) &&
    !parts.some((part) => part.stage === 'SORT' || '$sort' in part)
  )
}

/** True when an index gives the matches in the order that the caller asked for, and has no array at the first key. */
export function sortsByFlatIndex(
  { collection, driver }: Context,
  filter: Row,
  query: ParsedQuery
): Promise<boolean> {
  const key = `${collection.namespace} ${shapeOf(query)}`
  const known = answersFor(collection).get(key)
  if (known && performance.now() - known.askedAt < MAX_AGE_MS) return known.answer

  const asked = query.sort.filter(({ implied }) => !implied)
  // No transaction can explain a query.
  const options = { ...driver, session: undefined, sort: compileSort(asked), limit: 1 }
  const answer = collection
    .find(filter, options)
    .explain('queryPlanner')
    .then((plan) => isWithoutArrays(plan, pathOf(asked[0]!.field)))
    .catch(() => false)
  return answersFor(collection).set(key, { askedAt: performance.now(), answer }).answer
}
