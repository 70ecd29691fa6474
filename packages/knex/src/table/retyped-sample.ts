// Looks at the values of the text and number columns to which the `fields` option gives another type.
import type { FieldType } from '@rachis/adapter-commons'
import { quoted } from '@rachis/adapter-commons/kit'
import type { Described } from '../dialects/dialect.js'
import { identityOf } from '../knex-internals.js'
import type { Session } from '../run/session.js'
import { warnOnce } from '../warnings.js'
import { formsOf } from './forms.js'
import { holdsCounts } from './retyped-forms.js'
import { usualTextOf } from './retyped.js'
import { Scan, STRETCH, type ScanTarget } from './scan.js'
import { isNumeric } from './text-numbers.js'
import type { Column, TableName } from './types.js'

const [FIRST_ROWS, ROWS_AT_EACH_END] = [1000, 100]
/** Few values tell a form. */
const VALUES_FOR_FORM = 100
const ROWS_BEFORE_WARNING = 500_000

/** What the services of a table have said of it. */
export interface Declared {
  readonly types: Map<string, FieldType>
  /** The first call does not wait for a whole scan. */
  trustsSample: boolean
  readonly scans: Map<string, Scan>
}

export interface Sampled {
  /** With their `forms`. */
  readonly columns: Column[]
  /** The names of those that hold a spelling for which an index is not asked, such as `'007'`. */
  readonly irregular: string[]
}

async function sampleOf({ catalog }: Session, from: string, column: Column): Promise<unknown[]> {
  const name = catalog.quote(column.name)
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

function hasForms(column: Column, type: FieldType): boolean {
  if (holdsCounts(column)) return type === 'date' || type === 'day'
  return column.type === 'string' && (isNumeric(type) || ['date', 'day', 'boolean', 'uuid'].includes(type))
}

function keyForScan(column: Column, columns: readonly Column[]): Column | undefined {
  const canCut = ({ isSeekable, counter, nullable, unreadable, type }: Column): boolean =>
    Boolean(isSeekable || (counter && type === 'integer')) &&
    !nullable &&
    !unreadable &&
    (type === 'integer' || type === 'uuid' || type === 'string')
  return column.isSeekable ? column : columns.find(canCut)
}

/** Reads the whole column the first time, and later one more stretch of it. */
async function advance(
  { client }: Session,
  scan: Scan,
  target: ScanTarget,
  isWaitedFor: boolean
): Promise<void> {
  do {
    // A transaction does not wait for another call, which may be waiting for its locks.
    await ((!client.transacting && scan.running) || scan.step(target))
    if (isWaitedFor && !scan.hasSeenAll && scan.stretches * STRETCH >= ROWS_BEFORE_WARNING) {
      const message = `Rachis reads the whole column ${quoted(target.column.name)} of ${target.table} once, because the \`fields\` option gives it another type. If all its values are spelt alike, set \`scanRetyped: false\` on the service`
      warnOnce(identityOf(client), 'RACHIS_LONG_SCAN', message)
    }
  } while (isWaitedFor && scan.isRegular && !scan.hasSeenAll)
}

export async function sampleRetyped(
  session: Session,
  name: TableName,
  { columns }: Described,
  place: string | undefined,
  declared: Declared | undefined
): Promise<Sampled> {
  const { catalog, dialect } = session
  const table = catalog.quote(name.schema, name.name)
  const sampled: Sampled = { columns: [...columns], irregular: [] }
  for (const [at, given] of columns.entries()) {
    const type = declared?.types.get(given.name)
    if (!declared || !type || given.unreadable || given.list || dialect.needsBuilders) continue
    // A dialect may have seen to the forms of a column already.
    const isOpen = hasForms(given, type) && (!given.forms || (type !== 'uuid' && !dialect.looselyTyped))
    const trustsIndex = given.indexed && given.regular !== false
    if (!isOpen && !(trustsIndex && usualTextOf(given, type, dialect))) continue
    const values = await sampleOf(session, table, given)
    const column = isOpen
      ? { ...given, forms: formsOf(type, values.slice(0, VALUES_FOR_FORM), given)[0] }
      : given
    const usual = trustsIndex && usualTextOf(column, type, dialect)
    sampled.columns[at] = usual ? { ...column, scannedAs: type, regular: true } : column
    if (!usual) continue

    const key = keyForScan(column, columns)
    const subject = JSON.stringify([place, column.name, key?.name, usual.pattern])
    if (!declared.scans.has(subject)) declared.scans.set(subject, new Scan())
    const scan = declared.scans.get(subject)!
    if (values.some((value) => typeof value === 'string' && !usual.test(value))) scan.isRegular = false
    // Without a key, a further stretch would be the whole table again.
    if (scan.isRegular && (key || values.length < FIRST_ROWS || !(scan.hasSeenAll || declared.trustsSample)))
      await advance(session, scan, { catalog, dialect, table, column, key, usual }, !declared.trustsSample)
    if (!scan.isRegular) sampled.irregular.push(column.name)
  }
  return sampled
}
