// What a run has read, and whether a write may change that.
import type { FindCall } from '@rachis/adapter-commons'
import type { Read as Observed } from '@rachis/adapter-commons/internal'
import {
  compileOrder,
  equalitiesOf,
  Judge,
  leavesOf,
  LESS,
  MAYBE,
  NO,
  type Equality,
  type Field,
  type Row
} from '@rachis/adapter-commons/live'
import { idOf, rootOf, type Write } from './writes.js'

/** The database may set such a field by itself, as it does with `updatedAt`. */
function mayChangeUnasked({ type, readOnly }: Field): boolean {
  return type === 'date' || Boolean(readOnly)
}

/** A read whose meaning is known, so that most writes can be ruled out. */
export class Read {
  readonly ids: ReadonlySet<string>
  readonly idNames: readonly string[]
  readonly equalities: readonly Equality[]
  /** Its result also depends on matches that it did not return: it has a total, aggregates, a `$skip` or a next page. */
  readonly counts: boolean
  /** The fields of its conditions that any patch may change. */
  readonly volatile: readonly string[]
  private readonly tested: readonly string[]
  private readonly sorted: readonly Field[]
  /** The fields of its aggregates, if it has any. */
  private readonly aggregated: readonly Field[] | undefined
  private readonly judge: Judge
  private readonly isFirst: boolean
  private readonly holdsAll: boolean
  /** True for a record that is sure to sort after a full page. */
  private readonly isBeyond: (record: Row) => boolean

  private constructor({ call, records }: Observed, ids: string[]) {
    const { query } = call
    const { total = false, reply, after, aggregates } = call as Partial<FindCall>
    const isFull = reply !== undefined && records.length >= (query.limit ?? Infinity)
    const fields = leavesOf(query.where).flatMap(({ field }) => field ?? [])
    this.ids = new Set(ids)
    this.idNames = query.idFields.map(({ name }) => name)
    this.equalities = equalitiesOf(query)
    this.tested = fields.map(rootOf)
    this.volatile = fields.filter(mayChangeUnasked).map(rootOf)
    this.sorted = query.sort.map(({ field }) => field)
    this.aggregated = aggregates?.flatMap(({ by, stats }) => [by?.field ?? [], stats ?? []].flat())
    this.judge = new Judge(query, true)
    this.isFirst = query.skip === 0 && !after
    this.holdsAll = this.isFirst && !isFull
    this.counts = !this.holdsAll && (total || aggregates !== undefined || !this.isFirst || reply === 'cursor')

    // Hooks may go on to change the records. Without `$sort`, an engine may have an order of its own.
    const last = records.at(-1)
    const edge =
      isFull &&
      last &&
      !query.sort[0]?.implied &&
      Object.fromEntries(this.sorted.map(rootOf).map((name) => [name, last[name]]))
    const order = edge ? compileOrder(query.sort, true) : undefined
    this.isBeyond = (record) => query.limit === 0 || order?.(edge as Row, record) === LESS
  }

  /** Absent for a read that any write to its service may touch. */
  static of(observed: Observed): Read | undefined {
    const { call, records, alsoReads } = observed
    const idNames = call.query.idFields.map(({ name }) => name)
    const ids = records.map((record) => idOf(record, idNames))
    if (alsoReads || idNames.length === 0 || ids.includes(undefined)) return undefined
    return new Read(observed, ids as string[])
  }

  isTouchedBy(write: Write): boolean {
    return !write.records || write.records.some((record) => this.isTouchedAt(record, write))
  }

  isTouchedAt(record: Row, { kind, changed, idNames }: Write): boolean {
    const id = idOf(record, this.idNames)
    if (id === undefined || this.ids.has(id)) return true
    const verdict = this.judge.test(record)
    const isInReach = verdict !== NO && !this.isBeyond(record)
    if (kind === 'create' || kind === 'remove') return isInReach || (verdict !== NO && this.counts)

    const isKept = (name: string): boolean =>
      changed ? !changed.includes(name) && !this.volatile.includes(name) : idNames!.includes(name)
    const keepsVerdict = changed !== undefined && this.tested.every(isKept)
    const keepsPlace =
      changed !== undefined && this.sorted.every((field) => isKept(rootOf(field)) && !mayChangeUnasked(field))
    const keepsFigures = this.aggregated?.every(
      (field) => changed && isKept(rootOf(field)) && !mayChangeUnasked(field)
    )
    if (keepsFigures === false && verdict !== NO) return true
    // It was not in the result, and nothing has changed that could bring it there.
    if (keepsVerdict && keepsPlace && !this.holdsAll) return false
    if (isInReach) return true
    if (!this.counts) return false
    const before = keepsVerdict
      ? verdict
      : this.judge.test(Object.fromEntries(Object.entries(record).filter(([name]) => isKept(name))))
    if (before !== NO && !this.isFirst) return true
    return (
      !keepsVerdict && (before !== verdict || verdict === MAYBE || (kind === 'replace' && verdict !== NO))
    )
  }
}
