// What a query means, as far as the client can tell.
import {
  compileComparator,
  compileOrder,
  equalitiesOf,
  GREATER,
  isRow,
  isSame,
  Judge,
  leavesOf,
  LESS,
  MAYBE,
  NO,
  parseInClient,
  project,
  YES,
  type Equality,
  type Orders,
  type ParsedQuery,
  type Row,
  type Schema,
  type Verdict
} from '@rachis/adapter-commons/live'
import type { Link } from './link.js'
import type { Records } from './records.js'
import type { FindParams } from './types.js'

const KNOWN_OPERATORS =
  /^\$(eq|ne|n?in|[lg]te?|(not)?i?like|between|notBetween|(starts|ends)With|exists|all|size|and|n?or|not|elemMatch)$/

/** It takes any other operator for the server's own, on which the judge has no verdict. */
const operator: Schema['operator'] = (name) => (KNOWN_OPERATORS.test(name) ? undefined : 'raw')

function asText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asText)
  if (!isRow(value)) return String(value ?? '')
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asText(member)]))
}

/** The query as the server gets it. */
function asSent(query: Row, link: Link): Row {
  if (link.isLocal) return query
  const json = JSON.parse(JSON.stringify(query)) as Row
  return link.socket ? json : (asText(json) as Row)
}

export class Meaning {
  readonly equalities: readonly Equality[] = []
  readonly isSelective: boolean
  readonly isSorted: boolean
  /** False once the server has returned a record that does not meet the query. It means something else by it. */
  isUnderstood = true
  /** False once the server has returned records in another order. */
  knowsOrder = true
  readonly #parsed: ParsedQuery | undefined
  /** The fields that have no value where a record lacks them. */
  readonly #nulls: Row | undefined
  readonly #judge: Judge | undefined
  readonly #matches: ((record: Row) => unknown) | undefined
  readonly #orders: (a: Row, b: Row) => Orders = () => LESS | GREATER
  /** The order of the contract, for where a guess will do. */
  readonly guessOrder: (a: Row, b: Row) => number = () => -1

  constructor({ query = {}, matcher }: FindParams, { idNames, options }: Records, link: Link) {
    this.isSelective = query.$select !== undefined
    this.isSorted = query.$sort !== undefined
    try {
      this.#matches = matcher?.(query)
      const { $sort, $select, ...conditions } = asSent(query, link)
      // With a limit, the parser ends the sort with the id.
      const shape = { $sort, $select, $limit: 1, $skip: 0 }
      this.#parsed = parseInClient({ ...(!matcher && conditions), ...shape }, { id: idNames }, operator)
    } catch {
      this.isUnderstood = false
      return
    }
    this.#judge = new Judge(this.#parsed)
    this.equalities = equalitiesOf(this.#parsed)
    const orders = compileOrder(this.#parsed.sort)
    this.#orders = (a, b) => orders(this.#withNulls(a), this.#withNulls(b))
    const fields = [...leavesOf(this.#parsed.where), ...this.#parsed.sort].flatMap(
      ({ field }) => field?.key ?? []
    )
    if (options.wholeEvents && !this.isSelective)
      this.#nulls = Object.fromEntries(fields.map((key) => [key, null]))
    this.guessOrder = compileComparator(this.#parsed.sort)
  }

  test(record: Row): Verdict {
    if (!this.#matches) return this.#judge?.test(this.#withNulls(record)) ?? MAYBE
    try {
      return this.#matches(record) ? YES : NO
    } catch {
      return MAYBE
    }
  }

  /** The verdict on a new version of a record that has met the query. */
  testAgain(earlier: Row, record: Row): Verdict {
    const verdict = this.test(record)
    if (verdict !== MAYBE || this.#matches || !this.#parsed) return verdict
    const fields = leavesOf(this.#parsed.where).map(({ field }) => field)
    return fields.every(
      (field) => field && isUnchanged(field.key, this.#withNulls(earlier), this.#withNulls(record))
    )
      ? YES
      : MAYBE
  }

  hasSamePlace(earlier: Row, record: Row): boolean {
    return (
      this.#parsed?.sort.every(
        ({ field, implied }) =>
          implied || isUnchanged(field.key, this.#withNulls(earlier), this.#withNulls(record))
      ) ?? false
    )
  }

  /** True only when that is certain. */
  precedes(a: Row, b: Row): boolean {
    return this.knowsOrder && this.#orders(a, b) === LESS
  }

  /** A record as the query shows it. */
  select(record: Row): Row {
    return this.#parsed?.select ? project([record], this.#parsed.select)[0]! : record
  }

  #withNulls(record: Row): Row {
    return this.#nulls ? { ...this.#nulls, ...record } : record
  }

  /** Checks itself against what the server has returned. */
  learn(rows: readonly Row[]): void {
    this.#judge?.learn(rows)
    if (!this.#matches && rows.some((row) => this.test(row) === NO)) this.isUnderstood = false
    if (rows.some((row, at) => at > 0 && this.#orders(rows[at - 1]!, row) === GREATER))
      this.knowsOrder = false
  }
}

function isUnchanged(key: string, earlier: Row, record: Row): boolean {
  return record[key] !== undefined && isSame(earlier[key], record[key])
}

/** The index at which a record belongs among sorted rows, by the contract's order. */
export function placeAmong(rows: readonly Row[], record: Row, meaning: Meaning): number {
  let [low, high] = [0, rows.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (meaning.guessOrder(rows[middle]!, record) <= 0) low = middle + 1
    else high = middle
  }
  return low
}
