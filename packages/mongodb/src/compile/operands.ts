// The values in MongoDB's own update operators, converted to their fields' types.
import type { Row, Schema } from '@rachis/adapter-commons'
import { convert, isRow } from '@rachis/adapter-commons/kit'
import { isUntyped, storedForms, toBson, type MongoField } from '../values.js'

/** Operators whose operand is, or lists, values of the field. */
const TAKES_VALUES = /^\$(push|addToSet|pull|pullAll|min|max|setOnInsert|each|n?in|eq|ne|[lg]te?)$/

/** @param isCondition The value says what to match, so a hex string in `_id` stands for both its forms. */
function typed(schema: Schema, path: string, value: unknown, isCondition: boolean): unknown {
  if (Array.isArray(value)) return value.map((member) => typed(schema, path, member, false))
  if (isRow(value)) {
    const convertMember = (key: string, member: unknown): unknown =>
      key[0] === '$'
        ? typedOperand(schema, key, path, member)
        : typed(schema, `${path}.${key}`, member, isCondition)
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, convertMember(key, member)])
    ) as Row
  }
  const field: MongoField | undefined = schema.field(path)
  if (!field || value instanceof RegExp) return value
  if (field.objectified && isCondition) return { $in: storedForms(field, value) }
  return isUntyped(field) ? value : toBson(field, convert(field, value))
}

export function typedOperand(schema: Schema, operator: string, path: string, operand: unknown): unknown {
  return TAKES_VALUES.test(operator) ? typed(schema, path, operand, operator === '$pull') : operand
}
