import { applyChanges, type Row } from '@rachis/adapter-commons'
import {
  convert,
  Deferred,
  invalid,
  own,
  quoted,
  requireDataOperator,
  unsupported,
  type FieldChange
} from '@rachis/adapter-commons/kit'
import type { Context } from './context.js'
import { checkRules, DbFunction, touched } from './model.js'
import type { Term } from './planner/restrictions.js'
import type { Column } from './table.js'
import { convertTo, encode, type CqlType } from './values.js'

/** A change to one column. `+` and `-` are the server's to work out, and `inc` needs the row's old value. */
export interface Assignment {
  readonly column: Column
  readonly op: 'set' | 'inc' | '+' | '-'
  readonly type: CqlType
  readonly value: unknown
}

function operatorAssignment({ options }: Context, column: Column, expression: Row): Assignment {
  const { name, cqlType } = column
  const [[operator, operand], ...others] = Object.entries(expression) as [[string, unknown]]
  requireDataOperator(options, operator)
  const isCollection = ['list', 'set', 'map'].includes(column.definition!.type)
  const [plus, minus] = isCollection
    ? ['$add', '$remove']
    : cqlType.name === 'counter'
      ? ['$increment', '$decrement']
      : []
  if (others.length > 0 || (operator !== plus && operator !== minus)) {
    throw invalid(`${quoted(name)} takes ${plus ? `one of ${plus} and ${minus}` : 'no operator'}`, name)
  }
  // What a map loses is a set of keys.
  const type =
    operator === '$remove' && cqlType.name === 'map'
      ? { name: 'set', members: cqlType.members.slice(0, 1) }
      : cqlType
  const value = convertTo(type, operand)
  if (value === undefined || value === null)
    throw invalid(`Invalid value for ${operator} on ${quoted(name)}`, name)
  if (operator === '$add') checkRules(column, value)
  return { column, op: operator === plus ? '+' : '-', type, value }
}

export function assignment(
  context: Context,
  column: Column,
  op: 'set' | 'unset' | 'inc',
  value: unknown
): Assignment {
  const type = column.cqlType
  if (column.required)
    throw invalid(`${quoted(column.name)} is part of the primary key, and can not be changed`, column.name)
  if (value instanceof Deferred) return { column, op: 'set', type, value }
  if (context.table.writable.isExpression!(value as object))
    return operatorAssignment(context, column, value as Row)
  if (type.name === 'counter' && op !== 'inc')
    throw unsupported('setting a counter. Use $increment or $inc', column.name)
  if (op === 'inc') return { column, op: type.name === 'counter' ? '+' : 'inc', type, value }
  checkRules(column, value)
  return { column, op: 'set', type, value }
}

/** Adds the managed columns, in place of what the caller gave for them. */
export function withManaged({ table }: Context, given: readonly Assignment[]): Assignment[] {
  const managed = touched(table)
  const { createdAt } = table.model.options?.timestamps ?? {}
  const own = given.filter(({ column }) => !(column.key in managed) && column.key !== createdAt)
  const added = Object.entries(managed).map(([key, value]): Assignment => {
    const column = table.columns.get(key)!
    return { column, op: 'set', type: column.cqlType, value }
  })
  return given.length === 0 ? [] : [...own, ...added]
}

export function patchAssignments(context: Context, changes: readonly FieldChange<Column>[]): Assignment[] {
  return withManaged(
    context,
    changes.map(({ field, op, value }) => assignment(context, field, op, value))
  )
}

/** What the data omits loses its value, except a counter, which cannot, and a static column, which other rows share. */
export function replacement(context: Context, record: Row): Assignment[] {
  const columns = [...context.table.columns.values()].filter(({ required, key, definition, cqlType }) => {
    return (
      !required && (own(record, key) !== undefined || !(definition!.static || cqlType.name === 'counter'))
    )
  })
  return withManaged(
    context,
    columns.map((column) => assignment(context, column, 'set', own(record, column.key) ?? null))
  )
}

/** Turns each `inc` into the value that it gives on this record. */
export function resolve(assignments: readonly Assignment[], record: Row): Assignment[] {
  return assignments.map((entry) => {
    if (entry.op !== 'inc') return entry
    const { column, value } = entry
    const sum = convert(column, applyChanges(record, [{ op: 'inc', field: column, value }])[column.key])
    checkRules(column, sum)
    return { ...entry, op: 'set', value: sum }
  })
}

export function setClause(assignments: readonly Assignment[]): Term {
  return {
    cql: assignments
      .map(({ column: { cql }, op, value }) => {
        const operand = value instanceof DbFunction ? value.cql : '?'
        return op === 'set' ? `${cql} = ${operand}` : `${cql} = ${cql} ${op} ?`
      })
      .join(', '),
    params: assignments
      .filter(({ value }) => !(value instanceof DbFunction))
      .map(({ type, value }) => encode(type, value))
  }
}
