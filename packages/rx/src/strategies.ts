import { compileComparator, parseQuery, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { Snapshot } from '@rachis/client'
import { filter, ignoreElements, map, merge, startWith, switchMap, tap, type Observable } from 'rxjs'
import { matcher as defaultMatcher, sorter as defaultSorter } from './defaults.js'
import { fromQuery, inStore, replier } from './from-store.js'
import type { ListStrategy, Options } from './types.js'

/** The store has sorted and trimmed a list already, except one that the server gives in no particular order. */
function finisherFor(
  query: Row,
  options: Required<Options>
): (snapshot: Snapshot<unknown>, index: number) => unknown {
  const { sorter, idField, dataField } = options
  const toReply = replier(dataField)
  if (sorter !== defaultSorter) {
    const sort = sorter(query, options)
    return (snapshot, index) => (index === 0 ? toReply(snapshot) : sort(toReply(snapshot)))
  }
  const byId = compileComparator(parseQuery({ $sort: { [idField]: 1 } }, { id: idField }).sort)
  return (snapshot, index) => {
    const reply = toReply(snapshot)
    const isUnordered = index > 0 && Array.isArray(reply) && query.$sort === undefined && !options.server
    return isUnordered ? reply.sort(byId) : reply
  }
}

const smart: ListStrategy = function (_source$, options, [{ rx: _own, ...params } = {} as Untyped]) {
  const matcher = options.matcher === defaultMatcher ? undefined : options.matcher
  const query = inStore(this, options).find({ ...params, server: options.server, matcher })
  const resets = (this.reset$ as Observable<void>).pipe(
    tap(() => void query.refetch()),
    ignoreElements()
  )
  return merge(resets, fromQuery(query).pipe(map(finisherFor(params.query ?? {}, options))))
}

const always: ListStrategy = function (source$, options, [params]) {
  const mayMatch = (record: unknown): boolean => {
    try {
      return Boolean(options.matcher(params?.query ?? {})(record))
    } catch {
      // The query has an operator of the server's own.
      return true
    }
  }
  const events = merge(this.created$.pipe(filter(mayMatch)), this.updated$, this.patched$, this.removed$)
  return events.pipe(
    startWith(undefined),
    switchMap(() => source$)
  )
}

const never: ListStrategy = (source$) => source$

/** The built-in list strategies, by name. */
export function strategies(): Record<'smart' | 'always' | 'never', ListStrategy> {
  return { smart, always, never }
}
