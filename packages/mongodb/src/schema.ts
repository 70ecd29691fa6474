import { documentSchema, type Field, type FieldTypes, type Row, type Schema } from '@rachis/adapter-commons'
import {
  BoundedCache,
  fieldReader,
  isIndex,
  isRow,
  tryConvert,
  unsupported
} from '@rachis/adapter-commons/kit'
import { BSON } from './driver.js'
import {
  AsGiven,
  bsonType,
  isObjectId,
  isUntyped,
  mayHideForm,
  mayRestate,
  otherShownAs,
  scalarType,
  type MongoField
} from './values.js'

/** Operators that the core parses, so that they mean the same everywhere. All others are MongoDB's. */
const CORE_OPERATORS =
  /^\$(eq|ne|n?in|[lg]te?|(not)?i?like|between|notBetween|(starts|ends)With|some|none|every|exists|all|size|and|n?or|limit|skip|sort|select|total|after)$/

/** A record's value in a cursor. Extended JSON keeps the BSON type, which decides where it sorts. */
export function toPosition(field: Field, document: Row): string | null {
  const value = fieldReader(field)(document)
  if (value == null) return null
  if (!scalarType(value)) throw unsupported('$after on objects and arrays', field.name)
  return BSON.EJSON.stringify(value, { relaxed: false })
}

/** A range tests each member of an array, and a sort goes by one of them, so a walk could not keep its place. */
export function checkWalkable(field: Field, document: Row): void {
  const values = field.path.map((_, depth) =>
    fieldReader({ ...field, path: field.path.slice(0, depth) })(document)
  )
  const value = fieldReader(field)(document)
  const leadsThroughArray = values.some(
    (parent, depth) => Array.isArray(parent) && !isIndex(field.path[depth]!)
  )
  if (leadsThroughArray || Array.isArray(value) || bsonType(value) === 'MinKey')
    throw unsupported('$after on objects and arrays', field.name)
}

function fromPosition(text: unknown): unknown {
  try {
    const value: unknown = BSON.EJSON.parse(text as string, { relaxed: false })
    return scalarType(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** See `storedForms`. */
function isLookedForAsText(field: Field, operand: unknown): boolean {
  const isReference = field.type === 'objectId' || field.type === 'uuid'
  return isReference && typeof operand === 'string' && tryConvert(field, operand) === operand
}

/** Records show what is stored, whatever `fields` says, so an operand that its type changes may be meant as given. */
function asGiven(field: Field): Field['alsoAs'] {
  if (isUntyped(field)) return undefined
  return (operand) => {
    if (operand === null || Array.isArray(operand) || isLookedForAsText(field, operand)) return undefined
    const ownType =
      operand instanceof Date
        ? 'date'
        : operand instanceof Uint8Array
          ? 'binary'
          : isObjectId(operand) && 'objectId'
    const mayBeOther =
      typeof operand === 'string'
        ? field.type !== 'string' ||
          (field.name === '_id' ? otherShownAs(operand) !== undefined : mayRestate(operand))
        : typeof operand === 'object'
          ? ownType && ownType !== field.type
          : tryConvert(field, operand) !== operand
    return mayBeOther ? new AsGiven(operand) : undefined
  }
}

function makeSchema(base: Schema, objectify: boolean): Schema {
  const fields = new BoundedCache<MongoField>(1000)
  return {
    ...base,
    field(name) {
      const known = fields.get(name)
      const field = known ? undefined : base.field(name)
      if (!field) return known
      const objectified = objectify && field.type === undefined && (field.path.at(-1) ?? field.key) === '_id'
      const exact: MongoField = {
        ...field,
        type: 'string',
        list: false,
        inSortOrder: true,
        convert: fromPosition
      }
      return fields.set(name, {
        ...field,
        objectified,
        required: name === '_id',
        exact,
        alsoAs: asGiven(field)
      })
    },
    defers: (field, given, isWhole) =>
      isWhole ||
      mayHideForm(given) ||
      field.alsoAs?.(given) !== undefined ||
      (isRow(given) && Boolean(base.typedPaths?.some(({ key }) => key === field.key))),
    operator: (name) =>
      CORE_OPERATORS.test(name) ? undefined : name === '$regex' || name === '$options' ? 'siblings' : 'raw'
  }
}

const schemas = new WeakMap<Schema, readonly [Schema, Schema]>()

export function schemaFor({
  fields,
  disableObjectify
}: {
  fields?: FieldTypes
  disableObjectify?: boolean
}): Schema {
  const base = documentSchema(fields)
  let pair = schemas.get(base)
  if (!pair) schemas.set(base, (pair = [makeSchema(base, true), makeSchema(base, false)]))
  return pair[disableObjectify ? 1 : 0]
}

export function pathOf({ key, path }: Field): string {
  // Inside `$elemMatch` the key is empty, and a path starts at the array's member.
  return key === '' ? path.join('.') : path.length === 0 ? key : `${key}.${path.join('.')}`
}

/** The field for a key of a whole document, in which a dot is just a character. */
export function fieldOfKey(schema: Schema, key: string): Field {
  return (!key.includes('.') && schema.field(key)) || { name: key, key, path: [] }
}
