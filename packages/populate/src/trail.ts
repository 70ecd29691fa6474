import { adapterError, type Row } from '@rachis/adapter-commons'
import { isRow } from '@rachis/adapter-commons/kit'
import { Turns } from './turns.js'
import type { HookSettings, PopulateParams } from './types.js'

/** The key under which a related call's params say how it came about. No client can send a symbol. */
export const TRAIL: unique symbol = Symbol.for('rachis/populate/trail')

/** What all levels of one request share. */
interface Request {
  readonly maxDepth: number
  readonly maxRecords: number
  readonly maxCalls: number
  /** The graph is a client's own, and not one that the server has named. */
  readonly isClientGraph: boolean
  readonly turns: Turns
  /** The first call's `provider`, `user` and the like. */
  readonly caller: Row
  /** The paths in the reply that were loaded as the caller. */
  readonly privatePaths: string[][]
  loaded: number
  calls: number
  /** The error of the first cap that was passed. No call starts after it. */
  stopped?: Error
}

/** A level of a request: the way from the first call down to here. */
export interface Trail {
  readonly request: Request
  readonly path: readonly string[]
  readonly steps: readonly { readonly relation: unknown; readonly keys: readonly unknown[] }[]
  /** The records that the relations of this level have put into the reply, with all below them. */
  size: number
  /** Ends the turn of the call that this level belongs to. */
  endTurn?: () => void
}

/** Graphs in params that a hook found under a name. Each hook has names of its own. */
export const byName: WeakSet<object> = new WeakSet()

const CALLER_KEYS = ['provider', 'user', 'authentication', 'authenticated']

export function trailIn(params: object): Trail | undefined {
  return (params as { [TRAIL]?: Trail })[TRAIL]
}

export function checkCaps(settings: HookSettings): void {
  for (const name of ['maxDepth', 'maxRecords', 'maxCalls'] as const) {
    const cap = settings[name]
    if (cap !== undefined && !(typeof cap === 'number' && cap >= 0))
      throw new Error(`The option '${name}' takes a number, 0 or more`)
  }
}

/** @param entity The name of the authenticated entity in params, if it is not `user`. */
export function newTrail(
  params: Row,
  { maxDepth = 8, maxRecords = 100_000, maxCalls }: HookSettings,
  entity?: string
): Trail {
  const caller = Object.fromEntries(
    [...CALLER_KEYS, entity ?? 'user']
      .filter((key) => params[key] !== undefined)
      .map((key) => [key, params[key]])
  )
  const graph = (params.$populateParams as PopulateParams | undefined)?.query
  const isClientGraph = Boolean(params.provider) && isRow(graph) && !byName.has(graph)
  return {
    request: {
      maxDepth,
      maxRecords,
      maxCalls: maxCalls ?? (isClientGraph ? 1000 : 100_000),
      isClientGraph,
      turns: new Turns(),
      caller,
      privatePaths: [],
      loaded: 0,
      calls: 0
    },
    path: [],
    steps: [],
    size: 0
  }
}

const CAP = Symbol.for('rachis/populate/cap')

function pastCap(request: Request, option: 'maxDepth' | 'maxRecords' | 'maxCalls'): Error {
  const message = `Populating would go past the '${option}' of ${request[option]}`
  return (request.stopped ??= Object.assign(adapterError('limit', message), { [CAP]: true }))
}

/** `catchOnError` must not turn a cap into a reply that looks complete. */
export function isCap(error: unknown): boolean {
  return CAP in Object(error)
}

export function descend(
  { request, path, steps }: Trail,
  relation: unknown,
  nameAs: string,
  keys: readonly unknown[]
): Trail {
  if (steps.length >= request.maxDepth) throw pastCap(request, 'maxDepth')
  return { request, path: [...path, ...nameAs.split('.')], steps: [...steps, { relation, keys }], size: 0 }
}

/** Runs a related call of the level `below`, when it is its turn and if the caps allow it. */
export async function inTurn<T>(above: Trail, below: Trail, call: () => Promise<T>): Promise<T> {
  const { request } = above
  if (++request.calls > request.maxCalls) throw pastCap(request, 'maxCalls')
  // The call above now only waits. If it kept its turn, those below it might never get one.
  above.endTurn?.()
  const endTurn = (below.endTurn = await request.turns.take())
  try {
    if (request.stopped) throw request.stopped
    return await call()
  } finally {
    endTurn()
  }
}

export function countLoaded({ request }: Trail, records: number): void {
  if ((request.loaded += records) > request.maxRecords) throw pastCap(request, 'maxRecords')
}

/** A record that many parents share is loaded once, but it is in the reply many times. */
export function countAttached(trail: Trail, records: number): void {
  if ((trail.size += records) > trail.request.maxRecords) throw pastCap(trail.request, 'maxRecords')
}
