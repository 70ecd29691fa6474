import { invalid, quoted } from '../errors.js'
import { pastLimit, type Limits } from '../limits.js'
import { isRow } from '../objects.js'
import { protoKey, type Field } from '../schema.js'
import { isStorableText, refusing } from './convert.js'

export interface ValueRules {
  readonly limits: Readonly<Limits>
  readonly depthLimit: 'queryDepth' | 'dataDepth'
}

function unstorable(field: Field, what: string): Error {
  return invalid(`Invalid value for ${quoted(field.name)}: ${what} can not be stored`, field.name)
}

/** Checks a value of any kind for what no engine could store or compare without losing part of it. */
export function checkValue(field: Field, value: unknown, rules: ValueRules, depth: number): void {
  if (typeof value !== 'object') {
    if (typeof value === 'function' || typeof value === 'symbol') throw unstorable(field, `a ${typeof value}`)
    if (typeof value === 'number' && !Number.isFinite(value))
      throw refusing(unstorable(field, String(value)), field, value)
    if (typeof value === 'string' && field.type === 'json' && !isStorableText(value)) {
      throw refusing(unstorable(field, 'text with NUL or half a surrogate pair'), field, value)
    }
    if (value === undefined && rules.depthLimit === 'queryDepth') throw undefinedOperand(field.name)
    return
  }
  const isArray = Array.isArray(value)
  if (!isArray && !isRow(value)) {
    if (value instanceof Map || value instanceof Set) throw unstorable(field, 'a Map or Set')
    if (value instanceof Date && Number.isNaN(value.getTime())) throw unstorable(field, 'an invalid Date')
    return
  }
  if (depth >= rules.limits[rules.depthLimit]) throw pastLimit(rules.depthLimit, rules.limits)
  if (isArray) {
    for (const member of value) checkValue(field, member, rules, depth + 1)
    return
  }
  for (const key of Object.keys(value)) {
    if (key === '__proto__') throw protoKey()
    checkValue(field, key, rules, depth)
    checkValue(field, value[key], rules, depth + 1)
  }
}

export function undefinedOperand(name: string): Error {
  return invalid(
    `The condition on ${quoted(name)} is undefined. Use null to match records without a value`,
    name
  )
}
