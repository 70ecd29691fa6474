import type { FieldType } from '@rachis/adapter-commons'
import { reasonOf } from '@rachis/adapter-commons/kit'
import type { Column, Description, TableName, UniqueKey, WriteKind } from '../table/types.js'
import type { Catalog } from './dialect.js'
import { ZERO_DATES } from './mysql-values.js'
import { typeByName } from './standard.js'

const TYPES = [
  [/^(tinyint|bit)\(1\)/, 'boolean'],
  [/^((tiny|small|medium|big)?int|year)\b/, 'integer'],
  [/^(float|double)/, 'number'],
  [/^decimal/, 'decimal'],
  [/^(datetime|timestamp)/, 'date'],
  [/^date\b/, 'day'],
  [/^json/, 'json'],
  [/^uuid/, 'uuid'],
  [/^((var)?char|(tiny|medium|long)?text|enum|set|time|inet[46])\b/, 'string'],
  [/^((var)?binary|(tiny|medium|long)?blob)\b/, 'binary']
] as const

const UNSIGNED: readonly [bigint, bigint] = [0n, 2n ** 64n - 1n]

/** A bit of `wireType`. MariaDB tells `mysql2` this even for a role that may not see the table's checks. */
export const MARKED_AS_JSON = 512

interface ColumnRow {
  Field: string
  Type: string | Buffer
  Null: 'YES' | 'NO'
  Extra: string
  Privileges: string
  Collation: string | null
}

interface IndexRow {
  Key_name: string
  Index_type: string
  Non_unique: number | string
  Column_name: string | null
  Seq_in_index: number | string
  Sub_part: number | null
}

export async function wireTypesOf(
  catalog: Catalog,
  { schema, name }: TableName,
  columns: readonly Pick<Column, 'name' | 'hidden' | 'unreadable' | 'partlyGranted'>[]
): Promise<Map<string, number>> {
  const readable = columns.filter(({ unreadable }) => !unreadable)
  if (readable.length === 0) return new Map()
  // A star shows a new column, but it takes the privilege on all of them and leaves out the invisible ones.
  const named = readable.filter(({ hidden, partlyGranted }) => hidden || partlyGranted)
  const list = [
    ...(columns[0]!.partlyGranted ? [] : ['*']),
    ...named.map((column) => catalog.quote(column.name))
  ]
  return catalog.wireTypes(`select ${list.join(', ')} from ${catalog.quote(schema, name)} limit 0`)
}

/** Whether the role may read all columns. `SHOW COLUMNS` leaves out those on which it has no privilege at all. */
function readsAll(catalog: Catalog, name: string): Promise<boolean> {
  return catalog.rows(`select * from ${name} limit 0`).then(
    () => true,
    (error: unknown) => (reasonOf(error) === 'forbidden' ? false : Promise.reject(error))
  )
}

/** The rows to look at for a column whose index does not start with it. */
const SAMPLE = 10_000

/** Marks the indexed columns in which no value is seen that needs a slower test. See `Column.regular`. */
async function markRegular(
  catalog: Catalog,
  table: string,
  columns: readonly Column[],
  declared: ReadonlyMap<string, FieldType> | undefined
): Promise<void> {
  const probes = columns.flatMap((column) => {
    const [name, type] = [catalog.quote(column.name), declared?.get(column.name) ?? column.type]
    const isNumber = column.sqlType.includes('int')
    const odd =
      column.type === 'date'
        ? `${name} ${ZERO_DATES}`
        : type === 'boolean' && isNumber && `${name} < 0 or ${name} > 1`
    if (!odd || !column.indexed || column.unreadable) return []
    const rows =
      column.indexed === 'first' ? table : `(select ${name} from ${table} limit ${SAMPLE}) as sample`
    return [{ column, sql: `(select 1 from ${rows} where ${odd} limit 1) is null` }]
  })
  if (probes.length === 0) return
  const [row] = await catalog.rows(`select ${probes.map(({ sql }, at) => `${sql} as c${at}`).join(', ')}`)
  for (const [at, { column }] of probes.entries()) column.regular = Number(row![`c${at}`]) === 1
}

/** How a definition may spell a name, depending on `sql_mode` and `sql_quote_show_create`. */
function spellings(catalog: Catalog, name: string): string[] {
  return [catalog.quote(name), `"${name.replaceAll('"', '""')}"`, name]
}

/** `SHOW` is used over `information_schema` because it also knows temporary tables. */
export async function describeMysql(
  catalog: Catalog,
  table: TableName,
  declared: ReadonlyMap<string, FieldType> | undefined
): Promise<Description & { flavour: 'mysql' | 'mariaDb' | 'mariaDbAsOracle' }> {
  const name = catalog.quote(table.schema, table.name)
  const partlyGranted = !(await readsAll(catalog, name))
  const rows = await catalog.rows<ColumnRow>(`show full columns from ${name}`)
  const indexes = await catalog.rows<IndexRow>(`show index from ${name}`)
  const [server] = await catalog.rows<{ version: string; step: number; mode: string }>(
    'select version() as version, @@auto_increment_increment as step, @@sql_mode as mode'
  )
  const mariaDb = /(\d+)\.(\d+)\.\d+-MariaDB/i.exec(server!.version)

  // MariaDB's JSON is text with a check. Showing a view's definition takes a privilege that may be missing.
  const hasLongText = rows.some(({ Type }) => String(Type) === 'longtext')
  const [definition] =
    mariaDb && hasLongText ? await catalog.rows(`show create table ${name}`).catch(() => []) : []
  const checks = String(definition?.['Create Table'])

  const untyped = rows.map((row): Column => {
    const isJson = spellings(catalog, row.Field).some((spelt) =>
      checks.includes(`CHECK (json_valid(${spelt}))`)
    )
    const sqlType = isJson ? 'json' : String(row.Type).toLowerCase()
    const type = typeByName(TYPES, sqlType)
    const whole = indexes.filter((index) => index.Column_name === row.Field && !index.Sub_part)
    const places = whole.map((index) => Number(index.Seq_in_index))
    return {
      name: row.Field,
      sqlType,
      type,
      nullable: row.Null === 'YES',
      generated: /(virtual|stored|persistent) generated/i.test(row.Extra),
      counter: row.Extra.includes('auto_increment') ? 'default' : undefined,
      range: /^bigint.*unsigned/.test(sqlType) ? UNSIGNED : undefined,
      scale: type === 'date' ? Number(/\((\d)\)/.exec(sqlType)?.[1] ?? 0) : undefined,
      fillsNull: sqlType.startsWith('timestamp') && row.Null === 'NO',
      narrowCharset: /^(?!utf8mb4|utf16|utf32|binary)[a-z\d]+/.exec(row.Collation ?? '')?.[0],
      zoneless: type === 'date',
      hidden: /invisible/i.test(row.Extra),
      partlyGranted,
      unreadable: partlyGranted && !row.Privileges.includes('select'),
      unwritable: row.Privileges.includes('select') && !row.Privileges.includes('update'),
      isSeekable: whole.some((index) => Number(index.Seq_in_index) === 1 && index.Index_type === 'BTREE'),
      indexed: places.includes(1) ? 'first' : places.length > 0 ? 'later' : undefined
    }
  })
  const wireTypes = await wireTypesOf(catalog, table, untyped)
  const columns = untyped.map((column): Column => {
    const wireType = wireTypes.get(column.name)
    const isJson = partlyGranted && column.sqlType === 'longtext' && ((wireType ?? 0) & MARKED_AS_JSON) !== 0
    return { ...column, wireType, ...(isJson && { sqlType: 'json', type: 'json' }) }
  })
  await markRegular(catalog, name, columns, declared)

  const unique = indexes.filter((index) => Number(index.Non_unique) === 0)
  const keys = [...new Set(unique.map((index) => index.Key_name))].map((key): UniqueKey => {
    const parts = unique.filter((index) => index.Key_name === key)
    return {
      name: key,
      columns: parts.map((index) => index.Column_name ?? ''),
      primary: key === 'PRIMARY',
      incomplete: parts.some((index) => !index.Column_name)
    }
  })

  const returning: WriteKind[] = mariaDb ? ['delete'] : []
  // There RETURNING takes the privilege to insert each column that it names.
  const insertsAll = !partlyGranted && rows.every(({ Privileges }) => Privileges.includes('insert'))
  if (mariaDb && insertsAll && Number(mariaDb[1]) * 100 + Number(mariaDb[2]) >= 1005) returning.push('insert')
  const flavour = !mariaDb ? 'mysql' : server!.mode.includes('ORACLE') ? 'mariaDbAsOracle' : 'mariaDb'
  return { columns, keys, returning, counterStep: Number(server!.step), flavour }
}
