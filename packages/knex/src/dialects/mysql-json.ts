import { combine, constant, sql, type Part, type Sql } from '../compile/sql.js'
import type { JsonDialect, JsonPart } from './dialect.js'
import { withPlainKeys } from './mariadb-keys.js'
import { jsonPath } from './standard.js'

export const json: JsonDialect = {
  of: (column) => column,
  // Text that is no JSON shows as a string.
  readable: ({ ref, column }) =>
    column?.type === 'string'
      ? `if(json_valid(${ref}), convert(${ref} using utf8mb4), json_quote(convert(${ref} using utf8mb4)))`
      : undefined,
  member: (value, key) => sql`json_extract(${value}, ${jsonPath(key)})`,
  // `$[0]` of anything but an array is the value itself.
  memberAt: (value, index) =>
    sql`json_extract(${value}, if(json_type(${value}) = 'ARRAY', ${jsonPath(index, true)}, ${jsonPath(index)}))`,
  item: (array, index) => sql`json_extract(${array}, ${jsonPath(String(index), true)})`,
  typeOf: (value) => sql`json_type(${value})`,
  types: {
    null: "'NULL'",
    number: "'INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL'",
    string: "'STRING'",
    boolean: "'BOOLEAN'",
    object: "'OBJECT'",
    array: "'ARRAY'"
  },
  number: (value) => sql`(json_unquote(${value}) + 0e0)`,
  boolean: (value) => sql`(json_unquote(${value}) = 'true')`,
  // Even a binary collation ignores trailing spaces. UTF-8 bytes sort as their code points do.
  text: (value) => sql`cast(json_unquote(${value}) as binary)`,
  characters: (value) => sql`json_unquote(${value})`,
  sortedPart: (text) => sql`left(cast(${text} as binary), 1000)`,
  // Through its text, because MySQL's JSON can also hold dates and bytes, which show as strings.
  equals: (value, other) => sql`cast(cast(${value} as char) as json) = cast(${other} as json)`,
  parse: (text) => sql`json_extract(${text}, '$')`,
  fromNumber: (number) => sql`json_extract(concat(${number}), '$')`,
  largeSum: (value, amount) =>
    sql`case when json_unquote(${value}) regexp '^-{0,1}[0-9]{15,60}$'
      then json_extract(concat(cast(json_unquote(${value}) as decimal(65)) + cast(${amount} as decimal(65))), '$') end`,
  length: (array) => sql`json_length(${array})`,
  // Named only in the FROM clause, the array would not keep MariaDB from reusing another row's answer.
  some: (array, test) =>
    sql`(select count(*) from json_table(${array}, '$[*]' columns (item json path '$')) as rachis_member
      where ${array} is not null and ${test('rachis_member.item')}) > 0`,
  members: (array) => [
    sql`json_table(${array}, '$[*]' columns (item json path '$')) as rachis_member`,
    'rachis_member.item'
  ],
  set: (container, key, inArray, value) =>
    sql`json_set(${container}, ${jsonPath(key, inArray)}, json_extract(${value}, '$'))`,
  remove: (object, key) => sql`json_remove(${object}, ${jsonPath(key)})`,
  size: (object) => sql`json_length(${object})`,
  hasParts(value, operands, test) {
    const step = (key: string | number): string =>
      typeof key === 'number' ? `[${key}]` : `.${JSON.stringify(key)}`
    const columns = `path text character set utf8mb4 path '$.path', kind int path '$.kind', given json path '$.given'`
    const holds = test(sql`json_extract(${value}, rachis_part.path)`, 'rachis_part.kind', 'rachis_part.given')
    const hasAll = (parts: readonly JsonPart[]): Sql => {
      const rows = JSON.stringify(
        parts.map((part) => ({ ...part, path: `$${part.path.map(step).join('')}` }))
      )
      // Each part makes the engine read the stored value again, so most values are ruled out by their size first.
      return sql`case when json_length(${value}) = ${String(parts[0]!.given)} then
        (select count(*) from json_table(${constant(rows)}, '$[*]' columns (${columns})) as rachis_part where ${holds})
        end = ${String(parts.length)}`
    }
    return combine(operands.map(hasAll), 'or')
  },
  // Outside strict mode, the engine takes other text for NULL, and stores `?` for a character that does not fit.
  canChange({ ref, column }, changed) {
    const charset = column!.narrowCharset
    const bytes = (text: Part): Sql => sql`cast(convert(${text} using utf8mb4) as binary)`
    const fits = charset
      ? sql`${bytes(sql`convert(${changed} using ${charset})`)} = ${bytes(changed)}`
      : '1 = 1'
    return sql`case when ${ref} is null or json_valid(${ref}) then ${fits} end`
  },
  fail: (value) => sql`(select ${value} union all select null)`,
  failure: /Subquery returns more than 1 row/
}

export const mariaDbJson: JsonDialect = {
  ...json,
  tellsEscapes: true,
  tellsDigits: true,
  of: withPlainKeys,
  once: (value, test) =>
    sql`(select ${test('rachis_once.item')} from json_table(coalesce(${value}, 'null'), '$' columns (item json path '$')) as rachis_once)`,
  // Given NULL, its `json_equals` repeats the answer for the previous row.
  equals: (value, other) => sql`json_equals(coalesce(${value}, 'null'), ${other})`
}
