import { ERROR, type Row } from '@rachis/adapter-commons'
import { cannotChange } from '@rachis/adapter-commons/kit'
import { byIdInTurn } from './compile/by-id.js'
import { compileFilter } from './compile/filter.js'
import { compileProjection } from './compile/shape.js'
import { CANNOT_CHANGE } from './compile/update.js'
import { decode, type Context } from './context.js'
import { translateError } from './errors.js'
import type { RecordCall } from './parsed.js'
import { writeOne, type Action } from './statements.js'
import { storedForms } from './values.js'
import { writeEveryMatch, writeInBulk } from './write-many.js'

/** `params.mongodb.upsert` makes the new document from the filter's equalities, so the id must be one value. */
function forDriverUpsert(filter: Row, { key, query }: RecordCall): Row {
  const ids = query.idFields.flatMap((field, index) => {
    const forms = key
      ? storedForms(field, key[index])
      : (filter[field.name] as { $in?: unknown[] } | undefined)?.$in
    return forms && new Set(forms.map(String)).size === 1 ? [[field.name, forms[0]]] : []
  })
  return { ...filter, ...Object.fromEntries(ids) }
}

/** True when a write by id can have `unless`: it shows that it matched nothing, and does nothing else then. */
export function canGuard({ collection, driver, pipeline }: Context, { bulk }: RecordCall): boolean {
  // A filter cannot ask for the type of an encrypted field.
  const { client } = collection as { client?: { autoEncrypter?: unknown } }
  const { w } = (driver.writeConcern ?? collection.writeConcern ?? {}) as { w?: unknown }
  return !bulk && !pipeline && !driver.upsert && !client?.autoEncrypter && w !== 0
}

/** `$not` on each field costs the planner less than one `$nor` does. */
function without(filter: Row, others: readonly Row[]): Row {
  const negated = others.flatMap(Object.entries).map(([path, $not]: [string, unknown]) => [path, { $not }])
  const guard = Object.fromEntries(negated) as Row
  return Object.keys(guard).some((path) => Object.hasOwn(filter, path))
    ? { $and: [filter, guard] }
    : { ...filter, ...guard }
}

async function writeMatches(context: Context, call: RecordCall, action: Action): Promise<Row[]> {
  const { query } = call
  const { upsert } = context.driver
  const existing = upsert ? { ...context, driver: { ...context.driver, upsert: false } } : context
  let written: Row[]
  if (call.bulk) return writeInBulk(context, call, compileFilter(query), action)
  if (!call.multi && !context.pipeline) {
    let document: Row | undefined
    const [filters, unless] = [byIdInTurn(call), 'update' in action && action.unless]
    // Another form of the id may name another document, which counts only if the first names none.
    for (const one of unless ? [without(filters[0]!, unless)] : filters)
      document ??= await writeOne(existing, one, action, compileProjection(query.select))
    written = document ? [document] : []
  } else written = await writeEveryMatch(existing, call, compileFilter(query), action)

  if (written.length > 0 || !upsert || 'remove' in action) return written
  return [(await writeOne(context, forDriverUpsert(compileFilter(query, false), call), action))!]
}

/**
 * Applies an action to a call's matches, and returns them as it left them.
 *
 * @param names The fields of a patch, for the error when one of them does not fit a document.
 */
export async function write(
  context: Context,
  call: RecordCall,
  action: Action,
  names: readonly string[] = []
): Promise<Row[]> {
  try {
    return decode(context, await writeMatches(context, call, action))
  } catch (thrown) {
    const error = translateError(thrown) as Error & { [ERROR]?: Error; data: object }
    if (!error[ERROR]?.message.includes(CANNOT_CHANGE)) throw error
    const clearer = cannotChange(names) as Error & { data: object }
    throw Object.assign(clearer, { data: { ...error.data, ...clearer.data } })
  }
}
