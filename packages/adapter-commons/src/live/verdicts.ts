// Whether a record meets a query on the server, as far as the record alone can tell.
import { likeMatcher } from '../evaluate/like.js'
import type { Row } from '../objects.js'
import { conjuncts, type Condition, type Filter } from '../query/tree.js'
import { EQUAL, fold, GREATER, LESS, operandOrders, readerOf, type Orders } from './orders.js'

export const NO = 0
export const MAYBE = 1
export const YES = 2
/** In this order, `and` is the smallest of its members, and `or` the largest. */
export type Verdict = typeof NO | typeof MAYBE | typeof YES

type Test<T> = (value: T) => Verdict
type Leaf = Exclude<Extract<Condition, { slot: number }>, { op: 'native' }>

const ACCEPTED = { eq: EQUAL, lt: LESS, lte: LESS | EQUAL, gt: GREATER, gte: GREATER | EQUAL }

function verdictOf(orders: Orders, accepted: Orders): Verdict {
  return (orders & accepted) === 0 ? NO : (orders & ~accepted) === 0 ? YES : MAYBE
}

function best<T>(items: readonly T[], test: Test<T>): Verdict {
  let verdict: Verdict = NO
  for (const item of items) {
    const next = test(item)
    if (next === YES) return YES
    if (next === MAYBE) verdict = MAYBE
  }
  return verdict
}

function opposite(verdict: Verdict): Verdict {
  return (YES - verdict) as Verdict
}

function patternTest(pattern: string, ignoreCase: boolean): Test<unknown> {
  const [exact, loose] = [likeMatcher(pattern, ignoreCase), likeMatcher(fold(pattern), false)]
  return (value) => {
    if (typeof value !== 'string') return value === null ? NO : MAYBE
    return exact(value) ? YES : loose(fold(value)) ? MAYBE : NO
  }
}

/** Tests records against a query's conditions. It says `MAYBE` where types, collations or missing fields leave it open. */
export class Judge {
  readonly test: Test<Row>
  /** The conditions whose operands the server has been seen to convert. */
  readonly #converted = new Set<Condition>()
  readonly #tests = new Map<Condition, Test<Row>>()

  /** @param isWary It relies on no order of text, which may be an enum's. */
  constructor(
    private readonly filter: Filter,
    private readonly isWary = false
  ) {
    this.test = this.#compile(filter.where)
  }

  /** Learns from records that the server has returned, and which therefore meet each condition. */
  learn(records: readonly Row[]): void {
    for (const condition of conjuncts(this.filter.where)) {
      const test = this.#tests.get(condition)
      if (!test || this.#converted.has(condition)) continue
      const open = records.filter((record) => test(record) === MAYBE)
      this.#converted.add(condition)
      if (best(open, test) !== YES) this.#converted.delete(condition)
    }
  }

  #compile(condition: Condition): Test<Row> {
    switch (condition.op) {
      case 'or':
      case 'and': {
        const members = condition.conditions.map((member) => this.#compile(member))
        if (condition.op === 'or') return (record) => best(members, (test) => test(record))
        return (record) => opposite(best(members, (test) => opposite(test(record))))
      }
      case 'not': {
        const test = this.#compile(condition.condition)
        return (record) => opposite(test(record))
      }
      case 'null':
        // An empty list has no value on some engines.
        return this.#onField(condition, (value) => (value === null ? YES : NO), MAYBE)
      case 'size': {
        const [read, size] = [readerOf(condition.field), this.filter.values[condition.slot]]
        return (record) => {
          const value = read(record)
          return value === undefined ? MAYBE : Array.isArray(value) && value.length === size ? YES : NO
        }
      }
      case 'like':
      case 'ilike':
        return this.#onField(
          condition,
          patternTest(this.filter.values[condition.slot] as string, condition.op === 'ilike')
        )
      case 'eq':
      case 'in':
      case 'lt':
      case 'lte':
      case 'gt':
      case 'gte': {
        const test = this.#comparison(condition, ACCEPTED[condition.op === 'in' ? 'eq' : condition.op])
        this.#tests.set(condition, test)
        return test
      }
      case 'regex':
      case 'kind':
      case 'elemMatch':
      case 'native':
        return () => MAYBE
    }
  }

  #comparison(leaf: Leaf, accepted: Orders): Test<Row> {
    const given = this.filter.values[leaf.slot]
    const operands = leaf.op === 'in' ? (given as unknown[]) : [given]
    const isEquality = accepted === EQUAL
    // On a field that is not text, `''` asks for no value.
    const ifNull = isEquality && operands.includes('') ? MAYBE : NO
    const test: Test<unknown> = (value) => {
      if (value === null) return ifNull
      if (this.isWary && !isEquality && typeof value === 'string') return MAYBE
      const converts = this.#converted.has(leaf)
      return best(operands, (operand) => verdictOf(operandOrders(value, operand, converts), accepted))
    }
    return this.#onField(leaf, test, operands.some(Array.isArray) ? MAYBE : NO)
  }

  /** @param ifEmpty The verdict on an empty list. Any other is tested by its members. */
  #onField({ field }: Pick<Leaf, 'field'>, test: Test<unknown>, ifEmpty: Verdict = NO): Test<Row> {
    const read = readerOf(field)
    return (record) => {
      const value = read(record)
      if (value === undefined) return MAYBE
      if (!Array.isArray(value)) return test(value)
      return value.length === 0 ? ifEmpty : best(value, (member) => test(member ?? null))
    }
  }
}
