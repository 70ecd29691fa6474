import type { Column, Description, TableName, UniqueKey } from '../table/types.js'
import type { Catalog } from './dialect.js'
import { typeByName } from './standard.js'

const TYPES = [
  [/^bool$/, 'boolean'],
  [/^int[248]$/, 'integer'],
  [/^float[48]$/, 'number'],
  [/^numeric$/, 'decimal'],
  [/^timestamp(tz)?$/, 'date'],
  [/^date$/, 'day'],
  [/^jsonb?$/, 'json'],
  [/^uuid$/, 'uuid'],
  [/^bytea$/, 'binary'],
  [/^(time|timetz|inet|cidr|macaddr8?)$/, 'string']
] as const

// A domain counts as its base type, and an array as a list of its members' type.
const COLUMNS = `
  select json_build_object(
    'count', class.relnatts,
    'columns', (
      select json_agg(json_build_object(
        'name', attname, 'required', attnotnull, 'generated', attgenerated <> '', 'identity', attidentity,
        'serial', pg_get_expr(adbin, adrelid) like 'nextval(%', 'modifier', atttypmod, 'oid', base.oid::int8,
        'list', member.oid is not null, 'type', coalesce(member.typname, base.typname),
        'category', coalesce(member.typcategory, base.typcategory)
      ) order by attnum)
      from pg_attribute
      join pg_type own on own.oid = atttypid
      join pg_type base on base.oid = case own.typtype when 'd' then own.typbasetype else own.oid end
      left join pg_type member on member.oid = base.typelem and base.typcategory = 'A'
      left join pg_attrdef on adrelid = attrelid and adnum = attnum
      where attrelid = class.oid and attnum > 0 and not attisdropped
    ),
    'keys', (
      select json_agg(json_build_object(
        'name', relname, 'primary', indisprimary,
        'columns', array(
          select attname from pg_attribute
          where attrelid = indrelid and attnum = any((indkey::int2[])[0:indnkeyatts - 1]) order by attnum
        )
      ) order by relname)
      from pg_index join pg_class on pg_class.oid = indexrelid
      where indrelid = class.oid and indisunique
    )
  )::text as description
  from pg_class class where class.oid = to_regclass(?)`

const WIRE_TYPES = `
  select attname::text as name, (case typtype when 'd' then typbasetype else atttypid end)::text as type
  from pg_attribute join pg_type on pg_type.oid = atttypid
  where attrelid = to_regclass(?) and attnum > 0 and not attisdropped`

export async function wireTypesOf(
  catalog: Catalog,
  { schema, name }: TableName
): Promise<Map<string, number>> {
  const rows = await catalog.rows<{ name: string; type: string }>(WIRE_TYPES, [catalog.quote(schema, name)])
  return new Map(rows.map((row) => [row.name, Number(row.type)]))
}

interface ColumnRow {
  name: string
  required: boolean
  generated: boolean
  identity: '' | 'a' | 'd'
  serial: boolean | null
  modifier: number
  oid: number
  list: boolean
  type: string
  category: string
}

function toColumn(row: ColumnRow): Column {
  // The categories of text and of enums.
  const type = typeByName(TYPES, row.type) ?? ('SE'.includes(row.category) ? 'string' : undefined)
  return {
    name: row.name,
    sqlType: row.category === 'E' ? 'enum' : row.type,
    type,
    list: row.list,
    nullable: !row.required,
    generated: row.generated,
    counter: row.identity === 'a' ? 'always' : row.identity === 'd' || row.serial ? 'default' : undefined,
    scale: type === 'date' ? (row.modifier < 0 ? 6 : row.modifier) : undefined,
    zoneless: row.type === 'timestamp',
    wireType: row.oid
  }
}

export async function describePostgres(catalog: Catalog, table: TableName): Promise<Description | undefined> {
  const [row] = await catalog.rows<{ description: string }>(COLUMNS, [
    catalog.quote(table.schema, table.name)
  ])
  if (!row) return undefined
  const found = JSON.parse(row.description) as {
    count: number
    columns: ColumnRow[] | null
    keys: UniqueKey[] | null
  }
  return {
    columns: (found.columns ?? []).map(toColumn),
    keys: found.keys ?? [],
    returning: ['insert', 'update', 'delete'],
    columnCount: found.count
  }
}
