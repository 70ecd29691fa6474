import type { Builder } from '../knex-internals.js'
import type { ParsedQuery, SortKey } from '../table/parsed.js'
import { mayMergeRows, OWN, statementsOf } from './inspect.js'
import type { BuilderSchema } from './schema.js'

/** What to add to the builder's own order: the rest of `$sort`, then whatever tells its rows apart. */
export function missingSortKeys(
  builder: Builder,
  schema: BuilderSchema,
  { sort, idFields }: ParsedQuery,
  sortsItself: boolean
): SortKey[] {
  const present = statementsOf(builder, 'order').flatMap((statement) => statement[OWN]?.names ?? [])
  const asked = sort.filter(({ implied, field }) => !implied && !sortsItself && !present.includes(field.name))
  const tieBreak = sort.filter(({ implied }) => implied)
  if (tieBreak.length === 0 || !mayMergeRows(builder)) return [...asked, ...tieBreak]

  const direction = tieBreak[0]!.direction
  const groups = builder._statements.filter(({ grouping, distinctOn }) => grouping === 'group' || distinctOn)
  const names = groups.flatMap(({ value }) => [value].flat()).filter((value) => typeof value === 'string')
  const shown = [...schema.outputs.values()]
  const showsId = idFields.every((id) => shown.some(({ ref }) => ref === id.ref))
  if (groups.length === 0 && showsId) return [...asked, ...tieBreak]
  const fields = groups.length > 0 ? names.map((name) => schema.field(name)) : shown
  const keys = fields.filter((field) => field !== undefined).filter(({ json }) => !json)
  return [...asked, ...keys.map((field) => ({ field, direction, implied: true }))]
}
