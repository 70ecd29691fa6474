// The part of a query's matches that the client holds, and what a change does to it.
import {
  isSame,
  MAYBE,
  NO,
  YES,
  hasMore,
  type Result,
  type Row,
  type Verdict
} from '@rachis/adapter-commons/live'
import { placeAmong, type Meaning } from '../meaning.js'
import type { Records } from '../records.js'
import { CERTAIN, UNCONFIRMED, UNRELATED, WRONG, type Change, type Outcome } from './change.js'

/** Records that are pushed off the page stay this long, to fill it again without a request. */
const SPARE_ROWS = 20
const PAGE_KEYS = ['total', 'limit', 'skip', 'endCursor', 'hasNextPage']

export interface WindowOwner {
  readonly meaning: Meaning
  readonly records: Records
  /** The pages that the list may fill, which can be more than there were. */
  readonly pages: number
  /** The keys that a whole record has in this query. */
  expectedKeys(): readonly string[]
  hold(key: string): void
  release(key: string): void
}

export class Window {
  /** It has records without an id, or other numbers of them than its page says, so no change can be applied. */
  readonly isOpaque: boolean
  /** Counts the changes of what is shown. */
  version = 0
  readonly #rows: Row[] = []
  readonly #byKey = new Map<string, Row>()
  readonly #size: number
  readonly #skip: number
  readonly #isOrdered: boolean
  /** The page has keys, such as facets, that only the server can work out. */
  readonly #hasExtras: boolean
  readonly #wasWhole: boolean
  #total: number | undefined
  #reachesEnd: boolean
  /** A match beyond the held ones may have gone, and with it the next page. */
  #mayHaveLostNext = false
  #shown: { version: number; result: Result } | undefined

  /** @param isFirst No match comes before its first record. */
  constructor(
    private readonly reply: Result,
    private readonly isFirst: boolean,
    private readonly owner: WindowOwner
  ) {
    const { rows, page, pageSize, pages } = reply
    this.#size = pageSize === 0 ? 0 : (pageSize ?? Infinity) * owner.pages
    this.#skip = Number(page?.skip ?? 0)
    this.#total = typeof page?.total === 'number' ? page.total : undefined
    this.#reachesEnd = pageSize === 0 ? isFirst && this.#total === 0 : !hasMore(reply)
    this.#wasWhole = this.#holdsAll
    this.#isOrdered = owner.meaning.isSorted || pageSize !== undefined || !isFirst
    this.#hasExtras = Object.keys(page ?? {}).some((key) => !PAGE_KEYS.includes(key))
    let hasIds = true
    for (const row of rows) {
      const key = owner.records.keyOf(row)
      if (key === undefined) hasIds = false
      // A write between two pages can bring a record twice.
      else if (pages > 1 && this.#byKey.has(key)) continue
      else this.#register(key, row)
      this.#rows.push(row)
    }
    const isCounted = this.#total !== undefined && (isFirst || !this.#isByCursor)
    const promised = isCounted
      ? Math.min(this.#size, Math.max(0, this.#total! - this.#skip))
      : this.#reachesEnd
        ? rows.length
        : this.#size
    this.isOpaque = !hasIds || this.#byKey.size !== rows.length || rows.length !== promised
  }

  get result(): Result {
    if (this.#shown?.version !== this.version)
      this.#shown = { version: this.version, result: this.#toResult() }
    return this.#shown.result
  }

  /** One statement gave all matches, so a change can be applied whether or not the reply included it. */
  get isSnapshot(): boolean {
    const { rows, pages } = this.reply
    return (
      this.#holdsAll &&
      pages === 1 &&
      (rows.length < this.#size || this.#total === undefined) &&
      this.#wasWhole
    )
  }

  get isList(): boolean {
    return this.reply.isList
  }

  /** True when the next page can be read and simply added. */
  get canGrow(): boolean {
    return !this.isOpaque && this.#rows.length >= this.#size && (!this.#isByCursor || this.#hasCursor)
  }

  held(key: string): Row | undefined {
    return this.#byKey.get(key)
  }

  releaseAll(): void {
    for (const key of this.#byKey.keys()) this.owner.release(key)
  }

  apply(change: Change): Outcome {
    const held = this.#byKey.get(change.key)
    const { records } = this.owner
    if (change.isLate || (held && !change.isRemoval && records.compareVersions(change.record, held) < 0))
      return this.#late(change)
    const outcome = held ? this.#applyToHeld(change, held) : this.#applyToOther(change)
    if (outcome === UNRELATED) return outcome
    if (!this.#reachesEnd && this.#rows.length < this.#size) return WRONG
    const isNextInDoubt =
      this.#isByCursor && !this.#reachesEnd && this.#mayHaveLostNext && this.#rows.length <= this.#size
    return this.#hasExtras || isNextInDoubt ? Math.max(outcome, UNCONFIRMED) : outcome
  }

  get #holdsAll(): boolean {
    return this.isFirst && this.#reachesEnd
  }

  get #isByCursor(): boolean {
    return typeof this.reply.page?.hasNextPage === 'boolean'
  }

  /** The reply's cursor still stands for the last record that is shown. */
  get #hasCursor(): boolean {
    const [then, last] = [this.reply.rows.at(-1), this.#rows[Math.min(this.#rows.length, this.#size) - 1]]
    if (then === last) return true
    const { records, meaning } = this.owner
    return Boolean(
      then && last && records.keyOf(then) === records.keyOf(last) && meaning.hasSamePlace(then, last)
    )
  }

  #toResult(): Result {
    const [reply, rows, size, total] = [this.reply, this.#rows, this.#size, this.#total]
    if (this.isOpaque || this.version === 0) return { ...reply, rows: [...rows] }
    const page = reply.page && { ...reply.page, ...(total !== undefined && { total }) }
    if (this.#isByCursor) {
      const endCursor = this.#hasCursor ? reply.page!.endCursor : undefined
      Object.assign(page!, { endCursor, hasNextPage: rows.length > size || !this.#reachesEnd })
    }
    const pages = Math.min(this.owner.pages, Math.floor(rows.length / (reply.pageSize || Infinity)) + 1)
    return { ...reply, rows: rows.slice(0, size), page, pages }
  }

  /** An old version was never applied, but a reply may have counted it. */
  #late({ record, before }: Change): Outcome {
    return !this.#holdsAll && (before === undefined || this.owner.meaning.test(record) !== NO)
      ? UNCONFIRMED
      : UNRELATED
  }

  #applyToHeld({ key, record, isRemoval }: Change, held: Row): Outcome {
    const { meaning } = this.owner
    const given = meaning.select(record)
    const isPartial = Object.keys(held).some((name) => !(name in given))
    const verdict = isRemoval ? NO : meaning.testAgain(held, record)
    const at = this.#rows.indexOf(held)
    if (verdict === NO) {
      this.#removeAt(at, key)
      this.#count(-1)
      return CERTAIN
    }
    const row = isPartial ? { ...held, ...given } : given
    const outcome = verdict === MAYBE || isPartial ? WRONG : CERTAIN
    if (!this.#isOrdered || verdict === MAYBE || meaning.hasSamePlace(held, record)) {
      if (isSame(held, row)) return outcome
      this.#rows[at] = row
      this.#byKey.set(key, row)
      if (at < this.#size) this.version++
      return outcome
    }
    this.#removeAt(at, key)
    return Math.max(outcome, this.#place(key, isSame(held, row) ? held : row, record, at))
  }

  #applyToOther({ key, record, isRemoval, before, isUnordered }: Change): Outcome {
    const { meaning } = this.owner
    const verdict = isRemoval ? NO : meaning.test(record)
    const was = this.#verdictBefore(before)
    // A removal that has overtaken its record's creation would leave that record in the list.
    if (was === NO && verdict === NO)
      return isUnordered && isRemoval && meaning.test(record) !== NO ? CERTAIN : UNRELATED
    if (verdict === MAYBE) return WRONG

    let outcome = CERTAIN
    const last = this.#rows.at(-1)
    // A record before the page moves it, by coming or by going.
    if (was !== NO && !this.isFirst && !(before && last && meaning.precedes(last, before))) outcome = WRONG
    else if (was === MAYBE && this.#total !== undefined) outcome = UNCONFIRMED
    if (verdict === YES) {
      const row = meaning.select(record)
      const isPartial = this.owner.expectedKeys().some((name) => !(name in row))
      outcome = Math.max(outcome, this.#place(key, row, record))
      if (isPartial && this.#byKey.has(key)) outcome = WRONG
    }
    this.#mayHaveLostNext ||= was !== NO && (verdict === NO || this.#byKey.has(key))
    if (was !== MAYBE) this.#count((verdict - was) / 2)
    return outcome
  }

  #verdictBefore(before: Change['before']): Verdict {
    return this.#holdsAll || before === null ? NO : before ? this.owner.meaning.test(before) : MAYBE
  }

  /**
   * @param record The whole record, which may have sort values that the row does not show.
   * @param earlier Where it was, and so stays if its new place is in doubt.
   */
  #place(key: string, row: Row, record: Row, earlier?: number): Outcome {
    const [rows, owner] = [this.#rows, this.owner]
    const { meaning } = owner
    if (this.#size === 0 && rows.length === 0 && !this.#holdsAll) return CERTAIN
    let at = meaning.knowsOrder ? placeAmong(rows, record, meaning) : rows.length
    const isCertain =
      !this.#isOrdered ||
      ((at === 0 ? this.isFirst : meaning.precedes(rows[at - 1]!, record)) &&
        (at === rows.length || meaning.precedes(record, rows[at]!)))
    const isBeyond = at === rows.length && !this.#reachesEnd
    if (isBeyond && (isCertain || earlier === undefined)) return isCertain ? CERTAIN : WRONG
    if (!isCertain && earlier === undefined && at === 0 && !this.isFirst) return WRONG
    if (!isCertain) at = earlier ?? at
    rows.splice(at, 0, row)
    this.#register(key, row)
    this.version++
    if (rows.length > this.#size + SPARE_ROWS) {
      this.#removeAt(rows.length - 1, owner.records.keyOf(rows.at(-1))!)
      this.#reachesEnd = false
    }
    return isCertain ? CERTAIN : WRONG
  }

  #count(difference: number): void {
    if (this.#total === undefined || difference === 0) return
    this.#total = Math.max(0, this.#total + difference)
    this.version++
    if (this.isFirst || !this.#isByCursor) this.#reachesEnd ||= this.#skip + this.#rows.length >= this.#total
  }

  #register(key: string, row: Row): void {
    this.#byKey.set(key, row)
    this.owner.hold(key)
  }

  #removeAt(at: number, key: string): void {
    this.#rows.splice(at, 1)
    this.#byKey.delete(key)
    this.owner.release(key)
    this.version++
  }
}
