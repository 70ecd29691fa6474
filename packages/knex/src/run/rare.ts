import { chunks } from '@rachis/adapter-commons/kit'
import { askedOf, compileRare, RARE } from '../compile/rare.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import { rareCountOf } from '../table/text-numbers.js'
import type { Asked, SqlField } from '../table/types.js'
import type { Context } from './context.js'

const [OPERANDS_AT_ONCE, MAX_PARTS] = [50, 100]

/** A long list at once would have to be looked for in wide ranges, which only a small table can afford. */
function inParts({ column }: SqlField, asked: Asked): Asked[] {
  const size = Math.max(OPERANDS_AT_ONCE, Math.ceil(asked.equal.length / MAX_PARTS))
  if (asked.equal.length <= size || column!.extent?.isSmall) return [asked]
  return chunks(asked.equal, size).map((equal, at) =>
    at === 0 ? { ...asked, equal } : { equal, edges: [], sorts: false }
  )
}

/** True when a query names a column that may have spellings for which it would not ask. */
export function mayMissRare({ watched }: Table, query: ParsedQuery): boolean {
  return watched.some((field) => {
    const { equal, edges, sorts } = askedOf(field, query)
    return field.column!.regular && (sorts || equal.length + edges.length > 0)
  })
}

/**
 * Makes the table's columns know the rare spellings that a query would otherwise miss.
 *
 * @param table The table under the name by which the query's fields know it.
 * @returns Whether it has learnt anything.
 */
export async function learnRare(context: Context, table: Table, query: ParsedQuery): Promise<boolean> {
  const known = (): string =>
    table.watched.map(({ column }) => column!.regular && rareCountOf(column!)).join()
  const before = known()
  for (const [at, field] of table.watched.entries()) {
    const unsure = table.watched.slice(at) as [SqlField, ...SqlField[]]
    for (const asked of inParts(field, askedOf(field, query))) {
      const search = field.column!.regular && field.searchRare!(asked)
      if (!search || search.places?.ranges.length === 0) continue
      const statement = table.statement(undefined, 'select', () => compileRare(table, query, unsure, search))
      for (const { [RARE]: found } of await context.rows(statement, query)) {
        if (search.note) search.note(found)
        else if (Number(found) > 0) field.column!.regular = false
      }
      if (!search.places) break
    }
  }
  return known() !== before
}
