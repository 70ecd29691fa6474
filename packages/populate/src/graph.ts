import type { Row } from '@rachis/adapter-commons'
import { hasValue } from '@rachis/adapter-commons/internal'
import { isRow, own } from '@rachis/adapter-commons/kit'
import { recordsIn, targetOf } from './fetch.js'
import { makeHook, populateRecords, type Choice } from './hook.js'
import type { GraphPopulateApplication, ParamsHooks } from './plugin.js'
import { named, toRelation, type Relation } from './relation.js'
import { narrowed } from './select.js'
import { byName, trailIn } from './trail.js'
import type {
  Context,
  GetPopulateQueryOptions,
  GraphPopulateHook,
  GraphPopulateHookOptions,
  NestedQuery,
  PopulateHook,
  PopulateHookOptions,
  Populates,
  PopulateUtilOptions,
  SingleGraphPopulateParams
} from './types.js'

const FILTERS = ['$select', '$sort', '$skip', '$limit']

function relationsOf(options: GraphPopulateHookOptions): Map<string, Relation> {
  if (!options?.populates) throw new Error('populate hook: `populates` must be given')
  return new Map(
    Object.entries(options.populates).map(([name, given]) => [
      name,
      toRelation(named(name, given), options, 'populate')
    ])
  )
}

/** The steps that add a node's query. A client's `$select` can only narrow what the server has selected. */
function queryOfNode({ $select, ...query }: Row): SingleGraphPopulateParams[] {
  const select: GraphPopulateHook = (params, _context, { service }) => {
    const own: unknown = params.query?.$select
    if (!hasValue(own) || !trailIn(params)?.request.isClientGraph) return { query: { $select } }
    params.query = { ...params.query, $select: narrowed(own, $select, service.id ?? 'id') }
    return params as Row
  }
  return $select === undefined ? [{ query }] : [{ query }, select]
}

/** Splits a node of the graph into the related service's query, and the relations for its own hook to load. */
function withNode(context: Context, relation: Relation, node: unknown): Relation {
  const { service } = targetOf(context, relation.service)
  const forQuery: readonly string[] = [...FILTERS, ...(service.options?.graphPopulate?.whitelist ?? [])]
  const part = (isQuery: boolean): [string, unknown][] =>
    Object.entries(isRow(node) ? node : {}).filter(([key]) => forQuery.includes(key) === isQuery)
  const [query, nested] = [part(true), part(false)]
  const app = context.app.graphPopulate as GraphPopulateApplication | undefined
  const its = service.graphPopulate as ParamsHooks | undefined
  // A step of the plugin's need not return anything, not even for a request per item.
  const hooks = (type: 'before' | 'after', ...owners: (ParamsHooks | undefined)[]) =>
    owners
      .flatMap((owner) => owner?.stepsFor(type, context.method) ?? [])
      .map((step) =>
        typeof step !== 'function'
          ? step
          : async function (this: unknown, ...args: Parameters<GraphPopulateHook>) {
              return (await (step as GraphPopulateHook).apply(this, args)) ?? args[0]
            }
      )
  const params = [
    ...hooks('before', app, its),
    ...[relation.params ?? []].flat(),
    ...(query.length > 0 ? queryOfNode(Object.fromEntries(query)) : []),
    ...(nested.length > 0 ? [{ $populateParams: { query: Object.fromEntries(nested) } }] : []),
    ...hooks('after', its, app)
  ]
  return { ...relation, params }
}

/** @param isDefault Nobody asked for this graph, so two services could go on loading each other's. */
function choose(
  context: Context,
  relations: Map<string, Relation>,
  query: unknown,
  isDefault: boolean
): Choice[] {
  return Object.entries(isRow(query) ? query : {}).flatMap(([name, node]) => {
    const relation = relations.get(name)
    return relation
      ? [{ relation: withNode(context, relation, node), identity: isDefault ? relation : undefined }]
      : []
  })
}

/** Leaves in the params only the graph that was accepted, as later hooks may run it or hand it on. */
function accept(context: Context, graph: NestedQuery | undefined): void {
  const { $populateParams: given } = context.params
  if (!given || graph === given.query) return
  const query = graph && { ...graph }
  if (query) byName.add(query)
  context.params = { ...context.params, $populateParams: { ...given, query } }
}

/** The graph that a call asks for. A client's own counts only where that is allowed. */
export function getQuery({
  context,
  namedQueries = {},
  defaultQueryName,
  allowUnnamedQueryForExternal
}: GetPopulateQueryOptions): NestedQuery | undefined {
  const { params, app } = context
  const [name, query]: unknown[] = [
    params.$populateParams?.name || defaultQueryName,
    params.$populateParams?.query
  ]
  const allowsAny: unknown = allowUnnamedQueryForExternal ?? app.graphPopulate?.allowUnnamedQueryForExternal
  // A related call carries the caller's provider under `asCaller`, but its graph has been accepted above.
  if (isRow(query) && !byName.has(query) && (!params.provider || allowsAny === true || trailIn(params)))
    return query
  const named = typeof name === 'string' ? (own(namedQueries, name) as NestedQuery | undefined) : undefined
  return (named?.query as NestedQuery | undefined) ?? named
}

/** A hook that loads the graph in `params.$populateParams`, by name or in full. Each related service needs its own. */
export function populate(options: PopulateHookOptions): PopulateHook {
  const relations = relationsOf(options)
  const hook = makeHook(options, (context) =>
    choose(context, relations, getQuery({ ...options, context }), !context.params.$populateParams)
  )
  return async (context, next) => {
    accept(context, getQuery({ ...options, context }))
    return hook(context, next)
  }
}

/** `populate` without named queries. It takes the graph in `params.$populateParams.query` from anyone. */
export function graphPopulate(options: GraphPopulateHookOptions): PopulateHook {
  const relations = relationsOf(options)
  return makeHook(options, (context) =>
    choose(context, relations, context.params.$populateParams?.query, false)
  )
}

/** Populates records that are at hand, by the graph in `params.$populateParams.query`. */
export async function populateUtil<Records>(
  records: Records,
  options: PopulateUtilOptions
): Promise<Records> {
  const { app, params = {} } = options
  if (!app) throw new Error('populateUtil needs the `app` in its options')
  if (!options.populates) return records
  const { total, limit } = (records ?? {}) as Row
  // That tells a page from a record with a `data` field.
  const isCounted = typeof (total ?? limit) === 'number'
  const context = { app, params, method: 'find', type: 'after', result: records } as Context
  await populateRecords(
    context,
    options,
    choose(context, relationsOf(options), params.$populateParams?.query, false),
    recordsIn(records, isCounted)
  )
  return records
}

/** Returns its argument, typed. */
export function definePopulates<Path = string>(populates: Populates<Path>): Populates<Path> {
  return populates
}
