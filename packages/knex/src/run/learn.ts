// Before a call runs its statements, it looks for rare spellings in each table that its query reads.
import type { Joins } from '@rachis/adapter-commons/kit'
import { readyJoins } from '../compile/joins.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Context } from './context.js'
import type { Eventually } from './eventually.js'
import { allOf } from './joins.js'
import { learnRare, mayMissRare } from './rare.js'
import type { Reader } from './reader.js'
import { Restart } from './session.js'

/** Looks only once, however often it is called. */
export type Learn = () => Promise<void>

/** It is `undefined` for most calls, as few tables have such columns. */
export function learnerOf(
  context: Context,
  reader: Reader,
  joins: Joins | undefined,
  query: ParsedQuery
): Learn | undefined {
  const { table } = reader
  if (table.watched.length === 0 && !joins) return undefined
  const related = (joins ? allOf(joins) : []).map((join) => readyJoins.get(join)!)
  const own = table.watched.length > 0 ? [query, ...(reader.ownQueries?.() ?? [])] : []
  if (
    !own.some((one) => mayMissRare(table, one)) &&
    !related.some((one) => mayMissRare(one.table, one.query))
  )
    return undefined
  const learn = async (): Promise<void> => {
    for (const one of own) await learnRare(context, table, one)
    let isOutdated = false
    for (const joined of related) if (await learnRare(context, joined.table, joined.query)) isOutdated = true
    // The joins were compiled when the call was parsed.
    if (isOutdated) throw new Restart()
  }
  let learnt: Promise<void> | undefined
  return () => (learnt ??= learn())
}

export function after<T>(learn: Learn | undefined, work: () => Eventually<T>): () => Eventually<T> {
  return learn ? () => learn().then(work) : work
}
