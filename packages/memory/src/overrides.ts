import { asQuery, isRow, splitQuery, unsupported } from '@rachis/adapter-commons/kit'
import type { Overrides } from './search.js'
import type { MemoryServiceOptions } from './types.js'

function refuseCode(value: unknown, seen = new Set<unknown>()): void {
  if (seen.has(value) || !(Array.isArray(value) || isRow(value))) return
  if ('$where' in value) throw unsupported("the operator '$where'")
  for (const member of Object.values(value)) refuseCode(member, seen.add(value))
}

/**
 * Applies the `matcher` and `sorter` options. An app's matcher may know operators that the parser does
 * not, so the conditions go to it alone, and the params that come back no longer hold them.
 */
export function withOverrides<P extends { query?: unknown }>(
  { matcher, sorter }: Pick<MemoryServiceOptions, 'matcher' | 'sorter'>,
  params: P
): [P, Overrides] {
  if (!matcher && !sorter) return [params, {}]
  const query = asQuery(params.query)
  const overrides: Overrides = {}
  if (sorter && query.$sort !== undefined) {
    if (query.$after !== undefined) throw unsupported("$after with the 'sorter' option")
    overrides.compare = sorter(query.$sort)
  }
  if (!matcher) return [params, overrides]

  const { query: conditions, reply } = splitQuery(query)
  refuseCode(conditions)
  overrides.matches = matcher(conditions)
  return [{ ...params, query: reply }, overrides]
}
