import { compileMatcher, type Field, type Filter, type Row } from '@rachis/adapter-commons'
import {
  compareValues,
  invalid,
  isRow,
  leavesOf,
  quoted,
  unsupported
} from '@rachis/adapter-commons/internal'
import type { Column } from './table.js'
import { convertTo, scalarTraits, type CqlType } from './values.js'

/** The type and the converted value of the operand of `$contains` or `$containsKey`. */
export function memberOperand(operator: string, field: Field, operand: unknown): [CqlType, unknown] {
  const { name, cqlType } = field as Column
  const fits = cqlType.name === 'map' || (operator === '$contains' && ['list', 'set'].includes(cqlType.name))
  if (!fits)
    throw invalid(`${operator} does not apply to ${quoted(name)}, which is of type ${cqlType.name}`, name)
  const type = cqlType.members.at(operator === '$contains' ? -1 : 0)!
  const value = convertTo(type, operand)
  if (value === undefined || value === null)
    throw invalid(`Invalid value for ${quoted(name)}: expected a ${type.name}`, name)
  return [type, value]
}

function contains(operator: string, field: Field, operand: unknown): (value: unknown) => boolean {
  const [type, wanted] = memberOperand(operator, field, operand)
  return (value) => {
    if (!isRow(value) && !Array.isArray(value)) return false
    const members =
      operator === '$contains' ? Object.values(value) : Object.keys(value).map((key) => convertTo(type, key))
    return members.some((member) => compareValues(member, wanted) === 0)
  }
}

export function matcherOf(filter: Filter): (record: Row) => boolean {
  return compileMatcher(filter, contains)
}

/** Refuses comparisons with collections, which have `$contains` and `$containsKey`. */
export function checkConditions({ where }: Filter): void {
  for (const leaf of leavesOf(where)) {
    if (
      leaf.op === 'null' ||
      leaf.op === 'native' ||
      leaf.op === 'size' ||
      scalarTraits((leaf.field as Column).cqlType)
    )
      continue
    throw unsupported('comparing a collection or a user-defined type. Use $contains', leaf.field.name)
  }
}

export function columnsIn({ where }: Filter): Column[] {
  const columns = leavesOf(where).map(({ field }) => field as Column)
  return [...new Map(columns.map((column) => [column.key, column])).values()]
}
