import {
  compileComparator,
  compileMatcher,
  type Condition,
  type Field,
  type ParsedQuery,
  type Row
} from '@rachis/adapter-commons'
import { ALWAYS, conjuncts, TopItems } from '@rachis/adapter-commons/kit'
import type { Bounds, Bucket } from './field-index.js'
import type { Records } from './records.js'
import type { Table } from './table.js'
import { storeKey } from './values.js'

/** An app's own matcher and order, in place of the query's. */
export interface Overrides {
  matches?: (record: Row) => unknown
  compare?: (a: Row, b: Row) => number
}

/** Groups of records that hold every match, and perhaps more. */
interface Candidates {
  readonly groups: readonly { values(): Iterable<Row> }[]
  readonly size: number
}

function ofBuckets(buckets: Iterable<Bucket>, irregular: Records): Candidates {
  const groups = [irregular, ...Array.from(buckets, ({ records }) => records)]
  return { groups, size: groups.reduce((size, group) => size + group.size, 0) }
}

function boundsOn(field: Field, { where, values }: ParsedQuery): Bounds {
  const bounds: Bounds = {}
  for (const condition of conjuncts(where)) {
    if (!('slot' in condition) || !condition.field || condition.field.name !== field.name) continue
    if (condition.op === 'gt' || condition.op === 'gte') bounds.low = values[condition.slot]
    if (condition.op === 'lt' || condition.op === 'lte') bounds.high = values[condition.slot]
  }
  return bounds
}

/** The values to which a condition holds one field. Values of several kinds come as alternatives. */
function listedIn(condition: Condition, query: ParsedQuery): { field: Field; values: unknown[] } | undefined {
  if (condition.op === 'null') return { field: condition.field, values: [null] }
  if (condition.op === 'eq') return { field: condition.field, values: [query.values[condition.slot]] }
  if (condition.op === 'in')
    return { field: condition.field, values: query.values[condition.slot] as unknown[] }
  if (condition.op !== 'or') return undefined
  const lists = condition.conditions.map((member) => listedIn(member, query))
  const field = lists[0]?.field
  const isOneField = field && lists.every((list) => list && list.field.name === field.name)
  return isOneField
    ? { field, values: ([] as unknown[]).concat(...lists.map((list) => list!.values)) }
    : undefined
}

/** Finds one query's matches, through an index where one helps. */
export class Search {
  readonly matches: (record: Row) => unknown

  constructor(
    private readonly table: Table,
    private readonly query: ParsedQuery,
    private readonly overrides: Overrides
  ) {
    const builtIn = compileMatcher(query)
    const { matches } = overrides
    this.matches = matches ? (record) => builtIn(record) && matches(record) : builtIn
  }

  /** The matches within `skip` and `limit`, in order. */
  read(): Row[] {
    const narrowed = this.byEquality()
    return (narrowed ? undefined : this.readInIndexOrder()) ?? this.scan(narrowed ?? this.byRange())[0]
  }

  count(): number {
    const { groups, size } = this.byEquality() ?? this.byRange()
    if (this.query.where === ALWAYS && !this.overrides.matches) return size
    let total = 0
    for (const group of groups) for (const record of group.values()) if (this.matches(record)) total++
    return total
  }

  /** Visits every match, in no particular order. */
  forEach(visit: (record: Row) => void): void {
    for (const group of (this.byEquality() ?? this.byRange()).groups)
      for (const record of group.values()) if (this.matches(record)) visit(record)
  }

  readAndCount(): [Row[], number] {
    const narrowed = this.byEquality()
    const page = narrowed ? undefined : this.readInIndexOrder()
    return page ? [page, this.count()] : this.scan(narrowed ?? this.byRange())
  }

  private comparator(): (a: Row, b: Row) => number {
    const { sort } = this.query
    const { compare } = this.overrides
    if (!compare) return compileComparator(sort)
    const byId = compileComparator(sort.filter(({ implied }) => implied))
    return (a, b) => compare(a, b) || byId(a, b)
  }

  private scan({ groups }: Candidates): [Row[], number] {
    const { sort, skip, limit = Infinity } = this.query
    const top = new TopItems(skip + limit, this.comparator())
    const unsorted: Row[] = []
    let total = 0
    for (const group of groups) {
      for (const record of group.values()) {
        if (!this.matches(record)) continue
        total++
        if (sort.length > 0) top.add(record)
        else unsorted.push(record)
      }
    }
    return [sort.length > 0 ? top.finish().slice(skip) : unsorted, total]
  }

  /** Walks the index of the first sort key and stops when the page is full. */
  private readInIndexOrder(): Row[] | undefined {
    const { sort, skip, limit } = this.query
    const index = sort[0] && this.table.indexOn(sort[0].field)
    if (!index || index.irregular.size > 0 || limit === undefined || this.overrides.compare) return undefined
    const compare = this.comparator()
    const found: Row[] = []
    for (const { records } of index.range(boundsOn(index.field, this.query), sort[0]!.direction)) {
      const ties = new TopItems(skip + limit - found.length, compare)
      for (const record of records.values()) if (this.matches(record)) ties.add(record)
      for (const record of ties.finish()) found.push(record)
      if (found.length === skip + limit) break
    }
    return found.slice(skip)
  }

  private byEquality(): Candidates | undefined {
    const { table, query } = this
    let best: Candidates | undefined
    for (const condition of conjuncts(query.where)) {
      const { field, values } = listedIn(condition, query) ?? {}
      if (!field || !values) continue
      const index = table.indexOn(field)
      const isId = query.idFields.length === 1 && field.name === query.idFields[0]!.name
      const found = isId ? this.byIds(values) : index && ofBuckets(index.lookup(values), index.irregular)
      if (found && (!best || found.size < best.size)) best = found
    }
    return best
  }

  private byIds(ids: readonly unknown[]): Candidates {
    const all = ids.map((id) => storeKey(this.query.idFields, [id]))
    // Numbered records then come in the same order as from a scan.
    const keys = all.every((key) => typeof key === 'number')
      ? all.sort((a, b) => a - b).filter((key, at) => key !== all[at - 1])
      : [...new Set(all)]
    const records = keys.map((key) => this.table.get(key)).filter((record) => record !== undefined)
    return { groups: [records], size: records.length }
  }

  private byRange(): Candidates {
    for (const condition of conjuncts(this.query.where)) {
      const index = 'slot' in condition && condition.field && this.table.indexOn(condition.field)
      const bounds = index ? boundsOn(index.field, this.query) : {}
      if (index && Object.keys(bounds).length > 0) return ofBuckets(index.range(bounds, 1), index.irregular)
    }
    const all = this.table.all()
    return { groups: [all], size: all.length }
  }
}
