import type { Row } from '@rachis/adapter-commons'
import { unsupported, type Engine } from '@rachis/adapter-commons/kit'
import { checkDocument, compilePatch } from './compile/update.js'
import type { Context } from './core.js'
import { create } from './create.js'
import { get } from './lookup.js'
import { readAndGroup, sourceOf } from './read.js'
import type { SolrField } from './schema.js'
import { checkSearchKeys, write } from './write.js'

/**
 * Runs a call on a core, by one version of its schema.
 *
 * @param sections Receives what Solr adds to the answers of a `find`, such as facets.
 * @param onParsed Is told that the call fits the schema. Until then nothing has been sent.
 */
export function engineOn(
  context: Context,
  method: string,
  sections: Row,
  onParsed: () => void
): Engine<SolrField> {
  return {
    schema: context.schema,
    // Analysers and search keys decide what matches.
    alsoReads: () => '',
    check(call) {
      onParsed()
      const isCursor = 'reply' in call && call.reply === 'cursor'
      const computed = isCursor && call.query.sort.find(({ field }) => field.expression || field.list)
      if (computed) throw unsupported('$after on a computed value or a list', computed.field.name)
      // Bad data is refused whether or not a document matches.
      if ('record' in call) checkDocument(call.record)
      if ('multi' in call && method !== 'get' && method !== 'create') checkSearchKeys(context, call)
    },
    find: (call) => sourceOf(context, call, sections),
    group: (query, groupings) =>
      readAndGroup(context, { ...query, limit: 0 }, groupings).then(([, , groups]) => groups),
    get: ({ query, key }) => get(context, query, key![0]),
    create: (call) => create(context, call),
    update: (call) => write(context, call, { replacement: call.record }),
    patch: (call, changes) => write(context, call, { patch: compilePatch(changes, context.options) }),
    remove: (call) => write(context, call, { remove: true })
  }
}
