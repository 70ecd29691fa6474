import type { FieldType } from '@rachis/adapter-commons'
import type { Column, Description, TableName, UniqueKey, WriteKind } from '../table/types.js'
import type { Catalog } from './dialect.js'
import { withForms } from './sqlite-forms.js'
import { columnsBefore, typeByName } from './standard.js'

// SQLite keeps whatever name a column was declared with. The order follows its own rules of affinity.
const TYPES = [
  [/^bool/, 'boolean'],
  [/^(datetime|timestamp)/, 'date'],
  [/^date$/, 'day'],
  [/^json/, 'json'],
  [/^uuid$/, 'uuid'],
  [/int/, 'integer'],
  [/char|clob|text|^time/, 'string'],
  [/blob|binary/, 'binary'],
  [/real|floa|doub/, 'number'],
  [/^(decimal|numeric)/, 'decimal']
] as const

interface ColumnRow {
  name: string
  type: string
  notnull: number | bigint
  dflt_value: string | null
  pk: number | bigint
  hidden: number | bigint
  version: string
}

interface IndexRow {
  name: string
  isKey: number | bigint
  partial: number | bigint
  column: string | null
}

/** In a table's definition a name stands for its own text. In an insert it would be a column. */
function defaultSql(text: string): string {
  const name = /^"(.*)"$/s.exec(text)?.[1]?.replaceAll('""', '"') ?? /^[a-z_]\w*$/i.exec(text)?.[0]
  const isKeyword = /^(null|true|false|current_(date|time|timestamp))$/i.test(text)
  return name === undefined || isKeyword ? `(${text})` : `'${name.replaceAll("'", "''")}'`
}

export async function describeSqlite(
  catalog: Catalog,
  table: TableName,
  declared: ReadonlyMap<string, FieldType> | undefined
): Promise<Description | undefined> {
  const where = table.schema === undefined ? [table.name] : [table.name, table.schema]
  const inSchema = table.schema === undefined ? '' : ', ?'
  const rows = await catalog.rows<ColumnRow>(
    `select *, sqlite_version() as version from pragma_table_xinfo(?${inSchema})`,
    where
  )
  if (rows.length === 0) return undefined
  const indexes = await catalog.rows<IndexRow>(
    `select list.name, list."unique" as isKey, list.partial, info.name as "column"
     from pragma_index_list(?${inSchema}) list, pragma_index_info(list.name${inSchema}) info
     order by list.name, info.seqno`,
    [...where, ...where.slice(1)]
  )
  const definitions = await catalog.rows<{ type: string; name: string; sql: string | null }>(
    `select type, name, sql from ${catalog.quote(table.schema, 'sqlite_master')} where tbl_name = ? collate nocase
     union all select type, name, sql from sqlite_temp_master where tbl_name = ? collate nocase`,
    [table.name, table.name]
  )

  const primary = rows.filter(({ pk }) => pk > 0)
  const keys: UniqueKey[] =
    primary.length > 0 ? [{ name: '', columns: primary.map(({ name }) => name), primary: true }] : []
  const firstColumns = new Set<string | null>()
  /** The columns of each index that has all rows, in their own collation. */
  const ordered: string[][] = []
  for (const name of new Set(indexes.map((index) => index.name))) {
    const parts = indexes.filter((index) => index.name === name)
    firstColumns.add(parts[0]!.column)
    const definition = definitions.find((known) => known.name === name)?.sql ?? ''
    if (!parts[0]!.partial && !/\bcollate\b/i.test(definition))
      ordered.push(parts.map(({ column }) => column ?? ''))
    if (!parts[0]!.isKey) continue
    const where = parts[0]!.partial ? /\)\s*where\b(.*)$/is.exec(definition)?.[1] : undefined
    const incomplete = parts.some(({ column }) => column === null) || Boolean(parts[0]!.partial && !where)
    keys.push({ name, columns: parts.map(({ column }) => column ?? ''), primary: false, where, incomplete })
  }

  // Hidden is 1 for the inner columns of a virtual table, and above for generated ones.
  const declaredColumns = rows
    .filter(({ hidden }) => Number(hidden) !== 1)
    .map((row): Column => {
      const sqlType = row.type.toLowerCase()
      const isRowId = primary.length === 1 && row === primary[0] && sqlType === 'integer'
      const scale = /,\s*(\d+)\s*\)/.exec(sqlType)?.[1]
      return {
        name: row.name,
        sqlType,
        type: typeByName(TYPES, sqlType),
        nullable: !row.notnull && !isRowId,
        generated: row.hidden > 1,
        counter: isRowId ? 'default' : undefined,
        defaultSql: row.dflt_value === null ? undefined : defaultSql(row.dflt_value),
        lacksJsonb: /^3\.([0-3]?\d|4[0-4])\./.test(row.version),
        scale: scale === undefined ? undefined : Number(scale),
        isSeekable: ordered.some(([first]) => first === row.name),
        indexedAfter: columnsBefore(ordered, row.name),
        indexed: firstColumns.has(row.name)
          ? 'first'
          : indexes.some(({ column }) => column === row.name)
            ? 'later'
            : undefined
      }
    })

  const own = definitions.find(({ type }) => type === 'table' || type === 'view')
  const isPlain = own?.type === 'table' && !/^create virtual/i.test(own.sql ?? '')
  const kind = !isPlain
    ? 'view'
    : /\bwithout\s+rowid\b[^)]*$/i.test(own.sql ?? '')
      ? 'without rowid'
      : 'rowid'
  const sampled = { table: catalog.quote(table.schema, table.name), kind, declared } as const
  const { columns, outdatedBy, isLasting } = await withForms(catalog, sampled, declaredColumns)

  // RETURNING shows a row as it was before the AFTER triggers ran.
  const triggered = definitions
    .filter(({ type }) => type === 'trigger')
    .map(({ sql }) =>
      /\b(?:after|instead\s+of)\b.*?\b(insert|update|delete)\b/is.exec(sql ?? '')?.[1]?.toLowerCase()
    )
  const returning: WriteKind[] = ['insert']
  if (!definitions.some(({ sql }) => /^create virtual/i.test(sql ?? ''))) {
    returning.push('delete')
    if (!triggered.includes('update')) returning.push('update')
  }
  return { columns, keys, returning, outdatedBy, isLasting, changesAfterInsert: triggered.includes('insert') }
}
