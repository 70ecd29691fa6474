import { constant, sql } from '../compile/sql.js'
import type { JsonDialect } from './dialect.js'

const LARGEST = '1.7976931348623157e308'

export const json: JsonDialect = {
  of: (column) => `${column}::jsonb`,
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
  parse: (text) => sql`${text}::jsonb`,
  fromNumber: (number) => sql`to_jsonb(${number})`,
  length: (array) => sql`jsonb_array_length(${array})`,
  some: (array, test) =>
    sql`exists (select from jsonb_array_elements(${array}) as rachis_member where ${test('rachis_member.value')})`,
  set: (container, key, _inArray, value) =>
    sql`jsonb_set(${container}, ${constant([key])}::text[], ${value})`,
  remove: (object, key) => sql`(${object} - ${constant(key)}::text)`,
  fail: (value) => sql`to_jsonb(('cannotchange' || coalesce(jsonb_typeof(${value}), ''))::int)`,
  failure: /"cannotchange[a-z]*"/
}
