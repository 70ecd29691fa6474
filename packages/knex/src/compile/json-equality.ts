// Engines compare JSON numbers with all their stored digits, and a record shows them as doubles.
import type { JsonDialect, JsonKind, JsonPart } from '../dialects/dialect.js'
import { toJsonText } from '../table/values.js'
import { combine, constant, join, sql, type Part, type Sql } from './sql.js'

/** Beyond this many parts they travel as data, to keep the statement small. */
const MAX_PARTS = 200

const KINDS: readonly JsonKind[] = ['null', 'boolean', 'number', 'string', 'array', 'object']

/** The number of comparisons that `equalsInParts` needs. It is 0 for a value that the engine compares as it shows. */
function sizeOfParts(json: JsonDialect, value: unknown): number {
  if (typeof value === 'string') return Number(json.tellsEscapes === true && value !== '')
  if (typeof value === 'number') return Number(json.tellsDigits === true || !Number.isSafeInteger(value))
  if (typeof value !== 'object' || value === null) return 0
  const inner = Object.values(value).reduce<number>((sum, member) => sum + sizeOfParts(json, member), 0)
  return inner === 0 ? 0 : inner + Object.keys(value).length
}

function equalsInParts(json: JsonDialect, stored: Part, operand: unknown): Sql {
  const equals = (value: Part, other: unknown): Sql => json.equals!(value, constant(toJsonText(other)))
  const ifKind = (kind: JsonKind, ...tests: Part[]): Sql =>
    sql`case when ${json.typeOf(stored)} in (${json.types[kind]}) then ${combine(tests, 'and')} else 1 = 0 end`
  if (operand === null) return ifKind('null', '1 = 1')
  if (sizeOfParts(json, operand) === 0) return equals(stored, operand)
  const given = json.parse(constant(toJsonText(operand)))
  if (typeof operand === 'number')
    return ifKind('number', sql`${(json.boundedNumber ?? json.number)(stored)} = ${json.number(given)}`)
  if (typeof operand === 'string') return ifKind('string', sql`${json.text(stored)} = ${json.text(given)}`)
  if (Array.isArray(operand)) {
    const members = operand.map((member, at) => equalsInParts(json, json.item(stored, at), member))
    return ifKind('array', sql`${json.length(stored)} = ${String(operand.length)}`, ...members)
  }
  const entries = Object.entries(operand as object)
  const rest = entries.reduce<Part>((object, [key]) => json.remove(object, key), stored)
  const members = entries.map(([key, member]) => equalsInParts(json, json.member(stored, key), member))
  return ifKind('object', equals(rest, {}), ...members)
}

function partsOf(value: unknown, path: JsonPart['path']): JsonPart[] {
  const isList = Array.isArray(value)
  const kind = KINDS.indexOf(value === null ? 'null' : isList ? 'array' : (typeof value as JsonKind))
  if (typeof value !== 'object' || value === null) return [{ path, kind, given: value }]
  const entries = Object.entries(value)
  const below = entries.flatMap(([key, member]) => partsOf(member, [...path, isList ? Number(key) : key]))
  return [{ path, kind, given: entries.length }, ...below]
}

function hasPartsOf(json: JsonDialect, whole: Part, operands: readonly unknown[]): Sql {
  const parts = operands.map((operand) => partsOf(operand, []))
  return json.hasParts!(whole, parts, (stored, kind, given) => {
    const tests: Record<JsonKind, Part> = {
      null: '1 = 1',
      boolean: sql`${json.boolean(stored)} = ${json.boolean(given)}`,
      number: sql`${(json.boundedNumber ?? json.number)(stored)} = ${json.number(given)}`,
      string: sql`${json.text(stored)} = ${json.text(given)}`,
      array: sql`${json.length(stored)} = ${json.number(given)}`,
      object: sql`${json.size!(stored)} = ${json.number(given)}`
    }
    const branches = KINDS.map(
      (name, at) =>
        sql`when ${kind} = ${String(at)} and ${json.typeOf(stored)} in (${json.types[name]}) then ${tests[name]}`
    )
    return sql`case ${join(branches, ' ')} end`
  })
}

/** The JSON of an operand with each number moved past all those that show as it, down or up. */
function widened(value: unknown, side: 1 | -1): string {
  if (typeof value === 'number') {
    const edge = value + side * Math.max(Math.abs(value) * 1e-15, Number.MIN_VALUE)
    return Number.isFinite(edge) ? String(edge) : `${side}e999`
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map((member) => widened(member, side)).join()}]`
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}:${widened(member, side)}`
  )
  return `{${members.join()}}`
}

/** The range of an index in which the values that show as an operand lie. It orders them member by member. */
export function around(json: JsonDialect, stored: Part, operand: unknown): Sql {
  const plain: unknown = JSON.parse(toJsonText(operand))
  const edge = (side: 1 | -1): Sql => json.parse(constant(widened(plain, side)))
  return sql`${stored} between ${edge(-1)} and ${edge(1)}`
}

/** Holds when a stored object or array shows as one of the operands. Absent where the engine's own equality says the same. */
export function showsJson(json: JsonDialect, stored: Part, operands: readonly unknown[]): Sql | undefined {
  if (json.comparesAsShown) return undefined
  const inexact = operands
    .map((operand): unknown => JSON.parse(toJsonText(operand)))
    .filter((operand) => sizeOfParts(json, operand) > 0)
  if (inexact.length === 0) return undefined
  if (sizeOfParts(json, inexact) > MAX_PARTS) return hasPartsOf(json, stored, inexact)
  return combine(
    inexact.map((operand) => equalsInParts(json, stored, operand)),
    'or'
  )
}
