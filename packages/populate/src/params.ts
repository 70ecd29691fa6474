// The params of a related call.
import type { Row } from '@rachis/adapter-commons'
import { isRow, type Untyped } from '@rachis/adapter-commons/kit'
import type { Target } from './fetch.js'
import type { Context, GraphPopulateHook, GraphPopulateParams } from './types.js'

function isPlain(value: unknown): value is Row {
  return isRow(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
}

/** The conditions of an earlier step that a later `$and`, `$or` or `$nor` would replace, and so lose. */
function displaced(base: Row, more: Row): unknown[] {
  return ['$and', '$or', '$nor'].flatMap((key) => {
    const [earlier, later] = [base[key], more[key]]
    if (!Array.isArray(earlier) || !Array.isArray(later)) return []
    const lost = earlier.filter((member) => !later.includes(member))
    return key === '$and' || lost.length === 0 ? lost : [{ [key]: earlier }]
  })
}

/** Merges plain objects deeply into a new one, so that a later change reaches none of its sources. */
function merge(base: Row, more: Row): Row {
  const merged = { ...base }
  for (const [key, value] of Object.entries(more)) {
    if (key === '__proto__' || (value === undefined && Object.hasOwn(base, key))) continue
    const isShared = key === 'transaction' || key === 'user' || key === 'connection'
    merged[key] = isPlain(value) && !isShared ? merge(isPlain(merged[key]) ? merged[key] : {}, value) : value
  }
  const kept = displaced(base, more)
  if (kept.length > 0) merged.$and = [...kept, ...((merged.$and as unknown[] | undefined) ?? [])]
  return merged
}

/** @param item Under `requestPerItem`, the record. A function that returns nothing for it then skips its request. */
export async function buildParams(
  start: Row,
  steps: GraphPopulateParams | undefined,
  context: Context,
  target: Target,
  item?: Row
): Promise<Row | undefined> {
  let params = start
  for (const step of [steps ?? []].flat()) {
    const more: unknown =
      typeof step === 'function'
        ? await (step as GraphPopulateHook).call(item, params, context, target)
        : step
    if (item && !more) return undefined
    if (more !== params && isRow(more)) params = merge(params, more)
  }
  return params
}

/** The caller's transaction, unless the related service would follow it to the wrong database. */
export function transactionFor({ params }: Context, { service }: Target): unknown {
  const session: unknown = params.mongodb?.session
  const transaction: Untyped = params.transaction === undefined && session ? { session } : params.transaction
  // The services of Rachis can tell by themselves. Other Knex services run in whatever they are given.
  const its: unknown = service.capabilities ? undefined : service.options?.Model?.client?.config
  return its && transaction?.trx && transaction.trx.client?.config !== its ? undefined : transaction
}
