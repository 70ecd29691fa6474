// The `id` option is the app's word. Only the table's keys say what really tells its rows apart.
import type { Field } from '@rachis/adapter-commons'
import { ALWAYS, conjuncts } from '@rachis/adapter-commons/kit'
import type { Condition, ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField, UniqueKey } from '../table/types.js'

function wholeKeys({ description }: Pick<Table, 'description'>): UniqueKey[] {
  return description.keys.filter(({ where, incomplete }) => !where && !incomplete)
}

/** True when no two rows can have the same values in these fields. */
export function isUniqueBy(table: Table, fields: readonly Field[]): boolean {
  const { keys, inherited } = table.description
  return (
    !inherited &&
    keys.some(
      ({ columns, where, incomplete }) =>
        !where && !incomplete && columns.every((name) => fields.some(({ key }) => key === name))
    )
  )
}

/** True when no two rows can show the same values. A date with microseconds, for one, shows as its neighbours do. */
export function showsUniquely(table: Table, fields: readonly SqlField[]): boolean {
  const showsAll = ({ keeping, type }: SqlField): boolean => keeping.by === 'writing' || type === 'uuid'
  return isUniqueBy(table, fields) && fields.every(showsAll)
}

/** The columns of a key that every row has, the primary one first. */
function realKeyOf(table: Table): SqlField[] | undefined {
  const fieldsOf = ({ columns }: UniqueKey): SqlField[] => columns.map((name) => table.columns.get(name)!)
  const keys = wholeKeys(table).filter((key) =>
    fieldsOf(key).every((field) => field && !field.column!.unreadable)
  )
  const key =
    keys.find(({ primary }) => primary) ?? keys.find((one) => fieldsOf(one).every(({ required }) => required))
  return key && fieldsOf(key)
}

/** The query with the table's own key as its id, and to break ties, if its id may repeat. */
export function withRealKey(table: Table, query: ParsedQuery): ParsedQuery {
  const key = isUniqueBy(table, query.idFields) ? undefined : realKeyOf(table)
  if (!key) return query
  const isOrdered = query.sort.length > 0 || query.limit !== undefined || query.skip > 0
  const direction = query.sort.at(-1)?.direction ?? 1
  const missing = isOrdered
    ? key.filter((field) => !query.sort.some((sorted) => sorted.field.key === field.key))
    : []
  return {
    ...query,
    idFields: key,
    sort: [...query.sort, ...missing.map((field) => ({ field, direction, implied: true }))]
  }
}

/** The query with a selection that also has what a write needs of its rows: their id, and their order. */
export function withKeysSelected(query: ParsedQuery): ParsedQuery {
  const { select, idFields, sort } = query
  if (!select) return query
  const needed = [...idFields, ...sort.map(({ field }) => field).filter(({ isRelated }) => !isRelated)]
  const fields = select.keep
    ? [...select.fields, ...needed]
    : select.fields.filter((field) => !needed.some(({ key }) => key === field.key))
  return { ...query, select: { keep: select.keep, fields } }
}

/** True when the best plan for a statement is the same whatever its values: it reads by a key, or has no condition. */
export function hasOnePlan(
  table: Table,
  { where, limit, skip }: ParsedQuery,
  hasLiteralLimit: boolean
): boolean {
  if (where === ALWAYS) return skip === 0 && (limit === undefined || hasLiteralLimit)
  return readsByKey(table, where)
}

export function readsByKey(table: Table, where: Condition): boolean {
  const fieldOf = (condition: Condition): Field[] =>
    condition.op === 'eq' && condition.field.path.length === 0 ? [condition.field] : []
  return isUniqueBy(table, conjuncts(where).flatMap(fieldOf))
}
