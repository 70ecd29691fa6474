import { adapterError, invalid, notFound, quoted } from '../errors.js'
import { isObjectId, isRow, own } from '../objects.js'
import type { Field, Schema } from '../schema.js'
import { refusing, tryConvert } from '../values/convert.js'
import type { Operands } from './operands.js'
import { and, or, type Condition } from './tree.js'

export interface IdOptions {
  /** The id field, or the fields of a composite id. The default is `'id'`. */
  id?: string | readonly string[]
  /** What separates the parts of a composite id given as text. The default is `','`. */
  idSeparator?: string
}

/** The fields of the id, or none when the schema lacks one of them. */
export function resolveIdFields(schema: Schema, { id = 'id' }: IdOptions): readonly Field[] {
  const fields = typeof id === 'string' ? [schema.field(id)] : id.map((name) => schema.field(name))
  return fields.includes(undefined) ? [] : (fields as Field[])
}

export function missingIdField({ id = 'id' }: IdOptions): Error {
  const message = `This call needs an id, and there is no field ${quoted(String(id))}. Set the 'id' option`
  return adapterError('internal', message, { fields: [id].flat() })
}

/** An id of unknown type matches its string and its number form, because a URL cannot tell them apart. */
export function idForms(id: unknown): unknown[] {
  if (typeof id === 'number') return [id, String(id)]
  if (typeof id !== 'string' && typeof id !== 'bigint') return [id]
  const [text, number] = [String(id), Number(id)]
  return Number.isFinite(number) && String(number) === text ? [number, text] : [text]
}

/** True for a value that can be an id, or one part of a composite one. */
export function isIdPart(field: Field, value: unknown): boolean {
  if (typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)) return true
  if (isObjectId(value)) return true
  // Keys of other types take their own values too: a Date, a Buffer, a driver's class.
  if (value === null || value === undefined || isRow(value) || Array.isArray(value)) return false
  if (typeof value !== 'object') return field.type === 'boolean' && typeof value === 'boolean'
  const takesObjects = field.convert !== undefined || field.type === 'date' || field.type === 'binary'
  return takesObjects && tryConvert(field, value) !== undefined
}

function splitId(id: unknown, fields: readonly Field[], separator: string): readonly unknown[] {
  if (Array.isArray(id)) return id
  if (isRow(id))
    return Object.keys(id).length === fields.length ? fields.map(({ name }) => own(id, name)) : []
  if (typeof id !== 'string') return []
  if (id[0] === '[' || id[0] === '{') {
    try {
      return splitId(JSON.parse(id), fields, separator)
    } catch {
      // Not JSON, so the bracket belongs to the first part.
    }
  }
  return id.split(separator)
}

function partsOf(id: unknown, fields: readonly Field[], options: IdOptions): readonly unknown[] {
  if (fields.length === 0) throw missingIdField(options)
  const composite = fields.length > 1
  if (!composite && isIdPart(fields[0]!, id)) return [id]
  const parts = composite ? splitId(id, fields, options.idSeparator ?? ',') : [id]
  const fits = (field: Field, part: unknown): boolean =>
    isIdPart(field, part) || (composite && typeof part === 'boolean')
  if (parts.length !== fields.length || !fields.every((field, index) => fits(field, parts[index]))) {
    throw adapterError(
      'invalid',
      composite
        ? 'When using composite primary key, id must contain values for all primary keys'
        : `Invalid id: expected a string or a number, but got ${describe(id)}`,
      { fields: fields.map(({ name }) => name) }
    )
  }
  return parts
}

/** An id that its field cannot hold names no record, so it is NotFound. */
function convertPart(id: unknown, field: Field, given: unknown): unknown {
  const part = tryConvert(field, given)
  if (part === undefined || part === null) throw refusing(notFound(id), field, given)
  return part
}

function describe(id: unknown): string {
  if (id === undefined || id === null || typeof id === 'number') return String(id)
  return Array.isArray(id) ? 'an array' : `a value of type ${typeof id}`
}

function partCondition(field: Field, given: unknown, part: unknown, operands: Operands): Condition {
  if (field.type === undefined) return or(idForms(part).map((form) => operands.leaf('eq', field, form)))
  const [typed, other] = [operands.leaf('eq', field, part), field.alsoAs?.(given)]
  return other === undefined ? typed : or([typed, operands.leaf('eq', field, other)])
}

/** The id's parts, converted, and the condition that finds its record. */
export function parseId(
  id: unknown,
  fields: readonly Field[],
  options: IdOptions,
  operands: Operands
): { key: unknown[]; where: Condition } {
  const parts = partsOf(id, fields, options)
  const key = fields.map((field, at) => convertPart(id, field, parts[at]))
  const conditions = fields.map((field, at) => partCondition(field, parts[at], key[at], operands))
  return { key, where: fields.length === 1 ? conditions[0]! : and(conditions) }
}

export function badReplace(): Error {
  return invalid("You can not replace multiple instances. Did you mean 'patch'?")
}
