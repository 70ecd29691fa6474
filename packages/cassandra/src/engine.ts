import type { Row } from '@rachis/adapter-commons'
import { invalid, unsupported, type CallRequest, type Engine } from '@rachis/adapter-commons/kit'
import { patchAssignments, replacement } from './assignments.js'
import { checkConditions } from './conditions.js'
import type { Context } from './context.js'
import { create } from './create.js'
import { readAfter } from './cursor.js'
import { hasHook } from './model.js'
import type { CreateCall, FindCall, PatchCall, RecordCall, Source, UpdateCall } from './parsed.js'
import { sourceOf } from './read.js'
import { Table, type Column } from './table.js'
import { get, write } from './write.js'

/** Runs a call on a table. */
export class CassandraEngine implements Engine<Column> {
  readonly schema: Table

  constructor(
    private readonly context: Context,
    private readonly method: CallRequest<unknown>['method'],
    private readonly onSaved?: (record: Row) => void
  ) {
    this.schema = context.table
  }

  check(call: FindCall | RecordCall | CreateCall): void {
    const { directives, table } = this.context
    checkConditions(call.query)
    if ('reply' in call && call.reply === 'cursor' && directives.limitPerPartition)
      throw unsupported('$limitPerPartition with $after or _iterate')
    if (directives.ifNotExists && ['update', 'patch', 'remove'].includes(this.method))
      throw invalid('$ifNotExists works only with create')
    if ('records' in call && call.replace && table.hasCounters)
      throw unsupported('params.replace on counters, which can not be set')
  }

  find(): Source {
    const { context } = this
    return { ...sourceOf(context), readAfter: (...args) => readAfter(context, ...args) }
  }

  get(call: RecordCall): Promise<Row[]> {
    return get(this.context, call)
  }

  async create(call: CreateCall): Promise<Row[]> {
    const { table } = this.context
    const records = await create(this.context, { ...call, bulk: call.bulk && !hasHook(table, 'after_save') })
    for (const record of records) this.onSaved?.(record)
    return records
  }

  update(call: UpdateCall): Promise<Row[]> {
    return write(this.context, call, replacement(this.context, call.record))
  }

  patch(call: PatchCall): Promise<Row[]> {
    return write(this.context, call, patchAssignments(this.context, call.changes))
  }

  remove(call: RecordCall): Promise<Row[]> {
    return write(this.context, call, undefined)
  }
}
