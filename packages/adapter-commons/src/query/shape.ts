import type { Field } from '../schema.js'
import type { Condition, ParsedQuery } from './tree.js'

/** The length makes the text unambiguous, whatever characters a name holds. */
function fieldShape({ name }: Field): string {
  return `${name.length}:${name}`
}

function conditionShape(condition: Condition): string {
  switch (condition.op) {
    case 'and':
    case 'or': {
      let shape = `${condition.op}(`
      for (const member of condition.conditions) shape += `${conditionShape(member)},`
      return `${shape})`
    }
    case 'not':
      return `!${conditionShape(condition.condition)}`
    case 'null':
      return `null${fieldShape(condition.field)}`
    case 'kind':
      return `kind${fieldShape(condition.field)}${condition.kinds.join('|')}`
    case 'elemMatch':
      return `elemMatch${fieldShape(condition.field)}(${conditionShape(condition.condition)})`
    case 'native':
      return `native${JSON.stringify([condition.name, condition.field?.name, condition.slot])}`
    default:
      return `${condition.op}${fieldShape(condition.field)}@${condition.slot}${condition.kind ?? ''}${condition.isAffix || condition.ofKeys ? '^' : ''}`
  }
}

/**
 * A cache key that is the same for two queries on one schema exactly when they differ only in their
 * `values` and in the size of their limit and skip.
 */
export function shapeOf({ where, sort, select, limit, skip }: ParsedQuery): string {
  let shape = conditionShape(where)
  for (const { field, direction } of sort) shape += `${direction === 1 ? '<' : '>'}${fieldShape(field)}`
  if (select) shape += `${select.keep ? '+' : '-'}${select.fields.map(fieldShape).join('')}`
  return `${shape}${limit === undefined ? '' : 'L'}${skip === 0 ? '' : 'S'}`
}
