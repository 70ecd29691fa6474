import { adapterError, type Row } from '@rachis/adapter-commons'
import type { HookSettings } from './types.js'

/** The key under which a related call's params say how it came about. No client can send a symbol. */
export const TRAIL: unique symbol = Symbol.for('rachis/populate/trail')

/** What all levels of one request share. */
interface Request {
  readonly maxDepth: number
  readonly maxRecords: number
  /** The first call's `provider`, `user` and the like. */
  readonly caller: Row
  /** The paths in the reply that were loaded as the caller. */
  readonly privatePaths: string[][]
  loaded: number
}

/** A level of a request: the way from the first call down to here. */
export interface Trail {
  readonly request: Request
  readonly path: readonly string[]
  readonly steps: readonly { readonly relation: unknown; readonly keys: readonly unknown[] }[]
  /** The records that the relations of this level have put into the reply, with all below them. */
  size: number
}

const CALLER_KEYS = ['provider', 'user', 'authentication', 'authenticated']

export function trailIn(params: object): Trail | undefined {
  return (params as { [TRAIL]?: Trail })[TRAIL]
}

export function checkCaps(settings: HookSettings): void {
  for (const name of ['maxDepth', 'maxRecords'] as const) {
    const cap = settings[name]
    if (cap !== undefined && !(typeof cap === 'number' && cap >= 0))
      throw new Error(`The option '${name}' takes a number, 0 or more`)
  }
}

/** @param entity The name of the authenticated entity in params, if it is not `user`. */
export function newTrail(
  params: Row,
  { maxDepth = 8, maxRecords = 100_000 }: HookSettings,
  entity?: string
): Trail {
  const caller = Object.fromEntries(
    [...CALLER_KEYS, entity ?? 'user']
      .filter((key) => params[key] !== undefined)
      .map((key) => [key, params[key]])
  )
  return {
    request: { maxDepth, maxRecords, caller, privatePaths: [], loaded: 0 },
    path: [],
    steps: [],
    size: 0
  }
}

const CAP = Symbol.for('rachis/populate/cap')

function pastCap(option: string, value: number): Error {
  return Object.assign(adapterError('limit', `Populating would go past the '${option}' of ${value}`), {
    [CAP]: true
  })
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
  if (steps.length >= request.maxDepth) throw pastCap('maxDepth', request.maxDepth)
  return { request, path: [...path, ...nameAs.split('.')], steps: [...steps, { relation, keys }], size: 0 }
}

export function countLoaded({ request }: Trail, records: number): void {
  if ((request.loaded += records) > request.maxRecords) throw pastCap('maxRecords', request.maxRecords)
}

/** A record that many parents share is loaded once, but it is in the reply many times. */
export function countAttached(trail: Trail, records: number): void {
  if ((trail.size += records) > trail.request.maxRecords)
    throw pastCap('maxRecords', trail.request.maxRecords)
}
