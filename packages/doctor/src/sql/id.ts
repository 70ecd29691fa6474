import type { KnexAdapterOptions } from '@rachis/knex'
import type { Inspection } from '@rachis/knex/inspect'
import type { Finding } from '../types.js'
import { idOption } from '../wording.js'

/** The columns of the best key to use as the id, as the app spells them. */
function realKey({ keys, fields }: Inspection): string[] | undefined {
  const candidates = keys
    .filter(({ where, incomplete }) => !where && !incomplete)
    .toSorted((a, b) => Number(b.primary) - Number(a.primary))
    .map(({ primary, columns }) =>
      columns.map(
        (name) => fields.find(({ column }) => column.name === name && (primary || !column.nullable))?.name
      )
    )
  return candidates.find((names): names is string[] => !names.includes(undefined))
}

export function checkId({ id = 'id' }: KnexAdapterOptions, inspection: Inspection): Finding[] {
  const { hasUniqueId, fields } = inspection
  if (hasUniqueId) return []
  const parts = [id].flat()
  const key = realKey(inspection)
  const byKey = key && `Set ${idOption(key)}, which is a key of the table`
  if (hasUniqueId === undefined) {
    const missing = parts.filter(
      (part) => !fields.some(({ name, column }) => part === name || part === column.name)
    )
    return missing.map((column) => ({
      code: 'id-missing',
      severity: 'advice',
      column,
      message:
        'The `id` option names a column that the table does not have, or spells it in another case. Calls by id fail.',
      remedy: `${byKey ?? 'Set `id` to the column that tells rows apart'}.`
    }))
  }
  return parts.map((column) => ({
    code: 'id-not-unique',
    severity: 'silent',
    column,
    message:
      'No key of the table makes the id unique. Where an id repeats, `get` and `update` answered NotFound. Now `get` returns one of the rows, and a write by that id is refused.',
    remedy: byKey
      ? `${byKey}, or add a unique index on the id.`
      : 'Add a unique index on the id. A view can have none, so there make sure that its query gives each id once.'
  }))
}
