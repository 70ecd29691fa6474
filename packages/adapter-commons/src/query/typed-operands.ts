import { invalid, quoted } from '../errors.js'
import { pastLimit, type Limits } from '../limits.js'
import { asList, hasValue, isRow } from '../objects.js'
import { isJoin } from '../relations/join.js'
import { isUntyped, type Field } from '../schema.js'
import { checkValue, undefinedOperand } from '../values/check.js'
import { convert, rangeOf, refusedBy, refusing, tryConvert } from '../values/convert.js'
import { floorDecimal, parseDecimal, plainInteger } from '../values/decimal.js'
import { KEYS, Operands, UNREACHABLE, type KeyMatcher } from './operands.js'
import { NEVER, not, type Condition, type RangeOperator } from './tree.js'

/** Converts operands to the types of their fields, and refuses those that no engine could take. */
export class TypedOperands extends Operands {
  constructor(
    limits: Readonly<Limits>,
    values: unknown[] = [],
    private readonly emptyAsNull = true
  ) {
    super(limits, values)
  }

  /** Converts an operand to its field's type. On a list field it may be one member or the whole list. */
  override convert(field: Field, operand: unknown): unknown {
    if (operand === undefined) throw undefinedOperand(field.name)
    const mayBeHeld = field.type === 'json' || (typeof operand === 'number' && !Number.isFinite(operand))
    const held = mayBeHeld && field.fallback?.(operand)
    if (held) return held
    if (isUntyped(field)) this.checkOperand(field, operand)
    const whole = field.list && (Array.isArray(operand) || isRow(operand)) && asList(operand)
    return whole ? this.wholeList(field, whole, 1) : this.scalar(field, operand)
  }

  /** The error is about the whole operand, which a JSON column may hold all the same. */
  private checkOperand(field: Field, operand: unknown): void {
    try {
      this.check(field, operand)
    } catch (error) {
      throw refusedBy(error) ? refusing(error as Error, field, operand) : error
    }
  }

  override native(name: string, field: Field | undefined, kind: string, operand: unknown): unknown {
    if (field && kind === 'value') return this.convert(field, operand)
    if (field && kind === 'list')
      return this.list(field, name, operand).map((member) => this.convert(field, member))
    this.check(field ?? { name, key: name, path: [] }, operand)
    return operand
  }

  override isJoin(operand: unknown): boolean {
    return isJoin(operand)
  }

  override keys(field: Field, operand: unknown, members: readonly unknown[]): Condition | undefined {
    return (operand as { [KEYS]?: KeyMatcher } | null)?.[KEYS]?.(this, field, members)
  }

  override setting({ name, key, path }: Field, type: 'boolean' | 'integer', operand: unknown): unknown {
    return convert({ name, key, path, type }, operand, { required: true })
  }

  override list(field: Field, operator: string, operand: unknown): readonly unknown[] {
    const members = super.list(field, operator, operand)
    return KEYS in members ? members.filter((key) => hasValue(tryConvert(field, key))) : members
  }

  override range(op: RangeOperator, field: Field, operand: unknown): Condition {
    const value = this.member(field, operand)
    return value === UNREACHABLE ? this.roundedRange(op, field, operand) : this.bound(op, field, value)
  }

  protected override text(operator: string, field: Field, operand: unknown): string | null {
    const { name, key, path, type } = field
    if (!isUntyped(field) && type !== 'string' && type !== 'uuid') {
      throw invalid(`${operator} needs a text field, and ${quoted(name)} is not one`, name)
    }
    const text = convert({ name, key, path, type: 'string' }, operand) as string | null
    if (text && text.length > this.limits.patternLength) throw pastLimit('patternLength', this.limits)
    return text
  }

  private check(field: Field, operand: unknown): void {
    checkValue(field, operand, { limits: this.limits, depthLimit: 'queryDepth' }, 0)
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

  protected override member(field: Field, operand: unknown): unknown {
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
