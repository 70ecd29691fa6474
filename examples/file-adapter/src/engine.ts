import { randomUUID } from 'node:crypto'
import {
  applyChanges,
  compileComparator,
  compileMatcher,
  type CreateCall,
  type ParsedQuery,
  type RecordCall,
  type Row
} from 'rachis'
import { failure, mergeOf, type Engine } from 'rachis/kit'
import type { Records, Storage } from './file.js'

function select(records: Records, query: ParsedQuery): Row[] {
  const { sort, skip, limit = Infinity } = query
  return [...records.values()]
    .filter(compileMatcher(query))
    .sort(compileComparator(sort))
    .slice(skip, skip + limit)
}

/** Each write loads the records, changes them and saves them, so one that fails half-way leaves no trace. */
export function engineOn(storage: Storage, id: string): Engine {
  const records = storage.load()
  const keyOf = (record: Row): string => String(record[id])

  const saved = (written: Row[]): Row[] => {
    storage.save(records)
    return written
  }

  const put = (record: Row): Row => {
    records.set(keyOf(record), record)
    return record
  }

  const rewrite = ({ query }: RecordCall, change: (old: Row) => Row): Row[] =>
    saved(select(records, query).map((old) => put(change(old))))

  const insertOrMerge = (call: CreateCall, given: Row): Row => {
    const record = { [id]: randomUUID(), ...given }
    const existing = records.get(keyOf(record))
    if (!existing) return put(record)
    const merge = mergeOf(call, record)
    if (!merge || !compileMatcher(call.query)(existing)) throw failure('unique', [id])
    return put({ ...(call.replace ? { [id]: existing[id] } : existing), ...merge.data })
  }

  return {
    find: () => ({
      read: (query) => select(records, query),
      count: (query) => [...records.values()].filter(compileMatcher(query)).length
    }),
    get: ({ query }) => select(records, query),
    create: (call) => saved(call.records.map((record) => insertOrMerge(call, record))),
    update: (call) => rewrite(call, (old) => ({ [id]: old[id], ...call.record })),
    patch: (call, changes) => rewrite(call, (old) => applyChanges(old, changes)),
    remove({ query }) {
      const removed = select(records, query)
      for (const record of removed) records.delete(keyOf(record))
      return saved(removed)
    }
  }
}
