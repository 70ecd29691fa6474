// A hook that prepared the reply for clients before the relations were loaded has not seen them.
import type { Row } from '@rachis/adapter-commons'
import { hidesFromClients, resultHooksOf } from '@rachis/adapter-commons/internal'
import { holdersOf } from './engine.js'
import { recordsIn } from './fetch.js'
import { fieldOf, hasFields, setAt } from './paths.js'
import type { Relation } from './relation.js'
import type { Context } from './types.js'

type Hook = (context: Context, next: () => Promise<void>) => unknown

/** The hooks of this call that hide fields from clients, in the order in which they get its result. */
function hidersOf({ service, app, method }: Context): Hook[] {
  return [service, app].flatMap((owner) => resultHooksOf(owner, method)).filter(hidesFromClients)
}

/** The populated records as those hooks would have let clients see them. */
async function asShown(
  context: Context,
  relations: readonly Relation[],
  records: readonly Row[]
): Promise<readonly Row[]> {
  const hiders = hidersOf(context)
  if (hiders.length === 0) return records
  const names = relations.map(({ nameAs }) => nameAs.split('.')[0]!)
  // `resolveExternal` does not resolve a record that it knows.
  const fresh = records.map((record) => ({
    ...(typeof record.toJSON === 'function' ? (record.toJSON() as Row) : record),
    ...Object.fromEntries(names.map((name) => [name, record[name]]))
  }))
  const isFind = context.method === 'find'
  const isPage = isFind && Array.isArray(context.result.data)
  const result: unknown = isPage
    ? { ...context.result, data: fresh }
    : Array.isArray(context.result)
      ? fresh
      : fresh[0]
  const { resolve } = context.params
  const params = Array.isArray(resolve?.properties)
    ? { ...context.params, resolve: { ...resolve, properties: [...resolve.properties, ...names] } }
    : context.params
  const own = (value: unknown): PropertyDescriptor => ({ value, writable: true, enumerable: true })
  const trial = Object.create(context, {
    params: own(params),
    result: own(result),
    dispatch: own(undefined)
  }) as Context
  for (const hook of hiders) await hook(trial, async () => undefined)
  return recordsIn(trial.dispatch, isFind)
}

function valueAt(holder: unknown, path: readonly string[]): unknown {
  return path.reduce((value, name) => (hasFields(value) ? fieldOf(value, name) : undefined), holder)
}

/** Gives the copies for clients the relations of their records, as far as those are not hidden. */
export async function attachToCopies(
  context: Context,
  relations: readonly Relation[],
  records: readonly Row[],
  copies: readonly Row[]
): Promise<void> {
  const shown = await asShown(context, relations, records)
  for (const relation of relations) {
    const [sources, twins] = [holdersOf(relation, shown), holdersOf(relation, copies)]
    if (sources.length !== twins.length) continue
    const { namePath } = relation
    for (const [index, twin] of twins.entries()) {
      const value = valueAt(sources[index], namePath)
      // `protect` makes the copy the result too, and then it has the relation already.
      if (value === undefined)
        delete (valueAt(twin, namePath.slice(0, -1)) as Row | undefined)?.[namePath.at(-1)!]
      else setAt(twin, namePath, value)
    }
  }
}
