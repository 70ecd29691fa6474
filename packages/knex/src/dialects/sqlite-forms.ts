// SQLite has no type for dates, booleans or UUIDs, so each program stores them in a form of its own. A sample of
// a column's values tells which.
import type { FieldType } from '@rachis/adapter-commons'
import { parseIso } from '@rachis/adapter-commons/kit'
import { WORDS } from '../table/booleans.js'
import type { Column, Forms, TextForm } from '../table/types.js'
import type { Catalog } from './dialect.js'
import { isJulian, isSeconds, looksLikeSeconds } from './sqlite-dates.js'

/** From each end of the table: how many rows to look at, and how many values to take. */
const [ROWS, VALUES] = [10_000, 50]
const VIEW_ROWS = 1000

const DATE_TEXT = /^\d{4}-\d\d-\d\d(?:([T ])\d\d:\d\d(:\d\d(?:\.(\d+))?)?(Z| ?[+-]\d\d(?::?\d\d)?)?)?$/

function textFormOf(value: unknown): TextForm | undefined {
  const match = typeof value === 'string' && parseIso(value) !== undefined && DATE_TEXT.exec(value)
  if (!match) return undefined
  const [, separator, seconds, fraction = '', zone = ''] = match
  return { separator, digits: seconds ? fraction.length : -1, zone }
}

function commonest<T>(values: readonly T[]): T {
  const keys = values.map((value) => JSON.stringify(value))
  const counts = keys.map((key) => keys.filter((other) => other === key).length)
  return values[counts.indexOf(Math.max(...counts))]!
}

function commonForm(forms: readonly TextForm[], values: readonly unknown[]): TextForm {
  const fractional = forms.filter(({ digits }) => digits > 0)
  const omitsZeros =
    fractional.length > 0 &&
    forms.some(({ digits }) => digits === 0) &&
    !values.some((value) => /\.0+(\D|$)/.test(String(value)))
  return omitsZeros ? { ...commonest(fractional), omitsZeros } : commonest(forms)
}

function dateForms(values: readonly unknown[], { defaultSql = '' }: Column): [Forms, boolean] {
  const numbers = values.filter((value) => typeof value === 'number')
  const texts = values.flatMap((value) => textFormOf(value) ?? [])
  // One value that looks like seconds may be a day in January 1970, so it takes most of them.
  const seconds =
    /unixepoch\(|'%s'/i.test(defaultSql) || numbers.filter(looksLikeSeconds).length > numbers.length / 2
  const julian =
    /^\(*julianday\([^()]*\)+$/i.test(defaultSql) ||
    numbers.some((value) => isJulian(value) && !Number.isInteger(value))
  const all = (test: (value: number) => boolean): boolean => numbers.length > 0 && numbers.every(test)
  const unit =
    julian && all(isJulian) ? 'julian' : seconds && !julian && all(isSeconds) ? 'seconds' : undefined
  const dates =
    texts.length === 0 && numbers.length > 0
      ? (unit ?? 'milliseconds')
      : numbers.length === 0 && texts.length > 0
        ? commonForm(texts, values)
        : undefined
  const hasOneUnit = unit !== undefined || !(seconds || julian)
  return [{ seconds, julian, dates }, hasOneUnit && numbers.length + texts.length === values.length]
}

/** The forms of a column's values, and whether they are regular. */
function formsOf(type: FieldType | undefined, values: readonly unknown[], column: Column): [Forms, boolean] {
  const all = (test: (value: unknown) => boolean): boolean => values.length > 0 && values.every(test)
  if (type === 'boolean') {
    const words = WORDS.find((pair) => all((value) => pair.includes(value as string)))
    return [{ words }, values.every((value) => value === 0 || value === 1)]
  }
  if (type !== 'uuid') return dateForms(values, column)
  if (all((value) => Buffer.isBuffer(value) && value.length === 16)) return [{ uuids: 'binary' }, true]
  if (all((value) => /^[\da-f]{32}$/.test(String(value)))) return [{ uuids: 'hex' }, true]
  const isUpper = all((value) => /^[\dA-F-]{36}$/.test(String(value))) && /[A-F]/.test(values.join())
  return [{ uuids: isUpper ? 'upper' : undefined }, true]
}

export interface Sampled {
  /** Quoted. */
  readonly table: string
  readonly kind: 'view' | 'rowid' | 'without rowid'
  readonly declared: ReadonlyMap<string, FieldType> | undefined
}

async function sampleOf(catalog: Catalog, { table, kind }: Sampled, column: Column): Promise<unknown[]> {
  const name = catalog.quote(column.name)
  const from = (order: string): string =>
    `select * from (select value from (select ${name} as value from ${table} not indexed ${order} limit ${ROWS})
     where value is not null limit ${VALUES})`
  // An index shows the extremes of the numbers and of the texts, where odd values tend to be.
  const extremes = ['min', 'max'].flatMap((end) =>
    ['<', '>='].map((side) => `select ${end}(${name}) from ${table} where ${name} ${side} ''`)
  )
  const parts = [
    from(''),
    ...(kind === 'rowid' ? [from('order by _rowid_ desc')] : []),
    ...(column.indexed === 'first' ? extremes : [])
  ]
  return (await catalog.rows(parts.join(' union '))).map(({ value }) => value)
}

/** A view may be costly to run, so one pass serves all its columns. */
async function sampleOfView(
  catalog: Catalog,
  { table }: Sampled,
  columns: readonly Column[]
): Promise<unknown[][]> {
  const names = columns.map(({ name }, at) => `${catalog.quote(name)} as c${at}`)
  const rows = await catalog.rows(`select ${names.join(', ')} from ${table} limit ${VIEW_ROWS}`)
  return columns.map((_, at) =>
    rows
      .map((row) => row[`c${at}`])
      .filter((value) => value != null)
      .slice(0, VALUES)
  )
}

const SMALL_TABLE = 100

/** Adds `forms` to the columns that can have them. */
export async function withForms(
  catalog: Catalog,
  sampled: Sampled,
  given: readonly Column[]
): Promise<{ columns: Column[]; outdatedBy?: string | undefined; isLasting?: boolean }> {
  const columns: Column[] = []
  const blank: string[] = []
  const typeOf = (column: Column): FieldType | undefined => sampled.declared?.get(column.name) ?? column.type
  const open = given.filter((column) => ['date', 'day', 'boolean', 'uuid'].includes(typeOf(column)!))
  const ofView = sampled.kind === 'view' && open.length > 0 && (await sampleOfView(catalog, sampled, open))
  for (const column of given) {
    if (!open.includes(column)) {
      columns.push(column)
      continue
    }
    const sample = ofView ? ofView[open.indexOf(column)]! : await sampleOf(catalog, sampled, column)
    const values = sample
      .filter((value) => value != null)
      .map((value) => (typeof value === 'bigint' ? Number(value) : value))
    const [forms, isRegular] = formsOf(typeOf(column), values, column)
    columns.push({ ...column, forms, regular: isRegular && column.indexed !== undefined })
    if (values.length === 0) blank.push(catalog.quote(column.name))
  }
  if (sampled.kind === 'view') return { columns, isLasting: blank.length < open.length }
  if (blank.length === 0) return { columns }

  // The first rows of a new table, such as an import, decide its forms at once.
  const rows = `(select ${blank.join(', ')} from ${sampled.table} limit ${SMALL_TABLE})`
  const [size] = await catalog.rows(`select count(*) as size from ${rows}`)
  const filled = `select 1 from ${rows} where ${blank.map((name) => `${name} is not null`).join(' or ')} limit 1`
  return { columns, outdatedBy: Number(size!.size) < SMALL_TABLE ? filled : undefined }
}
