// Where an index of texts has the spellings of a number. Each is a sign, zeros, the number's digits and more zeros, with
// a point anywhere among them and perhaps an exponent. So the ranges follow those characters for as long as the
// column's usual values start alike, and a column without rare spellings has next to no row in them.
import type { Extent, Places } from './types.js'

export interface Digits {
  readonly isNegative: boolean
  /** Without the zeros at either end. */
  readonly digits: string
}

/** A text may go on with any digits after this many, and still show as the same double. */
const DIGITS_OF_DOUBLE = 14
/** More ranges than this cost more to plan than wider ones cost to read. */
const MAX_RANGES = 400

export const digitsOf = (numeral: string): string => numeral.replace(/\D/g, '').replace(/^0+|0+$/g, '')

/** How the numerals start that show as this double. Near zero a double has too few digits to tell. */
export function digitsOfDouble(number: number): Digits[] | undefined {
  if (number !== 0 && Math.abs(number) < 1e-307) return undefined
  return [1 - 1e-15, 1, 1 + 1e-15].map((factor) => {
    const near = Math.min(Math.abs(number) * factor, Number.MAX_VALUE)
    return { isNegative: number < 0, digits: digitsOf(near.toExponential(20).slice(0, DIGITS_OF_DOUBLE + 1)) }
  })
}

export const startingWith = (start: string): [string, string] => [start, `${start}z`]

/** @param isCrowded Says whether many usual values may start like this. */
function placesWithin(numbers: readonly Digits[], isCrowded: (start: string) => boolean): Places {
  const [starts, whole] = [new Set<string>(), new Set<string>()]
  const follow = (start: string, rest: string, digits: string): void => {
    if (!isCrowded(start)) return void starts.add(start)
    if (rest === '' && /\d/.test(start)) whole.add(start)
    if (rest !== '') follow(start + rest[0]!, rest.slice(1), digits)
    if (rest === '' || rest === digits) follow(`${start}0`, rest, digits)
    if (!start.includes('.')) follow(`${start}.`, rest, digits)
  }
  for (const { isNegative, digits } of numbers)
    for (const sign of digits === '' ? ['', '+', '-'] : isNegative ? ['-'] : ['', '+'])
      follow(sign, digits, digits)
  // Every collation has `e` and `E` between these two.
  const exponents = [...whole].map((text): [string, string] => [`${text}D`, `${text}f`])
  return { ranges: [...[...starts].map(startingWith), ...exponents], texts: [...whole] }
}

/** Places that hold every spelling of these numbers. It is `undefined` if only the whole index does. */
export function placesOfNumerals(
  numbers: readonly Digits[],
  { longest, hasOddStarts }: Extent,
  { isPadded, isDouble }: { isPadded: boolean; isDouble: boolean }
): Places | undefined {
  const most = Math.min(longest, isDouble ? DIGITS_OF_DOUBLE - 1 : 40)
  if (hasOddStarts) {
    // Here a wider range is the whole index, or most of it.
    const places = placesWithin(numbers, (start) => start.replace(/\D/g, '').length <= most)
    return places.ranges.length <= 10 * MAX_RANGES ? places : undefined
  }
  const usualStart = isPadded ? /^-?(\d|$)/ : /^-?([1-9]|0\.|0?$)/
  // A long list starts with wide ranges, as narrow ones would be too many.
  for (let length = numbers.length > MAX_RANGES ? Math.min(most, 3) : most; length >= 0; length--) {
    for (const narrowsPoints of [true, false]) {
      const isCrowded = (start: string): boolean =>
        start.length <= length && usualStart.test(start) && (narrowsPoints || !start.includes('.'))
      const places = placesWithin(numbers, isCrowded)
      if (places.ranges.length <= MAX_RANGES) return places
    }
  }
  return undefined
}
