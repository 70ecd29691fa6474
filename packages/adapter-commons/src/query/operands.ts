import { invalid, quoted } from '../errors.js'
import { kindOf } from '../evaluate/compare.js'
import { escapePattern } from '../evaluate/like.js'
import { pastLimit, type Limits } from '../limits.js'
import { asList, hasValue, isRow } from '../objects.js'
import { isUntyped, type Field } from '../schema.js'
import { undefinedOperand } from '../values/check.js'
import { plainInteger } from '../values/decimal.js'
import { and, NEVER, or, type Condition, type Kind, type RangeOperator } from './tree.js'

type Comparison = Extract<Condition, { kind?: Kind }>

/** An operand that is a number, but one that its integer field cannot hold. */
export const UNREACHABLE: unique symbol = Symbol('unreachable')

export const KEYS: unique symbol = Symbol.for('rachis/keys')

/**
 * Marks a list as keys of related records. Like an id, a key that its field cannot hold is no error: it names nothing.
 *
 * @param match Makes the condition for `$in`, in place of the usual one.
 */
export function asKeys(list: unknown[], match?: KeyMatcher): unknown[] {
  return Object.defineProperty(list, KEYS, { value: match })
}

export type KeyMatcher = (operands: Operands, field: Field, keys: readonly unknown[]) => Condition

/**
 * Turns operands into conditions, and collects their values. It takes them as they are, as a client must, which knows
 * no types. A service uses `TypedOperands`, whose code stays out of a browser's bundle that way.
 */
export class Operands {
  constructor(
    readonly limits: Readonly<Limits>,
    readonly values: unknown[] = []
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

  convert(field: Field, operand: unknown): unknown {
    if (operand === undefined) throw undefinedOperand(field.name)
    return typeof operand === 'bigint' ? plainInteger(operand) : operand
  }

  /** The operand of an operator that the core does not know. */
  native(_name: string, _field: Field | undefined, _kind: string, operand: unknown): unknown {
    return operand
  }

  isJoin(_operand: unknown): boolean {
    return false
  }

  /** The condition for `$in`, if its operand is a list of keys that brings its own. */
  keys(_field: Field, _operand: unknown, _members: readonly unknown[]): Condition | undefined {
    return undefined
  }

  /** Reads an operand whose type belongs to the operator and not to the field. */
  setting({ name }: Field, type: 'boolean' | 'integer', operand: unknown): unknown {
    const value = Number(operand === 'true' || (operand !== 'false' && operand))
    if (!Number.isInteger(value)) throw invalid(`Invalid ${type} for ${quoted(name)}`, name)
    return value
  }

  list(field: Field, operator: string, operand: unknown): readonly unknown[] {
    const members = asList(operand)
    if (!members) throw invalid(`${operator} on ${quoted(field.name)} takes a list`, field.name)
    if (members.length > this.limits.listLength) throw pastLimit('listLength', this.limits)
    if (members.includes(undefined)) throw undefinedOperand(field.name)
    return members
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
    return this.bound(op, field, this.member(field, operand))
  }

  protected bound(op: RangeOperator, field: Field, value: unknown): Condition {
    if (value === null) return NEVER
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

  protected text(operator: string, { name }: Field, operand: unknown): string | null {
    if (operand === null) return null
    if (typeof operand === 'object') throw invalid(`${operator} on ${quoted(name)} takes text`, name)
    return String(operand)
  }

  /** An operand that is compared with one value of the field. */
  protected member(field: Field, operand: unknown): unknown {
    return this.convert(field, operand)
  }
}
