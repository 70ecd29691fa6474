import { without } from './paths.js'
import type { Context } from './types.js'

type Emit = (this: object, event: string, ...args: unknown[]) => boolean

const PRIVATE: unique symbol = Symbol.for('rachis/populate/private-paths')
const STRIPS = Symbol.for('rachis/populate/strips-events')

type Marked = Context & { [PRIVATE]?: { lists: Set<readonly string[][]>; forEvents?: ForEvents } }

interface ForEvents {
  readonly source: unknown
  readonly context: Context
  readonly records: Map<unknown, unknown>
}

function strip(value: unknown, paths: readonly string[][]): unknown {
  return paths.reduce(without, value)
}

/** One context for all the events of a call, as a multi write emits once for each record. */
function forEvents(context: Marked, paths: readonly string[][]): ForEvents {
  const mark = context[PRIVATE]!
  if (mark.forEvents && mark.forEvents.source === context.result) return mark.forEvents
  const [result, dispatch] = [strip(context.result, paths), strip(context.dispatch, paths)]
  const own = { writable: true, enumerable: true, configurable: true }
  const stripped = Object.create(context, {
    result: { value: result, ...own },
    dispatch: { value: dispatch, ...own }
  }) as Context
  const copies = [result].flat()
  const records = new Map([context.result as unknown].flat().map((record, index) => [record, copies[index]]))
  return (mark.forEvents = { source: context.result, context: stripped, records })
}

/** Feathers sends one value to the caller and to every channel. This gives the channels a copy without these paths. */
export function keepOutOfEvents(context: Marked, paths: readonly string[][]): void {
  const { service } = context
  if (typeof service?.emit !== 'function') return
  ;(context[PRIVATE] ??= { lists: new Set() }).lists.add(paths)
  if (service[STRIPS]) return
  const emit = service.emit as Emit
  const stripping: Emit = function (event, ...args) {
    const [data, given] = args as [unknown, Marked | undefined]
    const mark = given?.[PRIVATE]
    if (!mark) return emit.call(this, event, ...args)
    const all = [...mark.lists].flat()
    const { context: stripped, records } = forEvents(given, all)
    return emit.call(this, event, records.get(data) ?? strip(data, all), stripped)
  }
  Object.defineProperty(service, 'emit', {
    value: stripping,
    writable: true,
    configurable: true,
    enumerable: true
  })
  Object.defineProperty(service, STRIPS, { value: true })
}
