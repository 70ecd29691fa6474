import { reasonOf } from '@rachis/adapter-commons/kit'
import type { Column, Description, TableName, UniqueKey, WriteKind } from '../table/types.js'
import type { Catalog } from './dialect.js'
import { columnsBefore, typeByName } from './standard.js'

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
  Visible?: string
  Ignored?: string
}

function isInOrder({ Index_type, Visible, Ignored }: IndexRow): boolean {
  return Index_type === 'BTREE' && Visible !== 'NO' && Ignored !== 'YES'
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

/** The columns of each index that has its rows in order. A part that is cut short or computed has no name. */
function orderedIndexes(indexes: readonly IndexRow[]): string[][] {
  const parts = indexes.filter(isInOrder)
  return [...new Set(parts.map(({ Key_name }) => Key_name))].map((key) =>
    parts.filter((part) => part.Key_name === key).map((part) => (!part.Sub_part && part.Column_name) || '')
  )
}

/** How a definition may spell a name, depending on `sql_mode` and `sql_quote_show_create`. */
function spellings(catalog: Catalog, name: string): string[] {
  return [catalog.quote(name), `"${name.replaceAll('"', '""')}"`, name]
}

/** `SHOW` is used over `information_schema` because it also knows temporary tables. */
async function isReadOnlyView(catalog: Catalog, { schema, name }: TableName): Promise<boolean> {
  const sql = `select 1 from information_schema.views
    where table_schema = coalesce(?, database()) and table_name = ? and is_updatable = 'NO'`
  return (await catalog.rows(sql, [schema ?? null, name])).length > 0
}

export async function describeMysql(
  catalog: Catalog,
  table: TableName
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

  const ordered = orderedIndexes(indexes)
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
      isSeekable: ordered.some(([first]) => first === row.Field),
      indexedAfter: columnsBefore(ordered, row.Field),
      indexed: places.includes(1) ? 'first' : places.length > 0 ? 'later' : undefined
    }
  })
  const wireTypes = await wireTypesOf(catalog, table, untyped)
  const columns = untyped.map((column): Column => {
    const wireType = wireTypes.get(column.name)
    const isJson = partlyGranted && column.sqlType === 'longtext' && ((wireType ?? 0) & MARKED_AS_JSON) !== 0
    return { ...column, wireType, ...(isJson && { sqlType: 'json', type: 'json' }) }
  })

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
  const isReadOnly = indexes.length === 0 && (await isReadOnlyView(catalog, table))
  return { columns, keys, returning, isReadOnly, counterStep: Number(server!.step), flavour }
}
