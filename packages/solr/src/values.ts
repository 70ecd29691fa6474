import type { Row } from '@rachis/adapter-commons'
import { invalid, quoted, tryConvert } from '@rachis/adapter-commons/kit'
import { isInternal, type CoreSchema, type SolrField } from './schema.js'

export function checkFlat(name: string, list: readonly unknown[]): void {
  if (list.some(Array.isArray))
    throw invalid(`Invalid value for ${quoted(name)}: a list can not hold lists`, name)
}

/** A converted value as JSON for Solr. */
export function encode(field: SolrField, value: unknown): unknown {
  if (typeof value !== 'object' && field.type === field.storedAs) return value
  if (Array.isArray(value)) {
    checkFlat(field.name, value)
    return value.filter((member) => member !== null).map((member) => encode(field, member))
  }
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  if (value !== null && field.type === 'day' && field.storedAs === 'date')
    return `${value as string}T00:00:00Z`
  return value !== null && field.storedAs === 'string' ? String(value) : value
}

export function decodeValue(field: SolrField, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((member) => decodeValue(field, member))
  if (field.type === 'binary') return Buffer.from(value as string, 'base64')
  if (field.type === 'date') return new Date(value as string)
  return field.type === field.storedAs ? value : (tryConvert(field, value) ?? value)
}

/** Turns a document into a record, without Solr's own bookkeeping. */
export function decode(schema: CoreSchema, document: Row): Row {
  const record: Row = {}
  for (const name in document) {
    if (isInternal(name)) continue
    const value = document[name]
    const field = schema.field(name)
    record[name] = field?.type === undefined ? value : decodeValue(field, value)
  }
  return record
}
