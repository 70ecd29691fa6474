// What `update` and `patch` ask the server to do.
import type { Row } from '@rachis/adapter-commons'
import { Deferred, own } from '@rachis/adapter-commons/kit'
import { compileFilter } from './compile/filter.js'
import { compileUpdate } from './compile/update.js'
import { decode, type Context } from './context.js'
import { toDocument } from './create.js'
import type { Change, PatchCall, UpdateCall } from './parsed.js'
import { read } from './read.js'
import { fieldOfKey } from './schema.js'
import { inOrderOf, readStored, settle, typedForMany } from './unchanged.js'
import { storedForms } from './values.js'
import { write } from './write.js'

export async function replace(context: Context, call: UpdateCall): Promise<Row[]> {
  const { key, query } = call
  const { _id: _ignored, ...record } = call.record
  const stored = await readStored(context, call)
  const settled = Object.entries(record).map(([name, value]) => [
    name,
    settle(context, fieldOfKey(context.schema, name), value, stored, true)
  ])
  const fresh = toDocument(context, Object.fromEntries(settled) as Row)
  // The keys that stay keep their order.
  const staying = Object.keys(stored).filter(
    (name) =>
      name !== '_id' && (Object.hasOwn(fresh, name) || query.idFields.some((field) => field.key === name))
  )
  const merged = { ...Object.fromEntries(staying.map((name) => [name, own(stored, name)])), ...fresh }
  const document = inOrderOf(stored, [], merged) as Row
  const custom = query.idFields.filter((field) => field.key !== '_id')
  if (custom.length === 0) return write(context, call, { replacement: document })
  // A custom id is part of the document. It is copied there, as `5` and `'5'` both find it.
  const ids = custom.map((field) => [
    field.key,
    { $ifNull: [`$${field.key}`, { $literal: storedForms(field, key![query.idFields.indexOf(field)])[0] }] }
  ])
  const $mergeObjects = [{ _id: '$_id' }, { $literal: document }, Object.fromEntries(ids)]
  return write(context, call, { update: [{ $replaceWith: { $mergeObjects } }] })
}

async function settledChanges(context: Context, call: PatchCall): Promise<Change[]> {
  if (call.multi) {
    const typed: Change[] = []
    for (const change of call.changes) typed.push(await typedForMany(context, call.query, change))
    return typed
  }
  const keys = call.changes.flatMap((change) => (change.op === 'set' ? [change.field.key] : []))
  const stored = await readStored(context, call, keys)
  return call.changes.map((change) =>
    change.op === 'set'
      ? { ...change, value: settle(context, change.field, change.value, stored, call.isWhole ?? false) }
      : change
  )
}

export async function patch(context: Context, call: PatchCall): Promise<Row[]> {
  const { schema, options } = context
  const { query } = call
  const changes =
    call.multi || call.changes.some(({ value }) => value instanceof Deferred)
      ? await settledChanges(context, call)
      : call.changes
  const disabledOperators = options.disabledOperators ?? ['$rename']
  const update = compileUpdate(changes, { schema, idFields: query.idFields, disabledOperators })
  // A change of `_id` beside a custom id is dropped, and so is an operator without fields.
  if (!update) return decode(context, call.bulk ? [] : await read(context, compileFilter(query), query))
  const mayFail = changes.flatMap((change) =>
    change.op === 'inc' || (change.op !== 'native' && change.field.path.length > 0) ? [change.field.name] : []
  )
  return write(context, call, { update }, mayFail)
}
