// SQLite compares JSON only as text, in which the order of keys, escapes and the spelling of numbers would count.
import { sql, type Part, type Sql } from '../compile/sql.js'

/** `json_each` gives SQL values. This is such a value as JSON again. */
export function memberAsJson(alias: string): string {
  return `(case ${alias}.type when 'text' then json_quote(${alias}.value) when 'real' then quote(${alias}.value)
    when 'true' then 'true' when 'false' then 'false' when 'null' then 'null' else ${alias}.value end)`
}

const kindOf = (json: string): string => `replace(json_type(${json}), 'integer', 'real')`
const sizeOf = (json: string): string => `(select count(distinct key) from json_each(${json}))`

const ALIKE = `${kindOf('rachis_stored')} = ${kindOf('rachis_given')} and case ${kindOf('rachis_given')}
  when 'real' then (rachis_stored ->> '$') + 0.0 = (rachis_given ->> '$') + 0.0
  when 'text' then rachis_stored ->> '$' = rachis_given ->> '$'
  when 'array' then json_array_length(rachis_stored) = json_array_length(rachis_given)
  when 'object' then ${sizeOf('rachis_stored')} = ${sizeOf('rachis_given')} else 1 end`

/** Of a repeated key, a record shows the last value. */
const COUNTERPART = `iif(typeof(rachis_part.key) = 'integer', rachis_stored -> rachis_part.key,
  (select ${memberAsJson('rachis_held')} from json_each(rachis_stored) as rachis_held
    where rachis_held.key = rachis_part.key order by rachis_held.id desc limit 1))`

/** Pairs each part of the operand with the stored part in its place, and stops at the first pair that differs. */
export function equalsAsShown(stored: Part, operand: Part): Sql {
  return sql`not exists (with recursive rachis_pair (rachis_stored, rachis_given) as (select ${stored}, ${operand} union all
    select ${COUNTERPART}, ${memberAsJson('rachis_part')} from rachis_pair, json_each(rachis_given) as rachis_part
    where rachis_part.key is not null and rachis_stored <> rachis_given)
    select 1 from rachis_pair where (${ALIKE}) is not true)`
}
