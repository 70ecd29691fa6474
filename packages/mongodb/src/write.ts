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

async function writeMatches(context: Context, call: RecordCall, action: Action): Promise<Row[]> {
  const { query } = call
  const { upsert } = context.driver
  const existing = upsert ? { ...context, driver: { ...context.driver, upsert: false } } : context
  let written: Row[]
  if (call.bulk) return writeInBulk(context, call, compileFilter(query), action)
  if (!call.multi && !context.pipeline) {
    let document: Row | undefined
    for (const one of byIdInTurn(call))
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
