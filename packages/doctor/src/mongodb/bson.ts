import type { FieldTypes, Row } from '@rachis/adapter-commons'
import { declaredType } from '@rachis/adapter-commons/internal'
import { isRow } from '@rachis/adapter-commons/kit'
import type { Finding, Severity } from '../types.js'
import { perColumn } from '../wording.js'

interface Kind {
  /** Its type in `fields`. */
  readonly type: string
  readonly severity: Severity
  readonly message: string
}

function asText(name: string, type: string): Kind {
  const message = `${name} values came back as the driver's class, and now come back as text. \`create\` stores that text as text.`
  return { type, severity: 'data', message }
}

const DECIMAL = asText('Decimal128', 'decimal')
const UUID = asText('UUID', 'uuid')
const LARGE_LONG = asText('Large Long', 'integer')
const SMALL_LONG: Kind = {
  type: 'integer',
  severity: 'advice',
  message:
    'The sampled Long values come back as numbers, as before. One beyond 2^53 would now come back as text, which `create` stores as text.'
}
const BINARY: Kind = {
  type: 'binary',
  severity: 'silent',
  message:
    'Binary values now come back as Buffers. In JSON they were base64 text, and are now an object with a list of bytes.'
}

function kindOf(value: unknown): Kind | undefined {
  const bson = Object(value) as { _bsontype?: string; sub_type?: number; length(): number }
  if (bson._bsontype === 'Decimal128') return DECIMAL
  if (bson._bsontype === 'Long') return Number.isSafeInteger(Number(String(value))) ? SMALL_LONG : LARGE_LONG
  if (bson._bsontype !== 'Binary') return undefined
  // The other subtypes come back as they did.
  return bson.sub_type === 0 ? BINARY : bson.sub_type === 4 && bson.length() === 16 ? UUID : undefined
}

const ANY_KEY = '*'

/** The keys of a map are data, such as tokens or addresses, so only those that read like a field's name are shown. */
function shown(key: string): string {
  return /^[\p{L}_][\p{L}_-]{0,30}\d{0,3}[\p{L}_-]{0,12}$/u.test(key) ? key : ANY_KEY
}

/** Finds the values that Rachis makes plain and that `fields` gives no type. A path leads through arrays. */
export function checkBson(sample: readonly Row[], fields: FieldTypes): Finding[] {
  const found = new Map<string, Finding>()
  const visit = (value: unknown, path: readonly string[], isMember: boolean): void => {
    if (Array.isArray(value)) return value.forEach((member) => visit(member, path, true))
    if (isRow(value))
      return Object.entries(value).forEach(([key, member]) => visit(member, [...path, key], false))
    const kind = kindOf(value)
    if (!kind) return
    const { type } = declaredType(fields, path.join('.'))
    if (type !== undefined && type !== 'json') return
    const steps = path.map(shown)
    const column = steps.join('.')
    const key = `${column}\0${kind.type}`
    if (kind === SMALL_LONG && found.has(key)) return
    const typing = steps.includes(ANY_KEY)
      ? ''
      : `, or give the field a type with ${perColumn('fields', column, isMember ? `${kind.type}[]` : kind.type)}`
    const remedy = `Set \`rawValues: true\` to keep the driver's classes${typing}.`
    found.set(key, { column, code: 'bson-untyped', severity: kind.severity, message: kind.message, remedy })
  }
  for (const document of sample) visit(document, [], false)
  return [...found.values()]
}
