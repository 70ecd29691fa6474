// Only a call's query travels from a client to the server, so other params ride in it.
import type { Row } from '@rachis/adapter-commons'
import { invalid, isRow } from '@rachis/adapter-commons/kit'
import type { Context, PopulateHook } from './types.js'

function changingParams(change: (params: Row) => Row): PopulateHook {
  return async (context: Context, next) => {
    context.params = change(context.params)
    return next ? void (await next()) : context
  }
}

/** A query string drops an empty object, and reads only five levels, so a graph travels as JSON. */
function packed(name: string, value: unknown): unknown {
  const hasGraph = name === '$populateParams' && isRow(value) && isRow(value.query)
  return hasGraph ? { ...value, query: JSON.stringify(value.query) } : value
}

function unpacked(name: string, value: unknown): unknown {
  if (name !== '$populateParams' || !isRow(value) || typeof value.query !== 'string') return value
  try {
    return { ...value, query: JSON.parse(value.query) as unknown }
  } catch {
    throw invalid('$populateParams.query takes an object, or its JSON')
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
      ...Object.fromEntries(sent.map((name) => [`_${name}`, packed(name, params[name])]))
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
      .map((name) => [name, unpacked(name, sent[`_${name}`])])
    return { ...params, ...Object.fromEntries(taken), query }
  })
}
