// An index on a retyped text column is asked only for the usual spellings. A sample tells where that is not enough.
import type { FieldType } from '@rachis/adapter-commons'
import type { Catalog, Dialect } from '../dialects/dialect.js'
import { hasSpellings, isUsualSpelling } from './retyped.js'
import type { Column, TableName } from './types.js'
import { decoderFor } from './values.js'

const [FIRST_ROWS, ROWS_AT_EACH_END] = [1000, 100]

function sampleSql(table: string, name: string, isSeekable: boolean): string {
  // Leading zeros and signs sort first.
  const ends = (isSeekable ? ['asc', 'desc'] : []).map(
    (direction) => `where ${name} is not null order by ${name} ${direction} limit ${ROWS_AT_EACH_END}`
  )
  return [`limit ${FIRST_ROWS}`, ...ends]
    .map((rows, at) => `select * from (select ${name} as spelt from ${table} ${rows}) as sample${at}`)
    .join(' union all ')
}

/** The names of the indexed text columns in which a sample has an unusual spelling, such as `'007'`. */
export async function oddlySpelt(
  catalog: Catalog,
  dialect: Dialect,
  table: TableName,
  columns: readonly Column[],
  declared: ReadonlyMap<string, FieldType>
): Promise<string[]> {
  const names: string[] = []
  for (const column of columns) {
    const type = declared.get(column.name)
    const trustsIndex = column.regular ?? column.indexed !== undefined
    // A column with `forms` has had a sample of its own.
    if (!hasSpellings(column, type) || !trustsIndex || column.forms || column.unreadable) continue
    const decode = decoderFor(type, column, dialect)!
    const rows = await catalog.rows(
      sampleSql(
        catalog.quote(table.schema, table.name),
        catalog.quote(column.name),
        column.isSeekable ?? false
      )
    )
    if (rows.some(({ spelt }) => spelt !== null && !isUsualSpelling(type, spelt, decode(spelt))))
      names.push(column.name)
  }
  return names
}
