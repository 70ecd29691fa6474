import type { Column, Description, TableName, UniqueKey, WriteKind } from '../table/types.js'
import type { Catalog } from './dialect.js'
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

interface ColumnRow {
  Field: string
  Type: string | Buffer
  Null: 'YES' | 'NO'
  Extra: string
}

interface IndexRow {
  Key_name: string
  Non_unique: number | string
  Column_name: string | null
}

export function wireTypesOf(catalog: Catalog, { schema, name }: TableName): Promise<Map<string, number>> {
  return catalog.wireTypes(`select * from ${catalog.quote(schema, name)} limit 0`)
}

/** How a definition may spell a name, depending on `sql_mode` and `sql_quote_show_create`. */
function spellings(catalog: Catalog, name: string): string[] {
  return [catalog.quote(name), `"${name.replaceAll('"', '""')}"`, name]
}

/** `SHOW` is used over `information_schema` because it also knows temporary tables. */
export async function describeMysql(
  catalog: Catalog,
  table: TableName
): Promise<Description & { flavour: 'mysql' | 'mariaDb' | 'mariaDbAsOracle' }> {
  const name = catalog.quote(table.schema, table.name)
  const wireTypes = await wireTypesOf(catalog, table)
  const rows = await catalog.rows<ColumnRow>(`show columns from ${name}`)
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

  const columns = rows.map((row): Column => {
    const isJson = spellings(catalog, row.Field).some((spelt) =>
      checks.includes(`CHECK (json_valid(${spelt}))`)
    )
    const sqlType = isJson ? 'json' : String(row.Type).toLowerCase()
    const type = typeByName(TYPES, sqlType)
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
      zoneless: type === 'date',
      wireType: wireTypes.get(row.Field)
    }
  })

  const unique = indexes.filter((index) => Number(index.Non_unique) === 0)
  const keys = [...new Set(unique.map((index) => index.Key_name))].map((key): UniqueKey => {
    const parts = unique.filter((index) => index.Key_name === key)
    return { name: key, columns: parts.map((index) => index.Column_name ?? ''), primary: key === 'PRIMARY' }
  })

  const returning: WriteKind[] = mariaDb ? ['delete'] : []
  if (mariaDb && Number(mariaDb[1]) * 100 + Number(mariaDb[2]) >= 1005) returning.push('insert')
  const flavour = !mariaDb ? 'mysql' : server!.mode.includes('ORACLE') ? 'mariaDbAsOracle' : 'mariaDb'
  return { columns, keys, returning, counterStep: Number(server!.step), flavour }
}
