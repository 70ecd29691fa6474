import {
  and,
  conjuncts,
  leavesOf,
  NEVER,
  parsePattern,
  valueComparator,
  valueKey
} from '@rachis/adapter-commons/kit'
import { matcherOf, memberOperand } from '../conditions.js'
import type { Condition, Filter } from '../parsed.js'
import type { Column, Index } from '../table.js'
import { encode } from '../values.js'

/** One term of a WHERE clause. */
export interface Term {
  readonly cql: string
  readonly params: readonly unknown[]
}

/** The values to which a key column is held. */
export interface Listed {
  readonly column: Column
  readonly values: readonly unknown[]
}

const SYMBOLS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' }

export function listTerm({ column, values }: Listed): Term {
  const params = values.map((value) => encode(column.cqlType, value))
  return values.length === 1
    ? { cql: `${column.cql} = ?`, params }
    : { cql: `${column.cql} IN ?`, params: [params] }
}

/** A `$like` pattern that a SASI index can serve: one literal, with `%` only at its ends. */
function sasiPattern(pattern: string, { options }: Index): string | undefined {
  const parts = parsePattern(pattern, false)
  const [leads, trails] = [parts[0] === 'many', parts.at(-1) === 'many']
  const literal = parts.slice(Number(leads), trails ? -1 : undefined)
  if (literal.length === 0 || literal.some((part) => typeof part === 'string' || part[0] === '%'))
    return undefined
  const mode = String(options.mode ?? 'PREFIX').toUpperCase()
  const fits = mode === 'CONTAINS' || (mode === 'PREFIX' && !leads)
  return fits ? `${leads ? '%' : ''}${literal.join('')}${trails ? '%' : ''}` : undefined
}

/** A query's conditions, from which a plan takes those that CQL can apply. */
export class Restrictions {
  private open: Condition[]

  constructor(private readonly filter: Filter) {
    this.open = filter.where === NEVER ? [NEVER] : [...conjuncts(filter.where)]
  }

  /** What has not been taken. */
  get rest(): Filter {
    return { where: and(this.open), values: this.filter.values }
  }

  has(column: Column, ...operators: Condition['op'][]): boolean {
    return this.on(column).some(({ op }) => operators.includes(op))
  }

  /** Takes every condition on a key column alone, if one of them lists its values: the others thin that list. */
  takeList(column: Column): Listed | undefined {
    const source =
      this.on(column).find(({ op }) => op === 'eq') ?? this.on(column).find(({ op }) => op === 'in')
    if (!source || !('slot' in source)) return undefined
    const operand = this.filter.values[source.slot]
    const own = this.take(
      this.open.filter(
        (condition) =>
          condition !== NEVER && leavesOf(condition).every(({ field }) => field?.key === column.key)
      )
    )
    if (own.length === 1 && source.op === 'eq') return { column, values: [operand] }
    const matches = matcherOf({
      where: and(own.filter((condition) => condition !== source)),
      values: this.filter.values
    })
    const listed = (source.op === 'eq' ? [operand] : (operand as unknown[])).filter((value) =>
      matches({ [column.key]: value })
    )
    const distinct = new Map(listed.map((value) => [valueKey(column, value), value]))
    return { column, values: [...distinct.values()].sort(valueComparator(column)) }
  }

  takeEquality(column: Column): Term[] {
    return this.take(
      this.on(column)
        .filter(({ op }) => op === 'eq')
        .slice(0, 1)
    ).map((condition) => this.comparison(column, condition))
  }

  /** Takes the tightest lower and upper bound, as CQL allows one of each. */
  takeRange(column: Column): Term[] {
    // Addresses compare as bytes there, and as text here.
    if (column.cqlType.name === 'inet') return []
    const compare = valueComparator(column)
    const valueOf = (condition: Condition): unknown =>
      this.filter.values[(condition as { slot: number }).slot]
    return (['g', 'l'] as const).flatMap((side) => {
      const bounds = this.take(this.on(column).filter(({ op }) => op === `${side}t` || op === `${side}te`))
      const [tightest] = bounds.sort(
        (a, b) => (side === 'g' ? -1 : 1) * compare(valueOf(a), valueOf(b)) || a.op.length - b.op.length
      )
      return tightest ? [this.comparison(column, tightest)] : []
    })
  }

  takeContains(column: Column, operators: readonly string[], most: number = Infinity): Term[] {
    const found = this.on(column)
      .filter((condition) => condition.op === 'native')
      .filter(({ name }) => operators.includes(name))
    return this.take(found.slice(0, most)).map(({ name, slot }) => ({
      cql: `${column.cql} ${name === '$contains' ? 'CONTAINS' : 'CONTAINS KEY'} ?`,
      params: [encode(...memberOperand(name, column, this.filter.values[slot]))]
    }))
  }

  /** Takes what an index can answer. One that folds case or accents gives too much, so the process tests again. */
  takeIndexed(index: Index): Term[] {
    const { open } = this
    const terms = this.takeServed(index)
    const { case_sensitive: exact = true, normalize, ascii, analyzer_class: analyzer } = index.options
    if (String(exact) !== 'true' || [normalize, ascii].map(String).includes('true') || analyzer)
      this.open = open
    return terms
  }

  private takeServed(index: Index): Term[] {
    const { column, kind, target, options } = index
    if (column.type === undefined) {
      const operators = target === 'values' ? ['$contains'] : target === 'keys' ? ['$containsKey'] : []
      return column.definition?.type === 'frozen'
        ? []
        : this.takeContains(column, operators, kind === 'sai' ? Infinity : 1)
    }
    // An index holds no empty text.
    if (this.on(column).some((condition) => 'slot' in condition && this.filter.values[condition.slot] === ''))
      return []
    const isText = column.type === 'string'
    const equality =
      kind === 'sasi' && isText && (options.analyzer_class || options.analyzed)
        ? []
        : this.takeEquality(column)
    if (equality.length > 0 || kind === 'secondary') return equality
    if (!isText)
      return ['boolean', 'binary'].includes(column.type) || column.cqlType.name === 'uuid'
        ? []
        : this.takeRange(column)
    if (kind !== 'sasi') return []
    for (const condition of this.on(column)) {
      const applies =
        condition.op === 'like' || (condition.op === 'ilike' && String(options.case_sensitive) === 'false')
      const pattern = applies && sasiPattern(this.filter.values[condition.slot] as string, index)
      if (pattern)
        return this.take([condition]).map(() => ({ cql: `${column.cql} LIKE ?`, params: [pattern] }))
    }
    return []
  }

  private on(column: Column): Condition[] {
    return this.open.filter((condition) => 'field' in condition && condition.field?.key === column.key)
  }

  private take<Taken extends Condition>(conditions: Taken[]): Taken[] {
    if (conditions.length > 0)
      this.open = this.open.filter((condition) => !conditions.some((taken) => taken === condition))
    return conditions
  }

  private comparison(column: Column, condition: Condition): Term {
    const { op, slot } = condition as { op: keyof typeof SYMBOLS; slot: number }
    return {
      cql: `${column.cql} ${SYMBOLS[op]} ?`,
      params: [encode(column.cqlType, this.filter.values[slot])]
    }
  }
}
