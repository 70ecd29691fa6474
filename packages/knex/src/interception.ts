// Apps and tracing libraries wrap the functions through which Knex runs a statement. The adapter may go past
// those only while they are Knex's own.
import type { Knex } from 'knex'
import { clientOf, type Client } from './knex-internals.js'

/** `watched` statements must pass through Knex's runner. For `routed` ones the runner also picks the connection. */
export type Interception = 'none' | 'watched' | 'routed'

/**
 * A wrapper may have been installed before this module was loaded, so there is no original to compare with.
 * Each pattern matches the source of Knex's own method. One that no longer does costs speed, and nothing else.
 */
const STOCK = {
  runner: /^runner\(\w+\)\s*\{\s*return new \w+\(this,\s*\w+\);?\s*\}$/,
  run: /^async run\(\)[^]*ensureConnection/,
  ensureConnection: /^async ensureConnection\([^]*acquireConnection/,
  runnerQuery: /^async query\([^]*query-response/,
  query: /^query\([^]*enrichQueryObject/,
  _query: /^(async )?_query\([^]*The query is empty/,
  acquireConnection: /^async acquireConnection\([^]*Unable to acquire/
}

const verdicts = new WeakMap<object, boolean>()

/** The latest method that passed, which is quicker to ask than the map. */
const passed: Partial<Record<keyof typeof STOCK, unknown>> = {}

function isStock(method: unknown, name: keyof typeof STOCK): boolean {
  if (typeof method !== 'function') return false
  if (passed[name] === method) return true
  let verdict = verdicts.get(method)
  if (verdict === undefined) {
    verdict = !('__wrapped' in method) && STOCK[name].test(Function.prototype.toString.call(method))
    verdicts.set(method, verdict)
  }
  if (verdict) passed[name] = method
  return verdict
}

const runnerPrototypes = new WeakMap<object, Record<string, unknown>>()

function runnerPrototypeOf(client: Client): Record<string, unknown> {
  let prototype = runnerPrototypes.get(client.runner)
  if (!prototype) {
    prototype = Object.getPrototypeOf(client.runner({})) as Record<string, unknown>
    runnerPrototypes.set(client.runner, prototype)
  }
  return prototype
}

/** @param root The instance that the service was given, on which an app would listen. */
export function interceptionOf(client: Client, root: Knex | undefined): Interception {
  const choosesConnection = client.transacting ? 'watched' : 'routed'
  if (!isStock(client.runner, 'runner')) return choosesConnection
  const runner = runnerPrototypeOf(client)
  if (!isStock(runner.ensureConnection, 'ensureConnection')) return choosesConnection
  // Knex itself wraps the `query` of a transaction's client.
  const { query } = client.transacting ? (Object.getPrototypeOf(client) as Client) : client
  const isPlain =
    isStock(runner.run, 'run') &&
    isStock(runner.query, 'runnerQuery') &&
    isStock(query, 'query') &&
    isStock(client._query, '_query')
  // One listener on the client passes the event on to the instance.
  const isHeard = root && (root.listenerCount('start') > 0 || clientOf(root).listenerCount('start') > 1)
  return isPlain && !isHeard ? 'none' : 'watched'
}

export function hasStockPool(client: Client): boolean {
  return isStock(client.acquireConnection, 'acquireConnection')
}

/** The client whose pool serves writes. An instance that only routes statements to others may have no pool. */
export function writerOf(client: Client): Client {
  if (client.transacting || isStock(client.runner, 'runner')) return client
  const write = client.queryBuilder().from('rachis').where('rachis', 0).update({ rachis: 0 })
  return client.runner(write).client ?? client
}
