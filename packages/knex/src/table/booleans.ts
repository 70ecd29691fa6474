// Booleans in columns that can hold more than two values.
import { tryConvert } from '@rachis/adapter-commons/kit'
import { numeralOf } from './numerals.js'
import type { Codec, SqlField } from './types.js'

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
export function decodeBoolean(value: unknown): unknown {
  if (value === 0 || value === 1 || typeof value === 'boolean') return Boolean(value)
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value) !== 0
  if (Buffer.isBuffer(value)) return value.length === 1 && value[0]! < 2 ? value[0] === 1 : value
  return MEANINGS.get(value as string) ?? (numeralOf(value) ? Number(value) !== 0 : value)
}

const FLAGS = new Map<unknown, number>([
  [true, 1],
  ['true', 1],
  [false, 0],
  ['false', 0]
])

/** The conversion for an integer column that programs use as a boolean. It takes `true` for 1. */
export function takingFlags(field: SqlField): Codec {
  const plain = { ...field, convert: undefined }
  return (value) => tryConvert(plain, FLAGS.get(value) ?? value)
}
