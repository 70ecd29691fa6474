import { compileComparator, type Row } from '@rachis/adapter-commons'
import { TopItems, valueKey } from '@rachis/adapter-commons/kit'
import { matcherOf } from './conditions.js'
import type { ParsedQuery } from './parsed.js'
import type { Plan } from './planner/types.js'

/** Collects a query's page from the rows of a plan, and holds no more than that page. */
export class Page {
  /** The matches so far, also those outside the page. */
  total = 0
  private readonly wanted: number
  private readonly records: Row[] = []
  /** Present when the server does not give the whole order. */
  private readonly sorted: TopItems<Row> | undefined
  private readonly comparePresorted: (a: Row, b: Row) => number
  private readonly matches: (record: Row) => boolean
  private partition = { key: '', rows: 0 }
  private last: Row | undefined

  constructor(
    private readonly chosen: Plan,
    private readonly query: ParsedQuery,
    private readonly limitPerPartition: number | undefined
  ) {
    const { sort, presorted } = chosen
    this.wanted = query.skip + (query.limit ?? Infinity)
    this.sorted =
      presorted < sort.length ? new TopItems<Row>(this.wanted, compileComparator(sort)) : undefined
    this.comparePresorted = compileComparator(sort.slice(0, presorted))
    this.matches = matcherOf(chosen.residual)
  }

  /** True when no later row can belong to the page, whatever it is. */
  get isComplete(): boolean {
    return this.total >= this.wanted && !this.sorted
  }

  /** True when the page is complete before this row. Rows that arrive partly sorted can still tie with its last. */
  endsBefore(record: Row): boolean {
    return this.total >= this.wanted && this.comparePresorted(this.last!, record) !== 0
  }

  /** @returns Whether the record is a match. */
  offer(record: Row): boolean {
    if (!this.matches(record) || this.overfillsPartition(record)) return false
    if (this.sorted) this.sorted.add(record)
    else if (this.total >= this.query.skip && this.total < this.wanted) this.records.push(record)
    this.last = record
    this.total++
    return true
  }

  finish(): Row[] {
    return this.sorted?.finish().slice(this.query.skip) ?? this.records
  }

  /** `$limitPerPartition`, after conditions that the server did not apply. A partition's rows arrive together. */
  private overfillsPartition(record: Row): boolean {
    if (this.limitPerPartition === undefined) return false
    const key = JSON.stringify(this.chosen.layout.partition.map((part) => valueKey(part, record[part.key])))
    if (key !== this.partition.key) this.partition = { key, rows: 0 }
    return ++this.partition.rows > this.limitPerPartition
  }
}
