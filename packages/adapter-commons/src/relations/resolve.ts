// Leaves to the engine the joins that it can make, and replaces each of the others by a list of keys.
import { unsupported } from '../errors.js'
import { resolveLimits, type AllLimits } from '../limits.js'
import { isRow, type Row } from '../objects.js'
import { optionsFor } from '../service/adapter.js'
import type { Untyped } from '../untyped.js'
import type { Relations } from './declaration.js'
import { Expansion } from './expand.js'
import { isJoin, JOINS, makeJoin, type Join, type Joins } from './join.js'
import { GROUPS, relatedNameIn } from './names.js'
import { fetchKeys } from './related-service.js'

const ONE_DATABASE = 'It needs both services to be plain SQL services on the same Knex instance'

/** The joins of one statement. */
class Statement {
  readonly filters: Join[] = []

  /** @param refusal What cannot be done with keys that were fetched first. */
  constructor(
    private readonly service: Untyped,
    private readonly params: Row,
    private readonly names: ReadonlyMap<Join, string>,
    private readonly limits: AllLimits,
    private readonly refusal?: string
  ) {}

  canJoin(join: Join): boolean {
    return Boolean(this.service._canJoin?.(join, this.params))
  }

  async conditions(query: Row): Promise<Row> {
    const settled = { ...query }
    for (const key of Object.keys(query)) {
      const value = query[key]
      if (GROUPS.has(key) && Array.isArray(value)) {
        const members: unknown[] = (settled[key] = [])
        for (const member of value) members.push(isRow(member) ? await this.conditions(member) : member)
      } else if (key === '$not' && isRow(value)) settled[key] = await this.conditions(value)
      else if (isRow(value) && isJoin(value.$related)) settled[key] = await this.condition(value.$related)
    }
    return settled
  }

  /** The same join, with its own conditions settled. */
  async within(join: Join): Promise<Join> {
    const { service, params, keyHere, keyThere } = join
    const query = await this.conditions(params.query)
    return makeJoin({ service, params: { ...params, query }, keyHere, keyThere })
  }

  private async condition(join: Join): Promise<Row> {
    // With one join in all, it has none inside.
    const isAlone = this.names.size === 1
    if (this.canJoin(join)) {
      const settled = isAlone ? join : await this.within(join)
      this.filters.push(settled)
      return { $related: settled }
    }
    const name = this.names.get(join)!
    if (this.refusal) throw unsupported(this.refusal, name)
    if (isAlone) return { $in: await fetchKeys(name, join, this.limits) }
    const there = new Statement(join.service, join.params, this.names, this.limits)
    const { params } = await there.within(join)
    const joins: Joins | undefined =
      there.filters.length > 0 ? { filters: there.filters, sorts: [] } : undefined
    return { $in: await fetchKeys(name, { ...join, params: { ...params, [JOINS]: joins } }, this.limits) }
  }
}

/** The params of a call whose query names relations, with a query that no longer does. */
export async function resolveRelations(
  service: Untyped,
  params: Untyped,
  relations: Relations,
  writes: boolean
): Promise<Row> {
  const limits = resolveLimits(optionsFor<Row, Untyped>(service, params).limits)
  const [expansion, side] = [new Expansion(params, limits), { service, relations }]
  const { names } = expansion
  const expanded = await expansion.conditions(side, params.query)
  const refusal = writes
    ? `a write through this relation, which would not be atomic. ${ONE_DATABASE}`
    : undefined
  const statement = new Statement(service, params, names, limits, refusal)

  const sorts: Joins['sorts'][number][] = []
  const { $sort } = params.query
  for (const sort of $sort === undefined ? [] : await expansion.sorts(side, $sort)) {
    if (!service.capabilities.relationSorts || !sort.path.every((join) => statement.canJoin(join)))
      throw unsupported(`sorting through this relation. ${ONE_DATABASE}`, sort.name)
    const path: Join[] = []
    for (const join of sort.path) path.push(await statement.within(join))
    sorts.push({ ...sort, path })
  }
  const query = await statement.conditions(expanded)
  const { filters } = statement
  const joins: Joins | undefined = filters.length + sorts.length > 0 ? { filters, sorts } : undefined
  const ready = Object.assign({}, params, { query, [JOINS]: joins })
  // The parser refuses what looks like a relation: a related field in `$sort`, or a key such as 'author.id'.
  if (relatedNameIn(query, relations, limits)) ready.adapter = { ...params.adapter, relations: undefined }
  return ready
}
