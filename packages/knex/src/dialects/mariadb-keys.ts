// MariaDB keeps JSON as text, and matches a key by its spelling. PHP and Python write `é` as `\u00e9`, and PHP
// writes `/` as `\/`. Where an object repeats a key it goes by the first value, and a record shows the last.
import { combine, constant, sql, type Part, type Sql } from '../compile/sql.js'

/** The escapes of characters that need none, as they look once the whole text is quoted. */
const NEEDLESS = String.raw`(?-i)\\(?:(\\u[dD][89abAB]\w\w)\\(\\u[dD][c-fC-F]\w\w)|(\\/|\\u(?!00[01]|0022|005[cC]|[dD][89a-fA-F])))`

const replace = (text: Part, from: string, to: string): Sql =>
  sql`replace(${text}, ${constant(from)}, ${constant(to)})`

/** Quotes the whole JSON text as one string, so that unquoting it resolves the escapes that are left single. */
function unescaped(column: string): Sql {
  // With escaped backslashes out of the way, every backslash starts an escape.
  const quoted = sql`json_quote(${replace(`convert(${column} using utf8mb4)`, '\\\\', '\\u005c')})`
  const plain = sql`json_unquote(regexp_replace(${quoted}, ${constant(NEEDLESS)}, ${constant('\\1\\2\\3')}))`
  const usual = replace(replace(plain, '\\u0022', '\\"'), '\\u005c', '\\\\')
  return sql`if(instr(${column}, ${constant('\\')}), ${usual}, convert(${column} using utf8mb4))`
}

/** Beyond this many, the keys are not looked for one by one, to keep the statement small. */
const MAX_TESTS = 16

const TEXT = String.raw`"(?:[^"\\]++|\\.)*+"`
const VALUE = String.raw`(?:${TEXT}|[\[{](?:[^"\[\]{}]++|(?&value))*+[\]}]|[^"\[\]{},]++)`
const REST_OF_MEMBER = String.raw`\s*+:\s*+(?&value)\s*+,\s*+`

/** Matches a member whose key comes again in its object. Other text in quotes is skipped. */
function shadowed(key: string): string {
  const member = String.raw`(?<key>${key})${REST_OF_MEMBER}(?=(?:${TEXT}${REST_OF_MEMBER})*?\k<key>)`
  return `(?s-ixU)${member}|${TEXT}(*SKIP)(*FAIL)(?<value>${VALUE})`
}

/** Holds when an object in the text repeats a key. The pattern is in hex, as a `?` would count as a binding. */
export function repeatsKey(text: string): string {
  return `${text} regexp convert(x'${Buffer.from(shadowed(TEXT)).toString('hex')}' using utf8mb4)`
}

const hexOf = (char: string): string => char.codePointAt(0)!.toString(16)
const asPattern = (text: string): string => text.replace(/\W/gu, (char) => `\\x{${hexOf(char)}}`)

const asBytes = (column: string): string => `cast(convert(${column} using utf8mb4) as binary)`

/** These two rule out most rows faster than they could be rewritten. */
function mayRepeat(column: string, keys: readonly string[]): Sql {
  const tests = keys.map((key) => {
    const spelt = constant(JSON.stringify(key))
    return sql`locate(${spelt}, ${asBytes(column)}, locate(${spelt}, ${asBytes(column)}) + 1)`
  })
  return combine(tests, 'or')
}

function mayEscape(column: string, keys: readonly string[]): Sql {
  const letters = keys.join('')
  const hasEscape = sql`instr(${asBytes(column)}, ${constant('\\')})`
  if (!/^[\w -]*$/.test(letters)) return hasEscape
  const escape = `(?i)\\\\u00(${[...new Set(letters)].map(hexOf).join('|')})`
  return sql`${hasEscape} and ${column} regexp ${constant(escape)}`
}

/** Spells the keys on these paths as `JSON.stringify` does, and drops all but the last value of each. */
export function withPlainKeys(column: string, paths: readonly (readonly string[])[]): Part {
  const keys = [...new Set(paths.flat())]
  if (keys.length === 0) return column
  const spellings = keys.map((key) => asPattern(JSON.stringify(key))).join('|')
  const isFew = keys.length <= MAX_TESTS && spellings.length < 4000
  const text = `convert(${column} using utf8mb4)`
  const lastOf = (json: Part): Sql =>
    sql`regexp_replace(${json}, ${constant(shadowed(isFew ? spellings : TEXT))}, '')`
  const plain = isFew ? sql`if(${mayRepeat(column, keys)}, ${lastOf(text)}, ${text})` : lastOf(text)
  // The time to resolve escapes grows with the square of their number.
  return sql`if(${mayEscape(column, keys)}, ${lastOf(unescaped(column))}, ${plain})`
}
