import type { Row } from '@rachis/adapter-commons'
import { unsupported, type Engine } from '@rachis/adapter-commons/kit'
import { checkDocument, compilePatch, type Patch } from './compile/update.js'
import type { Context } from './core.js'
import { create } from './create.js'
import { get } from './lookup.js'
import type {
  CreateCall,
  FindCall,
  ParsedQuery,
  PatchCall,
  RecordCall,
  Source,
  UpdateCall
} from './parsed.js'
import { sourceOf } from './read.js'
import { CoreSchema, type SolrField } from './schema.js'
import { checkSearchKeys, write } from './write.js'

/** Runs a call on a core, by one version of its schema. */
export class SolrEngine implements Engine<SolrField> {
  readonly schema: CoreSchema
  /** What Solr has added to the answers of a `find`, such as facets. */
  readonly sections: Row = {}
  /** True once the call is known to fit the schema. Until then nothing has been sent. */
  isChecked = false
  private compiled: Patch | undefined

  /** @param changesExisting The call is an `update`, a `patch` or a `remove`. */
  constructor(
    private readonly context: Context,
    private readonly changesExisting: boolean
  ) {
    this.schema = context.schema
  }

  check(call: FindCall | RecordCall | UpdateCall | PatchCall): void {
    if ('reply' in call && call.reply === 'cursor') checkCursorSort(call.query)
    // Bad data is refused whether or not a document matches.
    if ('record' in call) checkDocument(call.record)
    if ('changes' in call) this.compiled = compilePatch(call.changes, this.context.options)
    if ('multi' in call && this.changesExisting) checkSearchKeys(this.context, call)
    this.isChecked = true
  }

  find(call: FindCall): Source {
    return sourceOf(this.context, call.reply === 'cursor', this.sections)
  }

  get({ query, key }: RecordCall): Promise<Row[]> {
    return get(this.context, query, key![0])
  }

  create(call: CreateCall): Promise<Row[]> {
    return create(this.context, call)
  }

  update(call: UpdateCall): Promise<Row[]> {
    return write(this.context, call, { replacement: call.record })
  }

  patch(call: PatchCall): Promise<Row[]> {
    return write(this.context, call, { patch: this.compiled! })
  }

  remove(call: RecordCall): Promise<Row[]> {
    return write(this.context, call, { remove: true })
  }
}

function checkCursorSort({ sort }: ParsedQuery): void {
  const computed = sort.find(({ field }) => field.expression || field.list)
  if (computed) throw unsupported('$after on a computed value or a list', computed.field.name)
}
