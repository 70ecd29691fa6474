// Samples the columns whose type SQLite lacks, to learn their forms.
import type { FieldType } from '@rachis/adapter-commons'
import { formsOf, isPlaceholder, tellingOf } from '../table/forms.js'
import type { Column } from '../table/types.js'
import type { Catalog } from './dialect.js'

/** From each end of the table: how many rows to look at, and how many values to take. */
const [ROWS, VALUES] = [10_000, 50]
const VIEW_ROWS = 1000

export interface Sampled {
  /** Quoted. */
  readonly table: string
  readonly kind: 'view' | 'rowid' | 'without rowid'
  readonly declared: ReadonlyMap<string, FieldType> | undefined
}

async function sampleOf(
  catalog: Catalog,
  { table, kind }: Sampled,
  column: Column,
  type: FieldType | undefined
): Promise<unknown[]> {
  const name = catalog.quote(column.name)
  const atEnds = (test: string): string[] =>
    (kind === 'rowid' ? ['', 'order by _rowid_ desc'] : ['']).map(
      (
        order
      ) => `select * from (select value from (select ${name} as value from ${table} not indexed ${order} limit ${ROWS})
        where value ${test} limit ${VALUES})`
    )
  // Among booleans the commonest words count. Among dates, one value that repeats is weak evidence.
  const union = type === 'boolean' ? ' union all ' : ' union '
  const read = async (parts: string[]): Promise<unknown[]> =>
    (await catalog.rows(parts.join(union))).map(({ value }) =>
      typeof value === 'bigint' ? Number(value) : value
    )
  // An index shows the extremes of the numbers and of the texts, where odd values tend to be.
  const extremes = ['min', 'max'].flatMap((end) =>
    ['<', '>='].map((side) => `select ${end}(${name}) from ${table} where ${name} ${side} ''`)
  )
  const values = await read([...atEnds('is not null'), ...(column.indexed === 'first' ? extremes : [])])
  if (!values.some((value) => isPlaceholder(type, value))) return values
  const others = await read(atEnds(isPlaceholder(type, 0) ? "not in ('', 0, '0')" : "<> ''"))
  return [...others, ...values.filter((value) => !others.includes(value))]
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
      .map((value) => (typeof value === 'bigint' ? Number(value) : value))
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
    const sample = ofView
      ? tellingOf(typeOf(column), ofView[open.indexOf(column)]!, VALUES)
      : await sampleOf(catalog, sampled, column, typeOf(column))
    const values = sample.filter((value) => value != null)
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
