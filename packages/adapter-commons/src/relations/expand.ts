// Rewrites the conditions on relations as joins: `{ keyHere: { $related: join } }`, or the negation of that.
import { invalid, quoted } from '../errors.js'
import { pastLimit, type AllLimits } from '../limits.js'
import { asList, isRow, type Row } from '../objects.js'
import { protoKey } from '../schema.js'
import { optionsFor } from '../service/adapter.js'
import type { Untyped } from '../untyped.js'
import { scopeOf, type Relation, type Relations } from './declaration.js'
import { makeJoin, type Join, type Joins } from './join.js'
import { GROUPS, referenceIn, type Reference } from './names.js'
import { matchesNoRecord, relatedParams, relatedService, withConditions } from './related-service.js'

/** The service on whose records a query is. */
export interface Side {
  readonly service: Untyped
  readonly relations: Relations | undefined
  /** The relation by which a caller's query came here. It says which names that query may use. */
  readonly via?: Reference
}

const negated = (query: Row): Row => ({ $nor: [query] })
const exists = (join: Join): Row => ({ [join.keyHere]: { $related: join } })

/** Conditions on other names go beside those of a query, which saves every later step a level. */
function both(query: Row, conditions: readonly Row[]): Row {
  const [only] = conditions
  const fits = conditions.length === 1 && !Object.keys(only!).some((key) => key in query)
  return fits ? Object.assign({}, query, only) : withConditions(query, conditions)
}

function checkListed({ via, relations }: Side, key: string, condition?: unknown): void {
  if (!via) return
  const { fields } = via.relation
  if (
    key[0] !== '$' &&
    (fields.includes(key) || fields.includes(referenceIn(relations, key, condition)?.name ?? key))
  )
    return
  const name = `${via.name}.${key}`
  throw invalid(`The relation ${quoted(via.name)} does not list ${quoted(key)} in its 'fields'`, name)
}

function misused({ name, relation }: Reference): Error {
  const usage =
    relation.asArray === false
      ? `one record. Name one of its fields, as in '${name}.${relation.fields[0] ?? 'name'}', or use $some or $none`
      : 'many records. Filter by them with $some, $none or $every'
  return invalid(`The relation ${quoted(name)} leads to ${usage}`, name)
}

/** Expands the query of one call. */
export class Expansion {
  /** The name of the relation behind each join, for messages. */
  readonly names: Map<Join, string> = new Map()
  private readonly shared: Row
  private count = 0

  constructor(
    private readonly params: Row,
    private readonly limits: AllLimits
  ) {
    this.shared = relatedParams(params)
  }

  async conditions(side: Side, query: Row, depth = 0): Promise<Row> {
    if (depth > this.limits.queryDepth) throw pastLimit('queryDepth', this.limits)
    const inner = (member: unknown): unknown =>
      isRow(member) ? this.conditions(side, member, depth + 1) : member
    const [kept, joins]: [Row, Row[]] = [{}, []]
    const onOneRecord = new Map<string, [Reference, [string, unknown][]]>()
    for (const key of Object.keys(query)) {
      const value = query[key]
      if (key === '__proto__') throw protoKey()
      if (key === '$not') kept[key] = await inner(value)
      else if (GROUPS.has(key)) {
        const members: unknown[] = (kept[key] = [])
        for (const member of asList(value) ?? [null]) members.push(await inner(member))
      } else {
        checkListed(side, key, value)
        const reference = referenceIn(side.relations, key, value)
        if (!reference) kept[key] = value
        else if (reference.field === undefined)
          joins.push(await this.quantified(side, reference, value, depth))
        else {
          if (!onOneRecord.has(reference.name)) onOneRecord.set(reference.name, [reference, []])
          onOneRecord.get(reference.name)![1].push([reference.field, value])
        }
      }
    }
    for (const [reference, entries] of onOneRecord.values())
      joins.push(await this.onRecord(side, reference, Object.fromEntries(entries), depth))
    return both(kept, joins)
  }

  /** The way to each name in `$sort` that is a related record's. */
  async sorts(start: Side, $sort: unknown): Promise<Joins['sorts']> {
    const sorts: Joins['sorts'][number][] = []
    for (const name of isRow($sort) ? Object.keys($sort) : []) {
      const path: Join[] = []
      let [side, field] = [start, name]
      for (let reference; (reference = referenceIn(side.relations, field));) {
        const { relation } = reference
        if (relation.asArray !== false || relation.through || reference.field === undefined)
          throw invalid(
            `$sort on ${quoted(name)} needs a field of one related record, without 'through'`,
            name
          )
        const there = this.farSide(side, reference)
        path.push(await this.link(reference.name, there.service, relation, {}, 0))
        checkListed((side = there), (field = reference.field))
      }
      if (path.length > 0) sorts.push({ name, path, field })
    }
    return sorts
  }

  /** `$some`, `$none` and `$every`. */
  private async quantified(
    side: Side,
    reference: Reference,
    condition: unknown,
    depth: number
  ): Promise<Row> {
    if (depth > this.limits.queryDepth) throw pastLimit('queryDepth', this.limits)
    if (!isRow(condition) || Object.keys(condition).length === 0) throw misused(reference)
    const there = this.farSide(side, reference)
    const parts: Row[] = []
    for (const [operator, operand] of Object.entries(condition)) {
      if (operator === '$not') parts.push(negated(await this.quantified(side, reference, operand, depth + 1)))
      else if (!/^\$(some|none|every)$/.test(operator)) throw misused(reference)
      // A URL cannot hold an empty object.
      else if (!isRow(operand) && operand !== '')
        throw invalid(`${operator} on ${quoted(reference.name)} takes a query`, reference.name)
      else {
        const query = await this.conditions(there, operand || {}, depth + 1)
        const some = await this.some(side, there, operator === '$every' ? negated(query) : query, depth)
        parts.push(operator === '$some' ? some : negated(some))
      }
    }
    return parts.length === 1 ? parts[0]! : { $and: parts }
  }

  /** Conditions on the one related record. If a missing one meets them, they hold unless a related one fails them. */
  private async onRecord(side: Side, reference: Reference, given: Row, depth: number): Promise<Row> {
    if (reference.relation.asArray !== false) throw misused(reference)
    const there = this.farSide(side, reference)
    for (const [key, condition] of Object.entries(given)) checkListed(there, key, condition)
    const query = await this.conditions(there, given, depth + 1)
    return (await matchesNoRecord(there.service, this.shared, query, this.limits))
      ? negated(await this.some(side, there, negated(query), depth))
      : this.some(side, there, query, depth)
  }

  private farSide(side: Side, via: Reference): Side {
    const service = relatedService(side.service, via.name, via.relation)
    return { service, relations: this.relationsOf(service), via }
  }

  private relationsOf(service: Untyped): Relations | undefined {
    return service.capabilities?.relationFilters
      ? optionsFor<Row, Untyped>(service, this.shared).relations
      : undefined
  }

  /** The condition that some related record meets an expanded query. */
  private async some(side: Side, { service, via }: Side, query: Row, depth: number): Promise<Row> {
    const { name, relation } = via!
    const { through, keyHere } = relation
    if (!through) return exists(await this.link(name, service, relation, query, depth))
    const far = await this.link(name, service, { ...relation, keyHere: through.keyThere }, query, depth)
    const links = relatedService(side.service, name, through)
    return exists(
      await this.link(name, links, { ...through, keyHere, keyThere: through.keyHere }, exists(far), depth)
    )
  }

  private async link(
    name: string,
    service: Untyped,
    relation: Pick<Relation, 'keyHere' | 'keyThere' | 'query'>,
    query: Row,
    depth: number
  ): Promise<Join> {
    if (++this.count > this.limits.relations) throw pastLimit('relations', this.limits)
    const scope = relation.query === undefined ? {} : await this.scope(name, service, relation, depth)
    const params = Object.assign({ query: both(scope, [query]) }, this.shared)
    const join = makeJoin({ service, params, keyHere: relation.keyHere, keyThere: relation.keyThere })
    this.names.set(join, name)
    return join
  }

  /** The expanded conditions of a relation's own `query`. */
  private async scope(
    name: string,
    service: Untyped,
    relation: Pick<Relation, 'keyHere' | 'query'>,
    depth: number
  ): Promise<Row> {
    // Those two are for populate, and do not change which records are related.
    const { $sort: _sort, $select: _select, ...given } = await scopeOf(relation, this.params)
    if (given.$limit !== undefined || given.$skip !== undefined)
      throw invalid(
        `The relation ${quoted(name)} has $limit or $skip in its query, so it can not be filtered by`,
        name
      )
    return this.conditions({ service, relations: this.relationsOf(service) }, given, depth + 1)
  }
}
