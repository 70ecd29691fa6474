// A text column that the `fields` option calls a number may hold one value in many spellings.
import type { FieldType } from '@rachis/adapter-commons'
import type { RangeOperator } from '@rachis/adapter-commons/kit'
import { bind, constant, join, sql, SYMBOLS, type Getter, type Sql } from '../compile/sql.js'
import { digitsOf, digitsOfDouble, placesOfNumerals } from './numeral-ranges.js'
import { numeralOf, padded } from './numerals.js'
import { unpadded } from './values.js'
import type { Codec, Column, Forms, RareSearch, Spelling, SqlField } from './types.js'

const TRAILING_ZEROS = [0, 1, 2, 3, 4, 5, 6, 7, 8]
/** Text holds an integer of any size. */
const ANY_SIZE = [-(10n ** 300n), 10n ** 300n] as const

export function isNumeric(type: FieldType | undefined): boolean {
  return type === 'number' || type === 'integer' || type === 'decimal'
}

/** The number of digits before and after the point, where all of these numerals are padded to them. */
export function paddingOf(values: readonly unknown[]): Forms['padding'] {
  const parts = values.map((value) => /^(-?\d+)(?:\.(\d+))?$/.exec(String(value)))
  const common = (group: 1 | 2, zero: RegExp): number => {
    const digits = parts.map((part) => part?.[group] ?? '')
    const isPadded =
      digits.every(({ length }) => length === digits[0]!.length) && digits.some((one) => zero.test(one))
    return isPadded ? digits[0]!.length : 0
  }
  return { width: common(1, /^0\d/), places: common(2, /0$/) }
}

function inForm(numeral: string, { forms }: Column): string {
  const { width = 0, places = 0 } = forms?.padding ?? {}
  return padded(numeral, places).replace(/^\d+/, (whole) => whole.padStart(width, '0'))
}

const plainOf = (value: unknown): string | undefined =>
  numeralOf(value)?.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1')

/** The spellings that an index is always asked for: the column's own, and `1.5` as `1.50`, and so on. */
function usualSpellings(type: FieldType | undefined, column: Column, value: unknown): string[] {
  const plain = plainOf(value)
  if (!plain) return []
  const places = plain.split('.')[1]?.length ?? 0
  const zeros = type === 'integer' ? [0] : TRAILING_ZEROS
  return [...new Set([inForm(plain, column), ...zeros.map((count) => padded(plain, places + count))])]
}

/** With more rare spellings than this, a column is not `regular`. */
const MAX_RARE = 1000

/** The other spellings that a column has been seen to hold, each with its value. */
const rareByColumn = new WeakMap<Column, Map<string, string>>()

export function rareCountOf(column: Column): number {
  return rareByColumn.get(column)?.size ?? 0
}

function noteSpelling({ type, column }: SqlField, stored: unknown, shown: unknown): void {
  if (!column!.regular || typeof stored !== 'string' || (String(shown) === stored && type !== 'decimal'))
    return
  const plain = plainOf(shown)
  if (!plain || usualSpellings(type, column!, shown).includes(stored)) return
  const rare = rareByColumn.get(column!) ?? new Map<string, string>()
  rareByColumn.set(column!, rare.set(stored, plain))
  if (rare.size > MAX_RARE) column!.regular = false
}

function knownSpellings({ type, column }: SqlField, value: unknown): string[] {
  const [texts, plain] = [usualSpellings(type, column!, value), plainOf(value)]
  for (const [text, meant] of rareByColumn.get(column!) ?? []) if (meant === plain) texts.push(text)
  return texts
}

/** Holds for every spelling that is not a usual one, and for few others. */
function mayBeRare({ ref, type, column }: SqlField, spelling: Spelling): string {
  const { width = 0, places = 0 } = column!.forms?.padding ?? {}
  const shape = '[0-9]'.repeat(width) + (places > 0 ? `[.]${'[0-9]'.repeat(places)}` : '')
  const tests = [
    `not (${spelling.isPlainNumeral(ref)})`,
    type === 'integer' ? `${ref} like '%.%'` : `${ref} like '%.%${'0'.repeat(TRAILING_ZEROS.length)}%'`,
    ...(type === 'number' ? [`length(${ref}) > 15`] : [])
  ].join(' or ')
  return width > 0 && width + places <= 15
    ? `(${tests}) and not (${spelling.hasShape(ref, shape)})`
    : `(${tests})`
}

function searchFor(field: SqlField, spelling: Spelling, operands: readonly unknown[]): RareSearch {
  const { type, column, decode } = field
  const isDouble = type === 'number'
  const numerals = operands.flatMap((operand) => plainOf(operand) ?? [])
  const numbers = numerals.flatMap((numeral) =>
    isDouble
      ? digitsOfDouble(Number(numeral))
      : [{ isNegative: numeral[0] === '-', digits: digitsOf(numeral) }]
  )
  const isPadded = Boolean(column!.forms?.padding?.width)
  const places = numbers.every((number) => number !== undefined)
    ? placesOfNumerals(numbers, column!.extent!, { isPadded, isDouble })
    : undefined
  // Many rows may have a usual spelling.
  const usual = new Set(numerals.flatMap((numeral) => usualSpellings(type, column!, numeral)))
  return {
    places: places && { ...places, texts: places.texts!.filter((text) => !usual.has(text)) },
    isRare: mayBeRare(field, spelling),
    note: (stored) => void decode!(unpadded(column!, stored))
  }
}

/** A numeral that is too small for a double is not zero, so it shows as it is. */
function withoutUnderflow(decode: Codec): Codec {
  return (stored) => {
    const shown = decode(stored)
    return shown === 0 && /^[^eE]*[1-9]/.test(String(stored)) ? stored : shown
  }
}

function anySpelling({ ref, type }: SqlField, value: unknown, spelling: Spelling): Sql | undefined {
  const numeral = numeralOf(value)
  if (!numeral || !Number.isFinite(2 * Number(numeral))) return undefined
  const [number, stored] = [Number(numeral), spelling.numberIn(ref)]
  // The digits are compared as text, so the double has to tell only the sign and the place of the point.
  const [low, high] = [number / 2, number * 2].sort((a, b) => a - b).map(constant)
  const isExact = sql`${stored} between ${low!} and ${high!} and ${spelling.hasDigits(ref, digitsOf(numeral))}`
  return type === 'number' ? sql`(${stored} = ${constant(number)} or ${isExact})` : sql`(${isExact})`
}

/** Doubles decide a range, except between numbers that are nearly equal. There the digits do. */
function compareByDigits({ ref }: SqlField, spelling: Spelling, op: RangeOperator, operand: Getter): Sql {
  const [stored, storedDigits] = [spelling.numberIn(ref), spelling.digitsIn!(ref)]
  const number = bind((args) => Number(operand(args)))
  const digits = bind((args) => digitsOf(numeralOf(operand(args))!))
  // Beside 100, the number 99.9 has the higher digits.
  const turn = sql`case when substr(${storedDigits}, 1, 1) || substr(${digits}, 1, 1) in ('19', '91') then -1 else 1 end`
  const order = sql`((${storedDigits} > ${digits}) - (${storedDigits} < ${digits})) * ${turn} * sign(${number})`
  return sql`case when abs(${stored} - ${number}) < abs(${number}) * 1e-14 then ${order} else ${stored} - ${number} end ${SYMBOLS[op]} 0`
}

export function textNumbers(field: SqlField, spelling: Spelling): Partial<SqlField> {
  const { ref, type, store } = field
  const column = field.column!
  const isSampled = column.usualAs === type
  const isExact = type !== 'number'
  const read = withoutUnderflow(field.decode!)
  const decode: Codec = (stored) => {
    const shown = read(stored)
    if (isSampled) noteSpelling(field, stored, shown)
    return shown
  }
  return {
    range: ANY_SIZE,
    decode,
    searchRare: isSampled
      ? ({ equal }) => (equal.length > 0 ? searchFor({ ...field, decode }, spelling, equal) : undefined)
      : undefined,
    store(value) {
      const numeral = column.forms?.padding && numeralOf(value)
      return numeral && inForm(numeral, column) !== numeral ? inForm(numeral, column) : store(value)
    },
    lookalikes(value) {
      if (!isSampled || !column.regular) return anySpelling(field, value, spelling)
      const texts = knownSpellings(field, value)
      return texts.some((text) => text !== String(value))
        ? sql`${ref} in (${join(texts.map(constant), ', ')})`
        : undefined
    },
    meaning: {
      of: isExact ? spelling.exactNumberIn : spelling.numberIn,
      compare:
        isExact && spelling.digitsIn
          ? (op, operand) => compareByDigits(field, spelling, op, operand)
          : undefined,
      sortsAsText: false
    }
  }
}
