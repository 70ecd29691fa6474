import { compileMatcher, parseInClient, type Row } from '@rachis/adapter-commons/live'

/** The test of whether a record meets a query, for a custom `matcher` to build on. It throws for an unknown operator, unless `filters` lists it as one to leave out. */
export function matcher(
  query: Row = {},
  { filters = [] }: { filters?: readonly string[] } = {}
): (item: object) => boolean {
  return compileMatcher(parseInClient(query, {}, (name) => (filters.includes(name) ? 'filter' : undefined)))
}
