import { invalid, isRow, type Untyped } from '@rachis/adapter-commons/kit'
import { ObjectId } from 'mongodb'
import { HEX_ID, isObjectId } from './values.js'

export type ObjectIdParam = string | number | ObjectId

export interface IdQueryObject<T> {
  $in?: T[]
  $nin?: T[]
  $ne?: T
}

function toObjectId(value: unknown): ObjectId {
  if (isObjectId(value)) return new ObjectId(value.toHexString())
  if (typeof value === 'string' && HEX_ID.test(value)) return new ObjectId(value)
  // Given nothing, or a number, the constructor would make up a new id.
  throw invalid('Invalid ObjectId: expected 24 hex digits')
}

function inQuery(value: unknown): unknown {
  if (value === undefined || value === null || typeof value === 'boolean') return value
  if (value === '') return null
  if (Array.isArray(value)) return value.map(inQuery)
  if (!isRow(value)) return toObjectId(value)
  const convert = ([key, operand]: [string, unknown]) => [key, key === '$exists' ? operand : inQuery(operand)]
  return Object.fromEntries(Object.entries(value).map(convert))
}

/** A property resolver for data, which turns a hex string into an ObjectId. No value stays no value. */
export async function resolveObjectId(value: ObjectIdParam): Promise<ObjectId> {
  return value === undefined || value === null ? value : toObjectId(value)
}

/** A property resolver for queries, which does so under every operator. */
export function resolveQueryObjectId(value: IdQueryObject<ObjectIdParam>): Promise<IdQueryObject<ObjectId>>
export function resolveQueryObjectId(value: ObjectIdParam): Promise<ObjectId>
export async function resolveQueryObjectId(value: unknown): Promise<unknown> {
  return inQuery(value)
}

/** The Ajv keyword `objectid`, which accepts an ObjectId and turns a hex string into one. */
export const keywordObjectId: {
  readonly keyword: 'objectid'
  readonly modifying: true
  compile(enabled: boolean): (value: unknown, place?: Untyped) => boolean
} = {
  keyword: 'objectid',
  modifying: true,
  compile:
    (enabled) => (value, place: { parentData: Record<string, unknown>; parentDataProperty: string }) => {
      if (!enabled || isObjectId(value)) return true
      if (typeof value !== 'string' || !HEX_ID.test(value)) return false
      place.parentData[place.parentDataProperty] = new ObjectId(value)
      return true
    }
}
