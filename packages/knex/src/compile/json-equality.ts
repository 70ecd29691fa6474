// Engines compare JSON numbers with all their stored digits, and a record shows them as doubles.
import type { JsonDialect, JsonKind } from '../dialects/dialect.js'
import { toJsonText } from '../table/values.js'
import { combine, constant, sql, type Part, type Sql } from './sql.js'

/** An operand with more parts than this is left to the engine's own equality, to keep the statement small. */
const MAX_PARTS = 200

/** The number of comparisons that `equalsInParts` needs. It is 0 for a value that the engine compares as it shows. */
function sizeOfParts(json: JsonDialect, value: unknown): number {
  if (typeof value === 'string') return Number(json.tellsEscapes === true && /[^\w ]/.test(value))
  // A small whole number has no other digits, and leaving it to the engine keeps an index of use.
  if (typeof value === 'number') return Number(!Number.isSafeInteger(value))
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

/** Holds when a stored object or array shows as the operand. Absent where the engine's own equality must do. */
export function showsJson(json: JsonDialect, stored: Part, operand: unknown): Sql | undefined {
  const plain: unknown = JSON.parse(toJsonText(operand))
  const size = sizeOfParts(json, plain)
  return size === 0 || size > MAX_PARTS ? undefined : equalsInParts(json, stored, plain)
}
