import type { Row } from '@rachis/adapter-commons'
import {
  convert,
  invalid,
  isRow,
  quoted,
  requireDataOperator,
  type FieldChange
} from '@rachis/adapter-commons/kit'
import type { CoreSchema, SolrField } from '../schema.js'
import { checkFlat, encode } from '../values.js'
import type { Options } from './request.js'

const MODIFIERS = ['set', 'add', 'add-distinct', 'remove', 'removeregex', 'inc']

/** A patch, as what the core can work out and what only Solr can. */
export interface Patch {
  readonly changes: readonly FieldChange<SolrField>[]
  readonly modifiers: Row
}

function converted(field: SolrField, value: unknown): unknown {
  if (!field.list || value === null) return convert(field, value)
  return [value].flat().map((member) => convert(field, member))
}

export function compilePatch(given: readonly FieldChange<SolrField>[], options: Options): Patch {
  const changes: FieldChange<SolrField>[] = []
  const modifiers: Record<string, Row> = {}
  for (const change of given) {
    const { field, value } = change
    if (!isRow(value)) {
      changes.push(change)
      continue
    }
    const entries = Object.entries(value)
    if (entries.length === 0 || entries.some(([name]) => !MODIFIERS.includes(name))) {
      throw invalid(
        `Invalid value for ${quoted(field.name)}: expected a value, or one of ${MODIFIERS.join(', ')}`,
        field.name
      )
    }
    for (const [name, operand] of entries) {
      requireDataOperator(options, name)
      const typed =
        name === 'removeregex'
          ? converted({ ...field, type: 'string', list: true }, operand)
          : converted(field, operand)
      const isNumeric = !field.list && typed !== null && (field.type === 'integer' || field.type === 'number')
      // Solr's own `inc` would wrap around, and under a race the reply could not tell what it left.
      if (entries.length === 1 && (name === 'set' || (name === 'inc' && isNumeric)))
        changes.push({ op: name, field, value: typed })
      else (modifiers[field.key] ??= {})[name] = name === 'removeregex' ? typed : encode(field, typed)
    }
  }
  return { changes, modifiers }
}

/** Solr would read an object as a modifier or as a child document, and it has no lists in lists. */
export function checkDocument(record: Row): void {
  for (const key of Object.keys(record)) {
    const value = record[key]
    if (Array.isArray(value) ? value.some(isRow) : isRow(value))
      throw invalid(`Invalid value for ${quoted(key)}: expected a value, not an object`, key)
    if (Array.isArray(value)) checkFlat(key, value)
  }
}

/** A record as a whole document. */
export function toDocument(schema: CoreSchema, record: Row): Row {
  checkDocument(record)
  const document: Row = {}
  for (const key of Object.keys(record)) {
    const value = record[key]
    const field = schema.writable.field(key)!
    // A record that was read may hold what Solr copies or computes.
    if (field.readOnly || field.expression) continue
    const encoded = encode(field, value)
    if (encoded !== null && !(Array.isArray(encoded) && encoded.length === 0)) document[key] = encoded
  }
  return document
}

/** @param result The record after the changes, which gives each `inc` its value. */
export function toAtomicUpdate({ changes, modifiers }: Patch, result: Row): Row {
  const sets = changes.map(({ field }) => [field.key, { set: encode(field, result[field.key] ?? null) }])
  return { ...Object.fromEntries(sets), ...modifiers }
}
