// The figures of one field in each group.
import type { Row } from '@rachis/adapter-commons'
import type { Group } from '@rachis/adapter-commons/kit'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { isNumeric } from './joins.js'
import { JsonValue } from './json.js'
import { EXTRA, type Part } from './sql.js'

/** The name of the summed number in the rows that are grouped. */
export const SUMMED: string = `${EXTRA}summed`
/** SQLite holds a decimal as a double. Without a declared scale, its sums are tried with this many digits. */
const ASSUMED_SCALE = 6

/** Selects an expression on a field's values without loss, and reads it as a record would show it. */
export function shownAs(
  { dialect }: Table,
  field: SqlField,
  expression: string,
  name: string
): [string, (row: Row) => unknown] {
  const isPlain = !field.json && !field.list
  const selected = (isPlain && field.column && dialect.output?.(field.column, expression)) || expression
  const decode = isPlain ? field.decode : undefined
  return [
    `${selected} as ${EXTRA}${name}`,
    ({ [`${EXTRA}${name}`]: value }) => (value !== null && decode ? decode(value) : value)
  ]
}

/** The field as a number for the engine to compute with, unless the engine would read it otherwise than records show it. */
export function numberIn({ dialect }: Table, field: SqlField): Part | undefined {
  if (field.json) return field.type === 'decimal' ? undefined : new JsonValue(dialect, field).when('number')
  const isExact = field.column?.type !== 'number' || field.type === 'number' || dialect.looselyTyped
  return isNumeric(field) && isExact ? field.ref : undefined
}

type Sum = [columns: string[], read: (row: Row, bound: number) => unknown]

/** Adds whole numbers of the last digit, which doubles do exactly up to 2^53. Where that fails it gives NaN. */
function scaledSum({ column }: SqlField): Sum {
  const scale = column!.scale ?? ASSUMED_SCALE
  const scaled = `round(${SUMMED} * 1e${scale})`
  const read: Sum[1] = (row, bound) => {
    if (row[`${EXTRA}inexact`] || bound * 10 ** scale > Number.MAX_SAFE_INTEGER) return NaN
    let [digits, places] = [row[`${EXTRA}sum`] as number, scale]
    for (; column!.scale === undefined && places > 0 && digits % 10 === 0; places--) digits /= 10
    return `${digits}e-${places}`
  }
  return [
    [`total(${scaled}) as ${EXTRA}sum`, `max(${scaled} / 1e${scale} <> ${SUMMED}) as ${EXTRA}inexact`],
    read
  ]
}

function sumOf({ dialect }: Table, field: SqlField): Sum {
  if (dialect.looselyTyped && field.type === 'decimal') return scaledSum(field)
  const isDouble = field.json || field.type === 'number'
  // A float would gain digits that no record shows.
  const isFloat = !field.json && /^(float4|float$|float[( ])/.test(field.column!.sqlType)
  const sum = dialect.looselyTyped
    ? `total(${SUMMED})`
    : isDouble
      ? `sum(${dialect.asDouble(isFloat ? dialect.asText(SUMMED) : SUMMED)})`
      : dialect.asText(`sum(${SUMMED})`)
  return [[`${sum} as ${EXTRA}sum`], (row) => row[`${EXTRA}sum`]]
}

export function statsColumns(
  table: Table,
  field: SqlField
): [columns: string[], read: (row: Row) => Group['stats']] {
  const [minColumn, readMin] = shownAs(table, field, `min(${SUMMED})`, 'min')
  const [maxColumn, readMax] = shownAs(table, field, `max(${SUMMED})`, 'max')
  const [sumColumns, readSum] = sumOf(table, field)
  const read = (row: Row): Group['stats'] => {
    const [count, min, max] = [Number(row[`${EXTRA}values`]), readMin(row), readMax(row)]
    return {
      count,
      min,
      max,
      sum: readSum(row, count * Math.max(Math.abs(Number(min)), Math.abs(Number(max))))
    }
  }
  return [[`count(${SUMMED}) as ${EXTRA}values`, minColumn, maxColumn, ...sumColumns], read]
}
