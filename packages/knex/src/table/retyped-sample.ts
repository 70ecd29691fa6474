// Samples the text and number columns to which the `fields` option gives another type.
import type { FieldType } from '@rachis/adapter-commons'
import type { Catalog, Described, Dialect } from '../dialects/dialect.js'
import { yearsOf } from './date-ranges.js'
import { formsOf, isPlaceholder, tellingOf } from './forms.js'
import { holdsCounts } from './retyped-forms.js'
import { usualTextOf } from './retyped.js'
import { isNumeric } from './text-numbers.js'
import type { Column, Extent, TableName } from './types.js'
import { unpadded } from './values.js'

export const ROWS = 1000
const ROWS_AT_INDEX_END = 100
/** Few values tell a form. */
const VALUES_AT_EACH_END = 50

interface Sample {
  /** From the first and the last rows. */
  readonly typical: unknown[]
  /** Also from both ends of an index. */
  readonly all: unknown[]
  readonly layout: Pick<Extent, 'isSmall' | 'hasOddStarts'>
}

async function sampleOf(
  catalog: Catalog,
  from: string,
  column: Column,
  type: FieldType,
  key?: Column
): Promise<Sample> {
  const name = catalog.quote(column.name)
  const read = async (...parts: string[]): Promise<unknown[]> => {
    const selects = parts.map((part) => `select * from (select ${name} as held from ${from} ${part}) as part`)
    return (await catalog.rows(selects.join(' union all '))).map(({ held }) => unpadded(column, held))
  }
  const present = (values: unknown[]): unknown[] =>
    values.filter((value) => value !== null).map((value) => (holdsCounts(column) ? Number(value) : value))

  const first = await read(`limit ${ROWS}`)
  const isWhole = first.length < ROWS
  const last = isWhole || !key ? [] : await read(`order by ${catalog.quote(key.name)} desc limit ${ROWS}`)
  const indexEnds = ['asc', 'desc'].map(
    (direction) => `where ${name} is not null order by ${name} ${direction} limit ${ROWS_AT_INDEX_END}`
  )
  const indexed = isWhole || !column.isSeekable ? [] : present(await read(...indexEnds))
  const oddStarts = ['+', '.'].map(
    (start) =>
      `where ${name} >= '${start}' and ${name} < '${start}z' order by ${name} limit ${ROWS_AT_INDEX_END}`
  )
  const isText = indexed.length > 0 && /char|text/.test(column.sqlType)
  const hasOddStarts = isText && (await read(...oddStarts)).length >= ROWS_AT_INDEX_END
  const ends = [first, last].map(present)
  const typical = ends.flatMap((values) => tellingOf(type, values, VALUES_AT_EACH_END))
  const tells = typical.some((value) => !isPlaceholder(type, value))
  return {
    typical: tells ? typical : tellingOf(type, [...typical, ...indexed], 2 * VALUES_AT_EACH_END),
    all: [...ends.flat(), ...indexed],
    layout: { isSmall: isWhole, hasOddStarts }
  }
}

function hasForms(column: Column, type: FieldType): boolean {
  if (holdsCounts(column)) return type === 'date' || type === 'day'
  return column.type === 'string' && (isNumeric(type) || ['date', 'day', 'boolean', 'uuid'].includes(type))
}

function extentOf(texts: readonly string[], layout: Sample['layout']): Extent {
  const lengths = texts.filter((text) => /^-?[\d.]+$/.test(text)).map(({ length }) => length)
  return { ...layout, longest: Math.max(1, ...lengths), years: yearsOf(texts) }
}

/** The columns with their `forms`, and with `usualAs` where an index can be trusted. */
export async function sampleRetyped(
  catalog: Catalog,
  dialect: Dialect,
  { schema, name }: TableName,
  { columns, keys, hidesRows }: Described,
  declared: ReadonlyMap<string, FieldType> | undefined
): Promise<Column[]> {
  const primary = keys.find((key) => key.primary)?.columns[0]
  const key = columns.find((column) => column.name === primary && !column.unreadable)
  const sampled = [...columns]
  for (const [at, given] of columns.entries()) {
    const type = declared?.get(given.name)
    if (!type || given.list || dialect.needsBuilders) continue
    if (given.unreadable) {
      sampled[at] = { ...given, unsampled: hasForms(given, type) }
      continue
    }
    // SQLite's dialect has sampled the types that it lacks already.
    const isOpen = hasForms(given, type) && !(dialect.looselyTyped && given.forms)
    // The index of an enum is not in the order of its texts.
    const holdsText = dialect.looselyTyped || /char|text/.test(given.sqlType)
    const trustsIndex = given.indexed && holdsText && given.regular !== false
    const hasNumerals = isOpen && isNumeric(type) && dialect.spelling !== undefined
    if (!isOpen && !(trustsIndex && usualTextOf(given, type, dialect))) continue
    const { typical, all, layout } = await sampleOf(catalog, catalog.quote(schema, name), given, type, key)
    const seen = isOpen && hidesRows && typical.length === 0 ? { ...given, unsampled: true } : given
    const column =
      isOpen && (typical.length > 0 || type !== 'uuid')
        ? { ...seen, forms: formsOf(type, typical, given)[0] }
        : seen
    const texts = all.filter((value) => typeof value === 'string')
    // The rare spellings of a number are asked for by name, so they do not keep the index from being used.
    const isUsual = trustsIndex && (hasNumerals ? () => true : usualTextOf(column, type, dialect))
    if (!isUsual) sampled[at] = column
    else if (texts.every(isUsual))
      sampled[at] = { ...column, regular: true, usualAs: type, extent: extentOf(texts, layout) }
    else sampled[at] = { ...column, regular: false }
  }
  return sampled
}
