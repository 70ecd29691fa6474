import type { Row, Schema } from '@rachis/adapter-commons'
import { unsupported, type Engine } from '@rachis/adapter-commons/kit'
import { patch, replace } from './actions.js'
import { decode, type Context } from './context.js'
import { create, isUnique } from './create.js'
import type {
  CreateCall,
  FindCall,
  ParsedQuery,
  PatchCall,
  RecordCall,
  Source,
  UpdateCall
} from './parsed.js'
import { get, select, sourceOf } from './read.js'
import type { MongoField } from './values.js'
import { write } from './write.js'

/** Runs a call on a collection. */
export class MongoEngine implements Engine<MongoField> {
  readonly schema: Schema

  constructor(private readonly context: Context) {
    this.schema = context.schema
  }

  async isUniqueKey(fields: readonly MongoField[], { records }: CreateCall): Promise<boolean> {
    const hasDots = (record: Row): boolean => Object.keys(record).some((name) => name.includes('.'))
    if (fields.some(({ path }) => path.length > 0) || records.some(hasDots))
      throw unsupported('dotted names in an upsert')
    return (await isUnique(this.context, fields, false)) || isUnique(this.context, fields, true)
  }

  find(call: FindCall): Source {
    return sourceOf(this.context, call.reply === 'cursor')
  }

  async get(call: RecordCall): Promise<Row[]> {
    return decode(this.context, await get(this.context, call))
  }

  create(call: CreateCall): Promise<Row[]> {
    return create(this.context, call)
  }

  update(call: UpdateCall): Promise<Row[]> {
    return replace(this.context, call)
  }

  patch(call: PatchCall): Promise<Row[]> {
    return patch(this.context, call)
  }

  remove(call: RecordCall): Promise<Row[]> {
    return write(this.context, call, { remove: true })
  }

  present(documents: Row[], query: ParsedQuery): Row[] {
    return select(this.context, documents, query)
  }
}
