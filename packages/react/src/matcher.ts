import { compileMatcher, parseInClient, type Row } from '@rachis/adapter-commons/live'

/** The test of whether a record meets a query, for a custom `matcher` to build on. It throws for an unknown operator. */
export function matcher(query: Row = {}): (item: object) => boolean {
  return compileMatcher(parseInClient(query, {}))
}
