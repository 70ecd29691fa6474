import { makeHook } from './hook.js'
import { toRelation } from './relation.js'
import type { PopulateHook, ShallowPopulateOptions } from './types.js'

/** A hook that loads the same relations on every call, with one `find` for each. */
export function shallowPopulate(options: ShallowPopulateOptions): PopulateHook {
  const relations = [options?.include ?? []]
    .flat()
    .map((given) => toRelation(given, options, 'shallowPopulate'))
  if (relations.length === 0) throw new Error('shallowPopulate hook: `include` needs at least one relation')
  if (new Set(relations.map(({ nameAs }) => nameAs)).size < relations.length) {
    throw new Error('shallowPopulate hook: Every relation needs a `nameAs` of its own')
  }
  const choices = relations.map((relation) => ({ relation, identity: relation }))
  return makeHook(options, () => choices)
}
