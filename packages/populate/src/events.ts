// Feathers sends one value to the caller and to every channel. What was loaded as the caller must not reach the channels.
import type { Row } from '@rachis/adapter-commons'
import { wrapEmit } from '@rachis/adapter-commons/internal'
import { isRow, type Untyped } from '@rachis/adapter-commons/kit'
import { without } from './paths.js'
import type { Context } from './types.js'

interface Stripped {
  readonly source: unknown
  readonly context: Context
  readonly records: Map<unknown, unknown>
}

/** By its path, a record is found in its own call's result even after a hook has cloned that. */
const privatePaths = new WeakMap<Context, Set<readonly string[][]>>()
/** By itself, it is found in whichever result a hook has put it. */
const privateRecords = new WeakSet<object>()
const stripped = new WeakMap<Context, Stripped>()
const guarded = new WeakSet<object>()

function isPrivate(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isPrivate) : privateRecords.has(value as object)
}

/** The value itself if it holds no private record, and otherwise a copy without them. */
function withoutPrivate(value: unknown, seen = new Map<unknown, unknown>()): unknown {
  if (!Array.isArray(value) && !isRow(value)) return value
  if (seen.has(value)) return seen.get(value)
  seen.set(value, value)
  let copy: Row | undefined
  for (const [key, member] of Object.entries(value)) {
    const drops = !Array.isArray(value) && isPrivate(member)
    const kept = drops ? undefined : withoutPrivate(member, seen)
    if (Object.is(kept, member)) continue
    copy ??= Object.assign(Array.isArray(value) ? [] : {}, value) as Row
    if (drops) delete copy[key]
    else copy[key] = kept
  }
  seen.set(value, copy ?? value)
  return copy ?? value
}

function strip(value: unknown, context: Context): unknown {
  return withoutPrivate([...(privatePaths.get(context) ?? [])].flat().reduce(without, value))
}

/** One context for all the events of a call, as a multi write emits once for each record. */
function forEvents(context: Context): Stripped {
  const known = stripped.get(context)
  if (known && known.source === context.result) return known
  const [result, dispatch] = [strip(context.result, context), strip(context.dispatch, context)]
  const own = { writable: true, enumerable: true, configurable: true }
  const changed = { result: { value: result, ...own }, dispatch: { value: dispatch, ...own } }
  const isSame = result === context.result && dispatch === context.dispatch
  const copies = [result].flat()
  const made = {
    source: context.result as unknown,
    context: isSame ? context : (Object.create(context, changed) as Context),
    records: new Map([context.result as unknown].flat().map((record, index) => [record, copies[index]]))
  }
  stripped.set(context, made)
  return made
}

function guard(service: Untyped): void {
  if (typeof service?.emit !== 'function' || guarded.has(service)) return
  wrapEmit(
    service,
    (emit) =>
      function (event, ...args) {
        const [data, given, ...rest] = args as [unknown, Context | undefined]
        if (typeof given !== 'object' || !given?.params)
          return emit.call(this, event, ...args.map((arg) => withoutPrivate(arg)))
        const { context, records } = forEvents(given)
        return emit.call(this, event, records.get(data) ?? strip(data, given), context, ...rest)
      }
  )
  guarded.add(service)
}

export function markPrivate(records: readonly object[]): void {
  for (const record of records) privateRecords.add(record)
}

/** From now on, events of the app's services lack private records, and those of this call also these paths. */
export function keepOutOfEvents(context: Context, paths: readonly string[][]): void {
  privatePaths.set(context, (privatePaths.get(context) ?? new Set()).add(paths))
  for (const service of [context.service, ...Object.values(context.app?.services ?? {})]) guard(service)
}
