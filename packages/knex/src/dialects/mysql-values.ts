// What is special about the values of MySQL's and MariaDB's types.
import { invalid, isRow, quoted, tryConvert, unsupported } from '@rachis/adapter-commons/kit'
import { takingFlags } from '../table/booleans.js'
import { asScalar } from '../table/fields.js'
import { numeralOf } from '../table/numerals.js'
import type { Codec, Column, Keeping, SqlField, TableSettings, Walk } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { wallClockReader } from './clocks.js'
import { isShape } from './mysql-shapes.js'
import { UNUSUAL_NUMERAL } from './standard.js'

const NUMERAL = /^ *[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)? *$/i

/** A number with more digits than a double has. In quotes, MySQL would compare it as one. */
export class Numeral {
  /** The drivers put it into the statement as it is, so any other text is refused. */
  constructor(
    private readonly digits: string,
    column = ''
  ) {
    if (!NUMERAL.test(digits)) throw invalid(`Invalid value for ${quoted(column)}: expected a number`, column)
  }

  toSqlString(): string {
    return this.digits
  }

  toString(): string {
    return this.digits
  }
}

/** Tests for `0000-00-00`, which a strict server refuses as an operand. Each type's index serves only its own test. */
export function isZeroDate({ ref, column }: SqlField): string {
  return column!.sqlType.startsWith('timestamp') ? `${ref} = 0` : `${ref} < '0000-01-01'`
}

const DATE_TEXT = /^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d{1,6})?)?$/

/** A sort looks at the first 1,024 bytes of a value by default, and a character takes up to four. */
const SORTED_LENGTH = 250

/** True for a number column that shows fewer digits than it stores. */
export function showsRounded(column: Column | undefined): boolean {
  return /^(float|double\()/.test(column?.sqlType ?? '')
}

function isBits({ sqlType, type }: Column): boolean {
  return sqlType.startsWith('bit') && type === undefined
}

export function hasZeroDates({ type, column }: SqlField): boolean {
  return type === 'date' && column?.type === 'date'
}

function keepingOf({ type, column, ref }: SqlField): Keeping {
  if (type === 'json') {
    // MariaDB tells an escaped character from a plain one.
    const text = `cast(${ref} as char)`
    return {
      by: 'comparing',
      doubt: `${text} regexp ${UNUSUAL_NUMERAL} or instr(${text}, char(92 using ascii))`,
      hidesValues: true
    }
  }
  if (type === undefined) return { by: 'reading' }
  if (type === 'date') return { by: 'comparing', hidesValues: true }
  if (showsRounded(column) || (type === 'boolean' && !column!.sqlType.startsWith('bit')))
    return { by: 'comparing' }
  // An ENUM shows '' for a value that was once refused, and a strict server does not take that back.
  return { by: 'writing', readsFor: (given) => given === '' && column!.sqlType.startsWith('enum') }
}

export function refineMysql(field: SqlField, { native }: TableSettings): Partial<SqlField> {
  const { name, key, type, encode } = field
  const column = field.column!
  const keeping = keepingOf(field)
  if (type === 'date' || type === 'day') {
    const stray: Codec = (value) =>
      typeof value === 'string' && DATE_TEXT.test(value) ? new Verbatim(value) : undefined
    if (type !== column.type) return { keeping }
    if (type === 'day' || (native && !field.decode)) return { keeping, stray }
    const decode: Codec = (value) =>
      typeof value === 'string' && value.startsWith('0000-00-00') ? null : value
    return { keeping, stray, decode }
  }
  if (isShape(column) && type === undefined) {
    const convert: Codec = (value) =>
      isRow(value) || Array.isArray(value) ? new Verbatim(JSON.stringify(value)) : value
    return { keeping, convert }
  }
  if (isBits(column) && type === undefined) {
    const convert: Codec = (value) =>
      typeof value === 'object' ? tryConvert({ name, key, path: [], type: 'binary' }, value) : value
    const asNumber: Codec = (value) =>
      value instanceof Uint8Array
        ? new Numeral(String(BigInt(`0x0${Buffer.from(value).toString('hex')}`)))
        : encode(value)
    return { keeping, convert, encode: asNumber, store: asNumber }
  }
  // MySQL 8 keeps the width that marks a boolean only on a signed `tinyint`.
  if (type === 'integer' && /^tinyint unsigned/.test(column.sqlType))
    return { keeping, convert: takingFlags(field) }
  return { keeping }
}

function lengthOf({ sqlType }: Column): number {
  return Number(/^var(?:char|binary)\((\d+)/.exec(sqlType)?.[1] ?? 0)
}

/** An index orders such a column by whole values, so a sort without the index must do the same. */
export function isLongKey({ column }: Pick<SqlField, 'column'>): boolean {
  return column?.indexed !== undefined && lengthOf(column) > 255 && lengthOf(column) <= 3072
}

function isLong(column: Column): boolean {
  return (
    /^(medium|long)?(text|blob)/.test(column.sqlType) || (lengthOf(column) > 255 && !isLongKey({ column }))
  )
}

export function walkMysql(field: SqlField, { native }: TableSettings): Walk | undefined {
  const { ref, type, name, encode } = field
  const column = field.column!
  const asText = `cast(${ref} as char)`
  const shown =
    (convert: Codec): Codec =>
    (value) =>
      convert(value instanceof Date || typeof value === 'boolean' ? encode(value) : value)
  const numeral = shown((value) => (numeralOf(value) ? new Numeral(String(value)) : undefined))

  if (column.type === 'date' || column.type === 'day') {
    const read = wallClockReader('Z')
    const convert = shown((value) => {
      if (typeof value !== 'string' || !DATE_TEXT.test(value)) return undefined
      return read(value.length === 10 ? `${value} 00:00:00` : value) ? value : new Verbatim(value)
    })
    return { read: asText, convert }
  }
  if (showsRounded(column)) {
    const round = column.sqlType.startsWith('float') ? Math.fround : Number
    const convert: Codec = (value) =>
      numeralOf(value) ? new Numeral(round(Number(value)).toExponential()) : undefined
    return { read: `cast(${ref} + 0e0 as char)`, convert }
  }
  if (column.sqlType.startsWith('bit')) return { read: `cast(${ref} + 0 as char)`, convert: numeral }
  if (column.type === undefined) {
    const refuse = (): never => {
      throw unsupported(`a walk sorted by a column of the type ${column.sqlType}`, name)
    }
    return { read: '1', decode: refuse, convert: refuse }
  }
  if (column.type === 'string' || column.type === 'binary' || column.type === 'uuid') {
    // Values that agree in their first part sort as equal, so a walk must compare them as equal too.
    const by = isLong(column) ? `left(${ref}, ${SORTED_LENGTH})` : undefined
    const cut: Codec = (value) => {
      if (value instanceof Uint8Array) return Buffer.from(by ? value.subarray(0, SORTED_LENGTH) : value)
      return asScalar(value) === undefined
        ? undefined
        : by
          ? [...String(value)].slice(0, SORTED_LENGTH).join('')
          : String(value)
    }
    return by || type !== column.type || column.appType
      ? { read: by ?? ref, by, convert: shown(cut) }
      : undefined
  }
  const isRounded = native && column.sqlType.startsWith('bigint')
  return column.type === 'boolean' || type !== column.type || column.appType || isRounded
    ? { read: asText, convert: numeral }
    : undefined
}
