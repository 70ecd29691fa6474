// Samples the text and number columns to which the `fields` option gives another type.
import type { FieldType } from '@rachis/adapter-commons'
import type { Catalog, Dialect } from '../dialects/dialect.js'
import { formsOf } from './forms.js'
import { holdsCounts } from './retyped-forms.js'
import { hasSpellings, isUsualSpelling } from './retyped.js'
import type { Column, TableName } from './types.js'
import { decoderFor } from './values.js'

const [FIRST_ROWS, ROWS_AT_EACH_END] = [1000, 100]
/** Few values tell a form. */
const VALUES_FOR_FORM = 100

export interface Sampled {
  /** With their `forms`. */
  readonly columns: Column[]
  /** The names of those that hold a spelling for which an index is not asked, such as `'007'`. */
  readonly irregular: string[]
}

async function sampleOf(catalog: Catalog, table: TableName, column: Column): Promise<unknown[]> {
  const [from, name] = [catalog.quote(table.schema, table.name), catalog.quote(column.name)]
  // Leading zeros and signs sort first.
  const ends = (column.isSeekable ? ['asc', 'desc'] : []).map(
    (direction) => `where ${name} is not null order by ${name} ${direction} limit ${ROWS_AT_EACH_END}`
  )
  const parts = [`limit ${FIRST_ROWS}`, ...ends].map(
    (rows, at) => `select * from (select ${name} as held from ${from} ${rows}) as sample${at}`
  )
  const values = (await catalog.rows(parts.join(' union all '))).flatMap(({ held }) => held ?? [])
  return holdsCounts(column) ? values.map(Number) : values
}

function hasForms(column: Column, type: FieldType | undefined): boolean {
  if (holdsCounts(column)) return type === 'date' || type === 'day'
  return column.type === 'string' && (type === 'date' || type === 'boolean' || type === 'uuid')
}

export async function sampleRetyped(
  catalog: Catalog,
  dialect: Dialect,
  table: TableName,
  given: readonly Column[],
  declared: ReadonlyMap<string, FieldType> | undefined
): Promise<Sampled> {
  const sampled: Sampled = { columns: [...given], irregular: [] }
  for (const [at, column] of given.entries()) {
    const type = declared?.get(column.name)
    // A dialect that knows a column's forms has seen to it.
    if (!type || column.forms || column.unreadable || column.list || dialect.needsBuilders) continue
    const trustsIndex = hasSpellings(column, type) && (column.regular ?? column.indexed !== undefined)
    if (!trustsIndex && !hasForms(column, type)) continue
    const values = await sampleOf(catalog, table, column)
    if (hasForms(column, type))
      sampled.columns[at] = { ...column, forms: formsOf(type, values.slice(0, VALUES_FOR_FORM), column)[0] }
    const decode = trustsIndex && decoderFor(type, column, dialect)
    if (
      type === 'boolean' ||
      (decode && values.some((value) => !isUsualSpelling(type, value, decode(value))))
    )
      sampled.irregular.push(column.name)
  }
  return sampled
}
