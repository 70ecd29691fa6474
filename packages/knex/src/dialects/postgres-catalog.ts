import type { Column, Description, TableName, UniqueKey } from '../table/types.js'
import type { Catalog } from './dialect.js'
import { ROUNDS_FLOATS } from './postgres-values.js'
import { columnsBefore, typeByName } from './standard.js'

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

/** With `search_path`, one name may stand for a table in each tenant's schema. */
const PLACE = `|| ' ' || current_user`

// A domain counts as the type at the end of its chain, and an array as a list of its members' type.
const BASE_TYPE = `(
  with recursive chain as (
    select oid, typtype, typbasetype from pg_type where oid = atttypid
    union all select next.oid, next.typtype, next.typbasetype from pg_type next join chain on next.oid = chain.typbasetype
  ) select oid from chain where typtype <> 'd'
)`

const COLUMNS = `
  select json_build_object(
    'count', class.relnatts,
    'place', class.oid ${PLACE},
    'rounds', ${ROUNDS_FLOATS},
    'namesakes', (select count(*) > 1 from pg_class other where other.relname = class.relname),
    'updates', has_any_column_privilege(class.oid, 'update'),
    'inherited', class.relhassubclass and class.relkind = 'r',
    'hides', case when class.relkind = 'v' then 'as view' when row_security_active(class.oid) then 'by policy' end,
    'readOnly', class.relkind in ('v', 'm') and pg_relation_is_updatable(class.oid, true) = 0,
    'ruled', class.relkind = 'v' and exists (select from pg_rewrite where ev_class = class.oid and ev_type <> '1'),
    'triggers', array(select tgtype from pg_trigger where tgrelid = class.oid and tgenabled <> 'D'),
    'columns', (
      select json_agg(json_build_object(
        'name', attname, 'required', attnotnull, 'identity', attidentity,
        'generated', attgenerated <> '',
        'default', pg_get_expr(adbin, adrelid), 'modifier', atttypmod, 'oid', base.oid::int8,
        'list', member.oid is not null, 'type', coalesce(member.typname, base.typname),
        'category', coalesce(member.typcategory, base.typcategory), 'cast', format_type(base.oid, -1),
        'reads', has_column_privilege(attrelid, attnum, 'select'),
        'inserts', has_column_privilege(attrelid, attnum, 'insert'),
        'updates', has_column_privilege(attrelid, attnum, 'update'),
        'indexed', exists (select from pg_index where indrelid = attrelid and attnum = any(indkey::int2[])),
        'sequence', (
          select quote_literal(objid::regclass::text) from pg_depend join pg_class owned on owned.oid = objid
          where attidentity <> '' and refobjid = attrelid and refobjsubid = attnum and deptype = 'i'
            and case when owned.relkind = 'S' then has_sequence_privilege(objid, 'usage') end
        )
      ) order by attnum)
      from pg_attribute
      join pg_type own on own.oid = atttypid
      join pg_type base on base.oid = case own.typtype when 'd' then ${BASE_TYPE} else own.oid end
      left join pg_type member on member.oid = base.typelem and base.typcategory = 'A' and base.typname !~ 'vector$'
      left join pg_attrdef on adrelid = attrelid and adnum = attnum
      where attrelid = class.oid and attnum > 0 and not attisdropped
    ),
    'ordered', (
      select json_agg(array(
        select case when indcollation[place] = attcollation and opcdefault then attname::text else '' end
        from generate_series(0, indnkeyatts - 1) place
        join pg_opclass on pg_opclass.oid = indclass[place]
        left join pg_attribute on attrelid = indrelid and attnum = indkey[place]
        order by place
      ) order by indexrelid)
      from pg_index join pg_class own on own.oid = indexrelid join pg_am on pg_am.oid = own.relam
      where indrelid = class.oid and indisvalid and indpred is null and amname = 'btree'
    ),
    'keys', (
      select json_agg(json_build_object(
        'name', relname, 'primary', indisprimary, 'where', pg_get_expr(indpred, indrelid),
        'incomplete', indexprs is not null or not indisvalid,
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

export async function placeOf(catalog: Catalog, { schema, name }: TableName): Promise<string> {
  const sql = `select coalesce(to_regclass(?)::oid, 0) ${PLACE} as place`
  const [row] = await catalog.rows<{ place: string }>(sql, [catalog.quote(schema, name)])
  return row!.place
}

const WIRE_TYPES = `
  select attname::text as name, (case typtype when 'd' then ${BASE_TYPE} else atttypid end)::text as type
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
  default: string | null
  sequence: string | null
  cast: string
  reads: boolean
  inserts: boolean
  updates: boolean
  indexed: boolean
  modifier: number
  oid: number
  list: boolean
  type: string
  category: string
}

/** @param ordered The columns of each B-tree that has all rows, in their own collation. */
function toColumn(row: ColumnRow, roundsFloats: boolean, ordered: readonly string[][]): Column {
  const isSeekable = ordered.some(([first]) => first === row.name)
  // The categories of text and of enums.
  const type = typeByName(TYPES, row.type) ?? ('SE'.includes(row.category) ? 'string' : undefined)
  return {
    name: row.name,
    sqlType: row.category === 'E' ? 'enum' : row.type,
    type,
    list: row.list,
    composite: row.category === 'C' && !row.list,
    nullable: !row.required,
    generated: row.generated,
    counter:
      row.identity === 'a'
        ? 'always'
        : row.identity === 'd' || row.default?.startsWith('nextval(')
          ? 'default'
          : undefined,
    scale: type === 'date' ? (row.modifier < 0 ? 6 : row.modifier) : undefined,
    // `char(32)`, whose modifier counts four bytes more.
    ...(row.type === 'bpchar' && row.modifier === 36 && { forms: { uuids: 'hex' } }),
    rounded: roundsFloats && type === 'number',
    zoneless: row.type === 'timestamp',
    defaultSql:
      row.inserts && !row.generated
        ? ((row.sequence && `nextval(${row.sequence})`) ?? row.default ?? undefined)
        : undefined,
    unreadable: !row.reads,
    unwritable: !row.updates,
    indexed: isSeekable ? 'first' : row.indexed ? 'later' : undefined,
    indexedAfter: columnsBefore(ordered, row.name),
    isSeekable,
    castType: row.cast,
    wireType: row.oid
  }
}

/** Bits of `pg_trigger.tgtype`. */
const [FOR_EACH_ROW, BEFORE, ON_INSERT, INSTEAD] = [1, 2, 4, 64]

export async function describePostgres(catalog: Catalog, table: TableName): Promise<Description | undefined> {
  const [row] = await catalog.rows<{ description: string }>(COLUMNS, [
    catalog.quote(table.schema, table.name)
  ])
  if (!row) return undefined
  const found = JSON.parse(row.description) as {
    count: number
    place: string
    rounds: boolean
    namesakes: boolean
    updates: boolean
    inherited: boolean
    hides: Description['hidesRows'] | null
    readOnly: boolean
    ruled: boolean
    triggers: number[]
    columns: ColumnRow[] | null
    ordered: string[][] | null
    keys: UniqueKey[] | null
  }
  const columns = (found.columns ?? []).map((column) => toColumn(column, found.rounds, found.ordered ?? []))
  const hasTrigger = (bits: number): boolean => found.triggers.some((type) => (type & bits) === bits)
  const changesInserts = hasTrigger(FOR_EACH_ROW | BEFORE | ON_INSERT) || hasTrigger(INSTEAD | ON_INSERT)
  return {
    columns,
    keys: found.keys ?? [],
    returning: ['insert', 'update', 'delete'],
    beforeInsert: !changesInserts ? undefined : found.inherited ? 'routes' : 'changes',
    unlockable: !found.updates || found.ruled || hasTrigger(INSTEAD),
    inherited: found.inherited,
    hidesRows: found.hides ?? undefined,
    isReadOnly: found.readOnly,
    place: found.place,
    varies: (found.namesakes && table.schema === undefined) || columns.some(({ unreadable }) => unreadable),
    columnCount: found.count
  }
}
