// Carries results from the store of a server-rendered request to that of the browser.
import { adapterError, isRow, type Result, type Row } from '@rachis/adapter-commons/live'
import { keyOfCall, type Collection } from './collection.js'
import type { Link } from './link.js'
import type { Call } from './source.js'

const FORMAT = 1

interface State {
  readonly format: number
  /** The id of the user for whom it was read. */
  readonly user?: string | undefined
  /** A call is text of its own, in which Dates are marked. */
  readonly queries: readonly { readonly call: string; readonly result: Result }[]
}

/** Any other param may hold a secret, or something that JSON cannot carry. */
const PORTABLE_PARAMS = ['query', 'route', 'paginate']
const DATE = '\0date'

function markDates(this: Row, key: string, value: unknown): unknown {
  return this[key] instanceof Date ? { [DATE]: value } : value
}

function reviveDates(_key: string, value: unknown): unknown {
  return isRow(value) && DATE in value ? new Date(value[DATE] as string) : value
}

export function dehydrate(collections: Iterable<Collection>, { user }: Link): string {
  const queries = [...collections]
    .flatMap(({ entries }) => [...entries.values()])
    .flatMap(({ key, call, source: { result } }) => {
      if (!result || !Object.keys(call.params).every((name) => PORTABLE_PARAMS.includes(name))) return []
      const text = JSON.stringify(call, markDates)
      return keyOfCall(JSON.parse(text, reviveDates) as Call) === key ? [{ call: text, result }] : []
    })
  const state: State = { format: FORMAT, user, queries }
  return JSON.stringify(state).replace(
    /[<>&\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

function parse(given: string | object): State {
  try {
    const state = (typeof given === 'string' ? JSON.parse(given) : given) as State
    if (state.format === FORMAT && Array.isArray(state.queries)) return state
  } catch {
    // Reported below.
  }
  throw adapterError('invalid', "hydrate takes what a store's dehydrate has returned")
}

export function hydrate(
  given: string | object,
  refetch: boolean,
  link: Link,
  collectionOf: (path: string) => Collection
): void {
  const { user, queries } = parse(given)
  if (user !== undefined && (link.user ??= user) !== user) return
  for (const { call: text, result } of queries) {
    const rendered = JSON.parse(text, reviveDates) as Call
    const collection = collectionOf(rendered.path)
    const server = rendered.options.server || Boolean(collection.records.options.server)
    const call = { ...rendered, options: { ...rendered.options, server } }
    const key = keyOfCall(call)
    // What this store has asked for itself is newer.
    if (collection.entries.has(key)) continue
    const entry = collection.add(key, call)
    entry.adopt(result)
    if (!server && !refetch) entry.renderedFor = user
    if (!server && (refetch || link.user !== user)) entry.source.invalidate()
  }
}
