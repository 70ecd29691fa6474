import type { Relations } from '@rachis/adapter-commons'
import { isRow } from '@rachis/adapter-commons/kit'
import { makeHook } from './hook.js'
import { named, toRelation } from './relation.js'
import type { PopulateHook, PopulateObject, ShallowPopulateOptions } from './types.js'

function listed(include: ShallowPopulateOptions['include']): readonly PopulateObject[] {
  const isMap =
    isRow(include) && Object.values(include).every((member) => isRow(member) && 'service' in member)
  if (!isMap) return [include].flat() as PopulateObject[]
  return Object.entries(include as Relations).map(([name, given]) => named(name, given))
}

/** A hook that loads the same relations on every call, with one `find` for each. */
export function shallowPopulate(options: ShallowPopulateOptions): PopulateHook {
  const relations = listed(options?.include ?? []).map((given) =>
    toRelation(given, options, 'shallowPopulate')
  )
  if (relations.length === 0) throw new Error('shallowPopulate hook: `include` needs at least one relation')
  if (new Set(relations.map(({ nameAs }) => nameAs)).size < relations.length) {
    throw new Error('shallowPopulate hook: Every relation needs a `nameAs` of its own')
  }
  const choices = relations.map((relation) => ({ relation, identity: relation }))
  return makeHook(options, () => choices)
}
