import { invalid, multiNotAllowed, quoted, unsupported } from '../errors.js'
import { pastLimit, resolveLimits } from '../limits.js'
import { hasValue, own, type Row } from '../objects.js'
import { checkCursorFields, decodeCursor, type Position } from '../query/cursor.js'
import { parseTotal } from '../query/filters.js'
import { badReplace, isIdPart, missingIdField } from '../query/ids.js'
import { asQuery, parseQuery, parseQueryById, parseQueryOfMany, unpaged } from '../query/parse.js'
import type { ParsedQuery } from '../query/tree.js'
import { documentSchema, requireField, sameField, type Field, type Schema } from '../schema.js'
import type { Capabilities } from '../capabilities.js'
import type { AnyParams } from '../service/adapter.js'
import type { CommonOptions, Untyped, WriteParams } from '../service/types.js'
import { DataParser, type Change } from './data.js'

/** What the parsers need of a service. */
export interface CallHost {
  readonly capabilities: Capabilities
  getOptions(params: Untyped): CommonOptions
  allowsMulti(method: string, params: Untyped): unknown
}

export type CallParams = AnyParams & WriteParams

export interface FindCall {
  readonly query: ParsedQuery
  readonly reply: 'array' | 'page' | 'cursor'
  /** The reply has a `total`. */
  readonly total: boolean
  /** Where a cursor page starts. Absent on the first one. */
  readonly after?: { readonly cursor: string; readonly position: Position; readonly nullsHighest: boolean }
}

/** A call to `get` or a write. */
export interface RecordCall {
  readonly query: ParsedQuery
  /** The reply is an array. */
  readonly multi: boolean
  /** The reply is `[]`, so nothing needs to be read back. */
  readonly bulk: boolean
  /** The id as the caller gave it. */
  readonly id?: unknown
  /** The id's converted parts, for engines that look records up by key. They are in `query.where` too. */
  readonly key?: readonly unknown[]
  /** The id is the only condition. */
  readonly byKeyAlone?: boolean
}

export interface CreateCall extends RecordCall {
  readonly records: readonly Row[]
  /** The fields by which to merge. Only then does `query` hold conditions, which an existing record must meet. */
  readonly upsert?: readonly Field[]
  /** An existing record is replaced, and keeps only its id. It needs the capability `replacingUpsert`. */
  readonly replace?: boolean
}

export interface UpdateCall extends RecordCall {
  /** The new content, without the id. */
  readonly record: Row
}

export interface PatchCall extends RecordCall {
  readonly changes: readonly Change[]
  /** The data holds the id, so it may be a record that the caller has fetched. */
  readonly isWhole?: boolean
}

function context(host: CallHost, params: CallParams, schema: Schema | undefined): [CommonOptions, Schema] {
  const options = host.getOptions(params)
  if (typeof options.id === 'object' && options.id.length > 1 && !host.capabilities.compositeIds) {
    throw unsupported('composite ids')
  }
  return [options, schema ?? documentSchema(options.fields)]
}

/** Reads the arguments of `_find`. Without a schema, any name is a field and `fields` gives the types. */
export function parseFind(host: CallHost, params: CallParams = {}, known?: Schema): FindCall {
  const [options, schema] = context(host, params, known)
  const given = asQuery(params.query)
  const query = parseQuery(given, options, schema)
  const total = parseTotal(given.$total)
  const cursor = given.$after
  if (cursor === undefined) {
    const paginated = Boolean(options.paginate && options.paginate.default)
    return { query, reply: paginated ? 'page' : 'array', total: paginated && total !== false }
  }
  if (given.$skip !== undefined) throw invalid('$after and $skip can not be used together')
  checkCursorFields(query, options.cursorFields)
  if (cursor === null || cursor === '') return { query, reply: 'cursor', total: total === true }
  const position = decodeCursor(cursor, query.sort)
  const after = { cursor: cursor as string, position, nullsHighest: schema.nullsHighest ?? false }
  return { query, reply: 'cursor', total: total === true, after }
}

function target(
  id: unknown,
  many: boolean,
  params: CallParams,
  options: CommonOptions,
  schema: Schema
): RecordCall {
  const given = asQuery(params.query)
  if (given.$after !== undefined) throw invalid('$after works only with find')
  if (many)
    return { query: parseQueryOfMany(given, options, schema), multi: true, bulk: params.bulk === true }
  const { query, key, byKeyAlone } = parseQueryById(id, given, options, schema)
  return { query, multi: false, bulk: false, id, key, byKeyAlone }
}

/** Reads the arguments of `_get`. */
export function parseGet(host: CallHost, id: unknown, params: CallParams = {}, known?: Schema): RecordCall {
  return target(id, false, params, ...context(host, params, known))
}

/** Reads the arguments of `_remove`, and enforces `multi`. */
export function parseRemove(
  host: CallHost,
  id: unknown,
  params: CallParams = {},
  known?: Schema
): RecordCall {
  if (id === null && !host.allowsMulti('remove', params)) throw multiNotAllowed('remove')
  return target(id, id === null, params, ...context(host, params, known))
}

/** Reads the arguments of `_patch`, and enforces `multi`. */
export function parsePatch(
  host: CallHost,
  id: unknown,
  data: unknown,
  params: CallParams = {},
  known?: Schema
): PatchCall {
  if (id === null && !host.allowsMulti('patch', params)) throw multiNotAllowed('patch')
  const [options, schema] = context(host, params, known)
  const call = target(id, id === null, params, options, schema)
  const { query, multi, bulk, key, byKeyAlone } = call
  const parser = new DataParser(schema.writable ?? schema, options, query.idFields, !multi)
  const changes = parser.changes(data)
  return { query, multi, bulk, id: call.id, key, byKeyAlone, changes, isWhole: parser.isWhole }
}

/** Reads the arguments of `_update`. */
export function parseUpdate(
  host: CallHost,
  id: unknown,
  data: unknown,
  params: CallParams = {},
  known?: Schema
): UpdateCall {
  if (id === null || Array.isArray(data)) throw badReplace()
  const [options, schema] = context(host, params, known)
  const call = target(id, false, params, options, schema)
  const parser = new DataParser(schema.writable ?? schema, options, call.query.idFields, true)
  return { ...call, record: parser.replacement(data) }
}

/** Reads the arguments of `_create`. */
export function parseCreate(
  host: CallHost,
  data: unknown,
  params: CallParams = {},
  known?: Schema
): CreateCall {
  const [options, schema] = context(host, params, known)
  const multi = Array.isArray(data)
  const limits = resolveLimits(options.limits)
  if (multi && data.length > limits.batchSize) throw pastLimit('batchSize', limits)

  const given = asQuery(params.query)
  const parsed = parseQueryOfMany(params.upsert ? given : { $select: given.$select }, options, schema)
  const query = unpaged(parsed, parsed.where)
  const upsert = params.upsert
    ? upsertFields(host, params.upsert, query.idFields, options, schema)
    : undefined

  const replace = upsert !== undefined && Boolean(params.replace)
  if (replace && !host.capabilities.replacingUpsert) throw unsupported('params.replace')

  const parser = new DataParser(schema.writable ?? schema, options, query.idFields)
  const records: Row[] = []
  for (const item of multi ? (data as unknown[]) : [data]) {
    const record = parser.record(item)
    for (const field of query.idFields)
      checkNewId(host, field, own(record, field.key), query.idFields.length > 1)
    records.push(record)
  }
  return { query, multi, bulk: multi && params.bulk === true, records, upsert, replace }
}

function checkNewId(host: CallHost, field: Field, id: unknown, composite: boolean): void {
  if (id === '' && !composite && !host.capabilities.emptyId) throw unsupported("the id ''", field.name)
  if (
    !hasValue(id) ||
    field.type !== undefined ||
    isIdPart(field, id) ||
    (composite && typeof id === 'boolean')
  )
    return
  throw invalid(`Invalid value for ${quoted(field.name)}: an id is a string or a number`, field.name)
}

function upsertFields(
  host: CallHost,
  upsert: unknown,
  idFields: readonly Field[],
  options: CommonOptions,
  schema: Schema
): readonly Field[] {
  if (upsert === true) {
    if (idFields.length === 0) throw missingIdField(options)
    return idFields
  }
  if (!Array.isArray(upsert) || upsert.length === 0 || upsert.some((name) => typeof name !== 'string')) {
    throw invalid('params.upsert takes true or a list of unique fields')
  }
  const fields = [...new Set(upsert as string[])].map((name) => requireField(schema, name))
  if (sameFields(fields, idFields)) return idFields
  if (!host.capabilities.uniqueFields) throw unsupported('upsert by fields other than the id')
  return fields
}

/** True when two lists name the same fields, in any order. */
export function sameFields(a: readonly Field[], b: readonly Field[]): boolean {
  return a.length === b.length && a.every((field) => b.some((other) => sameField(field, other)))
}

/** The BadRequest for an upsert by fields that are not a unique key. */
export function notUnique(fields: readonly Field[]): Error {
  const names = fields.map(({ name }) => name)
  return invalid(`params.upsert needs a unique key on exactly ${names.map(quoted).join(' and ')}`, names[0])
}
