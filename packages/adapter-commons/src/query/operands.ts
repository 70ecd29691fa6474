import { invalid, quoted } from '../errors.js'
import { kindOf } from '../evaluate/compare.js'
import { escapePattern } from '../evaluate/like.js'
import { pastLimit, type Limits } from '../limits.js'
import { asList, hasValue, isRow } from '../objects.js'
import { isUntyped, type Field } from '../schema.js'
import { checkValue, undefinedOperand } from '../values/check.js'
import { convert, rangeOf, tryConvert } from '../values/convert.js'
import { floorDecimal, parseDecimal, plainInteger } from '../values/decimal.js'
import { and, NEVER, not, or, type Condition, type Kind, type RangeOperator } from './tree.js'

type Comparison = Extract<Condition, { kind?: Kind }>

/** An operand that is a number, but one that its integer field cannot hold. */
const UNREACHABLE = Symbol('unreachable')

const KEYS = Symbol.for('rachis/keys')

/** Marks a list as keys of related records. Like an id, a key that its field cannot hold is no error: it names nothing. */
export function asKeys(list: unknown[]): unknown[] {
  return Object.defineProperty(list, KEYS, { value: true })
}

/** Turns operands into conditions, and collects their values. */
export class Operands {
  constructor(
    readonly limits: Readonly<Limits>,
    readonly values: unknown[] = [],
    private readonly emptyAsNull = true
  ) {}

  slot(value: unknown): number {
    return this.values.push(value) - 1
  }

  /** A condition on a value that is already converted and is not null. */
  leaf(op: Comparison['op'], field: Field, value: unknown): Condition {
    const sample = op === 'in' ? (value as unknown[])[0] : value
    const kind = isUntyped(field) || field.list ? kindOf(sample) : undefined
    return { op, field, slot: this.slot(value), kind }
  }

  /** Converts an operand to its field's type. On a list field it may be one member or the whole list. */
  convert(field: Field, operand: unknown): unknown {
    if (operand === undefined) throw undefinedOperand(field.name)
    const held = typeof operand === 'number' && !Number.isFinite(operand) && field.fallback?.(operand)
    if (held) return held
    if (isUntyped(field)) checkValue(field, operand, { limits: this.limits, depthLimit: 'queryDepth' }, 0)
    const whole = field.list && (Array.isArray(operand) || isRow(operand)) && asList(operand)
    return whole ? this.wholeList(field, whole, 1) : this.scalar(field, operand)
  }

  list(field: Field, operator: string, operand: unknown): readonly unknown[] {
    const members = asList(operand)
    if (!members) throw invalid(`${operator} on ${quoted(field.name)} takes a list`, field.name)
    if (members.length > this.limits.listLength) throw pastLimit('listLength', this.limits)
    if (members.includes(undefined)) throw undefinedOperand(field.name)
    return KEYS in members ? members.filter((key) => hasValue(tryConvert(field, key))) : members
  }

  equals(field: Field, operand: unknown): Condition {
    if (field.alsoAs?.(operand) !== undefined) return this.oneOf(field, [operand])
    const value = this.member(field, operand)
    if (value === UNREACHABLE) return NEVER
    return value === null ? { op: 'null', field } : this.leaf('eq', field, value)
  }

  /** Members of different kinds get a list each, so that an engine can bind each list with one type. */
  oneOf(field: Field, operands: readonly unknown[]): Condition {
    const mixed = isUntyped(field) || field.list
    const lists = new Map<Kind | undefined, unknown[]>()
    const alternatives: Condition[] = []
    let hasNull = false
    const add = (value: unknown): void => {
      if (value === null) hasNull = true
      if (!hasValue(value) || value === UNREACHABLE) return
      const kind = mixed ? kindOf(value) : undefined
      const list = lists.get(kind)
      if (list) list.push(value)
      else lists.set(kind, [value])
    }
    for (const operand of operands) {
      add(this.member(field, operand))
      if (field.alsoAs) add(field.alsoAs(operand))
    }
    for (const list of lists.values()) alternatives.push(this.leaf('in', field, list))
    if (hasNull) alternatives.push({ op: 'null', field })
    return or(alternatives)
  }

  range(op: RangeOperator, field: Field, operand: unknown): Condition {
    const value = this.member(field, operand)
    if (value === null) return NEVER
    if (value === UNREACHABLE) return this.roundedRange(op, field, operand)
    const kind = kindOf(value)
    // A typed field may convert its operand to a class of the adapter's.
    if (kind === 'array' || (kind === 'object' && (isUntyped(field) || isRow(value)))) {
      throw invalid(`$${op} on ${quoted(field.name)} takes a single value`, field.name)
    }
    return this.leaf(op, field, value)
  }

  between(operator: string, field: Field, operand: unknown): Condition {
    const ends = this.list(field, operator, operand)
    if (ends.length !== 2)
      throw invalid(`${operator} on ${quoted(field.name)} takes a list of two values`, field.name)
    return and([this.range('gte', field, ends[0]), this.range('lte', field, ends[1])])
  }

  pattern(op: 'like' | 'ilike', field: Field, operand: unknown): Condition {
    const pattern = this.text(`$${op}`, field, operand)
    if (pattern === null) return NEVER
    if (pattern.replaceAll('\\\\', '').endsWith('\\')) {
      throw invalid(
        `The pattern for ${quoted(field.name)} ends in an escape. Write \\\\ to match a backslash`,
        field.name
      )
    }
    return this.leaf(op, field, pattern)
  }

  affix(operator: '$startsWith' | '$endsWith', field: Field, operand: unknown): Condition {
    const text = this.text(operator, field, operand)
    if (text === null) return NEVER
    const pattern = operator === '$startsWith' ? `${escapePattern(text)}%` : `%${escapePattern(text)}`
    return { ...(this.leaf('like', field, pattern) as Comparison), isAffix: true }
  }

  private text(operator: string, field: Field, operand: unknown): string | null {
    const { name, key, path, type } = field
    if (!isUntyped(field) && type !== 'string' && type !== 'uuid') {
      throw invalid(`${operator} needs a text field, and ${quoted(name)} is not one`, name)
    }
    const text = convert({ name, key, path, type: 'string' }, operand) as string | null
    if (text && text.length > this.limits.patternLength) throw pastLimit('patternLength', this.limits)
    return text
  }

  /** PostgreSQL's arrays may have up to six dimensions. */
  private wholeList(field: Field, members: readonly unknown[], depth: number): unknown[] {
    return this.list(field, '$eq', members).map((member) =>
      Array.isArray(member) && depth < 6
        ? this.wholeList(field, member, depth + 1)
        : this.scalar(field, member)
    )
  }

  private scalar(field: Field, operand: unknown): unknown {
    const value = convert(field, operand)
    if (operand !== '' || value !== null || this.emptyAsNull) return value
    const { name } = field
    throw invalid(
      `Invalid value for ${quoted(name)}: it is empty. Use null to match records without a value`,
      name
    )
  }

  private member(field: Field, operand: unknown): unknown {
    if (field.type !== 'integer' || operand === undefined || operand === '')
      return this.convert(field, operand)
    const value = tryConvert(field, operand)
    if (value !== undefined) return value
    if (!parseDecimal(operand)) return this.convert(field, operand)
    return field.holdsFractions && Number.isFinite(Number(operand)) ? Number(operand) : UNREACHABLE
  }

  /** `> 2.5` on an integer is `>= 3`. Engines would round the operand or refuse it, each in its own way. */
  private roundedRange(op: RangeOperator, field: Field, operand: unknown): Condition {
    const { floor } = floorDecimal(parseDecimal(operand)!)
    const [min, max] = rangeOf(field)
    const upward = op === 'gt' || op === 'gte'
    if (floor < min || floor >= max) return upward === floor < min ? not({ op: 'null', field }) : NEVER
    return this.leaf(upward ? 'gt' : 'lte', field, plainInteger(floor))
  }
}
