// MySQL's drivers show a geometric value as its points, in nested lists. They do not say which kind of shape it is, or
// in which reference system. So a condition asks for each kind that the points could be, in well-known binary.
import { invalid, isRow, quoted } from '@rachis/adapter-commons/kit'
import { combine, constant, join, sql, type Sql } from '../compile/sql.js'
import type { Column, SqlField } from '../table/types.js'

const [POINT, LINE, POLYGON, COLLECTION] = [1, 2, 3, 7]
/** The kind for several points, lines or polygons is this much above the kind for one. */
const MULTI = 3

/** Bytes in hex, or nothing for a value of another kind. */
type Writer = (value: unknown) => string | undefined

export function isShape(column: Column | undefined): boolean {
  return /^(geom|(multi)?(point|linestring|polygon))/.test(column?.sqlType ?? '')
}

const hex = (numbers: Uint32Array | Float64Array): string => Buffer.from(numbers.buffer).toString('hex')
const header = (kind: number): string => `01${hex(Uint32Array.of(kind))}`

const point: Writer = (value) =>
  isRow(value) && typeof value.x === 'number' && typeof value.y === 'number'
    ? hex(Float64Array.of(value.x, value.y))
    : undefined

const listOf =
  (each: Writer): Writer =>
  (value) => {
    const members = Array.isArray(value) ? value.map(each) : [undefined]
    return members.includes(undefined) ? undefined : hex(Uint32Array.of(members.length)) + members.join('')
  }

const shape =
  (kind: number, write: Writer): Writer =>
  (value) => {
    const body = write(value)
    return body && header(kind) + body
  }

const SINGLES = [shape(POINT, point), shape(LINE, listOf(point)), shape(POLYGON, listOf(listOf(point)))]
const KINDS = [
  ...SINGLES,
  ...SINGLES.map((single, at) => shape(POINT + at + MULTI, listOf(single))),
  shape(COLLECTION, listOf(SINGLES[0]!))
]

function shows(stored: string, value: unknown, name: string): Sql {
  // The first four bytes name the reference system.
  const bytes = `substr(cast(${stored} as binary), 5)`
  const readings = KINDS.flatMap((write) => write(value) ?? []).map((one) =>
    constant(Buffer.from(one, 'hex'))
  )
  const tests = readings.length > 0 ? [sql`${bytes} in (${join(readings, ', ')})`] : []
  if (Array.isArray(value) && !value.every(point)) {
    const members = value.map((member, at) => shows(`st_geometryn(${stored}, ${at + 1})`, member, name))
    const start = header(COLLECTION) + hex(Uint32Array.of(value.length))
    tests.push(sql`case when left(${bytes}, 9) = x'${start}' then ${combine(members, 'and')} end`)
  }
  if (tests.length === 0)
    throw invalid(`Invalid value for ${quoted(name)}: expected { x, y }, or lists of those`, name)
  return combine(tests, 'or')
}

export function showsShape({ ref, name }: SqlField, value: unknown): Sql {
  return shows(ref, value, name)
}
