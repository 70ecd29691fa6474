import type { Row } from '@rachis/adapter-commons'
import { unsupported, type Engine } from '@rachis/adapter-commons/kit'
import { patchAssignments, replacement } from './assignments.js'
import { checkConditions } from './conditions.js'
import type { Context } from './context.js'
import { create } from './create.js'
import { readAfter } from './cursor.js'
import { hasHook } from './model.js'
import { count, read, readAndCount, readAndGroup } from './read.js'
import type { Column } from './table.js'
import { get, write } from './write.js'

/** Runs a call on a table. */
export function engineOn(context: Context, onSaved?: (record: Row) => void): Engine<Column> {
  const { directives, table } = context
  return {
    schema: table,
    alsoReads: directives.limitPerPartition ? () => '' : undefined,
    check(call) {
      checkConditions(call.query)
      if ('reply' in call && call.reply === 'cursor' && directives.limitPerPartition)
        throw unsupported('$limitPerPartition with $after or _iterate')
      if ('records' in call && call.replace && table.hasCounters)
        throw unsupported('params.replace on counters, which can not be set')
    },
    find: () => ({
      read: (query) => read(context, query),
      count: (query) => count(context, query),
      readAndCount: (query) => readAndCount(context, query),
      readAndGroup: (query, groupings) => readAndGroup(context, query, groupings),
      readAfter: (...args) => readAfter(context, ...args)
    }),
    group: (query, groupings) =>
      readAndGroup(context, { ...query, limit: 0 }, groupings).then(([, , groups]) => groups),
    get: (call) => get(context, call),
    async create(call) {
      const records = await create(context, { ...call, bulk: call.bulk && !hasHook(table, 'after_save') })
      for (const record of records) onSaved?.(record)
      return records
    },
    update: (call) => write(context, call, replacement(context, call.record)),
    patch: (call, changes) => write(context, call, patchAssignments(context, changes)),
    remove: (call) => write(context, call, undefined)
  }
}
