import { isObjectId } from '../objects.js'
import { idForms } from '../query/ids.js'
import { asKeys, type KeyMatcher } from '../query/operands.js'
import type { Condition } from '../query/tree.js'
import { isUntyped } from '../schema.js'

function marked(condition: Condition): Condition {
  if (condition.op === 'or')
    return condition.conditions.length > 0
      ? { op: 'or', conditions: condition.conditions.map(marked) }
      : condition
  return condition.op === 'in' ? { ...condition, ofKeys: true } : condition
}

/** Another program may have stored a reference as its text, so a field without a type is asked for both forms. */
const inAnyForm: KeyMatcher = (operands, field, keys) => {
  const formsOf = (key: unknown): readonly unknown[] =>
    isObjectId(key) ? [key, key.toHexString()] : idForms(key)
  return marked(operands.oneOf(field, isUntyped(field) ? keys.flatMap(formsOf) : keys))
}

/** Keys for `$in` or `$nin` that find their records in whatever form those hold them, also as members of a list. */
export function asRelatedKeys(keys: unknown[]): unknown[] {
  return asKeys(keys, inAnyForm)
}
