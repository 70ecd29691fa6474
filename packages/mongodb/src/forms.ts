// A patch with a number need not read its document first. Its filter can leave out the documents in which the number
// would replace one of another BSON type, and only those are read.
import type { Field, Row } from '@rachis/adapter-commons'
import { BoundedCache, fieldReader } from '@rachis/adapter-commons/kit'
import type { Context } from './context.js'
import type { Change } from './parsed.js'
import { inEveryMember } from './positional.js'
import { pathOf } from './schema.js'
import { bsonType, mayHideForm, numbersIn } from './values.js'

export type Assignment = Change & { readonly op: 'set' }

export function assignmentsIn(changes: readonly Change[]): Assignment[] {
  return changes.filter((change): change is Assignment => change.op === 'set')
}

/** The stored types that would decide how this number is written. */
function typesBeside(field: Field, number: number): string[] {
  if (number === (number | 0)) return ['double', 'long', 'decimal']
  return [field.type === 'integer' ? 'double' : 'long', 'decimal']
}

function doubtsAbout({ field, value }: Assignment): Row[] {
  const path = pathOf(inEveryMember(field))
  if (!mayHideForm(value))
    return numbersIn(value, path).map(([at, number]) => ({ [at]: { $type: typesBeside(field, number) } }))
  if (Array.isArray(value)) return [{ [`${path}.0`]: { $exists: true } }]
  const $type =
    typeof value === 'string'
      ? ['decimal', 'long', 'objectId', 'binData', 'date']
      : ['object', 'regex', 'javascriptWithScope']
  return [{ [path]: { $type } }]
}

/** Filters, on one path each, for the documents in which these changes could alter a stored form. */
export function doubtsOf(changes: readonly Change[]): Row[] {
  return assignmentsIn(changes).flatMap(doubtsAbout)
}

/** The fields that have been seen to hold numbers of another type. For those it saves a trip to read first. */
const unusual = new BoundedCache<true>(1000)

const keyOf = ({ collection }: Context, { field }: Assignment): string =>
  `${collection.namespace}\0${field.name}`

export function expectsOtherTypes(context: Context, changes: readonly Change[]): boolean {
  return unusual.size > 0 && assignmentsIn(changes).some((change) => unusual.get(keyOf(context, change)))
}

export function noteTypes(context: Context, changes: readonly Change[], stored: Row): void {
  for (const change of assignmentsIn(changes)) {
    const { field, value } = change
    const isOther = ([path, number]: [string, number]): boolean => {
      const held = fieldReader({ ...field, path: [...field.path, ...path.split('.').slice(1)] })(stored)
      return typesBeside(field, number).includes(bsonType(held)?.replace('128', '').toLowerCase() ?? '')
    }
    if (numbersIn(value, '').some(isOther)) unusual.set(keyOf(context, change), true)
  }
}
