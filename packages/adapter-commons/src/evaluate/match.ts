import { unsupported } from '../errors.js'
import { hasValue, type Row } from '../objects.js'
import type { Condition, Filter, RangeOperator } from '../query/tree.js'
import type { Field } from '../schema.js'
import { holdsNumerals, kindOf, valueComparator, valueKey } from './compare.js'
import { likeMatcher } from './like.js'
import { fieldTester } from './paths.js'

type Matcher = (record: Row) => boolean
type Test = (value: unknown) => boolean

type NativeTest<F> = (name: string, field: F, operand: unknown) => Test

const ACCEPTS: Record<RangeOperator, (order: number) => boolean> = {
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0
}

/** A test passes on a value, or on any member when the value is an array. */
function valueOrMember(field: Field, test: Test): Matcher {
  return fieldTester(field, (value) => test(value) || (Array.isArray(value) && value.some(test)))
}

function equalsAny(field: Field, operands: readonly unknown[]): Test {
  const [only] = operands
  if (operands.length === 1 && typeof only !== 'object' && field.type !== 'decimal') {
    return (value) => value === only
  }
  // Made on demand, as a list among alternatives may never be asked.
  let keys: Set<unknown> | undefined
  return (value) =>
    (keys ??= new Set(operands.map((operand) => valueKey(field, operand)))).has(valueKey(field, value))
}

/** Values of different kinds do not compare: `{ $gt: 1 }` matches no text. */
function inRange(op: RangeOperator, field: Field, operand: unknown): Test {
  const [accepts, compare, kind] = [ACCEPTS[op], valueComparator(field), kindOf(operand)]
  const comparable: Test = holdsNumerals(field)
    ? (value) => typeof value === 'number' || typeof value === 'string'
    : (value) => hasValue(value) && kindOf(value) === kind
  return (value) => comparable(value) && accepts(compare(value, operand))
}

function compile<F extends Field>(
  condition: Condition<F>,
  values: readonly unknown[],
  native: NativeTest<F> | undefined
): Matcher {
  switch (condition.op) {
    case 'and':
    case 'or': {
      const members = condition.conditions.map((member) => compile(member, values, native))
      const decisive = condition.op === 'or'
      return (record) => {
        for (const member of members) if (member(record) === decisive) return decisive
        return !decisive
      }
    }
    case 'not': {
      const matches = compile(condition.condition, values, native)
      return (record) => !matches(record)
    }
    case 'null':
      return valueOrMember(condition.field, (value) => !hasValue(value))
    case 'eq':
      return valueOrMember(condition.field, equalsAny(condition.field, [values[condition.slot]]))
    case 'in':
      return valueOrMember(condition.field, equalsAny(condition.field, values[condition.slot] as unknown[]))
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      return valueOrMember(condition.field, inRange(condition.op, condition.field, values[condition.slot]))
    case 'like':
    case 'ilike': {
      const matches = likeMatcher(values[condition.slot] as string, condition.op === 'ilike')
      return valueOrMember(condition.field, (value) => typeof value === 'string' && matches(value))
    }
    case 'regex': {
      const pattern = values[condition.slot] as RegExp
      return valueOrMember(condition.field, (value) => typeof value === 'string' && pattern.test(value))
    }
    case 'size':
      return fieldTester(
        condition.field,
        (value) => Array.isArray(value) && value.length === values[condition.slot]
      )
    case 'kind':
      return fieldTester(
        condition.field,
        (value) => hasValue(value) && condition.kinds.includes(kindOf(value))
      )
    case 'elemMatch': {
      const matches = compile(condition.condition, values, native)
      const test: Test = (value) =>
        Array.isArray(value) && value.some((member: unknown) => matches({ '': member }))
      return fieldTester(condition.field, test)
    }
    case 'native':
      if (native && condition.field)
        return fieldTester(condition.field, native(condition.name, condition.field, values[condition.slot]))
      throw unsupported(`evaluating ${condition.name} outside the database`, condition.field?.name)
  }
}

/**
 * Compiles a query's conditions into a test for records.
 *
 * @param native Gives the test of a value for an operator that the schema claimed.
 */
export function compileMatcher<F extends Field = Field>(
  { where, values }: Filter<F>,
  native?: NativeTest<F>
): (record: object) => boolean {
  return compile(where, values, native) as (record: object) => boolean
}
