// What `update` and `patch` ask the server to do.
import type { PatchCall, Row, UpdateCall } from '@rachis/adapter-commons'
import { compileFilter } from './compile/filter.js'
import { compileUpdate } from './compile/update.js'
import { decode, type Context } from './context.js'
import { toDocument } from './create.js'
import { read } from './read.js'
import { storedForms } from './values.js'
import { write } from './write.js'

export function replace(context: Context, call: UpdateCall): Promise<Row[]> {
  const { record, key, query } = call
  const { _id: _ignored, ...document } = toDocument(context, record)
  const custom = query.idFields.filter((field) => field.key !== '_id')
  if (custom.length === 0) return write(context, call, { replacement: document })
  // A custom id is part of the document. It is copied there, as `5` and `'5'` both find it.
  const ids = custom.map((field) => [
    field.key,
    { $ifNull: [`$${field.key}`, { $literal: storedForms(field, key![query.idFields.indexOf(field)])[0] }] }
  ])
  const $mergeObjects = [{ _id: '$_id', ...Object.fromEntries(ids) }, { $literal: document }]
  return write(context, call, { update: [{ $replaceWith: { $mergeObjects } }] })
}

export async function patch(context: Context, call: PatchCall): Promise<Row[]> {
  const { schema, options } = context
  const { query, changes } = call
  const disabledOperators = options.disabledOperators ?? ['$rename']
  const update = compileUpdate(changes, { schema, idFields: query.idFields, disabledOperators })
  if (!update)
    return decode(
      context,
      call.bulk || query.limit === 0 ? [] : await read(context, compileFilter(query), query)
    )
  const mayMisfit = changes.flatMap((change) =>
    change.op === 'inc' || (change.op !== 'native' && change.field.path.length > 0) ? [change.field.name] : []
  )
  return write(context, call, { update }, mayMisfit)
}
