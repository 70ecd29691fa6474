import type { Row } from '@rachis/adapter-commons'
import { and, conjuncts, leavesOf, NEVER } from '@rachis/adapter-commons/kit'
import type { RecordCall } from '../parsed.js'
import { pathOf } from '../schema.js'
import { AsGiven, bsonType, decimalShownAs, HEX_ID, isUntyped, otherShownAs, storedForms } from '../values.js'
import { allOf, compileFilter, NOTHING } from './filter.js'

/**
 * The filters of a call by `_id` alone, to try in turn: one for each form that the id may be stored in. Only
 * a plain value lets the server skip its planner.
 */
export function byIdAlone({ key, byKeyAlone, query: { idFields, where } }: RecordCall): Row[] | undefined {
  const [field, id] = [idFields[0]!, key?.[0]]
  if (!byKeyAlone || idFields.length > 1 || field.name !== '_id') return undefined
  const isHex =
    (typeof id === 'string' && HEX_ID.test(id) && where.op === 'eq') || bsonType(id) === 'ObjectId'
  return isHex ? storedForms(field, id).map((_id) => ({ _id })) : undefined
}

/** Each way in which a call's id may be stored, the likeliest first. */
function keyForms({ query, key }: RecordCall): Row[] {
  const values = key!
  return query.idFields.reduce<Row[]>(
    (keys, field, at) => {
      const spelt = leavesOf(conjuncts(query.where)[at]!).flatMap((leaf) =>
        'slot' in leaf ? [query.values[leaf.slot]] : []
      )
      // Text that stays text stands for the types that show as it, and need not be asked for twice.
      const isText = (form: unknown): boolean => form instanceof AsGiven && form.value === values[at]
      const shown =
        typeof values[at] === 'string' && (isUntyped(field) ? spelt.length === 1 : spelt.some(isText))
      const others = shown
        ? [
            field.objectified ? undefined : otherShownAs(values[at] as string),
            decimalShownAs(values[at] as string)
          ]
        : []
      const forms = [
        ...spelt.filter((value) => !isText(value)).flatMap((value) => storedForms(field, value)),
        ...others.filter(Boolean)
      ]
      return keys.flatMap((key) => forms.map((form) => ({ ...key, [pathOf(field)]: { $eq: form } })))
    },
    [{}]
  )
}

/** True when the id may also be stored as it was given, which counts only if no record has it in its type. */
export function hasFallback({ key, query }: RecordCall): boolean {
  const ids = key ? conjuncts(query.where).slice(0, query.idFields.length) : []
  return ids.some((id, at) => id.op === 'or' && query.idFields[at]!.type !== undefined)
}

/** The filters of a write by id, to try in turn. A sharded collection takes only an equality on the id. */
export function byIdInTurn(call: RecordCall): Row[] {
  const { query, byKeyAlone } = call
  if (query.where === NEVER) return [NOTHING]
  // The id's conditions come first.
  const where = and(conjuncts(query.where).slice(query.idFields.length))
  const conditions = byKeyAlone ? {} : compileFilter({ where, values: query.values })
  return byIdAlone(call) ?? keyForms(call).map((id) => allOf([id, conditions]))
}
