// Only a call's query travels from a client to the server, so other params ride in it.
import type { Row } from '@rachis/adapter-commons'
import { isRow } from '@rachis/adapter-commons/internal'
import type { Context, PopulateHook } from './types.js'

function changingParams(change: (params: Row) => Row): PopulateHook {
  return async (context: Context, next) => {
    context.params = change(context.params)
    return next ? void (await next()) : context
  }
}

/** A client's hook that sends these params along. */
export function paramsForServer(...names: string[]): PopulateHook {
  return changingParams((params) => {
    const sent = names.filter((name) => params[name] !== undefined)
    if (sent.length === 0) return params
    const query = (params.query ?? {}) as Row
    const _$client = {
      ...(query._$client as Row | undefined),
      ...Object.fromEntries(sent.map((name) => [`_${name}`, params[name]]))
    }
    return { ...params, query: { ...query, _$client } }
  })
}

/** A server's hook that takes these params out of the query again. Any others that a client sent are dropped. */
export function paramsFromClient(...names: string[]): PopulateHook {
  return changingParams((params) => {
    const { _$client: sent, ...query } = (params.query ?? {}) as Row
    if (!isRow(sent)) return params
    const taken = names
      .filter((name) => Object.hasOwn(sent, `_${name}`))
      .map((name) => [name, sent[`_${name}`]])
    return { ...params, ...Object.fromEntries(taken), query }
  })
}
