// Samples the text and number columns to which the `fields` option gives another type.
import type { FieldType } from '@rachis/adapter-commons'
import type { Catalog, Described, Dialect } from '../dialects/dialect.js'
import { formsOf } from './forms.js'
import { holdsCounts } from './retyped-forms.js'
import { unpadded, usualTextOf } from './retyped.js'
import { isNumeric } from './text-numbers.js'
import type { Column, TableName } from './types.js'

const [ROWS, ROWS_IN_RANGE] = [1000, 100]
/** Few values tell a form. */
const VALUES_AT_EACH_END = 50

/** Where an index has the numerals with a plus, or with a point or a zero in front. */
const ODD_STARTS = [
  ['+', '+z'],
  ['.', '.z'],
  ['00', '0z'],
  ['-.', '-.z'],
  ['-00', '-0z']
]

interface Sample {
  /** From the first and the last rows. */
  readonly typical: unknown[]
  /** Also from the places in an index where odd spellings tend to be. */
  readonly all: unknown[]
}

async function sampleOf(catalog: Catalog, from: string, column: Column, key?: Column): Promise<Sample> {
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
  const inIndex = (condition: string, direction = 'asc'): string =>
    `where ${condition} order by ${name} ${direction} limit ${ROWS_IN_RANGE}`
  const ranges = [
    ...['asc', 'desc'].map((direction) => inIndex(`${name} is not null`, direction)),
    ...(/char|text/.test(column.sqlType) ? ODD_STARTS : []).map(([low, high]) =>
      inIndex(`${name} >= '${low}' and ${name} < '${high}'`)
    )
  ]
  const indexed = isWhole || !column.isSeekable ? [] : present(await read(...ranges))
  const ends = [first, last].map(present)
  const typical = ends.flatMap((values) => values.slice(0, VALUES_AT_EACH_END))
  return { typical: typical.length > 0 ? typical : indexed, all: [...ends.flat(), ...indexed] }
}

function hasForms(column: Column, type: FieldType): boolean {
  if (holdsCounts(column)) return type === 'date' || type === 'day'
  return column.type === 'string' && (isNumeric(type) || ['date', 'day', 'boolean', 'uuid'].includes(type))
}

/** The columns with their `forms`, and with `usualAs` where an index can be trusted. */
export async function sampleRetyped(
  catalog: Catalog,
  dialect: Dialect,
  { schema, name }: TableName,
  { columns, keys }: Described,
  declared: ReadonlyMap<string, FieldType> | undefined
): Promise<Column[]> {
  const primary = keys.find((key) => key.primary)?.columns[0]
  const key = columns.find((column) => column.name === primary && !column.unreadable)
  const sampled = [...columns]
  for (const [at, given] of columns.entries()) {
    const type = declared?.get(given.name)
    if (!type || given.unreadable || given.list || dialect.needsBuilders) continue
    // SQLite's dialect has sampled the types that it lacks already.
    const isOpen = hasForms(given, type) && !(dialect.looselyTyped && given.forms)
    const trustsIndex = given.indexed && given.regular !== false
    if (!isOpen && !(trustsIndex && usualTextOf(given, type, dialect))) continue
    const { typical, all } = await sampleOf(catalog, catalog.quote(schema, name), given, key)
    const column =
      isOpen && (typical.length > 0 || type !== 'uuid')
        ? { ...given, forms: formsOf(type, typical, given)[0] }
        : given
    const isUsual = trustsIndex && usualTextOf(column, type, dialect)
    const regular = isUsual && all.every((value) => typeof value !== 'string' || isUsual(value))
    sampled[at] = isUsual ? { ...column, regular, usualAs: regular ? type : undefined } : column
  }
  return sampled
}

/** A spelling that a read has met is still there, though a new sample has missed it again. */
export function keepSeenSpellings(earlier: Described, current: Described): void {
  const seen = earlier.columns.filter(({ usualAs, regular }) => usualAs && !regular).map(({ name }) => name)
  for (const column of current.columns)
    if (column.usualAs && seen.includes(column.name)) column.regular = false
}
