import { compileMatcher, type Row } from '@rachis/adapter-commons'
import { invalid, isRow, leavesOf, quoted, unsupported, valueComparator } from '@rachis/adapter-commons/kit'
import type { Condition, Filter } from './parsed.js'
import type { Column } from './table.js'
import { convertTo, scalarTraits, type CqlType } from './values.js'

/** The type and the converted value of the operand of `$contains` or `$containsKey`. */
export function memberOperand(operator: string, field: Column, operand: unknown): [CqlType, unknown] {
  const { name, cqlType } = field
  const fits = cqlType.name === 'map' || (operator === '$contains' && ['list', 'set'].includes(cqlType.name))
  if (!fits)
    throw invalid(`${operator} does not apply to ${quoted(name)}, which is of type ${cqlType.name}`, name)
  const type = cqlType.members.at(operator === '$contains' ? -1 : 0)!
  const value = convertTo(type, operand)
  if (value === undefined || value === null)
    throw invalid(`Invalid value for ${quoted(name)}: expected a ${type.name}`, name)
  return [type, value]
}

function contains(operator: string, field: Column, operand: unknown): (value: unknown) => boolean {
  const [type, wanted] = memberOperand(operator, field, operand)
  return (value) => {
    if (!isRow(value) && !Array.isArray(value)) return false
    const members =
      operator === '$contains' ? Object.values(value) : Object.keys(value).map((key) => convertTo(type, key))
    return members.some((member) => valueComparator()(member, wanted) === 0)
  }
}

export function matcherOf(filter: Filter): (record: Row) => boolean {
  return compileMatcher(filter, contains)
}

/** Whether a condition compares the value itself. Its type makes a new operator an error until it is listed here. */
const COMPARES: Record<Exclude<Condition['op'], 'and' | 'or' | 'not'>, boolean> = {
  ...{ null: false, native: false, size: false },
  ...{ eq: true, in: true, lt: true, lte: true, gt: true, gte: true },
  ...{ like: true, ilike: true, regex: true, kind: true, elemMatch: true }
}

/** Refuses comparisons with collections, which have `$contains` and `$containsKey`. */
export function checkConditions({ where }: Filter): void {
  for (const { op, field } of leavesOf(where)) {
    if (COMPARES[op] && !scalarTraits(field!.cqlType))
      throw unsupported('comparing a collection or a user-defined type. Use $contains', field!.name)
  }
}

export function columnsIn({ where }: Filter): Column[] {
  const columns = leavesOf(where).map(({ field }) => field!)
  return [...new Map(columns.map((column) => [column.key, column])).values()]
}
