// Booleans in columns that can hold more than two values.
import type { Column } from './types.js'

const PAIRS = [
  ['f', 't'],
  ['false', 'true'],
  ['n', 'y'],
  ['no', 'yes'],
  ['off', 'on']
] as const

const CASES = [
  (word: string) => word,
  (word: string) => word.toUpperCase(),
  (word: string) => word[0]!.toUpperCase() + word.slice(1)
]

/** The words for false and true that programs store. */
export const WORDS: readonly (readonly [string, string])[] = [
  ['0', '1'],
  ...PAIRS.flatMap(([no, yes]) => CASES.map((spell) => [spell(no), spell(yes)] as const))
]

const MEANINGS = new Map(WORDS.flatMap((pair) => pair.map((word, at) => [word, at === 1] as const)))

/** The words for one value, as a list in SQL. */
export function wordsFor(value: boolean): string {
  return [...new Set(WORDS.map((pair) => `'${pair[Number(value)]}'`))].join(', ')
}

/** What cannot be told to mean true or false comes back as it is stored. */
export function decodeBoolean(value: unknown, column: Column): unknown {
  if (value === 0 || value === 1 || typeof value === 'boolean') return Boolean(value)
  column.regular = false
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value) !== 0
  if (Buffer.isBuffer(value)) return value.length === 1 && value[0]! < 2 ? value[0] === 1 : value
  return (
    MEANINGS.get(value as string) ?? (/^-?\d+(\.\d+)?$/.test(value as string) ? Number(value) !== 0 : value)
  )
}
