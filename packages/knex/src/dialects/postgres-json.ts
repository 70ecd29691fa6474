import { constant, sql, type Part, type Sql } from '../compile/sql.js'
import type { SqlField } from '../table/types.js'
import type { JsonDialect } from './dialect.js'
import { asJsonb, storable, textAsJsonb } from './postgres-json-text.js'

const LARGEST = '1.7976931348623157e308'

const isText = (field: SqlField | undefined): boolean => field?.column?.type === 'string'

export const json: JsonDialect = {
  of: (column) => `${column}::jsonb`,
  readable(field) {
    const { ref, column } = field
    if (isText(field)) return textAsJsonb(ref)
    if (column?.sqlType === 'json') return asJsonb(ref)
    return column && column.type !== 'json' ? `to_jsonb(${ref})` : undefined
  },
  storable,
  // The offset keeps the planner from copying the expression to each place that names it.
  once: (value, test, read) =>
    isText(read)
      ? sql`(select ${test('rachis_once.item')} from (select ${value} as item offset 0) as rachis_once)`
      : undefined,
  member: (value, key) => sql`(${value} -> ${constant(key)}::text)`,
  memberAt: (value, index) => sql`(${value} #> ${constant([index])}::text[])`,
  item: (array, index) => sql`(${array} -> ${String(index)})`,
  typeOf: (value) => sql`jsonb_typeof(${value})`,
  types: {
    null: "'null'",
    number: "'number'",
    string: "'string'",
    boolean: "'boolean'",
    object: "'object'",
    array: "'array'"
  },
  number: (value) => sql`(${value})::float8`,
  boundedNumber: (value) =>
    sql`(case when abs((${value})::numeric) < 3e-324 then 0
      else least(greatest((${value})::numeric, -${LARGEST}), ${LARGEST}) end)::float8`,
  boolean: (value) => sql`(${value} = 'true')::int`,
  text: (value) => sql`((${value} #>> '{}') collate "C")`,
  equals: (value, other) => sql`${value} = ${other}::jsonb`,
  tellsDigits: true,
  parse: (text) => sql`${text}::jsonb`,
  fromNumber: (number) => sql`to_jsonb(${number})`,
  largeSum: (value, amount) =>
    sql`case when (${value})::text ~ '^-{0,1}[0-9]{15,}$' then to_jsonb((${value})::numeric + ${amount}::numeric) end`,
  length: (array) => sql`jsonb_array_length(${array})`,
  some: (array, test) =>
    sql`exists (select from jsonb_array_elements(${array}) as rachis_member where ${test('rachis_member.value')})`,
  members: (array) => [sql`jsonb_array_elements(${array}) as rachis_member`, 'rachis_member.value'],
  set: (container, key, _inArray, value) =>
    sql`jsonb_set(${container}, ${constant([key])}::text[], ${value})`,
  remove: (object, key) => sql`(${object} - ${constant(key)}::text)`,
  size: (object) => sql`(select count(*) from jsonb_object_keys(${object}))`,
  hasParts(value, operands, test) {
    const holds = test(sql`(${value} #> rachis_part.path)`, 'rachis_part.kind', 'rachis_part.given')
    const hasAll = (parts: Part): Sql => sql`not exists (select from jsonb_to_recordset(${parts})
      as rachis_part (path text[], kind int, given jsonb) where (${holds}) is not true)`
    // On their own, the parts are unpacked once for all rows.
    if (operands.length === 1) return hasAll(sql`${constant(JSON.stringify(operands[0]))}::jsonb`)
    return sql`exists (select from jsonb_array_elements(${constant(JSON.stringify(operands))}::jsonb) as rachis_operand
      where ${hasAll('rachis_operand.value')})`
  },
  fail: (value) => sql`to_jsonb(('cannotchange' || coalesce(jsonb_typeof(${value}), ''))::int)`,
  failure: /"cannotchange[a-z]*"/
}
