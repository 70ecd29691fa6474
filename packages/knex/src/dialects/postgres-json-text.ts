// PostgreSQL fails a whole statement on one text that `jsonb` cannot hold. These expressions read any text as a record
// shows it. Their patterns have no question mark, which would stand for a binding.

const literal = (text: string): string => `E'${text.replaceAll('\\', '\\\\')}'`

const replaceAll = (text: string, pattern: string, by: string, flags = 'g'): string =>
  `regexp_replace(${text}, ${literal(pattern)}, ${by}, '${flags}')`

/** Spells NUL and half a surrogate pair as U+0001 and their four digits. */
export function asJsonb(json: string): string {
  const text = `(${json}::text collate "C")`
  const plain = `replace(${text}, ${literal('\\\\')}, ${literal('\\u005c')})`
  const pairsAside = replaceAll(
    plain,
    String.raw`\\u(d[89ab]..)\\u(d[c-f]..)`,
    `E'\\001\\\\1\\001\\\\2'`,
    'gi'
  )
  const spelt = replaceAll(pairsAside, String.raw`\\u(0000|d[89a-f]..)`, literal(String.raw`\\u0001\1`), 'gi')
  return `case when strpos(${text}, ${literal('\\u')}) = 0 then ${text} else replace(${spelt}, E'\\001', ${literal('\\u')}) end::jsonb`
}

/** The same for JSON that `JSON.stringify` has written, which escapes no whole pair. */
export function storable(json: string): string {
  return json.replace(/\\\\|\\u(0000|d[89a-f]..)/g, (escape, digits?: string) =>
    digits ? `\\u0001${digits}` : escape
  )
}

const STRING = String.raw`"([^"\\\x01-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"`
const SCALAR = '-{0,1}(0|[1-9][0-9]*)([.][0-9]+){0,1}([eE][+-]{0,1}[0-9]+){0,1}|true|false|null'
const [KEY, VALUE] = [String.raw`\x01`, String.raw`[\x01\x02]`]
const INNERMOST = `[[](${VALUE}(,${VALUE})*){0,1}]|[{](${KEY}:${VALUE}(,${KEY}:${VALUE})*){0,1}[}]`

/**
 * Only PostgreSQL 16 can test a text for JSON. So each string becomes U+0001 and each other scalar U+0002, and then
 * arrays and objects become U+0002 from the inside out. JSON leaves one character.
 */
function isJson(text: string): string {
  const scalars = replaceAll(replaceAll(text, STRING, "E'\\001'"), SCALAR, "E'\\002'")
  return `${text} !~ ${literal(VALUE)} and exists (with recursive rachis_pass (rest) as (
    select translate(${scalars}, E' \\t\\n\\r', '') union select ${replaceAll('rest', INNERMOST, "E'\\002'")} from rachis_pass)
    select from rachis_pass where rest in (E'\\001', E'\\002'))`
}

/** Text that is no JSON shows as a string. */
export function textAsJsonb(column: string): string {
  const text = `(${column}::text collate "C")`
  return `case when ${isJson(text)} then ${asJsonb(column)} else to_jsonb(${text}) end`
}
