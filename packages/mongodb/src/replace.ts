// What `update` asks the server to do.
import type { Row } from '@rachis/adapter-commons'
import { own } from '@rachis/adapter-commons/kit'
import type { Context } from './context.js'
import { toDocument } from './create.js'
import { hides } from './driver-options.js'
import type { UpdateCall } from './parsed.js'
import { fieldOfKey } from './schema.js'
import { inOrderOf, readStored, settle } from './unchanged.js'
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
  // The keys that stay keep their order. A caller cannot be expected to send what the projection hides.
  const staying = Object.keys(stored).filter(
    (name) =>
      name !== '_id' &&
      (Object.hasOwn(fresh, name) ||
        hides(context.driver, name) ||
        query.idFields.some((field) => field.key === name))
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
