// What a relation asks of the service on its far side. None of it runs that service's hooks.
import { DISTINCT } from '../aggregates/parse.js'
import { adapterError, quoted, unsupported } from '../errors.js'
import { compileMatcher } from '../evaluate/match.js'
import { appOf } from '../feathers-internals.js'
import { valuesAt } from '../key-paths.js'
import type { AllLimits } from '../limits.js'
import { asList, hasValue, isRow, type Row } from '../objects.js'
import { parseQuery } from '../query/parse.js'
import { documentSchema, type Schema } from '../schema.js'
import type { CallRequest } from '../service/engine.js'
import type { Untyped } from '../untyped.js'
import type { Relation } from './declaration.js'
import { JOINS, type Join } from './join.js'
import { asRelatedKeys } from './keys.js'

/** Params that would change what another service does. */
const FOR_ONE_SERVICE: ReadonlySet<string> = new Set([
  ...['query', 'adapter', 'paginate', 'aggregate'],
  ...['knex', 'pipeline', 'queryOptions', 'mongodb', '__proto__']
])

const apps = new WeakMap<object, Untyped>()

export function relatedService(owner: object, name: string, { service }: Pick<Relation, 'service'>): Untyped {
  if (typeof service === 'string' && !apps.has(owner)) apps.set(owner, appOf(owner))
  const app = apps.get(owner)
  const found: Untyped =
    typeof service === 'string'
      ? (app?.services[service] ?? app?.services[service.replace(/^\/+|\/+$/g, '')])
      : service
  if (!found) {
    const cause = app ? 'which is not registered' : 'so this service must be called through its app'
    throw adapterError(
      'internal',
      `The relation ${quoted(name)} leads to the path ${quoted(service as string)}, ${cause}`
    )
  }
  if (typeof found._find !== 'function')
    throw unsupported('a filter through a service that is no adapter', name)
  return found
}

/** The caller's params for a related service, which may choose its tenant or its transaction by them. */
export function relatedParams(params: Untyped): Row {
  const shared: Untyped = {}
  const session: unknown = params.mongodb?.session
  if (session !== undefined) shared.transaction = { session }
  for (const key of Object.keys(params)) if (!FOR_ONE_SERVICE.has(key)) shared[key] = params[key]
  for (const key of Object.getOwnPropertySymbols(params)) if (key !== JOINS) shared[key] = params[key]
  return shared
}

/** Calls back with the schema by which a service would parse a call with these params. */
export async function withSchemaOf<T>(service: Untyped, params: Row, use: (schema: Schema) => T): Promise<T> {
  const byOptions = (): Schema => documentSchema(service.options?.fields)
  if (typeof service._withEngine !== 'function') return use(byOptions())
  let result: T
  const run: CallRequest<Row>['run'] = async ({ schema }) => {
    result = use(schema ?? byOptions())
    // An adapter may add to what it takes for the reply.
    return []
  }
  const request: CallRequest<Row> = {
    ...{ method: 'find', writes: false, id: undefined, data: undefined, params: { ...params, query: {} } },
    joins: { filters: [], sorts: [] },
    run,
    runAtOnce: run
  }
  await service._withEngine(request)
  return result!
}

const CORE_OPERATORS = /^\$(ne|nin|not(i?like|Between)|exists|in)$/
/** Every operator that can match no value is the core's. The others need not be understood. */
const ANY_RECORD: Schema = {
  ...documentSchema(),
  operator: (name) => (CORE_OPERATORS.test(name) ? undefined : 'raw')
}

/** True when a record without any value meets these conditions, as a missing related record then does. */
export async function matchesNoRecord(
  service: Untyped,
  params: Row,
  query: Row,
  limits: AllLimits
): Promise<boolean> {
  const { id, emptyAsNull } = service.options ?? {}
  const test = (schema: Schema): boolean =>
    compileMatcher(parseQuery(query, { id, emptyAsNull, limits }, schema), () => () => false)({})
  // Only the type of its field says whether `''` stands for no value.
  const needsTypes = JSON.stringify(query, onlyPlain).includes('""')
  return needsTypes ? withSchemaOf(service, params, test) : test(ANY_RECORD)
}

function onlyPlain(this: Row, key: string): unknown {
  const value = this[key]
  return typeof value === 'string' || Array.isArray(value) || isRow(value) ? value : null
}

/** Marks the core's own `_find`, in every copy of the core. */
export const STOCK: unique symbol = Symbol.for('rachis/stock find')

/** An override may drop records from the reply, so it must get to see them whole. */
function hasStockFind(service: object): boolean {
  return Object.getPrototypeOf(service)._find?.[STOCK] === true
}

/** Reads at most `most` keys. Where they can repeat, the engine gives each once. */
async function readKeys({ service, params, keyThere }: Join, most: number): Promise<unknown[]> {
  if (keyThere !== service.id && service.capabilities?.aggregates && hasStockFind(service)) {
    const asked = {
      query: Object.assign({}, params.query, { $limit: 0, $total: false }),
      adapter: { limits: Object.assign({}, service.options.limits, { buckets: most + 1 }) },
      aggregate: { keys: { terms: keyThere, limit: most + 1, [DISTINCT]: true } }
    }
    return (await service._find(Object.assign({}, params, asked))).aggregates.keys
  }
  const path = keyThere.split('.')
  const query = { ...params.query, ...(hasStockFind(service) && { $select: [path[0]] }), $limit: most }
  const records: Row[] = await service._find({ ...params, query, paginate: false })
  // Records without a key must not make a list that was cut look whole.
  return records.length === most ? records : valuesAt(records, path)
}

/** The keys of the related records that meet a join's conditions. */
export async function fetchKeys(name: string, join: Join, { listLength }: AllLimits): Promise<unknown[]> {
  const keys = (await readKeys(join, listLength + 1)).filter(hasValue)
  if (keys.length <= listLength) return asRelatedKeys(keys)
  const message = `The filter through ${quoted(name)} needs more keys than the limit 'listLength' of ${listLength}. Narrow it`
  throw adapterError('limit', message, { fields: [name] })
}

/** A query that also has these conditions. */
export function withConditions(query: Row, conditions: readonly Row[]): Row {
  const more = conditions.filter((condition) => Object.keys(condition).length > 0)
  if (more.length === 0) return query
  const { $and } = query
  return { ...query, $and: [...(Object.hasOwn(query, '$and') ? (asList($and) ?? [null]) : []), ...more] }
}
