import type { Finding } from './types.js'

/** The finding for a field that may have no value, given the type that Rachis goes by. */
export function checkEmpty(
  column: string,
  type: string | undefined,
  emptyAsNull: boolean | undefined
): Finding[] {
  if (emptyAsNull !== undefined || type === undefined || type === 'string' || type === 'json') return []
  // Tokens and references have these types, and apps look them up by what a client sends.
  const isKey = type === 'uuid' || type === 'objectId'
  const risk = isKey ? ' A client that sends an empty token or reference gets those records.' : ''
  return [
    {
      code: 'empty-matches-null',
      severity: isKey ? 'silent' : 'advice',
      column,
      message: `A query for '' now matches every record without a value here.${risk}`,
      remedy: 'Set `emptyAsNull: false` to refuse such a query.'
    }
  ]
}
