import { inspect } from 'node:util'
import type { Row } from '@rachis/adapter-commons'
import { unsupported, type Engine } from '@rachis/adapter-commons/kit'
import { decode, type Context } from './context.js'
import { create, isUnique } from './create.js'
import { group } from './group.js'
import { forMultiWrite, projected } from './driver-options.js'
import { patch } from './patch.js'
import { get, select, sourceOf } from './read.js'
import { replace } from './replace.js'
import type { MongoField } from './values.js'
import { write } from './write.js'

/** Runs a call on a collection. */
export function engineOn(context: Context): Engine<MongoField> {
  return {
    schema: context.schema,
    alsoReads: context.pipeline && (() => inspect(context.pipeline, { depth: null, maxArrayLength: null })),
    async isUniqueKey(fields, { records }) {
      const hasDots = (record: Row): boolean => Object.keys(record).some((name) => name.includes('.'))
      if (fields.some(({ path }) => path.length > 0) || records.some(hasDots))
        throw unsupported('dotted names in an upsert')
      return (await isUnique(context, fields, false)) || isUnique(context, fields, true)
    },
    find: ({ reply }) => sourceOf(context, reply === 'cursor'),
    group: (query, groupings) => group(context, query, groupings),
    get: async (call) => decode(context, await get(context, call)),
    create: (call) => create(context, call),
    update: (call) => replace(context, call),
    patch: (call) => patch(...forMultiWrite(context, call)),
    patchNatively: (call) => patch(...forMultiWrite(context, call)),
    remove: (call) => write(...forMultiWrite(context, call), { remove: true }),
    present: (documents, query) =>
      select(
        context,
        context.pipeline || query.select?.keep
          ? documents
          : projected(context.driver, context.schema, documents),
        query
      )
  }
}
