// Reads a text as a number in SQL, for the engines that have regular expressions.
import type { Spelling } from '../table/types.js'

const NUMERAL = '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,3})?$'

interface Casts extends Pick<Spelling, 'asDouble'> {
  /** A column as plain text, without the padding of a `char` or the position of an enum's member. */
  plain(this: void, column: string): string
  /** Casts a numeral, without failing on one that the type cannot hold. */
  toDouble(text: string): string
  toDecimal(text: string): string
  daysSince1970(text: string): string
}

/** @param operator The engine's operator for a regular expression. */
export function spellingBy(
  operator: string,
  { plain, asDouble, toDouble, toDecimal, daysSince1970 }: Casts
): Spelling {
  // The patterns are the adapter's own. In a statement, a question mark would stand for a binding.
  const matches = (text: string, pattern: string): string =>
    `${plain(text)} ${operator} '${pattern.replaceAll('?', '{0,1}')}'`
  const ifNumeral = (cast: Casts['toDouble']) => (text: string) =>
    `case when ${matches(text, NUMERAL)} then ${cast(plain(text))} end`
  return {
    asDouble,
    numberIn: ifNumeral(toDouble),
    exactNumberIn: ifNumeral(toDecimal),
    hasDigits: (text, digits) => matches(text, `^[+-]?[0.]*${[...digits].join('[.]?')}[0.]*([eE].*)?$`),
    isPlainNumeral: (text) => matches(text, '^(-?[1-9][0-9]*|0)([.][0-9]+)?$'),
    hasShape: (text, classes) => matches(text, `^${classes}$`),
    patterns: { matches, daysSince1970 }
  }
}
