import type { Row } from '@rachis/adapter-commons'
import { attachToCopies } from './dispatch.js'
import { holdersOf, load } from './engine.js'
import { keepOutOfEvents } from './events.js'
import { recordsIn } from './fetch.js'
import { fieldOf, setAt } from './paths.js'
import type { Relation } from './relation.js'
import { checkCaps, newTrail, trailIn, type Trail } from './trail.js'
import type { Context, HookSettings, PopulateHook } from './types.js'

export interface Choice {
  readonly relation: Relation
  /** See `Job`. */
  readonly identity?: unknown
}

export function trailOf({ params, app }: Context, settings: HookSettings): Trail {
  return trailIn(params) ?? newTrail(params, settings, app?.get?.('authentication')?.entity ?? undefined)
}

/**
 * Loads relations side by side, and only then attaches them, as one may overwrite the key of another.
 *
 * @param copies What a hook has already prepared for clients, record by record. They get what is not hidden.
 */
export async function populateRecords(
  context: Context,
  settings: HookSettings,
  choices: readonly Choice[],
  records: readonly Row[],
  copies: readonly Row[] = []
): Promise<void> {
  const trail = trailOf(context, settings)
  const holders = choices.map(({ relation }) => holdersOf(relation, records))
  const loaded = await Promise.all(
    choices.map((choice, at) => load({ context, trail, ...choice }, holders[at]!))
  )
  for (const [at, { relation }] of choices.entries()) {
    // Data that says nothing of a key, as in a patch, must not overwrite what is stored.
    const isSilent = (holder: Row): boolean =>
      context.result === undefined &&
      !relation.requestPerItem &&
      fieldOf(holder, relation.keyPath[0]!) === undefined
    loaded[at]?.forEach((value, index) => {
      if (isSilent(holders[at]![index]!)) return
      setAt(holders[at]![index]!, relation.namePath, value)
    })
  }
  const attached = choices.filter((_, at) => loaded[at]).map(({ relation }) => relation)
  if (copies.length > 0 && attached.length > 0) await attachToCopies(context, attached, records, copies)
  if (trail.steps.length === 0 && trail.request.privatePaths.length > 0)
    keepOutOfEvents(context, trail.request.privatePaths)
}

export function makeHook(
  settings: HookSettings,
  choose: (context: Context) => readonly Choice[]
): PopulateHook {
  checkCaps(settings)
  return async (context, next) => {
    await next?.()
    const choices = choose(context)
    const isFind = context.method === 'find'
    if (choices.length === 0) return next ? undefined : context
    if (!next && context.type === 'before')
      await populateRecords(context, settings, choices, recordsIn(context.data, false))
    else
      await populateRecords(
        context,
        settings,
        choices,
        recordsIn(context.result, isFind),
        recordsIn(context.dispatch, isFind)
      )
    return next ? undefined : context
  }
}
