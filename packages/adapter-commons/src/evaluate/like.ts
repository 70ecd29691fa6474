/**
 * One part of a `$like` pattern: `%`, `_`, or the characters that may stand at its place.
 *
 * @example
 * ```ts
 * const isWildcard = (part: PatternPart) => part === 'many' || part === 'one'
 * ```
 */
export type PatternPart = 'many' | 'one' | readonly string[]

function caseForms(char: string): string[] {
  const forms = [char, char.toLowerCase(), char.toUpperCase()]
  // 'ß' has the upper case 'SS', which is not one character.
  return [...new Set(forms)].filter((form) => [...form].length === 1)
}

/**
 * Splits the pattern of `$like` into its parts, with the escapes resolved, for translating it into an engine's
 * syntax.
 *
 * @param ignoreCase Lists each letter in all its cases.
 *
 * @example
 * ```ts
 * parsePattern('a%_', true) // [['a', 'A'], 'many', 'one']
 * ```
 */
export function parsePattern(pattern: string, ignoreCase: boolean): PatternPart[] {
  const parts: PatternPart[] = []
  let escaped = false
  for (const char of pattern) {
    if (escaped || !'\\%_'.includes(char)) parts.push(ignoreCase ? caseForms(char) : [char])
    else if (char === '_') parts.push('one')
    else if (char === '%' && parts.at(-1) !== 'many') parts.push('many')
    escaped = !escaped && char === '\\'
  }
  return parts
}

/** The part of a pattern that matches just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&')
}

/** Matches without a regular expression, whose backtracking a pattern such as `%a%a%a%b` would exploit. */
export function likeMatcher(pattern: string, ignoreCase: boolean): (text: string) => boolean {
  const parts = parsePattern(pattern, ignoreCase)
  return (text) => {
    const chars = [...text]
    let [at, next] = [0, 0]
    // After a mismatch it is enough to let the latest `%` take one more character.
    let [resumeAt, resumeNext] = [0, -1]
    while (at < chars.length) {
      const part = parts[next]
      if (part === 'many') [resumeAt, resumeNext] = [at, ++next]
      else if (part === 'one' || part?.includes(chars[at]!)) [at, next] = [at + 1, next + 1]
      else if (resumeNext < 0) return false
      else [at, next] = [++resumeAt, resumeNext]
    }
    return next === parts.length || (next === parts.length - 1 && parts[next] === 'many')
  }
}
