// MariaDB keeps JSON as text, and matches a key by its spelling. PHP and Python write `é` as `\u00e9`, and PHP
// writes `/` as `\/`.
import { constant, sql, type Part, type Sql } from '../compile/sql.js'

/** The escapes of characters that need none, as they look once the whole text is quoted. */
const NEEDLESS = String.raw`(?-i)\\(?:(\\u[dD][89abAB]\w\w)\\(\\u[dD][c-fC-F]\w\w)|(\\/|\\u(?!00[01]|0022|005[cC]|[dD][89a-fA-F])))`

const replace = (text: Part, from: string, to: string): Sql =>
  sql`replace(${text}, ${constant(from)}, ${constant(to)})`

/** Quotes the whole JSON text as one string, so that unquoting it resolves the escapes that are left single. */
export function unescaped(column: string): Sql {
  // With escaped backslashes out of the way, every backslash starts an escape.
  const quoted = sql`json_quote(${replace(`convert(${column} using utf8mb4)`, '\\\\', '\\u005c')})`
  const plain = sql`json_unquote(regexp_replace(${quoted}, ${constant(NEEDLESS)}, ${constant('\\1\\2\\3')}))`
  const usual = replace(replace(plain, '\\u0022', '\\"'), '\\u005c', '\\\\')
  return sql`if(instr(${column}, ${constant('\\')}), ${usual}, convert(${column} using utf8mb4))`
}
