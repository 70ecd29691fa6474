// JSON text can spell NUL, half a surrogate pair and a number beyond any double. Callers may not bring such values in,
// but they may ask for one that a column holds.
import { isRow } from '@rachis/adapter-commons/kit'
import { Verbatim } from './verbatim.js'

const UNSTORABLE_TEXT = /[\0\p{Cs}]/u
/** The deepest that a query's value may be by default. */
const MAX_DEPTH = 32

/** The JSON of a value, or `undefined` for one that `JSON.parse` could not have made. */
function textOf(value: unknown, depth: number, found: () => void): string | undefined {
  if (value === Infinity || value === -Infinity) {
    found()
    return value < 0 ? '-1e999' : '1e999'
  }
  if (typeof value === 'string' && UNSTORABLE_TEXT.test(value)) found()
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return JSON.stringify(value)
  const isList = Array.isArray(value)
  if ((!isList && !isRow(value)) || depth === MAX_DEPTH || Object.hasOwn(value, '__proto__')) return undefined
  const parts = Object.entries(value).map(([key, member]) => {
    const text = textOf(member, depth + 1, found)
    return isList || text === undefined ? text : `${textOf(key, depth, found)!}:${text}`
  })
  return parts.includes(undefined) ? undefined : isList ? `[${parts.join()}]` : `{${parts.join()}}`
}

export function unstorableJson(value: unknown): Verbatim | undefined {
  let isUnstorable = false
  const text = textOf(value, 0, () => (isUnstorable = true))
  return isUnstorable && text !== undefined ? new Verbatim(text) : undefined
}
